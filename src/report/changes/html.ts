import type { Comparison, FileDiff, IntegrationDiff } from '../../diff/changes';
import { changesIn } from '../../diff/steps';
import { canvasHtml, changeCards } from '../diagram/canvas';
import { documentHtml } from '../diagram/document';
import { escapeHtml } from '../escape';
import { filesOf, baselineOf, NOTHING_CHANGED, sectionsOf, titleOf, toldChanges, verdictOf } from './wording';

const paragraph = (className: string, text: string | undefined): string =>
  text ? `<p class="${className}">${escapeHtml(text)}</p>` : '';

function integrationHtml(integration: IntegrationDiff, file: FileDiff): string {
  const { concerns, merged, changes, verdict } = integration;
  const drawn = new Set(merged && changesIn(merged));
  const looks = concerns.map(({ text }) => `<li><b>Look twice:</b> ${escapeHtml(text)}</li>`);
  const isWhole = verdict === 'added' || verdict === 'removed';
  const undrawn = (isWhole ? changes : toldChanges(integration)).filter((change) => !drawn.has(change));
  return [
    `<h2>${escapeHtml(titleOf(integration))}</h2>`,
    paragraph('note', filesOf(file)),
    paragraph('verdict', verdictOf(integration)),
    paragraph('note', baselineOf(integration)),
    looks.length > 0 ? `<ul class="concerns">${looks.join('')}</ul>` : '',
    changeCards(undrawn.filter(({ place }) => !place)),
    merged && drawn.size > 0 ? canvasHtml(merged) : '',
    changeCards(undrawn.filter(({ place }) => place)),
  ].join('');
}

function fileSections(file: FileDiff): string[] {
  const { listed, others } = sectionsOf(file);
  const sections = listed.map((integration) => integrationHtml(integration, file));
  if (others) sections.push(paragraph('note', `${filesOf(file)}: ${others}`));
  if (file.shared.length > 0)
    sections.push(`<h2>Shared parts</h2>${paragraph('note', filesOf(file))}${changeCards(file.shared)}`);
  return sections;
}

/** The report as one page that needs no other file and no network. */
export function changesAsHtml({ files, unreadable }: Comparison): string {
  const failures = unreadable.map(({ file, reason }) => paragraph('concerns', `Not compared: ${file}: ${reason}`));
  const sections = failures.concat(files.flatMap(fileSections));
  return documentHtml('What changed', sections.length > 0 ? sections : [paragraph('verdict', NOTHING_CHANGED)], true);
}
