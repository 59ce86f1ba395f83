import { childOf, localName, namespaceOf, select, type XmlElement } from '../archive/xml';
import { once } from '../base/data';

export const XSD = 'http://www.w3.org/2001/XMLSchema';

/** An element or attribute of a message. An attribute's name starts with `@`. */
export interface Shape {
  name: string;
  namespace: string;
  /** The built-in type that it holds, if it holds text. */
  type: string | undefined;
  repeats: boolean;
  optional: boolean;
  /** The declaration, or the reference to one, that puts it in its parent. */
  particle: XmlElement;
  /** What declares its fields. Shapes that share this have the same fields. */
  structure: XmlElement | undefined;
  schema: XmlElement;
  fields(): Shape[];
}

interface Component {
  element: XmlElement;
  schema: XmlElement;
}

/** The XML schemas of one step, from its WSDL and XSD files. */
export class Schemas {
  private readonly components = new Map<string, Component>();
  private readonly fieldsByStructure = new Map<XmlElement, Shape[]>();

  constructor(documents: XmlElement[]) {
    for (const document of documents) {
      for (const schema of document.name === 'schema' ? [document] : select(document, 'types', 'schema')) {
        for (const element of schema.children) {
          const key = `${element.name} ${element.attributes.name} ${schema.attributes.targetNamespace ?? ''}`;
          if (!this.components.has(key)) this.components.set(key, { element, schema });
        }
      }
    }
  }

  root(namespace: string, name: string): Shape | undefined {
    const found = this.components.get(`element ${name} ${namespace}`);
    return found && this.shapeOf(found, false, found);
  }

  private follow(kind: string, from: XmlElement, attribute: string): Component | undefined {
    const reference = from.attributes[attribute];
    if (reference === undefined) return undefined;
    const key = `${kind} ${localName(reference)} `;
    // An included schema without a namespace takes that of the one that includes it.
    return this.components.get(key + namespaceOf(reference, from.prefixes)) ?? this.components.get(key);
  }

  private shapeOf(particle: Component, inRepeatingGroup: boolean, global?: Component): Shape {
    const { name: kind, attributes: use } = particle.element;
    const { element, schema } = global ?? this.follow(kind, particle.element, 'ref') ?? particle;
    const inline = childOf(element, 'complexType');
    const structure = inline ? { element: inline, schema } : this.follow('complexType', element, 'type');
    const form = use.form ?? schema.attributes[`${kind}FormDefault`];
    const isQualified = global !== undefined || use.ref !== undefined || form === 'qualified';
    const fields = once(() => (structure ? this.fieldsOf(structure) : []));
    return {
      name: (kind === 'attribute' ? '@' : '') + (element.attributes.name ?? localName(use.ref ?? '*')),
      namespace: isQualified ? (schema.attributes.targetNamespace ?? '') : '',
      type: structure ? this.textType(childOf(structure.element, 'simpleContent')) : (this.textType(element) ?? 'any'),
      repeats: inRepeatingGroup || repeats(particle.element),
      optional: kind === 'attribute' ? use.use !== 'required' : use.minOccurs === '0',
      particle: particle.element,
      structure: structure?.element,
      schema,
      fields,
    };
  }

  /** Follows restrictions down to the built-in type. The bound stops a type that is derived from itself. */
  private textType(start: XmlElement | undefined): string | undefined {
    let element = start;
    for (let hops = 0; element && hops < 32; hops++) {
      const attribute = element.attributes.type === undefined ? 'base' : 'type';
      const reference = element.attributes[attribute];
      if (reference === undefined) {
        element = element.children.find(({ name }) =>
          /^(?:simpleType|simpleContent|restriction|extension)$/.test(name),
        );
        continue;
      }
      const named = this.follow('simpleType', element, attribute) ?? this.follow('complexType', element, attribute);
      if (!named || namespaceOf(reference, element.prefixes) === XSD) return localName(reference);
      element = named.element;
    }
    return undefined;
  }

  private fieldsOf(structure: Component): Shape[] {
    const known = this.fieldsByStructure.get(structure.element);
    if (known) return known;
    const fields: Shape[] = [];
    const entered = new Set<XmlElement>();
    const enter = (component: Component | undefined, repeating: boolean, depth: number): void => {
      if (!component || entered.has(component.element) || depth > 200) return;
      entered.add(component.element);
      for (const element of component.element.children) {
        const child = { element, schema: component.schema };
        if (/^(?:element|attribute|any)$/.test(element.name)) fields.push(this.shapeOf(child, repeating));
        else if (element.name !== 'annotation') {
          if (element.name === 'extension') enter(this.follow('complexType', element, 'base'), repeating, depth + 1);
          enter(this.follow(element.name, element, 'ref') ?? child, repeating || repeats(element), depth + 1);
        }
      }
    };
    enter(structure, false, 0);
    this.fieldsByStructure.set(structure.element, fields);
    return fields;
  }
}

function repeats({ attributes: { maxOccurs } }: XmlElement): boolean {
  return maxOccurs === 'unbounded' || Number(maxOccurs) > 1;
}
