// The start of the single executable. It holds the files of dist/, and each library as one file, and loads them on
// demand as Node would from disk. One large script would have to be scanned whole at every start.
import Module from 'node:module';
import { join } from 'node:path';
import { getAsset } from 'node:sea';

/** The parts of Node's loader that tools such as this have always used, and that its types leave out. */
interface Loader {
  _load(request: string, parent: Module | undefined, ...rest: unknown[]): unknown;
}
type Compilable = Module & { _compile(code: string, filename: string): void };

/** The name of an embedded file, by what `require` calls it. */
const files = new Map(JSON.parse(getAsset('modules.json', 'utf8')) as [string, string][]);
const loaded = new Map<string, Module>();
/** The executable stands for the folder dist/. `IS_EXECUTABLE` goes by that. */
const inside = (name: string): string => join(process.execPath, name);

function loadEmbedded(name: string): unknown {
  if (!loaded.has(name)) {
    const module = Object.assign(new Module(inside(name)), { filename: inside(name), paths: [] });
    loaded.set(name, module);
    (module as unknown as Compilable)._compile(getAsset(name, 'utf8'), module.filename);
  }
  return loaded.get(name)!.exports;
}

const loader = Module as unknown as Loader;
const loadFromDisk = loader._load.bind(loader);
loader._load = (request, parent, ...rest) => {
  const name = files.get(request);
  if (name && parent?.filename?.startsWith(process.execPath)) return loadEmbedded(name);
  try {
    return loadFromDisk(request, parent, ...rest);
  } catch (error) {
    // A team's rule may use the library, which nobody installs where there is no npm.
    if (request === 'iarlint') return loadEmbedded('index.js');
    throw error;
  }
};

if (process.argv[2] === '--licenses') console.log(getAsset('licenses.txt', 'utf8'));
else loadEmbedded('cli.js');
