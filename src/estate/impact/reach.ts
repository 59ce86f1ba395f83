import type { ReferenceKind } from '../../analysis/references';
import type { Comparison, FileDiff } from '../../diff/changes';
import type { ExportModel } from '../../flow/export-model';
import type { UnreadableFile } from '../../lint/finding';

/** An integration that a change reaches. */
export interface Reach {
  integration: string;
  version?: string;
  project?: string;
  file: string;
  /** What changed, and in which export. */
  kind: ReferenceKind;
  name: string;
  changedFile: string;
  /** `broken`: it relies on something that is gone. `possible`: it picks the name at run time. */
  effect: 'broken' | 'affected' | 'possible';
  /** A sentence without its subject, which is the integration. */
  reason: string;
  steps: string[];
  /** The fields that it still fills or reads, and that are gone. */
  goneFields?: string[];
}

/** Exports whose import would undo a change to a part. */
export interface StaleCopy {
  kind: ReferenceKind;
  name: string;
  /** `old`: as it was before the change. `other`: like neither side. */
  copy: 'old' | 'other';
  files: string[];
}

/** What a change reaches beyond the exports that it was made in. */
export interface Impact {
  /** The worst first. */
  reached: Reach[];
  staleCopies: StaleCopy[];
  /** Exports that could not be indexed, so that more may be reached. */
  unreadable: UnreadableFile[];
}

export interface ComparisonWithImpact extends Comparison {
  impact?: Impact;
}

/** A comparison of two exports, with the exports themselves. */
export interface ChangedExport {
  diff: FileDiff;
  before?: ExportModel;
  after?: ExportModel;
}
