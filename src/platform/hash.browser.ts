import { sha256 as hash } from '@noble/hashes/sha2.js';
import type * as OnNode from './hash';

const encoder = new TextEncoder();

// The browser's own hashing is async, and absent from a page that is served without TLS.
export const sha256: typeof OnNode.sha256 = (content, encoding = 'hex') =>
  Buffer.from(hash(typeof content === 'string' ? encoder.encode(content) : content)).toString(encoding);
