// Tries a built page or executable as a new user would: node scripts/try-release.mjs out/iarlint
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.mjs';

const fixture = (version) => resolve(`fixtures/exports/order-sync-${version}.iar`);
const flow = execFileSync(process.execPath, ['dist/cli.js', 'flow', fixture('v2')], { encoding: 'utf8' });

async function tryPage(path) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ offline: true });
    await page.goto(pathToFileURL(path).href);
    await page.setInputFiles('#files', fixture('v2'));
    await page.getByRole('button', { name: 'flow.yaml', exact: true }).click();
    assert.equal(await page.textContent('#yaml'), flow);
  } finally {
    await browser.close();
  }
}

function tryExecutable(program) {
  const cwd = mkdtempSync(join(tmpdir(), 'iarlint-release-'));
  const run = (name, words, status = 0) => {
    const result = spawnSync(name, words, { cwd, encoding: 'utf8' });
    assert.equal(result.status, status, `${words.join(' ')}: ${result.error ?? result.stdout + result.stderr}`);
    return result.stdout + result.stderr;
  };
  const commit = ['-c', 'user.name=Release', '-c', 'user.email=release@example.com', 'commit', '--all', '-m', 'Try'];
  try {
    assert.equal(run(program, ['flow', fixture('v2')]), flow);
    run('git', ['init']);
    run(program, ['install', '--hook']);
    run(program, ['doctor']);
    copyFileSync(fixture('v1'), join(cwd, 'orders.iar'));
    run('git', ['add', '.']);
    run('git', commit);
    copyFileSync(fixture('v2'), join(cwd, 'orders.iar'));
    assert.match(run('git', ['diff']), /^\+.*FG02/m);
    assert.match(run('git', commit, 1), /hardcoded-endpoint/);
  } finally {
    rmSync(cwd, { recursive: true, force: true, maxRetries: 3 });
  }
}

const path = resolve(process.argv[2]);
await (path.endsWith('.html') ? tryPage(path) : tryExecutable(path));
console.log(`${process.argv[2]} works.`);
