import { literalsOf, type Literal } from '../analysis/literals';
import { parseExpression } from '../flow/values';
import { nodesIn } from '../xpath/tree';
import { isSecretValue, looksRandom, usualName } from './recognise';

/** What a value is called where it is used. */
export interface Naming {
  name: string;
  /** It is only one of the things that can be sent under the name, so a plain word is no secret. */
  isPart?: boolean;
}

const NAMING_LEADS = [
  /([\w-]{1,60})=["']?$/,
  /([\w-]{1,60})\\?["']\s?:\s?\\?["']$/,
  /<(?:\w+:)?([\w-]+)(?: [^<>]*)?>$/,
];
const SIGNING_LEAD = /(?:(?:oraclecloud\.com|^)\/p\/|hooks\.slack\.com\/services\/|[?&](?:sig|[\w-]*signature)=)$/i;

/** The name that a text gives to what a concat puts after it, as `password=` and `Bearer ` do. */
export function nameAfter(lead: string): string | undefined {
  const end = lead.slice(-60);
  if (/\b(?:Basic|Bearer) $/i.test(end)) return 'authorization';
  if (SIGNING_LEAD.test(end)) return 'token';
  const name = NAMING_LEADS.map((pattern) => pattern.exec(end)?.[1]).find(Boolean);
  return name && usualName(name);
}

/** The name in `$password = '…'`, or in `concat('password=', '…')`. */
function nameBeside({ text, lead, comparedWith, argumentOf }: Literal, isNarrow: boolean): string {
  if (argumentOf?.name === 'encodeBase64' && /^[^\s:]{1,200}:[^\s/]\S*$/.test(text)) return 'password';
  if (comparedWith !== undefined) return isNarrow ? comparedWith : usualName(comparedWith);
  if (!/^[^\s&"<,;]+$/.test(text)) return '';
  const end = lead.slice(-60);
  if (/\b(?:Basic|Bearer) $/.test(end)) return 'authorization';
  const name = /(?:^|[&?;])([\w-]+)=$/.exec(end)?.[1] ?? '';
  return isNarrow || isSecretValue(name, text) || !/\w/.test(text) ? name : (nameAfter(end) ?? '');
}

/** A lookup's name, columns and key say where a secret is kept, and a pattern says which part to take. */
function onlySelects({ argumentOf }: Literal): boolean {
  if (argumentOf?.name === 'lookupValue') return argumentOf.index < 4;
  return (
    !!argumentOf &&
    argumentOf.index > 0 &&
    /substring|replace|translate|format|tokenize|contains|-with/.test(argumentOf.name)
  );
}

/** The strings of an expression that are, or are part of, a secret. */
export function secretLiterals(value: string, { name, isPart }: Naming, isNarrow: boolean): Literal[] {
  const literals = literalsOf(value);
  const readsData = nodesIn(parseExpression(value)).some(({ node }) =>
    ['variable', 'step', 'error'].includes(node.type),
  );
  const isConstant = !isPart && !readsData && !literals.some(onlySelects);
  const makesUpField = (literal: Literal): boolean => {
    const { text } = literal;
    if (onlySelects(literal) || !isSecretValue(name, text)) return false;
    return isConstant ? /\w/.test(text) : looksRandom(text, 8) && !text.endsWith('=');
  };
  return literals.filter(
    (literal) =>
      literal.type === 'string' &&
      (makesUpField(literal) || isSecretValue(nameBeside(literal, isNarrow), literal.text)),
  );
}
