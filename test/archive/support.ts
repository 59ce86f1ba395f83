import { crc32, deflateRawSync } from 'node:zlib';
import { InputError } from '../../src/base/errors';
import { renderFlow } from '../../src/flow/yaml';
import { readExport, readExportAt } from '../../src/oic/read';

/** The flow.yaml of some bytes, or of a path. */
export const textOf = (source) =>
  renderFlow((typeof source === 'string' ? readExportAt(source) : readExport(source)).flow).text;

/** The message with which the source is refused. */
export function refusalOf(source) {
  try {
    textOf(source);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('It was not refused');
}

export const renamed = (entries, rename) => new Map([...entries].map(([name, content]) => [rename(name), content]));

/** Little-endian numbers, each given as [bytes, value]. */
export function numbers(...fields) {
  return Buffer.concat(
    fields.map(([size, value]) => {
      const bytes = Buffer.alloc(size);
      bytes.writeUIntLE(value, 0, size);
      return bytes;
    }),
  );
}

/**
 * Writes a zip field by field, for the forms that no installed program makes.
 * An entry is [name, content, overrides]; the overrides are `size`, `packed`, `crc`, `method`, `flags` and `extra`.
 */
export function rawZip(entries, { descriptors = false, comment = '' } = {}) {
  const [body, directory] = [[], []];
  let offset = 0;
  for (const [given, content, overrides] of entries) {
    const [name, bytes] = [Buffer.from(given), Buffer.from(content)];
    const { packed = deflateRawSync(bytes), size = bytes.length, crc = crc32(bytes), ...rest } = overrides ?? {};
    const { method = 8, flags = descriptors ? 8 : 0, extra = Buffer.alloc(0) } = rest;
    const start = numbers([2, 20], [2, flags], [2, method], [4, 0x21_0000]);
    const sizes = numbers([4, crc], [4, packed.length], [4, size]);
    const lengths = numbers([2, name.length], [2, extra.length]);
    const local = [
      numbers([4, 0x04034b50]),
      start,
      descriptors ? Buffer.alloc(12) : sizes,
      lengths,
      name,
      extra,
      packed,
    ];
    if (descriptors) local.push(numbers([4, 0x08074b50]), sizes);
    const place = [Buffer.alloc(10), numbers([4, offset])];
    directory.push(Buffer.concat([numbers([4, 0x02014b50], [2, 20]), start, sizes, lengths, ...place, name, extra]));
    body.push(Buffer.concat(local));
    offset += body.at(-1).length;
  }
  const [listing, count] = [Buffer.concat(directory), directory.length & 0xffff];
  const end = numbers(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, listing.length],
    [4, offset],
    [2, comment.length],
  );
  return Buffer.concat([Buffer.concat(body), listing, end, Buffer.from(comment, 'latin1')]);
}
