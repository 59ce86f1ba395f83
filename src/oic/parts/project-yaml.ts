import { isMap, record, type Data, type DataMap } from '../../base/data';
import { ParseError } from '../../base/errors';
import { loadModule } from '../../platform/load-module';
import { attributesOf } from '../generic-form';
import { isStamp } from '../noise/stamps';
import type { Source } from '../source';

const SIMPLE_ENTRY = /^(\w+): (\w(?:[^\n:#]|:(?=\S))*)$/;

/** The library takes time by the square of a map's keys. Without its stamps, a real file has a few hundred characters. */
const MAX_LENGTH = 100_000;

/** project.yaml. */
export function readProjectFile(source: Source, file: string): DataMap | undefined {
  const described = source.attempt(file, () => parse(source.text(file)));
  if (!isMap(described)) return undefined;
  source.claim(file, 'rendered');
  return attributesOf('project', Object.entries(described), described.id === described.code ? ['id'] : []);
}

/** Once the stamps are gone, most files are `key: word` lines. Those do without the library, which is slow to load. */
function parse(text: string): Data {
  const entries = text
    .split(/\n(?=\w)/)
    .filter((entry) => entry !== '---' && !isStamp('project', entry.split(':', 1)[0]!));
  const simple = entries.map((entry) => (entry.length < 1000 ? SIMPLE_ENTRY.exec(entry.trimEnd()) : null));
  if (simple.every((match) => match !== null)) return record(simple.map(([, key, value]) => [key!, value!]));
  const rest = entries.join('\n');
  if (rest.length > MAX_LENGTH) throw new ParseError('is too long for a project file');
  try {
    const yaml = loadModule<typeof import('yaml')>('yaml');
    // Through JSON, which refuses an alias that refers to itself.
    return JSON.parse(JSON.stringify(yaml.parse(rest, { schema: 'failsafe', logLevel: 'error' }))) as Data;
  } catch {
    throw new ParseError('is not valid YAML');
  }
}
