import { literalsOf, type Literal } from '../analysis/literals';
import { isMap, type Data, type DataMap } from '../base/data';
import type { Lookup } from '../flow/model';
import { isSecretName, isSecretValue, looksRandom, maskText, mayHoldSecret } from './recognise';
import { secretMarker, type Hide } from './marker';
import { isExpression, parseExpression, rewritten } from '../flow/values';
import { nodesIn } from '../xpath/tree';

/** Keys whose values are names, types or digests, whatever their own keys are called. */
const NOT_VALUES = new Set([
  'request',
  'response',
  'variables',
  'files',
  'namespaces',
  'reads',
  'functions',
  'jq',
  'attachments',
  'descriptions',
  'texts',
]);
const NOTE_COLUMN = /desc|comment|note|remark|type|env/i;
/** Beyond this many, looking for each secret in every text would no longer take linear time. */
const MAX_ECHOES = 200;

type Container = DataMap | Data[];
type Row = Lookup['rows'][number];

/** Masks every secret in a flow or in a part of one. Exports share parsed files, so it never changes what it is given. */
export class SecretMask {
  private readonly copies = new WeakMap<object, object>();
  private readonly originals = new WeakMap<object, object>();
  /** Secrets that are distinctive enough to be recognised wherever else they stand. */
  private readonly known = new Set<string>();

  private readonly hide: Hide = (secret) => {
    if (looksRandom(secret, 10) && this.known.size < MAX_ECHOES) this.known.add(secret);
    return secretMarker(secret);
  };

  /** A copy without secrets. It shares the parts that hold none. */
  apply<T extends object>(document: T): T {
    const masked = this.maskParts(document as Container, true);
    return (this.known.size > 0 ? this.maskEchoes(masked, [...this.known].sort().reverse()) : masked) as T;
  }

  /** What stands in the copy for an object of the original. */
  copyOf<T extends object>(original: T): T {
    return (this.copies.get(original) ?? original) as T;
  }

  originalOf<T extends object>(copy: T): T {
    return (this.originals.get(copy) ?? copy) as T;
  }

  /** The container itself, unless one of its parts changes. */
  private withParts<T extends Container>(parent: T, change: (part: Data, key: string) => Data): T {
    let copy: T | undefined;
    for (const key of Object.keys(parent)) {
      const part = (parent as DataMap)[key]!;
      const changed = change(part, key);
      if (changed !== part)
        ((copy ??= (Array.isArray(parent) ? [...parent] : { ...parent }) as T) as DataMap)[key] = changed;
    }
    if (!copy) return parent;
    this.originals.set(copy, this.originalOf(parent));
    this.copies.set(this.originalOf(parent), copy);
    return copy;
  }

  private maskParts(parent: Container, keysAreNames: boolean): Container {
    return this.withParts(parent, (value, key) => {
      if (typeof value === 'string') {
        if (key === 'sql' || key.endsWith('.js')) return maskText(value, this.hide, true);
        return this.maskValue(value, keysAreNames ? nameFor(parent as DataMap, key) : '');
      }
      if (typeof value !== 'object' || value === null) return value;
      if (key === 'rows' && isLookup(parent))
        return this.maskParts(
          this.withParts(parent.rows, (row) => this.maskRow(row as Row)),
          true,
        );
      if (key === 'fields' && Array.isArray(value)) return this.maskParts(this.maskNamedFields(value), true);
      const holdsNames = NOT_VALUES.has(key) && Object.values(value).every((item) => typeof item === 'string');
      return this.maskParts(value, !holdsNames);
    });
  }

