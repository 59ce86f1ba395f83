import { valueAt } from '../src/base/data';
import { operationAtAddressOf, operationsOf, outlineOf } from '../src/estate/impact/contracts';
import { nameOf } from '../src/flow/steps';
import { majorVersionOf } from '../src/flow/versions';
import { defineRule } from '../src/lint/rule';

const typeOf = (description: string): string | undefined => description.split(',')[0];

export default defineRule({
  id: 'breaking-contract',
  level: 'warn',
  description: "A trigger's path, method or field was removed or retyped, and the major version stayed.",
  remedy: 'Restore it, or create a new major version, so that existing callers keep working.',
  change(integration, before, { model, report }) {
    if (majorVersionOf(integration.version) !== majorVersionOf(before.integration.version)) return;
    const [old, now] = [operationsOf(before.integration), operationsOf(integration)];

    for (const was of old) {
      const address = was.endpoint ?? was.operation ?? nameOf(was) ?? 'the trigger';
      const trigger = operationAtAddressOf(was, now);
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
