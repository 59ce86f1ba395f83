import { childOf, childText, select, type XmlElement } from '../../archive/xml/element';
import { compact, sortedBy, sortedRecord } from '../../base/data';
import type { Integration, TrackingField, Value } from '../../flow/model';
import { fromTokens } from '../../flow/values';
import { tokenize } from '../../xpath/tokens';
import { Declaration } from '../steps/declaration';
import { unfamiliar } from '../generic-form';
import { TRACKING_NOISE } from '../noise/designer';
import { contextOf, displayName, typeOf } from './project-elements';
import type { Project } from './project';

/** Processors that declare something for the whole integration, and are no step. */
const DECLARING_TYPES = new Set([
  'globalVariableDefinition',
  'integrationProperties',
  'integrationMetadata',
  'messageTracker',
  'typeDefinitions',
  'patternIntegrationMemoryData',
]);

export function readTracking(project: Project, tracker: XmlElement): TrackingField[] {
  project.placed.set(tracker, undefined);
  return select(tracker, 'trackingVariableGroup', 'trackingVariable').flatMap((field, index): TrackingField[] => {
    const [name = '', xpath, slot] = ['name', 'xpath', 'role'].map((part) => childText(field, part));
    project.builtInVariables.add(slot ?? `tracking_var_${index + 1}`);
    const other = unfamiliar(field, {
      children: ['name', 'xpath', 'role', 'primary', 'description', 'messageContextRef', 'output', ...TRACKING_NOISE],
    });
    // The designer always writes three slots.
    if (!xpath && /^$|tracking_var_\d$/.test(name) && Object.keys(other).length === 0) return [];
    const tokens = tokenize(xpath ?? '').map((token) =>
      token.type === 'name' ? { ...token, text: token.text.replace(/^ns\w*:/, '') } : token,
    );
    return [
      compact({
        field: name,
        value: xpath && fromTokens(tokens),
        variable: slot && `$${slot}`,
        primary: childText(field, 'primary') === 'true' || undefined,
        description: childText(field, 'description'),
        other,
      }),
    ];
  });
}

type Declared = Pick<Integration, 'tracking' | 'properties' | 'descriptions' | 'variables' | 'other'>;

/** Tracking fields, properties and global variables. Call it after the steps, which take the trackers of a pick. */
export function readDeclared(project: Project): Declared {
  const trackers: TrackingField[][] = [];
  const properties: [string, Value][] = [];
  const descriptions: [string, string][] = [];
  const variables: [string, string][] = [];
  const other: [string, object][] = [];

  for (const element of project.declarations.values()) {
    const type = typeOf(element);
    if (!DECLARING_TYPES.has(type) || project.placed.has(element)) continue;
    const declaration = new Declaration(project, element);
    if (type === 'messageTracker') trackers.push(readTracking(project, element));
    for (const { role, variable, value, description } of type === 'integrationProperties'
      ? declaration.namedExpressions()
      : []) {
      properties.push([variable ?? role, value]);
      if (description) descriptions.push([variable ?? role, description]);
    }
    const name = type === 'globalVariableDefinition' ? `$${displayName(element)}` : type;
    if (declaration.takeSetting('variableName')) {
      const model = declaration.expression()?.value.slice(1);
      variables.push([
        name,
        model
          ? `like ${model}`
          : (project.describe(contextOf(childOf(element, 'output')), 'rootElement').elementName ?? 'object'),
      ]);
    }
    const rest = Object.entries(declaration.finish('declaration', null)).slice(1);
    project.placed.set(element, undefined);
    if (rest.length > 0) other.push([name, Object.fromEntries(rest)]);
  }
  return {
    tracking: sortedBy(trackers, (fields) => JSON.stringify(fields)).flat(),
    properties: sortedRecord(properties),
    descriptions: sortedRecord(descriptions),
    variables: sortedRecord(variables),
    other: sortedRecord(other) as Declared['other'],
  };
}
