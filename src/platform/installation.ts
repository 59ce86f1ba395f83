import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Whether `process.execPath` is iarlint itself, with no dist/ or node_modules beside it. */
export const IS_EXECUTABLE: boolean = false;

/** The text of docs/rules.md. */
export function rulesManual(): string {
  const path = join(__dirname, '../docs/rules.md');
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}
