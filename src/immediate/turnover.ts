/** Ten in succession, each of which lived for less than a quarter of a second, must be one thing with a changing name. */
const TOO_MANY = 10;
const SHORT_LIFE = 250;

/** Counts how many short-lived rows or hosts have stood in one place, one after another. @internal */
export class Turnover {
  readonly #madeAt: number;
  /** Its own name, after those of the ones before it. */
  #names: readonly string[];

  constructor(now: number, name: string) {
    this.#madeAt = now;
    this.#names = [name];
  }

  /** Notes that this one has taken the place of an earlier one. Returns true when it is time to warn. */
  follows(earlier: Turnover): boolean {
    const [name] = this.#names;
    const before = earlier.#names;
    // A name that comes back is a screen that the user has gone back to.
    if (this.#madeAt - earlier.#madeAt >= SHORT_LIFE || before.includes(name)) return false;
    this.#names = [...before.slice(-TOO_MANY), name];
    return before.length === TOO_MANY;
  }
}
