import { groupBy } from '../src/base/data';
import { digest } from '../src/base/digest';
import { plural } from '../src/base/text';
import type { Lookup } from '../src/flow/model';
import { compareVersions } from '../src/flow/steps';
import { projectCodeOf } from '../src/flow/identity';
import { defineRule } from '../src/lint/rule';

interface Carrier {
  /** A project's lookups are its own, whatever they are called. */
  project?: string;
  integrations: { code: string; version?: string }[];
  lookups: { name: string; content: string; rows: number }[];
}

/** The same whatever the order of rows and columns. */
function contentOf({ columns = [], rows = [] }: Lookup): string {
  const order = columns.toSorted();
  return digest(
    rows
      .map((row) => JSON.stringify(row, order))
      .sort()
      .join(),
  );
}

export default defineRule<object, Carrier>({
  id: 'lookup-drift',
  level: 'warn',
  description: 'Two exports carry the same lookup with different rows.',
  remedy: 'Bring the lookup up to date in OIC, and export both again.',
  summarise: ({ flow }) => ({
    project: projectCodeOf(flow),
    integrations: flow.integrations.map(({ integration: code, version }) => ({ code, version })),
    lookups: Object.entries(flow.lookups ?? {}).map(([name, lookup]) => ({
      name,
      content: contentOf(lookup),
      rows: lookup.rows?.length ?? 0,
    })),
  }),
  across(exports, report) {
    const newest = new Map<string, { version?: string; file: string }>();
    for (const { file, summary } of exports) {
      for (const { code, version } of summary.integrations) {
        const key = `${summary.project} ${code}`;
        if (compareVersions(version, newest.get(key)?.version) >= 0) newest.set(key, { version, file });
      }
    }
    const current = new Set([...newest.values()].map(({ file }) => file));
    const copies = exports
      .filter(({ file }) => current.has(file))
      .flatMap(({ file, summary }) => summary.lookups.map((lookup) => ({ ...summary, ...lookup, file })));

    for (const sameName of groupBy(copies, ({ project, name }) => `${project} ${name}`).values()) {
      // The form that most exports carry is the standard, so that one stray copy is one finding.
      const [standard, ...strays] = [...groupBy(sameName, ({ content }) => content).values()].sort(
        (a, b) => b.length - a.length,
      );
      const model = standard![0]!;
      const codes = new Set(model.integrations.map(({ code }) => code));
      for (const { file, name, rows, integrations } of strays.flat()) {
        if (integrations.some(({ code }) => codes.has(code))) continue;
        const sizes = rows === model.rows ? '' : ` (${plural(rows, 'row')} here, ${model.rows} there)`;
        report(file, { at: ['lookups', name], message: `The lookup ${name} has other rows in ${model.file}${sizes}.` });
      }
    }
  },
});
