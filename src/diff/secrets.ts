import type { Flow } from '../flow/model';
import { secretMarker, secretsIn } from '../secrets/marker';
import { digestRemover, withoutDigests } from '../secrets/without-digests';
import type { Detail, ExportDiff } from './changes';
import { compareLines } from './lines';

/** What masking may take as one secret: a quoted string, a cell of a row, or a word. */
const PIECES = [/^[^]+$/g, /(?<=')[^']+(?=')/g, /(?<=")[^"]+(?=")/g, /[^\s=,]{1,4000}/g, /[^\s=,&?/'"<>:;@]{1,4000}/g];

function secretsOnlyIn(text: string, other: string): Set<string> {
  const shared = new Set(secretsIn(other));
  return new Set(secretsIn(text).filter((marker) => !shared.has(marker)));
}

/** A value can be known as a secret on one side only, as when a variable is first sent as a password. */
function maskedLike(text: string, other: string): string {
  const missing = secretsOnlyIn(other, text);
  const mask = (piece: string): string => (missing.has(secretMarker(piece)) ? secretMarker(piece) : piece);
  return missing.size === 0 ? text : PIECES.reduce((masked, pieces) => masked.replace(pieces, mask), text);
}

/** Says in words what only the digests showed. */
function explain(detail: Detail, remove: (text: string) => string): void {
  for (const inner of detail.details ?? []) explain(inner, remove);
  if (detail.before === undefined || detail.after === undefined) return;
  const [before, after] = [maskedLike(detail.before, detail.after), maskedLike(detail.after, detail.before)];
  if (before !== detail.before || after !== detail.after) {
    Object.assign(detail, { before, after, lines: compareLines(before, after) });
  }
  const isReplaced = secretsOnlyIn(before, after).size > 0 && secretsOnlyIn(after, before).size > 0;
  if (before === after) detail.note ??= 'The value is the same, but only one side uses it as a secret.';
  else if (isReplaced) detail.note ??= 'The secret changed.';
  else if (remove(before) === remove(after)) detail.note ??= 'The content changed.';
}

/** The changes between two flows, with nothing left to test a guess at a secret against. */
export function withoutSecrets(diff: ExportDiff, flows: Flow[]): ExportDiff {
  const remove = digestRemover(flows);
  for (const { details } of [...diff.shared, ...diff.integrations.flatMap(({ changes }) => changes)]) {
    for (const detail of details) explain(detail, remove);
  }
  return withoutDigests(diff, flows);
}
