import { once, perObject } from '../base/data';
import type { Flow } from '../flow/model';

// A guess at a secret can be tested against its digest, and against that of any file or blob that holds it.
// So whatever leaves the repository, as a report does, passes through here.

/** The second form has been cut short, or has lost its digits. */
const SECRET_DIGEST = /<secret:(?:[\da-f#]{1,8}>|[\da-f#]{0,8}(?=…|$))/g;
const CONTENT_DIGEST = /\b(digest )?([\da-f]{8})\b/g;
const MAY_HOLD_DIGEST = /<secret:|[\da-f]{8}/;

/** The digests of a flow's files and attachments. Those of schemas cover names and types, so they stay. */
const fileDigestsOf = perObject((flow: Flow) => {
  const digests = new Set<string>();
  const visit = (value: unknown, isOfFile: boolean): void => {
    if (typeof value === 'string' && isOfFile) {
      for (const digest of value.match(/(?<!\S)[\da-f]{8}(?![^\s,])/g) ?? []) digests.add(digest);
    }
    if (typeof value !== 'object' || value === null) return;
    for (const [key, part] of Object.entries(value)) visit(part, isOfFile || key === 'files' || key === 'attachments');
  };
  visit(flow, false);
  return digests;
});

/** Gives a text that comes from these flows with `<secret>` and `<digest>` in place of digests. */
export function digestRemover(flows: readonly Flow[]): (text: string) => string {
  const ofFiles = once(() => new Set(flows.flatMap((flow) => [...fileDigestsOf(flow)])));
  return (text) =>
    MAY_HOLD_DIGEST.test(text)
      ? text
          .replace(SECRET_DIGEST, '<secret>')
          .replace(CONTENT_DIGEST, (all, named, digest: string) => (named || ofFiles().has(digest) ? '<digest>' : all))
      : text;
}

/**
 * A copy of plain data that was made from these flows, without digests.
 * It shares the parts that hold none, and what stands twice in the data is one object in the copy too.
 */
export function withoutDigests<T>(data: T, flows: readonly Flow[]): T {
  const remove = digestRemover(flows);
  const copies = new Map<object, object>();
  const visit = (value: unknown): unknown => {
    if (typeof value === 'string') return remove(value);
    if (typeof value !== 'object' || value === null) return value;
    let copy = copies.get(value) as Record<string, unknown> | undefined;
    if (copy) return copy;
    for (const key of Object.keys(value)) {
      const part = (value as Record<string, unknown>)[key];
      const changed = visit(part);
      if (changed !== part) {
        copy ??= (Array.isArray(value) ? value.slice() : { ...value }) as Record<string, unknown>;
        copy[key] = changed;
      }
    }
    if (copy) copies.set(value, copy);
    return copy ?? value;
  };
  return visit(data) as T;
}

/** A flow for a drawing or a page that is passed on. It can no longer tell whether two secrets differ. */
export const flowToShare = perObject((flow: Flow) => withoutDigests(flow, [flow]));
