import { lstatSync, statSync } from 'node:fs';

/** What stands at a path, without following a link. */
export function kindOnDisk(location: string): 'file' | 'link' | 'other' | undefined {
  try {
    const stats = lstatSync(location);
    return stats.isFile() ? 'file' : stats.isSymbolicLink() ? 'link' : 'other';
  } catch {
    return undefined;
  }
}

/** What a path leads to, through any links. */
export function kindOfTarget(location: string): 'file' | 'folder' | undefined {
  try {
    return statSync(location).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}
