import { relative } from 'node:path';
import { InputError, problemOf, UserError } from '../base/errors';
import { printableLine } from '../base/text';
import { writeFileAtomically } from '../disk/write-file';
import { kindOnDisk } from '../disk/inspect';
import { openTrustedRepository, RefusedRepositoryError, type Repository } from '../git/repository';
import { countBySeverity, SEVERITIES, errorsFirst } from '../lint/finding';
import { canonicalPath } from '../platform/files';
import { changesAsHtml } from '../report/changes/html';
import { markdownText } from '../report/escape';
import { formatFindings } from '../report/findings/formats';
import { annotationOf, unreadableAnnotationOf, workflowCommand } from '../report/findings/github';
import { GitHubApi } from './api';
import { keepComment } from './comment';
import { readEvent } from './event';
import { readInputs, type Inputs } from './inputs';
import { review, type Review } from './review';
import { Runner, SUMMARY_LIMIT } from './runner';
import { reviewAsMarkdown } from './summary';

/** Kept free in the summary for what is said after it: why there is no comment, or an error. */
const CLOSING_ROOM = 16 * 1024;

/** Returns the step's exit code, as the command's: 1 for findings, 2 for bad input. */
export async function runAction(env: NodeJS.ProcessEnv): Promise<number> {
  const runner = new Runner(env);
  try {
    return await act(env, runner);
  } catch (error) {
    const message = problemOf(error);
    process.stdout.write(workflowCommand('error', { title: 'iarlint' }, message));
    runner.summarise(`\n**iarlint could not finish.** ${markdownText(message.slice(0, 1000))}\n`);
    return 2;
  }
}

async function act(env: NodeJS.ProcessEnv, runner: Runner): Promise<number> {
  if (process.versions.node.localeCompare('20.19', 'en', { numeric: true }) < 0) {
    throw new UserError(`Node ${process.versions.node} is older than 20.19. Run actions/setup-node before this step.`);
  }
  const inputs = readInputs(env);
  const event = readEvent(env);
  const repository = checkout(env);
  const result = await runner.withoutCommands(async () => {
    const found = await review(repository, event, inputs);
    const { outcome, staleSidecars, notes } = found;
    const remarks = [...outcome.unreadable, ...staleSidecars].map(({ file, reason }) => `${file} ${reason}`);
    process.stdout.write([formatFindings(outcome, 'text'), ...[...remarks, ...notes].map(printableLine)].join('\n'));
    return found;
  });

  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = env;
  const site = GITHUB_SERVER_URL && GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
  const layout = { site, unannotated: annotate(runner, result) };
  runner.summarise(reviewAsMarkdown(result, { ...layout, limit: SUMMARY_LIMIT - CLOSING_ROOM }));
  runner.setOutputs(outputsOf(result));
  if (inputs.sarif || inputs.html) await runner.withoutCommands(() => writeReports(result, inputs));

  if (event.pull_request && inputs.comment) {
    const footer =
      site && GITHUB_RUN_ID && `[The job's summary](${site}/actions/runs/${GITHUB_RUN_ID}) has room for more.`;
    const text = (limit: number): string => reviewAsMarkdown(result, { ...layout, limit, footer });
    const refusal = await comment(env, inputs, event.pull_request.number, text, hasNews(result));
    if (refusal !== undefined) {
      const message = `The pull request has no comment from this run: ${refusal}`;
      if (!runner.annotate(workflowCommand('notice', { title: 'iarlint' }, message))) await runner.log(message);
      runner.summarise(`\n${markdownText(message)}\n`);
    }
  }
  return exitCodeOf(result, inputs);
}

/** In a `container:` job another user owns the workspace, and checkout's exemption for it is gone. */
function checkout({ GITHUB_WORKSPACE }: NodeJS.ProcessEnv): Repository {
  try {
    return openTrustedRepository(process.cwd(), GITHUB_WORKSPACE);
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof RefusedRepositoryError) throw error;
    const advice = 'Run actions/checkout before this step. If it has a "path", give the same as "working-directory".';
    throw new UserError(`${error.message} In a workflow: ${advice}`);
  }
}

