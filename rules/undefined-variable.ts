import { isKind, nameOf } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';

export default defineRule({
  id: 'undefined-variable',
  level: 'error',
  description: 'An expression reads a variable that nothing defines.',
  remedy: 'Open the expression and pick an existing variable, or add the Assign action that defines it.',
  integration(integration, { analysis, report }) {
    // The wired style has no variables but those that OIC supplies.
    if (integration.style === 'wired' || !analysis.isComplete) return;
    // A map may read one in a hundred fields, and one finding says it all.
    const told = new Set<string>();
    for (const read of analysis.values.filter(({ value }) => value.includes('$')).flatMap(analysis.readsOf)) {
      if (!read.head || read.local || analysis.variableOf(read)) continue;
      const { name } = read.head;
      const inStep = `${read.site.owner?.path.join()} ${name}`;
      if (told.has(inStep)) continue;
      told.add(inStep);
      const found = { at: read.site, evidence: `$${name}` };
      // These actions are known to have variables, so one under the action's own name cannot be ruled out.
      const isDoubtful = analysis.steps.some(
        ({ step }) => isKind(step, 'assign', 'for-each', 'scope') && nameOf(step) === name,
      );
      if (analysis.isLeftOver(name))
        report({ ...found, message: `Only a step that is no part of the flow defines $${name}.`, atMost: 'warn' });
      else report({ ...found, message: `Nothing defines $${name}.`, atMost: isDoubtful ? 'warn' : undefined });
    }
  },
});
