import { baseName } from '../../archive/entries';
import { childText, descendants, select, type XmlElement } from '../../archive/xml/element';
import { compact, groupBy, sortedRecord, type DataMap } from '../../base/data';
import type { Library } from '../../flow/model';
import { digestFiles } from '../file-digest';
import { attributesOf, unfamiliar } from '../generic-form';
import { LIBRARY_PARTS } from '../noise/designer';
import { withoutAudit } from '../noise/stamps';
import type { Source } from '../source';

/** A JavaScript library: its description, and the source in its jar. */
export function readLibrary(source: Source, folder: string): [string, Library] {
  const files = source.unclaimed(folder);
  const descriptor = files.find((file) => file.endsWith('.xml') && source.xml(file)?.name === 'api-library');
  const root = descriptor === undefined ? undefined : source.xml(descriptor);
  const other: DataMap = unfamiliar(root, { children: ['code', 'name', 'version', 'description', 'sources'] });
  if (other.implementationType === 'JAVASCRIPT') delete other.implementationType;
  for (const part of root ? descendants(root) : []) {
    const familiar = LIBRARY_PARTS.get(part.name);
    const rest = familiar ? unfamiliar(part, { attributes: ['apiid'], children: familiar }) : {};
    for (const [key, value] of Object.entries(rest)) other[`${childText(part, 'name') ?? part.name} ${key}`] = value;
  }
  if (descriptor) source.claim(descriptor, 'rendered');

  for (const file of files.filter((name) => name.endsWith('.properties'))) {
    const properties = [...source.properties(file)].filter(
      ([key, value]) => !/^(?:librarytype=API|type=PRIVATE)$/.test(`${key}=${value}`),
    );
    Object.assign(other, attributesOf('library', properties, root ? ['code', 'name', 'description'] : []));
    source.claim(file, 'rendered');
  }
  const jars = files.flatMap((file) => source.expand(file) ?? []);
  const scripts = source.unclaimed(folder).filter((file) => file.endsWith('.js'));
  const pathIn = (file: string): string =>
    file.slice((jars.find((jar) => file.startsWith(`${jar}/`)) ?? folder).length + 1);
  for (const script of scripts) source.claim(script, 'rendered');

  const [code = baseName(folder), name, version] = ['code', 'name', 'version'].map((part) => childText(root, part));
  const apis = groupBy(root ? descendants(root).filter((element) => element.name === 'api') : [], signatureOf);
  const uses = (same: XmlElement[]): string =>
    same
      .map((api) => childText(api, 'classification')?.toLowerCase())
      .sort()
      .join(', ');
  return [
    version ? `${code} ${version}` : code,
    compact({
      name: name === code ? undefined : name,
      description: childText(root, 'description'),
      functions: sortedRecord([...apis].map(([signature, same]) => [signature, uses(same)])),
      source: sortedRecord(scripts.map((script) => [pathIn(script), `${source.text(script).trimEnd()}\n`])),
      other: withoutAudit(other),
      files: digestFiles(source, source.unclaimed(folder)),
    }),
  ];
}

function signatureOf(api: XmlElement): string {
  const list = (...path: string[]): string =>
    select(api, ...path)
      .map((parameter) => `${childText(parameter, 'type') ?? 'any'} ${childText(parameter, 'name') ?? ''}`)
      .join(', ');
  return `${childText(api, 'name') ?? ''}(${list('inputParameters', 'input')}) -> ${list('outputParameters', 'output')}`;
}
