import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Budget } from '../../src/archive/limits';
import { decodeText } from '../../src/archive/text';
import { unwrap } from '../../src/archive/unwrap';
import { parseAnyXml } from '../../src/archive/xml/full-parser';
import { parsePlainXml } from '../../src/archive/xml/plain';
import { readZip } from '../../src/archive/zip';
import { CORPUS, corpusFiles } from '../support/corpus';
import { treeOf } from '../support/xml';

test.skipIf(!CORPUS)('nearly all real XML is plain, and both parsers read it alike', () => {
  const texts = new Set();
  for (const file of corpusFiles()) {
    for (const [name, bytes] of unwrap(readZip(readFileSync(file), new Budget()), new Budget()).entries) {
      if (/\.(?:xml|xsl|xsd|wsdl|wadl|jca|dvm)$/.test(name)) texts.add(decodeText(bytes).text);
    }
  }
  let plainCount = 0;
  for (const text of texts) {
    const plain = parsePlainXml(text);
    if (!plain) continue;
    plainCount++;
    expect(JSON.stringify(treeOf(plain)) === JSON.stringify(treeOf(parseAnyXml(text))), text.slice(0, 300)).toBe(true);
  }
  expect(plainCount / texts.size).toBeGreaterThan(0.98);
});
