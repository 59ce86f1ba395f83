import { once } from '../base/data';
import type { Lookup, LookupRow } from '../flow/model';
import {
  allWordsOf,
  isSecretName,
  isSentence,
  looksRandom,
  MAY_NAME_SECRET,
  secretKindOf,
  usualName,
} from './recognise';

// Many lookups are tables of settings, in which one cell of a row names the values in others.

const ENVIRONMENT = 'dev(?:elopment)?|te?st|sit|uat|qa|pre ?prod|pro?d|production|stag(?:e|ing)|stg|sandbox|live|dr';
const ENVIRONMENT_NAME = new RegExp(`^(?:[a-z]{1,12}[ _-])?(?:${ENVIRONMENT})[ _-]?\\d{0,2}$`, 'i');
const VALUE_COLUMN = new RegExp(`(?:^| )(?:val|values?|${ENVIRONMENT})(?: |$)`);
/** Columns that say something about a setting. */
const ABOUT_COLUMN =
  /(?:^| )(?:desc\w*|comments?|notes?|remarks?|purpose|type|message|msg|text|label|name|key|code|id|user(?:name)?|owner|by|date|on|system|app(?:lication)?|integration|interface|module|group|category|status|active|enabled|flag|version)$|^(?:env(?:ironment)?|instance|tier)$/;
const NAME_COLUMN = /(?:name|key|code|param(?:eter)?|prop(?:erty)?|setting|config|attribute)$/;
/** Words of a code that stands for a message or a rule about a secret. */
const MESSAGE_WORD =
  /(?:^| )(?:invalid|incorrect|wrong|bad|weak|no|missing|empty|blank|unknown|expir\w+|err|error|fail\w*|mismatch|msg|message|label|lbl|prompt|enter|confirm|forgot|reset|changed?|required|policy|length|pattern|regex|format)(?: |$)/;
/** `PASSWORD_ERP` names a password, and `PASSWORD_FILE` does not. */
const QUALIFIED_NAME =
  /(?:^| )(?:password|passwd|pwd|secret|api ?key|token) (?!.*(?:ur[il]|id|ocid|name|type|file|path|endpoint|header|field|version|scope|alias|vault|date|time\w*|ttl)$)/;
const PLAIN_CELL =
  /^(?:\d{1,3}|\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}.*|[^\s@]+@[\w-]+\.[a-z.]+|(?:in)?active|(?:en|dis)abled|secure|encrypted|plain|credentials?|security)$/i;

