// Compiles dist/. With --check, fails if dist/ is stale. With --quick, skips the type declarations.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { bundle } from './bundle.mjs';

const files = await bundle();

if (!process.argv.includes('--quick')) {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const entry = { filePath: 'src/index.ts', output: { noBanner: true, exportReferencedTypes: false } };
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
  for (const name of readdirSync('dist')) if (name.endsWith('.js') && !files.has(name)) rmSync(`dist/${name}`);
  for (const [name, text] of files) writeFileSync(`dist/${name}`, text);
  chmodSync('dist/cli.js', 0o755);
}
