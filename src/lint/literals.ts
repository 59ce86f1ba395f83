import { kindOf } from '../flow/steps';
import { isExpression } from '../flow/values';
import type { Token } from '../xpath/tokens';
import type { ValueSite } from './value-sites';
import { dataFlowOf, receiverOf } from './variables';

/** How many tokens a literal may stand from `namespace-uri(…)` and still be compared with it. */
const REACH = 12;

function namesNamespace(tokens: Token[], index: number): boolean {
  const isCall = (token: Token): boolean => token.type === 'function' && /namespace-uri|QName$/.test(token.text);
  const before = tokens.slice(Math.max(0, index - REACH), index);
  const sinceLastLiteral = before.slice(before.findLastIndex(({ type }) => type === 'string') + 1);
  return sinceLastLiteral.some(isCall) || tokens.slice(index + 1, index + 3).some(isCall);
}

/**
 * The strings and numbers that a developer typed into a value, each with the literal just before it.
 * Left out: namespaces, settings that a wizard writes, and schedule parameters, which are set in each environment.
 */
export function literalsIn(site: ValueSite): { text: string; lead: string }[] {
  if (site.owner?.kind === 'schedule' || (site.section === 'settings' && !isExpression(site.value))) return [];
  const tokens = site.tokens();
  return tokens.flatMap(({ type, text }, index) => {
    if ((type !== 'string' && type !== 'number') || (text.includes('//') && namesNamespace(tokens, index))) return [];
    const previous = tokens[index - 2];
    return [{ text, lead: previous?.type === 'string' && tokens[index - 1]!.text === ',' ? previous.text : '' }];
  });
}

function isEmailText({ owner, section, field }: ValueSite): boolean {
  if (owner?.kind === 'notify') return ['subject', 'body', 'parameters'].includes(section);
  if (owner?.kind !== 'map' || !/(?:raw|body|content|html|text)$/i.test(field)) return false;
  const target = owner.siblings.find((step) => kindOf(step) === 'invoke' && step.invoke === owner.step.map);
  return /mail|outlook|sendgrid/.test(target?.adapter ?? '');
}

/** Whether a value ends up in an e-mail and nowhere else, directly or through variables. */
export function onlyFeedsEmail(site: ValueSite, values: ValueSite[]): boolean {
  const { readersOf } = dataFlowOf(values);
  const reached = new Set([site]);
  const followed = new Set<string>();
  let feedsEmail = false;
  for (const value of reached) {
    const variable = receiverOf(value);
    if (variable === undefined && !isEmailText(value)) return false;
    if (variable === undefined) feedsEmail = true;
    else if (!followed.has(variable)) {
      followed.add(variable);
      for (const reader of readersOf(variable)) reached.add(reader);
    }
  }
  return feedsEmail;
}
