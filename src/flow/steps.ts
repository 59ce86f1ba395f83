import type { Path } from '../base/data';
import type { Flow, Integration, Step, StepKind } from './model';

/** The keys under which a step holds other steps, in the order that they are printed. */
export const CHILD_KEYS = ['steps', 'branches', 'on-fault'] as const;

export function kindOf(step: Step): StepKind {
  return Object.keys(step)[0] as StepKind;
}

/** The name that the designer shows. For a `when`, that is its label and not its condition. */
export function nameOf(step: Step): string | undefined {
  const kind = kindOf(step);
  return (kind === 'when' ? step.name : step[kind]) ?? undefined;
}

/** Kind and name, as in `invoke CreateOrder`. A `when` with no label goes by the start of its condition. */
export function labelOf(step: Step): string {
  const name = nameOf(step) ?? (step.when ? abbreviate(step.when.replace(/^=/, '')) : undefined);
  return name ? `${kindOf(step)} ${name}` : kindOf(step);
}

function abbreviate(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}

/** A step, and where it stands. */
export interface StepSite {
  step: Step;
  kind: StepKind;
  /** From the top of the flow. */
  path: Path;
  integration: Integration;
  /** The steps around it, outermost first. */
  parents: Step[];
  /** The list that holds it. */
  siblings: Step[];
  /** True under `unused`, where nothing runs. */
  unused: boolean;
}

/** Every step of every integration, in the order of flow.yaml. */
export function allSteps(flow: Flow): StepSite[] {
  const sites: StepSite[] = [];
  flow.integrations.forEach((integration, position) => {
    const visit = (siblings: Step[], listPath: Path, parents: Step[], unused: boolean): void =>
      siblings.forEach((step, index) => {
        const path = [...listPath, index];
        sites.push({ step, kind: kindOf(step), path, integration, parents, siblings, unused });
        for (const key of CHILD_KEYS) if (step[key]) visit(step[key], [...path, key], [...parents, step], unused);
      });
    for (const key of ['steps', 'on-fault', 'unused'] as const) {
      visit(integration[key] ?? [], ['integrations', position, key], [], key === 'unused');
    }
  });
  return sites;
}

/** Orders versions such as `01.00.0010` by their numbers. */
export function compareVersions(a = '', b = ''): number {
  const [left, right] = [a.split('.'), b.split('.')];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (Number(left[index]) || 0) - (Number(right[index]) || 0);
    if (difference) return difference;
  }
  return 0;
}
