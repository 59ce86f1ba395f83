// Loading ajv and compiling the flow schema would take nearly half of a lint of one export.
import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';

function validatorCode() {
  const ajv = new Ajv({ allErrors: true, strict: false, code: { source: true, esm: true } });
  ajv.addSchema(JSON.parse(readFileSync('schemas/flow.schema.json', 'utf8')), 'flow');
  return standaloneCode(ajv, { matchesFlowSchema: 'flow' });
}

let generated;

/** An esbuild plugin that puts the generated validator in the place of the module that would compile it. */
export const precompileSchema = {
  name: 'precompile-schema',
  setup(plugin) {
    plugin.onLoad({ filter: /[\\/]schema-validator\.ts$/, namespace: 'file' }, () => ({
      contents: (generated ??= validatorCode()),
      loader: 'js',
    }));
  },
};
