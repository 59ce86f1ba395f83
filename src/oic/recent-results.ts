/** A parsed tree takes about ten times the memory of its text. */
const MAX_SOURCE_BYTES = 6 * 1024 * 1024;

/** Remembers the latest results of a pure function, within a bound on the size of their inputs. */
export class RecentResults<T> {
  private readonly results = new Map<string, { value: T; size: number }>();
  private size = 0;

  get(key: string, size: number, compute: () => T): T {
    const result = this.results.get(key) ?? { value: compute(), size };
    if (!this.results.delete(key)) this.size += size;
    this.results.set(key, result);
    for (const [oldestKey, oldest] of this.results) {
      if (this.size <= MAX_SOURCE_BYTES || oldestKey === key) break;
      this.results.delete(oldestKey);
      this.size -= oldest.size;
    }
    return result.value;
  }
}
