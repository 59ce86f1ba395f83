import { onTestFinished, vi } from 'vitest';

/** Lets code that runs in the test's own process call git as the sandbox does, which spares starting Node. */
export function enter(box) {
  for (const key of Object.keys(process.env)) if (!(key in box.env)) vi.stubEnv(key, undefined);
  for (const [key, value] of Object.entries(box.env)) vi.stubEnv(key, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  return box;
}

/** Commits `base`, then `theirs` on the branch `topic` and `ours` on `main`. A file given as null is deleted. */
export function diverge(box, base, ours, theirs, beforeCommit = () => {}) {
  const commit = (files, message) => {
    for (const [file, content] of Object.entries(files)) {
      if (content === null) box.git('rm', '-qr', '--', file);
      else box.write(file, content);
    }
    beforeCommit();
    box.git('add', '--all');
    box.git('commit', '--quiet', '--allow-empty', '--no-verify', '--message', message);
  };
  commit(base, 'Base');
  box.git('checkout', '--quiet', '-b', 'topic');
  commit(theirs, 'Their edit');
  box.git('checkout', '--quiet', 'main');
  commit(ours, 'Our edit');
  return box;
}
