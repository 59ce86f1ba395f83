import { shorten } from '../src/base/text';
import { defineRule } from '../src/lint/rule';

export default defineRule({
  id: 'broken-lookup',
  level: 'error',
  description: 'lookupValue names a column or a key that the lookup lacks.',
  remedy: 'Correct the name in the expression, or add the column to the lookup.',
  value(site, { analysis, report }) {
    for (const { name, keyColumn, key, column, lookup, rows, isLiteral } of analysis.lookupsIn(site)) {
      // A lookup that the export does not carry may well exist where it is imported.
      if (!lookup?.columns?.length || !isLiteral) continue;
      const absent = [keyColumn, column].filter((given) => given !== undefined && !lookup.columns.includes(given));
      for (const evidence of new Set(absent)) {
        const message = `The lookup ${name} has no column "${evidence}". It has: ${shorten(lookup.columns.join(', '))}.`;
        report({ at: site, message, evidence });
      }
      if (absent.length > 0 || rows?.length !== 0) continue;
      const message = `The lookup ${name} has no row whose ${keyColumn} is "${shorten(key!)}", so the default is always used.`;
      report({
        at: site,
        message,
        evidence: key,
        atMost: 'warn',
        remedy: 'Add the row to the lookup, or correct the key.',
      });
    }
  },
});
