import type { ExportModel } from '../flow/export-model';
import type { Outline } from '../flow/model';
import { STEP_KINDS } from '../flow/kinds';
import type { Analysis } from './analysis';
import type { Target } from './reads';

/** An outline leaves out the elements that wrap every message. */
const MOST_WRAPPERS = 3;

function repeatsIn(outline: Outline, names: string[]): boolean[] | undefined {
  const paths = Object.keys(outline).map((path) => path.split('/'));
  for (let skipped = 0; skipped <= MOST_WRAPPERS && skipped < names.length; skipped++) {
    const wanted = names.slice(skipped);
    const found = paths.find((path) => wanted.every((name, index) => path[index]?.replace('[]', '') === name));
    if (found) return names.map((_, index) => found[index - skipped]?.endsWith('[]') ?? false);
  }
  return undefined;
}

/** For each step of a path, whether its schema lets that element repeat. Undefined where no schema says. */
export function repeatsOf(
  analysis: Analysis,
  { variable: name, steps, isExact }: Target,
  model?: ExportModel,
): boolean[] | undefined {
  const variable = analysis.variable(name);
  if (!isExact || !variable) return undefined;
  if (variable.kind !== 'message')
    return steps.length === 0 || ['fault', 'supplied'].includes(variable.kind) ? steps.map(() => false) : undefined;
  const site = variable.writes[0]?.step;
  if (!site) return undefined;
  const message = name.endsWith('_REQUEST') || STEP_KINDS[site.kind].role === 'trigger' ? 'request' : 'response';
  const outline = site.step[message] ?? model?.shapesOf(site.step)?.[message];
  return (
    outline &&
    repeatsIn(
      outline,
      steps.map((step) => step.name),
    )
  );
}
