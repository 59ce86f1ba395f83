import { compact, groupBy } from '../../base/data';
import type { Estate, Member, Use } from '../estate';
import type { Usage } from '../summary';
import type { Reach } from './reach';

function sharedFolders(one: string, other: string): number {
  const [these, those] = [one, other].map((path) => path.split('/').slice(0, -1)) as [string[], string[]];
  const index = these.findIndex((name, at) => name !== those[at]);
  return index < 0 ? these.length + Number(these.length === those.length) : index;
}

/** The current integrations. Of copies of one version, as in a folder per environment, the one nearest to a file. */
export function currentNear(estate: Estate, file: string): Set<Member> {
  const nearest = (member: Member): Member => {
    const copies = estate.versionsOf(member).filter(({ version }) => version === member.version);
    const nearness = (copy: Member): number => (copy.file === file ? Infinity : sharedFolders(copy.file, file));
    return copies.reduce((best, copy) => (nearness(copy) >= nearness(best) ? copy : best));
  };
  return new Set([...estate.current].map(nearest));
}

export function byUser(uses: Use[]): [Member, Usage[]][] {
  return [...groupBy(uses, ({ user }) => user)].map(([user, own]) => [user, own.map(({ usage }) => usage)]);
}

export function reachOf(
  { code, version, project, file }: Member,
  usages: Usage[],
  cause: Omit<Reach, 'integration' | 'file' | 'steps'>,
): Reach {
  return {
    ...compact({ integration: code, version, project, file, ...cause }),
    steps: [...new Set(usages.map(({ step }) => step))],
  };
}
