import type { Path } from '../base/data';
import type { Flow } from './model';
import { inlineScalar, scalarLines, sqlLines } from './scalars';

/** The first line of every flow.yaml. It also tells a sidecar from a file that a person wrote. */
export const FLOW_HEADER = '# Written by iarlint from an OIC export. Edits here change nothing.';

/** YAML allows a key without `?` up to 1,024 characters. */
const LONGEST_SIMPLE_KEY = 1000;

export interface RenderedFlow {
  text: string;
  /**
   * The line, from 1, of the value at `path`, or of the nearest value above it that has a line of its own.
   * With `needle`, the first line of that value that holds it.
   */
  lineOf(path: Path, needle?: string): number;
}

/** The lines that a value fills, from 0, and those of its parts. */
interface Span {
  start: number;
  end: number;
  parts?: Map<string | number, Span>;
}

export function renderFlow(flow: Flow): RenderedFlow {
  const lines = [FLOW_HEADER];
  const top = write(flow, lines);
  return {
    text: `${lines.join('\n')}\n`,
    lineOf(path, needle) {
      let span = top;
      for (const key of path) {
        const part = span.parts?.get(key);
        if (!part) break;
        span = part;
      }
      for (let line = span.start; needle && line < span.end; line++) if (lines[line]!.includes(needle)) return line + 1;
      return span.start + 1;
    },
  };
}

/** Any data, in the style of flow.yaml. */
export function toYaml(data: unknown): string {
  const lines: string[] = [];
  write(data, lines);
  return `${lines.join('\n')}\n`;
}

function entriesOf(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, item]) => item !== undefined);
}

function hasParts(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.values(value).some((item) => item !== undefined);
}

function keyOf(name: string, inBrackets: boolean): string {
  const key = inlineScalar(name, inBrackets);
  return key.length > LONGEST_SIMPLE_KEY ? `? ${key}` : key;
}

function oneLine(value: unknown): string {
  if (typeof value === 'string') return inlineScalar(value, true);
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const pairs = entriesOf(value).map(([name, item]) => `${keyOf(name, true)}: ${oneLine(item)}`);
  return `{${pairs.join(', ')}}`;
}

/** The `yaml` library takes longer to load than a small export takes to render, so this writes the text itself. */
function write(document: unknown, lines: string[]): Span {
  /** `lead` is what precedes the value on its first line; `indent` is for the lines below that. */
  const writeValue = (value: unknown, lead: string, indent: string, key?: string): Span => {
    const start = lines.length;
    let parts: Span['parts'];
    if (typeof value === 'string') {
      const own = key === 'sql' ? sqlLines(value) : scalarLines(value);
      own.forEach((line, index) => lines.push(index === 0 ? lead + line : line && indent + line));
    } else if (!hasParts(value) || (key === 'columns' && Array.isArray(value))) {
      lines.push(value === null && key !== undefined ? lead.trimEnd() : lead + oneLine(value));
    } else {
      if (key !== undefined) lines.push(lead.trimEnd());
      parts = writeParts(value, key === undefined ? lead : indent, indent, key === 'rows' || key === 'tracking');
    }
    return { start, end: lines.length, parts };
  };

  const writeParts = (value: object, firstLead: string, indent: string, itemPerLine: boolean): Span['parts'] => {
    const parts = new Map<string | number, Span>();
    const lead = (): string => (parts.size === 0 ? firstLead : indent);
    if (Array.isArray(value)) {
      value.forEach((item, index) => {
        const span = itemPerLine
          ? { start: lines.length, end: lines.push(`${lead()}- ${oneLine(item)}`) }
          : writeValue(item, `${lead()}- `, `${indent}  `);
        parts.set(index, span);
      });
      return parts;
    }
    for (const [name, item] of entriesOf(value)) {
      let keyed = lead() + keyOf(name, false);
      if (keyed.startsWith('? ', lead().length)) {
        lines.push(keyed);
        keyed = indent;
      }
      parts.set(name, writeValue(item, `${keyed}: `, `${indent}  `, name));
    }
    return parts;
  };

  if (hasParts(document)) return writeValue(document, '', '');
  return { start: lines.length, end: lines.push(oneLine(document)) };
}
