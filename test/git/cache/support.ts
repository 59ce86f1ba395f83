import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The entries of a cache, and whatever a write has left beside them. */
export const entriesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
    .filter((name) => /[\da-f]{64}/.test(name))
    .map((name) => join(folder, name));
