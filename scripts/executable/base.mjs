// The Node that the executable is made from.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';
const ADVICE = 'Unpack Node 22 from https://nodejs.org/download, and run: npm run executable -- --node <its node>';
const LICENCE_PLACES = ['LICENSE', '../LICENSE', '../share/doc/nodejs/LICENSE', '../share/doc/nodejs/copyright'];

/** A signature no longer holds once something is added, and a broken one is worse than none. */
function withoutWindowsSignature(bytes) {
  const SECURITY_ENTRY = 168;
  const entry = bytes.readUInt32LE(0x3c) + SECURITY_ENTRY;
  const [start, length] = [bytes.readUInt32LE(entry), bytes.readUInt32LE(entry + 4)];
  return length > 0 && start + length === bytes.length ? bytes.fill(0, entry, entry + 8).subarray(0, start) : bytes;
}

/** Checks that this Node can serve, and throws advice where it cannot. */
export function openBase(given) {
  if (!existsSync(given)) throw new Error(`${given} does not exist. ${ADVICE}`);
  const path = realpathSync(given);
  const bytes = readFileSync(path);
  if (!bytes.includes(`${FUSE}:0`)) {
    const cause = 'it is not Node itself, or it keeps Node in a shared library, as Debian, Homebrew and conda do';
    throw new Error(`${path} cannot be made into an executable: ${cause}. ${ADVICE}`);
  }
  const isWindows = bytes.toString('latin1', 0, 2) === 'MZ';
  const needsWine = isWindows && process.platform !== 'win32';
  const licence = LICENCE_PLACES.map((place) => join(dirname(path), place)).find(existsSync);
  return {
    isWindows,
    isMac: !isWindows && process.platform === 'darwin',
    bytes: isWindows ? withoutWindowsSignature(bytes) : bytes,
    licence: licence && readFileSync(licence, 'utf8'),
    /** Under Wine, Node cannot write to a Unix pipe, so results come back in files. */
    run(words, cwd) {
      const [program, ...start] = needsWine ? ['wine', path] : [path];
      const { status, error } = spawnSync(program, [...start, ...words], { cwd, stdio: 'ignore' });
      if (status === 0) return;
      const remedy = needsWine
        ? 'Install Wine and set it to Windows 10, or build on Windows.'
        : 'Build on the system that it is for.';
      throw new Error(`${path} does not run here (${error?.code ?? `exit code ${status}`}). ${remedy}`);
    },
  };
}

export function checkVersion(version) {
  const [major, minor] = version.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) throw new Error(`Node ${version} is too old. ${ADVICE}`);
}
