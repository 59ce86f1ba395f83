import type { ExportModel } from '../flow/export-model';
import type { Finding, UnreadableFile } from '../lint/finding';
import type { Rule } from '../lint/rule';
import { readExport as readInput, type ReadOptions } from '../oic/read';

/** Reads an export from the bytes of its zip. Throws an InputError where that cannot be done. */
export function readExport(bytes: Uint8Array, options?: ReadOptions): ExportModel {
  return readInput(bytes, options);
}

export interface LintPathsOptions {
  /** Where paths start and the config is looked for. By default, the current folder. */
  cwd?: string;
  /** A config file to use in place of the search. */
  configPath?: string;
}

/** What `iarlint lint` finds, under the same config and ignore file. With no paths, in every export. */
export async function lintPaths(
  paths: string[] = [],
  { cwd = process.cwd(), configPath }: LintPathsOptions = {},
): Promise<{ findings: Finding[]; unreadable: UnreadableFile[] }> {
  const [{ lintTargets }, { runLint }] = await Promise.all([import('./lint-targets'), import('./lint-run')]);
  const { findings, unreadable } = await runLint({ ...lintTargets(paths, cwd, {}), configPath, allowCode: true });
  return { findings, unreadable };
}

export interface LintExportOptions {
  /** What findings give as their `file`. */
  file?: string;
  /** The rules to run, each at its own level. By default, the recommended ones. */
  rules?: Rule[];
}

/** Checks one export in memory. No config or ignore file is read, which suits the tests of a team's own rule. */
export async function lintExport(model: ExportModel, { file = '', rules }: LintExportOptions = {}): Promise<Finding[]> {
  const [{ BUILT_IN_RULES }, { configOf }, { lintExports }] = await Promise.all([
    import('../../rules'),
    import('../lint/config/config'),
    import('../lint/engine'),
  ]);
  const { findings } = await lintExports([{ path: file, read: () => model }], {
    config: configOf(rules ?? BUILT_IN_RULES, []),
  });
  return findings;
}
