import { tryParseJson } from '../../archive/json';
import { isMap, type Data } from '../../base/data';

/** A schema spells a space or another sign in a name as `_0x737063_`. */
export function comparableName(name: string): string {
  return name.replace(/_0x[\da-f]{6}_/g, '').replace(/[^\p{L}\p{N}]/gu, '');
}

/** Whether two samples are the same but for what stands under the keys that `isExcused` names. */
function agree(a: Data | undefined, b: Data | undefined, isExcused: (key: string) => boolean): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => agree(item, b[index], isExcused));
  if (!isMap(a) || !isMap(b)) return a === b;
  const [before, after] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  return [...new Set([...before.keys(), ...after.keys()])].every((key) => {
    const [was, is] = [before.get(key), after.get(key)];
    return agree(was, is, isExcused) || (kindOf(was) !== kindOf(is) && isExcused(key));
  });
}

function kindOf(value: Data | undefined): string {
  return Array.isArray(value) ? 'array' : value === null ? 'null' : Number.isInteger(value) ? 'integer' : typeof value;
}

/** Whether two JSON samples differ only in that fields of these names came, went, moved or changed their type. */
export function onlyFollows(before: string, after: string, fieldNames: ReadonlySet<string>): boolean {
  const [was, is] = [tryParseJson(before), tryParseJson(after)];
  return fieldNames.size > 0 && was !== undefined && agree(was, is, (key) => fieldNames.has(comparableName(key)));
}

function shapeOf(value: Data): string {
  if (Array.isArray(value)) return `[${[...new Set(value.map(shapeOf))].join()}]`;
  if (!isMap(value)) return kindOf(value);
  return `{${Object.entries(value)
    .map(([key, inner]) => JSON.stringify(key) + shapeOf(inner))
    .join()}}`;
}

/** Whether two JSON samples have the same fields of the same types, whatever their values. */
export function haveSameShape(before: string, after: string): boolean {
  const [was, is] = [tryParseJson(before), tryParseJson(after)];
  return was !== undefined && is !== undefined && shapeOf(was) === shapeOf(is);
}
