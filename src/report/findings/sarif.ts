import { toJson } from '../../base/text';
import { VERSION } from '../../base/version';
import { placeOf } from '../../lint/finding';
import type { LintOutcome } from '../../lint/outcome';
import { urlOfPath } from '../../platform/paths';
import { describe, whereOf } from './wording';

const LEVELS = { error: 'error', warn: 'warning', info: 'note', off: 'none' };

function physicalLocation(path: string, startLine: number): object {
  return { artifactLocation: { uri: urlOfPath(path) }, region: { startLine } };
}

/** SARIF reads `[text](target)` in a message as a link, and `{0}` as a placeholder. */
function messageWith(text: string): { text: string } {
  return { text: text.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]').replace(/[{}]/g, '$&$&') };
}

export function sarifReport({ findings, unreadable, rules }: LintOutcome): string {
  const ruleIndexes = new Map(rules.map(({ id }, index) => [id, index]));
  const driver = {
    name: 'iarlint',
    version: VERSION,
    rules: rules.map(({ id, level, description, remedy }) => ({
      id,
      shortDescription: messageWith(description),
      fullDescription: messageWith(`${description} ${remedy ?? ''}`.trimEnd()),
      help: messageWith(`${remedy ?? description} Run "iarlint rules ${id}" to learn more.`),
      defaultConfiguration: level === 'off' ? { enabled: false } : { level: LEVELS[level] },
    })),
  };
  const results = findings.map((finding) => {
    const { path, line } = placeOf(finding);
    const where = whereOf(finding);
    const fingerprint = `${finding.fingerprint}:1`;
    return {
      ruleId: finding.rule,
      ruleIndex: ruleIndexes.get(finding.rule),
      level: LEVELS[finding.severity],
      message: messageWith(describe(finding)),
      locations: [
        {
          physicalLocation: physicalLocation(path, line),
          ...(where && { logicalLocations: [{ fullyQualifiedName: where }] }),
        },
      ],
      // GitHub reads only the first. Other readers want a name of the tool's own.
      partialFingerprints: { primaryLocationLineHash: fingerprint, 'iarlint/v1': fingerprint },
    };
  });
  const invocation = {
    executionSuccessful: unreadable.length === 0,
    toolExecutionNotifications: unreadable.map(({ file, reason }) => ({
      level: 'error',
      message: messageWith(`${file}: ${reason}`),
      locations: [{ physicalLocation: physicalLocation(file, 1) }],
    })),
  };
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, invocations: [invocation], results }],
  });
}
