import { isMap, type Path } from '../base/data';
import type { MapInstruction, Step } from '../flow/model';
import { CHILD_KEYS } from '../flow/steps';

/** Calls `visit` for every text in `data`, keys included. The path is reused, so copy it to keep it. */
export function eachText(data: unknown, visit: (text: string, path: Path, isKey: boolean) => void): void {
  const path: (string | number)[] = [];
  const walk = (value: unknown): void => {
    if (typeof value === 'string') return visit(value, path, false);
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) value.forEach(enter);
    else for (const key in value) enter((value as Record<string, unknown>)[key], key);
  };
  const enter = (item: unknown, key: string | number): void => {
    path.push(key);
    if (typeof key === 'string') visit(key, path, true);
    walk(item);
    path.pop();
  };
  walk(data);
}

const NESTED = new Set<string>([...CHILD_KEYS, 'unused']);

/** A step or an integration without the steps inside it. */
export function ownContent(holder: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(holder).filter(([key]) => !NESTED.has(key)));
}

/** Names what a path leads to within a step or a part: a map's target field, a variable, or `settings.Key`. */
export function fieldAt(holder: object, path: Path): string {
  const [section, index, key] = path;
  const step = holder as Step;
  if (section === 'fields' || section === 'xslt') return mapFieldAt(holder, path);
  if (section === 'set' && key !== undefined) return String(key);
  if (section === 'statements' && typeof index === 'number') {
    const { assign, append, remove } = step.statements?.[index] ?? {};
    return (assign ?? append ?? remove ?? '').replace(/^=/, '');
  }
  return path.filter((part) => typeof part === 'string').join('.');
}

function mapFieldAt(step: object, path: Path): string {
  const parts: string[] = [];
  let value: unknown = step;
  for (const key of path) {
    value = (value as Record<string | number, unknown> | undefined)?.[key];
    if (typeof key !== 'number' || !isMap(value)) continue;
    const item = value as MapInstruction;
    const [first = ''] = Object.keys(item);
    const isInstruction = item.fields !== undefined || Object.keys(item).length > 1;
    if (isInstruction && item.in) parts.push(item.in);
    if (first === 'variable') parts.push(`$${item.variable}`);
    else if (!isInstruction) parts.push(first.replace(/^\.\//, ''));
  }
  return parts.join('/');
}

/** Text of any length, made fit for a message. */
export function shorten(text: string, length = 100): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}

/** A copy that does not keep alive the whole file that the text was cut from. */
export function detached<T>(data: T): T {
  return structuredClone(data);
}
