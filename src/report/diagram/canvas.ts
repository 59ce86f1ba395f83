import type { Change, MergedStep, StepLists } from '../../diff/changes';
import { allDetails } from '../../diff/details';
import { shortLabelOf, stepItems, summaryOf } from '../../diff/step-items';
import { BRANCH_KINDS, type Step } from '../../flow/model';
import { kindOf } from '../../flow/steps';
import { subjectOf } from '../changes/wording';
import { escapeHtml } from '../escape';
import { foldLabel, foldRuns, shownSteps, stepsInside, touchedSteps } from './folding';
import { badge, changeHtml, detailsHtml } from './panel';

const ENDS = new Set(['stop', 'rethrow']);

/** A button that shows its template in the panel. */
export function card(kind: string, name: string, changes: Change[], panel: string, summary?: string): string {
  const classes = ['card', ...changes.map(({ type }) => type)].join(' ');
  const badges =
    changes.length > 0 ? `<span class="badges">${changes.map(({ type }) => badge(type)).join('')}</span>` : '';
  return `<button type="button" class="${classes}" data-kind="${escapeHtml(kind)}" aria-controls="panel"><span class="kind">${escapeHtml(kind)}</span>${
    name && `<span class="name">${escapeHtml(name)}</span>`
  }${summary ? `<span class="summary">${escapeHtml(summary)}</span>` : ''}${badges}</button><template>${panel}</template>`;
}

/** Cards for changes that are not steps of the flow. */
export function changeCards(changes: Change[]): string {
  const cards = changes.map((change) => {
    const kind = change.place ? `unused ${change.kind}` : change.kind;
    const name = subjectOf(change).replace(`${change.kind} `, '');
    return card(kind, name === change.kind ? '' : name, [change], changeHtml(change), change.summary);
  });
  return cards.length > 0 ? `<div class="cards">${cards.join('')}</div>` : '';
}

function stepCard({ step, changes }: MergedStep): string {
  const [kind, label] = [kindOf(step), shortLabelOf(step)];
  const isListed = changes.some(({ depth }) => depth !== undefined);
  const content = isListed ? '' : detailsHtml(allDetails('added', stepItems(step)), true);
  const rest =
    changes.length > 0 ? content && `<details><summary>The whole step</summary>${content}</details>` : content;
  const heading = changes.length > 0 ? '' : `<h4>${escapeHtml(label)}</h4>`;
  return card(
    kind,
    label.slice(kind.length + 1),
    changes,
    heading + changes.map(changeHtml).join('') + rest,
    summaryOf(step),
  );
}

/** Draws a flow from top to bottom. Where anything in it changed, the rest is folded. */
export function canvasHtml(lists: StepLists): string {
  const touched = touchedSteps(lists);
  const fold = (steps: MergedStep[], content: string): string =>
    `<details class="fold"><summary>${escapeHtml(foldLabel(steps))}</summary>${content}</details>`;

  const sequence = (steps: MergedStep[], folds: boolean): string => {
    const entries = folds ? foldRuns(steps, shownSteps(steps, touched), 3) : steps;
    const items = entries.map((entry) =>
      Array.isArray(entry) ? fold(entry, sequence(entry, false)) : node(entry, folds),
    );
    return items.length > 0 ? `<ol class="steps">${items.map((item) => `<li>${item}</li>`).join('')}</ol>` : '';
  };

  const arms = (branches: MergedStep[], folds: boolean, className: string): string => {
    const columns = branches.map((branch) => {
      const last = branch.steps.findLast(({ changes }) => changes[0]?.type !== 'removed');
      return `<li${last && ENDS.has(kindOf(last.step)) ? ' class="ends"' : ''}>${node(branch, folds)}</li>`;
    });
    return columns.length > 0 ? `<ul class="${className}">${columns.join('')}</ul>` : '';
  };

  const node = (merged: MergedStep, folds: boolean): string => {
    const inner = stepsInside(merged);
    if (inner.length === 0) return stepCard(merged);
    const isClosed = folds && !inner.some((step) => touched.has(step));
    const foldsInside = folds && !isClosed;
    const handlers = arms(merged['on-fault'], foldsInside, 'handlers');
    const body = sequence(merged.steps, foldsInside) + arms(merged.branches, foldsInside, 'branches');
    // Several handlers beside the steps would push those out of sight, so they go below.
    const content =
      merged['on-fault'].length === 1
        ? `<div class="guarded"><div class="body">${body}</div>${handlers}</div>`
        : body + (handlers && `<div class="below"><h3>Fault handlers</h3>${handlers}</div>`);
    const isBox = merged.branches.length === 0 && !BRANCH_KINDS.some((kind) => kind === kindOf(merged.step));
    const classes = [isBox ? 'box' : 'group', ...merged.changes.map(({ type }) => type)].join(' ');
    return `<div class="${classes}">${stepCard(merged)}${isClosed ? `<ol class="steps"><li>${fold(inner, content)}</li></ol>` : content}</div>`;
  };

  const folds = touched.size > 0;
  const handlers =
    lists['on-fault'].length > 0
      ? `<div class="global"><h3>Global fault handler</h3>${arms(lists['on-fault'], folds, 'handlers')}</div>`
      : '';
  return `<div class="canvas"><div class="flow"><div class="main">${sequence(lists.steps, folds)}</div>${handlers}</div></div>`;
}

/** Steps with no changes on them. */
export function unmarked({ steps = [], branches = [], 'on-fault': handlers = [] }: Step): StepLists {
  const merged = (step: Step): MergedStep => ({ step, changes: [], ...unmarked(step) });
  return { steps: steps.map(merged), branches: branches.map(merged), 'on-fault': handlers.map(merged) };
}
