import { escapeHtml } from '../escape';

/** Trusted markup. Wherever it is accepted, a plain string is text and gets escaped. */
export interface Markup {
  html: string;
}

export type Content = string | Markup | undefined | false | Content[];

export function htmlOf(content: Content): string {
  if (Array.isArray(content)) return content.map(htmlOf).join('');
  return typeof content === 'string' ? escapeHtml(content) : content ? content.html : '';
}

export function element(
  tag: string,
  attributes: Record<string, string | number | undefined>,
  ...content: Content[]
): Markup {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escapeHtml(String(value))}"`,
  );
  return { html: `<${tag}${written.join('')}>${htmlOf(content)}</${tag}>` };
}

export const code = (text: string | undefined): Content => text && element('code', {}, text);
export const note = (...content: Content[]): Markup => element('p', { class: 'note' }, content);

/** A link, or only its content where there is nothing to link to. */
export const link = (href: string | undefined, content: Content): Content =>
  href ? element('a', { href }, content) : content;

export function joined(items: Content[], separator: Content = ', '): Content {
  return items.filter(Boolean).map((item, index) => (index > 0 ? [separator, item] : item));
}

export const lines = (items: Content[]): Content => joined(items, { html: '<br>' });

export interface Row {
  cells: Content[];
  attributes?: Record<string, string | undefined>;
}

/** A table, or nothing without rows. A column that is empty throughout is left out, unless all are to be kept. */
export function table(columns: string[], given: (Content[] | Row)[], { name = '', keepsEmpty = false } = {}): Content {
  if (given.length === 0) return undefined;
  const rows = given.map((row): Row => (Array.isArray(row) ? { cells: row } : row));
  const kept = [...columns.keys()].filter(
    (index) => keepsEmpty || rows.some(({ cells }) => htmlOf(cells[index]) !== ''),
  );
  const head = element(
    'thead',
    {},
    element(
      'tr',
      {},
      kept.map((index) => element('th', { scope: 'col' }, columns[index])),
    ),
  );
  const body = rows.map(({ cells, attributes = {} }) => [
    element(
      'tr',
      attributes,
      kept.map((index) => element('td', {}, cells[index])),
    ),
    '\n',
  ]);
  return element('div', { class: `table ${name}`.trimEnd() }, element('table', {}, head, element('tbody', {}, body)));
}

/** Names and values. Those with no value are left out. */
export function facts(entries: [string, Content][]): Content {
  const given = entries.filter(([, value]) => htmlOf(value) !== '');
  return (
    given.length > 0 &&
    element(
      'dl',
      {},
      given.map(([name, value]) => [element('dt', {}, name), element('dd', {}, value)]),
    )
  );
}
