// Control characters, and the invisible ones that reorder or split a line.
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff\ud800-\udfff]/gu;
/** Spaces other than the plain one, characters of no width, direction marks, the soft hyphen, and hidden tags. */
const INVISIBLE =
  /[\xa0\xad\u061c\u115f\u1160\u1680\u180e\u2000-\u200f\u202a-\u202f\u205f-\u206f\u2800\u3000\u3164\ufeff\uffa0\u{e0000}-\u{e007f}]|\u034f/gu;
/** The runners of GitHub, Azure Pipelines and TeamCity obey these anywhere in a printed line. */
const INLINE_COMMAND = /##(?=(?:vso|teamcity)?\[)/gi;
/** GitHub's runner obeys this at the start of a line, however it is indented. */
const LINE_COMMAND = /^([^\S\n\r\u2028\u2029]*):(?=:[a-z][\w-]*(?: [^\n]{0,2000})?::)/gim;

function spelt(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Whether `printable` would change the text. */
export function hasUnsafeCharacter(text: string): boolean {
  return text.search(UNSAFE) >= 0 || withoutPipelineCommands(text) !== text;
}

/** As `withoutPipelineCommands`, for a text whose own lines may be commands. */
export function withoutInlineCommands(text: string, spell = spelt): string {
  return text.includes('##') ? text.replace(INLINE_COMMAND, `#${spell('#')}`) : text;
}

/** Spells out one character of whatever a pipeline's runner would obey. */
export function withoutPipelineCommands(text: string, spell = spelt): string {
  const inert = withoutInlineCommands(text, spell);
  return inert.includes('::') ? inert.replace(LINE_COMMAND, `$1${spell(':')}`) : inert;
}

/** Writes characters that could steer a terminal as `\uXXXX`. Tabs and line breaks stay. */
export function withoutControlCharacters(text: string): string {
  return text.replace(UNSAFE, spelt);
}

/** Text that steers neither a terminal nor a pipeline. */
export function printable(text: string): string {
  return withoutPipelineCommands(withoutControlCharacters(text));
}

export function hasInvisibleCharacter(text: string): boolean {
  return text.search(INVISIBLE) >= 0;
}

/** Writes characters that cannot be seen, or that pass for a plain space, as `\uXXXX`. */
export function spellInvisible(text: string): string {
  return text.replace(INVISIBLE, spelt);
}

/** As `printable`, for text that must also stay on its line. */
export function printableLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n');
}

/** JSON that is safe on a terminal and parses back to the same data. */
export function toJson(value: unknown): string {
  return `${printable(JSON.stringify(value, null, 2))}\n`;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** Text of any length, made fit for a message. */
export function shorten(text: string, length = 100): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}
