// Makes docs/images/diff.png from the two order-sync fixtures. Run "npm run compile" first.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { launchChromium } from './chromium.mjs';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const words = ['diff', 'order-sync-v1.iar', 'order-sync-v2.iar', '--format', 'html'];
const html = execFileSync(process.execPath, [inProject('dist/cli.js'), ...words], {
  cwd: inProject('fixtures/exports'),
  encoding: 'utf8',
});

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 740 }, deviceScaleFactor: 1.5 });
  await page.setContent(html);
  await page.locator('.card.changed[data-kind=map]').click();
  await page.screenshot({ path: inProject('docs/images/diff.png') });
} finally {
  await browser.close();
}
