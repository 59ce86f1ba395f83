import type { Analysis } from '../analysis/analysis';
import type { Declared } from '../analysis/variables';
import { groupBy, valueAt } from '../base/data';
import { STEP_KINDS } from '../flow/kinds';
import type { Step } from '../flow/model';
import type { Change } from './changes';
import { placeOf } from './moves';
import { pairsBy } from './pairing';
import type { Node, Tree } from './step-tree';

export function stepRename(node: Node): Change | undefined {
  const { kind, name, label, partner } = node;
  if (!partner || partner.name === name || STEP_KINDS[kind].namedAfter) return undefined;
  const behaviour = kind !== 'note';
  return {
    type: 'renamed',
    kind,
    name,
    label,
    behaviour,
    path: node.path,
    oldPath: partner.path,
    place: placeOf(node),
    oldName: partner.name,
    references: [],
    details: [],
  };
}

/** What a variable is declared as: its first value, its type, or the field that it tracks. */
function definitionOf({ flow }: Analysis, { kind, path }: Declared): string {
  return kind === 'item' ? kind : String(valueAt(flow, kind === 'tracking' ? [...path, 'value'] : path));
}

/** The variables that people name and only this side has, by the step that declares them. */
function onlyIn(analysis: Analysis, other: Analysis): Map<Step | undefined, Declared[]> {
  const inOther = new Set(other.declared.map(({ name }) => name));
  const own = analysis.declared.filter(
    ({ name, kind }) =>
      ['assigned', 'item', 'global', 'tracking'].includes(kind) && !inOther.has(name) && !other.variable(name),
  );
  return groupBy(own, ({ kind, writes }) =>
    kind === 'assigned' || kind === 'item' ? writes[0]?.step?.step : undefined,
  );
}

/** A variable is renamed where one that is gone and one that is new have the same definition in the same step. */
export function variableRenames([before, after]: [Analysis, Analysis], tree: Tree): Change[] {
  const [gone, arrived] = [onlyIn(before, after), onlyIn(after, before)];
  const renamesIn = (oldStep?: Step, step?: Step): Change[] => {
    const olds = gone.get(oldStep) ?? [];
    const definition = (variable: Declared): string => definitionOf(olds.includes(variable) ? before : after, variable);
    return pairsBy(olds, arrived.get(step) ?? [], definition, true).map(([old, { name, path }]) => ({
      type: 'renamed',
      kind: 'variable',
      name: `$${name}`,
      label: `variable $${name}`,
      behaviour: true,
      path: path.slice(after.path.length),
      oldPath: old.path.slice(before.path.length),
      oldName: `$${old.name}`,
      references: [],
      details: [],
    }));
  };
  return [...tree.nodes.flatMap(({ step, partner }) => (partner ? renamesIn(partner.step, step) : [])), ...renamesIn()];
}
