import { createRequire } from 'node:module';

/** Loads a library where it is first needed. Unlike `import()`, this does not make the caller async. */
export function loadModule<Module>(name: string): Module {
  return createRequire(__filename)(name) as Module;
}
