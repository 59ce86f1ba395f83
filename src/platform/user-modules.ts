import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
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

/** Runs a team's JavaScript, as an ES module or as CommonJS. */
export async function importFile(path: string): Promise<unknown> {
  return loadModule<typeof import('cosmiconfig')>('cosmiconfig').defaultLoaders['.js'](path, '');
}
