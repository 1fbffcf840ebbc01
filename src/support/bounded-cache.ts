/**
 * A cache that keeps what was used lately. Two generations are swapped when the newer is full,
 * which costs less per look-up than keeping entries in order of use.
 */
export class BoundedCache<Value> {
  #recent = new Map<string, Value>();
  #older = new Map<string, Value>();
  #weight = 0;
  readonly #capacity: number;

  /** @param capacity The total key length of one generation. */
  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The cached value, made first if need be. */
  obtain(key: string, make: () => Value): Value {
    let value = this.#recent.get(key);
    if (value !== undefined) return value;
    value = this.#older.get(key) ?? make();
    if (key.length > this.#capacity) return value;
    this.#weight += key.length + 1;
    if (this.#weight > this.#capacity) {
      this.#older = this.#recent;
      this.#recent = new Map();
      this.#weight = key.length;
    }
    this.#recent.set(key, value);
    return value;
  }

  clear(): void {
    this.#recent.clear();
    this.#older.clear();
    this.#weight = 0;
  }
}
