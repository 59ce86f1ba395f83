import { textOf } from '../src/analysis/fold';
import { shorten } from '../src/base/text';
import { defineRule } from '../src/lint/rule';
import { isCall, nodesIn } from '../src/xpath/tree';

/** Each is tested on the letters of a picture's markers, as in `YMDHms`. */
const MISTAKES = [
  [
    /(?<![Hhs])(?:(?<=[YD])m(?!s)|m(?=[YD]))/,
    'has minutes, [m], where the month belongs',
    'Write [M01] for the month.',
  ],
  [/[Hh]M(?![YD])/, 'has the month, [M], where minutes belong', 'Write [m01] for minutes.'],
] as const;

const markersOf = (picture: string): string =>
  Array.from(picture.replaceAll('[[', '').matchAll(/\[ ?([A-Za-z])/g), ([, letter]) => letter).join('');

export default defineRule({
  id: 'date-format',
  level: 'warn',
  description: 'A date picture has 12-hour time without AM or PM, or mixes up minutes and month.',
  remedy: 'Write [H01] for the hours from 00 to 23, or add [P].',
  value(site, { analysis, report }) {
    if (!site.value.includes('format-')) return;
    const pictures = nodesIn(site.tree()).flatMap(({ node }) => {
      const picture = node.type === 'call' && isCall(node, /^format-(?:date|dateTime|time)$/) && node.arguments[1];
      return (picture && textOf(analysis.constantOf(site, picture))) || [];
    });
    const hasHalfDay = pictures.some((picture) => markersOf(picture).includes('P'));
    for (const evidence of new Set(pictures)) {
      const [markers, picture] = [markersOf(evidence), `The picture ${shorten(evidence)}`];
      const [, fault, remedy] = MISTAKES.find(([pattern]) => pattern.test(markers)) ?? [];
      if (fault) report({ at: site, evidence, message: `${picture} ${fault}.`, remedy });
      else if (markers.includes('h') && !markers.includes('H') && !hasHalfDay) {
        report({ at: site, evidence, message: `${picture} has no AM or PM, so 01:00 and 13:00 give the same text.` });
      }
    }
  },
});
