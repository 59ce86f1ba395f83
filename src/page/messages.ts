// What the page and its worker say to each other.
import type { PossibleUse } from '../estate/uses';
import type { Finding } from '../lint/finding';

export interface DroppedFile {
  /** With forward slashes, from the folder that was dropped. */
  path: string;
  file: Blob;
}

/** What was dropped, and the config and ignore files that stay from one drop to the next. */
export interface Opened {
  files: DroppedFile[];
  settings: DroppedFile[];
}

export type View =
  | { kind: 'home' | 'list' | 'uses' }
  | {
      kind: 'flow';
      file: string;
      at?: Pick<Finding, 'step' | 'line'>;
      use?: Pick<PossibleUse, 'integration' | 'version' | 'step'>;
    }
  | { kind: 'yaml'; file: string; line?: number }
  | { kind: 'findings'; file?: string }
  /** Unless `isOrdered`, the lower version is the old side. */
  | { kind: 'changes'; files: [string, string]; isOrdered?: true };

export type SaveFormat = 'yaml' | 'html' | 'markdown';

export interface Request {
  id: number;
  /** Absent where the files are those of the request before. */
  opened?: Opened;
  view: View;
  save?: SaveFormat;
}

/** Markup, in which all text from a file is escaped. */
export interface Screen {
  view: View;
  bar: string;
  main: string;
  /** The id of the element to go to. */
  anchor?: string;
}

export type Answer =
  | { type: 'progress'; text: string; done?: number; total?: number }
  | { type: 'screen'; screen: Screen }
  | { type: 'bar'; bar: string }
  | { type: 'file'; name: string; text: string }
  /** Ends every request. */
  | { type: 'done'; problems: string[] };

export function isIgnoreFile({ path }: DroppedFile): boolean {
  return path.includes('iarlint-ignore');
}
