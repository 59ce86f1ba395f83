// The wizard of a staged or FTP file keeps its own copy of the schema and of the sample, to fill its pages with.
import { tryParseJson } from '../../archive/json';
import { isMap, record, type Data } from '../../base/data';
import { digest } from '../../base/digest';
import { genericJson } from '../generic-form';
import { withoutStepNamespaces } from '../noise/schemas';

/** A tag per line, so that a change in it is a line. */
function schemaLines(text: string): string {
  const tags = withoutStepNamespaces(text).split('<');
  return tags
    .map((tag) =>
      tag
        .replaceAll('\r', '')
        .split('\n')
        .map((line) => line.trim())
        .join(' ')
        .trim(),
    )
    .join('\n<')
    .trim();
}

/** What the wizard remembers, whatever the step is called. */
export function wizardState(json: Data): Data {
  if (!isMap(json)) return genericJson(json);
  const isSchema = (value: Data): value is string => typeof value === 'string' && value.trimStart().startsWith('<');
  return genericJson(
    record(Object.entries(json).map(([key, value]) => [key, isSchema(value) ? schemaLines(value) : value])),
  );
}

/** The content of a setting that holds such a copy, and its digest. */
export function wizardCopyIn(key: string, value: string): { digest: string; content: Data } | undefined {
  if (key !== 'ICSUploadSchema' && key !== 'IcsUiPluginMetadata') return undefined;
  const json = tryParseJson(value);
  const content = json === undefined ? schemaLines(value) : wizardState(json);
  return { digest: digest(JSON.stringify(content)), content };
}
