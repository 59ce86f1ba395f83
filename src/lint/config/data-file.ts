import { decodeText } from '../../archive/text';
import { InputError, naming } from '../../base/errors';
import { readFile } from '../../platform/files';

/** Text as Notepad, PowerShell or an old Mac may have saved it. */
export function readText(path: string, shown: string): string {
  return naming(shown, () => decodeText(readFile(path)).text.replaceAll('\r', '\n'));
}

/** What text brings along from a chat, a mail or a web page. Some of it cannot be seen. */
const PASTED: [RegExp, string][] = [
  [/^```/, 'Remove the lines that start with ```.'],
  [/[\u00a0\u2000-\u200b\u3000]/, 'The line holds a no-break or other unusual space: type it again.'],
  [/[“”‘’]/, 'The line holds curly quotes: type straight ones.'],
];

function syntaxError(shown: string, text: string, offset: number, cause: string): InputError {
  const line = text.slice(0, offset).split('\n').length;
  const content = text.split('\n')[line - 1]!;
  const remedy = PASTED.find(([sign]) => sign.test(content))?.[1] ?? 'Correct the file.';
  return new InputError(`line ${line}: ${cause}. ${remedy}`, shown);
}

async function parseJson(text: string, shown: string): Promise<unknown> {
  const { parse, printParseErrorCode } = await import('jsonc-parser');
  const errors: import('jsonc-parser').ParseError[] = [];
  const data: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (!errors[0]) return data;
  const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
  const hint = cause.includes('Escape') ? '; write a backslash twice' : '';
  throw syntaxError(shown, text, errors[0].offset, `not valid JSON (${cause.toLowerCase()}${hint})`);
}

/** With `failsafe`, every value stays text. */
export async function parseYaml(text: string, shown: string, schema: 'core' | 'failsafe' = 'core'): Promise<unknown> {
  const document = (await import('yaml')).parseDocument(text, { schema, prettyErrors: false });
  const [error] = document.errors;
  if (error) throw syntaxError(shown, text, error.pos[0], `not valid YAML (${error.message})`);
  try {
    return document.toJS();
  } catch {
    throw new InputError('not valid YAML. Put quotes around a value that starts with "*".', shown);
  }
}

/** JSON, which may have comments and trailing commas, or YAML. A file without an extension may be either. */
export async function readDataFile(path: string, shown: string): Promise<unknown> {
  const text = readText(path, shown);
  if (/\.jsonc?$/i.test(path)) return parseJson(text, shown);
  if (/\.ya?ml$/i.test(path) || !/^[{/]/.test(text.trimStart())) return parseYaml(text, shown);
  return parseJson(text, shown).catch((error: unknown) => parseYaml(text, shown).catch(() => Promise.reject(error)));
}
