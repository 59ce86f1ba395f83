import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The folder of real exports, where IARLINT_CORPUS names one. Corpus tests skip without it. */
export const CORPUS = process.env.IARLINT_CORPUS ? resolve(process.env.IARLINT_CORPUS) : undefined;

export function corpusFiles() {
  if (!CORPUS) return [];
  return readdirSync(CORPUS, { recursive: true })
    .filter((file) => /\.[ipc]ar$/.test(file))
    .sort()
    .map((file) => join(CORPUS, file));
}

/** The first export whose path holds this text. */
export function corpusFile(part) {
  const found = corpusFiles().find((file) => file.replaceAll('\\', '/').includes(part));
  if (!found) throw new Error(`The corpus has no export named like ${part}`);
  return found;
}
