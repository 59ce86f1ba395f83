import type { XmlElement } from '../../archive/xml/element';
import { compact, record, type DataMap } from '../../base/data';
import type { Integration, Step, StepKind } from '../../flow/model';
import { kindOf } from '../../flow/steps';
import { ACTION_READERS } from './actions';
import { readAssign } from './assign';
import { readCatch, readReply, readRoute } from './branches';
import { Declaration } from './declaration';
import { readTracking } from '../integration/globals';
import { readEndpoint, takeAdapterFiles } from '../endpoints/endpoint';
import { unfamiliar } from '../generic-form';
import { displayName } from '../integration/project-elements';
import type { Project } from '../integration/project';

const NOT_STEPS = new Set(['globalVariable', 'integrationProperties', 'integrationMetadata', 'patternMemoryDataType']);
const TRIGGERS = new Set(['receive', 'scheduleReceive', 'subscribe']);
const ENDPOINT_KINDS = new Map<string, StepKind>([
  ['receive', 'trigger'],
  ['pickReceive', 'trigger'],
  ['subscribe', 'subscribe'],
  ['invoke', 'invoke'],
  ['publish', 'publish'],
]);
/** Elements that need no declaration. */
const PLAIN_KINDS = new Map<string, StepKind>([
  ['stop', 'stop'],
  ['ehStop', 'rethrow'],
  ['note', 'note'],
  ['try', 'scope'],
  ['globalTry', 'scope'],
]);
const FAMILIAR_ATTRIBUTES = ['id', 'refUri', 'trackingRefUri', 'name', 'displayName', 'description'];
const MISSING_DECLARATION = 'project.xml does not declare what this step refers to';
/** Stands in for a declaration that is absent, so that its step still shows. */
const ABSENT: XmlElement = {
  name: 'processor',
  namespace: '',
  attributes: {},
  content: [],
  children: [],
  prefixes: {},
};

const isHandler = ({ name }: XmlElement): boolean => name === 'catch' || name === 'catchAll';

/** The unfamiliar attributes and text of an element of the orchestration. Its children are steps. */
function ownExtras(node: XmlElement): DataMap {
  const extras = unfamiliar(node, { attributes: FAMILIAR_ATTRIBUTES, children: node.children.map(({ name }) => name) });
  if (extras['@end2EndJsonEnabled'] === 'false') delete extras['@end2EndJsonEnabled'];
  return extras;
}

/** The steps of an orchestration in run order, and its global fault handler. */
export function readOrchestration(
  project: Project,
  orchestration: XmlElement,
): Pick<Integration, 'steps' | 'on-fault'> {
  const reader = new StepReader(project);
  const nodes = orchestration.children.filter(({ name }) => !NOT_STEPS.has(name));
  const last = nodes.at(-1);
  if (
    last?.name !== 'globalTry' ||
    !nodes.slice(0, -1).every(({ name }) => TRIGGERS.has(name)) ||
    Object.keys(ownExtras(last)).length > 0
  ) {
    return { steps: reader.list(nodes) };
  }

  const steps = reader.list([...nodes.slice(0, -1), ...last.children.filter((node) => !isHandler(node))]);
  const handlers = reader.list(last.children.filter(isHandler));
  const isDefault = JSON.stringify(handlers) === '[{"catch":"all","steps":[{"rethrow":null}]}]';
  return { steps, 'on-fault': isDefault ? undefined : handlers };
}

class StepReader {
  constructor(private readonly project: Project) {}

  list(nodes: readonly XmlElement[]): Step[] {
    return nodes.filter(({ name }) => !NOT_STEPS.has(name)).map((node) => this.step(node));
  }

  private step(node: XmlElement, head = this.head(node)): Step {
    const { id, description } = node.attributes;
    const other = ownExtras(node);
    if (description?.trim()) head.description ??= description.trim();
    if (Object.keys(other).length > 0) head.other = { ...head.other, ...other };

    const isScope = kindOf(head) === 'scope';
    const inner =
      head.branches || kindOf(head) === 'assign'
        ? node.children.filter(({ name }) => !head.branches && name !== 'assignment')
        : node.children;
    const steps = this.list(inner.filter((child) => !isScope || !isHandler(child)));
    const handlers = this.list(isScope ? inner.filter(isHandler) : []);
    Object.assign(head, compact({ [node.name === 'parallel' ? 'branches' : 'steps']: steps, 'on-fault': handlers }));
    if (isScope) this.project.builtInVariables.add(`${head.scope}FaultObject`);

    const { facts } = this.project.reading;
    facts.set(head, { ...facts.get(head), id });
    if (id) this.project.stepsById.set(id, head);
    return head;
  }

