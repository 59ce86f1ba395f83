import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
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
  for (;;) {
    let length: number;
    try {
      length = readSync(descriptor, chunk);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return Buffer.concat(chunks);
      if (code !== 'EAGAIN') throw error;
      // A pipe that does not block has nothing yet.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      continue;
    }
    if (length === 0) return Buffer.concat(chunks);
    budget.spend(length, 0);
    chunks.push(Buffer.from(chunk.subarray(0, length)));
  }
}
