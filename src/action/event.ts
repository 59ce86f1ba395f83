import { readFileSync } from 'node:fs';
import { messageOf, UserError } from '../base/errors';
import type { Repository } from '../git/repository';
import { findRevision, isShallow, resolveRevision } from '../git/revisions';

/** The parts of GitHub's event that are used. */
export interface WorkflowEvent {
  name: string;
  pull_request?: { number: number; base: { sha: string; ref: string }; head: { sha: string } };
  merge_group?: { base_sha: string };
  before?: string;
  forced?: boolean;
  repository?: { default_branch?: string };
}

/** The commits to compare. With no base, every export counts as added. */
export interface Range {
  base: string | undefined;
  head: string;
  /** Why the base is not the usual one. */
  remark?: string;
}

export function readEvent({ GITHUB_EVENT_NAME, GITHUB_EVENT_PATH }: NodeJS.ProcessEnv): WorkflowEvent {
  if (!GITHUB_EVENT_NAME || !GITHUB_EVENT_PATH) {
    throw new UserError(
      'GITHUB_EVENT_NAME or GITHUB_EVENT_PATH is not set. Outside GitHub Actions, use "iarlint lint".',
    );
  }
  try {
    return { ...(JSON.parse(readFileSync(GITHUB_EVENT_PATH, 'utf8')) as object), name: GITHUB_EVENT_NAME };
  } catch (error) {
    throw new UserError(`The event file cannot be read (${messageOf(error)}). Run the job again.`);
  }
}

function tooShallow(what: string, depth: number): UserError {
  return new UserError(`The checkout is too shallow to hold ${what}. Set "fetch-depth: ${depth}" on actions/checkout.`);
}

/** From the commit itself, since git hides the parents of a shallow clone's oldest commits. */
function parentsOf(repository: Repository, commit: string): string[] {
  const header = repository.run(['cat-file', 'commit', commit]).toString().split('\n\n', 1)[0]!;
  return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]!);
}

export function findRange(repository: Repository, event: WorkflowEvent, chosenBase: string | undefined): Range {
  const head = resolveRevision(repository, 'HEAD');
  const { pull_request: pullRequest } = event;
  if (chosenBase !== undefined) {
    const base = findRevision(repository, chosenBase) ?? findRevision(repository, `origin/${chosenBase}`);
    if (base === undefined) {
      throw new UserError(
        `The input "base", ${chosenBase}, is not in the checkout. Check it, and set "fetch-depth: 0".`,
      );
    }
    return { base, head: pullRequest ? pullRequestHead(repository, pullRequest, head) : head };
  }
  if (pullRequest) return pullRequestRange(repository, pullRequest, pullRequestHead(repository, pullRequest, head));
  if (event.merge_group) return rangeFrom(repository, event.merge_group.base_sha, head, 'the base of the merge group');
  if (event.name === 'push') return pushRange(repository, event, head);
  return { base: undefined, head };
}

type PullRequest = NonNullable<WorkflowEvent['pull_request']>;

/** Under pull_request_target the base is checked out, and the pull request need only have been fetched. */
function pullRequestHead(repository: Repository, { head, number }: PullRequest, checkedOut: string): string {
  const holdsHead = (commit: string | undefined): boolean =>
    commit !== undefined && (commit === head.sha || parentsOf(repository, commit)[1] === head.sha);
  const isAhead = (): boolean => repository.attempt(['merge-base', '--is-ancestor', '--', head.sha, checkedOut]).ok;
  const found =
    [checkedOut, findRevision(repository, 'FETCH_HEAD')].find(holdsHead) ??
    (isAhead() ? checkedOut : findRevision(repository, head.sha));
  if (found !== undefined) return found;
  throw new UserError(
    `The checkout does not hold the pull request's last commit, ${head.sha.slice(0, 7)}. Under pull_request_target, ` +
      `set "fetch-depth: 0" on actions/checkout, and add a step that runs "git fetch origin refs/pull/${number}/head".`,
  );
}

function pullRequestRange(repository: Repository, pullRequest: PullRequest, head: string): Range {
  // The event's own base.sha may be old, and would then bring in other people's changes.
  const [first, second] = parentsOf(repository, head);
  if (second === pullRequest.head.sha) return rangeFrom(repository, first!, head, "the pull request's base");
  for (const tip of [`refs/remotes/origin/${pullRequest.base.ref}`, pullRequest.base.sha]) {
    const base = commonAncestor(repository, tip, head);
    if (base !== undefined && base !== head) return { base, head };
  }
  throw tooShallow('the commit that the pull request started from', 0);
}

function pushRange(
  repository: Repository,
  { before = '', forced, repository: about }: WorkflowEvent,
  head: string,
): Range {
  const isNewRef = /^0*$/.test(before);
  if (!isNewRef && (!forced || findRevision(repository, before))) {
    return rangeFrom(repository, before, head, 'the commit before this push', 0);
  }
  const why = isNewRef ? 'This branch or tag is new' : 'This push replaced earlier commits';
  const base = commonAncestor(repository, `refs/remotes/origin/${about?.default_branch}`, head);
  // A new branch may have nothing of its own yet. A new or rewritten default branch has nothing to be compared with.
  if (base !== undefined && process.env.GITHUB_REF !== `refs/heads/${about?.default_branch}`) {
    return { base, head, remark: `${why}, so it is compared with the default branch.` };
  }
  const advice = isShallow(repository) ? ' With "fetch-depth: 0", a branch is compared with the default branch.' : '';
  return { base: undefined, head, remark: `${why}, so every export counts as new.${advice}` };
}

function rangeFrom(repository: Repository, commit: string, head: string, what: string, depth?: number): Range {
  const base = findRevision(repository, commit);
  if (base !== undefined) return { base, head };
  throw tooShallow(what, depth ?? (parentsOf(repository, head)[0] === commit ? 2 : 0));
}

function commonAncestor(repository: Repository, tip: string, head: string): string | undefined {
  const commit = findRevision(repository, tip);
  return commit && repository.ask(['merge-base', commit, head]);
}
