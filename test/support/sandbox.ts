import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const PROJECT = resolve(__dirname, '../..');
export const CLI = join(PROJECT, 'dist/cli.js');

/** A scratch folder with a home of its own, removed when the test ends. `repository: false` skips `git init`. */
export function sandbox({ name = 'work', repository = true } = {}) {
  const top = realpathSync.native(mkdtempSync(join(tmpdir(), 'iarlint-')));
  onTestFinished(() => rmSync(top, { recursive: true, force: true, maxRetries: 3 }));
  const [home, root] = [join(top, 'home'), join(top, name)];
  mkdirSync(home);
  mkdirSync(root);

  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^(GIT_|GITHEAD_|GITHUB_|XDG_|NO_COLOR|FORCE_COLOR)/.test(key),
  );
  const env = {
    ...Object.fromEntries(inherited),
    HOME: home,
    USERPROFILE: home,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CEILING_DIRECTORIES: top,
    GIT_AUTHOR_NAME: 'Test',
    GIT_AUTHOR_EMAIL: 'test@example.com',
    GIT_COMMITTER_NAME: 'Test',
    GIT_COMMITTER_EMAIL: 'test@example.com',
  };

  /** Options: `cwd` (inside the sandbox), `env`, `input`. */
  const run = (program, words, options = {}) => {
    const { status, stdout, stderr, error } = spawnSync(program, words, {
      cwd: resolve(root, options.cwd ?? '.'),
      env: { ...env, ...options.env },
      input: options.input,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    if (error && error.code !== 'EPIPE') throw error;
    return { status, stdout, stderr };
  };
  const git = (...words) => {
    const { status, stdout, stderr } = run('git', words);
    if (status !== 0) throw new Error(`git ${words.join(' ')} exited ${status}: ${stderr}`);
    return stdout;
  };
  const path = (file) => resolve(root, file);
  const write = (file, content) => {
    mkdirSync(dirname(path(file)), { recursive: true });
    writeFileSync(path(file), content);
  };

  if (repository) git('init', '--quiet', '--initial-branch=main');
  return {
    root,
    home,
    env,
    run,
    git,
    path,
    write,
    read: (file) => readFileSync(path(file), 'utf8'),
    iarlint: (words, options) => run(process.execPath, [CLI, ...words], options),
    commit(files = {}, message = 'Change') {
      for (const [file, content] of Object.entries(files)) write(file, content);
      git('add', '--all');
      git('commit', '--quiet', '--allow-empty', '--message', message);
    },
  };
}

export function hasProgram(program) {
  return !spawnSync(program, ['--version']).error;
}
