import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { CLI, PROJECT, sandbox } from '../support/sandbox';
import { clean, faulty } from '../support/small-exports';
import { bashOf, checkOut, pullRequest } from './runner';

const read = (file) => readFileSync(join(PROJECT, file), 'utf8');
const recipe = (platform) =>
  /```\w+\n([^]*?)```/.exec(read('docs/other-pipelines.md').split(`\n## ${platform}\n`)[1])[1];

test.each([
  ['GitLab', (text) => parse(text).iarlint.script, 'iarlint.json', 0],
  ['Jenkins', (text) => text.split("'''")[1].split('\n'), 'iarlint.xml', 0],
  ['Azure DevOps', (text) => parse(text).steps[1].bash.split('\n'), 'iarlint.xml', 2],
])('the commands of the recipe for %s write both reports and fail on an error', (platform, linesOf, report, depth) => {
  const box = sandbox();
  box.commit({ 'a.iar': clean() });
  box.git('checkout', '--quiet', '-b', 'topic');
  box.commit({ 'a.iar': faulty() });
  const { base } = pullRequest(box).pull_request;
  const cwd = checkOut(box, undefined, depth);
  const lines = linesOf(recipe(platform)).filter((line) => !line.includes('npm install'));
  const script = ['iarlint() { "$NODE" "$CLI" "$@"; }', ...lines].join('\n');
  const env = { NODE: process.execPath, CLI, CI_MERGE_REQUEST_DIFF_BASE_SHA: base.sha, CHANGE_TARGET: 'main' };
  expect(box.run(bashOf(box), ['-e'], { cwd, env, input: script }).status).toBe(1);
  expect(box.read(join(cwd, 'iarlint.html'))).toContain('FG01');
  expect(box.read(join(cwd, report))).toContain('hardcoded-endpoint');
});

test("the Action's page names every input and output", () => {
  const { inputs, outputs } = parse(read('action.yml'));
  const page = read('docs/github-action.md');
  expect(Object.keys({ ...inputs, ...outputs }).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
