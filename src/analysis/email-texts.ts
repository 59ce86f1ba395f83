import type { StepOf } from '../flow/kinds';
import type { Analysis } from './analysis';
import type { AnalysedValue } from './value-sites';

/** A `{name}` in an e-mail, which OIC fills with the parameter of that name. */
export interface Placeholder {
  name: string;
  site: AnalysedValue;
  /** It stands in a style sheet or a script, where braces have another meaning. */
  isInCode: boolean;
}

const PIECE = /<(\/?)(?:style|script)\b|\{([\p{L}_][\p{L}\p{N}_.-]{0,100})\}/giu;

export function placeholdersOf(analysis: Analysis, step: StepOf<'notify'>): Placeholder[] {
  return analysis.valuesOf(step).flatMap((site) => {
    const root = site.tree();
    if (site.section === 'parameters' || root.type !== 'string') return [];
    let isInCode = false;
    return [...root.value.matchAll(PIECE)].flatMap(([, closes, name]) => {
      if (name !== undefined) return [{ name, site, isInCode }];
      isInCode = !closes;
      return [];
    });
  });
}
