import { expect, test } from 'vitest';
import { GitHubApi } from '../../src/action/api';
import { keepComment } from '../../src/action/comment';
import { standInApi, TOKEN, WORKFLOW_USER } from './stand-in-api';

async function keep(api, text, { token = TOKEN, ...options } = {}) {
  const waits = [];
  const client = new GitHubApi(api.url, token, async (seconds) => waits.push(Math.round(seconds)));
  const request = { repository: 'acme/oic', pullRequest: 7, isWorkflowToken: true, key: '', create: true, ...options };
  return { refusal: await keepComment(client, { ...request, text: () => text }), waits };
}
const lastLines = (api) => api.comments.map(({ body }) => body.split('\n').at(-1));

test.each([
  ['the workflow', WORKFLOW_USER, { login: 'other[bot]', type: 'Bot' }],
  ['a person', { login: 'release-account', type: 'User' }, { login: 'reviewer', type: 'User' }],
  ['an app', { login: 'team-app[bot]', type: 'Bot' }, { login: 'reviewer', type: 'User' }],
])('with the token of %s, edits only its own comment', async (_, user, stranger) => {
  const api = await standInApi({ user });
  const options = { isWorkflowToken: user === WORKFLOW_USER };
  await keep(api, 'pasted', options);
  api.comments[0].user = stranger;
  await keep(api, 'other step', { ...options, key: 'other paths' });
  await keep(api, 'first', options);
  await keep(api, 'second', { ...options, create: false });
  expect(lastLines(api)).toEqual(['pasted', 'other step', 'second']);
});

test('writes nothing where the comment is already right', async () => {
  const api = await standInApi();
  await keep(api, 'same');
  await keep(api, 'same');
  expect(api.requests).toEqual(['GET', 'POST', 'GET']);
});

test.each([
  ['a server error', { status: 503 }, 1],
  ['a dropped connection', { drop: true }, 1],
  ['a write that failed only in appearance', { method: 'POST', status: 502, afterDoing: true }, 1],
  ['a limit with retry-after', { status: 429, headers: { 'retry-after': '7' } }, 7],
  ['a secondary limit', { status: 403, message: 'You have exceeded a secondary rate limit.' }, 60],
])('waits and tries again after %s', async (_, fault, seconds) => {
  const api = await standInApi();
  api.faults.push(fault);
  expect(await keep(api, 'text')).toEqual({ refusal: undefined, waits: [seconds] });
  expect(lastLines(api)).toEqual(['text']);
});

test('gives up after four tries, and does not wait out a used-up quota', async () => {
  const api = await standInApi();
  api.faults.push(...Array(4).fill({ status: 500, message: `Echo of ${TOKEN}` }));
  expect(await keep(api, 'text')).toEqual({ refusal: expect.stringContaining('500, Echo of ***'), waits: [1, 2, 4] });
  const reset = String(Math.round(Date.now() / 1000) + 3000);
  api.faults.push({ status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset } });
  expect(await keep(api, 'text')).toEqual({ refusal: expect.stringContaining('rate limit'), waits: [] });
});

test('names a bad token without printing it', async () => {
  const api = await standInApi();
  expect((await keep(api, 'text', { token: 'wrong' })).refusal).toMatch(/rejected the token.*Bad credentials/);
  expect((await keep(api, 'text', { token: 'two\nlines' })).refusal).not.toContain('lines');
});

test('follows no page to another host', async () => {
  const [api, elsewhere] = [await standInApi(), await standInApi()];
  api.faults.push({ status: 200, data: [], headers: { link: `<${elsewhere.url}/next>; rel="next"` } });
  expect([(await keep(api, 'text')).refusal, elsewhere.requests]).toEqual([
    expect.stringContaining('another host'),
    [],
  ]);
});
