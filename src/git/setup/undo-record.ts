import { isMap } from '../../base/data';
import { UserError } from '../../base/errors';
import type { ConfigFile } from '../config';

const KEY = 'iarlint.undo';

/** What install changed. It is kept in git's config, so that it stays with the clone and is never committed. */
export interface UndoRecord {
  version: 1;
  config: Record<string, { before: string[]; after: string }>;
  /** By path: from the repository's git folder, so that the repository can move, or absolute for a global install. */
  files: Record<string, FileChange>;
}

export interface FileChange {
  /** What the file held beside the block, where install made it. */
  createdWith?: string;
  /** How many of the folders above it install made. */
  createdFolders?: number;
  /** The line end that the last line lacked. */
  addedLineEnd?: string;
  /** A block that someone else had put there, and its offset. */
  replaced?: { text: string; at: number };
  /** The name that the file which stood here was moved to. */
  movedTo?: string;
}

export function loadRecord(config: ConfigFile): UndoRecord {
  const text = config.values(KEY).at(-1);
  if (text === undefined) return { version: 1, config: {}, files: {} };
  try {
    const record = JSON.parse(text) as UndoRecord;
    if (record.version === 1 && isMap(record.config) && isMap(record.files)) return record;
  } catch {
    // Reported below.
  }
  throw new UserError(
    `${KEY} in git's config is damaged, or was written by a newer iarlint. ` +
      `Upgrade iarlint, or run "git config --${config.scope} --unset-all ${KEY}".`,
  );
}

export function saveRecord(config: ConfigFile, record: UndoRecord): void {
  const isEmpty = Object.keys({ ...record.config, ...record.files }).length === 0;
  config.set(KEY, isEmpty ? [] : [JSON.stringify(record)]);
}
