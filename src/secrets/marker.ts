import { digest } from '../base/digest';

export const MARKER = /<secret:[\da-f]{8}>/g;

/** What flow.yaml has in place of a secret. */
export function secretMarker(secret: string | Uint8Array): string {
  return `<secret:${digest(secret)}>`;
}

/** Puts a marker in place of one secret. */
export type Hide = (secret: string) => string;

export function secretsIn(text: string): string[] {
  return text.match(MARKER) ?? [];
}
