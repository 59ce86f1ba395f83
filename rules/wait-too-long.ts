import { textOf } from '../src/analysis/fold';
import type { Step } from '../src/flow/model';
import { kindOf } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';

const SYNCHRONOUS = { seconds: 300, text: '5 minutes for a synchronous integration' };
const SCHEDULED = { seconds: 21_600, text: '6 hours for a scheduled integration' };
/** The time on a path that has ended, which no later wait can raise. */
const ENDED = -Infinity;

export default defineRule({
  id: 'wait-too-long',
  level: 'error',
  description: "The waits on one path reach Oracle's time limit for a run.",
  remedy: 'Shorten the waits, or move the rest of the work to an asynchronous integration or a later run.',
  integration(integration, { analysis, report }) {
    // Only the wait's own expression counts: what needs a variable counts as no wait.
    const secondsOf = (step: Step): number => {
      const seconds = analysis.valueAt(step, 'seconds');
      return (seconds && analysis.readsOf(seconds).length === 0 && Number(textOf(analysis.constantOf(seconds)))) || 0;
    };
    /** The longest wait by the end of these steps. A loop counts once. */
    const walk = (steps: Step[], start: number, limit: typeof SCHEDULED): number =>
      steps.reduce((elapsed, step) => {
        const kind = kindOf(step);
        if (analysis.endsItsPath(step) || kind === 'reply') return ENDED;
        const total = kind === 'wait' ? elapsed + secondsOf(step) : walk(step.steps ?? [], elapsed, limit);
        if (kind === 'wait' && total >= limit.seconds) {
          report({ at: step, message: `Waits on this path add up to ${total} seconds. The limit is ${limit.text}.` });
          return ENDED;
        }
        const branches = (step.branches ?? []).map((branch) => walk([branch], elapsed, limit));
        const isAlwaysEntered =
          kind === 'scope' || kind === 'catch' || !!step.branches?.some((branch) => kindOf(branch) === 'otherwise');
        const canSkip = !isAlwaysEntered && ['switch', 'while', 'for-each'].includes(kind);
        const atFault = kindOf(step.steps?.at(-1) ?? {}) === 'wait' ? elapsed : Math.max(elapsed, total);
        const handlers = (step['on-fault'] ?? []).map((handler) => walk([handler], atFault, limit));
        return Math.max(...(branches.length > 0 ? branches : [total]), ...handlers, canSkip ? elapsed : ENDED);
      }, start);

    const { steps, triggers } = analysis;
    if (!steps.some(({ kind }) => kind === 'wait')) return;
    for (const trigger of triggers) {
      const isOperation = trigger.steps !== undefined;
      const replies = steps.some(
        ({ kind, parents }) => kind === 'reply' && (!isOperation || parents.includes(trigger)),
      );
      const limit = kindOf(trigger) === 'schedule' ? SCHEDULED : replies && !trigger.exchange ? SYNCHRONOUS : undefined;
      if (limit)
        walk(
          [
            {
              scope: null,
              steps: trigger.steps ?? integration.steps,
              'on-fault': isOperation ? [] : integration['on-fault'],
            },
          ],
          0,
          limit,
        );
    }
  },
});
