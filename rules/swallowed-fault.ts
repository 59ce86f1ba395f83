import { isKind, kindOf } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';

const PASSIVE = ['log', 'note', 'stop'];
const MOST_CALLS_ASIDE = 2;

export default defineRule({
  id: 'swallowed-fault',
  level: 'warn',
  description: 'A fault handler is empty or only logs, so the run ends as a success.',
  remedy: 'End the handler with a Re-throw Fault action, or tell someone with a notification.',
  catch({ step, parents }, { analysis, report }) {
    const kinds = (step.steps ?? []).map(kindOf);
    if (!kinds.every((inner) => PASSIVE.includes(inner))) return;
    const does = kinds.includes('log') ? 'only logs the fault' : 'does nothing about the fault';

    const [scope, around] = [parents.at(-1), parents.slice(0, -1)];
    const calls = analysis.steps.filter((site) => site.kind === 'invoke' || site.kind === 'publish');
    const ownCalls = calls.filter((site) => site.parents.includes(scope!)).length;
    const isOutermost = ownCalls === calls.length && !around.some((outer) => isKind(outer, 'scope', 'catch'));
    const isPerItem = around.some((outer) => isKind(outer, 'for-each', 'while', 'stage-file'));
    const isAside = !isOutermost && ownCalls <= MOST_CALLS_ASIDE;
    // A small scope round an audit call, or one item of a loop, is meant to let the flow go on.
    if (scope && kinds.includes('log') && !kinds.includes('stop') && (isPerItem || isAside)) {
      report({ at: step, message: 'The handler only logs the fault, and the flow goes on.', minor: true });
    } else report({ at: step, message: `The handler ${does}, so the run can end as a success.` });
  },
});
