import { isMap, type Data, type DataMap } from '../base/data';
import type { SecretFacts } from '../flow/export-model';
import type { Flow, Lookup, LookupRow } from '../flow/model';
import { isExpression, rewritten } from '../flow/values';
import { secretLiterals, type Naming } from './secret-literals';
import { sourcesOfSecrets, type Source, type Uses } from './follow';
import { namedCells } from './lookup-cells';
import { secretMarker, secretsIn, type Hide } from './marker';
import {
  isSecretName,
  isSecretValue,
  isSentence,
  looksRandom,
  MAY_NAME_SECRET,
  secretKindOf,
  usualName,
} from './recognise';
import { mayTakeSecret } from './takes-secret';
import { maskText, mayHoldSecret, type TextOptions } from './text';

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
/** Beyond this many, looking for each secret in every text would no longer take linear time. */
const MAX_ECHOES = 200;
/** In a request's headers or address, even a field that is just called `key` holds a credential. */
const KEY_PARAMETER = /(?:Headers|QueryParameters)\/(?:x-)?(?:key|appid|auth)$/i;

type Container = DataMap | Data[];

/** Masks every secret in a flow or in a part of one. Exports share parsed files, so it never changes what it is given. */
export class SecretMask {
  private readonly copies = new WeakMap<object, object>();
  private readonly originals = new WeakMap<object, object>();
  /** Secrets that are distinctive enough to be recognised wherever else they stand. */
  private readonly known = new Set<string>();
  private readonly facts = new Map<string, SecretFacts>();
  /** By integration, the expressions that may take a secret from elsewhere, and the values that they take. */
  private readonly uses = new Map<object, Uses>();
  private readonly sources = new Map<object, Source[]>();
  /** The cells among those, by column and text, since a package has a copy of a lookup in each archive. */
  private readonly cells = new Map<string, Source>();
  private readonly textOptions: TextOptions;
  private integration?: object;

  /**
   * @param isNarrow Leaves in what is only found by following a value, by `maskTokens` or by `usualName`.
   * The entries of an ignore file may have been made from a flow that is masked so, which makes this a stored format:
   * whatever recognises more secrets must be switched off by it.
   */
  constructor(readonly isNarrow = false) {
    this.textOptions = { isNarrow };
  }

  private readonly hide: Hide = (secret) => {
    const marker = secretMarker(secret);
    if (looksRandom(secret, 10) && this.known.size < MAX_ECHOES) this.known.add(secret);
    if (isSentence(secret)) this.facts.set(marker, { ...this.facts.get(marker), isDoubtful: true });
    return marker;
  };

  /** A copy without secrets. It shares the parts that hold none. `flow` is the flow in it, where there is one. */
  apply<T extends object>(document: T, flow?: Flow): T {
    let masked = this.maskParts(document as Container, true);
    const sources = flow && !this.isNarrow && this.uses.size > 0 ? sourcesOfSecrets(flow, this.uses) : [];
    const fresh = sources.filter((source) => this.addSource(source));
    if (fresh.length > 0) masked = this.maskParts(document as Container, true);
    this.uses.clear();
    return (this.known.size > 0 ? this.maskEchoes(masked, [...this.known].sort().reverse()) : masked) as T;
  }

