import { baseName, inFolder } from '../../archive/entries';
import { isBinary } from '../../archive/text';
import { compact, groupBy, isMap, type Data, type DataMap } from '../../base/data';
import { isKeyMaterial } from '../file-digest';
import { withoutGeneratedParts } from '../noise/ids';
import { withoutAudit } from '../noise/stamps';
import { attributesOf, genericJson, genericProperties, genericXml } from '../generic-form';
import { sampleText } from '../endpoints/jca';
import type { Source } from '../source';

/** Above this size a part is a schema or data that no one reads line by line. */
const MAX_SHOWN_BYTES = 16_000;

/** Events and deployments: a JSON file each, known by its code. */
export function readCoded(source: Source, file: string, part: 'event' | 'deployment'): [string, Data] | undefined {
  const json = source.json(file);
  if (!isMap(json)) return undefined;
  const code = typeof json.code === 'string' ? json.code : baseName(file);
  const entries = Object.entries(json).map(([key, value]): [string, Data] => {
    if (key === 'schema' && typeof value === 'string') return ['sample', sampleText(value)];
    return [
      key,
      Array.isArray(value) && value.every(isVersioned)
        ? value.map((item) => `${item.code} ${item.version}`).sort()
        : genericJson(value),
    ];
  });
  return [code, attributesOf(part, entries, ['id', 'code'])];
}

function isVersioned(item: Data): item is { code: string; version: string } {
  return (
    isMap(item) &&
    Object.keys(item).sort().join() === 'code,version' &&
    typeof item.code === 'string' &&
    typeof item.version === 'string'
  );
}

/** Agent tools, patterns and prompt templates: a folder each, with properties and content.json. */
export function readAgentParts(source: Source, folder: string): [string, Data][] {
  const byPart = groupBy(source.unclaimed(folder), (file) => file.slice(folder.length + 1).split('/')[0]!);
  return [...byPart].map(([part, files]) => {
    const entries: [string, Data][] = [];
    for (const file of files) {
      const json = baseName(file) === 'content.json' ? source.json(file) : undefined;
      const content = json === undefined ? undefined : genericJson(json);
      if (file.endsWith('.properties')) for (const entry of source.properties(file)) entries.push(entry);
      else if (isMap(content)) for (const entry of Object.entries(content)) entries.push(entry);
      else if (content !== undefined) entries.push(['text', content]);
      else continue;
      source.claim(file, 'rendered');
    }
    const said = entries.filter(
      ([key, value]) => !((key === 'id' || key === 'code') && typeof value === 'string' && part.startsWith(value)),
    );
    // A pattern's `dependencies` name the integration that runs it.
    const named = said.map(([key, value]): [string, Data] => [key === 'dependencies' ? 'uses' : key, value]);
    return [part.replace(/_(?=\d\d\.\d\d\.\d{4}$)/, ' '), attributesOf('agent part', named)];
  });
}

/** Robots. The file is there in every project, and lists each deployment even where it has no robot. */
export function readRobots(source: Source, root: string): [string, Data][] {
  const zip = inFolder(root, 'rpa.zip');
  const folder = source.has(zip) ? source.expand(zip) : undefined;
  const file = `${folder}/rpa_metadata.json`;
  const json = source.has(file) ? source.json(file) : undefined;
  if (!isMap(json)) return [];
  source.claim(file, 'rendered');
  const robots = withoutAudit(genericJson(json) as DataMap);
  const deployments = robots.deploymentExternalEntityList;
  const hasRobots = (item: Data): boolean => !JSON.stringify(item).includes('"flowIds":[]');
  if (Array.isArray(deployments)) robots.deploymentExternalEntityList = deployments.filter(hasRobots);
  return Object.entries(compact({ robots: compact(robots) }));
}

/** Parts with no reader of their own, in a generic form. The others are left for a digest. */
export function readOtherAssets(source: Source, root: string): [string, Data][] {
  return source.unclaimed(root).flatMap((file): [string, Data][] => {
    const [path, bytes] = [file.slice(root ? root.length + 1 : 0), source.bytes(file)];
    const isKnownPart = /^(?:keywords|b2bartifacts|templates|rpa\.zip!)\//.test(path);
    if (!isKnownPart || isBinary(bytes) || isKeyMaterial(file, bytes)) return [];
    if (bytes.length > MAX_SHOWN_BYTES && !path.startsWith('templates/')) return [];
    const content = genericContent(source, file, path.startsWith('keywords/'));
    if (content === undefined) return [];
    source.claim(file, 'rendered');
    return [[withoutGeneratedParts(path).replace('.zip!', ''), withoutAudit(content)]];
  });
}

function genericContent(source: Source, file: string, isKeywords: boolean): Data | undefined {
  // The keys of a keywords file are names that people chose.
  if (file.endsWith('.properties'))
    return isKeywords ? genericProperties(source.properties(file)) : attributesOf('asset', source.properties(file));
  if (file.endsWith('.xml')) {
    const root = source.xml(file);
    return root && genericXml(root);
  }
  const json = file.endsWith('.json') ? source.json(file) : source.text(file);
  return json === undefined ? undefined : genericJson(json);
}
