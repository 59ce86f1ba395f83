/** Remembers the latest results of a pure function, within a bound on their total size. */
export class RecentResults<T> {
  private readonly results = new Map<string, { value: T; size: number }>();
  private size = 0;

  constructor(private readonly maxSize: number) {}

  get(key: string, size: number, compute: () => T): T {
    const result = this.results.get(key) ?? { value: compute(), size };
    if (!this.results.delete(key)) this.size += result.size;
    this.results.set(key, result);
    if (this.size > this.maxSize) this.forgetOldest();
    return result.value;
  }

  private forgetOldest(): void {
    for (const [key, { size }] of this.results) {
      if (this.size <= this.maxSize * 0.75) break;
      this.results.delete(key);
      this.size -= size;
    }
  }
}
