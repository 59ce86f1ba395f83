// Makes the pictures in docs/images from the fixtures. Run "npm run compile" first.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { writeFolder } from '../fixtures/builder/index.mjs';
import { teamExports } from '../fixtures/source/team.mjs';
import { launchChromium } from './chromium.mjs';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const iarlint = (words, cwd) =>
  execFileSync(process.execPath, [inProject('dist/cli.js'), ...words], { cwd, encoding: 'utf8' });
const html = iarlint(
  ['diff', 'order-sync-v1.iar', 'order-sync-v2.iar', '--format', 'html'],
  inProject('fixtures/exports'),
);

const team = mkdtempSync(join(tmpdir(), 'iarlint-screenshot-'));
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 740 }, deviceScaleFactor: 1.5 });
  await page.setContent(html);
  await page.locator('.card.changed[data-kind=map]').click();
  await page.screenshot({ path: inProject('docs/images/diff.png') });

  writeFolder(team, teamExports());
  iarlint(['docs', '--output', 'handbook'], team);
  await page.setViewportSize({ width: 1200, height: 740 });
  await page.goto(pathToFileURL(join(team, 'handbook/index.html')).href);
  await page.screenshot({ path: inProject('docs/images/handbook.png') });
} finally {
  rmSync(team, { recursive: true, force: true });
  await browser.close();
}
