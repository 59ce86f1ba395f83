import { baseName, folderOf, inFolder } from '../../archive/entries';
import { childOf, exactText, type XmlElement } from '../../archive/xml/element';
import { compact, groupBy, isMap, sortedBy, sortedRecord, type Data, type DataMap } from '../../base/data';
import type { Notice } from '../../flow/export-model';
import type { Integration, Step, StepKind } from '../../flow/model';
import { literal } from '../../flow/values';
import { withoutSchemas } from '../expressions/expressions';
import { digestFiles } from '../file-digest';
import { genericJson, unfamiliar } from '../generic-form';
import type { Source } from '../source';
import { readStylesheet } from '../maps/stylesheet';

const WITHOUT_DECLARATION = new Map<string, StepKind>([
  ['reply', 'reply'],
  ['stop', 'stop'],
]);

/** The flat layout: the orchestration is text, and each word of it takes the next declaration of its kind. */
export function readFlat(
  source: Source,
  folder: string,
  flow: XmlElement,
  notices: Notice[],
): Pick<Integration, 'steps' | 'unused' | 'other'> {
  const declarations = flow.children.filter(({ name }) => name === 'application' || name === 'processor');
  const waiting = groupBy(declarations, ({ name, attributes }) => (name === 'application' ? name : attributes.type));
  const words = exactText(childOf(flow, 'orchestration'))
    .split(/\u2192|->/)
    .map((word) => word.trim());
  let trigger: string | null = null;

  const steps = words.filter(Boolean).map((word): Step => {
    const [type = '', ...detail] = word.split('(').map((part) => part.trim());
    const plainKind = WITHOUT_DECLARATION.get(type);
    const isEndpoint = type === 'receive' || type === 'invoke';
    const element = waiting.get(isEndpoint ? 'application' : type)?.shift();
    if (plainKind)
      return compact({
        [plainKind]: plainKind === 'reply' ? trigger : null,
        other: detail.length > 0 ? { written: word } : undefined,
      });

    const kind =
      type === 'receive' ? 'trigger' : type === 'invoke' ? 'invoke' : type === 'transformer' ? 'map' : 'unknown';
    const step = element
      ? readDeclaration(source, folder, element, kind)
      : { [kind]: kind === 'unknown' ? type : null };
    if (!element && kind !== 'unknown')
      notices.push({ kind: 'missing', text: `project.xml declares nothing for this ${type}`, step });
    const repeatsAdapter = detail.join('(').toLowerCase() === `${step.adapter})`;
    if (detail.length > 0 && !repeatsAdapter) step.other = { ...step.other, written: word };
    trigger = step.trigger ?? trigger;
    return step;
  });

  const unused = [...waiting.values()].flat().map((element) => {
    const kind =
      element.name === 'application' ? 'invoke' : element.attributes.type === 'transformer' ? 'map' : 'declaration';
    return readDeclaration(source, folder, element, kind);
  });
  const strays = source.unclaimed(folder).filter((file) => /\/resourcegroup_\w+$/.test(folderOf(file)));
  for (const files of groupBy(strays, folderOf).values())
    unused.push({ folder: null, files: digestFiles(source, files) });
  const other = unfamiliar(flow, { attributes: ['name'], children: ['application', 'processor', 'orchestration'] });
  return { steps, unused: sortedBy(unused, (step) => JSON.stringify(step)), other };
}

function readDeclaration(source: Source, integration: string, element: XmlElement, kind: StepKind): Step {
  const { id, type, connection } = element.attributes;
  const folder = inFolder(integration, `${element.name}_${id}`);
  const take = <T>(name: string, read: (file: string) => T | undefined): T | undefined => {
    const content = source.has(name) ? read(name) : undefined;
    if (content !== undefined) source.claim(name, 'rendered');
    return content;
  };
  const json = (name: string): DataMap => {
    const content = take(`${folder}/${name}`, (file) => source.json(file));
    return isMap(content) ? (genericJson(content) as DataMap) : content === undefined ? {} : { [name]: content };
  };

  const processor = take(`${folder}/processor.xml`, (file) => source.xml(file));
  const groups = processor?.children
    .filter(({ name }) => name === 'resourcegroup')
    .map(({ attributes }) => `resourcegroup_${attributes.id}`);
  const isDeclared = (file: string): boolean =>
    !groups?.length || folderOf(file) === folder || groups.includes(baseName(folderOf(file)));
  const expressions = withoutSchemas();
  const maps = source.unclaimed(folder).filter((file) => kind === 'map' && file.endsWith('.xsl') && isDeclared(file));
  const stylesheets = maps.flatMap((file) => take(file, (name) => source.xml(name)) ?? []);
  const contents = stylesheets.map((stylesheet) => readStylesheet(stylesheet, expressions, expressions.top));

  const { method, path, ...adapter } = json('adapter.json');
  const connectionFile = json('connection.json');
  if (adapter.type === type) delete adapter.type;
  if (connectionFile.name === connection) delete connectionFile.name;
  const asText = (value: Data | undefined): string => (typeof value === 'string' ? value : JSON.stringify(value));
  const settings = [
    ...Object.entries(adapter),
    ...Object.entries(connectionFile).map(([key, value]) => [`connection.${key}`, value] as const),
  ];
  const name = processor?.attributes.name ?? element.attributes.name ?? connection;
  const isKnown = kind !== 'unknown' && kind !== 'declaration';
  return compact<Step>({
    [kind]: (isKnown ? name : type) ?? null,
    name: isKnown ? undefined : name,
    connection: connection && literal(connection),
    adapter: element.name === 'application' ? type?.toLowerCase() : undefined,
    endpoint:
      [method, path]
        .filter((part) => part !== undefined)
        .map(asText)
        .join(' ') || undefined,
    // With a request and a response stylesheet in one processor, each root element heads its own fields.
    ...(contents.length === 1
      ? contents[0]
      : {
          xslt: contents.map(({ root = '', fields = [], xslt = [] }) =>
            compact({ xsl: 'stylesheet', with: { root }, fields: [...xslt, ...fields] }),
          ),
        }),
    settings: sortedRecord(settings.map(([key, value]) => [key, literal(asText(value))])),
    namespaces: expressions.surprises(),
    other: {
      ...unfamiliar(element, { attributes: ['id', 'type', 'connection', 'name'] }),
      ...unfamiliar(processor, { attributes: ['id', 'type', 'name'], children: ['resourcegroup'] }),
    },
    files: digestFiles(source, source.unclaimed(folder).filter(isDeclared)),
  });
}
