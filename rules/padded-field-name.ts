import { eachText } from '../src/base/data';
import { ownContent } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';

/** How OIC spells a space in an XML name. */
const SPACE = '_0x737063_';
const JSON_KEY = /^ *"([^"\n]*)":/gm;

function fieldNamesIn(text: string, section: unknown, isKey: boolean): string[] {
  if (section === 'samples') return [...text.matchAll(JSON_KEY)].map(([, key]) => key!);
  if (isKey && (section === 'request' || section === 'response')) return text.replaceAll('[]', '').split('/');
  return text.includes(SPACE) ? (text.match(/[\p{L}\p{N}_.-]+/gu) ?? []).filter((name) => name.includes(SPACE)) : [];
}

export default defineRule({
  id: 'padded-field-name',
  level: 'warn',
  description: 'A field name starts or ends with a space.',
  remedy: "Remove the space from the sample payload in the endpoint's wizard, and map the field again.",
  integration(integration, { report, stepsOf }) {
    const reported = new Set<string>();
    for (const { step, path } of stepsOf(integration)) {
      eachText(ownContent(step), (text, inner, isKey) => {
        for (const name of fieldNamesIn(text, inner[0], isKey)) {
          const shown = name.replaceAll(SPACE, ' ');
          if (shown === shown.trim() || reported.has(shown)) continue;
          reported.add(shown);
          const message = `The field name "${shown}" starts or ends with a space.`;
          report({ at: [...path, ...inner], evidence: name, message });
        }
      });
    }
  },
});
