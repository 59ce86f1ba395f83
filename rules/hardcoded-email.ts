import type { AnalysedValue } from '../src/analysis/value-sites';
import { matchesAny } from '../src/lint/patterns';
import { defineRule, TEXT_LIST } from '../src/lint/rule';

const ADDRESS = /^[\w.%+'-]+@[\w-]+\.[\w.-]+$/;

export default defineRule<{ allow: string[] }>({
  id: 'hardcoded-email',
  level: 'warn',
  description: "A notification's recipient is typed into the integration.",
  remedy: 'Read the address from a lookup or an integration property, so that a test run mails no real recipient.',
  options: { schema: { allow: TEXT_LIST }, defaults: { allow: [] } },
  notify({ step }, { analysis, options, report }) {
    const check = (at: AnalysedValue, sources: AnalysedValue[], through = ''): void => {
      const words = sources.flatMap(analysis.literalsIn).flatMap(({ text }) => text.split(/[\s,;<>]/));
      const addresses = [...new Set(words)].filter((word) => ADDRESS.test(word) && !matchesAny(word, options.allow));
      const evidence = addresses.join(', ');
      if (evidence) report({ at, evidence, message: `The notification always goes to ${evidence}${through}.` });
    };
    for (const site of analysis.valuesOf(step)) {
      // An address among a lookup's arguments is a key or a fallback, and the lookup is the remedy.
      if (analysis.destinationsOf(site)[0]?.kind !== 'recipient' || analysis.lookupsIn(site).length > 0) continue;
      check(site, [site]);
      for (const variable of new Set(analysis.readsOf(site).map(analysis.variableOf))) {
        if (variable) check(site, analysis.literalSourcesOf(variable) ?? [], `, through $${variable.name}`);
      }
    }
  },
});
