import { accessSync, chmodSync, constants, renameSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, naming } from '../../base/errors';
import { kindOfTarget, kindOnDisk } from '../../disk/inspect';
import type { Repository } from '../repository';
import { hookFolders, isRunByHusky } from './hook-managers';
import { MarkedFile } from './marked-block';
import { KEYS } from './program';
import type { FileChange } from './undo-record';

/** Git runs the second in place of the first when a merge has no conflict. */
const HOOK_NAMES = ['pre-commit', 'pre-merge-commit'];
const SHEBANG = '#!/bin/sh\n';

// Without a dot, since Node and Windows choose how to run a file by its extension.
const chainedName = ({ location }: MarkedFile): string => `${basename(location)}-before-iarlint`;
const runChained = (name: string): string =>
  `earlier_hook="$(dirname "$0")/${name}"\nif [ -x "$earlier_hook" ]; then exec "$earlier_hook" "$@"; fi\n`;

// The file may be committed, so the command, with this machine's paths, is looked up in git's config.
const HOOK_LINES = [
  '# Checks staged OIC exports, in each clone where "iarlint install --hook" has been run.',
  `if iarlint_hook=$(git config --get ${KEYS.hook}); then`,
  '  sh -c "$iarlint_hook" || {',
  `    [ $? -lt 126 ] || echo 'iarlint: the hook cannot start. Run "iarlint install --hook" again.' >&2`,
  '    exit 1',
  '  }',
  'fi',
];

const READS_OWN_NAME = /\$\{0##|basename\W{1,8}(?:0|sys\.argv\[0\]|__file__|__filename|PROGRAM_NAME)/;

/** The hooks that should run iarlint. The first is the pre-commit hook that runs at present. */
export function openHooks(repository: Repository): MarkedFile[] {
  const folder = repository.gitPath('hooks');
  if (kindOfTarget(folder) === 'file') {
    throw new InputError('is not a folder, so git runs no hooks. Run "git config --unset core.hooksPath".', folder);
  }
  return hookFolders(repository).flatMap((each) => HOOK_NAMES.map((name) => new MarkedFile(join(each, name))));
}

export function willRun({ location }: MarkedFile): boolean {
  try {
    accessSync(location, constants.X_OK);
    return true;
  } catch {
    return isRunByHusky(join(dirname(location), '_'));
  }
}

function isShellScript(text: string): boolean {
  const firstLine = text.split('\n', 1)[0]!;
  return firstLine.startsWith('#!') ? /[/ ](?:ba|da|k|z|a)?sh(?:\.exe)?(?:\s|$)/.test(firstLine) : !text.includes('\0');
}

/** A shell hook takes the block and keeps its name. Any other is moved aside and called, as is one that is off. */
function mustChain(hook: MarkedFile): boolean {
  const kind = kindOnDisk(hook.location);
  if (kind === undefined || hook.block) return false;
  return kind === 'link' || !isShellScript(hook.rest) || !willRun(hook);
}

/** Called before anything is changed. */
export function checkHookCanBeAdded(hook: MarkedFile): void {
  if (!mustChain(hook)) return;
  const byHand = 'Make it run "iarlint hook" yourself, and run "iarlint install" without --hook.';
  if (kindOnDisk(join(dirname(hook.location), chainedName(hook)))) {
    throw new InputError(
      `cannot be moved aside, because ${chainedName(hook)} exists. Delete that if it is unused.`,
      hook.location,
    );
  }
  if (READS_OWN_NAME.test(hook.rest)) {
    throw new InputError(`depends on its own name, so it cannot be moved aside. ${byHand}`, hook.location);
  }
}

/** Returns undefined where nothing had to be written. */
export function addHook(hook: MarkedFile, earlier: FileChange | undefined): FileChange | undefined {
  const { location } = hook;
  const makeExecutable = (): void => naming(location, () => chmodSync(location, 0o755));
  if (hook.block && !willRun(hook)) makeExecutable();
  if (hook.holds(HOOK_LINES)) return undefined;

  const chain = mustChain(hook);
  if (!chain && hook.text !== undefined) {
    // Near the top, because a hook may end in exec or exit. Older husky runs the lines above its own twice.
    const top = /^(?:#![^\n]*(?:\n|$))?(?:\n?\. [^\n]*husky\.sh"\n)?/.exec(hook.rest)![0].length;
    return hook.insert(HOOK_LINES, hook.block?.at ?? top, earlier);
  }
  const movedTo = chainedName(hook);
  if (chain) naming(location, () => renameSync(location, join(dirname(location), movedTo)));
  const change = hook.create(SHEBANG, HOOK_LINES, chain ? runChained(movedTo) : '');
  makeExecutable();
  return chain ? { ...change, movedTo } : change;
}
