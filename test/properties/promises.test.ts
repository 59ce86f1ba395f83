import fc from 'fast-check';
import { describe, expect } from 'vitest';
import { iar, scope, zip } from '../../fixtures/builder/index.mjs';
import { EXPORTS } from '../../fixtures/source/index.mjs';
import { textOf } from '../archive/support';
import { designs, filled, stepLists, typed } from './designs';
import { property } from './support';

const seeds = fc.nat();
const stored = (entries) => textOf(zip(entries, { level: 0 }));
const rendered = (design, seed) => stored(iar({ ...design, seed }));

describe('noise never changes the text', () => {
  property('of a generated flow', 40, [designs, typed, seeds], (design, value, seed) => {
    expect(rendered(filled(design, value), seed)).toBe(rendered(filled(design, value), 0));
  });

  property('of a fixture', 20, [fc.constantFrom(...Object.keys(EXPORTS)), seeds], (name, seed) => {
    expect(stored(EXPORTS[name](seed))).toBe(stored(EXPORTS[name](0)));
  });
});

/** Each changes a list of steps at an index, or gives false where it does not apply. */
const EDITS = {
  rename: (steps, at) => steps[at].name && !['invoke', 'trigger'].includes(steps[at].kind) && (steps[at].name += 'x'),
  remove: (steps, at) => !['invoke', 'trigger'].includes(steps[at].kind) && steps.splice(at, 1),
  repeat: (steps, at) => steps[at].kind !== 'trigger' && steps.splice(at, 0, steps[at]),
  swap: (steps, at) => at > 0 && steps[at].name && steps.splice(at - 1, 2, steps[at], steps[at - 1]),
  wrap: (steps, at) => steps.splice(at, 1, scope('Wrapper', [steps[at]])),
};

describe('one edit always changes the text', () => {
  property('to a typed value', 60, [designs, typed, typed, fc.nat()], (design, value, other, slot) => {
    fc.pre(value !== other);
    expect(rendered(filled(design, value, { slot, value: other }))).not.toBe(rendered(filled(design, value)));
  });

  const edits = fc.constantFrom(...Object.keys(EDITS));
  property('to the steps', 40, [designs, edits, fc.nat(), fc.nat()], (design, edit, list, index) => {
    const [before, after] = [filled(design, 'x'), filled(design, 'x')];
    const lists = stepLists(after);
    const steps = lists[list % lists.length];
    fc.pre(Boolean(EDITS[edit](steps, index % steps.length)));
    expect(rendered(after)).not.toBe(rendered(before));
  });
});
