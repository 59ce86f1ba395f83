import { compareText, groupBy } from '../base/data';
import { UserError } from '../base/errors';
import { plural, printableLine } from '../base/text';
import { loadModule } from '../platform/load-module';
import { isBuiltIn, type Estate, type Thing, type Use } from './estate';
import type { Usage } from './summary';

const MOST_SUGGESTIONS = 5;

/** A thing, and those of its uses that a name asks for. */
export interface Match {
  thing: Thing;
  uses: Use[];
}

/** A name that can be asked for. With `covers`, it stands for a column or a function of its thing. */
interface Alias {
  name: string;
  thing?: Thing;
  covers?(usage: Usage): boolean;
}

function columnsOf(thing: Thing): Alias[] {
  const read = thing.uses.flatMap(({ usage }) => [usage.keyColumn ?? [], usage.column ?? []].flat());
  return [...new Set([...thing.copies.flatMap(({ columns = [] }) => columns), ...read])].map((name) => ({
    name: `${thing.name}.${name}`,
    thing,
    // A column that is computed at run time may be this one.
    covers: ({ keyColumn, column }) => [keyColumn, column].some((each) => each === undefined || each === name),
  }));
}

function functionsOf(thing: Thing | undefined, uses: Use[]): Alias[] {
  const offered = thing?.copies.flatMap(({ functions = [] }) => functions) ?? [];
  return [...new Set([...offered, ...uses.flatMap(({ usage }) => usage.function ?? [])])].flatMap((called) =>
    [called, ...(thing ? [`${thing.name}.${called}`] : [])].map((name): Alias => ({
      name,
      thing,
      covers: (usage) => usage.function === called,
    })),
  );
}

/** The names that can be asked for, in the order in which they are tried. */
function aliasesIn(estate: Estate): Alias[][] {
  const { things, openUses } = estate;
  const inner = things.flatMap((thing) => [...columnsOf(thing), ...functionsOf(thing, thing.uses)]);
  const titles = things.flatMap((thing) =>
    [...new Set(thing.members.flatMap(({ name }) => name ?? []))].map((name) => ({ name, thing })),
  );
  return [
    things.map((thing) => ({ name: thing.name, thing })),
    [...inner, ...functionsOf(undefined, openUses)],
    titles,
  ];
}

function unknownName(estate: Estate, wanted: string, aliases: Alias[]): UserError {
  const { distance } = loadModule<typeof import('fastest-levenshtein')>('fastest-levenshtein');
  const lower = wanted.toLowerCase();
  const offered = aliases.filter(
    ({ thing, covers }) =>
      !(thing && isBuiltIn(thing)) && (!covers || wanted.includes('.') || thing?.kind === 'library'),
  );
  const ranked = [...new Set(offered.map(({ name }) => name))]
    .map((name) => ({ name, gap: name.toLowerCase().includes(lower) ? 0 : distance(lower, name.toLowerCase()) }))
    .sort((a, b) => a.gap - b.gap || a.name.length - b.name.length || compareText(a.name, b.name));
  const nearest = ranked.filter(({ gap }) => gap <= ranked[0]!.gap + 1).slice(0, MOST_SUGGESTIONS);
  const sentences = [
    `nothing is called "${wanted}" in ${plural(estate.exports.length, 'export')}.`,
    nearest.length > 0 && `Nearest: ${nearest.map(({ name }) => name).join(', ')}.`,
    '"iarlint uses" lists what there is.',
  ];
  const lines = estate.unreadable.map(({ file, reason }) => `This may be incomplete. ${file}: ${reason}`);
  return new UserError([sentences.filter(Boolean).join(' '), ...lines].map(printableLine).join('\n'));
}

function aliasesCalled(estate: Estate, wanted: string): Alias[] {
  const ranks = aliasesIn(estate);
  for (const aliases of ranks) {
    const alike = aliases.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    const spellings = groupBy(alike, ({ name }) => name);
    if (spellings.has(wanted)) return spellings.get(wanted)!;
    if (spellings.size === 1) return alike;
    if (spellings.size > 1) {
      const choices = [...spellings.keys()].join(' or ');
      throw new UserError(printableLine(`"${wanted}" could be ${choices}. Give it in the same letter case.`));
    }
  }
  throw unknownName(estate, wanted, ranks.slice(0, 2).flat());
}

/** What a name stands for. Letter case does not matter where that is unambiguous. */
export function matchesOf(estate: Estate, wanted: string): { name: string; matches: Match[]; possible: Use[] } {
  const aliases = aliasesCalled(estate, wanted);
  const covered = ({ covers }: Alias, uses: Use[]): Use[] => uses.filter(({ usage }) => covers?.(usage) ?? true);
  const possible = aliases.flatMap((alias) =>
    covered(alias, alias.thing ? estate.mayUse(alias.thing) : estate.openUses),
  );
  return {
    name: aliases[0]!.name,
    matches: aliases.flatMap((alias) =>
      alias.thing ? { thing: alias.thing, uses: covered(alias, alias.thing.uses) } : [],
    ),
    possible: [...new Set(possible)],
  };
}
