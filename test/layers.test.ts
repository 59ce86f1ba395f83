import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();
const refusals = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.filter(({ ruleId }) => ruleId.startsWith('no-restricted'));

test.each([
  ['src/report/a.ts', "import 'node:fs';", 1],
  ['src/base/a.ts', "import 'path';", 1],
  ['src/oic/a.ts', "loadModule('node:zlib');", 1],
  ['src/oic/a.ts', 'loadModule(name);', 1],
  ['rules/a.ts', 'process.cwd();', 1],
  ['src/lint/a.ts', "import '../../rules';", 1],
  ['src/lint/a.ts', "import('../../rules/index');", 1],
  ['rules/a.ts', "import '../src/report/escape';", 1],
  ['src/workspace/a.ts', "import '../cli/io';", 1],
  ['src/cli/a.ts', "import '../page/views';", 1],
  ['src/git/a.ts', "import '../index';", 1],
  ['rules/a.ts', "import '../src/estate/uses';", 0],
  ['src/workspace/a.ts', "import 'node:fs'; import '../../rules';", 0],
])('ESLint on %s: %s', async (file, code, count) => {
  expect(await refusals(file, code)).toHaveLength(count);
});
