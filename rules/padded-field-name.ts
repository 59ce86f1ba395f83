import { defineRule } from '../src/lint/rule';
import { eachText } from '../src/lint/texts';

const SPACE = '_0x737063_';

function paddedNamesIn(fieldPath: string): string[] {
  const names = fieldPath.split('/').map((name) => name.replace(/\[\d*\]$/, ''));
  return names.filter((name) => name.replaceAll(SPACE, ' ').trim() !== name.replaceAll(SPACE, ' '));
}

export default defineRule({
  id: 'padded-field-name',
  level: 'warn',
  description: 'A field name starts or ends with a space.',
  remedy: "Remove the space from the sample payload in the endpoint's wizard, and map the field again.",
  integration(integration, { report, stepsOf }) {
    const reported = new Set<string>();
    for (const { step, path } of stepsOf(integration)) {
      eachText({ fields: step.fields, request: step.request, response: step.response }, (text, inner, isKey) => {
        if (!isKey && inner.at(-1) !== 'in') return;
        for (const name of text.includes(SPACE) || text.includes(' ') ? paddedNamesIn(text) : []) {
          const shown = name.replaceAll(SPACE, ' ');
          if (reported.has(shown)) continue;
          reported.add(shown);
          report({
            at: [...path, ...inner],
            evidence: name,
            message: `The field name "${shown}" starts or ends with a space.`,
          });
        }
      });
    }
  },
});
