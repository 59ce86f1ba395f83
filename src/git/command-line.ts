import { posix } from 'node:path';
import type { Repository } from './repository';

/** Bare or in double quotes where sh, PowerShell and cmd all read that alike, and otherwise as sh needs it. */
function quoted(word: string): string {
  if (/^[\w./=-]+$/.test(word)) return word;
  return /["$`\\!%\u201c-\u201e]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}

/** A git command for the user to paste, where they stand. `paths` are from the root. */
export function commandLine(repository: Repository, words: string[], paths: string[] = []): string {
  const here = repository.pathOf('.') ?? '';
  const specs = paths
    .map((path) => posix.relative(`/${here}`, `/${path}`) || '.')
    .map((path) => (/[*?[\\]|^:/.test(path) ? `:(literal)${path}` : path));
  return ['git', ...words, ...(specs.length > 0 ? ['--', ...specs] : [])].map(quoted).join(' ');
}
