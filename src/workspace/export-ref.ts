import { join } from 'node:path';
import { normaliseName, type Entries } from '../archive/entries';
import { load } from '../archive/load';
import { InputError, naming, type InputErrorCode } from '../base/errors';
import type { ExportModel } from '../flow/export-model';
import { readerOf, readListedFiles } from '../git/blobs';
import type { ListedFile } from '../git/listing';
import { parameterFilesAmong } from '../git/parameter-files';
import type { Repository } from '../git/repository';
import { readExport, readExportAt, type ReadOptions } from '../oic/read';
import { isFile } from '../platform/files';
import { entryName, type ListedExport } from './listed-exports';

interface Origin {
  repository: Repository;
  /** Its files by their names in the export, where git has listed them. */
  files?(): Map<string, ListedFile>;
  /** Its bytes, or its entries. Undefined where they can be had only once, as from a pipe. */
  load(): Buffer | Entries | undefined;
}

/** An export that has been found, but not read. */
export interface ExportRef {
  /** With forward slashes: from the repository's root where it is in one, else as given. */
  path: string;
  isFolder: boolean;
  /** The absolute path, for an export of the work tree or of no repository. */
  location?: string;
  /** Set where this stands for a folder or glob that led to no export. */
  foundNothing?: true;
  /** Where `path` is of the form `rev:path`, the path alone, from the repository's root. */
  pathInRevision?: string;
  /** A merge has left several versions of it. It can still be read from the disk, but not from the index. */
  unmerged?: boolean;
  /** For an export of a repository, what its cache goes by. */
  origin?: Origin;
  /** Reads it anew on each call, so that a caller holds only what it keeps. An InputError names the file. */
  read(options?: ReadOptions): ExportModel;
}

export const UNMERGED =
  'is unmerged, so it has no one content yet. "iarlint conflicts" shows what each side changed, and what to do.';

/** A text .par is left out. */
export function listedRefs(repository: Repository, found: ListedExport<ListedFile>[]): ExportRef[] {
  const named = found.flatMap(({ isFolder, files }) => (isFolder ? [] : files));
  const texts = parameterFilesAmong(repository, named);
  const readArchive = readerOf(
    repository,
    named.filter((file) => !texts.has(file)),
  );
  return found.filter(({ files }) => !texts.has(files[0]!)).map((one) => listedRef(repository, one, readArchive));
}

function listedRef(
  repository: Repository,
  { path, isFolder, files }: ListedExport<ListedFile>,
  readArchive: (file: ListedFile) => Buffer,
): ExportRef {
  const nameOf = (file: ListedFile): string => normaliseName(entryName(path, file.path));
  const content = (): Buffer | Entries => {
    if (!isFolder) return readArchive(files[0]!);
    const contents = readListedFiles(repository, files);
    return new Map(files.map((file, index) => [nameOf(file), contents[index]!]));
  };
  const shown = path || '.';
  const ref: ExportRef = {
    path: shown,
    isFolder,
    unmerged: files.some((file) => file.unmerged),
    location: files.some((file) => file.onDisk) ? join(repository.root, path) : undefined,
    origin: { repository, files: () => new Map(files.map((file) => [nameOf(file), file])), load: content },
    read: (options) => naming(shown, () => readExport(content(), options)),
  };
  return ref.location === undefined ? refusingUnmerged(ref) : ref;
}

/** For work that would mislead if it took the file on disk, which is only one side, for the result of the merge. */
export function refusingUnmerged(ref: ExportRef): ExportRef {
  return ref.unmerged ? { ...ref, read: unreadableRef(ref.path, UNMERGED, 'unmerged').read } : ref;
}

/** The same export, whose errors are reworded. */
export function withReasons(ref: ExportRef, reword: (error: InputError) => string = ({ reason }) => reason): ExportRef {
  const read = (options?: ReadOptions): ExportModel => {
    try {
      return ref.read(options);
    } catch (error) {
      throw error instanceof InputError ? new InputError(reword(error), ref.path, error.code) : error;
    }
  };
  return { ...ref, read };
}

export function diskRef(path: string, location: string, isFolder: boolean, repository?: Repository): ExportRef {
  const origin = repository && { repository, load: () => (isFolder || isFile(location) ? load(location) : undefined) };
  return withReasons({ path, isFolder, location, origin, read: (options) => readExportAt(location, options) });
}

/** Stands for a path that leads to no export, so that it is reported with the unreadable ones and stops nothing. */
export function unreadableRef(path: string, reason: string, code?: InputErrorCode): ExportRef {
  const read = (): never => {
    throw new InputError(reason, path, code);
  };
  return { path, isFolder: false, read };
}
