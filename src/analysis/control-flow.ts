import { STEP_KINDS } from '../flow/kinds';
import type { Integration, Step } from '../flow/model';
import { isKind, kindOf } from '../flow/steps';

/** Whether the step after this one never runs. */
export function endsItsPath(step: Step): boolean {
  return isKind(step, 'stop', 'rethrow', 'fault-return') || (isKind(step, 'throw') && !step.unless);
}

/** The trigger, or the trigger of each operation where there are several. */
export function triggersOf(integration: Integration): Step[] {
  const triggers = integration.steps.filter((step) => STEP_KINDS[kindOf(step)]?.role === 'trigger');
  return triggers.flatMap((step) => (isKind(step, 'pick') ? (step.branches ?? []) : [step]));
}

/** Which step can follow which. Any condition may hold, and any step may raise a fault. */
export class ControlFlow {
  private readonly successors = new Map<Step, Step[]>();
  private readonly reachable = new Map<Step | undefined, Set<Step>>();
  private readonly start: Step[];

  constructor(integration: Integration) {
    const handlers = integration['on-fault'] ?? [];
    for (const handler of handlers) this.link(handler, [], []);
    this.start = this.linkAll(integration.steps, [], handlers);
  }

  /** The steps that can run at some time after one, or at all. */
  after(step?: Step): ReadonlySet<Step> {
    let found = this.reachable.get(step);
    if (found) return found;
    this.reachable.set(step, (found = new Set(step ? this.successors.get(step) : this.start)));
    for (const reached of found) for (const next of this.successors.get(reached) ?? []) found.add(next);
    return found;
  }

  /** Gives what runs first. */
  private linkAll(steps: Step[] = [], after: Step[], handlers: Step[]): Step[] {
    return steps.reduceRight((next, step) => this.link(step, next, handlers), after);
  }

  private link(step: Step, next: Step[], handlers: Step[]): Step[] {
    const { steps, branches = [], 'on-fault': own = [] } = step;
    const repeats = isKind(step, 'for-each', 'while') || (isKind(step, 'stage-file') && steps !== undefined);
    const inner = own.some((handler) => handler.catch === 'all') ? own : [...own, ...handlers];
    for (const handler of own) this.link(handler, next, handlers);
    for (const branch of branches) {
      const alongside = isKind(step, 'parallel') ? branches.filter((other) => other !== branch) : [];
      this.link(branch, [...alongside, ...next], inner);
    }
    const canSkip = repeats || (isKind(step, 'switch') && !branches.some((branch) => isKind(branch, 'otherwise')));
    const first = branches.length > 0 ? branches : this.linkAll(steps, repeats ? [step] : next, inner);
    const onFault = isKind(step, 'stop', 'fault-return') ? [] : handlers;
    this.successors.set(step, [...(endsItsPath(step) ? [] : first), ...(canSkip ? next : []), ...onFault]);
    return [step];
  }
}
