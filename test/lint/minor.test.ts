import { expect, test } from 'vitest';
import { assign } from '../../fixtures/builder/index.mjs';
import { lintExports } from '../../src/lint/engine';
import { loadConfig } from '../../src/workspace/config/load';
import { flow, sourceOf } from '../support/lint';
import { sandbox } from '../support/sandbox';

test.each([
  ['', 'info'],
  ['extends: recommended', 'info'],
  ['extends: [strict, recommended]', 'info'],
  ['overrides: [{files: other.iar, rules: {unused-variable: warn}}]', 'info'],
  ['rules: {unused-variable: warn}', 'warn'],
  ['extends: strict', 'error'],
])('under the config "%s", a minor finding is %s', async (text, severity) => {
  const { root, write } = sandbox({ repository: false });
  write('.iarlintrc.yaml', text);
  const config = await loadConfig({ cwd: root, root });
  const { findings } = await lintExports([sourceOf(flow([assign('Init', { idle: '0' })]))], { config });
  expect(findings.find(({ rule }) => rule === 'unused-variable').severity).toBe(severity);
});
