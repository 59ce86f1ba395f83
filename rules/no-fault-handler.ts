import { plural } from '../src/base/text';
import { kindOf } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';

export default defineRule({
  id: 'no-fault-handler',
  level: 'info',
  description: 'An integration invokes other systems and has no fault handler.',
  remedy: 'Add steps to the global fault handler, or put the invokes in a scope with a handler.',
  integration(integration, { report, stepsOf }) {
    // The wired and flat styles have no handlers to offer.
    if (integration.style === 'wired' || integration.style === 'flat') return;
    const steps = stepsOf(integration);
    const invokes = steps.filter(({ kind }) => kind === 'invoke').length;
    const onlyRethrows = ({ step }: (typeof steps)[number]): boolean => step.steps?.map(kindOf).join() === 'rethrow';
    if (invokes === 0 || !steps.filter(({ kind }) => kind === 'catch').every(onlyRethrows)) return;
    report({ at: integration, message: `The integration has ${plural(invokes, 'invoke')} and no fault handler.` });
  },
});
