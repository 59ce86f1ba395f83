import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readExportAt } from '../src/oic/read';
import { renderFlow } from '../src/flow/yaml';
import { CORPUS } from './support/corpus';
import { CLI, PROJECT, sandbox } from './support/sandbox';
import { clean, faulty, storeEntries, unpacked } from './support/small-exports';
import { runOnWindows, WINDOWS_NODE, windowsPath } from './support/windows';

const flowOf = (path) => renderFlow(readExportAt(path).flow).text;

function onWindows(files = {}) {
  const box = sandbox({ name: 'my wörk', repository: false });
  for (const [file, content] of Object.entries(files)) box.write(file, content);
  return { ...box, windows: (...words) => runOnWindows(box, [windowsPath(CLI), ...words]) };
}

describe.skipIf(!WINDOWS_NODE)('with a Windows Node', () => {
  test('flow.yaml has the same bytes, of every fixture, of a folder, and of the corpus', () => {
    const box = onWindows(unpacked('open', storeEntries('é €')));
    const folders = [join(PROJECT, 'fixtures/exports'), ...(CORPUS ? [CORPUS] : [])];
    const archives = folders.flatMap((folder) =>
      readdirSync(folder, { recursive: true }).flatMap((name) => (/\.[ipc]ar$/.test(name) ? join(folder, name) : [])),
    );
    const names = archives.map((archive, index) => `${index}${archive.slice(-4)}`);
    archives.forEach((archive, index) => copyFileSync(archive, box.path(names[index])));
    expect(runOnWindows(box, ['-p', 'process.platform']).stdout.trim()).toBe('win32');
    expect(box.windows('sync')).toMatchObject({ status: 0, stderr: '' });
    expect([...names, 'open'].filter((name) => box.read(`${name}.flow.yaml`) !== flowOf(box.path(name)))).toEqual([]);
    expect(box.windows('flow', 'open').stdout).toBe(flowOf(box.path('open')));
  });

  test('backslashes, drive letters and globs name exports', () => {
    const box = onWindows({ 'oic/dé jà/a.iar': faulty(), 'oic/B.IAR': faulty({ code: 'B' }), 'c.iar': clean() });
    const filesOf = (...words) => {
      const { findings, unreadable } = JSON.parse(box.windows('lint', '--format', 'json', ...words).stdout);
      return [...new Set(findings.map(({ file }) => file)), ...unreadable];
    };
    const top = windowsPath(box.root);
    expect(filesOf('.\\oic\\dé jà\\a.iar')).toEqual(['oic/dé jà/a.iar']);
    expect(filesOf('oic\\**\\*.iar')).toEqual(['oic/B.IAR', 'oic/dé jà/a.iar']);
    expect(filesOf(`${top}\\oic\\*.iar`)).toEqual([`${top.replaceAll('\\', '/')}/oic/B.IAR`]);
    // The second is relative to the drive's current folder, and looks just like rev:path.
    expect(box.windows('diff', `${top}\\oic\\dé jà\\a.iar`, `${top[0]}:c.iar`).stdout).toContain('FG01');
    box.windows('flow', `${top}\\c.iar`, '--output', `${top}\\out\\c.yaml`);
    expect(box.read('out/c.yaml')).toBe(flowOf(box.path('c.iar')));
  });

  test('a git.exe in the current folder is not run', () => {
    const box = onWindows();
    copyFileSync(WINDOWS_NODE, box.path('git.exe'));
    const bare = runOnWindows(box, ['-p', "child_process.execFileSync('git', ['--version']).toString()"]);
    expect(bare.stdout).toMatch(/^v\d+/);
    expect(box.windows('doctor').stdout).toMatch(/^problem +git was not found|^ok +git version/);
  });

  test('a sidecar that is held open is replaced once it is let go, and otherwise the cause is named', () => {
    const box = onWindows({ 'a.iar': clean() });
    box.windows('sync');
    box.write('a.iar', clean('FG02'));
    // It lets go, if at all, only once the replacement is under way.
    box.write(
      '../holder.cjs',
      `const fs = require('node:fs');
      const held = fs.openSync('a.iar.flow.yaml', 'r');
      const child = require('node:child_process').spawn(process.execPath, [process.argv[2], 'sync']);
      child.stderr.on('data', (text) => fs.writeSync(2, text));
      const watch = setInterval(() => {
        if (!process.argv[3] || !fs.readdirSync('.').some((name) => name.endsWith('.tmp'))) return;
        clearInterval(watch);
        setTimeout(() => fs.closeSync(held), 100);
      }, 10);
      child.on('close', (status) => process.exit(status));`,
    );
    const syncWhileHeld = (...words) => runOnWindows(box, ['..\\holder.cjs', windowsPath(CLI), ...words]);
    expect(syncWhileHeld()).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/flow\.yaml: another program holds it open/),
    });
    expect([readdirSync(box.root), box.read('a.iar.flow.yaml')]).toEqual([
      ['a.iar', 'a.iar.flow.yaml'],
      expect.stringContaining('FG01'),
    ]);
    expect(syncWhileHeld('briefly')).toMatchObject({ status: 0, stderr: '' });
    expect(box.read('a.iar.flow.yaml')).toContain('FG02');
  });
});
