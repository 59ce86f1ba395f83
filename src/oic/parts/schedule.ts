import { childText, type XmlElement } from '../../archive/xml/element';
import { isMap, type Data, type DataMap } from '../../base/data';
import type { Integration } from '../../flow/model';
import { unfamiliar } from '../generic-form';
import { withoutAudit } from '../noise/stamps';

const squashed = (text = ''): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

/** The designer names a schedule after its integration, with a word in the user's language: `Run …`, `Programa …`. */
function isGeneratedName(displayed: string, name: string, owner: Integration | undefined): boolean {
  const subjects = [name.includes('_') ? name.slice(name.indexOf('_')) : '', owner?.integration, owner?.name];
  return subjects.map(squashed).some((subject) => subject !== '' && squashed(displayed).includes(subject));
}

export function readSchedule(root: XmlElement, owner: Integration | undefined): DataMap {
  const isGenerated = isGeneratedName(childText(root, 'display-name') ?? '', root.attributes.name ?? '', owner);
  const familiar = { attributes: ['name', 'schemaLocation'], children: isGenerated ? ['display-name'] : [] };
  return withoutAudit(withoutEmptyParts(unfamiliar(root, familiar))) as DataMap;
}

function withoutEmptyParts(value: Data): Data {
  if (!isMap(value)) return Array.isArray(value) ? value.map(withoutEmptyParts) : value;
  const parts = Object.entries(value).filter(([, part]) => part !== '');
  return Object.fromEntries(parts.map(([key, part]) => [key, withoutEmptyParts(part)]));
}

/** The integration that a schedule is named after, or else the only one that it can belong to. */
export function scheduledIntegration(name: string, integrations: Integration[]): Integration | undefined {
  const keyOf = ({ integration, version = '' }: Integration): string => squashed(integration + version);
  // One code may be the end of another.
  const [named] = integrations
    .filter((integration) => squashed(name).includes(keyOf(integration)))
    .sort((a, b) => keyOf(b).length - keyOf(a).length);
  const scheduled = integrations.filter(({ steps }) => steps[0] && 'schedule' in steps[0]);
  return named ?? (integrations.length === 1 ? integrations[0] : scheduled.length === 1 ? scheduled[0] : undefined);
}
