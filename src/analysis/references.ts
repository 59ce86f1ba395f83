import { compact, isMap, valueAt, type Path } from '../base/data';
import type { Flow, Step } from '../flow/model';
import type { PartKind } from '../flow/shared-parts';
import { isKind, labelOf, type SiteOf, type StepSite } from '../flow/steps';
import { callsIn } from '../xpath/query';
import { nodesIn } from '../xpath/tree';
import type { Analysis } from './analysis';
import { textOf } from './fold';
import type { AnalysedValue } from './value-sites';

export type ReferenceKind = PartKind | 'integration';

/** Something outside an integration that it refers to, whether or not the export carries it. */
export interface Reference {
  kind: ReferenceKind;
  /** Its code, or a lookup's name. Absent where it is unknown. */
  name?: string;
  /** The name is computed at run time. Or, for a library, the export names only the function. */
  unknown?: true;
  version?: string;
  /** The step, as in `invoke CreateOrder`. Empty for the integration's tracking fields. */
  step: string;
  /** The value or key that makes the reference, from the top of the flow. */
  path: Path;
  /** Of a lookup. Each is absent where it is computed at run time. */
  keyColumn?: string;
  key?: string;
  column?: string;
  /** Of a library. */
  function?: string;
  /** Of an event. */
  role?: 'publish' | 'subscribe';
  /** Of an integration: it is looked for in the caller's own project. */
  withinProject?: true;
  /** Of an integration: it is looked for among those that belong to no project. */
  outsideProject?: true;
  /** Of a connection that is chosen at run time: the adapter that it must have. */
  adapter?: string;
  /** The agent's tool or pattern that makes the reference, as in `agent-tool CREATE_ORDER`. */
  through?: string;
}

type Found = Omit<Reference, 'step' | 'path' | 'unknown'>;

/** The fields of a map that choose the connection or the integration of its invoke at run time. */
const CHOOSING_FIELDS = [
  ['connection', /(?:^|\/)ConnectivityProperties\/Plugin\/ConnectionId$/i],
  ['integration', /(?:^|\/)ConnectivityProperties\/Local\w{0,20}\/(?:integration)?code$/i],
] as const;
const AGENT_SETTINGS = [
  ['agent-tool', 'dependent-tools'],
  ['agent-pattern', 'pattern-type'],
  ['prompt', 'dependent-primary-prompt'],
] as const;

function coded(kind: ReferenceKind, text: string): Found {
  const [name, version] = text.trim().split(/[ |]/);
  return { kind, name, version };
}

/** A tool calls an integration, and a pattern uses connections. */
function referencesOfAgentPart(flow: Flow, { kind, name }: Found): Found[] {
  const parts = Object.entries(
    (kind === 'agent-tool' ? flow['agent-tools'] : kind === 'agent-pattern' && flow['agent-patterns']) || {},
  );
  const listed = (data: unknown, key: string): unknown[] => [valueAt(data, [key]) ?? []].flat();
  return parts
    .filter(([key, part]) => key.split(' ')[0] === name && isMap(part))
    .flatMap(([, part]) => [
      ...listed(part, 'integrationId').map((id) => coded('integration', String(id))),
      ...listed(part, 'patternRoles')
        .flatMap((role) => listed(role, 'connectionList'))
        .flatMap((connection) => listed(connection, 'connectionId'))
        .map((id) => coded('connection', String(id))),
    ])
    .map((found) => ({ ...found, through: `${kind} ${name}` }));
}

