import type { Analysis } from '../src/analysis/analysis';
import { isCarried } from '../src/analysis/data-flow';
import type { Read } from '../src/analysis/reads';
import type { AnalysedValue } from '../src/analysis/value-sites';
import { defineRule } from '../src/lint/rule';
import { secretsIn } from '../src/secrets/marker';
import { isCredentialName, MAY_NAME_SECRET } from '../src/secrets/recognise';
import { ancestorsOf, isCall, nodesIn, type Occurrence } from '../src/xpath/tree';

const OUTCOMES: Record<string, string> = {
  log: 'is written to the activity stream',
  'e-mail': 'is sent in an e-mail',
  tracking: 'is stored with every instance, as a business identifier',
};

const DISGUISES = /^(?:substring|left|right)$|hash|sha\d|md5|encrypt|mask/i;

const isTakenWhole = (part: Occurrence): boolean =>
  isCarried(part) && !ancestorsOf(part).some((outer) => isCall(outer, DISGUISES));

/** The name of what a path reads, if that is a credential. */
function credentialIn(read: Read): string | undefined {
  const name = read.node.type === 'variable' ? `$${read.node.name}` : read.target?.steps.at(-1)?.name;
  return name && isCredentialName(name) && isTakenWhole(read) ? name : undefined;
}

/** The key of a lookup's row that names a credential, where the value is taken from that row. */
function lookedUpCredential(site: AnalysedValue, analysis: Analysis): string | undefined {
  const calls = nodesIn(site.tree()).filter(({ node }) => isCall(node, /^lookupValue$/));
  return analysis.lookupsIn(site).find(({ key = '', column = '', rows }, index) => {
    const isMasked = rows?.some((row) => secretsIn(row[column] ?? '').length > 0);
    return isMasked && isCredentialName(key) && calls[index] && isTakenWhole(calls[index]);
  })?.key;
}

export default defineRule({
  id: 'secret-in-log',
  level: 'warn',
  description: 'A token or password reaches a logger, an e-mail or a business identifier.',
  remedy: 'Take it out of the text. If the integration has run, replace the secret.',
  integration(_, { analysis, report }) {
    const leaks = new Map<AnalysedValue, { name: string; outcome: string }>();
    for (const site of analysis.values) {
      if (!MAY_NAME_SECRET.test(site.value)) continue;
      const name = analysis.readsOf(site).map(credentialIn).find(Boolean) ?? lookedUpCredential(site, analysis);
      for (const { site: at, kind, isCarried } of name ? analysis.destinationsOf(site) : []) {
        const [from, to] = [site.owner?.step, at.owner?.step];
        const isReached = !from || !to || from === to || analysis.canRunAfter(from, to);
        const outcome = OUTCOMES[kind];
        if (outcome && isCarried && isReached && !leaks.has(at)) leaks.set(at, { name: name!, outcome });
      }
    }
    for (const [at, { name, outcome }] of leaks) report({ at, message: `The value of ${name} ${outcome}.` });
  },
});
