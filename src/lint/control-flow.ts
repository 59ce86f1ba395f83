import { TRIGGER_KINDS, type Integration, type Step, type Value } from '../flow/model';
import { kindOf } from '../flow/steps';
import { tokensOf } from '../flow/values';
import { constantOf } from '../xpath/query';

/** Whether nothing after this step runs. */
export function endsItsPath(step: Step): boolean {
  const kind = kindOf(step);
  return kind === 'stop' || kind === 'rethrow' || kind === 'fault-return' || (kind === 'throw' && !step.unless);
}

/** The trigger, or the trigger of each operation where there are several. */
export function triggersOf(integration: Integration): Step[] {
  const triggers = integration.steps.filter((step) => (TRIGGER_KINDS as readonly string[]).includes(kindOf(step)));
  return triggers.flatMap((step) => (kindOf(step) === 'pick' ? (step.branches ?? []) : [step]));
}

/** Whether a condition is `true()`, or compares a constant with itself. */
export function isAlwaysTrue(condition: Value): boolean {
  const tokens = tokensOf(condition);
  if (tokens.map(({ text }) => text).join('') === 'true()') return true;
  const [left, right] = [constantOf(tokens.slice(0, 1)), constantOf(tokens.slice(2))];
  if (left === undefined || right === undefined || !['=', 'eq'].includes(tokens[1]!.text)) return false;
  return left === right || Number(left) === Number(right);
}