  private maskValue(value: string, name: string): string {
    if (!isExpression(value)) {
      const masked = maskText(value, this.hide);
      return masked === value && isSecretValue(name, value) ? this.hide(value) : masked;
    }
    if (!/['"]/.test(value)) return /^=\d{4,}$/.test(value) && isSecretValue(name, value) ? this.hide(value) : value;
    if (!mayHoldSecret(value) && !isSecretName(name)) return value;
    const secrets = new Set(secretLiterals(value, name).map(({ start }) => start));
    return rewritten(value, ({ type, text }, start) => {
      const masked = type === 'string' || type === 'other' ? maskText(text, this.hide) : text;
      return masked === text && secrets.has(start) ? this.hide(text) : masked;
    });
  }

  /** A header or parameter that a map writes as two fields: `name: Authorization`, then its `value`. */
  private maskNamedFields(fields: Data[]): Data[] {
    return this.withParts(fields, (field, index) => {
      const previous = fields[Number(index) - 1];
      if (!isMap(field) || !isMap(previous)) return field;
      const [path = ''] = Object.keys(field);
      if (!/values?(?:\/item)?$|text\(\)$/i.test(path)) return field;
      const [previousPath, name] = Object.entries(previous)[0] ?? [];
      if (typeof name !== 'string' || isExpression(name) || !/(?:name|key)$/i.test(previousPath!)) return field;
      return this.withParts(field, (value, key) =>
        key === path && typeof value === 'string' ? this.maskValue(value, name) : value,
      );
    });
  }

  /** Many lookups are settings tables, where one cell names the value in the cells after it. */
  private maskRow(row: Row): Row {
    let name = '';
    return this.withParts(row, (_, column) => {
      const cell = row[column]!;
      // Words with spaces between them are a message about a password, or a note on one.
      if (NOTE_COLUMN.test(column) || (/^(?!basic |bearer )\S+\s+\S/i.test(cell) && name)) return cell;
      const isName = cell.length <= 60 && isSecretName(cell) && !(name && /\d/.test(cell));
      if (isName) name ||= cell;
      return name && !isName ? this.maskValue(cell, name) : cell;
    });
  }

  private maskEchoes(parent: Container, secrets: string[]): Container {
    return this.withParts(parent, (value) => {
      if (typeof value === 'object' && value !== null) return this.maskEchoes(value, secrets);
      if (typeof value !== 'string') return value;
      return secrets.reduce((text, secret) => text.replaceAll(secret, () => secretMarker(secret)), value);
    });
  }
}

function isLookup(value: Container): value is Lookup & DataMap {
  return isMap(value) && Array.isArray(value.columns) && Array.isArray(value.rows) && value.rows.every(isRow);
}

function isRow(row: Data): boolean {
  return isMap(row) && Object.values(row).every((cell) => typeof cell === 'string');
}

/** What a value is called: its key, or for a `value`, the thing beside it that receives it. */
function nameFor(parent: DataMap, key: string): string {
  if (!/^(?:@?value|#text)$/i.test(key)) return key;
  const name = ['assign', 'append', 'variable', 'name', '@name', 'key', '@key']
    .map((other) => parent[other])
    .find(Boolean);
  return typeof name === 'string' ? name : key;
}

/** The name in `$password = '…'`, or in `concat('password=', '…')`. */
function nameBeside({ text, lead, comparedWith, argumentOf }: Literal): string {
  if (argumentOf?.name === 'encodeBase64' && /^[^\s:]{1,200}:[^\s/]\S*$/.test(text)) return 'password';
  if (comparedWith !== undefined || !/^[^\s&"<,;]+$/.test(text)) return comparedWith ?? '';
  const end = lead.slice(-60);
  return /\b(?:Basic|Bearer) $/.test(end) ? 'authorization' : (/(?:^|[&?;])([\w-]+)=$/.exec(end)?.[1] ?? '');
}

/** A lookup's name, columns and key say where a secret is kept, and a pattern says which part to take. */
function onlySelects({ argumentOf }: Literal): boolean {
  if (argumentOf?.name === 'lookupValue') return argumentOf.index < 4;
  return (
    !!argumentOf &&
    argumentOf.index > 0 &&
    /substring|replace|translate|format|tokenize|contains|-with/.test(argumentOf.name)
  );
}

/** The strings of an expression that are, or are part of, a secret. `name` is the field that it fills. */
function secretLiterals(value: string, name: string): Literal[] {
  const literals = literalsOf(value);
  const readsData = nodesIn(parseExpression(value)).some(({ node }) =>
    ['variable', 'step', 'error'].includes(node.type),
  );
  const isConstant = !readsData && !literals.some(onlySelects);
  const makesUpField = (literal: Literal): boolean => {
    const { text } = literal;
    if (onlySelects(literal) || !isSecretValue(name, text)) return false;
    return isConstant ? /\w/.test(text) : looksRandom(text, 8) && !text.endsWith('=');
  };
  return literals.filter(
    (literal) =>
      literal.type === 'string' && (makesUpField(literal) || isSecretValue(nameBeside(literal), literal.text)),
  );
}
