// Stands in for Node's global Buffer. The library turns bytes into text one at a time, so the browser does that here.
import { Buffer } from 'buffer/';

const SLICE = 8192;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const slowly = Buffer.prototype.toString;

// TextDecoder knows no true Latin-1: under that name it reads windows-1252.
function latin1(bytes: Uint8Array): string {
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
