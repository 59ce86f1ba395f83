import { compareText, groupBy } from '../base/data';
import { reasonOf } from '../base/errors';
import type { ExportModel } from '../flow/export-model';
import type { Integration } from '../flow/model';
import type { Config } from './config/config';
import type { Finding, UnreadableFile } from './finding';
import { findingsOf, type Filed } from './findings-of';
import type { Predecessor, Rule, Summarised } from './rule';
import { failureOf, runRules } from './run-rules';

/** An export to check. `read` may be called again, so that no more than one export need be in memory. */
export interface LintSource {
  path: string;
  read(): ExportModel;
}

export interface LintOptions<Source extends LintSource = LintSource> {
  config: Config;
  /** Exports that are not checked themselves, but that the rules across exports compare with. */
  others?: Source[];
  /** Skips `line` and `excerpt`, which need flow.yaml. */
  withoutLines?: boolean;
  predecessorOf?(source: Source, integration: Integration): Predecessor | undefined;
  sidecarOf?(source: Source, text: string): string | undefined;
  onProgress?(done: number, total: number): void;
}

export interface LintResult {
  /** By file, then by line. */
  findings: Finding[];
  unreadable: UnreadableFile[];
  /** The exports that were checked. */
  files: string[];
}

/** Checks exports, one at a time. One that cannot be read does not stop the rest. */
export async function lintExports<Source extends LintSource>(
  sources: Source[],
  options: LintOptions<Source>,
): Promise<LintResult> {
  const { config, others = [], withoutLines } = options;
  const result: LintResult = { findings: [], unreadable: [], files: [] };
  const summarised = new Map<Rule, Summarised<unknown>[]>(config.rules.map((rule) => [rule, []]));

  const file = async (source: Source, { flow }: ExportModel, reports: Filed[]): Promise<void> => {
    const sidecarOf = (text: string): string | undefined => options.sidecarOf?.(source, text);
    const findings = await findingsOf(reports, { file: source.path, flow, config }, { withoutLines, sidecarOf });
    for (const finding of findings) result.findings.push(finding);
  };
  const check = async (source: Source, summaryOnly: boolean): Promise<void> => {
    const model = source.read();
    const predecessorOf: Parameters<typeof runRules>[0]['predecessorOf'] = (integration) =>
      options.predecessorOf?.(source, integration);
    const { reports, summaries } = runRules({ file: source.path, model, config, summaryOnly, predecessorOf });
    for (const [rule, summary] of summaries) summarised.get(rule)!.push({ file: source.path, summary });
    if (summaryOnly) return;
    await file(source, model, reports);
    result.files.push(source.path);
  };
  const guarded = (source: Source, work: () => Promise<void>): Promise<unknown> =>
    Promise.resolve()
      .then(work)
      .catch((error: unknown) => result.unreadable.push({ file: source.path, reason: reasonOf(error) }));

  for (const [done, source] of sources.entries()) {
    options.onProgress?.(done, sources.length);
    await guarded(source, () => check(source, false));
  }
  // An unreadable file among the others is not this run's concern.
  if (sources.length > 0) for (const source of others) await check(source, true).catch(() => undefined);

  const across = reportsAcross(summarised);
  for (const source of [...sources, ...others]) {
    const reports = across.get(source.path)?.map(({ report }) => report);
    if (reports) await guarded(source, () => file(source, source.read(), reports));
  }
  result.findings.sort((a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.rule, b.rule));
  return result;
}

function reportsAcross(summarised: Map<Rule, Summarised<unknown>[]>): Map<string, { report: Filed }[]> {
  const reports: { file: string; report: Filed }[] = [];
  for (const [rule, exports] of summarised) {
    if (!exports[0]) continue;
    exports.sort((a, b) => compareText(a.file, b.file));
    try {
      rule.across?.(exports, (file, { at = [], ...report }) => {
        reports.push({ file, report: { ...report, rule, path: at } });
      });
    } catch (error) {
      reports.push({ file: exports[0].file, report: failureOf(rule, error) });
    }
  }
  return groupBy(reports, ({ file }) => file);
}
