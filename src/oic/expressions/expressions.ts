import { localName, XML_NAMESPACE, type Prefixes } from '../../archive/xml/element';
import { groupBy, once, perObject, sortedRecord } from '../../base/data';
import type { Value } from '../../flow/model';
import { fromTokens } from '../../flow/values';
import { closesGroup, isPunctuation, opensGroup, tokenize, type Token } from '../../xpath/tokens';
import { ADAPTER_PROPERTIES } from '../noise/schemas';
import { NO_FIELDS, XSD, type Shape } from '../schemas/shapes';

const FUNCTIONS = 'http://www.w3.org/2005/xpath-functions';
const JAVA = 'http://www.oracle.com/XSL/Transform/java/';
/** Namespaces that OIC developers know by one prefix, whichever a file happens to use. */
const CUSTOMARY_PREFIXES = new Map([
  [XSD, 'xsd:'],
  [`${XSD}-instance`, 'xsi:'],
  [XML_NAMESPACE, 'xml:'],
  ['http://schemas.oracle.com/xpath/extension', 'ora:'],
  [`${JAVA}oracle.tip.dvm.LookupValue`, 'dvm:'],
  [`${JAVA}com.bea.wli.sb.functions.dvm.DVMFunctions`, 'dvm:'],
  [`${JAVA}oracle.tip.pc.services.functions.ExtFunc`, 'oraext:'],
  [`${JAVA}oracle.tip.pc.services.functions.Xpath20`, 'xp20:'],
]);
const UNDECLARED = '(undeclared prefix)';
const NOT_OFFERED = '(not offered by the adapter)';

/** A position in a message, as far as the schemas can tell. */
export interface Position {
  name: string;
  namespace: string;
  /** The namespace that the schema gives it, where the schema knows it. */
  declaredNamespace?: string;
  parent?: Position;
  fields(): readonly Shape[];
}

const withFields = perObject((root: Shape) => [root, ...root.fields()]);
const withOwnFields = (root?: Shape): readonly Shape[] => (root ? withFields(root) : NO_FIELDS);

/** The position above a message's root element: what `/` or `$name` stands for. */
export function documentOf(name: string, root: () => Shape | undefined): Position {
  return { name, namespace: '', fields: once(() => withOwnFields(root())) };
}

const byName = perObject(
  (fields: readonly Shape[]) => new Map(fields.toReversed().map((field) => [field.name, field])),
);

/**
 * Prints the expressions of one step without their generated prefixes.
 * That hides nothing: a name is in the namespace that its schema gives it, or else in its parent's,
 * and every name for which that does not hold is listed by `surprises`.
 */
export class Expressions {
  readonly variablesRead = new Set<string>();
  /** Those that an expression binds itself, with `for`, `some` or `every`. */
  readonly variablesBound = new Set<string>();
  /** XSLT variables, and the position that each was set to. */
  readonly locals = new Map<string, Position>();
  private readonly uses: { place: string; surprise?: string }[] = [];

  constructor(
    readonly top: Position,
    private readonly variable: (name: string) => Position,
  ) {}

  /** Gives the value, and the position at which its last path ends. */
  read(text: string, prefixes: Prefixes, context = this.top): { value: Value; position: Position } {
    const tokens = tokenize(text);
    const outer: { focus: Position; current: Position }[] = [];
    let focus = context;
    let current = context;

    const printed = tokens.map((token, index): Token => {
      const previous = tokens[index - 1];
      if (token.type === 'variable') {
        this.variablesRead.add(token.text);
        if (tokens[index + 1]?.text === 'in') this.variablesBound.add(token.text);
        current = this.locals.get(token.text) ?? this.variable(token.text);
      } else if (token.type === 'function') {
        return { ...token, text: this.functionName(token.text, prefixes) };
      } else if (token.type === 'name' && !isPunctuation(tokens[index + 1], '::')) {
        if (token.text.startsWith('*')) return token;
        const isAttribute =
          isPunctuation(previous, '@') || (isPunctuation(previous, '::') && tokens[index - 2]?.text === 'attribute');
        const step = this.descend(current, localName(token.text), namespaceIn(token.text, prefixes), isAttribute);
        current = step.position;
        return { ...token, text: step.name };
      } else if (opensGroup(token)) {
        outer.push({ focus, current });
        if (token.text === '[') focus = current;
      } else if (closesGroup(token)) {
        const around = outer.pop();
        if (around) focus = around.focus;
        if (around && token.text === ']') current = around.current;
      } else if (token.type === 'operator' || isPunctuation(token, ',')) current = focus;
      else if (isPunctuation(token, '..')) current = current.parent ?? current;
      else if (isPunctuation(token, '/', '//') && startsPath(previous)) current = this.top;
      return token;
    });
    return { value: fromTokens(printed), position: current };
  }

