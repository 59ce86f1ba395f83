import { triggersOf } from '../../analysis/control-flow';
import type { ExportModel } from '../../flow/export-model';
import type { Integration, Outline, Step } from '../../flow/model';
import { isKind, nameOf, ownContent } from '../../flow/steps';
import { addressOf, plainField } from '../calls';

type Message = 'request' | 'response';

/** What became of one operation of a trigger. */
export interface OperationChange {
  /** What callers addressed. */
  address: string;
  state: 'same' | 'changed' | 'gone';
  /** The fields that each message has lost. */
  lost: Record<Message, string[]>;
}

export interface Contract {
  integration: Integration;
  model: ExportModel;
}

/** The triggers that another integration can call. */
export function operationsOf(integration: Integration): Step[] {
  return triggersOf(integration).filter((step) => isKind(step, 'trigger') && step.exchange !== 'poll');
}

export function outlineOf(model: ExportModel, trigger: Step, message: Message): Outline {
  return trigger[message] ?? model.shapesOf(trigger)?.[message] ?? {};
}

/** Each field, and each element above one. */
function elementsOf(outline: Outline): Set<string> {
  const paths = Object.keys(outline).map((field) => plainField(field).split('/'));
  return new Set(paths.flatMap((names) => names.map((_, index) => names.slice(0, index + 1).join('/'))));
}

function visibleOf(trigger: Step): string {
  const hidden = { trigger: null, tracking: null, samples: null, description: null, reads: null };
  return JSON.stringify(Object.entries({ ...ownContent(trigger), ...hidden }).sort());
}

export function compareContracts(before: Contract, after: Contract): OperationChange[] {
  const present = operationsOf(after.integration);
  return operationsOf(before.integration).map((was) => {
    const address = addressOf(was);
    const same = present.filter((trigger) => addressOf(trigger) === address);
    const now = same.find((trigger) => nameOf(trigger) === nameOf(was)) ?? same[0];
    if (!now) return { address, state: 'gone', lost: { request: [], response: [] } };
    const lostFrom = (message: Message): string[] => {
      const kept = elementsOf(outlineOf(after.model, now, message));
      return [...elementsOf(outlineOf(before.model, was, message))].filter((field) => !kept.has(field));
    };
    const state = visibleOf(was) === visibleOf(now) ? 'same' : 'changed';
    return { address, state, lost: { request: lostFrom('request'), response: lostFrom('response') } };
  });
}
