import { compareText, type Path } from '../src/base/data';
import { shorten } from '../src/base/text';
import { narrowedTo, summaryOf, type ExportSummary } from '../src/estate/summary';
import { compareVersions, majorVersionOf } from '../src/flow/versions';
import { defineRule, type Summarised } from '../src/lint/rule';

const MAX_DEPTH = 16;

interface Caller {
  key: string;
  code: string;
  version?: string;
  file: string;
  project?: string;
  calls: { key: string; at: Path; outsideProject?: true }[];
}

const keyOf = (code: string, version?: string): string => `${code} ${majorVersionOf(version) ?? 1}`;

function callersIn({ file, summary: { project, integrations } }: Summarised<ExportSummary>): Caller[] {
  return integrations.map(({ code, version, uses }) => ({
    key: keyOf(code, version),
    code,
    version,
    file,
    project,
    calls: uses.flatMap(({ name, version: wanted, path, through, outsideProject }) =>
      name && !through ? [{ key: keyOf(name, wanted), at: path, outsideProject }] : [],
    ),
  }));
}

export default defineRule<object, ExportSummary>({
  id: 'call-cycle',
  level: 'warn',
  description: `Local calls between integrations form a cycle, or nest deeper than ${MAX_DEPTH}.`,
  remedy: 'Break the chain, for instance with a loop, an event or a scheduled integration.',
  summarise: ({ model }) => narrowedTo('integration', summaryOf(model)),
  across(exports, report) {
    const newest = new Map<string, Caller>();
    for (const caller of exports.flatMap(callersIn)) {
      const key = `${caller.project} ${caller.key}`;
      if (compareVersions(caller.version, newest.get(key)?.version) >= 0) newest.set(key, caller);
    }

    const depths = new Map<Caller, number>();
    const called = new Set<Caller>();
    const trail: { node: Caller; at: Path }[] = [];
    const onTrail = new Map<Caller, number>();
    const reportCycle = (cycle: typeof trail): void => {
      // It is told from its first name in the alphabet, so that it reads the same whichever way it was entered.
      const first = cycle.indexOf(cycle.toSorted((a, b) => compareText(a.node.key, b.node.key))[0]!);
      const chain = [...cycle.slice(first), ...cycle.slice(0, first + 1)].map(({ node }) => node.code).join(' calls ');
      const { node, at } = cycle[first]!;
      report(node.file, { at, message: `The calls form a cycle: ${shorten(chain, 300)}.`, evidence: chain });
    };
    const depthOf = (node: Caller): number => {
      if (depths.has(node)) return depths.get(node)!;
      let depth = 0;
      onTrail.set(node, trail.length);
      for (const { key, at, outsideProject } of new Map(
        node.calls.toReversed().map((call) => [call.key, call]),
      ).values()) {
        const callee =
          (outsideProject ? undefined : newest.get(`${node.project} ${key}`)) ?? newest.get(`undefined ${key}`);
        trail.push({ node, at });
        if (callee) called.add(callee);
        if (callee && onTrail.has(callee)) reportCycle(trail.slice(onTrail.get(callee)));
        else depth = Math.max(depth, 1 + (callee ? depthOf(callee) : 0));
        trail.pop();
      }
      onTrail.delete(node);
      depths.set(node, depth);
      return depth;
    };

    for (const key of [...newest.keys()].sort()) depthOf(newest.get(key)!);
    for (const [node, depth] of depths) {
      if (depth <= MAX_DEPTH || called.has(node)) continue;
      const message = `Local calls from here nest ${depth} deep. Oracle's limit is ${MAX_DEPTH}.`;
      report(node.file, { at: node.calls[0]!.at.slice(0, 2), message });
    }
  },
});
