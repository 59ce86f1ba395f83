import { isMap, type DataMap, type Path } from '../base/data';
import type { ExportModel } from '../flow/export-model';
import type { StepSchema } from '../flow/schema-model';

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
  /** The way to it from the item that holds it, in the keys and indexes of flow.yaml. */
  at?: Path;
  /** The whole way, which is worked out once it is found to differ. */
  path?: Path;
  /**
   * What follows a rename, beside the references in an expression. `own name` and `any name`: the label and the value,
   * which are made from its step's name or from any. `variable`: the label, which is one. `message`: the start of the
   * label, which is a path in its step's message.
   */
  follows?: 'own name' | 'any name' | 'variable' | 'message';
  /** What stands behind a digest. */
  open?: () => Item[] | undefined;
  /** The same, for the digest of a WSDL or XSD file. */
  openSchema?: () => StepSchema | undefined;
}

const NAMING_KEYS = ['name', 'code', 'integration', 'field', 'id', 'key', '@name', '@key'];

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
      items: data.map((entry, index) => ({
        ...dataItem(entryLabel(entry), entry, cosmeticKeys),
        at: [index],
        ordered: true,
      })),
    };
  }
  if (isMap(data)) return { label, items: dataItems(data, cosmeticKeys) };
  return { label, value: data === null ? '' : String(data) };
}

export function dataItems(data: object | undefined, cosmeticKeys: readonly string[] = []): Item[] {
  return entriesOf(data).map(([key, value]) => ({
    ...dataItem(key, value, cosmeticKeys),
    at: [key],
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
    (itemsFor(key) ?? [{ ...dataItem(key, value), cosmetic: cosmeticKeys.includes(key) }]).map((item: Item) => ({
      ...item,
      key,
      at: [key, ...(item.at ?? [])],
    })),
  );
}

function entriesOf(data: object | undefined): [string, unknown][] {
  return Object.entries(data ?? {}).filter(([, value]) => value !== undefined);
}

export function following(follows: 'own name' | 'any name', item: Item): Item {
  return { ...item, follows, items: item.items?.map((inner) => following(follows, inner)) };
}

/** Lets an item be opened whose value is, or holds, a digest. */
export function openable(item: Item, digest: string, model: ExportModel | undefined): Item {
  return {
    ...item,
    openSchema: () => model?.schemaOf?.(digest),
    open() {
      const content = model?.contentOf(digest);
      if (content === undefined) return undefined;
      const inner = following('own name', dataItem('content', content));
      return inner.items ?? [inner];
    },
  };
}

/** Files that flow.yaml shows as digests. */
export function fileItems(files: Record<string, string> | undefined, model?: ExportModel): Item[] {
  return Object.entries(files ?? {}).map(([name, value]) =>
    openable({ label: `file ${name}`, value, at: [name] }, value, model),
  );
}

/** What a part holds under `other`. Keywords only help to find it. */
export function otherItems({ keywords, ...rest }: DataMap = {}): Item[] {
  return [...dataItems({ keywords }, ['keywords']), ...(Object.keys(rest).length > 0 ? [dataItem('other', rest)] : [])];
}
