import type { Analysis } from '../analysis/analysis';
import { generatedLevels, namesUsedIn, regenerated } from '../analysis/step-names';
import { groupBy, once, startsWith } from '../base/data';
import type { Step } from '../flow/model';
import { isKind, nameOf } from '../flow/steps';
import { isExpression, rewritten } from '../flow/values';
import type { Change } from './changes';
import type { Item } from './items';

const WORD = /\$?[\p{L}\p{N}_-]+/gu;

/** The renames of one integration, by old name. A variable's has its `$`. */
export type Renames = ReadonlyMap<string, Change>;

/** Some content on one side: a step's, or without a step the integration's own. */
export interface Holder {
  analysis: Analysis;
  step?: Step;
}

interface Rewritten {
  label: string;
  value?: string;
  /** The first rename that touched it. */
  cause?: Change;
}

/** Reads the items of one side as if the renames had been made, so that what a rename caused can be told from an edit. */
export class Ripple {
  private readonly known = new Map<Item, Rewritten>();
  /** By the name that the step or variable has on this side. */
  private readonly renames: Renames;
  private readonly sitesByValue = once(() => {
    const { analysis, step } = this.holder;
    return groupBy(
      step ? analysis.valuesOf(step) : analysis.values.filter(({ owner }) => !owner),
      ({ value }) => value,
    );
  });

  constructor(
    private readonly byOldName: Renames,
    private readonly holder: Holder,
    private readonly isOld: boolean,
  ) {
    this.renames = isOld ? byOldName : new Map([...byOldName.values()].map((rename) => [rename.name!, rename]));
  }

  of(item: Item): Rewritten {
    if (!this.known.has(item)) this.known.set(item, this.rewrite(item));
    return this.known.get(item)!;
  }

  private rewrite(item: Item): Rewritten {
    const { label, value, follows } = item;
    let cause: Change | undefined;
    const renamed = (word: string, renames: Iterable<Change | undefined>, isField = false): string => {
      for (const rename of renames) {
        // A field that merely has the step's name is someone's data.
        if (isField && word === rename?.oldName) continue;
        const text = rename && underNewName(word, rename);
        if (text === undefined) continue;
        cause ??= rename;
        return text;
      }
      return word;
    };
    const inWords = (text: string): string => {
      const renames = follows === 'any name' ? [...this.byOldName.values()] : [this.ownRename()];
      return text.replace(WORD, (word) => renamed(word, renames, follows === 'message'));
    };
    const inExpression = (text: string): string => {
      const uses = this.usesIn(item);
      // Laid out again, because a longer name moves line breaks.
      return rewritten(text, ({ type, text: word }, start) => {
        const rename = uses.get(start);
        return type === 'variable' ? renamed(`$${word}`, [rename]).slice(1) : renamed(word, [rename], true);
      });
    };

    if (follows === 'any name' || follows === 'own name')
      return { label: inWords(label), value: value && inWords(value), cause };
    const newLabel =
      follows === 'variable'
        ? renamed(label, [this.byOldName.get(label)])
        : follows === 'message' && generatedLevels(this.subject()) > 1
          ? label.replace(/^[^/]*/, inWords)
          : label;
    return { label: newLabel, value: value && isExpression(value) ? inExpression(value) : value, cause };
  }

  /** The rename that each token of an expression follows, by where it starts. */
  private usesIn({ value, path = [] }: Item): Map<number, Change | undefined> {
    const { analysis } = this.holder;
    const site = this.sitesByValue()
      .get(value!)
      ?.find((candidate) => startsWith(candidate.path.slice(analysis.path.length), path));
    // A renamed step may keep its elements' old names, but never its old variable.
    const uses = site ? namesUsedIn(analysis, site).filter(({ isElement }) => isElement || this.isOld) : [];
    return new Map(uses.map(({ start, subject }) => [start, this.renames.get(subject)]));
  }

  /** The step whose messages the content describes: for a map, its target. */
  private subject(): Step | undefined {
    const { analysis, step } = this.holder;
    return isKind(step, 'map') ? analysis.variable(step.map ?? '')?.writes[0]?.step?.step : step;
  }

  private ownRename(): Change | undefined {
    return this.renames.get(nameOf(this.holder.step ?? {}) ?? '');
  }
}

function underNewName(word: string, { kind, oldName = '', name = '' }: Change): string | undefined {
  if (kind === 'variable') return word === oldName ? name : undefined;
  const sign = word.startsWith('$') ? '$' : '';
  const text = regenerated(word.slice(sign.length), oldName, name);
  return text && sign + text;
}
