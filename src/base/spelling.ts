import { loadModule } from '../platform/load-module';

const plain = (name: string): string => name.toLowerCase().replace(/[_.-]/g, '');

/** Whether one name looks like a slip for the other, and not like the next of a series such as `file1` or `fileB`. */
export function isSlipFor(first: string, second: string): boolean {
  const [a, b] = [plain(first), plain(second)];
  if (a === b) return first !== second;
  if (Math.min(a.length, b.length) < 5 || Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (a[start] === b[start]) start++;
  const [restA, restB] = [a.slice(start), b.slice(start)];
  if (/^\d/.test(restA) || /^\d/.test(restB) || start === 0 || Math.max(restA.length, restB.length) <= 1) return false;
  const isSwap = restA[0] === restB[1] && restA[1] === restB[0] && restA.slice(2) === restB.slice(2);
  return isSwap || restA.slice(1) === restB || restB.slice(1) === restA || restA.slice(1) === restB.slice(1);
}

/** The choice that was most likely meant, if one is near enough. */
export function nearMatch(name: string, choices: string[]): string | undefined {
  const { distance } = loadModule<typeof import('fastest-levenshtein')>('fastest-levenshtein');
  const distances = choices.map((choice) => distance(plain(name), plain(choice)));
  const least = distances.reduce((a, b) => Math.min(a, b), Math.max(1, Math.floor(name.length / 3)));
  return choices[distances.indexOf(least)];
}
