import { isMap } from '../base/data';

/** A labelled value, or a group of them: the form in which any content is compared. */
export interface Item {
  /** Worked out when it is first compared. A WeakMap of a million items would stall the garbage collector. */
  signature?: string;
  label: string;
  value?: string;
  items?: Item[];
  /** The key of flow.yaml that an outermost item stands under. */
  key?: string;
  /** Its place among the other ordered items of its group matters. */
  ordered?: boolean;
  /** It does not affect what runs, and nor does anything in it. */
  cosmetic?: boolean;
  /** Its label and value are made of the names of steps, so they follow a rename. */
  derived?: boolean;
  /** What stands behind a digest. */
  open?: () => Item[] | undefined;
}

const NAMING_KEYS = ['name', 'code', 'integration', 'field', 'id', 'key'];

/** An entry of a list goes by its own name, never by its index. */
function entryLabel(entry: unknown): string {
  const name = isMap(entry) && NAMING_KEYS.map((key) => entry[key]).find((value) => typeof value === 'string');
  return name || 'entry';
}

/** Any data as an item. The values of `cosmeticKeys` do not count as behaviour, at any depth. */
export function dataItem(label: string, data: unknown, cosmeticKeys: readonly string[] = []): Item {
  if (Array.isArray(data)) {
    return {
      label,
      items: data.map((entry) => ({ ...dataItem(entryLabel(entry), entry, cosmeticKeys), ordered: true })),
    };
  }
  if (isMap(data)) return { label, items: dataItems(data, cosmeticKeys) };
  return { label, value: data === null ? '' : String(data) };
}

export function dataItems(data: object | undefined, cosmeticKeys: readonly string[] = []): Item[] {
  return entriesOf(data).map(([key, value]) => ({
    ...dataItem(key, value, cosmeticKeys),
    cosmetic: cosmeticKeys.includes(key),
  }));
}

/** The items of an object, each made by `itemsFor` where that knows the key, and generically otherwise. */
export function keyedItems(
  data: object | undefined,
  cosmeticKeys: readonly string[],
  itemsFor: (key: string) => Item[] | undefined,
): Item[] {
  return entriesOf(data).flatMap(([key, value]) =>
    (itemsFor(key) ?? [{ ...dataItem(key, value), cosmetic: cosmeticKeys.includes(key) }]).map((item) => ({
      ...item,
      key,
    })),
  );
}

function entriesOf(data: object | undefined): [string, unknown][] {
  return Object.entries(data ?? {}).filter(([, value]) => value !== undefined);
}

export function asDerived(item: Item): Item {
  return { ...item, derived: true, items: item.items?.map(asDerived) };
}

/** Files that flow.yaml shows as digests. */
export function fileItems(files: Record<string, string> | undefined, contentOf?: (digest: string) => unknown): Item[] {
  return Object.entries(files ?? {}).map(([name, value]) => ({
    label: `file ${name}`,
    value,
    open() {
      const content = contentOf?.(value);
      if (content === undefined) return undefined;
      const item = asDerived(dataItem('content', content));
      return item.items ?? [item];
    },
  }));
}
