import { isMap, type Data, type DataMap } from '../base/data';
import { callsIn, constantOf } from '../xpath/query';
import type { Token } from '../xpath/tokens';
import type { Lookup } from '../flow/model';
import {
  isSecretName,
  isSecretValue,
  looksRandom,
  maskText,
  mayHoldSecret,
  secretMarker,
  type Hide,
} from './recognise';
import { fromTokens, isExpression, tokensOf } from '../flow/values';

export { secretsIn } from './recognise';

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

/** Masks, in place, every secret in a flow or in a part of one. */
export class SecretMask {
  /** Secrets that are distinctive enough to be recognised wherever else they stand. */
  private readonly known = new Set<string>();

  private readonly hide: Hide = (secret) => {
    if (looksRandom(secret, 10) && this.known.size < MAX_ECHOES) this.known.add(secret);
    return secretMarker(secret);
  };

  apply<T extends object>(document: T): T {
    this.maskParts(document as DataMap, true);
    if (this.known.size > 0) this.maskEchoes(document as DataMap, [...this.known].sort().reverse());
    return document;
  }

  private maskParts(parent: DataMap | Data[], keysAreNames: boolean): void {
    if (isLookup(parent)) this.maskRows(parent);
    const parts = parent as DataMap;
    Object.keys(parts).forEach((key) => {
      const value = parts[key];
      if (typeof value === 'string') {
        parts[key] =
          key === 'sql' || key.endsWith('.js')
            ? maskText(value, this.hide, true)
            : this.maskValue(value, keysAreNames ? nameFor(parts, key) : '');
      } else if (typeof value === 'object' && value !== null) {
        if (Array.isArray(value) && key === 'fields') this.maskNamedFields(value);
        const holdsNames = NOT_VALUES.has(key) && Object.values(value).every((item) => typeof item === 'string');
        this.maskParts(value, !holdsNames);
      }
    });
  }

  private maskValue(value: string, name: string): string {
    if (!isExpression(value)) {
      const masked = maskText(value, this.hide);
      return masked === value && isSecretValue(name, value) ? this.hide(value) : masked;
    }
    if (!/['"]/.test(value)) return /^=\d{4,}$/.test(value) && isSecretValue(name, value) ? this.hide(value) : value;
    if (!mayHoldSecret(value) && !isSecretName(name)) return value;
    const tokens = tokensOf(value);
    const secretPlaces = isSecretName(name) ? literalsThatMakeUp(tokens, name) : new Set<Token>();
    const masked = tokens.map((token, index) => {
      if (token.type !== 'string' && token.type !== 'other') return token;
      const text = maskText(token.text, this.hide);
      const isSecret = secretPlaces.has(token) || isSecretValue(nameBefore(tokens, index), text);
      return text !== token.text || isSecret ? { ...token, text: text === token.text ? this.hide(text) : text } : token;
    });
    return masked.some((token, index) => token !== tokens[index]) ? fromTokens(masked) : value;
  }

  /** A header or parameter that a map writes as two fields: `name: Authorization`, then its `value`. */
  private maskNamedFields(fields: Data[]): void {
    fields.forEach((field, index) => {
      const previous = fields[index - 1];
      if (!isMap(field) || !isMap(previous)) return;
      const path = Object.keys(field)[0] ?? '';
      if (!/values?(?:\/item)?$|text\(\)$/i.test(path)) return;
      const value = field[path];
      const [previousPath, name] = Object.entries(previous)[0] ?? [];
      if (typeof value !== 'string' || typeof name !== 'string' || isExpression(name)) return;
      if (/(?:name|key)$/i.test(previousPath!)) field[path] = this.maskValue(value, name);
    });
  }

  /** Many lookups are settings tables, where one cell names the value in the cells after it. */
  private maskRows({ rows }: Lookup): void {
    for (const row of rows) {
      let name = '';
      for (const [column, cell] of Object.entries(row)) {
        // Words with spaces between them are a message about a password, or a note on one.
        if (NOTE_COLUMN.test(column) || (/^(?!basic |bearer )\S+\s+\S/i.test(cell) && name)) continue;
        const isName = cell.length <= 60 && isSecretName(cell) && !(name && /\d/.test(cell));
        if (isName) name ||= cell;
        else if (name) row[column] = this.maskValue(cell, name);
      }
    }
  }

  private maskEchoes(parts: DataMap, secrets: string[]): void {
    for (const [key, value] of Object.entries(parts)) {
      if (typeof value === 'string') {
        parts[key] = secrets.reduce((text, secret) => text.replaceAll(secret, () => secretMarker(secret)), value);
      } else if (typeof value === 'object' && value !== null) this.maskEchoes(value as DataMap, secrets);
    }
  }
}

function isLookup(value: DataMap | Data[]): value is Lookup & DataMap {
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
function nameBefore(tokens: Token[], index: number): string {
  const [name, link] = [tokens[index - 2], tokens[index - 1]];
  if (!name || !link) return '';
  if (name.text.endsWith('encodeBase64') && /^[^\s:]{1,200}:[^\s/]\S*$/.test(tokens[index]!.text)) return 'password';
  if (name.type === 'name' || name.type === 'variable')
    return ['=', '!=', 'eq', 'ne'].includes(link.text) ? name.text : '';
  const isWord = /^[^\s&"<,;]+$/.test(tokens[index]!.text);
  if (name.type !== 'string' || link.text !== ',' || !isWord) return '';
  const end = name.text.slice(-60);
  return /\b(?:Basic|Bearer) $/.test(end) ? 'authorization' : (/(?:^|[&?;])([\w-]+)=$/.exec(end)?.[1] ?? '');
}

/** In an expression that fills a secret field, the literals that are, or are part of, the secret. */
function literalsThatMakeUp(tokens: Token[], name: string): Set<Token> {
  const harmless = new Set<Token>();
  for (const call of callsIn(tokens)) {
    // A lookup's name, columns and key say where the secret is kept. Its default may be one.
    const places = call.name.endsWith('lookupValue') ? call.arguments.slice(0, 4) : [];
    const patterns = /substring|replace|translate|format|tokenize|contains|-with/.test(call.name)
      ? call.arguments.slice(1)
      : [];
    for (const argument of [...places, ...patterns]) if (constantOf(argument) !== undefined) harmless.add(argument[0]!);
  }
  const isConstant = harmless.size === 0 && tokens.every((token) => token.type !== 'variable' && token.type !== 'name');
  return new Set(
    tokens.filter(
      (token) =>
        token.type === 'string' &&
        !harmless.has(token) &&
        isSecretValue(name, token.text) &&
        (isConstant ? /\w/.test(token.text) : looksRandom(token.text, 8) && !token.text.endsWith('=')),
    ),
  );
}
