import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mendedExport } from '../../fixtures/source/manual.mjs';
import { deskAt, inPowerShell } from '../../scripts/guides/desk.mjs';
import { follow } from '../../scripts/guides/follow.mjs';
import { PROJECT, sandbox } from '../support/sandbox';

const POWERSHELL = process.env.IARLINT_POWERSHELL;
const SHELLS = [['sh', undefined], ...(POWERSHELL ? [['PowerShell', inPowerShell(POWERSHELL)]] : [])];

const newDesk = (shell) => deskAt(sandbox({ repository: false }).home, { shell });

describe.each(SHELLS)('typed into %s', (_, shell) => {
  function followed(page) {
    const [text, desk] = [readFileSync(join(PROJECT, 'docs', page), 'utf8'), newDesk(shell)];
    expect(follow(text, desk)).toBe(text);
    return desk;
  }

  test('the walk-through prints what it shows, and ends with the mended export on main', () => {
    const desk = followed('walkthrough.md');
    expect(readFileSync(join(desk.folder, 'ORDER_SYNC.iar')).equals(mendedExport())).toBe(true);
    expect(desk.must('git status --short --branch')).toBe('## main...origin/main\n');
    desk.must('iarlint sync --check');
    expect(readFileSync(join(desk.home, 'Downloads/changes.md'), 'utf8')).toContain('```mermaid');
  });

  test.each(['adopting.md', 'environments.md'])('%s prints what it shows', (page) => void followed(page));
});

describe('a guide', () => {
  const guide = (command, note) => `\`\`\`sh\n${command}\n\`\`\`\n\n<!-- ${note} -->\n\n\`\`\`text\nstale\n\`\`\`\n`;

  test('gets the output of today', () => {
    expect(follow(guide('echo fresh', 'prints'), newDesk())).toContain('```text\nfresh\n```');
  });

  test('is refused where a command ends otherwise than it says', () => {
    expect(() => follow(guide('false', 'prints'), newDesk())).toThrow('exited with 1, not 0');
    expect(() => follow(guide('true', 'fails, and prints'), newDesk())).toThrow('exited with 0, not 1');
  });
});
