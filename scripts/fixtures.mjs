// Writes fixtures/exports from fixtures/source.
import { fileURLToPath } from 'node:url';
import { writeFolder, zip } from '../fixtures/builder/index.mjs';
import { EXPORTS } from '../fixtures/source/index.mjs';

const built = Object.entries(EXPORTS).map(([name, build]) => [name, zip(build())]);
writeFolder(fileURLToPath(new URL('../fixtures/exports', import.meta.url)), built);
console.log(`Wrote ${built.length} exports to fixtures/exports.`);
