import { defineRule } from '../src/lint/rule';

export default defineRule({
  id: 'unassigned-variable',
  level: 'warn',
  description: 'A global variable is read, and nothing writes it.',
  remedy: 'Set it with a Data Stitch action before it is read, or read the variable that holds the value.',
  integration(_, { analysis, report }) {
    for (const { name, kind, writes, uses } of analysis.isComplete ? analysis.variables : []) {
      // A mention outside XPath may be a write.
      if (kind !== 'global' || writes.length > 0 || !uses[0] || uses.some(({ read, step }) => !read && step)) continue;
      const at = uses.find(({ read }) => read)?.read?.site;
      if (at)
        report({
          at,
          message: `Nothing ever sets $${name}, so it is empty wherever it is read.`,
          evidence: `$${name}`,
        });
    }
  },
});
