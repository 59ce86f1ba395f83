import { kindsOf } from '../src/flow/kinds';
import { PART_SECTIONS, teamPartsOf } from '../src/flow/shared-parts';
import { defineRule } from '../src/lint/rule';

const KINDS = ['integration', ...Object.keys(PART_SECTIONS), 'trigger', ...kindsOf('action')];
const lacksOne = ({ description }: { description?: string }): boolean => !description?.trim();

export default defineRule<{ kinds: string[] }>({
  id: 'require-description',
  level: 'off',
  description: 'An integration, or another thing that the team chooses, has no description.',
  remedy: 'Say in its Description field what it is for.',
  options: { schema: { kinds: { type: 'array', items: { enum: KINDS } } }, defaults: { kinds: ['integration'] } },
  export({ flow, options, report }) {
    for (const { kind, part, path } of teamPartsOf(flow)) {
      if (options.kinds.includes(kind) && lacksOne(part))
        report({ at: path, message: `The ${kind} has no description.` });
    }
  },
  integration(integration, { options, report }) {
    if (!options.kinds.includes('integration') || !lacksOne(integration)) return;
    report({ at: integration, message: 'The integration has no description.' });
  },
  step({ step, kind }, { options, report }) {
    if (options.kinds.includes(kind) && lacksOne(step))
      report({ at: step, message: `The ${kind} has no description.` });
  },
});
