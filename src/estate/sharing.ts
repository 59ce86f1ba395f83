/** Text in which a masked secret has no digest, not even where the text was cut short. */
export function withoutDigests(text: string): string {
  return text.replace(/<secret:[\da-f]{0,8}/g, '<secret');
}
