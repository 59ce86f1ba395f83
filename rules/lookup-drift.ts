import { groupBy } from '../src/base/data';
import { plural } from '../src/base/text';
import { exactContentOf, sharedPartsOf } from '../src/estate/parts';
import { narrowedTo, summaryOf, type ExportSummary } from '../src/estate/summary';
import type { ExportModel } from '../src/flow/export-model';
import { compareVersions } from '../src/flow/versions';
import { defineRule } from '../src/lint/rule';

/** Copies that differ only in a secret have drifted too. The summary cannot tell, since it may be stored. */
function lookupsOf(model: ExportModel): ExportSummary {
  const { project, integrations, parts } = narrowedTo('lookup', summaryOf(model));
  const lookups = sharedPartsOf(model.flow).filter(({ kind }) => kind === 'lookup');
  return {
    project,
    integrations: integrations.map((integration) => ({ ...integration, uses: [] })),
    parts: parts.map((part, index) => ({ ...part, content: exactContentOf(lookups[index]!) })),
  };
}

export default defineRule<object, ExportSummary>({
  id: 'lookup-drift',
  level: 'warn',
  description: 'Two exports carry the same lookup with different rows.',
  remedy: 'Bring the lookup up to date in OIC, and export both again.',
  summarise: ({ model }) => lookupsOf(model),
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
      .flatMap(({ file, summary }) => summary.parts.map((lookup) => ({ ...summary, ...lookup, file })));

    for (const sameName of groupBy(copies, ({ project, name }) => `${project} ${name}`).values()) {
      // The form that most exports carry is the standard, so that one stray copy is one finding.
      const [standard, ...strays] = [...groupBy(sameName, ({ content }) => content).values()].sort(
        (a, b) => b.length - a.length,
      );
      const model = standard![0]!;
      const codes = new Set(model.integrations.map(({ code }) => code));
      for (const { file, name, rows = 0, integrations } of strays.flat()) {
        if (integrations.some(({ code }) => codes.has(code))) continue;
        const sizes = rows === model.rows ? '' : ` (${plural(rows, 'row')} here, ${model.rows} there)`;
        report(file, { at: ['lookups', name], message: `The lookup ${name} has other rows in ${model.file}${sizes}.` });
      }
    }
  },
});
