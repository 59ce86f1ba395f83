import { reportNotices } from '../src/lint/report-notices';
import { defineRule } from '../src/lint/rule';

export default defineRule({
  id: 'missing-resource',
  level: 'error',
  description: 'A step refers to a declaration or a file that the export lacks.',
  remedy: 'Export the integration from OIC again, and commit the file as it comes.',
  export(context) {
    reportNotices(context, 'missing');
  },
});
