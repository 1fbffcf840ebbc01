/** Ten in succession, each of which lived for less than a quarter of a second, must be one thing with a changing name. */
const TOO_MANY = 10;
const SHORT_LIFE = 250;

/** Counts how many short-lived rows or hosts have stood in one place, one after another. @internal */
export class Turnover {
  readonly #madeAt: number;
  #count = 0;

  constructor(now: number) {
    this.#madeAt = now;
  }

  /** Notes that this one has taken the place of an earlier one. Returns true when it is time to warn. */
  follows(earlier: Turnover): boolean {
    if (this.#madeAt - earlier.#madeAt < SHORT_LIFE) this.#count = earlier.#count + 1;
    return this.#count === TOO_MANY;
  }
}
