// Bundles the source into a few files, so that a command loads only the parts that it runs and nothing stands twice.
// esbuild alone offers one file, all of which Node must scan at each start, or some 80 ES modules with hashed names.
// On a small textconv these take 21% and 19% more instructions (valgrind), and 7% and 15% more processor time.
import { readdirSync, readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { precompileSchema } from './precompile-schema.mjs';

const ENTRIES = { cli: 'src/cli/bin.ts', index: 'src/index.ts', action: 'src/action/main.ts' };
/** What every command loads. It is all that textconv needs for a hit in the cache. */
const FOR_A_HIT = [
  'platform/(?:blocking|environment|hash|installation|load-module|tune-node)',
  'base/(?:data|errors|text|version)',
  'archive/limits',
  'disk/write-file',
  'git/(?:program-path|run|cache/(?:build|location|open|store))',
  'workspace/textconv',
  'cli/(?:io|main|registry|commands/textconv)',
];
/** The first match decides which part holds a module. */
const PARTS = {
  main: new RegExp(`^src/(?:${FOR_A_HIT.join('|')})\\.ts$`),
  validator: /^src\/flow\/schema-validator/,
  lint: /^(?:rules\/|src\/(?:lint\/|workspace\/config\/|report\/findings\/|flow\/validate))/,
  handbook: /^src\/(?:report\/handbook\/|(?:disk|workspace)\/handbook)/,
  estate: /^src\/(?:estate\/|report\/uses\/|workspace\/(?:cached-summaries|estate|impact))/,
  conflicts: /^src\/(?:(?:diff|report|workspace)\/conflicts\/|git\/(?:operation|command-line))/,
  pages: /^src\/report\/(?:diagram\/|changes\/(?:html|markdown)\.)/,
  diff: /^src\/(?:diff|report)\//,
  analysis:
    /^src\/(?:analysis\/(?!literals)|secrets\/(?:follow|without-digests)|oic\/(?:notices|schemas\/(?:step-schema|traits|message-fields|generated-names)))/,
  // The hook looks at the names of staged files without loading the reader.
  reader: /^src\/(?:archive\/(?!entries|roots)|(?:xpath|flow|analysis|secrets|oic)\/)/,
  workflow: /^src\/(?:action\/|git\/setup\/|workspace\/sidecars\/(?:sync|store|on-commit))/,
  git: /^src\/(?:git\/|disk\/inspect|workspace\/(?!textconv)|cli\/commands\/(?!flow))/,
  base: /^src\//,
};
/** The reader imports these, but most runs never call them. So their part is loaded at the first call. */
const SELDOM_CALLED = ['src/oic/notices.ts', 'src/oic/schemas/step-schema.ts', 'src/secrets/follow.ts'];

const nameOf = (path) => relative('.', path).replaceAll('\\', '/');
const partOf = (module) => Object.keys(PARTS).find((part) => PARTS[part].test(module));

async function exportsOf(module) {
  const { metafile } = await build({ entryPoints: [module], format: 'esm', metafile: true, write: false });
  return Object.values(metafile.outputs)[0].exports;
}

async function standInFor(module) {
  const [names, loaded] = [await exportsOf(module), `require('./${partOf(module)}.js')['${module}']()`];
  if (!SELDOM_CALLED.includes(module)) return `export const { ${names} } = ${loaded};`;
  const source = readFileSync(module, 'utf8');
  const other = names.find((name) => !source.includes(`export function ${name}(`));
  if (other) throw new Error(`${module} is loaded at its first call, so ${other} must be a function.`);
  return names.map((name) => `export const ${name} = (...given) => ${loaded}.${name}(...given);`).join('\n');
}

/** Turns an import from another part into a call that loads that part, and only then runs the one module. */
const acrossParts = (ownPart, wanted) => ({
  name: 'across-parts',
  setup(plugin) {
    plugin.onResolve({ filter: /^\./, namespace: 'file' }, ({ path, resolveDir }) => {
      if (path.endsWith('.json')) return undefined;
      const base = nameOf(resolve(resolveDir, path));
      const module = modules.find((name) => name === `${base}.ts` || name === `${base}/index.ts`);
      if (!module || partOf(module) === ownPart) return undefined;
      wanted.add(module);
      return { path: module, namespace: 'elsewhere' };
    });
    plugin.onResolve({ filter: /./, namespace: 'elsewhere' }, ({ path }) => ({ path, external: true }));
    plugin.onLoad({ filter: /./, namespace: 'elsewhere' }, async ({ path }) => ({ contents: await standInFor(path) }));
  },
});

const modules = ['src', 'rules'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => nameOf(`${folder}/${name}`)),
);

async function bundleOne(input, ownPart, wanted) {
  const { outputFiles } = await build({
    ...input,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20.19',
    format: 'cjs',
    // import() becomes a lazy require(), which spares start-up the ES module loader.
    supported: { 'dynamic-import': false },
    plugins: [acrossParts(ownPart, wanted), precompileSchema],
    write: false,
  });
  return outputFiles[0].text;
}

/** The text of each file of dist/, by name. */
export async function bundle() {
  const files = new Map();
  const wanted = new Set();
  for (const [name, entry] of Object.entries(ENTRIES)) {
    files.set(`${name}.js`, await bundleOne({ entryPoints: [entry] }, undefined, wanted));
  }
  // A part offers the modules that other files import, and building it can ask for more from the others.
  for (let known = 0; known < wanted.size;) {
    known = wanted.size;
    for (const part of Object.keys(PARTS)) {
      const offered = [...wanted].filter((module) => partOf(module) === part).sort();
      const contents = `module.exports = {${offered.map((module) => `'${module}': () => require('./${module}')`)}};`;
      files.set(
        `${part}.js`,
        await bundleOne({ stdin: { contents, resolveDir: '.', sourcefile: part } }, part, wanted),
      );
    }
  }
  return files;
}
