import type { Path } from '../src/base/data';
import { defineRule } from '../src/lint/rule';
import { eachText } from '../src/lint/texts';
import { assignedBy, isFullyRead } from '../src/lint/variables';

const DECLARING_KEYS = ['as', 'variable', 'description'];

export default defineRule({
  id: 'unused-variable',
  level: 'warn',
  description: 'Nothing reads a variable, an integration property or a schedule parameter.',
  remedy: 'Delete it, or use it where it was meant to be used.',
  integration(integration, { flow, model, report, stepsOf }) {
    const steps = stepsOf(integration);
    if (!isFullyRead(model, integration, steps)) return;

    // Any mention counts, since templates, jq and unfamiliar settings read variables too.
    const mentioned = new Set(model.builtInVariables(integration));
    eachText({ ...integration, unused: undefined }, (text, path, isKey) => {
      if (isKey) return;
      const key = String(path.at(-1));
      if (DECLARING_KEYS.includes(key) && !path.includes('fields')) return;
      const isTarget = path.at(-3) === 'statements' && key !== 'value';
      const isTemplate = path.includes('jq') || path.includes('texts');
      const read = isTarget ? text.slice(2) : text;
      const words = isTemplate ? read.match(/[$/]?[\p{L}\p{N}_-]+/gu) : read.match(/[$/][\p{L}\p{N}_-]+/gu);
      for (const word of words ?? []) mentioned.add(word.startsWith('$') ? word.slice(1) : word);
    });

    const check = (key: string, what: string, at: Path): void => {
      const name = key.replace(/^\$/, '');
      // A property is read as a field of the variable that holds them all.
      if (mentioned.has(name) || (what === 'integration property' && mentioned.has(`/${name}`))) return;
      mentioned.add(name);
      report({ at, message: `Nothing reads the ${what} ${name}.` });
    };
    const top = ['integrations', flow.integrations.indexOf(integration)];
    for (const { variable } of [integration, ...steps.map(({ step }) => step)].flatMap(
      ({ tracking = [] }) => tracking,
    )) {
      if (variable) mentioned.add(variable.slice(1));
    }
    for (const name of Object.keys(integration.properties ?? {}))
      check(name, 'integration property', [...top, 'properties', name]);
    for (const name of Object.keys(integration.variables ?? {}))
      check(name, 'global variable', [...top, 'variables', name]);
    for (const { step, kind, path } of steps) {
      for (const name of Object.keys(kind === 'schedule' ? (step.parameters ?? {}) : {})) {
        check(name, 'schedule parameter', [...path, 'parameters', name]);
      }
      assignedBy(step).forEach((name, index) => check(name, 'variable', [...path, 'set', index, `$${name}`]));
    }
  },
});
