import { expect, test } from 'vitest';
import * as b from '../../../fixtures/builder/index.mjs';
import { validateFlow } from '../../../src/flow/validate';
import { exportWith, firstStep, modelOf, textOf } from '../../support/reading';
import { reported } from '../../support/reported';

const COLUMNS = { id: {}, name: {}, city: {}, total: {} };
function reading(options, columns = COLUMNS, name = 'Read') {
  const files = b.fileSchema(name, columns, options);
  return exportWith([
    b.stageFile(name, { operation: 'Read', files, settings: { ICSUploadSchema: files['rows.xsd'] } }),
  ]);
}
const stepOf = (entries) => firstStep(modelOf(entries), 'stage-file');

test('a delimited file says how it is laid out', () => {
  const entries = reading({ delimiter: '|', hasHeader: 'true', headerLines: '2' });
  expect(stepOf(entries)['file-format']).toEqual({
    delimiter: '|',
    'line-end': '${eol}',
    quote: '"',
    encoding: 'UTF8',
    header: 'true',
    'header-lines': '2',
  });
  expect(textOf(entries)).toContain("delimiter: '|'\n");
  expect(validateFlow(modelOf(entries).flow)).toEqual([]);
});

test('an FTP invoke says it too, with the width of each fixed column', () => {
  const files = b.fileSchema('Get', { id: { length: 8, paddedBy: '0' }, name: { length: 20 }, rest: { length: 2 } });
  expect(firstStep(modelOf(exportWith([b.invoke('Get', { adapter: 'ftp', files })])), 'invoke')['file-format']).toEqual(
    {
      encoding: 'UTF8',
      columns: { 'Row/id': { padding: '0', width: '8' }, 'Row/name': { width: '20' }, 'Row/rest': { width: '2' } },
    },
  );
});

test.each([
  [{ delimiter: ';' }, COLUMNS, 'changed delimiter: , -> ;'],
  [{ quote: "'" }, COLUMNS, `changed quote: " -> '`],
  [{ encoding: 'ISO-8859-1' }, COLUMNS, 'changed encoding: UTF8 -> ISO-8859-1'],
  [{ hasHeader: 'true' }, COLUMNS, 'added header: true'],
  [{}, { ...COLUMNS, total: { terminatedBy: '${lf}' } }, 'changed line-end: ${eol} -> ${lf}'],
  [{}, { ...COLUMNS, name: { terminatedBy: '|' } }, 'changed delimiter of Row/name: , -> |'],
])("an edit in the wizard, which also rewrites the wizard's copies, is one line: %j", (options, columns, line) => {
  const after = reading(options, columns);
  expect(reported(reading(), after).lines).toEqual([line]);
  expect(stepOf(after).schema).toBe(stepOf(reading()).schema);
});

test("a rename changes neither of the wizard's copies, and hides no delimiter", () => {
  const { settings, files } = stepOf(reading());
  expect(stepOf(reading({}, COLUMNS, 'Load'))).toMatchObject({ settings, files });
  expect(reported(reading(), reading({ delimiter: '|' }, COLUMNS, 'Load')).lines).toEqual([
    'changed delimiter: , -> |',
  ]);
});

test('a copy that changes alone is opened', () => {
  const edited = b.edit(reading(), 'Read_REQUEST.jca', (text) => text.replace('UTF8', 'ASCII'));
  expect(reported(reading(), edited)).toMatchObject({ behaviour: true, lines: [expect.stringContaining('ASCII')] });
  const remembered = b.edit(reading(), 'nxsdmetadata', (text) => text.replace('","', '";"'));
  expect(reported(reading(), remembered)).toMatchObject({
    behaviour: false,
    lines: [expect.stringContaining(', -> ;')],
  });
});
