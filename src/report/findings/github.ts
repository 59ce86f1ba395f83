import { printable } from '../../base/text';
import { errorsFirst, placeOf, type Finding, type UnreadableFile } from '../../lint/finding';
import type { LintOutcome } from '../../lint/outcome';
import { describe, UNREADABLE } from './wording';

const COMMANDS = { error: 'error', warn: 'warning', info: 'notice' };
const MAX_MESSAGE_LENGTH = 4096;

function escapeData(text: string): string {
  // The runner also obeys the older form of command, anywhere in a line.
  return printable(text.replaceAll('##[', '## [')).replaceAll('%', '%25').replaceAll('\n', '%0A');
}

/** One line that the runner obeys. No text in `properties` or `message` can become a command of its own. */
export function workflowCommand(name: string, properties: Record<string, string | number>, message: string): string {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${escapeData(String(value)).replaceAll(':', '%3A').replaceAll(',', '%2C')}`,
  );
  const text = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH - 1)}…` : message;
  return `::${`${name} ${pairs.join(',')}`.trimEnd()}::${escapeData(text)}\n`;
}

export function annotationOf(finding: Finding): string {
  const { path, line } = placeOf(finding);
  return workflowCommand(COMMANDS[finding.severity], { file: path, line, title: finding.rule }, describe(finding));
}

export function unreadableAnnotationOf({ file, reason }: UnreadableFile): string {
  return workflowCommand('error', { file, line: 1, title: UNREADABLE }, `${file}: ${reason}`);
}

/** Errors come first, because GitHub shows only so many annotations. */
export function githubReport({ findings, unreadable }: LintOutcome): string {
  return [...unreadable.map(unreadableAnnotationOf), ...errorsFirst(findings).map(annotationOf)].join('');
}
