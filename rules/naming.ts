import { kindsOf } from '../src/flow/kinds';
import { nameOf } from '../src/flow/steps';
import { teamPartsOf } from '../src/flow/shared-parts';
import { regexOf } from '../src/lint/patterns';
import { defineRule, type Report, type RuleContext } from '../src/lint/rule';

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
  ...kindsOf('trigger', 'action'),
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
    for (const { kind, code, path } of teamPartsOf(context.flow)) check(kind, code, path, context);
  },
  integration(integration, context) {
    check('integration', integration.integration, integration, context);
    for (const { step, kind } of context.stepsOf(integration)) {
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
    }
    for (const { name, kind, path } of context.analysis.variables) {
      // An assignment is the place, not its value.
      if (kind === 'global' || kind === 'assigned')
        check('variable', name, kind === 'global' ? path : path.slice(0, -1), context);
    }
  },
});
