import type { Integration, Step } from '../flow/model';
import type { Change } from './changes';
import { placeOf } from './moves';
import { pairsBy } from './pairing';
import { BORROWED_NAMES } from './step-items';
import type { Node, Tree } from './tree';

/** A variable, with its `$`, and what it is declared as. */
type Declaration = [name: string, definition: string | undefined];

function declarations({ as, set = [], tracking = [] }: Pick<Step, 'as' | 'set' | 'tracking'>): Declaration[] {
  return [
    ...(as ? [[as, 'current element'] as Declaration] : []),
    ...set.flatMap((assignment) => Object.entries(assignment).slice(0, 1)),
    ...tracking.flatMap(({ variable, value }): Declaration[] => (variable ? [[variable, value]] : [])),
  ];
}

export function stepRename(node: Node): Change | undefined {
  const { kind, name, label, partner } = node;
  if (!partner || partner.name === name || BORROWED_NAMES.has(kind)) return undefined;
  const behaviour = kind !== 'note';
  return {
    type: 'renamed',
    kind,
    name,
    label,
    behaviour,
    place: placeOf(node),
    oldName: partner.name,
    references: [],
    details: [],
  };
}

/** A variable is renamed where one that is gone and one that is new have the same definition in the same step. */
export function variableRenames(integrations: [Integration, Integration], before: Tree, after: Tree): Change[] {
  const [oldGlobals = [], globals = []] = integrations.map((integration) => [
    ...Object.entries(integration.variables ?? {}),
    ...declarations(integration),
  ]);
  const namesIn = (own: Declaration[], tree: Tree): Set<string> =>
    new Set([...own, ...tree.nodes.flatMap(({ step }) => declarations(step))].map(([name]) => name));
  // A name joins both sets once it is part of a rename, so that it is told only once.
  const [oldNames, names] = [namesIn(oldGlobals, before), namesIn(globals, after)];

  const renamesAmong = (olds: Declaration[], news: Declaration[]): Change[] =>
    pairsBy(
      olds.filter(([name]) => !names.has(name)),
      news.filter(([name]) => !oldNames.has(name)),
      ([, definition]) => definition,
      true,
    ).map(([[oldName], [name]]) => {
      names.add(oldName);
      oldNames.add(name);
      return {
        type: 'renamed',
        kind: 'variable',
        name,
        label: `variable ${name}`,
        behaviour: true,
        oldName,
        references: [],
        details: [],
      };
    });
  const inSteps = after.nodes.flatMap(({ step, partner }) =>
    partner ? renamesAmong(declarations(partner.step), declarations(step)) : [],
  );
  return inSteps.concat(renamesAmong(oldGlobals, globals));
}
