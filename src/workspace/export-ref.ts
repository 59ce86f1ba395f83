import { join } from 'node:path';
import { normaliseName, type Entries } from '../archive/entries';
import { InputError, naming } from '../base/errors';
import type { ExportModel } from '../flow/export-model';
import { readerOf, readListedFiles } from '../git/blobs';
import type { ListedFile } from '../git/listing';
import type { Repository } from '../git/repository';
import { readExport, readExportAt } from '../oic/read';
import { entryName, type ListedExport } from './listed-exports';

/** An export that has been found, but not read. */
export interface ExportRef {
  /** With forward slashes: from the repository's root where it is in one, else as given. */
  path: string;
  isFolder: boolean;
  /** The absolute path, for an export of the work tree or of no repository. */
  location?: string;
  /** Set where this stands for a folder or glob that led to no export. */
  foundNothing?: true;
  /** Reads it anew on each call, so that a caller holds only what it keeps. An InputError names the file. */
  read(): ExportModel;
}

export function listedRefs(repository: Repository, found: ListedExport<ListedFile>[]): ExportRef[] {
  const archives = found.flatMap(({ isFolder, files }) => (isFolder ? [] : files));
  const readArchive = readerOf(repository, archives);
  return found.map((one) => listedRef(repository, one, readArchive));
}

function listedRef(
  repository: Repository,
  { path, isFolder, files }: ListedExport<ListedFile>,
  readArchive: (file: ListedFile) => Buffer,
): ExportRef {
  const entries = (): Entries => {
    const contents = readListedFiles(repository, files);
    return new Map(files.map((file, index) => [normaliseName(entryName(path, file.path)), contents[index]!]));
  };
  const shown = path || '.';
  return {
    path: shown,
    isFolder,
    location: files.some((file) => file.onDisk) ? join(repository.root, path) : undefined,
    read: () => naming(shown, () => readExport(isFolder ? entries() : readArchive(files[0]!))),
  };
}

export function diskRef(path: string, location: string, isFolder: boolean): ExportRef {
  const read = (): ExportModel => {
    try {
      return readExportAt(location);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.reason, path) : error;
    }
  };
  return { path, isFolder, location, read };
}

/** Stands for a path that leads to no export, so that it is reported with the unreadable ones and stops nothing. */
export function unreadableRef(path: string, reason: string): ExportRef {
  const read = (): never => {
    throw new InputError(reason, path);
  };
  return { path, isFolder: false, read };
}
