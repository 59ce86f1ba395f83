import { car, iar, log, stop, zip } from '../../fixtures/builder/index.mjs';
import { readExport } from '../../src/oic/read';
import { indexOf } from '../../src/workspace/estate';
import { receive } from '../support/lint';

/** An integration with these steps between its trigger and its end. */
export const design = (code, steps = [], options = {}) => ({ code, steps: [receive, ...steps, stop()], ...options });
export const single = (...parts) => iar(design(...parts));
export const project = (code, integrations, options = {}) => car({ code, integrations, ...options });

/** A step that reads a lookup. The arguments are XPath. */
export const reading = (name, keyColumn, key, column, step = 'Read') =>
  log(step, `dvm:lookupValue(${name}, ${keyColumn}, ${key}, ${column}, '')`);

/** Exports by their paths, each as entries or as bytes. */
export const refsOf = (files) =>
  Object.entries(files).map(([path, content]) => ({
    path,
    isFolder: false,
    read: () => readExport(content instanceof Map ? zip(content) : content),
  }));

export const estateOf = (files) => indexOf(refsOf(files));
