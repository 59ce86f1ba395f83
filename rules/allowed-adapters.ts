import { valueAt } from '../src/base/data';
import { isBuiltInConnection } from '../src/flow/shared-parts';
import { matchesAny } from '../src/lint/patterns';
import { defineRule, TEXT_LIST } from '../src/lint/rule';

function faultOf(what: string, value: string | undefined, allowed: string[]): string | undefined {
  if (value === undefined || allowed.length === 0 || matchesAny(value, allowed)) return undefined;
  return `The ${what} ${value} is not allowed. The team allows: ${allowed.join(', ')}.`;
}

export default defineRule<{ adapters: string[]; securityPolicies: string[] }>({
  id: 'allowed-adapters',
  level: 'off',
  description: 'A connection uses an adapter or a security policy that the team does not allow.',
  remedy: 'Use a connection with an allowed adapter and security policy.',
  options: {
    schema: { adapters: TEXT_LIST, securityPolicies: TEXT_LIST },
    defaults: { adapters: [], securityPolicies: [] },
  },
  export({ flow, options, report }) {
    for (const [code, { adapter, security }] of Object.entries(flow.connections ?? {})) {
      const faults = {
        adapter: faultOf('adapter', adapter, options.adapters),
        security: faultOf('security policy', security, options.securityPolicies),
      };
      for (const [key, message] of Object.entries(faults)) {
        if (message && !isBuiltInConnection(code)) report({ at: ['connections', code, key], message });
      }
    }
  },
  // A project's export leaves out the connections that it shares from another.
  step({ step }, { flow, options, report }) {
    if (!step.connection || isBuiltInConnection(step.connection) || valueAt(flow.connections, [step.connection]))
      return;
    const message = faultOf('adapter', step.adapter, options.adapters);
    if (message) report({ at: step, message });
  },
});
