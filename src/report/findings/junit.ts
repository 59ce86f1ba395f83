import { groupBy } from '../../base/data';
import { placeOf, type Finding } from '../../lint/finding';
import type { LintOutcome } from '../../lint/outcome';
import { escapeHtml, escapeXml } from '../escape';
import { describe, UNREADABLE, whereOf } from './wording';

interface Case {
  name: string;
  result?: { element: 'failure' | 'error' | 'skipped'; message: string; details: string };
}

function caseOf(finding: Finding): Case {
  const { rule, severity, excerpt, fingerprint } = finding;
  const { path, line } = placeOf(finding);
  return {
    // Pipelines follow a test by its name from one run to the next, so each name is its own.
    name: [rule, whereOf(finding), `(${fingerprint.slice(0, 8)})`].filter(Boolean).join(' '),
    // A pipeline fails on any failed test, so only what fails the command is one.
    result: {
      element: severity === 'error' ? 'failure' : 'skipped',
      message: `${severity}: ${describe(finding)}`,
      details: [`${path}:${line}`, excerpt, describe(finding)].filter(Boolean).join('\n'),
    },
  };
}

function countsOf(cases: Case[]): string {
  const count = (element: string): number => cases.filter(({ result }) => result?.element === element).length;
  return `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function printCase(file: string, { name, result }: Case): string {
  // Jenkins takes what follows the last dot for the class, which would be "iar" for every export.
  const start = `    <testcase classname="${escapeXml(file.replaceAll('.', '_'))}" name="${escapeXml(name)}" time="0"`;
  if (!result) return `${start}/>\n`;
  const { element, message, details } = result;
  return `${start}>\n      <${element} message="${escapeXml(message)}">${escapeHtml(details)}</${element}>\n    </testcase>\n`;
}

/** A suite for each export and a case for each finding. A clean export is one passed case. */
export function junitReport({ findings, unreadable, files }: LintOutcome): string {
  const suites = new Map<string, Case[]>(files.map((file) => [file, [{ name: 'no findings' }]]));
  for (const [file, own] of groupBy(findings, (finding) => finding.file)) suites.set(file, own.map(caseOf));
  for (const { file, reason } of unreadable) {
    suites.set(file, [{ name: UNREADABLE, result: { element: 'error', message: reason, details: reason } }]);
  }
  // Jenkins fails a build whose report holds no test.
  if (suites.size === 0) suites.set('iarlint', [{ name: 'no exports to check' }]);
  const body = [...suites].map(
    ([file, cases]) =>
      `  <testsuite name="${escapeXml(file)}" ${countsOf(cases)} time="0">\n` +
      `${cases.map((item) => printCase(file, item)).join('')}  </testsuite>\n`,
  );
  const all = [...suites.values()].flat();
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="iarlint" ${countsOf(all)}>\n${body.join('')}</testsuites>\n`;
}