/** What a step names outside its values, and the key that names it. */
function namedBy(step: Step, flow: Flow): [Found, Path][] {
  const { calls, function: script, settings = {} } = step;
  const found: [Found, Path][] = [];
  const setting = (key: string, make: (text: string) => Found[]): void => {
    for (const text of settings[key]?.split(',') ?? [])
      if (text.trim()) for (const own of make(text)) found.push([own, ['settings', key]]);
  };
  if (calls) {
    const withinProject = settings.integrationContext === 'INTRA_PROJECT' || undefined;
    const outsideProject = settings.integrationContext === 'GLOBAL' || undefined;
    found.push([{ ...coded('integration', calls), withinProject, outsideProject }, ['calls']]);
  }
  if (script) {
    const [name, version, ...rest] = script.split('/');
    found.push([{ kind: 'library', name, version, function: rest.at(-1) }, ['function']]);
  }
  setting('defaultConnection', (name) => [{ kind: 'connection', name }]);
  const role = isKind(step, 'publish', 'invoke') ? 'publish' : 'subscribe';
  setting(settings.EventTypeName ? 'EventTypeName' : 'events', (text) => [
    { kind: 'event', name: text.trim().split(' ')[0], role },
  ]);
  for (const [kind, key] of isKind(step, 'agent') ? AGENT_SETTINGS : []) {
    setting(key, (text) => [coded(kind, text), ...referencesOfAgentPart(flow, coded(kind, text))]);
  }
  return found;
}

function libraryCalls(flow: Flow, site: AnalysedValue): Found[] {
  if (!/\bext:/.test(site.value)) return [];
  const root = site.tree();
  const calls =
    root.type === 'error'
      ? callsIn(root.tokens)
      : nodesIn(root).flatMap(({ node }) => (node.type === 'call' ? node : []));
  return calls.flatMap(({ name: prefixed }): Found[] => {
    if (!prefixed.startsWith('ext:')) return [];
    const name = prefixed.slice(4);
    const providers = Object.entries(flow.libraries ?? {}).filter(([, { functions = {} }]) =>
      Object.keys(functions).some((signature) => signature.startsWith(`${name}(`)),
    );
    if (providers.length > 0) return providers.map(([key]) => ({ ...coded('library', key), function: name }));
    // Oracle's own functions have that prefix too, but another namespace.
    const isScript = Object.entries(site.owner?.step.namespaces ?? {}).some(
      ([namespace, names]) =>
        /JsExecutor|javascript/i.test(namespace) && names.split(/, |#\d{1,9}/).includes(`${name}()`),
    );
    return isScript ? [{ kind: 'library', function: name }] : [];
  });
}

/** The adapter of the step that holds a value, or of the invoke that its map fills. */
function adapterBehind({ steps }: Analysis, { owner }: AnalysedValue): string | undefined {
  const target = owner?.step.map;
  const sites: StepSite[] = steps;
  return (target ? sites.find(({ step }) => step.invoke === target) : owner)?.step.adapter;
}

function namedIn(analysis: Analysis, site: AnalysedValue): Found[] {
  const { section, field, role, value } = site;
  const chosen =
    section === 'connection'
      ? section
      : CHOOSING_FIELDS.find(([, pattern]) => role === 'value' && pattern.test(field))?.[0];
  const choice = (kind: ReferenceKind): Found => {
    const name = textOf(analysis.constantOf(site));
    const isOpen = kind === 'connection' && name === undefined;
    return { kind, name, adapter: isOpen ? adapterBehind(analysis, site) : undefined };
  };
  return [
    // An empty choice leaves the invoke with what it was configured for.
    ...(chosen && value ? [choice(chosen)] : []).filter(({ name }) => name !== ''),
    ...analysis
      .lookupsIn(site)
      .map(({ name, keyColumn, key, column }): Found => ({ kind: 'lookup', name, keyColumn, key, column })),
    ...libraryCalls(analysis.flow, site),
  ];
}

/** What an integration refers to, in the order of its steps. Steps under `unused` do not count. */
export function referencesIn(analysis: Analysis): Reference[] {
  const placed = (found: Found, path: Path, step?: Step): Reference =>
    compact({ ...found, unknown: found.name === undefined || undefined, step: step ? labelOf(step) : '', path });
  const inValue = (site: AnalysedValue): Reference[] =>
    namedIn(analysis, site).map((found) => placed(found, site.path, site.owner?.step));
  const inStep = ({ step, path }: SiteOf): Reference[] => [
    ...analysis.valuesOf(step).flatMap(inValue),
    ...namedBy(step, analysis.flow).map(([found, inner]) => placed(found, [...path, ...inner], step)),
  ];
  return [...analysis.values.filter(({ owner }) => !owner).flatMap(inValue), ...analysis.steps.flatMap(inStep)];
}
