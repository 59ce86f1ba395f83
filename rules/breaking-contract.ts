import { triggersOf } from '../src/analysis/control-flow';
import { valueAt } from '../src/base/data';
import type { ExportModel } from '../src/flow/export-model';
import type { Outline, Step } from '../src/flow/model';
import { kindOf, majorVersionOf, nameOf } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';

/** What a caller addresses. The name of a path parameter is no part of it. */
const addressOf = ({ endpoint, operation }: Step): string => (endpoint ?? operation ?? '').replace(/\{\w*\}/g, '{}');
const typeOf = (description: string): string | undefined => description.split(',')[0];

function outlineOf(model: ExportModel, trigger: Step, message: 'request' | 'response'): Outline {
  return trigger[message] ?? model.shapesOf(trigger)?.[message] ?? {};
}

export default defineRule({
  id: 'breaking-contract',
  level: 'warn',
  description: "A trigger's path, method or field was removed or retyped, and the major version stayed.",
  remedy: 'Restore it, or create a new major version, so that existing callers keep working.',
  change(integration, before, { model, report }) {
    if (majorVersionOf(integration.version) !== majorVersionOf(before.integration.version)) return;
    const isCalled = (step: Step): boolean => kindOf(step) === 'trigger' && step.exchange !== 'poll';
    const [old, now] = [before.integration, integration].map((it) => triggersOf(it).filter(isCalled)) as [
      Step[],
      Step[],
    ];

    for (const was of old) {
      const address = was.endpoint ?? was.operation ?? nameOf(was) ?? 'the trigger';
      const same = now.filter((trigger) => addressOf(trigger) === addressOf(was));
      const trigger = same.find((it) => nameOf(it) === nameOf(was)) ?? same[0];
      if (!trigger) {
        const successor = now.length === 1 && old.length === 1 ? now[0] : undefined;
        const instead = successor?.endpoint ?? successor?.operation;
        const message = instead
          ? `The trigger changed from ${address} to ${instead}.`
          : `Callers can no longer use ${address}.`;
        report({ at: successor ?? integration, message, evidence: address });
        continue;
      }
      for (const message of ['request', 'response'] as const) {
        const fields = outlineOf(model, trigger, message);
        for (const [field, type] of Object.entries(outlineOf(before.model, was, message))) {
          const newType = valueAt(fields, [field]) as string | undefined;
          if (newType !== undefined && typeOf(newType) === typeOf(type)) continue;
          const change = newType === undefined ? 'was removed' : `changed from ${typeOf(type)} to ${typeOf(newType)}`;
          report({ at: trigger, message: `The ${message} field ${field} ${change}.`, evidence: `${message} ${field}` });
        }
      }
    }
  },
});
