// Measures the compiled command.
//   npm run bench                     generated exports, and real ones where IARLINT_CORPUS names their folder
//   npm run bench -- --scale          the largest real sizes, and ten times those
//   npm run bench -- --limits         inputs that are past a limit
//   npm run bench -- --estate         repositories of 100 and 1,000 exports
//   npm run bench -- --without-node   the page and the executable, beside the command
// --runs N sets the number of runs, and --only TEXT picks the cases whose title holds that text.
// It exits with 1 where memory or growth is above its bound. A time depends on the machine, so it is only marked.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { estate } from './bench/estate.mjs';
import { limits } from './bench/limits.mjs';
import { scale } from './bench/scale.mjs';
import { speed } from './bench/speed.mjs';
import { withoutNode } from './bench/without-node.mjs';

const { values } = parseArgs({
  options: {
    scale: { type: 'boolean' },
    limits: { type: 'boolean' },
    estate: { type: 'boolean' },
    'without-node': { type: 'boolean' },
    runs: { type: 'string' },
    only: { type: 'string', default: '' },
  },
});
const SUITES = { scale, limits, estate, 'without-node': withoutNode };
const suite = SUITES[Object.keys(SUITES).find((name) => values[name])] ?? speed;
const runs = Number(values.runs ?? suite.runs);
if (!Number.isInteger(runs) || runs < 1) {
  console.error('--runs needs a whole number, 1 or more.');
  process.exit(2);
}

function verdictOn({ passes, isInTime }) {
  if (passes === false) return 'NO';
  if (isInTime === false) return 'slow';
  return passes || isInTime ? 'yes' : '';
}

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
console.log(
  `Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}. Median of ${runs}.\n`,
);
printRow([...suite.columns, 'Within bounds']);
printRow([...suite.columns, ''].map(() => '---'));

const folder = mkdtempSync(join(tmpdir(), 'iarlint-bench-'));
try {
  for await (const row of suite.rows({ folder, runs, wanted: (title) => title.includes(values.only) })) {
    printRow([...row.cells, verdictOn(row)]);
    if (row.passes === false) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
