module.exports = {
  id: 'named-scopes',
  level: 'warn',
  description: 'A scope has the wrong prefix.',
  options: { schema: { prefix: { type: 'string' } }, defaults: { prefix: 'Try' } },
  step({ kind, step, path }, { options, report }) {
    if (kind === 'scope' && !step.scope.startsWith(options.prefix)) report({ at: path, message: 'Wrong prefix.' });
  },
};
