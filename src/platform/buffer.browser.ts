// Stands in for Node's global Buffer. The library turns bytes into text one at a time, so the browser does that here.
import { Buffer } from 'buffer/';

/** Up to this length, a call into the browser costs more than it saves. */
const SHORT = 256;
const SLICE = 8192;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const windows1252 = new TextDecoder('windows-1252');
const slowly = Buffer.prototype.toString;

// TextDecoder knows no true Latin-1: under that name it reads windows-1252, which differs in 27 bytes.
function latin1(bytes: Uint8Array): string {
  const decoded = bytes.length > SHORT ? windows1252.decode(bytes) : undefined;
  if (decoded && !/[\u0100-\uffff]/.test(decoded)) return decoded;
  let text = '';
  for (let at = 0; at < bytes.length; at += SLICE) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + SLICE)) as string;
  }
  return text;
}

Buffer.prototype.toString = function (this: Buffer, encoding = 'utf8', start = 0, end = this.length): string {
  if (encoding !== 'utf8' && encoding !== 'latin1') return slowly.call(this, encoding, start, end);
  const bytes = new Uint8Array(this.buffer, this.byteOffset, this.length).subarray(start, end);
  return encoding === 'utf8' ? utf8.decode(bytes) : latin1(bytes);
};

export { Buffer };
