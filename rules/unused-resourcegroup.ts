import { kindOf, labelOf, nameOf } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';

export default defineRule({
  id: 'unused-resourcegroup',
  level: 'warn',
  description: 'The export carries a resource group that no step uses.',
  remedy: 'Check that no step was lost. If it is left-over work, save a new version in the designer and export again.',
  integration({ unused = [] }, { report }) {
    for (const step of unused) {
      const message =
        kindOf(step) === 'folder'
          ? `A resource group folder${nameOf(step) ? ` (${nameOf(step)})` : ''} is not declared in project.xml.`
          : `The ${labelOf(step)} is declared, but is no part of the flow and never runs.`;
      report({ at: step, message });
    }
  },
});
