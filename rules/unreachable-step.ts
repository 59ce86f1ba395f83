import type { Step } from '../src/flow/model';
import { kindOf, labelOf } from '../src/flow/steps';
import { defineRule, type IntegrationContext } from '../src/lint/rule';

/** The designer closes a flow with an end of its own, and a reply with its map. Neither can be deleted. */
function isClosing(step: Step, next: Step | undefined): boolean {
  const isEnd = (end: Step = {}): boolean => ['stop', 'rethrow', 'reply'].includes(kindOf(end));
  return isEnd(step) || kindOf(step) === 'note' || (kindOf(step) === 'map' && isEnd(next));
}

function checkSequence(steps: Step[], { analysis, report }: IntegrationContext<unknown>): void {
  const end = steps.findIndex(analysis.endsItsPath);
  const dead = end < 0 ? undefined : steps.find((step, index) => index > end && !isClosing(step, steps[index + 1]));
  if (dead) report({ at: dead, message: `This step never runs, because it follows ${labelOf(steps[end]!)}.` });
}

export default defineRule({
  id: 'unreachable-step',
  level: 'warn',
  description: 'A step follows a stop or a throw, or a branch repeats an earlier condition.',
  remedy: 'Delete the step, or move it before the step that ends the path.',
  integration(integration, context) {
    checkSequence(integration.steps, context);
  },
  step({ step }, context) {
    checkSequence(step.steps ?? [], context);
  },
  switch({ step }, context) {
    const conditions = new Set<string>();
    for (const branch of step.branches ?? []) {
      if (!branch.when) continue;
      const condition = JSON.stringify([branch.when, branch.namespaces, branch.reads]);
      const message = 'This branch never runs, because an earlier one has the same condition.';
      if (conditions.has(condition))
        context.report({ at: branch, message, remedy: 'Correct its condition, or delete it.' });
      conditions.add(condition);
    }
  },
});
