// The paths of dropped files have forward slashes, and start from one root.
export const sep = '/';

function partsOf(...paths: string[]): string[] {
  const parts: string[] = [];
  for (const part of paths.join('/').split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts;
}

export const join = (...paths: string[]): string => `/${partsOf(...paths).join('/')}`;
export const resolve = (from: string, path: string): string => (path.startsWith('/') ? join(path) : join(from, path));
export const dirname = (path: string): string => join(path, '..');
export const basename = (path: string): string => partsOf(path).at(-1) ?? '';

export function relative(from: string, to: string): string {
  const [left, right] = [partsOf(from), partsOf(to)];
  let shared = 0;
  while (shared < left.length && left[shared] === right[shared]) shared++;
  return [...left.slice(shared).map(() => '..'), ...right.slice(shared)].join('/');
}

export const urlOfPath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');
