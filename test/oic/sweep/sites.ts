// Finds the values in the files of an export without the reader's help, and says of which kind each is.

export const MARK = 'Zq7';

const TAG =
  /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[?!][^>]*>|<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:"[^"]*"|'[^']*'|[^>"'])*)>([^<]*)/g;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*"([^"]*)"/g;
const REFERENCE = /^(?:xml:id|id|refUri|trackingRefUri)$/;
const FOLDERS =
  /\/(appinstances|connections|apilibrary|libraries|schedules?|eventtypes|labels|b2bartifacts|tools|patterns|promptTemplates|templates)\//;
const SAME_FOLDERS = { appinstances: 'connections', apilibrary: 'libraries', schedule: 'schedules' };

function kindOfFile(name) {
  const base = name.slice(name.lastIndexOf('/') + 1);
  const folder = FOLDERS.exec(name)?.[1];
  if (folder) return `${SAME_FOLDERS[folder] ?? folder}/*.${base.split('.').at(-1)}`;
  const ending =
    /(?:expr\.properties|stateinfo\.\w+|-or-mappings\.xml|-properties\.xml|_directive\.json|_REQUEST\.json)$/;
  return ending.exec(base)?.[0] ?? /\.(?:xsl|wsdl|xsd|wadl|jca|dvm|jq|data|txt|template|js)$/.exec(base)?.[0] ?? base;
}

/** Fields and lookups are named by people, so their names make no new kind. */
function* inXml(text, fileKind) {
  const open = [];
  let lastName;
  let schemaTag = '';
  for (const { 0: whole, 1: closes, 2: tag, 3: rest = '', 4: content, index } of text.matchAll(TAG)) {
    if (!tag) continue;
    if (closes) {
      open.pop();
      continue;
    }
    const isField = fileKind === '.xsl' && !/^<(?:xsl|oracle-xsl-mapper):/.test(whole);
    const named =
      tag === 'property'
        ? /\bname="([^"]*)"/.exec(rest)?.[1].replace(/^(?!cloud|oic|oracle|oauth|rest)\w+\./, '')
        : undefined;
    const own = isField
      ? 'field'
      : tag === 'value' && open.at(-1) === 'connectionProperty'
        ? `value[${lastName}]`
        : tag;
    if (tag === 'schema') schemaTag = rest;
    const within = open.includes('documentation')
      ? 'documentation: '
      : open.includes('schema') && /targetNamespace="[^"]*connectivityprop/.test(schemaTag)
        ? 'connectivity: '
        : '';
    const start = index + whole.length - content.length - 1 - rest.length;
    for (const { 0: pair, 1: key, index: at } of rest.matchAll(ATTRIBUTE)) {
      const kind =
        named && key === 'value'
          ? `property[${named}]`
          : `${open.at(-1) ?? ''}/${own}@${key.replace(/^(?!xml:)\w+:/, '')}`;
      if (!key.startsWith('xmlns'))
        yield [REFERENCE.test(key) ? `@${key}` : within + kind, start + at + pair.length - 1];
    }
    if (rest.endsWith('/')) continue;
    if (content.trim())
      yield [`${within}${open.at(-1) ?? ''}/${own}`, index + whole.length - content.length + content.trimEnd().length];
    if (tag === 'name') lastName = content;
    open.push(own);
  }
}

function* inJson(text) {
  for (const { 0: whole, 1: key, index } of text.matchAll(/"([^"\\]+)"\s*:\s*"(?:[^"\\]|\\.)*"/g))
    yield [key.replace(/^ns\w*\d$/, 'ns'), index + whole.length - 1];
}

function* inLines(text) {
  for (const { 0: whole, 1: key, index } of text.matchAll(/^ *(?:- )?([\w.-]+) ?[=:] ?[^\r\n]*[^\s"']/gm))
    yield [key, index + whole.length];
}

/** Each value's kind, and the offset of its end. */
export function sitesIn(name, text) {
  const fileKind = kindOfFile(name);
  const sites = /\.(?:data|txt|template|js)$/.test(name)
    ? [['text', text.trimEnd().length]]
    : /^\W{0,3}</.test(text)
      ? inXml(text, fileKind)
      : /^\s*[{[]/.test(text)
        ? inJson(text)
        : inLines(text);
  return Array.from(sites, ([kind, end]) => [`${fileKind} ${kind}`, end]);
}
