import { kindOf } from '../src/flow/steps';
import { tokensOf } from '../src/flow/values';
import { isAlwaysTrue } from '../src/lint/control-flow';
import { defineRule } from '../src/lint/rule';
import { isFullyRead, withDescendants, writtenBy } from '../src/lint/variables';
import { variablesIn } from '../src/xpath/query';

const CAN_END = ['stop', 'throw', 'rethrow', 'reply', 'fault-return'];
/** Functions that can give another answer to the same arguments. */
const CHANGING = /current-|[dD]ate|[tT]ime|lookupValue|random|guid|^ext:|^ora:/;

export default defineRule({
  id: 'endless-loop',
  level: 'error',
  description: 'A while loop changes nothing that its condition reads.',
  remedy: 'Add an Assign action inside the loop that updates a variable of the condition.',
  step({ step, kind, path, parents, integration }, { model, report, stepsOf }) {
    if (kind !== 'while' || !step.condition) return;
    const tokens = tokensOf(step.condition);
    const read = variablesIn(tokens);
    if (tokens.some(({ type, text }) => type === 'function' && CHANGING.test(text))) return;
    // A constant condition that is false switches the loop off.
    if (read.length === 0 && !tokens.some(({ type }) => type === 'name') && !isAlwaysTrue(step.condition)) return;
    if (withDescendants(step).some((inner) => CAN_END.includes(kindOf(inner)))) return;

    // Another branch of a parallel action runs at the same time, and may end the loop.
    const writers = withDescendants(parents.find((parent) => kindOf(parent) === 'parallel') ?? step);
    const written = new Set(writers.filter((writer) => writer !== step).flatMap(writtenBy));
    const changesBySelf = (name: string): boolean =>
      /Fault|^self$/.test(name) || Object.hasOwn(step.reads ?? {}, `$${name}`);
    if (read.some((name) => written.has(name) || changesBySelf(name))) return;
    if (!isFullyRead(model, integration, stepsOf(integration))) return;

    const subject = read.map((name) => `$${name}`).join(' or ') || 'its condition';
    report({
      at: [...path, 'condition'],
      message: `Nothing in the loop changes ${subject}, so once it starts it never ends.`,
    });
  },
});
