import { distinct, sortedBy } from '../../base/data';
import { withoutDigests } from '../../secrets/without-digests';
import type { Estate } from '../estate';
import { callersReached, calleeChangesIn } from './callers';
import { partChangesIn, partReach, type OpenExport } from './changed-parts';
import type { ChangedExport, Impact, Reach } from './reach';

const EFFECTS: Reach['effect'][] = ['broken', 'affected', 'possible'];

/**
 * What changes reach.
 * @param index Indexes the new side. It is called only where a change can reach anything.
 * @param open Reads one of its exports, for the rare question that a summary cannot answer.
 */
export function impactOf(changed: ChangedExport[], index: () => Estate, open: OpenExport): Impact {
  const [parts, callees] = [partChangesIn(changed), changed.flatMap(calleeChangesIn)];
  if (parts.length + callees.length === 0) return { reached: [], staleCopies: [], unreadable: [] };

  const estate = index();
  const ofParts = parts.map((change) => partReach(change, estate, open));
  const reached = [
    ...callees.flatMap((change) => callersReached(change, estate)),
    ...ofParts.flatMap((each) => each.reached),
  ];
  const impact: Impact = {
    reached: sortedBy(
      distinct(reached, ({ integration, version, project, reason }) => [integration, version, project, reason]),
      ({ effect }) => String(EFFECTS.indexOf(effect)),
    ),
    staleCopies: distinct(ofParts.flatMap(({ staleCopies }) => staleCopies)),
    unreadable: [...estate.unreadable],
  };
  return withoutDigests(impact, []);
}