  /** A step without the steps inside it. A switch and a pick come with their branches. */
  private head(node: XmlElement): Step {
    const label = node.attributes.name?.trim() || undefined;
    const plainKind = PLAIN_KINDS.get(node.name);
    if (plainKind) return { [plainKind]: label ?? null };
    if (node.name === 'label')
      return this.assign(
        label,
        node.attributes.description,
        node.children.filter(({ name }) => name === 'assignment'),
      );
    if (node.name === 'assignment') return this.assign(undefined, undefined, [node]);
    if (node.name === 'reply') {
      const { declaration, part } = this.project.resolve(node.attributes.refUri);
      return this.checked(readReply(declaration, part), part);
    }

    const declaration = this.declarationOf(node);
    const name = displayName(declaration.element) ?? label;
    const endpointKind = ENDPOINT_KINDS.get(node.name);
    if (endpointKind) return readEndpoint(declaration, endpointKind, label);
    if (node.name === 'router') return this.router(node, declaration, name);
    if (node.name === 'pick') return this.pick(node, declaration, name);
    if (node.name === 'catch') return readCatch(declaration);
    if (node.name === 'catchAll') return declaration.finish('catch', 'all');
    return ACTION_READERS.get(node.name)?.(declaration, name) ?? declaration.finish('unknown', node.name, { name });
  }

  private declarationOf(node: XmlElement): Declaration {
    const { declaration: element } = this.project.resolve(node.attributes.refUri);
    const declaration = new Declaration(this.project, element ?? ABSENT);
    if (!element && node.attributes.refUri !== undefined) declaration.notice('missing', MISSING_DECLARATION);
    return declaration;
  }

  private checked(step: Step, ...declarations: (XmlElement | undefined)[]): Step {
    if (declarations.includes(undefined))
      this.project.notices.push({ kind: 'missing', text: MISSING_DECLARATION, step });
    return step;
  }

  private assign(name: string | undefined, description: string | undefined, nodes: XmlElement[]): Step {
    const processors = nodes.map((node) => this.project.resolve(node.attributes.refUri).declaration);
    const step = readAssign(
      this.project,
      name,
      description?.trim() || undefined,
      processors.filter((processor) => processor !== undefined),
    );
    const extras = record(
      nodes.flatMap((node) => Object.entries(unfamiliar(node, { attributes: FAMILIAR_ATTRIBUTES }))),
    );
    Object.assign(step, compact({ other: { ...step.other, ...extras } }));
    for (const { attributes } of nodes) if (attributes.id) this.project.stepsById.set(attributes.id, step);
    return processors.reduce((result, processor) => this.checked(result, processor), step);
  }

  private router(node: XmlElement, router: Declaration, name: string | undefined): Step {
    const branches = node.children.map((route) => {
      if (route.name !== 'route') return this.step(route);
      const { part } = this.project.resolve(route.attributes.refUri);
      return this.step(route, part ? readRoute(router, part) : this.checked({ when: null }, part));
    });
    return Object.assign(router.finish('switch', name), { branches });
  }

  /** The operations of a pick share one .jca file, in which each has its name as a key prefix. */
  private pick(node: XmlElement, pick: Declaration, name: string | undefined): Step {
    const adapter = takeAdapterFiles(pick);
    const branches = node.children.map((receive) => {
      if (receive.name !== 'pickReceive') return this.step(receive);
      const operation = this.declarationOf(receive);
      const prefix = `${displayName(operation.element)}.`;
      for (const key of [...pick.settings.keys()].filter((setting) => setting.startsWith(prefix))) {
        operation.settings.set(key.slice(prefix.length), pick.takeSetting(key) ?? '');
      }
      operation.settings.delete('operations');
      const tracker = this.project.resolve(receive.attributes.trackingRefUri).declaration;
      const tracking = tracker && readTracking(this.project, tracker);
      return this.step(receive, readEndpoint(operation, 'trigger', undefined, { adapter, tracking }));
    });
    const listed = pick.settings.get('operations')?.split(',').sort().join();
    if (
      listed ===
      branches
        .map((branch) => branch.trigger)
        .sort()
        .join()
    )
      pick.settings.delete('operations');
    return Object.assign(pick.finish('pick', name), { branches });
  }
}
