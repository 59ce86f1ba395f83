import { toJson } from '../../base/text';
import type { ExportDiff } from '../../diff/changes';
import { bySide, CONFLICTS_FORMAT, type Conflicts } from '../../diff/conflicts/model';
import { withoutDrawing } from '../changes/json';
import { withoutRunnerCommands } from '../escape';

const plain = (diff: ExportDiff | undefined): ExportDiff | undefined => diff && withoutDrawing(diff);

export function conflictsAsJson(report: Conflicts): string {
  const conflicts = report.conflicts.map((conflict) => ({
    ...conflict,
    ...bySide((role) => ({ ...conflict[role], changes: plain(conflict[role].changes) })),
    between: plain(conflict.between),
  }));
  return withoutRunnerCommands(toJson({ format: CONFLICTS_FORMAT, ...report, conflicts }));
}
