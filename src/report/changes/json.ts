import { toJson } from '../../base/text';
import { DIFF_FORMAT } from '../../diff/changes';
import type { ComparisonWithImpact } from '../../estate/impact/reach';
import { withoutRunnerCommands } from '../escape';

/** The report as schemas/diff.schema.json specifies it. */
export function changesAsJson({ files, unreadable, impact }: ComparisonWithImpact): string {
  const json = toJson({
    format: DIFF_FORMAT,
    files: files.map((file) => ({
      ...file,
      integrations: file.integrations.map((integration) => ({ ...integration, merged: undefined })),
    })),
    unreadable,
    impact,
  });
  return withoutRunnerCommands(json);
}
