/** Keeps the entries that were used last. It reads no clock, so the engine may use it. */
export class LruCache<Key, Value extends NonNullable<unknown>> {
  /** Least recently used first. */
  private readonly entries = new Map<Key, Value>();
  private readonly capacity: number;
  private readonly onEvict: ((value: Value) => void) | undefined;

  /** If `onEvict` throws, the entry stays. */
  constructor(capacity: number, onEvict?: (value: Value) => void) {
    this.capacity = capacity;
    this.onEvict = onEvict;
  }

  get size(): number {
    return this.entries.size;
  }

  /** Does not count as a use. */
  peek(key: Key): Value | undefined {
    return this.entries.get(key);
  }

  getOrCreate(key: Key, create: () => Value): Value {
    const value = this.entries.get(key) ?? create();
    this.set(key, value);
    return value;
  }

  set(key: Key, value: Value): void {
    if (!this.entries.delete(key) && this.entries.size >= this.capacity) {
      const [[oldestKey, oldest]] = this.entries;
      this.onEvict?.(oldest);
      this.entries.delete(oldestKey);
    }
    this.entries.set(key, value);
  }

  values(): IterableIterator<Value> {
    return this.entries.values();
  }

  delete(key: Key): void {
    this.entries.delete(key);
  }

  clear(): void {
    this.entries.clear();
  }
}
