import type { ReferenceKind } from '../../analysis/references';
import type { Usage } from '../../estate/summary';
import type { UsesReport } from '../../estate/uses';

export const HEADINGS: Record<ReferenceKind, string> = {
  integration: 'Integrations',
  connection: 'Connections',
  lookup: 'Lookups',
  library: 'Libraries',
  event: 'Events',
  'agent-tool': 'Agent tools',
  'agent-pattern': 'Agent patterns',
  prompt: 'Prompts',
};

type Particulars = Pick<Usage, 'kind' | 'keyColumn' | 'key' | 'column' | 'function' | 'role' | 'through'>;

export function titleOf(code: string, version: string | undefined): string {
  return version ? `${code} ${version}` : code;
}

export function inProject(project: string | undefined): string {
  return project === undefined ? '' : ` in project ${project}`;
}

/** A use without a step stands in the integration's business identifiers. */
export function stepOf({ step }: { step: string }): string {
  return step || 'business identifiers';
}

/** What a step does with the thing, where there is more to say than that it uses it. */
export function mannerOf(use: Particulars, version: string | undefined): string {
  const { kind, keyColumn = 'a computed column', key, column = 'a computed column', role, through } = use;
  const parts = [
    kind === 'lookup' && `reads ${column} by ${keyColumn}${key === undefined ? '' : ` = '${key}'`}`,
    use.function && `calls ${use.function}`,
    kind === 'integration' && version && `calls ${version}`,
    role && `${role}${role === 'publish' ? 'es' : 's'}`,
    through && `through ${through}`,
  ];
  return parts.filter(Boolean).join(' ');
}

/** Why an answer may lack something, a sentence each. */
export function gapsOf({ unreadable, partlyRead }: Pick<UsesReport, 'unreadable' | 'partlyRead'>): string[] {
  return [
    ...unreadable.map(({ file, reason }) => `${file}: ${reason}`),
    ...partlyRead.map(({ file, integration }) => `${file}: a part of ${integration} could not be read.`),
  ];
}
