module.exports = {
  id: 'short-waits',
  level: 'warn',
  description: 'A wait is longer than a minute.',
  wait({ step }, { analysis, report }) {
    const site = analysis.valueAt(step, 'seconds');
    if (analysis.constantOf(site)?.[0] > 60) report({ at: site, message: 'The wait is longer than a minute.' });
  },
};
