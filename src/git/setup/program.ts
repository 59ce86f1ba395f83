import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { HUNK_HEADER_PATTERN } from '../../flow/hunk-header';
import { IS_EXECUTABLE } from '../../platform/installation';

/** The name by which .gitattributes refers to the settings. */
export const DRIVER = 'iar';

export const KEYS = {
  textconv: `diff.${DRIVER}.textconv`,
  hunkHeader: `diff.${DRIVER}.xfuncname`,
  driver: `diff.${DRIVER}.command`,
  hook: 'iarlint.hook',
};

/** Git runs its commands through sh, on Windows too. */
export function shellWord(path: string, platform = process.platform): string {
  return `'${(platform === 'win32' ? path.replaceAll('\\', '/') : path).replaceAll("'", `'\\''`)}'`;
}

/** Homebrew deletes a version's own folder on each upgrade, but keeps a link to the current one. */
function nodePath(): string {
  const link = process.execPath.replace(/\/Cellar\/node[^/]*\/[^/]+\/bin\/node$/, '/bin/node');
  return existsSync(link) && realpathSync(link) === process.execPath ? link : process.execPath;
}

/** The values of KEYS for this copy of iarlint. Paths are absolute, because git GUIs often run with a bare PATH. */
export function wantedSettings(): Record<keyof typeof KEYS, string> {
  const words = IS_EXECUTABLE ? [process.execPath] : [nodePath(), join(__dirname, 'cli.js')];
  const program = words.map((word) => shellWord(word)).join(' ');
  return {
    textconv: `${program} textconv --`,
    hunkHeader: HUNK_HEADER_PATTERN,
    driver: `${program} git-diff`,
    hook: `${program} hook`,
  };
}

export function runsFromNpxCache(command: string): boolean {
  return command.includes('/_npx/');
}