  about(marker: string): SecretFacts | undefined {
    return this.facts.get(marker);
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

  /** Keeps a source, if it holds a secret that its own place does not give away. */
  private addSource(source: Source): boolean {
    const { holder, key, reaches } = source;
    const [value, shown] = [holder, this.copyOf(holder)].map((map) => (map as DataMap)[key]);
    if (typeof value !== 'string' || typeof shown !== 'string') return false;
    const fresh = secretsIn(this.maskValue(shown, source)).filter((marker) => !shown.includes(marker));
    if (fresh.length === 0) return false;
    for (const marker of fresh) this.facts.set(marker, { reaches, ...this.facts.get(marker) });
    this.sources.set(holder, [...(this.sources.get(holder) ?? []), source]);
    this.cells.set(`${key}\0${value}`, source);
    return true;
  }

  private maskParts(parent: Container, keysAreNames: boolean, named?: Map<string, string>): Container {
    if ('integration' in parent && 'steps' in parent) this.integration = parent;
    return this.withParts(parent, (value, key) => {
      if (typeof value === 'string') {
        if (key === 'sql' || key.endsWith('.js')) {
          return maskText(value, this.hide, { isCode: true, isNarrow: this.isNarrow });
        }
        const name = named?.get(key) ?? (keysAreNames ? nameFor(parent as DataMap, key) : '');
        return this.maskEntry(parent, key, value, name);
      }
      if (typeof value !== 'object' || value === null) return value;
      if (key === 'rows' && isLookup(parent)) return this.maskRows(parent);
      if (key === 'fields' && Array.isArray(value)) return this.maskFields(value);
      const holdsNames = NOT_VALUES.has(key) && Object.values(value).every((item) => typeof item === 'string');
      return this.maskParts(value, !holdsNames);
    });
  }

  /** Empty for most names, which spares every later test. */
  private nameOf(given: string): string {
    if (!MAY_NAME_SECRET.test(given)) return '';
    return this.isNarrow ? given : usualName(given).replace(KEY_PARAMETER, 'api key');
  }

  private maskEntry(holder: Container, key: string, value: string, given: string): string {
    const name = this.nameOf(given);
    if (isExpression(value) && mayTakeSecret(value, name)) this.addUse(holder, key, name);
    const masked = this.maskValue(value, { name });
    if (this.sources.size === 0) return masked;
    const sources = this.sources.get(holder)?.filter((source) => source.key === key) ?? [];
    return sources.reduce((text, source) => this.maskValue(text, source), masked);
  }

  private addUse(holder: object, key: string, name: string): void {
    if (!this.integration) return;
    const uses: Uses = this.uses.get(this.integration) ?? new Map<object, Map<string, string>>();
    this.uses.set(this.integration, uses.set(holder, (uses.get(holder) ?? new Map<string, string>()).set(key, name)));
  }

  private maskValue(value: string, naming: Naming): string {
    const { name, isPart } = naming;
    if (!isExpression(value)) {
      const masked = maskText(value, this.hide, this.textOptions);
      const isSecret = masked === value && isSecretValue(name, value) && (!isPart || looksRandom(value, 6));
      return isSecret ? this.hide(value) : masked;
    }
    if (!/['"]/.test(value)) {
      return /^=\d{4,}$/.test(value) && !isPart && isSecretValue(name, value) ? this.hide(value) : value;
    }
    if (!mayHoldSecret(value) && !isSecretName(name)) return value;
    const secrets = new Set(secretLiterals(value, naming, this.isNarrow).map(({ start }) => start));
    return rewritten(value, ({ type, text }, start) => {
      const masked = type === 'string' || type === 'other' ? maskText(text, this.hide, this.textOptions) : text;
      return masked === text && secrets.has(start) ? this.hide(text) : masked;
    });
  }

  /** A map may write a header or parameter as two fields: `name: Authorization`, then its `value`. */
  private maskFields(fields: Data[]): Data[] {
    return this.withParts(fields, (field, index) => {
      if (typeof field !== 'object' || field === null) return field;
      const [path = ''] = Object.keys(field);
      if (!/values?(?:\/item)?$|text\(\)$/i.test(path)) return this.maskParts(field, true);
      const previous = fields[Number(index) - 1];
      const [previousPath, name] = (isMap(previous) && Object.entries(previous)[0]) || [];
      const isNamed = typeof name === 'string' && !isExpression(name) && /(?:name|key)$/i.test(previousPath!);
      return this.maskParts(
        field,
        true,
        isNamed && isSecretName(usualName(name)) ? new Map([[path, name]]) : undefined,
      );
    });
  }

  private maskRows(lookup: Lookup): Data[] {
    const named = namedCells(lookup);
    return this.withParts(lookup.rows, (row) =>
      this.withParts(row as DataMap, (cell, column) => {
        const own = /^key$/i.test(column) ? '' : column;
        const given = named.get(row as LookupRow)?.get(column);
        // A column's own name counts too, where it says more than the row's does.
        const name = given === undefined || (given && secretKindOf(own) === 'password') ? own : given;
        const masked = this.maskValue(cell as string, { name: this.nameOf(name) });
        const source = this.cells.size > 0 && this.cells.get(`${column}\0${cell as string}`);
        return source ? this.maskValue(masked, source) : masked;
      }),
    );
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
