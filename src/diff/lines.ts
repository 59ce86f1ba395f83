import { editsBetween } from '../base/edits';
import type { Line } from './changes';
import { sharedEnds } from './pairing';

const CONTEXT_LINES = 1;
const MOST_LINE_EDITS = 2000;
const MOST_WORD_EDITS = 200;
/** Where less of the text than this is shared, marks would cover nearly all of it. */
const LEAST_SHARED = 0.4;
/** A digest is one word, so that marks tell nothing of it, and it is still whole when it is taken out. */
const WORD = /<secret:[0-9a-f]{8}>|digest [0-9a-f]{8}\b|\$?[\p{L}\p{N}_]+|[^]/gu;

/** A stretch that is the same on both sides, or one that is replaced. */
type Stretch = { same: string[] } | { removed: string[]; added: string[] };

function stretches(before: string[], after: string[], mostEdits: number): Stretch[] {
  const [head, tail] = sharedEnds(before, after, (a, b) => a === b);
  const [removed, added] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  const found: Stretch[] = [{ same: before.slice(0, head) }];
  for (const edit of editsBetween(removed, added, mostEdits)) {
    const last = found.at(-1)!;
    const side = { [edit.added ? 'added' : 'removed']: edit.value };
    if (!edit.added && !edit.removed) found.push({ same: edit.value });
    else if ('same' in last) found.push({ removed: [], added: [], ...side });
    else Object.assign(last, side);
  }
  return [...found, { same: before.slice(before.length - tail) }];
}

/** One side of a word comparison, as lines. */
function markedLines(type: 'removed' | 'added', words: Stretch[]): Line[] {
  const lines: Line[] = [{ type, parts: [''] }];
  for (const stretch of words) {
    const isChanged = !('same' in stretch);
    const text = (isChanged ? stretch[type] : stretch.same).join('');
    text.split('\n').forEach((piece, index) => {
      if (index > 0) lines.push({ type, parts: [''] });
      const { parts } = lines.at(-1)!;
      if (piece === '') return;
      if (isChanged === (parts.length % 2 === 0)) parts[parts.length - 1] += piece;
      // Marks with a single character between them read better as one.
      else if (isChanged && parts.length > 1 && parts.at(-1)!.length === 1)
        parts.push(parts.splice(-2).join('') + piece);
      else parts.push(piece);
    });
  }
  return lines;
}

const plainLines = (type: Line['type'], texts: string[]): Line[] => texts.map((text) => ({ type, parts: [text] }));

function replacedLines(removed: string[], added: string[]): Line[] {
  const [before, after] = [removed.join('\n'), added.join('\n')];
  if (before && after) {
    const words = stretches(before.match(WORD)!, after.match(WORD)!, MOST_WORD_EDITS);
    const shared = words.reduce((sum, stretch) => sum + ('same' in stretch ? stretch.same.join('').length : 0), 0);
    if (shared >= LEAST_SHARED * Math.min(before.length, after.length)) {
      return markedLines('removed', words).concat(markedLines('added', words));
    }
  }
  return plainLines('removed', removed).concat(plainLines('added', added));
}

/** The lines that differ, with the changed words marked and a little context. */
export function compareLines(before: string, after: string): Line[] {
  const all = stretches(before.split('\n'), after.split('\n'), MOST_LINE_EDITS);
  return all.flatMap((stretch, index) => {
    if (!('same' in stretch)) return replacedLines(stretch.removed, stretch.added);
    const { same } = stretch;
    const [head, tail] = [index === 0 ? 0 : CONTEXT_LINES, index === all.length - 1 ? 0 : CONTEXT_LINES];
    if (same.length <= head + tail + 1) return plainLines('same', same);
    return [
      ...plainLines('same', same.slice(0, head)),
      { type: 'skipped', parts: [] },
      ...plainLines('same', same.slice(same.length - tail)),
    ];
  });
}
