import { groupBy, sortedBy } from '../../base/data';
import { plural, printableLine } from '../../base/text';
import { countBySeverity, SEVERITIES, type Finding } from '../../lint/finding';
import type { LintOutcome } from '../../lint/outcome';
import { paintFor } from '../paint';
import { summaryOf, whereOf } from './wording';

type Paint = ReturnType<typeof paintFor>;

/** The lines that each level may take. Every rule shows at least one entry, whatever that takes. */
const ROOM = { error: 300, warn: 110 };
const MOST_PLACES = { error: 3, warn: 2 };
const NOUNS = { error: 'error', warn: 'warning' };

const exportsIn = (findings: Finding[]): number => new Set(findings.map(({ file }) => file)).size;

function commonestFirst(findings: Finding[], key: (finding: Finding) => string): Finding[][] {
  return [...groupBy(findings, key).values()].sort((a, b) => b.length - a.length);
}

/** One of each place within an export comes before the same place in a further export. */
function firstPlaces(findings: Finding[], most: number): Finding[] {
  const distinct = [...groupBy(findings, whereOf).values()].map(([first]) => first!);
  return [...new Set([...distinct.slice(0, most), ...findings.slice(0, 2 * most)])].slice(0, most);
}

/** The export and the last steps, which are enough to find the place. */
function briefPlaceOf(finding: Finding): string {
  const steps = finding.step.split(' > ');
  const where = whereOf({ ...finding, step: (steps.length > 3 ? ['…', ...steps.slice(-2)] : steps).join(' > ') });
  return printableLine(where ? `${finding.file}  in ${where}` : finding.file);
}

/** Findings that say the same, said once. */
function entryLines(alike: Finding[], level: keyof typeof ROOM, { bold, dim }: Paint): string[] {
  const { message, excerpt, sidecar, line } = alike[0]!;
  const count = alike.length > 1 ? `  ${alike.length} times in ${plural(exportsIn(alike), 'export')}` : '';
  const shown = firstPlaces(alike, MOST_PLACES[level]);
  const places = shown.map(briefPlaceOf);
  if (shown.length < alike.length) places.push(`${places.pop()}  ${dim(`and ${alike.length - shown.length} more`)}`);
  if (level === 'error' && alike.length === 1 && excerpt) {
    places.push(`${dim(`${printableLine(sidecar ?? 'flow.yaml')}:${line} |`)} ${printableLine(excerpt)}`);
  }
  return [`  ${bold(printableLine(message))}${count}`, ...places.map((place) => `      ${place}`)];
}

function ruleLines(entries: Finding[][], most: number, level: keyof typeof ROOM, paint: Paint): string[] {
  const findings = entries.flat();
  const rule = printableLine(findings[0]!.rule);
  const label = (level === 'error' ? paint.red : paint.yellow)(level.padEnd(5));
  const shown = [...groupBy(entries.slice(0, most), ([first]) => first!.remedy)].flatMap(([remedy, alike]) => [
    ...alike.flatMap((entry) => entryLines(entry, level, paint)),
    ...(remedy ? [`  To do: ${printableLine(remedy)}`] : []),
  ]);
  const rest = entries.slice(most).flat().length;
  return [
    `${label}  ${paint.underline(rule)}: ${plural(findings.length, NOUNS[level])} in ${plural(exportsIn(findings), 'export')}`,
    ...shown,
    ...(rest > 0 ? [paint.dim(`  ${rest} more: add --rule ${rule} to see them.`)] : []),
    '',
  ];
}

/** Each rule gets as many entries as the room allows for all. */
function levelLines(findings: Finding[], level: keyof typeof ROOM, paint: Paint): string[] {
  const own = findings.filter(({ severity }) => severity === level);
  const rules = commonestFirst(own, ({ rule }) => rule).map((ofRule) =>
    commonestFirst(ofRule, ({ message, remedy }) => `${message}\n${remedy}`),
  );
  const linesWith = (most: number): string[] => rules.flatMap((entries) => ruleLines(entries, most, level, paint));
  let most = 1;
  while (rules.some(({ length }) => length > most) && linesWith(most + 1).length <= ROOM[level]) most++;
  return linesWith(most);
}

function tableLines({ findings, rules }: LintOutcome, { bold }: Paint): string[] {
  const worstOf = (own: Finding[]): string =>
    String(SEVERITIES.findIndex((level) => own.some(({ severity }) => severity === level)));
  const byRule = sortedBy(
    commonestFirst(findings, ({ rule }) => rule),
    worstOf,
  );
  const rows = byRule.map((own) => {
    const [{ rule }, { error, warn, info }] = [own[0]!, countBySeverity(own)];
    // A rule with only info has no entry above to say what it is about.
    const about = error + warn > 0 ? '' : (rules.find(({ id }) => id === rule)?.description ?? '');
    return [printableLine(rule), ...[error, warn, info, exportsIn(own)].map((count) => String(count || '-')), about];
  });
  const head = ['Rule', 'Errors', 'Warnings', 'Info', 'Exports', ''];
  const width = Math.max(...[head, ...rows].map(([rule]) => rule!.length));
  const lineOf = (cells: string[]): string =>
    cells
      .map((cell, at) => (at === 0 ? cell.padEnd(width) : printableLine(cell).padStart(head[at]!.length)))
      .join('  ')
      .trimEnd();
  return [bold(lineOf(head)), ...rows.map(lineOf)];
}

function nextSteps(findings: Finding[]): string[] {
  const worst = SEVERITIES.map((level) => findings.filter(({ severity }) => severity === level)).find(
    ({ length }) => length > 0,
  )!;
  const { rule, severity } = commonestFirst(worst, ({ rule }) => rule)[0]![0]!;
  return [
    `Next:${severity === 'error' ? ' mend the errors, since they fail the run.' : ''}`,
    `  Add --rule ${printableLine(rule)} to see that rule's findings in full, or --verbose to see all.`,
    `  Run "iarlint rules ${printableLine(rule)}" to learn why it matters.`,
    "  Add --update-ignore to accept today's findings, so that only new ones are reported.",
  ];
}

/** The errors and then the warnings, by rule, with each repeated finding said once. */
export function foldedFindings(findings: Finding[], colour: boolean): string {
  const lines = (['error', 'warn'] as const).flatMap((level) => levelLines(findings, level, paintFor(colour)));
  return lines.map((line) => `${line}\n`).join('');
}

/** What ends a report that leaves findings out: the count for each rule, the total, and what to do next. */
export function overviewOf(outcome: LintOutcome, colour: boolean): string {
  return [
    ...tableLines(outcome, paintFor(colour)),
    '',
    summaryOf(outcome),
    '',
    ...nextSteps(outcome.findings),
    '',
  ].join('\n');
}
