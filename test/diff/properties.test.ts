import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EDITS, generator } from './generated';
import { diffOf } from './support';

const SEEDED = { seed: 20_240_611, numRuns: 200 };

function forEditedFlows(edits, check) {
  const property = fc.property(fc.noShrink(fc.nat()), edits, (seed, names) => {
    const { flow, edited } = generator(seed);
    const before = flow();
    const after = edited(before, names);
    check(diffOf(before, after), before, after);
  });
  fc.assert(property, SEEDED);
}

const anyEdits = fc.array(fc.constantFrom(...EDITS), { minLength: 1, maxLength: 6 });
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const wordsIn = (data) => new Set(JSON.stringify(data).match(/[A-Za-z]+\d+x/g));

test('a flow does not differ from its copy', () => {
  forEditedFlows(fc.constant([]), (diff) => expect(diff).toMatchObject({ verdict: 'identical', changes: [] }));
});

test('there is a change exactly when the flows differ, and the last guard is not needed for it', () => {
  forEditedFlows(anyEdits, ({ changes }, before, after) => {
    expect(changes.length > 0).toBe(!same(before, after));
    expect(JSON.stringify(changes)).not.toContain('as stored');
  });
});

test('every value and name that only one side has is covered by a change', () => {
  forEditedFlows(anyEdits, ({ changes }, before, after) => {
    const [olds, news] = [wordsIn(before), wordsIn(after)];
    const told = wordsIn(changes.map(({ label, oldName, details }) => [label, oldName, details]));
    expect([...olds, ...news].filter((word) => olds.has(word) !== news.has(word) && !told.has(word))).toEqual([]);
  });
});

test('steps that are not said to have gone anywhere keep their parent and their order', () => {
  const inside = (step) => [...(step.steps ?? []), ...(step.branches ?? []), ...(step['on-fault'] ?? [])];
  const nameOf = (step) => step.log ?? step.assign ?? step.invoke ?? step.scope ?? step.while;
  /** For each named step, the named steps around it. The keys come in the order that the steps run. */
  const placesIn = (steps, around = []) =>
    steps.flatMap((step) => {
      const name = nameOf(step);
      return [...(name ? [[name, around]] : []), ...placesIn(inside(step), name ? [...around, name] : around)];
    });
  const settled = (lists) =>
    inside(lists).flatMap((merged) =>
      merged.changes.some(({ type }) => type !== 'changed') ? [] : [nameOf(merged.step) ?? [], settled(merged)].flat(),
    );

  forEditedFlows(anyEdits, ({ merged }, before, after) => {
    const names = new Set(merged ? settled(merged) : []);
    const places = (steps) => placesIn(steps).filter(([name]) => names.has(name));
    expect(places(after)).toEqual(places(before));
  });
});

test.each([
  ['edit', ['changed']],
  ['rename', ['renamed']],
  ['move', ['moved']],
  ['wrap', ['added', 'wrapped']],
])('one %s is told as %j and nothing else', (edit, types) => {
  forEditedFlows(fc.constant([edit]), ({ changes }, before, after) => {
    expect(changes.map(({ type }) => type)).toEqual(same(before, after) ? [] : types);
  });
});
