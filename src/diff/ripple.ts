import { isExpression, tokensOf } from '../flow/values';
import type { Change } from './changes';
import type { Item } from './items';

/** What OIC appends to a step's name to name its variables and elements. */
const SUFFIXES =
  `_REQUEST _RESPONSE -OR FaultObject Request Response Input Output OutputCollection InputCollection Collection`.split(
    ' ',
  );
const NAME = /\$?[\p{L}\p{N}_-]+/gu;

/** The renames of one integration, by old name. A variable's has its `$`. */
export type Renames = ReadonlyMap<string, Change>;

/** Reads values as if the renames had been made in them, so that what a rename caused can be told from an edit. */
export class Ripple {
  private readonly rewritten = new Map<Item, { label: string; value?: string; cause?: Change }>();

  constructor(private readonly renames: Renames) {}

  /** The item's label and value under the new names, and the first rename that touched them. */
  of(item: Item): { label: string; value?: string; cause?: Change } {
    if (this.renames.size === 0) return item;
    let result = this.rewritten.get(item);
    if (!result) this.rewritten.set(item, (result = this.rewrite(item)));
    return result;
  }

  private rewrite({ label, value, derived = false }: Item): { label: string; value?: string; cause?: Change } {
    let cause: Change | undefined;
    const renamed = (word: string): string => {
      const found = this.find(word, derived);
      cause ??= found?.rename;
      return found?.text ?? word;
    };
    const rewriteValue = (text: string): string => {
      if (!isExpression(text)) return `'${derived ? text.replace(NAME, renamed) : text}`;
      // Tokens, because a longer name moves line breaks, and because text in quotes is data and never follows a rename.
      return JSON.stringify(
        tokensOf(text).map(({ type, text: word }) => [
          type,
          type === 'variable' ? renamed(`$${word}`) : type === 'name' ? renamed(word) : word,
        ]),
      );
    };
    return { label: label.replace(NAME, renamed), value: value && rewriteValue(value), cause };
  }

  private find(word: string, derived: boolean): { text: string; rename: Change } | undefined {
    const sign = word.startsWith('$') ? '$' : '';
    const variable = sign && this.renames.get(word);
    if (variable) return { text: variable.name!, rename: variable };
    // A field that merely has the step's name is someone's data.
    for (const suffix of sign || derived ? ['', ...SUFFIXES] : SUFFIXES) {
      const rename = word.endsWith(suffix) && this.renames.get(word.slice(sign.length, word.length - suffix.length));
      if (rename) return { text: `${sign}${rename.name}${suffix}`, rename };
    }
    return undefined;
  }
}
