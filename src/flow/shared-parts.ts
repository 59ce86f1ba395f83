import type { Path } from '../base/data';
import type { Connection, Flow, Library, Lookup } from './model';

/** What the integrations of an export share, and the key of flow.yaml that holds each kind. */
export const PART_SECTIONS = { connection: 'connections', lookup: 'lookups', library: 'libraries' } as const;

/** The same, with every other kind that an integration can refer to by name. */
export const NAMED_SECTIONS = {
  ...PART_SECTIONS,
  event: 'events',
  'agent-tool': 'agent-tools',
  'agent-pattern': 'agent-patterns',
  prompt: 'prompts',
} as const satisfies Record<string, keyof Flow>;

export type PartKind = keyof typeof NAMED_SECTIONS;

/** Local calls and the like use connections that OIC supplies, and that no team names or configures. */
export function isBuiltInConnection(code: string): boolean {
  return code.startsWith('PRESEEDED_') || code === 'ICS_MESSAGING_SERVICE' || code === 'APPLICATION_EVENT_CONNECTION';
}

/** The team's own connections, lookups and libraries. */
export function teamPartsOf(
  flow: Flow,
): { kind: string; code: string; part: Connection | Lookup | Library; path: Path }[] {
  return Object.entries(PART_SECTIONS).flatMap(([kind, section]) =>
    Object.entries(flow[section] ?? {})
      .filter(([key]) => kind !== 'connection' || !isBuiltInConnection(key))
      // A library's key ends in its version.
      .map(([key, part]) => ({
        kind,
        code: kind === 'library' ? key.split(' ')[0]! : key,
        part,
        path: [section, key],
      })),
  );
}
