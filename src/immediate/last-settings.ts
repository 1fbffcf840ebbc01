/**
 * The settings of a row's last call. An array or an object in `draw()` is a new one in every frame, so what it holds is
 * compared. This runs for every row in every frame, so it reuses one flat list and makes no copies. @internal
 */
export class LastSettings {
  readonly #flat: unknown[] = [];
  #length = -1;
  #next = 0;
  #differs = false;

  get isEmpty(): boolean {
    return this.#length < 0;
  }

  /** Remembers some settings. Returns whether they differ from the last. */
  replace(settings: object): boolean {
    this.#next = 0;
    this.#differs = false;
    this.#walk(settings, 0);
    if (this.#length !== this.#next) this.#differs = true;
    this.#length = this.#next;
    return this.#differs;
  }

  #walk(value: unknown, depth: number): void {
    if (typeof value !== 'object' || !value) return this.#note(value);
    if (depth > 2) {
      // A choice is compared by identity, because the row returns that very object. Its label may have changed too.
      const { label, name } = value as Record<string, unknown>;
      for (const part of [value, label, name]) this.#note(part);
    } else if (Array.isArray(value)) {
      this.#note(value.length);
      for (const part of value) this.#walk(part, depth + 1);
    } else if (Object.getPrototypeOf(value) === Object.prototype) {
      for (const name in value) {
        this.#note(name);
        this.#walk((value as Record<string, unknown>)[name], depth + 1);
      }
    } else this.#note(value);
  }

  #note(value: unknown): void {
    const place = this.#next++;
    if (place < this.#length && Object.is(this.#flat[place], value)) return;
    this.#flat[place] = value;
    this.#differs = true;
  }
}
