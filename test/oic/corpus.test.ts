import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { diffLines } from 'diff';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { validateFlow } from '../../src/flow/validate';
import { renderFlow } from '../../src/flow/yaml';
import { readExportAt } from '../../src/oic/read';
import { CORPUS, corpusFiles } from '../support/corpus';

/** Listed by another zip reader than ours. */
function entryNames(bytes, prefix = '') {
  return Object.entries(unzipSync(bytes)).flatMap(([name, content]) => {
    if (name.endsWith('/')) return [];
    return /\.(?:iar|jar|zip)$/.test(name) ? entryNames(content, `${prefix}${name}!/`) : [prefix + name];
  });
}

describe.skipIf(!CORPUS)('real exports', () => {
  test.each(corpusFiles().map((file) => [basename(file), file]))('%s', (_, file) => {
    const { flow, coverage } = readExportAt(file);
    const { text } = renderFlow(flow);
    expect(entryNames(readFileSync(file)).filter((name) => !coverage.has(name))).toEqual([]);
    expect(validateFlow(flow)).toEqual([]);
    expect(parse(text)).toEqual(flow);
    // Whatever no reader knows would end up here.
    expect(Object.keys(flow.files ?? {}).filter((name) => !name.includes('b2bschema'))).toEqual([]);
    expect(text).not.toMatch(/unreadable$|resourcegroup_\d|\bnsmpr\d+:/m);
  });

  const rows = CORPUS ? readFileSync(join(CORPUS, 'pairs.tsv'), 'utf8').trimEnd().split('\n').slice(1) : [];
  test.each(rows.map((row) => row.split('\t')))('%s to %s', (before, after, mostLines, mustShow) => {
    const [old, fresh] = [before, after].map((name) => renderFlow(readExportAt(join(CORPUS, name)).flow).text);
    const changes = diffLines(old, fresh).filter((part) => part.added || part.removed);
    for (const text of mustShow.split(' | ')) expect(changes.map((part) => part.value).join('')).toContain(text);
    expect(changes.reduce((sum, part) => sum + part.count, 0)).toBeLessThanOrEqual(
      mostLines === '' ? Infinity : Number(mostLines),
    );
  });
});
