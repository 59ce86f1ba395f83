import { digest } from '../base/digest';
import { ApiError, type GitHubApi } from './api';

/** GitHub refuses a longer body. It counts characters, so a limit kept in bytes is safe. */
const COMMENT_LIMIT = 65_536;
const WORKFLOW_LOGIN = 'github-actions[bot]';

interface User {
  login?: string;
  type?: string;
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
  /** Gets the room that is left for the text. */
  text(limit: number): string;
  /** False where there is nothing to report: an earlier comment is still corrected, but no new one is made. */
  create: boolean;
}

/** Keeps one comment up to date. Returns why it could not, if so: a missing comment never fails the job. */
export async function keepComment(api: GitHubApi, request: CommentRequest): Promise<string | undefined> {
  const marker = `<!-- iarlint ${digest(request.key)} -->\n`;
  const body = marker + request.text(COMMENT_LIMIT - marker.length);
  const issues = `/repos/${request.repository}/issues`;
  const list = `${issues}/${request.pullRequest}/comments`;
  try {
    await api.retrying(async () => {
      const own = await findOwn(api, list, marker, request.isWorkflowToken);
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

async function findOwn(
  api: GitHubApi,
  list: string,
  marker: string,
  isWorkflowToken: boolean,
): Promise<Comment | undefined> {
  let isOurs = isWorkflowToken ? (user: User): boolean => user.login === WORKFLOW_LOGIN : undefined;
  for await (const page of api.pages<Comment>(list)) {
    // Anyone can paste the marker, so the author must match too.
    for (const comment of page.filter(({ body }) => body?.startsWith(marker.trimEnd()))) {
      isOurs ??= await recogniseSelf(api);
      if (isOurs(comment.user ?? {})) return comment;
    }
  }
  return undefined;
}

/** A person's token can ask who it is. An app's is refused, and writes as a bot. */
async function recogniseSelf(api: GitHubApi): Promise<(user: User) => boolean> {
  try {
    const self = await api.call<User>('GET', '/user');
    return (user) => user.login === self.login;
  } catch (error) {
    if (!(error instanceof ApiError) || error.retryAfter !== undefined) throw error;
    return (user) => user.type === 'Bot';
  }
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
