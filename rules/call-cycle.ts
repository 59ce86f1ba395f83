import { compareText, type Path } from '../src/base/data';
import { compareVersions } from '../src/flow/steps';
import { projectCodeOf } from '../src/flow/identity';
import { defineRule } from '../src/lint/rule';
import { shorten } from '../src/base/text';

const MAX_DEPTH = 16;

interface Caller {
  key: string;
  code: string;
  version?: string;
  calls: { key: string; at: Path }[];
}

/** A call reaches whichever version of the same major version is active. */
const keyOf = (code = '', version = ''): string => `${code} ${Number.parseInt(version) || 1}`;

export default defineRule<object, { project?: string; callers: Caller[] }>({
  id: 'call-cycle',
  level: 'warn',
  description: `Local calls between integrations form a cycle, or nest deeper than ${MAX_DEPTH}.`,
  remedy: 'Break the chain, for instance with a loop, an event or a scheduled integration.',
  summarise: ({ flow, analysisOf }) => ({
    project: projectCodeOf(flow),
    callers: flow.integrations.map((integration) => ({
      key: keyOf(integration.integration, integration.version),
      code: integration.integration,
      version: integration.version,
      calls: analysisOf(integration).references.flatMap(({ kind, name, version, path, through }) =>
        kind === 'integration' && name && !through ? [{ key: keyOf(name, version), at: path }] : [],
      ),
    })),
  }),
  across(exports, report) {
    type Node = Caller & { file: string; project?: string };
    const newest = new Map<string, Node>();
    for (const {
      file,
      summary: { project, callers },
    } of exports) {
      for (const caller of callers) {
        const key = `${project} ${caller.key}`;
        if (compareVersions(caller.version, newest.get(key)?.version) >= 0)
          newest.set(key, { ...caller, file, project });
      }
    }

    const depths = new Map<Node, number>();
    const called = new Set<Node>();
    const trail: { node: Node; at: Path }[] = [];
    const onTrail = new Map<Node, number>();
    const reportCycle = (cycle: typeof trail): void => {
      // It is told from its first name in the alphabet, so that it reads the same whichever way it was entered.
      const first = cycle.indexOf(cycle.toSorted((a, b) => compareText(a.node.key, b.node.key))[0]!);
      const chain = [...cycle.slice(first), ...cycle.slice(0, first + 1)].map(({ node }) => node.code).join(' calls ');
      const { node, at } = cycle[first]!;
      report(node.file, { at, message: `The calls form a cycle: ${shorten(chain, 300)}.`, evidence: chain });
    };
    const depthOf = (node: Node): number => {
      if (depths.has(node)) return depths.get(node)!;
      let depth = 0;
      onTrail.set(node, trail.length);
      for (const { key, at } of new Map(node.calls.toReversed().map((call) => [call.key, call])).values()) {
        const callee = newest.get(`${node.project} ${key}`) ?? newest.get(`undefined ${key}`);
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
