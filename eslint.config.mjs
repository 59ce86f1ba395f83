import js from '@eslint/js';
import regexp from 'eslint-plugin-regexp';
import globals from 'globals';
import ts from 'typescript-eslint';

// From the bottom up. A layer may import only from those before it.
const LAYERS = [
  'base',
  'archive',
  'xpath',
  'flow',
  'analysis',
  'secrets',
  'oic',
  'diff',
  'lint',
  'estate',
  'report',
  'git',
  'workspace',
  'action',
  'cli',
];
// Only the reader knows Oracle's file layout, so these see the flow model alone.
const MODEL_ONLY = ['diff', 'lint', 'estate', 'report'];

const forbid = (files, layers) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^(\\.\\./)+(src/)?(${layers.join('|')})/`, message: 'Imports run one way.' }] },
    ],
  },
});
const outOfReach = (layer) => [
  ...LAYERS.slice(LAYERS.indexOf(layer) + 1),
  ...(MODEL_ONLY.includes(layer) ? ['oic'] : []),
];

export default ts.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts', 'rules/**/*.ts'],
    plugins: { regexp },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Text from an export is untrusted, so no pattern may take more than linear time.
      'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
      'regexp/no-super-linear-move': ['error', { report: 'potential' }],
    },
  },
  ...LAYERS.slice(0, -1).map((layer) => forbid([`src/${layer}/**`], outOfReach(layer))),
  forbid(['rules/**'], [...outOfReach('estate'), 'archive']),
);
