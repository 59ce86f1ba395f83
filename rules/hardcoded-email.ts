import { lookupCallsIn } from '../src/lint/lookup-calls';
import { matchesAny } from '../src/lint/patterns';
import { defineRule, TEXT_LIST } from '../src/lint/rule';
import type { ValueSite } from '../src/lint/value-sites';
import { dataFlowOf } from '../src/lint/variables';
import { variablesIn } from '../src/xpath/query';

const RECIPIENTS = ['to', 'cc', 'bcc'];
const ADDRESS = /^[\w.%+'-]+@[\w-]+\.[\w.-]+$/;

/** An address among a lookup's arguments is a key or a fallback, and the lookup is the remedy. */
function addressesIn(site: ValueSite): string[] {
  if (lookupCallsIn(site).length > 0) return [];
  const words = site.tokens().flatMap(({ type, text }) => (type === 'string' ? text.split(/[\s,;<>]/) : []));
  return words.filter((word) => ADDRESS.test(word));
}

export default defineRule<{ allow: string[] }>({
  id: 'hardcoded-email',
  level: 'warn',
  description: "A notification's recipient is typed into the integration.",
  remedy: 'Read the address from a lookup or an integration property, so that a test run mails no real recipient.',
  options: { schema: { allow: TEXT_LIST }, defaults: { allow: [] } },
  value(site, { options, report, valuesOf, stepsOf }) {
    const { owner, integration, section, path } = site;
    if (owner?.kind !== 'notify') return;
    const placeholder = `{${String(path.at(-1))}}`;
    const fillsRecipient = [owner.step.to, owner.step.cc, owner.step.bcc].some((text) => text?.includes(placeholder));
    if (!RECIPIENTS.includes(section) && !(section === 'parameters' && fillsRecipient)) return;

    const { sourcesOf } = dataFlowOf(valuesOf(integration));
    const scheduleParameters = Object.keys(stepsOf(integration)[0]?.step.parameters ?? {});
    const literalSources = (variable: string, seen: Set<string>): ValueSite[] | undefined => {
      if (seen.has(variable)) return [];
      seen.add(variable);
      const sources = sourcesOf(variable);
      const isComputed = (source: ValueSite): boolean =>
        lookupCallsIn(source).length > 0 || source.tokens().some(({ type }) => type === 'name');
      if (sources.length === 0 || sources.some(isComputed) || scheduleParameters.includes(variable)) return undefined;
      const further = sources
        .flatMap((source) => variablesIn(source.tokens()))
        .map((name) => literalSources(name, seen));
      return further.includes(undefined) ? undefined : [...sources, ...(further as ValueSite[][]).flat()];
    };

    const reportAddresses = (sites: ValueSite[], through: string): void => {
      const addresses = [...new Set(sites.flatMap(addressesIn))].filter(
        (address) => !matchesAny(address, options.allow),
      );
      if (addresses.length === 0) return;
      const evidence = addresses.join(', ');
      report({ at: site, evidence, message: `The notification always goes to ${evidence}${through}.` });
    };
    reportAddresses([site], '');
    if (lookupCallsIn(site).length > 0) return;
    for (const name of variablesIn(site.tokens()))
      reportAddresses(literalSources(name, new Set()) ?? [], `, through $${name}`);
  },
});
