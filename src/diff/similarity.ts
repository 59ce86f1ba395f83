import { groupBy } from '../base/data';
import { childrenOf, link, type Node } from './step-tree';

/** Each new step is compared with this many old ones on either side, which keeps the time linear. */
const WINDOW = 25;
const HINT_BONUS = 0.01;
/** Keys that most steps of a kind share, or that a rename changes. */
const UNTELLING = new Set(['adapter', 'schema', 'namespaces', 'files', 'reads', 'map']);
/** Keys that say what a call is. They count as a whole, and double. */
const DEFINING = new Set(['endpoint', 'operation', 'calls', 'function']);

type Features = Map<string, Set<string>>;
const known = new WeakMap<Node, Features>();

function featuresOf(node: Node): Features {
  let features = known.get(node);
  if (features) return features;
  const entries: [string, unknown][] = Object.entries(node.content).filter(([key]) => !UNTELLING.has(key));
  if (node.size > 1)
    entries.push(['children', childrenOf(node).map(({ name, step, kind }) => step.when ?? name ?? kind)]);
  const words = (value: unknown): string[] => JSON.stringify(value)?.match(/[\p{L}\p{N}_]+/gu) ?? [];
  features = new Map(entries.map(([key, value]) => [key, new Set(DEFINING.has(key) ? [String(value)] : words(value))]));
  known.set(node, features);
  return features;
}

function overlap(a: Set<string> | undefined, b: Set<string> | undefined): number {
  if (!a || !b) return 0;
  if (a.size > b.size) return overlap(b, a);
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return b.size === 0 ? 1 : (2 * shared) / (a.size + b.size);
}

/** From 0 to 1. Two steps with no content score `blank`. */
function similarity(old: Node, node: Node, blank: number): number {
  const [a, b] = [featuresOf(old), featuresOf(node)];
  let [score, total] = [0, 0];
  for (const key of new Set([...a.keys(), ...b.keys()])) {
    const weight = DEFINING.has(key) ? 2 : 1;
    score += weight * overlap(a.get(key), b.get(key));
    total += weight;
  }
  return total === 0 ? blank : score / total;
}

/** Links the most alike steps within each group, where they are at least `least` alike. */
export function linkSimilar(
  before: Node[],
  after: Node[],
  group: (node: Node) => string,
  least: number,
  blank = 0,
): void {
  const olds = groupBy(before, group);
  const candidates: { old: Node; node: Node; score: number }[] = [];
  for (const [name, nodes] of groupBy(after, group)) {
    const others = olds.get(name) ?? [];
    nodes.forEach((node, index) => {
      const middle = Math.floor((index * others.length) / nodes.length);
      for (const old of others.slice(Math.max(0, middle - WINDOW), middle + WINDOW)) {
        const score = similarity(old, node, blank);
        if (score >= least)
          candidates.push({ old, node, score: score + (old.hint && old.hint === node.hint ? HINT_BONUS : 0) });
      }
    });
  }
  for (const { old, node } of candidates.sort((a, b) => b.score - a.score)) link(old, node);
}
