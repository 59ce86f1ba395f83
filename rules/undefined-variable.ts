import type { Step } from '../src/flow/model';
import { nameOf } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';
import { eachText } from '../src/lint/texts';
import { isFullyRead, writtenBy } from '../src/lint/variables';
import { variablesIn } from '../src/xpath/query';

/** Names of this form are OIC's own, and it does not always declare them. */
const SUPPLIED = /^self(?:Properties)?$|(?:Fault|Application)Object$/;

/** The variables and parameters of a map's own stylesheet, and those that stand for another step's message. */
function localsOf({ fields, xslt, reads = {} }: Step): string[] {
  const names = Object.keys(reads);
  eachText([fields, xslt], (text, path, isKey) => {
    if (!isKey && (path.at(-1) === 'variable' || (path.at(-1) === 'name' && path.at(-2) === 'with'))) names.push(text);
  });
  return names.map(bare);
}

/** Without its `$`, and without a prefix, which a declaration and a use may spell differently. */
function bare(name: string): string {
  return name.slice(name.indexOf(':') + 1).replace(/^\$/, '');
}

export default defineRule({
  id: 'undefined-variable',
  level: 'error',
  description: 'An expression reads a variable that nothing defines.',
  remedy: 'Open the expression and pick an existing variable, or add the Assign action that defines it.',
  integration(integration, { model, report, stepsOf, valuesOf }) {
    const steps = stepsOf(integration);
    // The wired style has no variables but those that OIC supplies.
    if (integration.style === 'wired' || !isFullyRead(model, integration, steps)) return;
    const tracking = [integration, ...steps.map(({ step }) => step)].flatMap((holder) => holder.tracking ?? []);
    const defined = new Set(
      [
        ...model.builtInVariables(integration),
        ...Object.keys({ ...integration.variables, ...integration.properties }),
        ...tracking.map(({ variable = '' }) => variable),
        ...steps.flatMap(({ step }) => [nameOf(step) ?? '', ...writtenBy({ ...step, statements: undefined })]),
      ].map(bare),
    );
    const leftOver = new Set(integration.unused?.flatMap((step) => [step.name, ...writtenBy(step)]));
    const locals = new Map<Step, Set<string>>();
    for (const site of valuesOf(integration)) {
      const step = site.owner?.step ?? {};
      for (const name of site.value.includes('$') ? variablesIn(site.tokens()) : []) {
        if (defined.has(bare(name)) || SUPPLIED.test(name)) continue;
        if (!locals.has(step)) locals.set(step, new Set(localsOf(step)));
        if (locals.get(step)!.has(bare(name))) continue;
        // A map may read it in a hundred fields, and one finding says it all.
        locals.get(step)!.add(bare(name));
        const found = { at: site, evidence: `$${name}` };
        if (!leftOver.has(name)) report({ ...found, message: `Nothing defines $${name}.` });
        else report({ ...found, message: `Only a step that is no part of the flow defines $${name}.`, atMost: 'warn' });
      }
    }
  },
});
