import { kindOf } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';

const PASSIVE = ['log', 'note', 'stop'];

export default defineRule({
  id: 'swallowed-fault',
  level: 'warn',
  description: 'A fault handler is empty or only logs, so the run ends as a success.',
  remedy: 'End the handler with a Re-throw Fault action, or tell someone with a notification.',
  catch({ step }, { report }) {
    const kinds = (step.steps ?? []).map(kindOf);
    if (!kinds.every((inner) => PASSIVE.includes(inner))) return;
    const does = kinds.includes('log') ? 'only logs the fault' : 'does nothing about the fault';
    report({ at: step, message: `The handler ${does}, so the run can end as a success.` });
  },
});
