import { RecentResults } from '../base/recent-results';
import { MARKER, secretMarker, type Hide } from './marker';
import { isSecretValue, MAY_NAME_SECRET, MENTIONS_SECRET } from './recognise';
import { maskTokens, TOKEN_SIGN } from './token-forms';

// Each pattern ends in its secret, and no part of it can be tried twice, so all of them take linear time.
const SELF_EVIDENT = [
  /\b(?:Bearer|bearer) ((?=[\w.~+/-]{0,200}\d)[\w.~+/-]{12}[\w.~+/=-]*)/g,
  /(?<![\w-])(eyJ[\w-]{8,2000}\.eyJ[\w.-]+)/g,
  /(?<![\w-])((?:sk-(?:proj-|ant-|(?=[A-Za-z\d]{20}))|[sr]k_live_|gh[pousr]_|github_pat_|xox[abprs]-|AIza|SG\.)[\w.-]{20,})/g,
  /\b(AKIA[A-Z\d]{16})\b/g,
  /hooks\.slack\.com\/services\/([\w/]{20,})/g,
  /[?&](?:sig|code)=([\w%/+=-]{30,})/g,
  /:\/\/[^\s/:@'"<>]{1,200}:([^\s/@'"<>{$]{1,200})(?=@)/g,
  /jdbc:oracle:thin:\w{1,128}\/([^\s@]{1,200})(?=@)/g,
  /\buser [\w"$#]{1,130} identified by "?([^\s";]+)/gi,
];
const BASIC_CREDENTIALS = /\b(basic )([a-z\d+/]{6,}={0,2})/gi;
const QUOTED_VALUES = [
  /(?<![\w.-])([\w.-]{1,60})["']? ?[:=]{1,3} ?"([^"\\\n]{0,4000}(?:\\.[^"\\\n]{0,4000}){0,50})(?=")/g,
  /(?<![\w.-])([\w.-]{1,60})["']? ?[:=]{1,3} ?'([^'\n]{1,4000})(?=')/g,
  /(?<![\w.-])([\w.-]{1,60})\\" ?: ?\\"([^"\\\n]{1,4000})(?=\\")/g,
  /[?&](\w{1,60})=([\w%.~+/-]{1,4000})(?=[&"']|$)/g,
];
const VALUES_ACROSS_LINES = [
  /"(?:name|key)": ?"([\w. -]{1,60})",\s{0,80}"value": ?"([^"\n]{1,4000})(?=")/gi,
  /<(?:\w{1,40}:)?([\w.-]{1,60})(?: [^<>]{0,300})?>([^<>]{1,4000})(?=<\/)/g,
];
/** In SQL or JavaScript these would be the names of parameters and variables. */
const BARE_VALUES = [
  // What a bracket follows is matched without a value, so that it is not searched again.
  /(?<![\w.-])([\w.-]{1,60})=(?![#=]|p_)(?:[^\s&;,"'<>()[\]]+(?=[()[\]])|([^\s&;,"'<>()[\]]+))/g,
  /(?<![\w.-])([\w.-]{1,60}): ((?=[^\s"'<>]{0,200}\d)[^\s"'<>(){}]{6,4000})(?![^\s<])/g,
];

const ANY_SIGN = new RegExp(
  [MAY_NAME_SECRET, /basic |bearer |encodeBase64/, TOKEN_SIGN, ...SELF_EVIDENT].map(({ source }) => source).join('|'),
  'i',
);

/** False for most texts and expressions, which then need no closer look. */
export function mayHoldSecret(text: string): boolean {
  return ANY_SIGN.test(text);
}

/** Samples are long, and repeat within an export and between its versions. */
const harmless = new RecentResults<boolean>(2_000_000);
const LONG_TEXT = 1000;

export interface TextOptions {
  /** SQL or JavaScript, where a bare word is no value. */
  isCode?: boolean;
  /** See `SecretMask`. */
  isNarrow?: boolean;
}

/** Masks the secrets that a text gives away by their form, or by a name that stands before them. */
export function maskText(text: string, hide: Hide, { isCode = false, isNarrow = false }: TextOptions = {}): string {
  const isHarmless =
    text.length < LONG_TEXT || isCode
      ? text.length < 8 || !mayHoldSecret(text)
      : harmless.get(text, text.length, () => maskTokens(maskEach(text, secretMarker, false), secretMarker) === text);
  if (isHarmless) return text;
  const masked = maskEach(text, hide, isCode);
  return isNarrow ? masked : maskTokens(masked, hide);
}

function maskEach(text: string, hide: Hide, isCode: boolean): string {
  const hideEnd = (match: string, secret: string): string => match.slice(0, -secret.length) + hide(secret);
  let masked = maskPrivateKeys(text, hide).replace(BASIC_CREDENTIALS, (match, scheme: string, encoded: string) =>
    /^[ -9;-~]+:[ -~\xa0-\xff]*$/.test(Buffer.from(encoded, 'base64').toString('latin1'))
      ? scheme + hide(encoded)
      : match,
  );
  for (const pattern of SELF_EVIDENT) masked = masked.replace(pattern, hideEnd);
  const mentionsSecret = (part: string): boolean =>
    MENTIONS_SECRET.test(part) && MENTIONS_SECRET.test(part.replace(MARKER, ''));
  if (!mentionsSecret(masked)) return masked;
  const maskNamed = (part: string, pattern: RegExp): string =>
    part.replace(pattern, (match, name: string, value?: string) =>
      value && isSecretValue(name, value) ? hideEnd(match, value) : match,
    );
  const inOneLine = isCode ? QUOTED_VALUES : [...QUOTED_VALUES, ...BARE_VALUES];
  return VALUES_ACROSS_LINES.reduce(maskNamed, masked)
    .split('\n')
    .map((line) => (mentionsSecret(line) ? inOneLine.reduce(maskNamed, line) : line))
    .join('\n');
}

function maskPrivateKeys(text: string, hide: Hide): string {
  if (!text.includes('PRIVATE KEY')) return text;
  const pieces = text.split(/(?=-----BEGIN )/);
  return pieces
    .map((piece) => {
      if (!/^-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,10}-----(?!\s*$)/.test(piece)) return piece;
      const footer = /-----END [A-Z ]{0,40}-----/.exec(piece);
      const end = footer ? footer.index + footer[0].length : piece.length;
      return hide(piece.slice(0, end)) + piece.slice(end);
    })
    .join('');
}
