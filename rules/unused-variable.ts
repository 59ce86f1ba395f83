import type { VariableKind } from '../src/analysis/variables';
import { isSlipFor } from '../src/base/spelling';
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
    const variables = analysis.isComplete ? analysis.variables.filter(({ kind }) => NOUNS[kind]) : [];
    const read = variables.filter(({ uses }) => uses.length > 0);
    for (const { name, kind, path } of variables.filter(({ uses }) => uses.length === 0)) {
      const twin = read.find((other) => isSlipFor(name, other.name));
      const isSetInVain = kind === 'property' || kind === 'schedule parameter';
      const why = twin
        ? `, but $${twin.name} is read. One of the two may be a slip`
        : isSetInVain
          ? ', so setting it changes nothing'
          : '';
      // Most others are constants and counters that came with a template.
      report({ at: path, message: `Nothing reads the ${NOUNS[kind]} ${name}${why}.`, minor: !why || undefined });
    }
  },
});
