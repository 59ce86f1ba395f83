import { reportNotices } from '../src/lint/report-notices';
import { defineRule } from '../src/lint/rule';

export default defineRule({
  id: 'designer-errors',
  level: 'error',
  description: 'The designer itself marked the integration as faulty or incomplete.',
  remedy: 'Open the integration in the designer, clear its errors, and export again.',
  export(context) {
    reportNotices(context, 'designer-error');
  },
});
