// A reader's machine: an empty home folder, and a shell that has git and iarlint.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const [NAME, EMAIL, DATE] = ['Docs', 'docs@example.com', '2026-01-05T09:00:00Z'];

/** The guides' server is a folder, and git may reach nothing else. */
const gitSettings = (home) => `[init]
defaultBranch = main
[protocol]
allow = never
[protocol "file"]
allow = always
[url "${join(home, 'server').replaceAll('\\', '/')}/"]
insteadOf = https://git.example.com/
`;

const inSh = (line) => ['sh', ['-c', `exec 2>&1; ${line}`]];

/** On Windows `cp` is PowerShell's own command. Elsewhere it would be the system's, and prove nothing. */
export const inPowerShell = (program) => (line) => [
  program,
  [
    '-NoProfile',
    '-Command',
    `Set-Alias cp Copy-Item -Force; $ErrorActionPreference = 'Stop'; ${line}; exit $LASTEXITCODE`,
  ],
];

/** `iarlint` is the program with its first arguments, and `shell` turns a line into the same. */
export function deskAt(home, { shell = inSh, iarlint = [process.execPath, CLI] } = {}) {
  const bin = join(home, 'bin');
  mkdirSync(bin);
  writeFileSync(join(bin, 'iarlint'), `#!/bin/sh\nexec '${iarlint.join("' '")}' "$@"\n`, { mode: 0o755 });
  writeFileSync(join(home, '.gitconfig'), gitSettings(home));
  const inherited = Object.entries(process.env).filter(([name]) => !/^(?:GIT_|XDG_|FORCE_COLOR)/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    PATH: bin + delimiter + process.env.PATH,
    HOME: home,
    LC_ALL: 'C',
    NO_COLOR: '1',
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CEILING_DIRECTORIES: resolve(home, '..'),
  };
  for (const role of ['GIT_AUTHOR', 'GIT_COMMITTER']) {
    Object.assign(env, { [`${role}_NAME`]: NAME, [`${role}_EMAIL`]: EMAIL, [`${role}_DATE`]: DATE });
  }

  const desk = {
    home,
    folder: home,
    /** Gives what the line prints, and throws unless it exits with `status`. */
    must(line, { status = 0, input, typed = false } = {}) {
      // Each line has a shell of its own, which would forget this.
      if (line.startsWith('cd ')) {
        desk.folder = resolve(desk.folder, line.slice(3));
        return '';
      }
      const result = spawnSync(...(typed ? shell : inSh)(line), { cwd: desk.folder, env, input, encoding: 'utf8' });
      if (result.error) throw result.error;
      const printed = result.stdout + result.stderr;
      if (result.status !== status)
        throw new Error(`"${line}" exited with ${result.status}, not ${status}:\n${printed}`);
      return printed;
    },
  };
  return desk;
}
