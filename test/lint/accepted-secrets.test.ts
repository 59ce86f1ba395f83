import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { switchOn, when, zip } from '../../fixtures/builder/index.mjs';
import { runLint } from '../../src/workspace/lint-run';
import { lintTargets } from '../../src/workspace/lint-targets';
import { enter } from '../support/in-process';
import { flow, send } from '../support/lint';
import { sandbox } from '../support/sandbox';

const IGNORE_FILE = '.iarlint-ignore.yaml';
const KEY = 'Zx9Qw8Er7Ty6Ui5Op4As3Df2Gh1Jk0Lm';
const SIGNED = `https://objectstorage.eu-frankfurt-1.oraclecloud.com/p/${KEY}/n/acme/b/in/o/`;
const EXPORT = flow([
  ...send({
    password: "'Tulip1'",
    upload: `'${SIGNED}'`,
    download: `'https://acme.s3.amazonaws.com/a?X-Amz-Credential=AKIA${'A1'.repeat(8)}&X-Amz-Signature=${KEY}2'`,
  }),
  switchOn([when("$token_assignment_1 = 'Orchid22'", []), when("$password = 'Aster333'", [])]),
]);

/** As the first release wrote them for that export. Each of these fingerprints depends on a secret. */
const STORED = [
  { rule: 'hardcoded-endpoint', message: `The URL ${SIGNED} is hard-coded.`, fingerprint: 'e37c814ce1211cd1' },
  { rule: 'hardcoded-secret', fingerprint: '9222ab2f29121102' },
  { rule: 'hardcoded-secret', fingerprint: 'c6f4088b9f86f9ad' },
  { rule: 'hardcoded-secret', step: "when $password = '<secret:f89ebe92>'", fingerprint: 'cbd52c85d255bb19' },
  { rule: 'undefined-variable', fingerprint: '4629f77aae6768e0' },
  { rule: 'undefined-variable', fingerprint: 'ccb7d78e19c305ca' },
].map((entry, index) => ({ file: 'a.iar', ...entry, reason: `reason ${index}` }));
const WITHOUT_SECRETS = ['5a58e1bdf1fb0a1c', '71f9f377c2e33f21'].map((fingerprint) => ({ fingerprint }));
const TESTABLE = new RegExp([KEY, 'f89ebe92', ...STORED.map(({ fingerprint }) => fingerprint)].join('|'));

function repository(files) {
  const box = enter(sandbox());
  box.commit(files);
  const lint = ({ since, ...rest } = {}) =>
    runLint({ ...lintTargets([], box.root, { since }), allowCode: false, ...rest });
  return { ...box, lint };
}

const stored = () => ({ [IGNORE_FILE]: JSON.stringify({ version: 1, findings: [...STORED, ...WITHOUT_SECRETS] }) });

test('entries that were made from secrets still match, and an update rewrites them with their reasons', async () => {
  const box = repository({ 'a.iar': zip(EXPORT), ...stored() });
  const { findings, staleIgnores } = await box.lint();
  expect(findings).toMatchObject([
    { rule: 'hardcoded-secret', field: 'request-wrapper/upload' },
    { rule: 'hardcoded-secret', step: "switch > when $token_assignment_1 = '<secret>'" },
  ]);
  expect(staleIgnores).toEqual([]);

  expect((await box.lint({ updateIgnore: true })).findings).toEqual([]);
  expect(box.read(IGNORE_FILE)).not.toMatch(TESTABLE);
  const reasons = parse(box.read(IGNORE_FILE)).findings.flatMap(({ reason }) => reason ?? []);
  expect(new Set(reasons)).toEqual(new Set(STORED.map(({ reason }) => reason)));
  expect(await box.lint()).toMatchObject({ findings: [], staleIgnores: [] });
});

test('such an entry is told without its digests once it is stale', async () => {
  const { staleIgnores } = await repository({ 'a.iar': zip(flow([])), ...stored() }).lint();
  const ofSecrets = staleIgnores.filter(({ rule }) => rule?.startsWith('hardcoded'));
  expect(ofSecrets).toHaveLength(4);
  expect(JSON.stringify(ofSecrets)).not.toMatch(TESTABLE);
});

const settings = (rows) =>
  zip(flow([], { lookups: { Settings: Object.entries(rows).map(([name, value]) => ({ name, value })) } }));
const rowsOf = ({ findings }) => findings.map(({ message }) => /row (\w+)/.exec(message)[1]);

test('an accepted secret may change, and does not cover another one', async () => {
  const box = repository({ 'a.iar': settings({ ERP_PASSWORD: 'Tulip1' }) });
  await box.lint({ updateIgnore: true });
  box.write('a.iar', settings({ CRM_PASSWORD: 'Tulip1', ERP_PASSWORD: 'Orchid22' }));
  expect(rowsOf(await box.lint())).toEqual(['CRM_PASSWORD']);
});

test('--since reports a new value in the place of an old secret', async () => {
  const box = repository({ 'a.iar': settings({ CRM_PASSWORD: 'Aster333', ERP_PASSWORD: 'Tulip1' }) });
  box.write('a.iar', settings({ CRM_PASSWORD: 'Aster333', ERP_PASSWORD: 'Orchid22' }));
  expect(rowsOf(await box.lint({ since: 'main' }))).toEqual(['ERP_PASSWORD']);
});
