import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { PROJECT } from '../support/sandbox';
import { TOKEN } from './stand-in-api';

/** Makes the pull request's merge commit as GitHub does, from the sandbox's branches `main` and `topic`. */
export function pullRequest(box, baseSha = box.git('rev-parse', 'main').trim()) {
  box.git('checkout', '--quiet', '--detach', 'main');
  box.git('merge', '--quiet', '--no-ff', '--no-edit', 'topic');
  box.git('update-ref', 'refs/pull/7/merge', 'HEAD');
  box.git('checkout', '--quiet', 'topic');
  const head = { sha: box.git('rev-parse', 'topic').trim() };
  return { pull_request: { number: 7, base: { sha: baseSha, ref: 'main' }, head } };
}

/** As actions/checkout: depth 0 fetches every branch, and Git LFS content is left out. */
export function checkOut(box, ref = 'refs/pull/7/merge', depth = 2) {
  const workspace = join(box.home, 'work space');
  rmSync(workspace, { recursive: true, force: true });
  const git = (...words) => box.git('-C', workspace, ...words);
  box.git('init', '--quiet', workspace);
  git('remote', 'add', 'origin', pathToFileURL(box.root).href);
  if (depth === 0) git('fetch', '--quiet', 'origin');
  git('fetch', '--quiet', ...(depth ? [`--depth=${depth}`] : []), 'origin', ref);
  git('checkout', '--quiet', '--detach', 'FETCH_HEAD');
  return workspace;
}

/** The commands that the runner would obey in a log. */
function commandsIn(log) {
  const decode = (text) => text.replace(/%(?:25|0A|0D|3A|2C)/g, decodeURIComponent);
  const commands = [];
  let stoppedUntil;
  for (const line of log.split(/\r\n|\r|\n/)) {
    const [, name, properties = '', message = ''] =
      /^\s*::([^\s:]+)(?: (.*?))?::(.*)/.exec(line) ?? /##\[([^\s\]]+)/.exec(line) ?? [];
    if (stoppedUntil !== undefined) stoppedUntil = name === stoppedUntil ? undefined : stoppedUntil;
    else if (name === 'stop-commands') stoppedUntil = message;
    else if (name) {
      const pairs = properties.split(',').map((pair) => pair.split('=').map(decode));
      commands.push({ name, ...Object.fromEntries(pairs), message: decode(message) });
    }
  }
  return commands;
}

/** On Windows a bare `bash` may be that of WSL. The runner uses git's. */
export const bashOf = (box) =>
  process.platform === 'win32' ? resolve(box.git('--exec-path').trim(), '../../../bin/bash.exe') : 'bash';

/** Runs the steps of action.yml. Without `api` the runner names no API, so that nothing can be contacted. */
export async function runAction(
  box,
  workspace,
  { name = 'pull_request', event, inputs = {}, api, env, actionPath = PROJECT },
) {
  const action = parse(readFileSync(join(actionPath, 'action.yml'), 'utf8'));
  const context = { 'github.token': TOKEN, 'github.action_path': actionPath };
  const expand = (text) =>
    String(text).replace(/\$\{\{ (.+?) \}\}/g, (_, key) => {
      if (!(key in context) && !key.startsWith('steps.')) throw new Error(`action.yml uses the unknown ${key}`);
      return context[key] ?? '';
    });
  const expandAll = (values, pick = (value) => value) =>
    Object.fromEntries(Object.entries(values ?? {}).map(([key, value]) => [key, expand(pick(value))]));
  const given = { ...expandAll(action.inputs, (input) => input.default), ...(!api && { comment: 'false' }), ...inputs };
  for (const [key, value] of Object.entries(given)) context[`inputs.${key}`] = value;

  const temporary = mkdtempSync(join(box.home, 'runner-'));
  const file = (base, text = '') => (writeFileSync(join(temporary, base), text), join(temporary, base));
  const result = { status: 0, log: '', summary: '' };
  for (const step of action.runs.steps) {
    if (step.shell !== 'bash' || step.run.includes('${{')) throw new Error('Inputs must reach a script through env');
    const files = { GITHUB_STEP_SUMMARY: file('summary'), GITHUB_OUTPUT: file('output') };
    const child = spawn(bashOf(box), ['--noprofile', '--norc', '-eo', 'pipefail', file('step.sh', step.run)], {
      cwd: resolve(workspace, expand(step['working-directory'] ?? '.')),
      env: {
        ...box.env,
        ...files,
        CI: 'true',
        // The stand-in is reached directly, whatever proxy this machine has.
        no_proxy: ['127.0.0.1', box.env.no_proxy ?? box.env.NO_PROXY].filter(Boolean).join(),
        GITHUB_ACTIONS: 'true',
        GITHUB_ACTION_PATH: actionPath,
        GITHUB_WORKSPACE: workspace,
        GITHUB_EVENT_NAME: name,
        GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event)),
        GITHUB_REPOSITORY: 'acme/oic',
        GITHUB_RUN_ID: '42',
        GITHUB_SERVER_URL: 'https://git.example.com',
        ...(api && { GITHUB_API_URL: api.url }),
        ...env,
        ...expandAll(step.env),
      },
    });
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (result.log += text));
    [result.status] = await once(child, 'close');
    result.summary += readFileSync(files.GITHUB_STEP_SUMMARY, 'utf8');
    for (const [, key, value] of readFileSync(files.GITHUB_OUTPUT, 'utf8').matchAll(/^(.+)=(.*)$/gm)) {
      context[`steps.${step.id}.outputs.${key}`] = value;
    }
    if (result.status !== 0) break;
  }
  const commands = commandsIn(result.log);
  const errors = commands.filter((command) => command.name === 'error');
  return { ...result, commands, errors, outputs: expandAll(action.outputs, (output) => output.value) };
}
