// How the change reports name a step. A finding's place is `labelOf`, which fingerprints depend on.
import { shorten } from '../base/text';
import type { Step, Value } from '../flow/model';
import { labelOf } from '../flow/steps';
import { parseExpression } from '../flow/values';
import { printTree } from '../xpath/print-tree';
import { nodesIn, type Expression, type PathNode } from '../xpath/tree';

const LONGEST_CONDITION = 70;
/** Elements that OIC puts around the fields of every message. */
const WRAPPER = /^(?:execute(?:Response)?|(?:components\.schemas\.)?(?:request|response)-wrapper|Body|ReadResponse)$/;

const isWrapper = (step: Expression): boolean =>
  step.type === 'step' && step.predicates.length === 0 && WRAPPER.test(step.test);

/** A path without its wrappers, and with at most `most` of its last steps. */
function briefPath({ steps }: PathNode, most: number): string {
  const [head, ...rest] = steps.filter((step, index) => !isWrapper(step) || index === steps.length - 1).map(printTree);
  return (rest.length > most ? [head, '…', ...rest.slice(-most)] : [head, ...rest]).join('/');
}

function withBriefPaths(value: Value, most: number): string {
  let [text, done] = ['', 1];
  for (const { node } of nodesIn(parseExpression(value))) {
    if (node.type !== 'path' || node.start < done || node.steps.length === 0) continue;
    text += value.slice(done, node.start) + briefPath(node, most);
    done = node.end;
  }
  return (text + value.slice(done)).replace(/\s+/g, ' ').replaceAll('( ', '(').replaceAll(' )', ')');
}

/** A condition on one short line. What tells conditions apart is at their end, so the start gives way. */
export function briefCondition(value: Value): string {
  if (!value.startsWith('=')) return shorten(value, LONGEST_CONDITION);
  const whole = withBriefPaths(value, Infinity);
  const text = whole.length <= LONGEST_CONDITION ? whole : withBriefPaths(value, 1);
  return text.length <= LONGEST_CONDITION ? text : `…${text.slice(1 - LONGEST_CONDITION).replace(/^\S{0,15} /, ' ')}`;
}

/** As `labelOf`, but one that tells siblings apart: a handler names its invoke, and a long condition keeps its end. */
export function shortLabelOf(step: Step): string {
  if (step.catch && step.source) return `${labelOf(step)} of ${step.source}`;
  return step.name === undefined && step.when ? `when ${briefCondition(step.when)}` : labelOf(step);
}

/** What a step does, on one short line. */
export function summaryOf(step: Step): string | undefined {
  const files = step.folder === undefined ? undefined : Object.keys(step.files ?? {}).join(', ');
  // The connection of a local call is OIC's own, and says nothing.
  const call = [
    step.calls ? undefined : step.connection,
    step.calls ?? step.endpoint ?? step.operation ?? step.function,
    step.object,
  ];
  const variables = step.set?.map((assignment) => Object.keys(assignment)[0]).join(', ');
  const condition = (step.name === undefined ? undefined : step.when) ?? step.condition ?? step.over;
  const value = (condition && briefCondition(condition)) ?? step.message ?? step.subject ?? step.seconds ?? step.reason;
  const text = (call.filter(Boolean).join(' ') || variables || files || value)?.replace(/^=/, '');
  return text ? shorten(text, 80) : undefined;
}
