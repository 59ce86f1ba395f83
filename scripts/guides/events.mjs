// What happens outside the terminal between a guide's commands. A page names one with `<!-- meanwhile: name -->`.
import { join } from 'node:path';
import { writeFolder } from '../../fixtures/builder/index.mjs';
import { changedExport, firstExport, hotfixExport, mendedExport } from '../../fixtures/source/manual.mjs';
import { teamExports } from '../../fixtures/source/team.mjs';

const download = (name, bytes) => (desk) => writeFolder(join(desk.home, 'Downloads'), [[name, bytes()]]);

export const EVENTS = {
  'a new repository on the server'(desk) {
    desk.must('git init --bare server/integrations.git');
    desk.must('git -C server/integrations.git fast-import', {
      input: 'commit refs/heads/main\ncommitter Docs <docs@example.com> 0 +0000\ndata 5\nStart\n',
    });
  },
  'the first export': download('ORDER_SYNC_01.00.0000.iar', firstExport),
  'the changed export': download('ORDER_SYNC_01.00.0001.iar', changedExport),
  'the mended export': download('ORDER_SYNC_01.00.0001 (1).iar', mendedExport),

  'the pull request is merged'(desk) {
    desk.must('git push origin HEAD:main');
  },

  'an old repository'(desk) {
    for (const line of ['git init integrations', 'cd integrations']) desk.must(line);
    for (const files of [teamExports(), [['order-sync.iar', changedExport()]]]) {
      writeFolder(desk.folder, files);
      for (const line of ['git add --all', 'git commit --message Export']) desk.must(line);
    }
  },

  'exports of two environments'(desk) {
    const production = new Map(teamExports(2)).set('order-sync.iar', hotfixExport());
    production.delete('stock-sync.iar');
    writeFolder(join(desk.folder, 'test'), teamExports());
    writeFolder(join(desk.folder, 'prod'), [...production]);
  },
};
