import { InputError } from '../base/errors';
import { chunksOf, isInputTerminal, readFile, statusOf } from '../platform/files';
import type { Entries } from './entries';
import { readFolder } from './folder';
import { Budget } from './limits';

/** The bytes of a file or of standard input (`-`), or the files of a folder. */
export function load(path: string): Buffer | Entries {
  if (path === '-') {
    if (isInputTerminal()) throw new InputError('is a terminal. Pipe an export into the command, or name a file.');
    return readAll(path);
  }
  const { kind, size } = statusOf(path);
  if (kind === 'folder') return readFolder(path);
  if (kind !== 'file') return readAll(path);
  new Budget().spend(size);
  return readFile(path);
}

/** In chunks, because a pipe has no size to check against the limit. */
function readAll(path: string): Buffer {
  const budget = new Budget();
  const chunks: Buffer[] = [];
  for (const chunk of chunksOf(path)) {
    budget.spend(chunk.length, 0);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
