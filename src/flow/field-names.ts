import { isMap, type Path } from '../base/data';
import type { MapInstruction, Step } from './model';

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
