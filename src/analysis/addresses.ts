import { isIdentifierField, isIdentifierHost, isIdentifierUri } from './identifier-uris';

export interface Endpoint {
  /** As it was typed. */
  text: string;
  host: string;
  /** True for a URL among other words, as in a message for people, and for numbers that only may be an address. */
  isDoubtful: boolean;
}

const URL_PATTERN = /\b(?:https?|s?ftps?|wss?):\/\/(?:[^\s/@"']{1,300}@)?(\[[\d:a-f]{2,45}\]|[\w.-]+)([^\s"'<>\\]*)/gi;
const JDBC_PATTERN = /\bjdbc:[\w:]{1,40}(?:@\/{0,2}|\/\/)([\w.-]+)([^\s"'<>]*)/gi;
const BARE_PATTERN = /^(?:\/\/)?([a-z\d][a-z\d.-]{1,252})(:\d{2,5})?(\/\S*)?$/i;
/** What stands before a link in HTML. */
const LINK_LEAD = /(?:\b(?:href|src|background) ?= ?|url\()[\\"']{0,2}$/i;

const COMMON_DOMAIN =
  /\.(?:com|net|org|io|cloud|edu|gov|biz|local|internal|corp|lan|intra|example|(?:co|com|org|net|gov|ac)\.[a-z]{2})\.?$/i;
const JAVA_PACKAGE = /^(?:com|org|net|java|javax|oracle)\./;
const ADDRESS_FIELD = /host|server(?:_?name)?$|endpoint|ur[il]$|(?:^|[^a-z])ip(?![a-z])|ip_?addr|proxy/i;
const NUMBERING_FIELD = /ver(?:sion)?(?![a-z])|version|release|build|account|segment|combination|oid$|wbs|task/i;
/** Where a domain is data about someone, and not a system to call. */
const DOMAIN_FIELD = /mail|domain|user|login|web|site/i;
/** 10.1.0.x to 10.3.0.x are left out: they are releases of Oracle's database. */
const PRIVATE_ADDRESS = /^(?:192\.168|172\.(?:1[6-9]|2\d|3[01])|127\.0|10(?!\.[1-3]\.0\.))\./;

function isAddress(host: string): boolean {
  const parts = host.split('.');
  return parts.length === 4 && parts.every((part) => /^(?:0|[1-9]\d{0,2})$/.test(part) && Number(part) < 256);
}

/** A value that is nothing but a host or an IP address. Dotted names abound, so the field's name must often agree. */
function bareEndpoint(text: string, field: string): Endpoint[] {
  const [, host = '', port, path] = BARE_PATTERN.exec(text) ?? [];
  const labels = host.split('.');
  if (labels.length < 2 || labels.includes('') || isIdentifierHost(host) || JAVA_PACKAGE.test(host)) return [];
  const isExpected = ADDRESS_FIELD.test(field) || port !== undefined;

  if (isAddress(host)) {
    if (host.startsWith('0.') || (!isExpected && NUMBERING_FIELD.test(field))) return [];
    const isCertain = isExpected || PRIVATE_ADDRESS.test(host);
    // Release numbers such as 12.2.1.4 have only small parts.
    return isCertain || labels.some((part) => Number(part) > 30) ? [{ text, host, isDoubtful: !isCertain }] : [];
  }
  const isHost = COMMON_DOMAIN.test(host)
    ? isExpected || path !== undefined || (labels.length > 2 && !DOMAIN_FIELD.test(field))
    : isExpected && labels.length > 2 && /\.[a-z]{2}$/.test(host);
  return isHost ? [{ text, host, isDoubtful: false }] : [];
}

/** Whether the rest of the host is computed, or is a placeholder. */
function isPartial(host: string, rest: string): boolean {
  if (/^[.-]/.test(host)) return true;
  return !COMMON_DOMAIN.test(host) && !isAddress(host) && (/[.-]$/.test(host) || /^[{$%*]/.test(rest));
}

/**
 * The URLs, hosts and IP addresses in a literal, less the URIs that only name something.
 * @param field The field or variable that receives the text.
 * @param lead The literal text that stands before this one, as in a concat.
 */
export function endpointsIn(literal: string, field = '', lead = ''): Endpoint[] {
  const name = field.slice(-120).replace(/\[\d+\]|\/text\(\)$/g, '');
  if (isIdentifierField(name, literal)) return [];
  if (!literal.includes('://') && !literal.includes('jdbc:')) {
    return bareEndpoint(literal.trim(), lead.endsWith('://') ? 'host' : name.slice(name.lastIndexOf('/') + 1));
  }
  const matches = [...literal.matchAll(URL_PATTERN), ...literal.matchAll(JDBC_PATTERN)];
  return matches.flatMap(({ 0: text, 1: host = '', 2: rest = '', index }) => {
    const before = (lead.slice(-200) + literal.slice(Math.max(0, index - 200), index)).slice(-200);
    if (isPartial(host, rest) || isIdentifierUri(text, host, before) || LINK_LEAD.test(before)) return [];
    return [{ text, host, isDoubtful: /\p{L}[:,.]? \(?$/u.test(before) }];
  });
}
