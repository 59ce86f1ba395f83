import { groupBy, sortedBy } from '../../base/data';
import { someOf } from '../../base/some-of';
import { plural } from '../../base/text';
import type { Impact, Reach, StaleCopy } from '../../estate/impact/reach';

export const IMPACT_HEADING = 'What else this reaches';

const MOST_REACHED = 8;
const MOST_STALE = 3;

/** A line of the report, which starts with the integration that it is about, if there is one. */
export interface ImpactLine {
  integration?: string;
  text: string;
  isAlarm?: boolean;
}

const causeOf = ({ kind, name }: Reach | StaleCopy): string => `${kind} ${name}`;

/** The worst, and among equals a turn for each cause, so that one lookup with many users cannot hide the others. */
function foremost(reached: Reach[]): Set<Reach> {
  const inTurns = [...groupBy(reached, ({ effect }) => effect).values()].flatMap((equals) => {
    const turns = [...groupBy(equals, causeOf).values()].flatMap((own) => own.map((reach, turn) => ({ reach, turn })));
    return turns.sort((a, b) => a.turn - b.turn).map(({ reach }) => reach);
  });
  return new Set(inTurns.slice(0, reached.length > MOST_REACHED + 1 ? MOST_REACHED : undefined));
}

function reachedLines(reached: Reach[]): ImpactLine[] {
  const shown = foremost(reached);
  const rest = reached.filter((reach) => !shown.has(reach));
  const lines = reached
    .filter((reach) => shown.has(reach))
    .map(({ integration, file, reason, effect }) => ({
      integration,
      text: `(${file}) ${reason}.`,
      isAlarm: effect === 'broken',
    }));
  if (rest.length === 0) return lines;
  const broken = rest.filter(({ effect }) => effect === 'broken').length;
  const count = `${rest.length} more${broken > 0 ? ` (${broken} broken)` : ''}`;
  return [
    ...lines,
    { text: `And ${count}, through ${someOf(rest.map(causeOf))}. "iarlint diff --format json" lists them all.` },
  ];
}

function staleLines(copies: StaleCopy[]): ImpactLine[] {
  const sorted = sortedBy(copies, ({ copy }) => copy);
  const [shown, rest] = [sorted.slice(0, MOST_STALE), sorted.slice(MOST_STALE)];
  const lines = shown.map((stale) => {
    const { copy, files } = stale;
    const [verb, which] = files.length > 1 ? ['carry', 'one'] : ['carries', 'it'];
    const what = copy === 'old' ? `still ${verb} the old copy` : `${verb} a different copy`;
    return { text: `${someOf(files)} ${what} of ${causeOf(stale)}. Importing ${which} can undo this change.` };
  });
  return rest.length > 0
    ? [...lines, { text: `There are also old or different copies of ${someOf(rest.map(causeOf))}.` }]
    : lines;
}

/** A few lines, with a count for the rest. None where nothing is reached. */
export function impactLines(impact: Impact | undefined): ImpactLine[] {
  if (!impact) return [];
  const files = impact.unreadable.map(({ file }) => file);
  const gap = `This may be incomplete: ${plural(files.length, 'export')} could not be read (${someOf(files)}).`;
  return [
    ...reachedLines(impact.reached),
    ...staleLines(impact.staleCopies),
    ...(files.length > 0 ? [{ text: gap }] : []),
  ];
}
