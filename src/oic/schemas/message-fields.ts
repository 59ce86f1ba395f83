import type { XmlElement } from '../../archive/xml/element';
import { compact, record } from '../../base/data';
import type { SchemaField } from '../../flow/schema-model';
import { secretMarker } from '../../secrets/marker';
import { isSecretValue } from '../../secrets/recognise';
import { ADAPTER_PROPERTIES, isConnectivityNamespace } from '../noise/schemas';
import { describesFile, NXSD } from './file-format';
import type { Renaming } from './generated-names';
import type { Shape } from './shapes';
import { describe, type Described } from './traits';

/** What a field's name, type and count say already. */
const SAID =
  /^(?:type|ref|base type|form|use|(?:group|attributeGroup) ref)$|^(?:min|max) occurrences=(?:0|1|unbounded)$|^nillable=false$/;
/** The kinds of declaration that an attribute may refer to. */
const TARGETS = { type: ['simpleType', 'complexType'], base: ['simpleType', 'complexType'] };
const MAX_HOPS = 32;

/** The fields of a step's messages. Those of one type are listed once, however often it is used. */
export class MessageFields {
  /** The declarations whose content the fields tell. */
  readonly reached = new Set<XmlElement>();
  private readonly indexes = new Map<readonly Shape[], number>();
  private readonly inChoice = new Set<XmlElement>();
  private readonly described = new Map<XmlElement, Described>();

  constructor(private readonly names: Renaming) {}

  root(shape: Shape): SchemaField {
    return this.field(shape, true);
  }

  /** Call it after the roots. The map grows while it is walked, so that no depth overflows the stack. */
  structures(): SchemaField[][] {
    const lists: SchemaField[][] = [];
    for (const shapes of this.indexes.keys())
      lists.push(
        shapes.filter(({ namespace }) => !isConnectivityNamespace(namespace)).map((it) => this.field(it, false)),
      );
    return lists;
  }

  private field(shape: Shape, isRoot: boolean): SchemaField {
    const { name, namespace, particle, type } = shape;
    const traits = this.traitsOf(shape);
    traits.set('namespace', this.names.plain(namespace) || 'none');
    if (this.inChoice.has(particle)) traits.set('choice', 'one of several');
    for (const key of ['default value', 'fixed value']) {
      const value = traits.get(key);
      if (value !== undefined && isSecretValue(name, value)) traits.set(key, secretMarker(value));
    }
    const fields = shape.fields();
    if (fields.length > 0 && !this.indexes.has(fields)) this.indexes.set(fields, this.indexes.size);
    // People name the fields of a sample or a file.
    const mayBeGenerated = isRoot || shape.schema.attributes[`${NXSD}version`] === undefined;
    return compact({
      name: mayBeGenerated ? this.names.globalName(name, namespace) : name,
      type: type ?? 'object',
      repeats: shape.repeats || undefined,
      optional: shape.optional || undefined,
      offered: ADAPTER_PROPERTIES.test(namespace) || undefined,
      traits: record(traits),
      structure: this.indexes.get(fields),
    });
  }

  /** Those of its declaration and of the types that it builds on. The nearest counts. */
  private traitsOf({ particle, schema, schemas }: Shape): Map<string, string> {
    const traits = new Map<string, string>();
    const chain = new Map([[particle, schema]]);
    for (const [start, holder] of chain) {
      const { traits: own, inner, elements } = this.describeOnce(start, holder);
      this.reached.add(start);
      for (const [key, value] of own)
        if (!traits.has(key) && !SAID.test(key) && !SAID.test(`${key}=${value}`)) traits.set(key, value);
      for (const { element, within } of inner) if (within.includes('choice')) this.inChoice.add(element);
      for (const element of chain.size < MAX_HOPS ? elements : []) {
        const targets = [
          schemas.follow(element.name, element, 'ref'),
          ...Object.entries(TARGETS).flatMap(([key, kinds]) => kinds.map((kind) => schemas.follow(kind, element, key))),
        ];
        for (const target of targets) {
          // A restriction lists the fields that it keeps, so those of its base are in no message.
          if (target && !(element.name === 'restriction' && target.element.name === 'complexType'))
            chain.set(target.element, target.schema);
        }
      }
    }
    return traits;
  }

  private describeOnce(element: XmlElement, schema: XmlElement): Described {
    if (!this.described.has(element)) {
      const surroundings = { document: schema, inFileSchema: describesFile(schema), plain: this.names.plain };
      this.described.set(element, describe(element, surroundings));
    }
    return this.described.get(element)!;
  }
}
