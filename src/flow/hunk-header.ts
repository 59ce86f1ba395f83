import { kindsOf } from './kinds';

const KINDS = ['integration', ...kindsOf('trigger', 'action'), 'branch', 'catch', 'unknown'].join('|');

/**
 * For git's xfuncname, one POSIX expression per line: a step; a section; a connection, lookup or other named part.
 * A loop in a map and a stitch statement have a step's key, but an expression in place of a name.
 */
export const HUNK_HEADER_PATTERN = [
  `^ *- ((${KINDS}):( [^=|"'].*| ['"][^=].*)?)$`,
  '^([a-z][a-z-]*):$',
  '^  ([^ -].*):$',
].join('\n');
