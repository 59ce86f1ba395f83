import { analysisOf, type Analysis } from '../analysis/analysis';
import type { ExportModel } from '../flow/export-model';
import type { Integration } from '../flow/model';
import { ownContent } from '../flow/steps';
import type { Change, StepLists } from './changes';
import { allDetails, compareContent } from './details';
import { dataItem, dataItems, fileItems, following, keyedItems, openable, type Item } from './items';
import { matchTrees } from './match';
import { variableRenames } from './renames';
import { entryItems, trackingItems } from './step-content';
import { changesIn, mergeTrees, withoutBehaviour, type Models } from './step-changes';
import { buildTree, type Tree } from './step-tree';

type Sides = [Integration | undefined, Integration | undefined];
type Header = Partial<Integration>;

export function headerOf(integration: Integration): Header {
  return ownContent(integration);
}

/** What is left of a global declaration may have a `schema` and `files`, as a step does. */
function withDigests(item: Item, model: ExportModel | undefined): Item {
  if (item.value !== undefined) return openable(item, item.value, model);
  return { ...item, items: item.items?.map((inner) => withDigests(inner, model)) };
}

export function headerItems(header: Header, model?: ExportModel): Item[] {
  return keyedItems(header, ['version', 'name', 'description', 'descriptions'], (key) => {
    if (key === 'integration') return [{ label: 'code', value: header.integration }];
    if (key === 'attributes') return dataItems(header.attributes, ['package', 'keywords']);
    if (key === 'tracking') return trackingItems(header.tracking);
    if (key === 'properties') return entryItems('property', header.properties);
    if (key === 'variables') return entryItems('variable', header.variables).map((item) => following('any name', item));
    if (key === 'other') return [following('any name', withDigests(dataItem(key, header.other), model))];
    if (key === 'runs')
      return header.runs?.map((run, index) => ({
        label: 'schedule',
        at: [index],
        items: dataItems(run, ['description', 'display-name']),
      }));
    return key === 'files' ? fileItems(header.files, model) : undefined;
  });
}

function matchedTrees(
  sides: Sides,
  models: Models,
  top: (integration: Integration) => Parameters<typeof buildTree>[0],
): [Tree, Tree] {
  const shapes = new Map<string, number>();
  const build = (side: 0 | 1): Tree =>
    buildTree(sides[side] ? top(sides[side]) : {}, shapes, (step) => models[side]?.hintOf(step));
  const trees: [Tree, Tree] = [build(0), build(1)];
  matchTrees(...trees);
  return trees;
}

/** They are matched apart from the flow, so that a step which stops running reads as removed. */
function unusedChanges(sides: Sides, models: Models): Change[] {
  const [, after] = matchedTrees(sides, models, ({ unused }) => ({ unused }));
  return changesIn(mergeTrees(after, models).merged).map((change) => ({
    ...withoutBehaviour(change),
    place: { inside: ['unused steps', ...change.place!.inside] },
  }));
}

/** The changes of one integration, of which one side may be absent. */
export function compareIntegration(sides: Sides, models: Models): { changes: Change[]; merged: StepLists } {
  const [old, current] = sides;
  const [, after] = matchedTrees(sides, models, ({ steps, 'on-fault': handlers }) => ({
    steps,
    'on-fault': handlers,
  }));
  const analyses: [Analysis, Analysis] | undefined = old &&
    current && [analysisOf(old, models[0]!.flow), analysisOf(current, models[1]!.flow)];
  const variables = analyses ? variableRenames(analyses, after) : [];
  const { merged, renames } = mergeTrees(after, models, variables, analyses);

  const present = (current ?? old)!;
  const label = `integration ${present.integration}`;
  const type = !old ? 'added' : !current ? 'removed' : 'changed';
  const details =
    type === 'changed'
      ? compareContent(headerOf(old!), headerOf(current!), (header, side) => headerItems(header, models[side]), {
          paths: [[], []],
          renaming: { renames, holders: [{ analysis: analyses![0] }, { analysis: analyses![1] }], label },
        })
      : allDetails(type, headerItems(headerOf(present)), []);
  const behaviour = details.some((detail) => detail.behaviour);
  const own: Change[] =
    details.length > 0
      ? [
          {
            type,
            kind: 'integration',
            name: present.integration,
            label,
            behaviour,
            path: current && [],
            oldPath: old && [],
            details,
          },
        ]
      : [];
  return { changes: [own, variables, changesIn(merged), unusedChanges(sides, models)].flat(), merged };
}
