import type { Path } from '../base/data';
import { shorten } from '../base/text';
import { CHILD_KEYS, type StepKind, type StepOf } from './kinds';
import type { Flow, Integration, Step } from './model';

export function kindOf(step: Step): StepKind {
  return Object.keys(step)[0] as StepKind;
}

export function isKind<K extends StepKind>(step: Step | undefined, ...kinds: K[]): step is StepOf<K> {
  return step !== undefined && kinds.includes(kindOf(step) as K);
}

/** The name that the designer shows. For a `when`, that is its label and not its condition. */
export function nameOf(step: Step): string | undefined {
  const kind = kindOf(step);
  return (kind === 'when' ? step.name : step[kind]) ?? undefined;
}

/** Kind and name, as in `invoke CreateOrder`. A `when` with no label goes by the start of its condition. */
export function labelOf(step: Step): string {
  const name = nameOf(step) ?? (step.when ? shorten(step.when.replace(/^=/, ''), 60) : undefined);
  return name ? `${kindOf(step)} ${name}` : kindOf(step);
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

/** The site of a step of one kind. With several kinds it is their union, which a test of `kind` narrows. */
export type SiteOf<K extends StepKind = StepKind> = K extends StepKind
  ? Omit<StepSite, 'kind' | 'step'> & { kind: K; step: StepOf<K> }
  : never;

/** Every step of an integration that stands at `top`, in the order of flow.yaml. */
export function sitesOf(integration: Integration, top: Path): SiteOf[] {
  const sites: StepSite[] = [];
  const visit = (siblings: Step[], listPath: Path, parents: Step[], unused: boolean): void =>
    siblings.forEach((step, index) => {
      const path = [...listPath, index];
      sites.push({ step, kind: kindOf(step), path, integration, parents, siblings, unused });
      for (const key of CHILD_KEYS) if (step[key]) visit(step[key], [...path, key], [...parents, step], unused);
    });
  for (const key of ['steps', 'on-fault', 'unused'] as const) {
    visit(integration[key] ?? [], [...top, key], [], key === 'unused');
  }
  return sites as SiteOf[];
}

/** Every step of every integration, in the order of flow.yaml. */
export function allSteps(flow: Flow): StepSite[] {
  return flow.integrations.flatMap((integration, position) => sitesOf(integration, ['integrations', position]));
}

/** A step and all the steps inside it. */
export function withDescendants(step: Step): Step[] {
  const steps = [step];
  for (const outer of steps) for (const key of CHILD_KEYS) for (const inner of outer[key] ?? []) steps.push(inner);
  return steps;
}

const NESTED = new Set<string>([...CHILD_KEYS, 'unused']);

/** A step or an integration without the steps inside it. */
export function ownContent(holder: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(holder).filter(([key]) => !NESTED.has(key)));
}
