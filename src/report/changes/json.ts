import { toJson } from '../../base/text';
import { DIFF_FORMAT, type ExportDiff } from '../../diff/changes';
import type { ComparisonWithImpact } from '../../estate/impact/reach';
import { withoutRunnerCommands } from '../escape';

export function withoutDrawing<T extends ExportDiff>(diff: T): T {
  return { ...diff, integrations: diff.integrations.map((integration) => ({ ...integration, merged: undefined })) };
}

/** The report as schemas/diff.schema.json specifies it. */
export function changesAsJson({ files, unreadable, impact }: ComparisonWithImpact): string {
  const json = toJson({
    format: DIFF_FORMAT,
    files: files.map(withoutDrawing),
    unreadable,
    impact,
  });
  return withoutRunnerCommands(json);
}
