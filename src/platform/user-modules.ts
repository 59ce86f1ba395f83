import { createRequire, register } from 'node:module';
import { isAbsolute } from 'node:path';
import { IS_EXECUTABLE } from './installation';
import { loadModule } from './load-module';

/** The file of an installed package, as seen from the file `from`. */
export function findPackage(name: string, from: string): string | undefined {
  try {
    const found = createRequire(from).resolve(name);
    return isAbsolute(found) ? found : undefined;
  } catch {
    return undefined;
  }
}

const asUrl = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;
let isLent = false;

/** The executable answers `require('iarlint')` by itself. This lets an ES module import the same. */
function lendLibrary(): void {
  isLent = true;
  const names = Object.keys(createRequire(process.execPath)('iarlint') as object);
  const url = asUrl(`import { createRequire } from 'node:module';
    const library = createRequire(process.execPath)('iarlint');
    export default library;
    export const { ${names.join(', ')} } = library;`);
  const hook = `export const resolve = (name, context, next) => name === 'iarlint'
    ? next(name, context).catch(() => ({ url: ${JSON.stringify(url)}, shortCircuit: true }))
    : next(name, context);`;
  register(asUrl(hook));
}

/** Runs a team's JavaScript, as an ES module or as CommonJS. */
export async function importFile(path: string): Promise<unknown> {
  if (IS_EXECUTABLE && !isLent) lendLibrary();
  return loadModule<typeof import('cosmiconfig')>('cosmiconfig').defaultLoaders['.js'](path, '');
}
