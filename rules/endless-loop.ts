import { truthOf } from '../src/analysis/fold';
import type { Variable } from '../src/analysis/variables';
import { isKind, withDescendants } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';
import { nodesIn } from '../src/xpath/tree';

/** Functions that can give another answer to the same arguments. */
const CHANGING = /current-|[dD]ate|[tT]ime|lookupValue|random|guid|^ext:|^ora:/;

export default defineRule({
  id: 'endless-loop',
  level: 'error',
  description: 'A while loop changes nothing that its condition reads.',
  remedy: 'Add an Assign action inside the loop that updates a variable of the condition.',
  while({ step, parents }, { analysis, report }) {
    const condition = analysis.valueAt(step, 'condition');
    if (!condition || nodesIn(condition.tree()).some(({ node }) => node.type === 'call' && CHANGING.test(node.name)))
      return;
    const reads = analysis.readsOf(condition);
    // A constant condition that is false switches the loop off.
    if (reads.length === 0 && !truthOf(analysis.constantOf(condition))) return;
    if (withDescendants(step).some((inner) => isKind(inner, 'stop', 'throw', 'rethrow', 'reply', 'fault-return')))
      return;

    // Another branch of a parallel action runs at the same time, and may end the loop.
    const body = parents.find((parent) => isKind(parent, 'parallel')) ?? step;
    const changes = ({ name, kind, writes }: Variable): boolean =>
      kind === 'fault' ||
      name === 'self' ||
      Object.hasOwn(step.reads ?? {}, `$${name}`) ||
      writes.some((write) => write.step?.parents.includes(body));
    if (reads.flatMap((read) => analysis.variableOf(read) ?? []).some(changes) || !analysis.isComplete) return;

    const names = new Set(reads.flatMap(({ head, local }) => (head && !local ? `$${head.name}` : [])));
    const subject = [...names].join(' or ') || 'its condition';
    report({ at: condition, message: `Nothing in the loop changes ${subject}, so once it starts it never ends.` });
  },
});
