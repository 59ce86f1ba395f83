import { toJson } from '../../base/text';
import { DIFF_FORMAT, type Comparison } from '../../diff/changes';
import { withoutRunnerCommands } from '../escape';

/** The report as schemas/diff.schema.json specifies it. */
export function changesAsJson({ files, unreadable }: Comparison): string {
  const json = toJson({
    format: DIFF_FORMAT,
    files: files.map((file) => ({
      ...file,
      integrations: file.integrations.map((integration) => ({ ...integration, merged: undefined })),
    })),
    unreadable,
  });
  return withoutRunnerCommands(json);
}
