import { InputError } from '../../src/base/errors';
import { renderFlow } from '../../src/flow/yaml';
import { readExport, readExportAt } from '../../src/oic/read';

/** The flow.yaml of some bytes, or of a path. */
export const textOf = (source) =>
  renderFlow((typeof source === 'string' ? readExportAt(source) : readExport(source)).flow).text;

/** The message with which the source is refused. */
export function refusalOf(source) {
  try {
    textOf(source);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('It was not refused');
}

export const renamed = (entries, rename) => new Map([...entries].map(([name, content]) => [rename(name), content]));
