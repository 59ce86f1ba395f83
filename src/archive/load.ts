import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { whenReady } from '../base/blocking';
import { InputError } from '../base/errors';
import type { Entries } from './entries';
import { readFolder } from './folder';
import { Budget } from './limits';

const CHUNK = 1 << 20;

/** The bytes of a file or of standard input (`-`), or the files of a folder. */
export function load(path: string): Buffer | Entries {
  if (path === '-') {
    if (fstatSync(0).isCharacterDevice() && process.stdin.isTTY)
      throw new InputError('is a terminal. Pipe an export into the command, or name a file.');
    return readAll(0);
  }
  const status = statSync(path);
  if (status.isDirectory()) return readFolder(path);
  if (status.isFile()) {
    new Budget().spend(status.size);
    return readFileSync(path);
  }
  const descriptor = openSync(path, 'r');
  try {
    return readAll(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** In chunks, because a pipe has no size to check against the limit. */
function readAll(descriptor: number): Buffer {
  const budget = new Budget();
  const chunk = Buffer.allocUnsafe(CHUNK);
  const chunks: Buffer[] = [];
  for (let length = readChunk(descriptor, chunk); length > 0; length = readChunk(descriptor, chunk)) {
    budget.spend(length, 0);
    chunks.push(Buffer.from(chunk.subarray(0, length)));
  }
  return Buffer.concat(chunks);
}

function readChunk(descriptor: number, chunk: Buffer): number {
  try {
    return whenReady(() => readSync(descriptor, chunk));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if ((error as NodeJS.ErrnoException).code === 'EOF') return 0;
    throw error;
  }
}
