import { childOf, childText, descendants, select } from '../../archive/xml/element';
import { isMap, sortedRecord } from '../../base/data';
import type { Shapes } from '../../flow/export-model';
import type { Step, StepContent, StepKind } from '../../flow/model';
import { literal } from '../../flow/values';
import { isSettingNoise } from '../noise/settings';
import type { Declaration } from '../steps/declaration';
import { unfamiliar } from '../generic-form';
import { outlineOf } from '../schemas/outline';
import { contextOf, displayName } from '../integration/project-elements';
import { readJca, sampleText } from './jca';

const EXCHANGES = new Map([
  ['push-sync', undefined],
  ['fire-and-forget', 'one-way'],
  ['push-async', 'asynchronous'],
  ['pull', 'poll'],
]);
const SAMPLES = new Map([
  ['RequestSample', 'request'],
  ['ResponseSample', 'response'],
  ['EventTypeJsonSample', 'event'],
]);
/** A longer outline was generated from another system, and a longer sample file is data. A digest covers those. */
const MAX_LINES = 400;

/** Moves the settings of the step's .jca files into `declaration.settings`, and gives the adapter. */
export function takeAdapterFiles(declaration: Declaration): string | undefined {
  const { source } = declaration.project.reading;
  const files = declaration.takeAll(/\.jca$/, (file) => {
    const root = source.xml(file);
    return root && readJca(root);
  });
  const settings = sortedRecord([...declaration.settings, ...files.flatMap((file) => file.settings)]);
  for (const [key, value] of Object.entries(settings)) declaration.settings.set(key, value);
  Object.assign(declaration.other, sortedRecord(files.flatMap((file) => Object.entries(file.other))));
  return files[0]?.adapter;
}

/** A trigger, an invoke or an event. `label` is its name where it declares none. */
export function readEndpoint(
  declaration: Declaration,
  kind: StepKind,
  label?: string,
  fromPick: Pick<StepContent, 'adapter' | 'tracking'> = {},
): Step {
  const { element, settings } = declaration;
  const adapter = takeAdapterFiles(declaration) ?? fromPick.adapter;
  const isTrigger = childText(element, 'role') === 'source';
  const binding =
    childOf(element, isTrigger ? 'outbound' : 'inbound') ?? childOf(element, isTrigger ? 'inbound' : 'outbound');
  const operation = childText(binding, 'operation');
  // Noise is judged while every setting is still there to compare with.
  for (const [key] of [...settings].filter(([name, value]) => isSettingNoise(name, value, settings)))
    settings.delete(key);
  for (const key of ['targetOperation', 'Operation', 'operation'])
    if (settings.get(key) === operation) settings.delete(key);

  const path = declaration.takeSetting('ResourceURI') ?? declaration.takeSetting('resourceUrl');
  const method = declaration.takeSetting('HttpVerb') ?? declaration.takeSetting('verb');
  const callee = declaration.takeSetting('integration_code');
  const name = displayName(element) ?? label;
  const mep = childText(element, 'mep') ?? 'push-sync';
  const saysMore = !['execute', method, name, `${name}_REQUEST`, settings.get('QueryName')].includes(operation);
  const isOneWay = (key: string): boolean =>
    mep === 'fire-and-forget' && /^(?:ONEWAY|NOTIFICATION)$/.test(settings.get(key) ?? '');
  for (const key of ['invocationStyle', 'targetInvocationStyle', 'MessageExchangePattern'].filter(isOneWay))
    settings.delete(key);
  if (settings.get('restEndpointDescription')?.trim() === childText(childOf(element, 'adapter'), 'description'))
    settings.delete('restEndpointDescription');
  const events = select(element, 'eventTypes', 'eventType').map((event) =>
    Object.values(unfamiliar(event, { attributes: ['revision'] })).join(' '),
  );
  if (events.length > 0 && events.join() !== settings.get('EventTypeName'))
    settings.set('events', events.sort().join(', '));

  const isOwned = isTrigger && /^(?:rest|soap|appevent)?$/.test(adapter ?? '');
  const ports = binding?.children ?? [];
  const message = (role: string): string | undefined =>
    contextOf(ports.find((port) => childText(port, 'role') === role && contextOf(port)));
  return finishWithShapes(
    declaration,
    kind,
    name,
    { request: message('request'), response: message('response') },
    isOwned ? ['request', 'response'] : [],
    {
      connection: connectionOf(declaration),
      adapter,
      calls: callee && [callee, declaration.takeSetting('integration_version')].filter(Boolean).join(' '),
      endpoint: [method, path].filter(Boolean).join(' ') || undefined,
      operation: saysMore ? operation : undefined,
      exchange: EXCHANGES.has(mep) ? EXCHANGES.get(mep) : mep,
      sql:
        (declaration.takeSetting('SqlString') ?? declaration.takeSetting('oracle.cloud.rt.queryString'))
          ?.replaceAll('\r\n', '\n')
          .trim() ?? mappedSql(declaration),
      tracking: fromPick.tracking,
      samples: takeSamples(declaration),
    },
  );
}

