import { isUtf8 } from 'node:buffer';
import { crc32, inflateRawSync } from 'node:zlib';
import { InputError } from '../base/errors';
import { normaliseName, type Entries } from './entries';
import type { Budget } from './limits';
import { explainNotZip } from './not-zip';

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_HEADER = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const SEE_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const CP437_HIGH =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

interface Header {
  name: string;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  offset: number;
}

export function isZip(bytes: Buffer): boolean {
  return bytes.length >= 4 && (bytes.readUInt32LE(0) === LOCAL_HEADER || bytes.subarray(0, 4).equals(END_RECORD));
}

/** Unpacks every file, checking its size and CRC. */
export function readZip(bytes: Buffer, budget: Budget): Entries {
  const end = bytes.lastIndexOf(END_RECORD);
  if (!isZip(bytes) || end < 0 || end + 22 > bytes.length) throw new InputError(explainNotZip(bytes));
  const entries: Entries = new Map();
  try {
    for (const header of readDirectory(bytes, end, budget)) {
      const content = unpack(bytes, header);
      if (entries.get(header.name)?.equals(content) === false) {
        throw new InputError(`holds two different files called ${header.name}. Export it from OIC again.`);
      }
      entries.set(header.name, content);
    }
  } catch (error) {
    throw error instanceof RangeError ? misplacedDirectory() : error;
  }
  return entries;
}

function misplacedDirectory(): InputError {
  return new InputError(
    'is a damaged zip: its parts are not where its directory says, as after a line-end conversion or a transfer as text. ' +
      'Export it again, and keep it binary ("*.iar -text" in .gitattributes).',
  );
}

function readDirectory(bytes: Buffer, end: number, budget: Budget): Header[] {
  let count = bytes.readUInt16LE(end + 10);
  let at = bytes.readUInt32LE(end + 16);
  if (end >= 20 && bytes.readUInt32LE(end - 20) === ZIP64_LOCATOR) {
    const zip64End = Number(bytes.readBigUInt64LE(end - 12));
    count = Number(bytes.readBigUInt64LE(zip64End + 32));
    at = Number(bytes.readBigUInt64LE(zip64End + 48));
  }

  const headers: Header[] = [];
  for (let index = 0; index < count || bytes.readUInt32LE(at) === DIRECTORY_HEADER; index++) {
    if (bytes.readUInt32LE(at) !== DIRECTORY_HEADER) throw misplacedDirectory();
    if (bytes.readUInt16LE(at + 8) & 1) {
      throw new InputError('is an encrypted zip. Unpack it with its password and use the export inside.');
    }
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
    const rawName = decodeName(bytes.subarray(at + 46, nameEnd));
    const wide = zip64Values(bytes.subarray(nameEnd, extraEnd));
    const field = (offset: number): number => {
      const value = bytes.readUInt32LE(at + offset);
      return value === SEE_ZIP64 ? (wide.shift() ?? value) : value;
    };
    const header: Header = {
      name: normaliseName(rawName),
      method: bytes.readUInt16LE(at + 10),
      crc: bytes.readUInt32LE(at + 16),
      size: field(24),
      packedSize: field(20),
      offset: field(42),
    };
    // No entry is inflated past its declared size, so this also bounds what is really inflated.
    budget.spend(header.size);
    if (!/[\\/]$/.test(rawName) && header.name) headers.push(header);
    at = extraEnd + bytes.readUInt16LE(at + 32);
  }
  return headers;
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + index * 8)));
  }
  return [];
}

/** Many programs write UTF-8 without setting the flag that says so. */
function decodeName(name: Buffer): string {
  if (isUtf8(name)) return name.toString();
  return Array.from(name, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : CP437_HIGH[byte - 0x80])).join('');
}

function unpack(bytes: Buffer, { name, method, crc, packedSize, size, offset }: Header): Buffer {
  const damaged = (cause: string): InputError =>
    new InputError(`is a damaged zip: ${name} ${cause}. Download or export it again.`);
  if (bytes.readUInt32LE(offset) !== LOCAL_HEADER) throw misplacedDirectory();
  if (method !== STORED && method !== DEFLATED) {
    throw new InputError(`uses zip method ${method}, which OIC never writes. Use the export as OIC made it.`);
  }
  const start = offset + 30 + bytes.readUInt16LE(offset + 26) + bytes.readUInt16LE(offset + 28);
  let content = bytes.subarray(start, start + packedSize);
  if (method === DEFLATED && packedSize > 0) {
    try {
      content = inflateRawSync(content, { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) });
    } catch (error) {
      throw damaged(error instanceof RangeError ? 'is larger than its declared size' : 'cannot be unpacked');
    }
  }
  if (content.length !== size) throw damaged('does not have its declared size');
  if (crc32(content) !== crc) throw damaged('fails its CRC check');
  return content;
}
