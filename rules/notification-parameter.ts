import { nearMatch } from '../src/base/spelling';
import { defineRule } from '../src/lint/rule';

export default defineRule({
  id: 'notification-parameter',
  level: 'warn',
  description: "An e-mail's text and its parameters do not match.",
  remedy: 'Correct the name in the text, or add the parameter to the notification.',
  notify({ step, path }, { analysis, report }) {
    if (!analysis.isComplete) return;
    const placeholders = analysis.placeholdersOf(step);
    const parameters = Object.keys(step.parameters ?? {});
    const unused = new Set(parameters.filter((name) => !placeholders.some((placeholder) => placeholder.name === name)));

    const lacking = placeholders.filter(({ name, isInCode }) => !isInCode && !parameters.includes(name));
    for (const { name, site } of new Map(lacking.toReversed().map((found) => [found.name, found])).values()) {
      const meant = nearMatch(name, [...unused]) ?? nearMatch(name, parameters);
      unused.delete(meant!);
      const hint = meant === undefined ? '' : ` Did you mean {${meant}}?`;
      report({
        at: site,
        evidence: `{${name}}`,
        message: `No parameter fills {${name}}, so the e-mail lacks that value.${hint}`,
      });
    }
    // The designer names an attachment, and each address line, as a parameter.
    for (const name of [...unused].filter((own) => !/attach|^[A-Z]+_PARAM_\d+$/i.test(own))) {
      const remedy = `Put {${name}} in the text, or delete the parameter.`;
      report({
        at: [...path, 'parameters', name],
        message: `The e-mail never shows the parameter ${name}.`,
        remedy,
        minor: true,
      });
    }
  },
});
