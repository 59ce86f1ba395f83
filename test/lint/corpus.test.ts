import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { edit, entryName } from '../../fixtures/builder/index.mjs';
import { lintExports } from '../../src/lint/engine';
import { readExportAt } from '../../src/oic/read';
import { CORPUS, corpusFile, corpusFiles } from '../support/corpus';
import { RECOMMENDED, sourceOf } from '../support/lint';

describe.skipIf(!CORPUS)('on real exports', () => {
  let findings;
  const of = (rule, part = '') => findings.filter((finding) => finding.rule === rule && finding.file.includes(part));

  beforeAll(async () => {
    const files = [...corpusFiles(), join(CORPUS, '../samples/flat-layout.iar')];
    const result = await lintExports(
      files.map((file) => ({ path: file.replaceAll('\\', '/'), read: () => readExportAt(file) })),
      RECOMMENDED,
    );
    expect(result.unreadable).toEqual([]);
    findings = result.findings;
  });

  test('the only errors are those that were checked against the export', () => {
    const errors = findings.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ rule, integration }) => `${rule} ${integration}`).sort()).toEqual([
      'designer-errors XX_DEMO_OCR',
      'hardcoded-endpoint STOCK_LEVELS',
      'hardcoded-secret MIGRATE_TO_APIGW',
      'hardcoded-secret MIGRATE_TO_APIGW',
    ]);
  });

  test.each([
    ['hardcoded-endpoint', 'aiconlineshopping/ONLINE_SHOPPING_APP_01', 2],
    ['hardcoded-endpoint', 'sales-order-', 0],
    ['hardcoded-endpoint', 'OIO_', 0],
    ['hardcoded-email', 'sales-order-v35', 1],
    ['hardcoded-id', 'sales-order-v35', 1],
    ['hardcoded-id', 'MIGRATE_TO_APIGW_01.00.0003', 6],
    ['unused-resourcegroup', 'ICS_ERP_FILELOAD', 2],
    ['unused-resourcegroup', 'XX_DEMO_PO_REQ_DEFAUL', 1],
    ['unused-resourcegroup', 'sales-order-v32', 2],
    ['unsupported-flow-shape', 'COUNTRY_INFO_', 3],
    ['unsupported-flow-shape', 'CRIPUBTEST', 1],
    ['missing-resource', '', 0],
    ['malformed-resource', 'SR_REQUESTPER_ATP_01.00.0000.from-folder', 7],
    ['repacked-archive', 'MIGRATE_TO_APIGW_01.00.0003', 1],
    ['repacked-archive', 'OICFETCHPAGINATED_FLOW', 1],
    ['repacked-archive', 'TALEO_EBS_', 2],
    ['repacked-archive', '', 4],
    ['loop-reads-whole-list', 'SR_SCHEDULEDDISPATC', 2],
    ['loop-reads-whole-list', '', 2],
    ['constant-condition', '', 0],
  ])('%s in %s: %i', (rule, part, count) => expect(of(rule, part)).toHaveLength(count));

  test('fingerprints survive a real re-export that renumbers everything', () => {
    const [before, after] = ['v38', 'v39'].map((version) =>
      findings.filter(({ file }) => file.includes(`sales-order-${version}`)).map(({ fingerprint }) => fingerprint),
    );
    expect(before.length).toBeGreaterThan(5);
    expect(after).toEqual(before);
  });

  const URL = 'https://erp-test.acme.com/orders';
  const selecting = (expression) => (entries) =>
    edit(entries, entryName(withText(entries, /\.xsl$/, '<xsl:value-of'), /./), (text) =>
      text.replace(/(<xsl:value-of[^>]*select=")[^"]*/, `$1${expression}`),
    );
  const withText = (entries, name, part) =>
    new Map([...entries].filter(([key, bytes]) => name.test(key) && bytes.includes(part)));
  const inProject = (pattern, replacement) => (entries) =>
    edit(entries, 'PROJECT-INF/project.xml', (text) => text.replace(pattern, replacement));
  const PLANTED = [
    ['a URL in a map', 'hardcoded-endpoint', selecting(`'${URL}'`)],
    ['a URL in a concat', 'hardcoded-endpoint', selecting(`concat('${URL}/', .)`)],
    ['an Authorization literal', 'hardcoded-secret', selecting("'Basic c2NvdHQ6dGlnZXIxMjM='")],
    [
      'a stray resource group',
      'unused-resourcegroup',
      (entries) => {
        const map = entryName(entries, /\.xsl$/);
        entries.set(
          map.replace(/processor_\d+\/resourcegroup_\d+/, 'processor_99998/resourcegroup_99999'),
          entries.get(map),
        );
      },
    ],
    ['a deleted map', 'missing-resource', (entries) => entries.delete(entryName(entries, /\.xsl$/))],
    ['an unknown step', 'unsupported-flow-shape', inProject(/<(\w+:|)transformer /, '<$1teleport id="x1"/>$&')],
    ['no trigger', 'unsupported-flow-shape', inProject(/<(?:\w+:)?(?:receive|scheduleReceive) [^>]*\/>/, '')],
  ];
  const inStitch = (entries) =>
    edit(entries, 'stitch.json', (text) => text.replace(/("expression" ?: ?")(?:[^"\\]|\\.)*/, `$1'${URL}'`));

  test.each([
    ...['OIO_SAMPLE_BUSINESS_FLOW', 'CREATE_EBS_ORDER_01', 'SC_EXPORT_TO_FTP_RIOCAN', 'DEMO_FIRST_PROJECT_4'].flatMap(
      (name) => PLANTED.map((fault) => [name, ...fault]),
    ),
    ['OIO_SAMPLE_BUSINESS_FLOW', 'a URL in a stitch', 'hardcoded-endpoint', inStitch],
  ])('%s is clean, and %s is reported by %s', async (name, _, rule, plant) => {
    const file = corpusFile(name);
    const untouched = findings.filter((finding) => finding.file === file.replaceAll('\\', '/'));
    expect(untouched.filter(({ severity }) => severity === 'error')).toEqual([]);

    const entries = new Map(
      Object.entries(unzipSync(readFileSync(file))).map(([key, bytes]) => [key, Buffer.from(bytes)]),
    );
    plant(entries);
    const known = new Set(untouched.map(({ fingerprint }) => fingerprint));
    const added = (await lintExports([sourceOf(entries)], RECOMMENDED)).findings.filter(
      ({ fingerprint }) => !known.has(fingerprint),
    );
    expect(added.map((finding) => finding.rule)).toContain(rule);
    expect(added.filter((finding) => finding.severity === 'error' && finding.rule !== rule)).toEqual([]);
  });
});
