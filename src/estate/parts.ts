import { isMap, perObject, record, type Data } from '../base/data';
import { digest } from '../base/digest';
import type { Connection, Flow, Library, Lookup } from '../flow/model';
import { NAMED_SECTIONS, type PartKind } from '../flow/shared-parts';
import { secretMarker, secretsIn } from '../secrets/marker';
import { withoutDigests } from '../secrets/without-digests';

/** Something that an export carries, and that integrations refer to by name. */
export type SharedPart = {
  name: string;
  version?: string;
  /** What it stands under in its section. */
  key: string;
} & (
  | { kind: 'connection'; data: Connection }
  | { kind: 'lookup'; data: Lookup }
  | { kind: 'library'; data: Library }
  | { kind: Exclude<PartKind, 'connection' | 'lookup' | 'library'>; data: Data }
);

export function sharedPartsOf(flow: Flow): SharedPart[] {
  return Object.entries(NAMED_SECTIONS).flatMap(([kind, section]) =>
    Object.entries(flow[section] ?? {}).map(([key, data]) => {
      const [name, version] = kind === 'lookup' || kind === 'connection' ? [key] : key.split(' ');
      return { kind, name, version, key, data } as SharedPart;
    }),
  );
}

/** The part that a summary of this flow lists. */
export function partIn(flow: Flow, { kind, key }: Pick<SharedPart, 'kind' | 'key'>): SharedPart {
  return sharedPartsOf(flow).find((part) => part.kind === kind && part.key === key)!;
}

/** What a part does, as text: without its labels, and a lookup whatever the order of its rows and columns. */
function behaviourOf({ kind, data }: SharedPart): string {
  if (kind === 'lookup') {
    const order = (data.columns ?? []).toSorted();
    const rows = (data.rows ?? []).map((row) => JSON.stringify(row, order));
    return rows.sort().join();
  }
  return JSON.stringify(isMap(data) ? { ...data, name: undefined, description: undefined } : data);
}

/** A digest of what a part does, which no secret has gone into. */
export function contentOf(part: SharedPart, flow: Flow): string {
  return digest(behaviourOf(withoutDigests(part, [flow])), 12);
}

/** A cell may be known as a secret only in the export that sends it as one, so every cell is compared by its marker. */
function allMasked(part: SharedPart): SharedPart {
  if (part.kind !== 'lookup') return part;
  const masked = (cell: string): string => (secretsIn(cell)[0] === cell ? cell : secretMarker(cell));
  const rows = part.data.rows?.map((row) => record(Object.entries(row).map(([name, cell]) => [name, masked(cell)])));
  return { ...part, data: { ...part.data, rows } };
}

/** As `contentOf`, but it tells secrets apart, so it must never be stored or shown. */
export const exactContentOf = perObject((part: SharedPart): string => digest(behaviourOf(allMasked(part)), 12));
