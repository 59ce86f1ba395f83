// Compiles dist/. With --check, fails if dist/ is stale. With --quick, skips the type declarations.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

const entryPoints = {
  cli: 'src/cli/bin.ts',
  main: 'src/cli/main.ts',
  index: 'src/index.ts',
  action: 'src/action/main.ts',
};

const { outputFiles } = await build({
  entryPoints: Object.fromEntries(Object.entries(entryPoints).filter(([, file]) => existsSync(file))),
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20.19',
  format: 'cjs',
  // import() becomes a lazy require(), which spares start-up the ES module loader.
  supported: { 'dynamic-import': false },
  write: false,
});
const files = new Map(outputFiles.map((file) => [basename(file.path), file.text]));

if (!process.argv.includes('--quick')) {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const entry = { filePath: entryPoints.index, output: { noBanner: true, exportReferencedTypes: false } };
  files.set('index.d.ts', generateDtsBundle([entry], { preferredConfigPath: 'tsconfig.json' })[0]);
}

if (process.argv.includes('--check')) {
  const read = (name) => (existsSync(`dist/${name}`) ? readFileSync(`dist/${name}`, 'utf8') : undefined);
  const stale = [...new Set([...files.keys(), ...readdirSync('dist')])].filter(
    (name) => read(name) !== files.get(name),
  );
  if (stale.length > 0) {
    console.error(`dist/ is stale (${stale.join(', ')}). Run "npm run compile" and commit the result.`);
    process.exit(1);
  }
} else {
  mkdirSync('dist', { recursive: true });
  for (const [name, text] of files) writeFileSync(`dist/${name}`, text);
  chmodSync('dist/cli.js', 0o755);
}