function looksLikePassword(cell: string): boolean {
  return /^\S{6,}$/.test(cell) && /[a-z]/.test(cell) && /[\d!#$%&*+?@^]/.test(cell);
}

/** The name of a secret that a cell gives, as `secretKindOf` knows it. `isSure` is false for `PASSWORD_ERP`. */
function nameIn(cell: string): { name: string; isSure: boolean } | undefined {
  if (cell.length > 60 || !MAY_NAME_SECRET.test(cell)) return undefined;
  const [name, words] = [usualName(cell), allWordsOf(cell)];
  if (cell.includes('://') || cell.split(' ').length > 4 || words === 'key' || MESSAGE_WORD.test(words))
    return undefined;
  if (isSecretName(name)) return { name, isSure: true };
  return QUALIFIED_NAME.test(words) ? { name: 'token', isSure: false } : undefined;
}

/** The column of the cell that names a row's secret. A password can itself end in `Password1`. */
export function namingColumnOf(row: LookupRow): string | undefined {
  const rank = (column: string): number =>
    Number(NAME_COLUMN.test(allWordsOf(column))) * 2 -
    Number(VALUE_COLUMN.test(allWordsOf(column))) * 4 -
    Number(looksLikePassword(row[column]!)) * 3 +
    Number(/^[A-Z\d_]+$|[._ ]/.test(row[column]!));
  const columns = Object.keys(row).filter((column) => nameIn(row[column]!));
  const best = columns.sort((a, b) => rank(b) - rank(a))[0];
  // Alone in a column of values or of passwords, it is the value.
  const isValue = (column: string): boolean => VALUE_COLUMN.test(allWordsOf(column));
  if (
    best === undefined ||
    (isValue(best) && Object.keys(row).some((column) => NAME_COLUMN.test(allWordsOf(column))))
  ) {
    return undefined;
  }
  const holdsSecrets = ['password', 'token'].includes(secretKindOf(best) ?? '');
  return holdsSecrets && (looksLikePassword(row[best]!) || !Object.keys(row).some(isValue)) ? undefined : best;
}

/** For each row that names a secret: the name of each cell that holds it, and no name for the cell that names it. */
export function namedCells({ rows }: Lookup): Map<LookupRow, Map<string, string>> {
  const naming = new Map(rows.map((row) => [row, namingColumnOf(row)]));
  /** What the other rows have in each column. */
  const others = once(() => {
    const columns = new Map<string, { cells: Set<string>; sentences: number }>();
    for (const row of rows) {
      for (const [column, cell] of naming.get(row) === undefined ? Object.entries(row) : []) {
        if (!columns.has(column)) columns.set(column, { cells: new Set(), sentences: 0 });
        const known = columns.get(column)!;
        if (cell && !known.cells.has(cell)) known.sentences += Number(isSentence(cell));
        if (cell) known.cells.add(cell);
      }
    }
    return columns;
  });

  const roleOf = (column: string): 'value' | 'about' | 'unknown' => {
    const [words, known] = [allWordsOf(column), others().get(column)];
    if (ABOUT_COLUMN.test(words) && !/^env\w*\W?\d/i.test(column)) return 'about';
    if (VALUE_COLUMN.test(words)) return 'value';
    return known && known.sentences > known.cells.size / 2 ? 'about' : 'unknown';
  };

  const secretsOf = (row: LookupRow, nameColumn: string): string[] => {
    const columns = Object.keys(row);
    const { name, isSure } = nameIn(row[nameColumn]!)!;
    const candidates = columns.filter((column) => {
      const cell = row[column]!;
      if (column === nameColumn || !cell || ENVIRONMENT_NAME.test(cell) || PLAIN_CELL.test(cell)) return false;
      if (!isSure) return looksLikePassword(cell) && looksRandom(cell, 8);
      if (isSentence(cell)) return roleOf(column) === 'value' && (/phrase/i.test(name) || /^[a-z ]+$/.test(cell));
      // A table that maps the fields of one system to those of another has a name on both sides.
      return roleOf(column) === 'value' || !nameIn(cell) || looksLikePassword(cell);
    });
    const hasValues = columns.some((column) => column !== nameColumn && roleOf(column) === 'value');
    const isKey = (column: string): boolean =>
      others().get(column)?.cells.has(row[column]!) ||
      (!looksLikePassword(row[column]!) &&
        !looksRandom(row[column]!, 12) &&
        (hasValues || columns.indexOf(column) < columns.indexOf(nameColumn) || /^[A-Z\d_]+$/.test(row[column]!)));
    const unknown = candidates.filter((column) => roleOf(column) === 'unknown');
    const found = candidates.filter(
      (column) => roleOf(column) === 'value' || (unknown.includes(column) && !isKey(column)),
    );
    if (found.length > 0 || hasValues) return found;
    // Nothing else can be the value, so it is in a column that would not usually hold one.
    const likely = candidates.filter((column) => looksLikePassword(row[column]!) || looksRandom(row[column]!, 16));
    return likely.length > 0 ? likely : unknown.slice(-1);
  };

  return new Map(
    [...naming].flatMap(([row, nameColumn]) => {
      if (nameColumn === undefined) return [];
      const { name } = nameIn(row[nameColumn]!)!;
      const cells = secretsOf(row, nameColumn).map((column): [string, string] => [column, name]);
      return [[row, new Map([...cells, [nameColumn, '']])]];
    }),
  );
}
