import { endpointsIn, type Endpoint } from '../src/lint/endpoints';
import { literalsIn, onlyFeedsEmail } from '../src/lint/literals';
import { matchesAny } from '../src/lint/patterns';
import { defineRule, TEXT_LIST, type Report, type RuleContext } from '../src/lint/rule';
import { scriptLiterals } from '../src/lint/script-literals';
import { shorten } from '../src/lint/texts';

type Options = { allow: string[] };

function reportAll(
  found: Endpoint[],
  { options, report }: RuleContext<Options>,
  details: Omit<Report, 'message'>,
): void {
  for (const { text, host, isDoubtful } of new Map(found.map((endpoint) => [endpoint.text, endpoint])).values()) {
    if (matchesAny(text, options.allow) || matchesAny(host, options.allow)) continue;
    const message = `The ${text.includes('://') ? 'URL' : 'host'} ${shorten(text)} is hard-coded.`;
    report({ message, evidence: text, atMost: isDoubtful ? 'warn' : undefined, ...details });
  }
}

export default defineRule<Options>({
  id: 'hardcoded-endpoint',
  level: 'error',
  description: 'A URL, host or IP address is typed into the integration.',
  remedy: 'Move the URL to the connection or a lookup.',
  options: { schema: { allow: TEXT_LIST }, defaults: { allow: [] } },
  value(site, context) {
    const found = literalsIn(site).flatMap(({ text, lead }) => endpointsIn(text, site.field, lead));
    if (found.length > 0 && !onlyFeedsEmail(site, context.valuesOf(site.integration)))
      reportAll(found, context, { at: site });
  },
  step({ step, kind, path }, context) {
    // Other adapters write an absolute address themselves.
    if (kind !== 'invoke' || step.adapter !== 'rest') return;
    const uri = step.endpoint?.replace(/^[A-Z]+ /, '') ?? '';
    const remedy = "Put the host in the connection's URL, and keep only the relative resource URI in the invoke.";
    reportAll(endpointsIn(uri), context, { at: [...path, 'endpoint'], remedy });
  },
  export(context) {
    for (const { text, name, path } of scriptLiterals(context.flow)) {
      const found = endpointsIn(text, name).filter(({ isDoubtful }) => !isDoubtful);
      reportAll(found, context, { at: path, remedy: 'Pass the URL to the function as an argument, from a lookup.' });
    }
    const remedy = 'After import, set the address of the target environment in the connection.';
    for (const [code, { properties = {} }] of Object.entries(context.flow.connections ?? {})) {
      for (const [name, value] of Object.entries(properties)) {
        const at = ['connections', code, 'properties', name];
        reportAll(endpointsIn(value, name), context, { at, remedy, atMost: 'warn' });
      }
    }
  },
});
