import { iar, stop, trigger, zip } from '../../fixtures/builder/index.mjs';
import { allSteps } from '../../src/flow/steps';
import { renderFlow } from '../../src/flow/yaml';
import { readExport } from '../../src/oic/read';

export const modelOf = (entries, options) => readExport(zip(entries, { level: 0 }), options);
export const textOf = (entries, options) => renderFlow(modelOf(entries, options).flow).text;

/** An export with these steps between a REST trigger and a stop. */
export function exportWith(steps, options = {}) {
  const receive = trigger('Receive', {
    connection: 'SHOP',
    path: '/orders',
    request: { id: 'A1', lines: [{ sku: 'X' }] },
  });
  return iar({ code: 'ORDERS', steps: [receive, ...steps, stop()], ...options });
}

export function firstStep(model, kind) {
  return allSteps(model.flow).find((site) => site.kind === kind).step;
}

/** The lines that only one side has, marked as a diff marks them. */
export function changedLines(before, after) {
  const [old, fresh] = [before, after].map((entries) => textOf(entries).split('\n'));
  const only = (lines, others, mark) =>
    lines.filter((line) => !others.includes(line)).map((line) => mark + line.trim());
  return [...only(old, fresh, '-'), ...only(fresh, old, '+')];
}
