import type { XmlElement } from '../../archive/xml/element';
import { isMap, type Data, type DataMap } from '../../base/data';
import type { Integration } from '../../flow/model';
import { unfamiliar } from '../generic-form';

export function readSchedule(root: XmlElement): DataMap {
  // Its name and display name are generated from the integration's code and version.
  const isGenerated = /^(?:Run|Schedule)[ _]/.test(root.attributes.name ?? '');
  const familiar = { attributes: ['name', 'schemaLocation'], children: isGenerated ? ['display-name'] : [] };
  return withoutEmptyParts(unfamiliar(root, familiar)) as DataMap;
}

function withoutEmptyParts(value: Data): Data {
  if (!isMap(value)) return Array.isArray(value) ? value.map(withoutEmptyParts) : value;
  const parts = Object.entries(value).filter(([, part]) => part !== '');
  return Object.fromEntries(parts.map(([key, part]) => [key, withoutEmptyParts(part)]));
}

/** The integration that a schedule is named after, or else the only one that it can belong to. */
export function scheduledIntegration(name: string, integrations: Integration[]): Integration | undefined {
  const digits = (text: string): string => text.replace(/[._-]/g, '');
  const rest = digits(name.replace(/^(?:Run|Schedule)_/, ''));
  const named = integrations.find(({ integration, version = '' }) => rest === digits(integration + version));
  const scheduled = integrations.filter(({ steps }) => steps[0] && 'schedule' in steps[0]);
  return named ?? (integrations.length === 1 ? integrations[0] : scheduled.length === 1 ? scheduled[0] : undefined);
}