/** Returns how many findings did not fit. */
function annotate(runner: Runner, { outcome, staleSidecars, notes, range, comparison }: Review): number {
  const add = (findings: Review['outcome']['findings']): number =>
    findings.filter((finding) => !runner.annotate(annotationOf(finding))).length;
  const ordered = errorsFirst(outcome.findings);
  for (const file of outcome.unreadable) runner.annotate(unreadableAnnotationOf(file));
  const errorsLeft = add(ordered.filter(({ severity }) => severity === 'error'));
  for (const { file, reason } of staleSidecars) {
    runner.annotate(workflowCommand('error', { file, line: 1, title: 'stale-sidecar' }, `${file} ${reason}`));
  }
  for (const { file, reason } of range.base === undefined ? [] : comparison().unreadableBefore) {
    runner.annotate(workflowCommand('notice', { file, line: 1, title: 'not-compared' }, `${file} ${reason}`));
  }
  const othersLeft = add(ordered.filter(({ severity }) => severity !== 'error'));
  for (const note of notes) runner.annotate(workflowCommand('warning', { title: 'iarlint' }, note));
  return errorsLeft + othersLeft;
}

function outputsOf({ outcome, changedCount, staleSidecars }: Review): Record<string, number> {
  const { error, warn, info } = countBySeverity(outcome.findings);
  return {
    errors: error,
    warnings: warn,
    infos: info,
    'changed-exports': changedCount,
    'unreadable-exports': outcome.unreadable.length,
    'stale-sidecars': staleSidecars.length,
  };
}

function hasNews(result: Review): boolean {
  return Object.values(outputsOf(result)).some((count) => count > 0);
}

async function writeReports(result: Review, { sarif, html }: Inputs): Promise<void> {
  const write = (file: string, text: string): void => {
    // A pull request could have committed a link of that name.
    if (kindOnDisk(file) === 'link') throw new InputError('is a symbolic link. Choose another name.', file);
    writeFileAtomically(file, text);
  };
  // Code scanning takes a finding that is absent from an upload as fixed, so it gets the old ones too.
  if (sarif) write(sarif, formatFindings(await result.wholeOutcome(), 'sarif'));
  if (html) write(html, changesAsHtml(result.comparison()));
}

async function comment(
  env: NodeJS.ProcessEnv,
  { token, paths, config }: Inputs,
  pullRequest: number,
  text: (limit: number) => string,
  create: boolean,
): Promise<string | undefined> {
  const { GITHUB_API_URL, GITHUB_REPOSITORY, GITHUB_WORKSPACE = '.', IARLINT_WORKFLOW_TOKEN } = env;
  if (!token) return 'the input "token" is empty.';
  if (!GITHUB_API_URL || !GITHUB_REPOSITORY) return 'the runner set no GITHUB_API_URL or GITHUB_REPOSITORY.';
  return keepComment(new GitHubApi(GITHUB_API_URL, token, { env }), {
    repository: GITHUB_REPOSITORY,
    pullRequest,
    isWorkflowToken: token === IARLINT_WORKFLOW_TOKEN,
    key: JSON.stringify([paths, config]),
    folder: relative(canonicalPath(GITHUB_WORKSPACE), canonicalPath('.')).replaceAll('\\', '/'),
    text,
    create,
  });
}

function exitCodeOf({ outcome, staleSidecars }: Review, { failOn }: Inputs): number {
  if (failOn === 'never') return 0;
  if (outcome.unreadable.length > 0) return 2;
  const failing = SEVERITIES.slice(0, SEVERITIES.indexOf(failOn) + 1);
  return staleSidecars.length > 0 || outcome.findings.some(({ severity }) => failing.includes(severity)) ? 1 : 0;
}
