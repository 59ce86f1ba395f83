import { spellMisleading } from '../../base/look-alikes';
import { plural, shorten } from '../../base/text';
import type { Change, ChangeType, Detail, Line } from '../../diff/changes';
import { compareLines } from '../../diff/lines';
import { htmlIn, markupChange, pageOf } from './html-text';
import { pathOf, remarkOf, SIGNS, subjectOf } from './wording';

/** A line of the text and Markdown reports. Its text is not yet escaped. */
export interface Row {
  indent: number;
  /** Gives the sign and the colour. Without it, the row is context. */
  type?: ChangeType;
  /** Changed words are at odd indexes. */
  parts: string[];
  isHeadline?: true;
}

/** Two values up to this long together share a line. */
const SHORT_PAIR = 70;
/** How much of a long unchanged stretch stays on either side of a changed word. */
const CONTEXT_CHARACTERS = 50;
/** Bulk that came or went as a whole, such as the fields behind a digest, is cut after this many entries. */
const MOST_ENTRIES = 40;
const BULK_KEYS = new Set(['schema', 'files', 'columns']);
/** In an added step, these are named and not spelt out. */
const SHAPE_KEYS = new Set(['request', 'response', 'schema', 'samples', 'namespaces', 'files', 'reads']);

/** Spells characters that could not be seen, and quotes text whose ends could not. */
export function visible(given: string): string {
  const text = spellMisleading(given);
  return /^\s|\s$|^$/.test(text) ? `"${text}"` : text;
}

function shortened({ type, parts }: Line): string[] {
  if (type === 'skipped') return ['…'];
  if (type !== 'same' && parts.length === 1) return parts;
  return parts.map((part, index) => {
    const [head, tail] = [index === 0 && type !== 'same', index === parts.length - 1].map((isEnd) =>
      isEnd ? 0 : CONTEXT_CHARACTERS,
    );
    if (index % 2 === 1 || part.length <= 3 * CONTEXT_CHARACTERS) return part;
    return `${part.slice(0, type === 'same' ? 2 * head! : head)}…${part.slice(part.length - tail!)}`;
  });
}

function valueRows({ type, label, before, after, lines, note, details }: Detail, indent: number): Row[] {
  const name = visible(label);
  const row = (text: string): Row => ({ indent, type, parts: [text] });
  if (lines) {
    const pair = `${visible(before!)} → ${visible(after!)}`;
    if (pair.length <= SHORT_PAIR && !pair.includes('\n')) return [row(`${name}: ${pair}`)];
    const lineRow = (line: Line): Row => ({
      indent: indent + 1,
      type: line.type === 'added' || line.type === 'removed' ? line.type : undefined,
      parts: shortened(line),
    });
    return [row(`${name}:`), ...lines.map(lineRow)];
  }
  if (type === 'moved') return [row(`${name}${after ? ` ${shorten(visible(after))}` : ''} (${note})`)];
  const value = after ?? before;
  if (value === undefined) return [row(note && details ? `${name} ${shorten(visible(note))}` : name)];
  const side = type === 'changed' ? (after === undefined ? 'removed' : 'added') : type;
  if (!value.includes('\n')) return [{ indent, type: side, parts: [`${name}: ${visible(value)}`] }];
  return [
    row(`${name}:`),
    ...value.split('\n').map((line): Row => ({ indent: indent + 1, type: side, parts: [line] })),
  ];
}

