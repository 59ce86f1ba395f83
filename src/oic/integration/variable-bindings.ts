import { childText, descendants, select, type XmlElement } from '../../archive/xml/element';
import { perObject } from '../../base/data';
import { contextOf, displayName, typeOf } from './project-elements';

/** Variables that no declaration names, and the type or role of the declaration that supplies each. */
const FIXED_NAMES = new Map([
  ['self', 'integrationMetadata'],
  ['selfProperties', 'integrationProperties'],
  ['patternMemoryType', 'patternIntegrationMemoryData'],
  ['SourceApplicationObject', 'source'],
  ['RequestEnrichmentApplicationObject', 'esrequest1'],
  ['ResponseEnrichmentApplicationObject', 'esresponse1'],
]);
export const ALWAYS_DEFINED = [
  ...FIXED_NAMES.keys(),
  'GlobalFaultObject',
  'CurrentFaultObject',
  'tracking_var_1',
  'tracking_var_2',
  'tracking_var_3',
];

/** Whether people name the variable themselves, so that flow.yaml shows where it is defined. */
export function isUserVariable(owner: XmlElement): boolean {
  return /^(?:assignment|for|globalVariableDefinition)$/.test(typeOf(owner));
}

/** The variables that a declaration says it uses, each with its message context. */
export const bindingsOf = perObject(
  (declaration: XmlElement): ReadonlyMap<string, string> =>
    new Map(
      select(declaration, 'resourceRef').map((reference) => [
        childText(reference, 'subRole') ?? '',
        reference.attributes.refUri ?? '',
      ]),
    ),
);

/** The message context that a variable's name stands for, where the declaration that reads it does not say. */
export function contextsByName(declarations: XmlElement[]): Map<string, string | undefined> {
  const contexts = new Map<string, string | undefined>();
  // A name that two declarations share stands for neither.
  const offer = (name: string, context?: string): unknown =>
    contexts.set(name, contexts.has(name) && contexts.get(name) !== context ? undefined : context);
  for (const declaration of declarations) {
    const context = contextOf(descendants(declaration, 'output').find((port) => childText(port, 'role') !== 'fault'));
    const kinds = [typeOf(declaration), childText(declaration, 'role')];
    FIXED_NAMES.forEach((kind, name) => kinds.includes(kind) && offer(name, context));
    offer(displayName(declaration) ?? '', context);
  }
  return contexts;
}
