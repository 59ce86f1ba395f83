import { generator } from '../../diff/generated';
import { comparisonOf, diffFlows, integrationOf } from '../../diff/support';

export const AWKWARD =
  '<script>window.ran=1</script><img src=x> `a` | @team ]]> \x1b[31m"; end --> $$x$$ ``` </template>';

/** Every kind of change, with awkward text in each name and value. */
export function awkwardComparison() {
  const text = (word) => `${word} ${AWKWARD}`;
  const moved = { wait: text('Wait'), seconds: '=1' };
  const flow = (side, steps) => ({
    integrations: [integrationOf(steps, { integration: text('CODE'), version: text(side) })],
    connections: { [text('ERP')]: { security: text(side) } },
  });
  const before = [
    { map: text('Map'), fields: [{ [text('field')]: `${text('old')}\n\`\`\`\n</details>` }] },
    { log: text('Old'), message: text('same') },
    { throw: text('Gone'), reason: text('why') },
    moved,
  ];
  const after = [
    { map: text('Map'), fields: [{ [text('field')]: `${text('new')}\n\`\`\`\n</details>` }] },
    { log: text('New'), message: text('same') },
    { scope: text('Scope'), steps: [{ switch: null, branches: [{ when: `=${text('if')}`, steps: [moved] }] }] },
  ];
  const comparison = comparisonOf(diffFlows(flow('old', before), flow('new', after)));
  comparison.files[0].newFile = text('file');
  return { ...comparison, unreadable: [{ file: text('broken'), reason: text('reason') }] };
}

export function generatedComparison(seed, parts, edits) {
  const { flow, edited } = generator(seed);
  const before = flow(parts);
  return comparisonOf(
    diffFlows({ integrations: [integrationOf(before)] }, { integrations: [integrationOf(edited(before, edits))] }),
  );
}