/** An HTML text by its words, with one line for its markup. */
function pageRows(detail: Detail, indent: number): Row[] | undefined {
  const values = [detail.before, detail.after];
  const texts = values.map((value) => (value === undefined ? undefined : htmlIn(value)));
  if (
    detail.type === 'moved' ||
    !texts.some(Boolean) ||
    values.some((value, side) => value !== undefined && !texts[side])
  )
    return undefined;
  const [old, page] = texts.map((text) => (text === undefined ? undefined : pageOf(text)));
  const [before, after] = [old?.words, page?.words];
  const markup = old && page ? markupChange(old, page) : `HTML with ${plural((old ?? page)!.markup.length, 'tag')}`;
  if (before === after) {
    // Where neither differs, as with white space, only the text itself shows the edit.
    return markup ? [{ indent, type: detail.type, parts: [`${detail.label}: the same words, ${markup}`] }] : undefined;
  }
  const lines = old && page && compareLines(old.words, page.words);
  const rows = valueRows({ ...detail, before, after, lines }, indent);
  return markup ? [...rows, { indent: indent + 1, type: detail.type, parts: [markup] }] : rows;
}

function detailRows(details: Detail[], indent: number, isBulk = false): Row[] {
  const shown = isBulk && details.length > MOST_ENTRIES + 1 ? details.slice(0, MOST_ENTRIES) : details;
  const rows = shown.flatMap((detail) => [
    ...(pageRows(detail, indent) ?? valueRows(detail, indent)),
    ...(detail.note && detail.lines ? [{ indent: indent + 1, parts: [detail.note] }] : []),
    ...detailRows(detail.details ?? [], indent + 1, isBulk || BULK_KEYS.has(detail.key!)),
  ]);
  const rest = details.length - shown.length;
  return rest > 0 ? [...rows, { indent, parts: [`… and ${rest} more, which the html and json formats list`] }] : rows;
}

function contentRows({ type, details, place, kind }: Change, indent: number): Row[] {
  if (type === 'changed') return detailRows(details, indent, kind === 'file');
  if (kind === 'bundle') return detailRows(details, indent, true);
  if (type !== 'added') return [];
  if (!place) return detailRows(details, indent, true);
  const shapes = details.filter(({ key }) => SHAPE_KEYS.has(key!));
  const outlined = shapes.flatMap(({ label, details: fields }) =>
    fields ? `${label} of ${plural(fields.length, 'field')}` : [],
  );
  const rows = detailRows(
    details.filter(({ key }) => !SHAPE_KEYS.has(key!)),
    indent,
  );
  return outlined.length > 0 ? [...rows, { indent, type, parts: [outlined.join(', ')] }] : rows;
}

/**
 * Changes as rows, under headings that say where they are.
 * @param isOutline For an export that is new or gone as a whole: a line per step and no more.
 */
export function changeRows(changes: Change[], isOutline = false): Row[] {
  let heading = '';
  /** The places that the added or removed steps above have opened, with their indents. */
  let open: string[] = [];
  return changes.flatMap((change) => {
    const rows: Row[] = [];
    const inside = change.place?.inside ?? [];
    let depth = open.lastIndexOf(inside.join('\0')) + 1;
    if (depth === 0 && inside.join('\0') !== heading) {
      heading = inside.join('\0');
      rows.push({ indent: 0, parts: [`in ${pathOf({ inside })}:`] });
    }
    open = open.slice(0, depth);
    if (change.depth !== undefined) open.push([...inside, change.label].join('\0'));
    depth += heading ? 1 : 0;

    const content = isOutline ? [] : contentRows(change, depth + 2);
    const summary = content.length === 0 && change.summary ? `: ${change.summary}` : '';
    const remark = isOutline ? undefined : remarkOf(change);
    const text = `${isOutline ? '' : `${change.type} `}${subjectOf(change)}${summary}${remark ? ` (${remark})` : ''}`;
    rows.push({ indent: depth, type: change.type, parts: [text], isHeadline: true });
    return rows.concat(content).map((row) => ({ ...row, parts: row.parts.map(spellMisleading) }));
  });
}

/** A row's text where there is no colour: changed words are marked as `git diff --word-diff` marks them. */
export function plainText({ type, parts }: Row): string {
  return parts
    .map((part, index) => (index % 2 === 0 ? part : type === 'added' ? `{+${part}+}` : `[-${part}-]`))
    .join('');
}

export function signOf({ type }: Row): string {
  return type ? SIGNS[type] : ' ';
}
