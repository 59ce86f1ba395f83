// Follows a guide as its reader would: every line of every `sh` block is run, in order.
//   <!-- meanwhile: name -->   something happens outside the terminal; see events.mjs
//   <!-- prints -->            the next block is what the last line of the block above printed
//   <!-- fails, and prints --> the same, where that line exits with 1
//   <!-- file: name -->        the next block is that file
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EVENTS } from './events.mjs';

const FENCED = /^```(?<language>\w*)\n(?<body>[^]*?)^```$/;
const PARTS = new RegExp(`^<!-- (?<note>.+) -->$|${FENCED.source}`, 'gm');
const FAILS = /^\s*<!-- fails, and prints -->/;

export const isGuide = (text) => text.includes('<!-- meanwhile: ');

/** Gives the page with each shown output and file as it is today. */
export function follow(text, desk) {
  let [printed, shown] = ['', undefined];
  return text.replace(PARTS, (part, note, language, body, offset) => {
    if (note !== undefined) {
      const [kind, name] = note.split(': ');
      if (kind === 'meanwhile') {
        if (!(name in EVENTS)) throw new Error(`There is no event "${name}".`);
        EVENTS[name](desk);
      } else shown = kind === 'file' ? readFileSync(join(desk.folder, name), 'utf8') : printed;
      return part;
    }
    if (language === 'sh') {
      const lines = body.trimEnd().split('\n');
      const last = lines.pop();
      for (const line of lines) desk.must(line, { typed: true });
      printed = desk.must(last, { typed: true, status: FAILS.test(text.slice(offset + part.length)) ? 1 : 0 });
      return part;
    }
    const content = shown ?? body;
    shown = undefined;
    return `\`\`\`${language}\n${content}\`\`\``;
  });
}
