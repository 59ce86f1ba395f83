import { once } from '../base/data';
import { digest } from '../base/digest';
import { ApiError, type GitHubApi } from './api';

/** GitHub refuses a longer body. It counts characters, so a limit kept in bytes is safe. */
const COMMENT_LIMIT = 65_536;
const FOLDER_MARKER = '<!-- iarlint in ';
const WORKFLOW_LOGIN = 'github-actions[bot]';

interface User {
  login?: string;
}

interface Comment {
  id: number;
  body?: string;
  user?: User | null;
}

export interface CommentRequest {
  /** `owner/name`. */
  repository: string;
  pullRequest: number;
  /** Whether the token is the one that GitHub gives each job. */
  isWorkflowToken: boolean;
  /** Tells this comment from those of other iarlint steps on the same pull request. */
  key: string;
  /** The step's working directory, which does so too. */
  folder: string;
  /** Gets the room that is left for the text. */
  text(limit: number): string;
  /** False where there is nothing to report: an earlier comment is still corrected, but no new one is made. */
  create: boolean;
}

/** Keeps one comment up to date. Returns why it could not, if so: a missing comment never fails the job. */
export async function keepComment(api: GitHubApi, request: CommentRequest): Promise<string | undefined> {
  const marker = `<!-- iarlint ${digest(request.key)} -->\n`;
  const head = `${marker}${FOLDER_MARKER}${digest(request.folder)} -->\n`;
  const body = head + request.text(COMMENT_LIMIT - head.length);
  const issues = `/repos/${request.repository}/issues`;
  const list = `${issues}/${request.pullRequest}/comments`;
  try {
    await api.retrying(async () => {
      const own = await findOwn(api, list, marker, head, request.isWorkflowToken);
      if (own && own.body?.trimEnd() !== body.trimEnd())
        await api.call('PATCH', `${issues}/comments/${own.id}`, { body });
      if (!own && request.create) await api.call('POST', list, { body });
    });
    return undefined;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return explain(error);
  }
}

/** Version 0.1 wrote the first marker alone. Such a comment goes to the first step that has none of its own. */
async function findOwn(
  api: GitHubApi,
  list: string,
  marker: string,
  head: string,
  isWorkflowToken: boolean,
): Promise<Comment | undefined> {
  const logins = once(async () => (isWorkflowToken ? [WORKFLOW_LOGIN] : loginsOf(api)));
  let unclaimed: Comment | undefined;
  for await (const page of api.pages<Comment>(list)) {
    for (const comment of page) {
      const body = `${comment.body?.replaceAll('\r\n', '\n')}\n`;
      // Anyone can paste the marker, so the author must match too.
      if (!body.startsWith(marker) || !(await logins()).includes(comment.user?.login ?? '')) continue;
      if (body.startsWith(head)) return comment;
      if (!body.startsWith(marker + FOLDER_MARKER)) unclaimed ??= comment;
    }
  }
  return unclaimed;
}

/** The names that the token writes under. REST tells a person's. An app's is refused there, and GraphQL tells it. */
async function loginsOf(api: GitHubApi): Promise<string[]> {
  const person = await unlessRefused(api.call<User>('GET', '/user'));
  if (person?.login) return [person.login];
  const app = (await unlessRefused(api.query<{ viewer?: User }>('{ viewer { login } }')))?.viewer?.login;
  return app ? [`${app.replace(/\[bot\]$/, '')}[bot]`] : [];
}

function unlessRefused<T>(answer: Promise<T>): Promise<T | undefined> {
  return answer.catch((error: unknown) => {
    if (!(error instanceof ApiError) || error.retryAfter !== undefined) throw error;
    return undefined;
  });
}

function explain({ status, retryAfter, message }: ApiError): string {
  if (retryAfter !== undefined) {
    const cause = status === 403 || status === 429 ? "GitHub's rate limit was reached" : "GitHub's API kept failing";
    return `${cause} (${message}). Run the job again later.`;
  }
  if (status === 401) return `GitHub rejected the token (${message}). Check the input "token".`;
  if (status !== 403 && status !== 404) return `GitHub refused it (${message}).`;
  return (
    `the token may not write to the pull request (${message}). A pull request from a fork or from Dependabot gets a ` +
    'read-only token. For any other, give the job "permissions: pull-requests: write".'
  );
}
