import { endsItsPath } from '../../analysis/control-flow';
import { printableLine } from '../../base/text';
import type { MergedStep, StepLists } from '../../diff/changes';
import { shortLabelOf } from '../../diff/step-labels';
import { STEP_KINDS } from '../../flow/kinds';
import { kindOf } from '../../flow/steps';
import { countSteps, foldLabel, foldRuns, shownSteps, stepsInside, touchedSteps } from './folding';

/** More boxes than this cannot be read in a comment, so deeper levels are then closed. */
const MOST_BOXES = 60;
const DEPTHS = [Infinity, 8, 6, 4, 3, 2, 1, 0];
const LONGEST_LABEL = 60;

const STYLES = {
  added: 'fill:#dafbe1,stroke:#1a7f37,color:#1f2328',
  removed: 'fill:#ffebe9,stroke:#cf222e,color:#1f2328,stroke-dasharray:5 3',
  changed: 'fill:#fff8c5,stroke:#9a6700,color:#1f2328',
  moved: 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
  folded: 'fill:none,stroke:#8c959f,stroke-dasharray:2 3',
};

/** Everything but letters and digits is written by number, so no name can be Mermaid's syntax, Markdown or HTML. */
export function quoted(text: string): string {
  const characters = [...printableLine(text)];
  const short =
    characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL - 1).join('')}…` : characters.join('');
  return `"${short.replace(/[^\p{L}\p{N} ,]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}

function styleOf({ changes }: MergedStep): keyof typeof STYLES | undefined {
  const last = changes.at(-1);
  if (!last) return undefined;
  return last.from ? 'moved' : last.type === 'added' || last.type === 'removed' ? last.type : 'changed';
}

function draw(lists: StepLists, touched: Set<MergedStep>, deepest: number): { lines: string[]; boxes: number } {
  const [lines, edges]: [string[], string[]] = [[], []];
  let boxes = 0;
  const box = (label: string, from: string[], style?: string, [open, close] = '[]', arrow = '-->'): string[] => {
    const id = `n${++boxes}`;
    lines.push(`${id}${open}${quoted(label)}${close}${style ? `:::${style}` : ''}`);
    for (const source of from) edges.push(`${source} ${arrow} ${id}`);
    return [id];
  };

  /** Each of these takes the boxes that lead in, and gives those that lead out. */
  const sequence = (steps: MergedStep[], from: string[], depth: number): string[] =>
    foldRuns(steps, shownSteps(steps, touched), 2).reduce(
      (tails, entry) =>
        Array.isArray(entry) ? box(foldLabel(entry), tails, 'folded', '()') : step(entry, tails, depth),
      from,
    );

  const step = (merged: MergedStep, from: string[], depth: number, arrow?: string): string[] => {
    const marks = merged.changes.map(({ type }) => type).join(', ');
    const label = `${marks && `${marks.toUpperCase()} `}${shortLabelOf(merged.step)}`;
    const inner = stepsInside(merged);
    if (depth >= deepest || !inner.some((child) => touched.has(child))) {
      const hint = inner.some((child) => touched.has(child)) ? 'changes inside' : `${countSteps(inner)} inside`;
      const tails = box(inner.length > 0 ? `${label}, ${hint}` : label, from, styleOf(merged), '[]', arrow);
      return endsItsPath(merged.step) && marks !== 'removed' ? [] : tails;
    }
    const isBox = merged.steps.length > 0 && STEP_KINDS[kindOf(merged.step)].role !== 'branch';
    const frame = `s${boxes}`;
    if (isBox) lines.push(`subgraph ${frame} [" "]`);
    const head = box(label, from, styleOf(merged), merged.branches.length > 0 ? '()' : '[]', arrow);
    const body = sequence(merged.steps, head, depth + 1);
    const tails =
      merged.branches.length > 0 ? merged.branches.flatMap((branch) => step(branch, body, depth + 1)) : body;
    for (const handler of merged['on-fault']) if (touched.has(handler)) step(handler, head, depth + 1, '-.->');
    if (isBox) lines.push('end', `style ${frame} fill:none,stroke:#8c959f`);
    return tails;
  };

  if (lists.steps.some((each) => touched.has(each))) sequence(lists.steps, [], 0);
  const handlers = lists['on-fault'].filter((each) => touched.has(each));
  if (handlers.length > 0) sequence(handlers, box('global fault handler', []), 0);
  return { lines: lines.concat(edges), boxes };
}

/** A flowchart of the changed steps and the way to them. There is none where no step changed, or far too many did. */
export function mermaidOf(lists: StepLists): string | undefined {
  const touched = touchedSteps(lists);
  for (const deepest of touched.size > 0 ? DEPTHS : []) {
    const { lines, boxes } = draw(lists, touched, deepest);
    const styles = Object.entries(STYLES).map(([name, style]) => `classDef ${name} ${style}`);
    if (boxes <= MOST_BOXES) return ['flowchart TD', ...lines, ...styles].join('\n  ');
  }
  return undefined;
}
