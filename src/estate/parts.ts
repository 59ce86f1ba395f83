import type { ReferenceKind } from '../analysis/references';
import { isMap, type Data } from '../base/data';
import { digest } from '../base/digest';
import type { Connection, Flow, Library, Lookup } from '../flow/model';
import { withoutDigests } from '../secrets/without-digests';

type PartKind = Exclude<ReferenceKind, 'integration'>;

/** The key of flow.yaml that holds each kind of part. */
export const SECTIONS = {
  connection: 'connections',
  lookup: 'lookups',
  library: 'libraries',
  event: 'events',
  'agent-tool': 'agent-tools',
  'agent-pattern': 'agent-patterns',
  prompt: 'prompts',
} as const satisfies Record<PartKind, keyof Flow>;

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
  return Object.entries(SECTIONS).flatMap(([kind, section]) =>
    Object.entries(flow[section] ?? {}).map(([key, data]) => {
      const [name, version] = kind === 'lookup' || kind === 'connection' ? [key] : key.split(' ');
      return { kind, name, version, key, data } as SharedPart;
    }),
  );
}

/** What a part does, as text: without its labels, and a lookup whatever the order of its rows and columns. */
export function behaviourOf({ kind, data }: SharedPart): string {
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
