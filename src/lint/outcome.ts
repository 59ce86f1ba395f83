import type { LintResult } from './engine';
import type { IgnoreEntry } from './ignore-file';
import type { Rule } from './rule';

/** A whole run, as the output formats get it. */
export interface LintOutcome extends LintResult {
  /** How many findings the ignore file accepts. They are not among `findings`. */
  ignored: number;
  /** Entries of the ignore file that this run could have matched, but did not. */
  staleIgnores: IgnoreEntry[];
  rules: readonly Rule[];
  /** What was skipped, a sentence each. */
  notes: string[];
}
