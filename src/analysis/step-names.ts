// OIC makes variables and elements from a step's name, so they change when the step is renamed.
import type { Step } from '../flow/model';
import { isKind } from '../flow/steps';
import type { Analysis } from './analysis';
import type { AnalysedValue } from './value-sites';

const SUFFIX =
  /^(?:_REQUEST(?:PortType)?|_RESPONSE|-OR|FaultObject|Request|Response|(?:Input|Output)(?:Collection)?|Collection|Select(?:_\w{1,100}InputParameters)?)?$/;

/** A name in an expression that may be made from the name of a step or a variable. */
export interface NameUse {
  /** Where its token starts. */
  start: number;
  /** A step's name, or a variable's with its `$`. */
  subject: string;
  /** An element of the step's message. Otherwise it is the variable. */
  isElement: boolean;
}

/** A generated name under a step's new name. Undefined where it is not made from the old one. */
export function regenerated(word: string, oldName: string, newName: string): string | undefined {
  if (word.startsWith(oldName) && SUFFIX.test(word.slice(oldName.length))) return newName + word.slice(oldName.length);
  const result = `output_${oldName}_`;
  return word.startsWith(result) ? `output_${newName}_${word.slice(result.length)}` : undefined;
}

/** How many levels at the top of a step's messages OIC names. Below those, every name is someone's data. */
export function generatedLevels(step: Step | undefined): number {
  const isDescribedByPeople =
    !isKind(step, 'invoke', 'trigger') || /^(?:rest|soap|ftp|file|collocatedics)?$/.test(step.adapter ?? '');
  return isDescribedByPeople && !step?.sql ? 1 : 2;
}

export function namesUsedIn(analysis: Analysis, site: AnalysedValue): NameUse[] {
  return analysis.readsOf(site).flatMap((read) => {
    const uses: NameUse[] = [];
    const variable = read.local ? undefined : analysis.variableOf(read);
    if (variable) {
      const isOfStep = variable.kind === 'message' || variable.kind === 'fault';
      const subject = isOfStep ? variable.name.replace(/(?:_REQUEST|FaultObject)$/, '') : `$${variable.name}`;
      uses.push({ start: read.head!.start, subject, isElement: false });
    }
    const message = read.target && analysis.variable(read.target.variable);
    if (message?.kind !== 'message') return uses;
    const subject = message.name.replace(/_REQUEST$/, '');
    for (const { node } of read.target!.steps.slice(0, generatedLevels(message.writes[0]?.step?.step))) {
      if (node) uses.push({ start: node.start, subject, isElement: true });
    }
    return uses;
  });
}
