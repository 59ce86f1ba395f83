import { folderOf, inFolder, normaliseName } from '../../archive/entries';
import { childOf, descendants, select, type Prefixes, type XmlElement } from '../../archive/xml/element';
import { perObject } from '../../base/data';
import type { Notice, Shapes } from '../../flow/export-model';
import type { Step } from '../../flow/model';
import { contextOf, typeOf } from './project-elements';
import { isSchemaFile } from '../schemas/schema-files';
import { schemasOf, type Schemas, type Shape } from '../schemas/shapes';
import type { Source } from '../source';
import { ALWAYS_DEFINED, bindingsOf, contextsByName, isUserVariable } from './variable-bindings';

/** What the reader knows about a step beyond what flow.yaml shows. */
export interface StepFacts {
  id?: string;
  /** Its WSDL and XSD files. */
  documents?: XmlElement[];
  messages?: () => Record<keyof Shapes, Shape | undefined>;
  shapes?: () => Shapes;
}

/** What the readers of all integrations in one export share. */
export interface Reading {
  source: Source;
  facts: WeakMap<Step, StepFacts>;
  withSchemas: boolean;
}

/** An `input` or `output` of a declaration. */
export interface Port {
  declaration: XmlElement;
  port: XmlElement;
}

/** These only pass on a message that another step made. */
const CONDUITS = new Set(['transformer', 'contentBasedRouter', 'template', 'memory']);

/** Several declarations can name one message. Which owns it must not depend on their order in the file. */
function strengthOf({ declaration, port }: Port): number {
  if (declaration.name === 'application') return 3;
  return port.name === 'input' ? 0 : typeOf(declaration) === 'assignment' ? 1 : 2;
}

const childrenByName = perObject(
  ({ children }: XmlElement) => new Map(children.toReversed().map((child) => [child.attributes.name, child])),
);

/** One integration's project.xml, indexed by the generated ids through which its parts refer to each other. */
export class Project {
  readonly declarations = new Map<string, XmlElement>();
  /** The declarations that have been shown, each with its step where it has one. */
  readonly placed = new Map<XmlElement, Step | undefined>();
  readonly stepsById = new Map<string, Step>();
  readonly notices: Notice[] = [];
  readonly builtInVariables = new Set(ALWAYS_DEFINED);
  readonly contextsByName: ReadonlyMap<string, string | undefined>;
  readonly prefixes: Prefixes;
  /** The folders of the resource groups that are declared. */
  readonly groups = new Set<string>();
  private readonly contexts = new Map<string, XmlElement>();
  private readonly owners = new Map<string, Port>();
  private readonly schemas = new Map<string, Schemas>();

  constructor(
    readonly reading: Reading,
    readonly folder: string,
    readonly flow: XmlElement,
  ) {
    for (const element of flow.children) {
      const { name } = element.attributes;
      if (element.name === 'messageContext') this.contexts.set(name ?? '', element);
      if (element.name !== 'application' && element.name !== 'processor') continue;
      this.declarations.set(this.declarations.has(name ?? '') ? `${this.declarations.size}` : (name ?? ''), element);
      for (const file of this.declaredFiles(element)) this.groups.add(folderOf(file));
      if (CONDUITS.has(typeOf(element))) continue;
      for (const port of descendants(element).filter((part) => part.name === 'input' || part.name === 'output')) {
        const context = contextOf(port) ?? '';
        const [claim, rival] = [{ declaration: element, port }, this.owners.get(context)];
        if (!rival || strengthOf(claim) > strengthOf(rival)) this.owners.set(context, claim);
      }
    }
    this.contextsByName = contextsByName([...this.declarations.values()]);
    const common = select(flow, 'commonNamespaceMaps', 'commonNamespaceMap');
    this.prefixes = Object.assign(
      Object.create(null) as Prefixes,
      Object.fromEntries(common.map(({ attributes }) => [attributes.prefix, attributes.namespace])) as Prefixes,
    );
  }

  /** Call it when the steps have been read and the unused declarations have not. */
  noteBuiltInVariables(): void {
    for (const declaration of this.declarations.values()) {
      bindingsOf(declaration).forEach((context, name) => {
        const owner = this.ownerOf(context)?.declaration;
        if (owner && this.placed.has(owner) && !isUserVariable(owner)) this.builtInVariables.add(name);
      });
    }
  }

  /** The declaration that a `refUri` starts with, and the part of it at which it ends. */
  resolve(uri: string | undefined): { declaration?: XmlElement; part?: XmlElement } {
    const [first = '', ...rest] = uri?.trim().split('/') ?? [];
    const declaration = first ? this.declarations.get(first) : undefined;
    let part = declaration;
    for (const name of rest) part = part && childrenByName(part).get(name);
    return { declaration, part };
  }

  readonly declaredFiles = perObject((element: XmlElement): readonly string[] =>
    (element.name === 'resource' ? [element] : [])
      .concat(descendants(element, 'resource'))
      .map(({ attributes }) => attributes.location ?? '')
      .filter((location) => location !== '' && !/^\w+:/.test(location))
      .map((location) =>
        normaliseName(
          inFolder(this.folder, location.startsWith('../') ? location.slice(3) : `PROJECT-INF/${location}`),
        ),
      ),
  );

  /** The step that makes or takes a message. */
  ownerOf(context: string | undefined): Port | undefined {
    return context ? this.owners.get(context) : undefined;
  }

  describe(context: string | undefined, part: 'rootElement' | 'wsdlFault'): XmlElement['attributes'] {
    return childOf(this.contexts.get(context ?? ''), part)?.attributes ?? {};
  }

  shapeOf(context: string | undefined): Shape | undefined {
    const { namespace = '', elementName = '' } = this.describe(context, 'rootElement');
    for (const reference of select(this.contexts.get(context ?? ''), 'resourceRef')) {
      const { part } = this.resolve(reference.attributes.refUri);
      const [file] = part ? this.declaredFiles(part) : [];
      const shape = file === undefined ? undefined : this.schemasIn(folderOf(file)).root(namespace, elementName);
      if (shape) return shape;
    }
    return undefined;
  }

  private schemasIn(folder: string): Schemas {
    const { source } = this.reading;
    if (!this.schemas.has(folder)) {
      const documents = source.under(folder).filter(isSchemaFile);
      this.schemas.set(folder, schemasOf(documents.flatMap((file) => source.xml(file) ?? [])));
    }
    return this.schemas.get(folder)!;
  }
}
