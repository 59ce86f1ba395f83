import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadModule } from './load-module';

/** Whether `process.execPath` is iarlint itself, with no dist/ or node_modules on disk. */
export const IS_EXECUTABLE = __dirname === process.execPath;

/** The text of docs/rules.md. */
export function rulesManual(): string {
  if (IS_EXECUTABLE) return loadModule<typeof import('node:sea')>('node:sea').getAsset('rules.md', 'utf8');
  const path = join(__dirname, '../docs/rules.md');
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}
