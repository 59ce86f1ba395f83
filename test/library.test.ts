import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { npmEnvironment, projectCopy, shell } from './support/project-copy';
import { PROJECT, sandbox } from './support/sandbox';
import { clean, faulty } from './support/small-exports';

const TYPED_RULE = `
import { defineRule, isExpression, type ConfigFile } from 'iarlint';

export const rule = defineRule<{ word: string }>({
  id: 'no-word',
  level: 'warn',
  description: 'A literal holds a word.',
  options: { schema: { word: { type: 'string' } }, defaults: { word: 'FG01' } },
  value(site, { options, report }) {
    if (!isExpression(site.value) && site.value.includes(options.word)) report({ at: site, message: 'Found.' });
  },
});
export const config: ConfigFile = { plugins: [rule] };
// @ts-expect-error The types are real ones.
export const wrong: ConfigFile = { rules: { 'no-word': 'loud' } };
`;

const PROGRAM = `
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { allSteps, diffExports, InputError, lintExport, lintPaths, readExport, readExportAt, renderFlow, validateFlow } from 'iarlint';
import { rule } from './rule.mjs';

const [old, current] = [readExport(new Uint8Array(readFileSync('old.iar'))), readExportAt('new.iar')];
const { text, lineOf } = renderFlow(old.flow);
let refusal;
try {
  readExportAt('package.json');
} catch (error) {
  refusal = error instanceof InputError && error.file;
}
const require = createRequire(import.meta.url);
console.log(JSON.stringify({
  firstStep: text.split('\\n')[lineOf(allSteps(old.flow)[0].path) - 1],
  shapeErrors: validateFlow(old.flow),
  verdict: diffExports(old, current).integrations[0].verdict,
  ownRule: (await lintExport(old, { rules: [rule] })).map((finding) => finding.rule),
  builtIn: (await lintPaths(['new.iar'])).findings.map((finding) => finding.rule),
  refusal,
  isOneLibrary: require('iarlint').readExport === readExport,
  schema: require('iarlint/schemas/flow.schema.json').type,
}));
`;

test('a separate project uses the packed library, with its types', () => {
  const box = sandbox({ repository: false });
  const env = { ...npmEnvironment(), COPY: projectCopy(box).folder };
  expect(shell(box, 'npm pack --silent "$COPY"', env).status).toBe(0);
  const [packed] = readdirSync(box.root);
  box.write('package.json', '{ "private": true }');
  expect(shell(box, `npm install ./${packed}`, env).status).toBe(0);
  expect(readdirSync(box.path('node_modules/iarlint')).sort()).toEqual(
    '.iarlintrc.example.json LICENSE README.md SECURITY.md dist docs package.json schemas'.split(' '),
  );

  box.write('rule.mts', TYPED_RULE);
  const compiler = join(PROJECT, 'node_modules/typescript/bin/tsc');
  const compiling = box.run(process.execPath, [compiler, '--strict', '--module', 'nodenext', 'rule.mts']);
  expect(compiling).toMatchObject({ status: 0, stdout: '' });

  box.write('old.iar', clean());
  box.write('new.iar', faulty());
  box.write('main.mjs', PROGRAM);
  const { stdout, stderr } = box.run(process.execPath, ['main.mjs']);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    firstStep: expect.stringContaining('- trigger:'),
    shapeErrors: [],
    verdict: 'changed',
    ownRule: ['no-word'],
    builtIn: expect.arrayContaining(['hardcoded-endpoint']),
    refusal: 'package.json',
    isOneLibrary: true,
    schema: 'object',
  });
});
