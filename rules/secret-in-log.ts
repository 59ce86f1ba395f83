import { isCarried } from '../src/analysis/data-flow';
import type { Read } from '../src/analysis/reads';
import type { AnalysedValue } from '../src/analysis/value-sites';
import { defineRule } from '../src/lint/rule';
import { isCredentialName } from '../src/secrets/recognise';
import { ancestorsOf, isCall } from '../src/xpath/tree';

const OUTCOMES: Record<string, string> = {
  log: 'is written to the activity stream',
  'e-mail': 'is sent in an e-mail',
  tracking: 'is stored with every instance, as a business identifier',
};

/** The name of what a path reads, if that is a credential and all of it is taken. */
function credentialIn(read: Read): string | undefined {
  const name = read.node.type === 'variable' ? `$${read.node.name}` : read.target?.steps.at(-1)?.name;
  if (!name || !isCredentialName(name) || !isCarried(read)) return undefined;
  return ancestorsOf(read).some((outer) => isCall(outer, /^(?:substring|left|right)$|hash|sha\d|md5|encrypt|mask/i))
    ? undefined
    : name;
}

export default defineRule({
  id: 'secret-in-log',
  level: 'warn',
  description: 'A token or password reaches a logger, an e-mail or a business identifier.',
  remedy: 'Take it out of the text. If the integration has run, replace the secret.',
  integration(_, { analysis, report }) {
    const leaks = new Map<AnalysedValue, { name: string; outcome: string }>();
    for (const site of analysis.values) {
      if (!/pass|ps?w|secret|token|key|auth|assertion|jwt/i.test(site.value)) continue;
      const name = analysis.readsOf(site).map(credentialIn).find(Boolean);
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
