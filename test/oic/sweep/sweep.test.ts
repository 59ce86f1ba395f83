import { readFileSync, statSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { diffExports } from '../../../src/diff/diff';
import { readExport } from '../../../src/oic/read';
import { CORPUS, corpusFiles } from '../../support/corpus';
import { NOT_NAMED } from './not-named';
import { MARK, sitesIn } from './sites';

const unzipped = (bytes) =>
  new Map(
    Object.entries(unzipSync(bytes))
      .filter(([name]) => !name.endsWith('/') && !/__MACOSX|\.DS_Store/.test(name))
      .map(([name, content]) => [name, Buffer.from(content)]),
  );

/** Every text file, also inside a jar, with a way to make the export in which it reads otherwise. */
function* filesOf(entries, prefix = '') {
  for (const [name, bytes] of entries) {
    const replaced = (content) => new Map(entries).set(name, content);
    if (/\.(?:jar|zip)$/.test(name)) {
      for (const inner of filesOf(unzipped(bytes), `${name}!/`))
        yield { ...inner, edited: (text) => replaced(Buffer.from(zipSync(Object.fromEntries(inner.edited(text))))) };
    } else if (!bytes.includes(0)) {
      yield { name: prefix + name, bytes, edited: (text) => replaced(Buffer.from(text, 'latin1')) };
    }
  }
}

/** The smallest first, so that most edits are cheap to read. A package's integrations come one by one. */
function* exportsOfCorpus() {
  for (const file of corpusFiles().sort((a, b) => statSync(a).size - statSync(b).size)) {
    const entries = unzipped(readFileSync(file));
    const inner = [...entries].filter(([name]) => name.endsWith('.iar')).map(([, bytes]) => unzipped(bytes));
    if (inner.length > 0) yield* inner;
    else if ([...entries.keys()].some((name) => name.endsWith('/project.xml'))) yield entries;
  }
}

function sweep() {
  const outcomes = new Map();
  const seen = new Set();
  for (const entries of exportsOfCorpus()) {
    const before = readExport(entries);
    for (const { name, bytes, edited } of filesOf(entries)) {
      const text = bytes.toString('latin1');
      if (before.coverage.get(name) === 'noise' || seen.has(text)) continue;
      seen.add(text);
      for (const [kind, end] of sitesIn(name, text)) {
        if (outcomes.has(kind)) continue;
        const { integrations, shared } = diffExports(
          before,
          readExport(edited(text.slice(0, end) + MARK + text.slice(end))),
        );
        const changes = [...integrations.flatMap(({ changes }) => changes), ...shared];
        const isNamed = JSON.stringify(changes).toLowerCase().includes(MARK.toLowerCase());
        outcomes.set(kind, isNamed ? 'named' : changes.length > 0 ? 'changed' : 'left out');
      }
    }
  }
  return outcomes;
}

test.skipIf(!CORPUS)('an edit of each kind of value is named in the diff, or the kind is known not to be', () => {
  const outcomes = [...sweep()];
  const reasonFor = ([kind, outcome]) =>
    outcome === 'named'
      ? 'named'
      : NOT_NAMED.find((entry) => entry.outcomes.includes(outcome) && entry.kinds.test(kind))?.group;
  const counts = {};
  for (const reason of outcomes.map(reasonFor)) counts[reason] = (counts[reason] ?? 0) + 1;
  console.log(`${outcomes.length} kinds:`, counts);
  expect(
    outcomes
      .filter((outcome) => !reasonFor(outcome))
      .map((outcome) => outcome.join(': '))
      .sort(),
  ).toEqual([]);
  expect(counts.named).toBeGreaterThan(outcomes.length / 2);
});
