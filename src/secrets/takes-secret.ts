import { isSecretName, MAY_NAME_SECRET } from './recognise';

const NAME = `(?:${MAY_NAME_SECRET.source}|sig)`;
/** A name before a value or compared with one, or a text that introduces a credential. */
const NAMES_A_PART = new RegExp(
  [
    String.raw`${NAME}[\w-]{0,40}[\\"']{0,3}\s{0,40}(?:[=:>]|!=|eq |ne )`,
    String.raw`(?:(?:=|eq|ne)\s{1,40}[$/]|<)[\w/:.-]{0,300}${NAME}`,
    "basic |bearer |/(?:p|services)/'|'@",
  ].join('|'),
  'i',
);

/** A quick test for an expression that may put a variable or a lookup's value to use as a secret. */
export function mayTakeSecret(value: string, name: string): boolean {
  // The flow writes nothing to `$self/metadata`.
  if (!/\$(?!self\/metadata\/)|lookupValue/.test(value)) return false;
  if (isSecretName(name) || (value.includes('encodeBase64') && /:['"]/.test(value))) return true;
  return /['"]|.=| eq | ne /.test(value) && NAMES_A_PART.test(value);
}
