import { groupBy } from '../base/data';
import type { ExportModel } from '../flow/export-model';
import type { Integration, Step } from '../flow/model';
import { CHILD_KEYS, kindOf, nameOf, type StepSite } from '../flow/steps';
import { tokensOf } from '../flow/values';
import { variablesIn } from '../xpath/query';
import type { ValueSite } from './value-sites';

/** A step and all the steps inside it. */
export function withDescendants(step: Step): Step[] {
  const steps = [step];
  for (const outer of steps) for (const key of CHILD_KEYS) for (const inner of outer[key] ?? []) steps.push(inner);
  return steps;
}

/** The variable, without `$`, in which a stitch statement's target lies. */
function variableOf(target: string | undefined): string[] {
  return target === undefined ? [] : variablesIn(tokensOf(target)).slice(0, 1);
}

export function assignedBy(step: Step): string[] {
  return (step.set ?? []).map((assignment) => (Object.keys(assignment)[0] ?? '').replace(/^\$/, ''));
}

/** The variables, without `$`, that a step sets: by assignment, by stitch, or as its own request and response. */
export function writtenBy(step: Step): string[] {
  const name = ['assign', 'stitch', 'switch', 'when', 'log'].includes(kindOf(step)) ? undefined : nameOf(step);
  const own = name?.replace(/^\$/, '');
  return [
    ...assignedBy(step),
    ...(step.statements ?? []).flatMap(({ assign, append, remove }) => variableOf(assign ?? append ?? remove)),
    ...(step.as ? [step.as.replace(/^\$/, '')] : []),
    ...(own ? [own, `${own}_REQUEST`] : []),
    ...(kindOf(step) === 'schedule' ? Object.keys(step.parameters ?? {}) : []),
  ];
}

/** Whether a value names the variable that a stitch sets, as opposed to reading one. */
function isStitchTarget({ section, path }: ValueSite): boolean {
  return section === 'statements' && path.at(-1) !== 'value';
}

/** The variable, without `$`, into which a value is put. */
export function receiverOf(site: ValueSite): string | undefined {
  if (site.section === 'set') return site.field.slice(1);
  return site.section === 'statements' && !isStitchTarget(site) ? variableOf(`=${site.field}`)[0] : undefined;
}

export interface DataFlow {
  /** The values that are put into a variable. */
  sourcesOf(variable: string): ValueSite[];
  /** The values that read it. */
  readersOf(variable: string): ValueSite[];
}

const dataFlows = new WeakMap<ValueSite[], DataFlow>();

export function dataFlowOf(values: ValueSite[]): DataFlow {
  if (!dataFlows.has(values)) {
    const sources = groupBy(values, receiverOf);
    const reads = values
      .filter((site) => site.value.includes('$') && !isStitchTarget(site))
      .flatMap((site) => variablesIn(site.tokens()).map((variable) => ({ variable, site })));
    const readers = groupBy(reads, ({ variable }) => variable);
    dataFlows.set(values, {
      sourcesOf: (variable) => sources.get(variable) ?? [],
      readersOf: (variable) => readers.get(variable)?.map(({ site }) => site) ?? [],
    });
  }
  return dataFlows.get(values)!;
}

const damaged = new WeakMap<ExportModel, Set<Integration | undefined>>();

/** Where a step or a file could not be read, what is defined and what is used cannot be told. */
export function isFullyRead(model: ExportModel, integration: Integration, steps: StepSite[]): boolean {
  if (!damaged.has(model)) {
    const notices = model.notices().filter(({ kind }) => kind === 'missing' || kind === 'malformed');
    damaged.set(model, new Set(notices.map((notice) => notice.integration)));
  }
  return (
    integration.style !== 'flat' &&
    !damaged.get(model)!.has(integration) &&
    steps.every(({ kind }) => kind !== 'unknown')
  );
}
