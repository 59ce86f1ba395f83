// Writes out/iarlint, or out/iarlint.exe: one program that needs no Node.
//   --node FILE     the Node to embed, by default the one that runs this. A Windows one needs Wine on other systems
//   --output FILE   where to write it
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { inject } from 'postject';
import { checkVersion, FUSE, openBase } from './executable/base.mjs';
import { contents } from './executable/contents.mjs';
import { notice } from './notices.mjs';

/** The layout of what is injected changes between versions, so the Node that will read it also writes it. */
async function prepare(base, folder) {
  const write = (name, text) => writeFileSync(join(folder, name), text);
  base.run(['-e', "require('fs').writeFileSync('version', process.versions.node)"], folder);
  const version = readFileSync(join(folder, 'version'), 'utf8');
  checkVersion(version);

  const { main, assets, notices } = await contents();
  const address = `https://github.com/nodejs/node/blob/v${version}/LICENSE`;
  if (!base.licence) console.warn(`Node's LICENSE is not beside it. If you pass the program on, add ${address}.`);
  assets.set('licenses.txt', `${notices}\n${notice(`Node.js ${version}`, base.licence ?? `See ${address}`)}`);
  for (const [name, text] of assets) write(name, text);
  write('start.js', main);
  const names = Object.fromEntries([...assets.keys()].map((name) => [name, name]));
  write(
    'sea.json',
    JSON.stringify({ main: 'start.js', output: 'blob', assets: names, disableExperimentalSEAWarning: true }),
  );
  base.run(['--experimental-sea-config', 'sea.json'], folder);
  return { version, blob: readFileSync(join(folder, 'blob')) };
}

async function make({ node, output }, folder) {
  const base = openBase(node);
  const { version, blob } = await prepare(base, folder);
  const program = join(folder, 'program');
  writeFileSync(program, base.bytes, { mode: 0o755 });
  if (base.isMac) execFileSync('codesign', ['--remove-signature', program]);
  await inject(program, 'NODE_SEA_BLOB', blob, { sentinelFuse: FUSE, machoSegmentName: 'NODE_SEA' });
  // Apple's processors run nothing unsigned. This signature names nobody.
  if (base.isMac) execFileSync('codesign', ['--sign', '-', program]);

  const target = output ?? join('out', base.isWindows ? 'iarlint.exe' : 'iarlint');
  mkdirSync(dirname(target), { recursive: true });
  rmSync(target, { force: true });
  copyFileSync(program, target);
  console.log(`Wrote ${target}: ${Math.round(statSync(target).size / 1e6)} MB, with Node ${version}.`);
}

const folder = mkdtempSync(join(tmpdir(), 'iarlint-executable-'));
try {
  const options = { node: { type: 'string', default: process.execPath }, output: { type: 'string' } };
  await make(parseArgs({ options }).values, folder);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
