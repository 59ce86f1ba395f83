import { plural } from '../../base/text';
import type { MergedStep, StepLists } from '../../diff/changes';

export function stepsInside({ steps, branches, 'on-fault': handlers }: StepLists): MergedStep[] {
  return [...steps, ...branches, ...handlers];
}

/** The steps that changed, and those that hold one. */
export function touchedSteps(lists: StepLists): Set<MergedStep> {
  const touched = new Set<MergedStep>();
  const visit = (step: MergedStep): boolean => {
    const isTouched = stepsInside(step).map(visit).includes(true) || step.changes.length > 0;
    if (isTouched) touched.add(step);
    return isTouched;
  };
  stepsInside(lists).forEach(visit);
  return touched;
}

export function countSteps(steps: MergedStep[]): number {
  return steps.reduce((sum, step) => sum + 1 + countSteps(stepsInside(step)), 0);
}

/** A list with each run of steps that need not be shown as one entry. A run of fewer than `least` steps stays. */
export function foldRuns(
  steps: MergedStep[],
  isShown: (step: MergedStep) => boolean,
  least: number,
): (MergedStep | MergedStep[])[] {
  const entries: (MergedStep | MergedStep[])[] = [];
  for (const step of steps) {
    const last = entries.at(-1);
    if (isShown(step)) entries.push(step);
    else if (Array.isArray(last)) last.push(step);
    else entries.push([step]);
  }
  return entries.flatMap((entry): typeof entries => (Array.isArray(entry) && entry.length < least ? entry : [entry]));
}

/** The steps in the middle of a block that moved are as good as unchanged, once its first and last are shown. */
export function shownSteps(steps: MergedStep[], touched: Set<MergedStep>): (step: MergedStep) => boolean {
  const carried = steps.filter((step, index) => {
    const [move, ...others] = step.changes;
    const isInner = [steps[index - 1], steps[index + 1]].every((neighbour) => neighbour?.changes[0] === move);
    return move?.from && isInner && others.length === 0 && !stepsInside(step).some((inner) => touched.has(inner));
  });
  const hidden = new Set(carried);
  return (step) => touched.has(step) && !hidden.has(step);
}

/** What a folded run is called. */
export function foldLabel(run: MergedStep[]): string {
  const move = run.find(({ changes }) => changes.length > 0)?.changes[0];
  return plural(countSteps(run), move ? `more ${move.type} step` : 'unchanged step');
}
