// dist/ holds the code that ajv generates for this, so no run compiles the schema. See scripts/precompile-schema.mjs.
import Ajv from 'ajv';
import schema from '../../schemas/flow.schema.json';

export const matchesFlowSchema = new Ajv({ allErrors: true, strict: false }).compile(schema);
