// The files that were dropped on the page, as a disk that can only be read. A worker may read one and wait for it.
import type * as OnNode from './files';
import { basename, dirname, join } from './paths.browser';

declare const FileReaderSync: new () => { readAsArrayBuffer(file: Blob): ArrayBuffer };

const files = new Map<string, Blob>();
const folders = new Map<string, Map<string, OnNode.FileKind>>();

export function mount(dropped: { path: string; file: Blob }[]): void {
  files.clear();
  folders.clear();
  for (const { path, file } of dropped) {
    files.set(join(path), file);
    for (let entry = join(path); entry !== '/'; entry = dirname(entry)) {
      const listing = folders.get(dirname(entry)) ?? new Map<string, OnNode.FileKind>();
      folders.set(dirname(entry), listing.set(basename(entry), files.has(entry) ? 'file' : 'folder'));
    }
  }
}

/** As Node would throw it, so that it gets the command's message. */
function fail(code: string): never {
  throw Object.assign(new Error(code), { code, syscall: 'read' });
}

export const statusOf: typeof OnNode.statusOf = (path) =>
  folders.has(join(path))
    ? { kind: 'folder', size: 0 }
    : { kind: 'file', size: (files.get(join(path)) ?? fail('ENOENT')).size };

export const isFile: typeof OnNode.isFile = (path) => files.has(join(path));

export const listFolder: typeof OnNode.listFolder = (path) =>
  Array.from(folders.get(join(path)) ?? fail('ENOENT'), ([name, kind]) => ({ name, kind }));

export const readFile: typeof OnNode.readFile = (path) => {
  const file = files.get(join(path)) ?? fail('ENOENT');
  try {
    return Buffer.from(new FileReaderSync().readAsArrayBuffer(file));
  } catch {
    return fail('it may have changed since it was opened: open it again');
  }
};

export const realPath: typeof OnNode.realPath = join;
export const canonicalPath: typeof OnNode.canonicalPath = join;

// A browser hands over no links, pipes or devices.
export const readLink: typeof OnNode.readLink = () => fail('ENOENT');
export const chunksOf: typeof OnNode.chunksOf = () => fail('ENOENT');
export const isInputTerminal: typeof OnNode.isInputTerminal = () => false;
