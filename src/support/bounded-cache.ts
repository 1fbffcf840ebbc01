/**
 * A cache that keeps what was used lately. Two generations are swapped when the newer is full,
 * which costs less per look-up than keeping entries in order of use.
 */
export class BoundedCache<Value> {
  #recent = new Map<string, Value>();
  #older = new Map<string, Value>();
  #weight = 0;
  readonly #capacity: number;

  /** @param capacity The total weight of one generation. */
  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The cached value, made first if need be. It weighs as much as its key is long, unless told otherwise. */
  obtain(key: string, make: () => Value, weight = key.length + 1): Value {
    let value = this.#recent.get(key);
    if (value !== undefined) return value;
    value = this.#older.get(key) ?? make();
    if (weight > this.#capacity) return value;
    this.#weight += weight;
    if (this.#weight > this.#capacity) {
      this.#older = this.#recent;
      this.#recent = new Map();
      this.#weight = weight;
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