  /** Steps from a position to one of its fields, and gives the name to print. */
  descend(
    parent: Position,
    local: string,
    namespace: string,
    isAttribute: boolean,
  ): { name: string; position: Position } {
    const shape = byName(parent.fields()).get(isAttribute ? `@${local}` : local);
    const follows = shape ? shape.namespace === parent.declaredNamespace : !isAttribute;
    const expected = follows ? parent.namespace : (shape?.namespace ?? '');
    const prefix = namespace === expected ? undefined : CUSTOMARY_PREFIXES.get(namespace);
    const misplaced = namespace === expected || prefix ? undefined : namespace || '(no namespace)';
    const surprise = misplaced ?? (!shape && offersOnlyItsFields(parent) ? NOT_OFFERED : undefined);
    this.uses.push({ place: `${parent.name}/${isAttribute ? '@' : ''}${local}`, surprise });
    return {
      name: (prefix ?? '') + local,
      position: {
        name: local,
        namespace,
        declaredNamespace: shape?.namespace,
        parent,
        fields: () => shape?.fields() ?? NO_FIELDS,
      },
    };
  }

  private functionName(name: string, prefixes: Prefixes): string {
    const namespace = namespaceIn(name, prefixes);
    if (namespace === '' || namespace === FUNCTIONS) return localName(name);
    const prefix = CUSTOMARY_PREFIXES.get(namespace);
    if (!prefix) this.uses.push({ place: `${localName(name)}()`, surprise: namespace });
    return (prefix ?? 'ext:') + localName(name);
  }

  /** Namespace, and the names that are unexpectedly in it. `#2` picks one use among several that differ. */
  surprises(): Record<string, string> {
    if (!this.uses.some((use) => use.surprise)) return {};
    const found = [...groupBy(this.uses, (use) => use.place)].flatMap(([place, uses]) =>
      uses.every((use) => use.surprise === uses[0]!.surprise)
        ? [uses[0]!]
        : uses.map((use, index) => ({ ...use, place: `${place}#${index + 1}` })),
    );
    const byNamespace = groupBy(
      found.filter((use) => use.surprise),
      (use) => use.surprise!,
    );
    return sortedRecord(
      [...byNamespace].map(([namespace, uses]) => [
        namespace,
        uses
          .map((use) => use.place)
          .sort()
          .join(', '),
      ]),
    );
  }
}

/** For a file of which no schema is known. */
export function withoutSchemas(): Expressions {
  const nowhere = documentOf('', () => undefined);
  return new Expressions(nowhere, () => nowhere);
}

/** Which properties an adapter offers is no change in behaviour, so the use of one that it lacks must show. */
function offersOnlyItsFields(position: Position): boolean {
  return ADAPTER_PROPERTIES.test(position.declaredNamespace ?? '') && position.fields().length > 0;
}

function startsPath(previous: Token | undefined): boolean {
  return (
    !previous || previous.type === 'operator' || previous.type === 'sign' || isPunctuation(previous, '(', '[', ',')
  );
}

function namespaceIn(name: string, prefixes: Prefixes): string {
  if (!name.includes(':')) return '';
  const prefix = name.slice(0, name.indexOf(':'));
  if (prefixes[prefix] !== undefined) return prefixes[prefix];
  // OIC supplies the customary prefixes where a file does not declare them.
  if (prefix === 'fn') return FUNCTIONS;
  return [...CUSTOMARY_PREFIXES].find(([, customary]) => customary === `${prefix}:`)?.[0] ?? UNDECLARED;
}
