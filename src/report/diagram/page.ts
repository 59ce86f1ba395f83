import { allDetails } from '../../diff/details';
import { headerItems, headerOf } from '../../diff/integration';
import type { Item } from '../../diff/items';
import { partItems, partsOf } from '../../diff/shared';
import type { ExportModel } from '../../flow/export-model';
import type { Integration } from '../../flow/model';
import { escapeHtml } from '../escape';
import { canvasHtml, card, unmarked } from './canvas';
import { documentHtml } from './document';
import { detailsHtml } from './panel';

function contentCard(kind: string, name: string, items: Item[]): string {
  return card(
    kind,
    name,
    [],
    `<h4>${escapeHtml(`${kind} ${name}`)}</h4>${detailsHtml(allDetails('added', items), true)}`,
  );
}

function integrationHtml(integration: Integration): string {
  const { integration: code, version = '', name, description, steps, unused } = integration;
  return [
    `<h2>${escapeHtml(`${code} ${version}`)}</h2>`,
    `<p class="note">${escapeHtml([name, description].filter(Boolean).join(': '))}</p>`,
    `<div class="cards">${contentCard('integration', code, headerItems(headerOf(integration)))}</div>`,
    canvasHtml(unmarked({ steps, 'on-fault': integration['on-fault'] })),
    unused
      ? `<details><summary>Unused steps, which never run</summary>${canvasHtml(unmarked({ steps: unused }))}</details>`
      : '',
  ].join('');
}

/** One export as a page that draws each integration as the designer does. */
export function drawFlow({ flow }: ExportModel): string {
  const parts = partsOf(flow).map((part) => contentCard(part.kind, part.name ?? '', partItems(part)));
  const shared = parts.length > 0 ? [`<h2>Shared parts</h2><div class="cards">${parts.join('')}</div>`] : [];
  const title = flow.integrations.length === 1 ? `Flow of ${flow.integrations[0]!.integration}` : 'Flows';
  return documentHtml(title, [...flow.integrations.map(integrationHtml), ...shared], false);
}
