// An HTML e-mail, as its reader sees it. Text and Markdown reports lead with that, and leave the markup to the others.
import { editsBetween } from '../../base/edits';
import { plural, shorten } from '../../base/text';
import type { Value } from '../../flow/model';
import { parseExpression } from '../../flow/values';
import { printTree } from '../../xpath/print-tree';
import { isCall, type Expression } from '../../xpath/tree';

const TAG = /<[/!]?[a-z-][^<>]*>/gi;
const USUAL_TAG = /<\/?(?:html|body|p|div|br|table|tr|td|span|b|a|h\d|li)[\s/>]/gi;
const BLOCK = /^<\/?(?:p|div|br|hr|tr|li|ul|ol|table|h\d|title|body|pre|blockquote)\b/i;
const CELL = /^<\/t[dh]\b/i;
const LINK = /\b(?:href|src) ?= ?["']?([^\s"'>]+)/i;
const ENTITIES: Record<string, string> = { nbsp: ' ', amp: '&', lt: '<', gt: '>', quot: '"' };
/** A longer row of a table gets a line per cell. */
const LONGEST_ROW = 200;
const MOST_EDITS = 2000;

/** A concat as the text that it builds, with each computed part in braces. */
function templateOf(node: Expression): string {
  if (node.type === 'call' && node.name === 'concat') return node.arguments.map(templateOf).join('');
  return node.type === 'string' ? node.value : `{${printTree(node)}}`;
}

/** The HTML that a literal holds or a concat builds. Undefined for any other value. */
export function htmlIn(value: Value): string | undefined {
  if ((value.match(USUAL_TAG)?.length ?? 0) < 2) return undefined;
  const root = parseExpression(value);
  return root.type === 'string' || isCall(root, /^concat$/) ? templateOf(root) : undefined;
}

interface Page {
  /** What is read, a line per paragraph or row. The address of a link counts as read. */
  words: string;
  /** The tags, and the lines of style sheets. */
  markup: string[];
}

export function pageOf(html: string): Page {
  const markup: string[] = [];
  let [words, done, isStyle] = ['', 0, false];
  const addText = (text: string): void => {
    if (isStyle)
      markup.push(
        ...text
          .split('\n')
          .map((line) => line.trim())
          .filter(Boolean),
      );
    else
      words += text
        .replace(/[ \t\r\n]+/g, ' ')
        .replace(/&(nbsp|amp|lt|gt|quot);/g, (_, name: string) => ENTITIES[name]!);
  };
  for (const { 0: tag, index } of html.matchAll(TAG)) {
    if (tag.startsWith('<secret')) continue;
    addText(html.slice(done, index));
    done = index + tag.length;
    const link = LINK.exec(tag)?.[1];
    markup.push(tag.replace(link ?? '', link ? '…' : ''));
    words += link ? ` [${link}] ` : BLOCK.test(tag) ? '\n' : CELL.test(tag) ? ' | ' : '';
    isStyle = /^<style\b/i.test(tag);
  }
  addText(html.slice(done));
  const lines = words.split('\n').map((line) => line.split(' ').filter(Boolean).join(' ').replace(/ ?\|$/, ''));
  return {
    words: lines
      .flatMap((line) => (line.length > LONGEST_ROW ? line.split(/ (?=\| )/) : line))
      .filter(Boolean)
      .join('\n'),
    markup,
  };
}

/** How the markup of two pages differs, in one line. */
export function markupChange(before: Page, after: Page): string | undefined {
  const edits = editsBetween(before.markup, after.markup, MOST_EDITS);
  const [removed = [], added = []] = (['removed', 'added'] as const).map((side) =>
    edits.flatMap((edit) => (edit[side] ? edit.value : [])),
  );
  if (removed.length + added.length === 0) return undefined;
  const example = [removed[0], added[0]].flatMap((piece) => (piece ? shorten(piece, 60) : [])).join(' → ');
  const count = Math.max(removed.length, added.length);
  return `markup ${!removed[0] ? 'added' : !added[0] ? 'removed' : 'changed'} in ${plural(count, 'place')}${count > 1 ? ', first' : ''}: ${example}`;
}
