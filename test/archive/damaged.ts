import { gzipSync } from 'node:zlib';
import { entryName, zip } from '../../fixtures/builder/index.mjs';
import { rawZip } from '../../fixtures/builder/raw-zip.mjs';
import { EXPORTS } from '../../fixtures/source/index.mjs';

export const entries = EXPORTS['order-sync-v1.iar']();
export const good = zip(entries);
export const PROJECT_XML = entryName(entries, 'project.xml');
export const withProjectXml = (overrides) =>
  rawZip([...entries].map(([name, text]) => [name, text, name === PROJECT_XML ? overrides : {}]));
const replaced = (bytes, from, to) => Buffer.from(bytes.toString('latin1').replaceAll(from, to), 'latin1');
const storedPackage = zip(EXPORTS['shop.par'](), { level: 0 });
const brokenPackage = EXPORTS['shop.par']();
brokenPackage.set(entryName(brokenPackage, 'ORDER_SYNC'), good.subarray(0, 900));

/** A title, the file, and what the message says. */
export const DAMAGED = [
  ['an empty file', '', /is empty\. Download/],
  ['a cut-off download', good.subarray(0, good.length / 2), /cut-off download\. Download/],
  ['a download that lacks one byte', good.subarray(0, -1), /cut-off download/],
  ['a cut-off package', storedPackage.subarray(0, -600), /cut-off download/],
  ['a package with a cut-off part', zip(brokenPackage), /ORDER_SYNC.*\.iar in it .*cut-off/],
  ['a failed CRC', withProjectXml({ crc: 1 }), /project\.xml fails its CRC check\. Download/],
  ['a size that is too small', withProjectXml({ size: 100 }), /project\.xml is larger than its declared size/],
  ['a size of nothing', withProjectXml({ size: 0, crc: 0 }), /project\.xml is larger than its declared size/],
  ['a size that is too large', withProjectXml({ size: 1e6 }), /project\.xml does not have its declared size/],
  ['a damaged stream', withProjectXml({ packed: Buffer.from('not deflate') }), /project\.xml cannot be unpacked/],
  [
    'a damaged name',
    Buffer.from(good.toString('latin1').replace('ERP.xml', 'ERQ.xml'), 'latin1'),
    /under another name/,
  ],
  ['an end record that lists nothing', Buffer.from(good).fill(0, good.length - 14), /damaged zip/],
  ['another compression method', withProjectXml({ method: 14 }), /zip method 14.*Use the export as OIC made it/],
  ['an encrypted zip', withProjectXml({ flags: 1 }), /encrypted zip\. Unpack it/],
  [
    'two entries of one name',
    rawZip([...entries, [PROJECT_XML, '<other/>']]),
    /two different files called .*project\.xml/,
  ],
  ['LF turned into CRLF', replaced(good, '\n', '\r\n'), /line-end conversion.*\.gitattributes/],
  [
    'CRLF turned into LF',
    replaced(zip({ 'a.txt': '\r\n', ...Object.fromEntries(entries) }, { level: 0 }), '\r\n', '\n'),
    /line-end conversion/,
  ],
  ['a zip decoded as UTF-8', good.toString(), /transfer as text/],
  ["PowerShell's >", Buffer.from(`\ufeff${good.toString('latin1')}`, 'utf16le'), /PowerShell.*-OutFile/],
  ["PowerShell's > on an array of bytes", Buffer.from(`\ufeff${good.join('\r\n')}`, 'utf16le'), /PowerShell/],
  [
    'an LFS pointer',
    `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`,
    /git lfs pull/,
  ],
  ['a sign-in page', '\n<!DOCTYPE html>\n<html><title>Sign In</title></html>', /sign-in page.*credentials/],
  ['a JSON error', '{"status":"HTTP 404","title":"<html>Not Found</html>"}', /is JSON.*read the error/],
  ['HTTP headers', Buffer.concat([Buffer.from('HTTP/1.1 200 OK\r\n\r\n'), good]), /without -i/],
  ['base64', good.toString('base64'), /base64 -d/],
  ['gzip', gzipSync(good), /gzip\. Unpack it/],
  ['a 7z archive', Buffer.from('377abcaf271c0004', 'hex'), /7z or RAR/],
  ['project.xml alone', entries.get(PROJECT_XML), /is XML.*Name the whole export/],
  ['plain text', 'Unauthorized', /is not a zip/],
  ['a zip of other things', zip({ 'word/document.xml': '<a/>' }), /is not an OIC export/],
  ['a zip of nothing', zip({}), /is not an OIC export/],
  ["only Finder's shadow of a project", zip({ [`__MACOSX/${PROJECT_XML}`]: 'x' }), /is not an OIC export/],
];
