import { isComparison } from '../xpath/operators';
import { ancestorsOf, isCall, type Expression } from '../xpath/tree';
import type { Analysis } from './analysis';
import type { Loop, Read, Target } from './reads';
import type { AnalysedValue } from './value-sites';

/** A read, inside a loop, of the loop's own list where one item is expected. */
export interface ListRead {
  read: Read;
  loop: Loop;
  /** The repeating element, and the path below it, which may be empty. */
  item: string;
  field: string;
  /** A comparison holds if any item fits. Anywhere else, OIC takes the first. */
  isCompared: boolean;
}

const TAKES_LISTS =
  /^(?:count|sum|avg|min|max|exists|empty|distinct-values|string-join|index-of|subsequence|reverse|remove|insert-before|deep-equal|create-delimited-string|get-content-as-string|countNodes|generate-id|.*-value-among-nodeset)$/;

function isInList({ variable, steps }: Target, list: Target): boolean {
  return (
    variable === list.variable &&
    list.steps.length > 0 &&
    list.steps.every(({ name }, index) => steps[index]?.name === name)
  );
}

function wantsList(node: Expression): boolean {
  return isCall(node, TAKES_LISTS) || ['step', 'filter', 'for', 'some', 'every'].includes(node.type);
}

export function readsPastLoop(analysis: Analysis, site: AnalysedValue): ListRead[] {
  const isOneValue =
    site.role === 'condition' ||
    (site.role === 'value' && site.path.at(-1) !== 'copy-of' && site.fills?.select !== site);
  const loops = isOneValue && site.value.startsWith('=') ? analysis.loopsAround(site) : [];
  if (loops.length === 0) return [];
  const reads = analysis.readsOf(site);
  return reads.flatMap((read): ListRead[] => {
    const { target, parent } = read;
    const loop = target?.isExact && loops.find(({ list }) => list?.isExact && isInList(target, list));
    if (!loop) return [];
    const last = loop.list!.steps.length - 1;
    const isPicked = target.steps.some(
      ({ narrowedBy }, index) => narrowedBy === 'predicate' || (narrowedBy && index >= last),
    );
    if (isPicked || ancestorsOf(read).some(wantsList)) return [];

    const isCompared = parent?.node.type === 'binary' && isComparison(parent.node.operator);
    // To hold the current item against all of them is a search.
    const isCurrent = (other: Read): boolean =>
      other.parent === parent && other.target?.steps[last]?.narrowedBy === 'loop';
    if (isCompared && reads.some(isCurrent)) return [];
    // The designer offers only lists to a For Each action. A map can loop over anything.
    const repeats = analysis.repeatsOf(loop.list!)?.[last] ?? loop.over.section === 'over';
    const field = target.steps
      .slice(last + 1)
      .map(({ name }) => name)
      .join('/');
    // A stitch copies a list as a whole.
    if (!repeats || (!field && site.section === 'statements')) return [];
    return [{ read, loop, item: target.steps[last]!.name, field, isCompared }];
  });
}
