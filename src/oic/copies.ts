import { compareText, groupBy, record, sortedBy } from '../base/data';
import { editsBetween } from '../base/edits';
import type { Flow } from '../flow/model';
import { PART_SECTIONS } from '../flow/shared-parts';
import { toYaml } from '../flow/yaml';

/** A connection, lookup or library as one archive holds it. `holder` names that archive's integrations. */
export interface Copy<T> {
  name: string;
  content: T;
  holder: string;
}

/** Beyond this, two copies count as wholly different. */
const MOST_EDITS = 2000;

/**
 * Each archive of a package has its own copy of what it uses, and they nearly always agree.
 * Where they do not, the most common one is shown, with the lines in which each other one differs.
 */
export class Copies {
  private readonly differing: { shown: object; stray: object; holders: string }[] = [];

  /** The copies that are not shown. Their secrets must be masked before they are turned into text. */
  get strays(): object[] {
    return this.differing.map(({ stray }) => stray);
  }

  /** One entry for each name. */
  merge<T extends object>(copies: Copy<T>[]): Record<string, T> {
    const byName = groupBy(copies, ({ name }) => name);
    return record(sortedBy(byName, ([name]) => name).map(([name, sameName]) => [name, this.choose(sameName)]));
  }

  private choose<T extends object>(copies: Copy<T>[]): T {
    if (copies.length === 1) return copies[0]!.content;
    const [common, ...others] = [...groupBy(copies, ({ content }) => JSON.stringify(content))]
      .sort(([textA, a], [textB, b]) => b.length - a.length || compareText(textA, textB))
      .map(([, alike]) => alike);
    const shown = common![0]!.content;
    for (const alike of others) {
      const holders = [...new Set(alike.map(({ holder }) => holder))].sort().join(', ');
      this.differing.push({ shown, stray: alike[0]!.content, holders });
    }
    return shown;
  }

  /** @param masked Gives the form of a copy that has no secrets, and that `flow` holds. */
  withDifferences(flow: Flow, masked: (copy: object) => object): Flow {
    const byShown = groupBy(this.differing, ({ shown }) => masked(shown));
    const noted = (shown: object): object => {
      const notes = byShown
        .get(shown)
        ?.map(({ stray, holders }) => [`copy in ${holders}`, differingLines(shown, masked(stray))] as const);
      return notes ? { ...shown, ...record(notes) } : shown;
    };
    const sections = Object.values(PART_SECTIONS).filter((section) => byShown.size > 0 && flow[section]);
    const partsIn = (section: (typeof sections)[number]): object =>
      record(Object.entries(flow[section]!).map(([name, part]) => [name, noted(part)]));
    return { ...flow, ...Object.fromEntries(sections.map((section) => [section, partsIn(section)])) };
  }
}

/** The lines that the stray lacks and has, each with its number within the entry that is shown. */
function differingLines(shown: object, stray: object): string {
  const [before, after] = [shown, stray].map((content) => toYaml(content).slice(0, -1).split('\n')) as [
    string[],
    string[],
  ];
  let number = 1;
  let start = 1;
  return editsBetween(before, after, MOST_EDITS)
    .flatMap(({ value, removed, added }) => {
      const lines = value.map((line, index) => `line ${start + (removed ? index : 0)} ${removed ? '-' : '+'} ${line}`);
      if (!added) number += value.length;
      if (!removed) start = number;
      return added || removed ? lines : [];
    })
    .join('\n');
}
