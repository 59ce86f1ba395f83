import type { Path } from '../src/base/data';
import { ACTION_KINDS, TRIGGER_KINDS } from '../src/flow/model';
import { nameOf } from '../src/flow/steps';
import { partsOf } from '../src/lint/parts';
import { regexOf } from '../src/lint/patterns';
import { defineRule, type Report, type RuleContext } from '../src/lint/rule';
import { assignedBy } from '../src/lint/variables';

type Options = { patterns: Record<string, string>; defaultNames: boolean };

/** These take their name from another step, or have none. */
const UNNAMED = ['map', 'reply', 'fault-return', 'stop', 'rethrow', 'schedule', 'catch', 'otherwise'];
const KINDS = [
  'integration',
  'connection',
  'lookup',
  'library',
  'variable',
  'when',
  'branch',
  ...TRIGGER_KINDS,
  ...ACTION_KINDS,
];
const PATTERNS = Object.fromEntries(
  KINDS.filter((kind) => !UNNAMED.includes(kind)).map((kind) => [kind, { type: 'string', format: 'regex' }]),
);
const DEFAULT_NAME =
  /^(?:Route|Switch|Branch|Parallel|Scope|Assign(?:ments?)?|(?:Data)?Stitch|For_?Each|While|Logger|Log|Notification|Wait|Stage_?File|Note|Integration|Invoke|Trigger|JavaScript|Throw(?:New)?(?:Fault)?|Publish(?:Event)?)[ _]?\d+$/i;

function check(kind: string, name: string, at: Report['at'], { options, report }: RuleContext<Options>): void {
  const pattern = options.patterns[kind];
  if (pattern !== undefined && !regexOf(pattern).test(name)) {
    report({ at, message: `The ${kind} name "${name}" does not match ${pattern}.`, evidence: name });
  } else if (options.defaultNames && DEFAULT_NAME.test(name)) {
    report({
      at,
      message: `"${name}" is the designer's default name.`,
      remedy: 'Rename it after what it does.',
      evidence: name,
    });
  }
}

export default defineRule<Options>({
  id: 'naming',
  level: 'off',
  description: "A name breaks the team's pattern, or is the designer's default.",
  remedy: "Rename it to follow the team's convention.",
  options: {
    schema: {
      patterns: { type: 'object', additionalProperties: false, properties: PATTERNS },
      defaultNames: { type: 'boolean' },
    },
    defaults: { patterns: {}, defaultNames: true },
  },
  export(context) {
    for (const { kind, code, path } of partsOf(context.flow)) check(kind, code, path, context);
  },
  integration(integration, context) {
    check('integration', integration.integration, integration, context);
    const top = ['integrations', context.flow.integrations.indexOf(integration)];
    const variables = new Map<string, Path>(
      Object.keys(integration.variables ?? {}).map((key) => [key.slice(1), [...top, 'variables', key]]),
    );
    for (const { step, kind, path } of context.stepsOf(integration)) {
      const name = UNNAMED.includes(kind) ? undefined : nameOf(step);
      if (name !== undefined) check(kind, name, step, context);
      // An export holds no name for a branch that was never renamed.
      else if (kind === 'when' && context.options.defaultNames) {
        context.report({
          at: step,
          message: 'The branch has no name of its own.',
          remedy: 'Name it after its condition.',
        });
      }
      assignedBy(step).forEach((variable, index) => {
        if (!variables.has(variable) && !variable.startsWith('tracking_var_'))
          variables.set(variable, [...path, 'set', index]);
      });
    }
    for (const [name, at] of variables) check('variable', name, at, context);
  },
});
