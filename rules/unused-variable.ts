import type { VariableKind } from '../src/analysis/variables';
import { defineRule } from '../src/lint/rule';

const NOUNS: Partial<Record<VariableKind, string>> = {
  property: 'integration property',
  global: 'global variable',
  'schedule parameter': 'schedule parameter',
  assigned: 'variable',
};

export default defineRule({
  id: 'unused-variable',
  level: 'warn',
  description: 'Nothing reads a variable, an integration property or a schedule parameter.',
  remedy: 'Delete it, or use it where it was meant to be used.',
  integration(_, { analysis, report }) {
    for (const { name, kind, path, uses } of analysis.isComplete ? analysis.variables : []) {
      if (NOUNS[kind] && uses.length === 0) report({ at: path, message: `Nothing reads the ${NOUNS[kind]} ${name}.` });
    }
  },
});
