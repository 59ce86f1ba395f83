import { printableLine } from '../../base/text';
import type { Conflicts } from '../../diff/conflicts/model';
import { changesAsText } from '../changes/text';
import { withoutRunnerCommands } from '../escape';
import { paintFor } from '../paint';
import { outlineOf, type Block } from './outline';

const MARKS = { collides: ['!', 'red'], apart: ['~', 'yellow'], same: ['=', 'green'] } as const;

/** The report for a terminal. */
export function conflictsAsText(conflicts: Conflicts, colour = false): string {
  const paint = paintFor(colour);
  const linesOf = (block: Block): string[] => {
    switch (block.type) {
      case 'title':
        return [paint.bold(`== ${printableLine(block.text)} ==`)];
      case 'heading':
        return [paint.bold(`-- ${printableLine(block.text)}`)];
      case 'paragraph':
        return [printableLine(block.text)];
      case 'commands':
        return block.lines.map((line) => `    ${paint.cyan(printableLine(line))}`);
      case 'overlaps':
        return block.items.flatMap(({ tone, lead, where, sides }) => [
          `  ${paint[MARKS[tone][1]](`${MARKS[tone][0]} ${lead}: ${printableLine(where)}`)}`,
          ...sides.map((side) => `      ${printableLine(side)}`),
        ]);
      case 'changes': {
        const report = changesAsText({ files: [block.file], unreadable: [] }, { colour, stat: block.stat });
        return report
          .trimEnd()
          .split('\n')
          .map((line) => line && `  ${line}`);
      }
    }
  };
  return withoutRunnerCommands(
    `${outlineOf(conflicts)
      .map((block) => linesOf(block).join('\n'))
      .join('\n\n')}\n`,
  );
}
