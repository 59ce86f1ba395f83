import { groupBy } from '../src/base/data';
import { plural } from '../src/base/text';
import { defineRule } from '../src/lint/rule';

export default defineRule({
  id: 'loop-reads-whole-list',
  level: 'warn',
  description: 'Inside a for-each, a field is read from the whole list and not from the current item.',
  remedy: "Pick the field under the loop's current element, in place of the one under the list.",
  step({ step }, { analysis, report }) {
    const strays = analysis.valuesOf(step).flatMap(analysis.readsPastLoop);
    for (const [first, ...others] of groupBy(strays, ({ loop }) => loop.over).values()) {
      const { read, item, field, isCompared } = first!;
      const own = field && `'s ${field}`;
      const does = isCompared ? `tests every "${item}" item${own}` : `reads the first "${item}" item${own}`;
      const more = others.length > 0 ? ` The step does so in ${plural(others.length, 'more place')}.` : '';
      report({
        at: read.site,
        message: `Every pass ${does}, not the current one${own && "'s"}.${more}`,
        evidence: item,
      });
    }
  },
});
