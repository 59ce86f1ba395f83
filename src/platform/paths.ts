import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';

export { basename, dirname, join, relative, resolve, sep } from 'node:path';

/** An absolute path as a `file:` URL. Any other, with forward slashes, stays relative. */
export function urlOfPath(path: string): string {
  return isAbsolute(path) ? pathToFileURL(path).href : path.split('/').map(encodeURIComponent).join('/');
}
