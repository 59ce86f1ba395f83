import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { writeFolder, zip } from '../../fixtures/builder/index.mjs';
import { withSteps } from './generated.mjs';
import { BASELINE, iarlint, inMegabytes, inMilliseconds, medianTimes, peakMemory, times } from './measure.mjs';

const MANY = 1000;
const MANY_MEGABYTES = 400;

/** Loads the usual libraries and parses every XML and JSON file, and does nothing with them. */
const PARSE_ONLY = String.raw`
const load = require('node:module').createRequire(process.argv[1]);
const [{ unzipSync }, { parseXml }] = ['fflate', '@rgrove/parse-xml', 'yaml', 'cac'].map(load);
for (const [name, bytes] of Object.entries(unzipSync(require('node:fs').readFileSync(process.argv[2])))) {
  const parse = /\.(xml|xsd|wsdl|jca|xsl|dvm)$/.test(name) ? parseXml : name.endsWith('.json') ? JSON.parse : undefined;
  if (bytes.length > 0) parse?.(Buffer.from(bytes).toString());
}`;

const converting = (file) => ({
  command: { ...iarlint('textconv', '--', file), expected: 'integrations:' },
  beside: {
    title: 'parsing alone',
    program: process.execPath,
    words: ['-e', PARSE_ONLY, import.meta.url, file],
    exits: [0],
  },
});

/** What people do without iarlint. The version is taken out of folder names, or every file would differ. */
function byHand(before, after) {
  if (['sh', 'unzip', 'diff'].some((program) => spawnSync(program, ['--version']).error)) return undefined;
  const script = `rm -rf old new && unzip -q "$0" -d old && unzip -q "$1" -d new || exit 2
    for path in old/*/*/*_??.??.???? new/*/*/*_??.??.????; do
      [ ! -d "$path" ] || [ -e "\${path%_*}" ] || mv "$path" "\${path%_*}"
    done
    diff -rN old new`;
  return { title: 'unzip and `diff -r`', program: 'sh', words: ['-c', script, before, after], exits: [0, 1] };
}

const comparing = (before, after) => ({ command: iarlint('diff', before, after), beside: byHand(before, after) });

function generatedCases(folder) {
  const write = (name, entries) => {
    writeFolder(folder, [[name, zip(entries)]]);
    return name;
  };
  const lintOf = (count) => {
    for (let index = 0; index < count; index++)
      write(`${count}/${index}.iar`, withSteps(30, false, `GENERATED_${index}`));
    return iarlint('lint', String(count));
  };
  return {
    'textconv, 10 generated steps': () => converting(write('small.iar', withSteps(10))),
    'textconv, 260 generated steps': () => converting(write('large.iar', withSteps(260))),
    'diff, 260 generated steps': () =>
      comparing(write('old.iar', withSteps(260)), write('new.iar', withSteps(260, true))),
    'lint, 66 generated exports': () => ({ command: lintOf(66) }),
    'lint, 1,000 generated exports': () => ({ command: lintOf(MANY), megabytes: MANY_MEGABYTES }),
  };
}

function corpusCases(folder, corpus) {
  if (!existsSync(corpus)) throw new Error(`IARLINT_CORPUS names ${corpus}, which does not exist.`);
  const names = readdirSync(corpus, { recursive: true }).filter((name) => /\.[ipc]ar$/.test(name));
  const files = names.sort().map((name) => join(corpus, name));
  const named = (part) => {
    const file = files.find((path) => basename(path).includes(part));
    if (!file) throw new Error(`The corpus has no export named like ${part}. Use --only to leave that case out.`);
    return file;
  };
  const copies = () => {
    for (let index = 0; index < MANY; index++) {
      const file = files[index % files.length];
      writeFolder(folder, [[`copies/${index}-${basename(file)}`, readFileSync(file)]]);
    }
    return 'copies';
  };
  return {
    'textconv, OIO_SAMPLE_BUSINESS_FLOW': () => ({ ...converting(named('OIO_SAMPLE_BUSINESS_FLOW')), ratio: 3 }),
    'textconv, sales-order-v34': () => ({ ...converting(named('sales-order-v34')), ratio: 7 }),
    'diff, sales-order-v33 to v34': () => ({
      ...comparing(named('sales-order-v33'), named('sales-order-v34')),
      ratio: 8,
    }),
    [`lint, the ${files.length} corpus exports`]: () => ({ command: iarlint('lint', ...files), ratio: 70 }),
    'lint, 1,000 copies of corpus exports': () => ({ command: iarlint('lint', copies()), megabytes: MANY_MEGABYTES }),
  };
}

/**
 * Everyday work. A case may be bound by a `ratio` to the baseline, or by `megabytes`; the latter is timed once.
 * What runs `beside` it is for scale, since ratios differ between machines.
 */
export const speed = {
  runs: 11,
  columns: ['Work', 'Time', '`node -e 0`', 'Ratio', 'Peak memory', 'For scale', 'At most'],
  *rows({ folder, runs, wanted }) {
    const corpus = process.env.IARLINT_CORPUS;
    const cases = { ...generatedCases(folder), ...(corpus && corpusCases(folder, resolve(corpus))) };
    for (const title of Object.keys(cases).filter(wanted)) {
      const { command, beside, ratio, megabytes } = cases[title]();
      const memory = peakMemory(command, folder);
      const [baseline, time, other] = medianTimes(
        [BASELINE, command, beside].filter(Boolean),
        megabytes ? 1 : runs,
        folder,
      );
      const figures = [inMilliseconds(time), inMilliseconds(baseline), times(time / baseline), inMegabytes(memory)];
      const bound = ratio ? `${ratio}×` : megabytes ? inMegabytes(megabytes) : '';
      yield {
        cells: [title, ...figures, other ? `${beside.title}: ${times(other / baseline)}` : '', bound],
        passes: ratio ? time / baseline <= ratio : megabytes && memory <= megabytes,
      };
    }
  },
};
