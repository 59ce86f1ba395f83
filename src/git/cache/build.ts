import { existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { IS_EXECUTABLE } from '../../platform/installation';

/** The libraries that reading an export may load, and where each has its code. None has dependencies of its own. */
export const READER_LIBRARIES = { '@rgrove/parse-xml': 'dist', diff: 'libcjs', yaml: 'dist' };

function scriptsBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? scriptsBelow(path) : path.endsWith('.js') ? path : [];
  });
}

/** Looks where `require` would. `require.resolve` gives the same answer, in several times the time. */
function filesOfLibrary([name, code]: [string, string]): string[] {
  const places = createRequire(__filename).resolve.paths(name) ?? [];
  const folder = places.map((place) => join(place, name)).find((path) => existsSync(path));
  return folder === undefined ? [] : [join(folder, 'package.json'), ...scriptsBelow(join(folder, code))];
}

function filesOfProgram(): string[] {
  if (IS_EXECUTABLE) return [process.execPath];
  const own = readdirSync(__dirname).filter((name) => /\.[cm]?js$/.test(name));
  return [...own.map((name) => join(__dirname, name)), ...Object.entries(READER_LIBRARIES).flatMap(filesOfLibrary)];
}

/**
 * A text that changes with Node, and with any file of iarlint or of the reader's libraries. It goes by each file's
 * change time, which every write moves and no installer can set back, so no file need be read.
 * Undefined where a file has changed since this process began: the code in memory may then be the older one.
 */
export function describeBuild(): string | undefined {
  const started = Date.now() - process.uptime() * 1000;
  const files = filesOfProgram().map((path) => ({ path, status: statSync(path) }));
  if (files.some(({ status }) => status.ctimeMs > started)) return undefined;
  const lines = files.map(({ path, status }) => `${path} ${status.size} ${status.mtimeMs} ${status.ctimeMs}`);
  return [process.version, ...lines].join('\n');
}
