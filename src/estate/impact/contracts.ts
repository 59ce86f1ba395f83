import { triggersOf } from '../../analysis/control-flow';
import { sortedBy } from '../../base/data';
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

/** The operation that now takes the calls of an earlier one. */
export function operationAtAddressOf(earlier: Step, operations: Step[]): Step | undefined {
  const same = operations.filter((trigger) => addressOf(trigger) === addressOf(earlier));
  return same.find((trigger) => nameOf(trigger) === nameOf(earlier)) ?? same[0];
}

export function outlineOf(model: ExportModel, trigger: Step, message: Message): Outline {
  return trigger[message] ?? model.shapesOf(trigger)?.[message] ?? {};
}

/** Each field, and each element above one. */
function elementsOf(outline: Outline): Set<string> {
  const paths = Object.keys(outline).map((field) => plainField(field).split('/'));
  return new Set(paths.flatMap((names) => names.map((_, index) => names.slice(0, index + 1).join('/'))));
}

/** What a caller can see of a trigger, apart from the digest of its schema. */
function visibleOf({ model }: Contract, trigger: Step): string {
  const [request, response] = [outlineOf(model, trigger, 'request'), outlineOf(model, trigger, 'response')];
  const hidden = { trigger: null, tracking: null, samples: null, description: null, reads: null, schema: null };
  return JSON.stringify(
    sortedBy(Object.entries({ ...ownContent(trigger), ...hidden, request, response }), ([key]) => key),
  );
}

export function compareContracts(before: Contract, after: Contract): OperationChange[] {
  const present = operationsOf(after.integration);
  const pairs = operationsOf(before.integration).map((was) => {
    const now = operationAtAddressOf(was, present);
    return { was, now, differs: !now || visibleOf(before, was) !== visibleOf(after, now) };
  });
  // Operations may share a schema, so its digest counts only where nothing else tells which one changed.
  const isExplained = present.length !== pairs.length || pairs.some(({ differs }) => differs);
  return pairs.map(({ was, now, differs }) => {
    const address = addressOf(was);
    if (!now) return { address, state: 'gone', lost: { request: [], response: [] } };
    const lostFrom = (message: Message): string[] => {
      const kept = elementsOf(outlineOf(after.model, now, message));
      return [...elementsOf(outlineOf(before.model, was, message))].filter((field) => !kept.has(field));
    };
    const state = differs || (!isExplained && was.schema !== now.schema) ? 'changed' : 'same';
    return { address, state, lost: { request: lostFrom('request'), response: lostFrom('response') } };
  });
}
