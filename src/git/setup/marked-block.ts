import { existsSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, naming } from '../../base/errors';
import { writeFileAtomically } from '../../disk/write-file';
import type { FileChange } from './undo-record';

export const START = '# >>> iarlint >>>';
const END = '# <<< iarlint <<<';

/** A file that holds, or will hold, lines of ours among the user's own. Those are kept byte for byte. */
export class MarkedFile {
  /** In Latin-1, which maps each byte to one character, whatever the real encoding. */
  readonly text: string | undefined;
  readonly block: { text: string; at: number } | undefined;
  /** The text without the block. */
  readonly rest: string;

  constructor(readonly location: string) {
    this.text = naming(location, () => (existsSync(location) ? readFileSync(location, 'latin1') : undefined));
    const text = this.text ?? '';
    const [at, last] = [text.indexOf(START), text.indexOf(END)];
    if (last < at || (at < 0 && last >= 0)) {
      throw new InputError(`has only one of the lines "${START}" and "${END}". Delete that half block.`, location);
    }
    const end = text.indexOf('\n', last) + 1 || text.length;
    this.block = at < 0 ? undefined : { text: text.slice(at, end), at };
    this.rest = at < 0 ? text : text.slice(0, at) + text.slice(end);
  }

  holds(lines: string[]): boolean {
    return this.block?.text.replaceAll('\r', '').trimEnd() === [START, ...lines, END].join('\n');
  }

  /** Puts the block at an offset of `rest`, and returns how to undo that, given what was known before. */
  insert(lines: string[], at: number, earlier: FileChange | undefined): FileChange {
    const lineEnd = /^[^\n]*\r\n/.test(this.rest) ? '\r\n' : '\n';
    const before = this.rest.slice(0, at);
    const added = before === '' || before.endsWith('\n') ? '' : lineEnd;
    this.write(before + added + render(lines, lineEnd) + this.rest.slice(at));
    const known = this.block ? (earlier ?? { replaced: this.block }) : {};
    return added ? { ...known, addedLineEnd: added } : known;
  }

  create(head: string, lines: string[], tail = ''): FileChange {
    let createdFolders = 0;
    for (let folder = dirname(this.location); !existsSync(folder); folder = dirname(folder)) createdFolders++;
    this.write(head + render(lines, '\n') + tail);
    return { createdWith: head + tail, createdFolders };
  }

  /** Takes the block out, and the file too if install made it and nobody has added to it. */
  undo({ createdWith, createdFolders = 0, addedLineEnd, replaced }: FileChange): 'deleted' | 'edited' | 'untouched' {
    if (!this.block) return 'untouched';
    if (this.rest.replaceAll('\r', '') === createdWith) {
      naming(this.location, () => rmSync(this.location));
      removeEmptyFolders(dirname(this.location), createdFolders);
      return 'deleted';
    }
    let text = this.rest;
    // Lines that were added after the block still need that line end.
    if (addedLineEnd && this.block.at === text.length) text = text.replace(/\r?\n$/, '');
    if (replaced) {
      const at = replaced.at === 0 ? 0 : text.lastIndexOf('\n', replaced.at - 1) + 1;
      text = text.slice(0, at) + replaced.text + text.slice(at);
    }
    this.write(text);
    return 'edited';
  }

  private write(text: string): void {
    writeFileAtomically(this.location, Buffer.from(text, 'latin1'));
  }
}

function render(lines: string[], lineEnd: string): string {
  return [START, ...lines, END].map((line) => line + lineEnd).join('');
}

function removeEmptyFolders(folder: string, count: number): void {
  try {
    for (let left = count, path = folder; left > 0; left--, path = dirname(path)) rmdirSync(path);
  } catch {
    // It holds something else by now.
  }
}