function connectionOf(declaration: Declaration): string | undefined {
  const { element, expressions, project, settings } = declaration;
  const holder = childOf(element, 'adapter');
  const code = childText(holder, 'code');
  const chosen = childOf(holder, 'codeExpression');
  if (!chosen) return code && literal(code);
  const text = childText(holder, 'codeExpression');
  const rest = unfamiliar(chosen);
  delete rest['#text'];
  if (Object.keys(rest).length > 0) declaration.other.codeExpression = rest;
  if (text === undefined) return code && literal(code);
  if (code) settings.set('defaultConnection', code);
  return expressions.read(text, Object.assign(Object.create(project.prefixes) as object, chosen.prefixes)).value;
}

/** The query of a database endpoint that was built with the wizard. The rest of that file stays a digest. */
function mappedSql(declaration: Declaration): string | undefined {
  const queries: string[] = [];
  declaration.takeAll(/-or-mappings\.xml$/, (file) => {
    const root = declaration.project.reading.source.xml(file);
    for (const element of root ? descendants(root) : []) queries.push(childText(element, 'sql') ?? '');
    return undefined;
  });
  return [...new Set(queries)].filter(Boolean).join('\n') || undefined;
}

export function takeSamples(declaration: Declaration): Record<string, string> {
  const samples: [string, string][] = [];
  for (const [key, label] of SAMPLES) {
    const sample = sampleText(declaration.takeSetting(key) ?? '');
    if (sample) samples.push([label, sample]);
  }
  declaration.takeAll(/\/nxsdmetadata\.properties$/, (file) => {
    const { source } = declaration.project.reading;
    const json = source.bytes(file).length === 0 ? {} : source.json(file);
    const text =
      isMap(json) && json.nxsdSchemaOptions === 'nxsdSchemaOptionsJSON' ? json.SEL_SCHEMA_FILE_KEY : undefined;
    const sample = typeof text === 'string' ? sampleText(text) : '';
    if (sample && sample.split('\n').length <= MAX_LINES) samples.push(['file', sample]);
    // With no schema chosen, the file says nothing.
    return isMap(json) && Object.values(json).every((value) => value === 'fileSchemaRequiredNo') ? true : undefined;
  });
  return sortedRecord(samples);
}

type Message = keyof Shapes;

/** Outlines the messages that the team owns. The digest covers the others, which the differ can open. */
export function finishWithShapes(
  declaration: Declaration,
  kind: StepKind,
  name: string | undefined,
  contexts: Record<Message, string | undefined>,
  owned: Message[],
  content: StepContent,
): Step {
  const { project } = declaration;
  const inFull = (): Shapes => ({
    request: outlineOf(project.shapeOf(contexts.request), true).outline,
    response: outlineOf(project.shapeOf(contexts.response), true).outline,
  });
  const shapes: Shapes = {};
  for (const message of owned) {
    const { outline, shown } = outlineOf(project.shapeOf(contexts[message]), false);
    if (Object.keys(outline).length > MAX_LINES) continue;
    shapes[message] = outline;
    for (const element of shown) declaration.outlined.add(element);
  }
  const step = declaration.finish(kind, name, { ...content, ...(project.reading.withSchemas ? inFull() : shapes) });
  project.reading.facts.set(step, { shapes: inFull });
  return step;
}
