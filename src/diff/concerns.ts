import { triggersOf } from '../analysis/control-flow';
import { distinct } from '../base/data';
import type { Integration } from '../flow/model';
import { isKind } from '../flow/steps';
import { majorVersionOf } from '../flow/versions';
import { secretsIn } from '../secrets/marker';
import { lastPathOf, type Change, type Concern, type Detail } from './changes';

/** The keys of a trigger that its callers cannot see. */
const PRIVATE_TO_TRIGGER = new Set(['tracking', 'samples', 'description', 'reads']);
const TRIGGERS = new Set(['trigger', 'subscribe', 'pick']);

const transition = ({ before = 'none', after = 'none' }: Detail): string => `from ${before} to ${after}`;

function connectionConcerns({ type, label, details }: Change): Concern[] {
  if (type !== 'changed') return [{ topic: 'connection', text: `${label} is ${type === 'added' ? 'new' : 'removed'}` }];
  const isCredential = (detail: Detail): boolean =>
    secretsIn(`${detail.before}${detail.after}`).length > 0 || Boolean(detail.details?.some(isCredential));
  const security = details.find(({ key }) => key === 'security');
  const others = details.filter((detail) => detail.behaviour && detail !== security && !isCredential(detail));
  const concerns: (Concern | false | undefined)[] = [
    security && { topic: 'security', text: `${label} changed its security ${transition(security)}` },
    details.some(isCredential) && { topic: 'security', text: `${label} changed a credential` },
    others.length > 0 && {
      topic: 'connection',
      text: `${label} changed: ${others.map((detail) => detail.label).join(', ')}`,
    },
  ];
  return concerns.filter((concern) => !!concern);
}

function concernsOfChange(change: Change): Concern[] {
  const { type, kind, label, details, place } = change;
  if (kind === 'connection') return connectionConcerns(change);
  const concerns: Concern[] = [];
  const edits = type === 'changed' ? details.filter((detail) => detail.behaviour) : [];
  const cameOrWent = type === 'added' || type === 'removed';

  if (TRIGGERS.has(kind) && cameOrWent) concerns.push({ topic: 'contract', text: `${label} is ${type}` });
  if (TRIGGERS.has(kind) && edits.some(({ key }) => !PRIVATE_TO_TRIGGER.has(key!))) {
    concerns.push({ topic: 'contract', text: `${label} changed its contract` });
  }
  const connection = edits.find(({ key }) => key === 'connection');
  if (connection)
    concerns.push({ topic: 'connection', text: `${label} changed its connection ${transition(connection)}` });

  const owner = place?.inside.at(-1);
  if (kind === 'catch' && type === 'removed')
    concerns.push({ topic: 'fault-handler', text: `${owner} lost its ${label}` });
  if (kind === 'catch' && edits.some(({ key }) => key === 'catch')) {
    concerns.push({ topic: 'fault-handler', text: `a handler of ${owner} now catches another fault` });
  }
  if (kind !== 'catch' && type === 'removed' && lastPathOf(change)[0] === 'on-fault' && place?.inside.length === 1) {
    concerns.push({ topic: 'fault-handler', text: 'the global fault handler lost steps' });
  }
  if ((kind === 'schedule' && (cameOrWent || edits.length > 0)) || edits.some(({ key }) => key === 'runs')) {
    concerns.push({ topic: 'schedule', text: `the schedule ${cameOrWent ? `is ${type}` : 'changed'}` });
  }
  return concerns;
}

/** What deserves a second look among these changes, each said once. */
export function concernsOf(changes: Change[]): Concern[] {
  const all = changes.filter(({ behaviour }) => behaviour).flatMap(concernsOfChange);
  return distinct(all, ({ text }) => text);
}

/** OIC puts the major version into the address of a REST or SOAP trigger. */
export function movedAddress(old: Integration, current: Integration): Concern | undefined {
  const [was, is] = [majorVersionOf(old.version), majorVersionOf(current.version)];
  const hasAddress = (integration: Integration): boolean =>
    triggersOf(integration).some((step) => isKind(step, 'trigger') && /^(?:rest|soap)$/.test(step.adapter ?? ''));
  if (was === undefined || is === undefined || was === is || !hasAddress(old) || !hasAddress(current)) return undefined;
  const text = `the new major version gives the trigger another address, with /${is}.0/ in place of /${was}.0/, so callers must follow`;
  return { topic: 'contract', text };
}
