/** A map that drops the entry which has gone unread for longest. */
export class RecentCache<Value> extends Map<string, Value> {
  constructor(
    public capacity: number,
    private readonly release?: (value: Value) => void,
  ) {
    super();
  }

  override get(key: string): Value | undefined {
    const value = super.get(key);
    if (value) this.set(key, value);
    return value;
  }

  override set(key: string, value: Value): this {
    this.delete(key);
    for (const [oldest, dropped] of this) {
      if (this.size < this.capacity) break;
      this.delete(oldest);
      this.release?.(dropped);
    }
    return super.set(key, value);
  }

  override clear(): void {
    for (const value of this.values()) this.release?.(value);
    super.clear();
  }
}
