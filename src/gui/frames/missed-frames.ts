/** How many of the latest frames show how regular a loop is. */
const REMEMBERED = 120;
/** A loop that comes back this soon after it seemed to have stopped calling rows was only late. */
const LATENESS = 3;

/** Notices when a page's own loop has stopped calling rows, by counting the browser's frames between its calls. @internal */
export class MissedFrames {
  readonly #onMissed: () => void;
  /** How many of the browser's frames each of the loop's has taken. */
  readonly #gaps: number[] = [];
  #sinceLast = 0;
  #framesSeen = 0;
  #isCounting = false;

  constructor(onMissed: () => void) {
    this.#onMissed = onMissed;
  }

  /** The loop has called some rows. */
  noteFrame(): void {
    // The first call is often made before the loop has started.
    const isRegular = ++this.#framesSeen > 2 && this.#isCounting;
    if (isRegular && this.#gaps.push(this.#sinceLast) > REMEMBERED) this.#gaps.shift();
    this.#sinceLast = 0;
    if (!this.#isCounting) requestAnimationFrame(this.#count);
    this.#isCounting = true;
  }

  /** A loop that has run in every one of the browser's frames is missed at once. */
  get #longestGap(): number {
    if (!this.#gaps.length) return REMEMBERED;
    return this.#gaps.every((gap) => gap === 1) ? 1 : 2 * Math.max(...this.#gaps) + 4;
  }

  /** It is asked for after the loop has asked for its next frame, and so runs after that. */
  readonly #count = (): void => {
    const longest = this.#longestGap;
    if (++this.#sinceLast === longest + 1 && this.#gaps.length) this.#onMissed();
    this.#isCounting = this.#sinceLast <= longest + LATENESS;
    if (this.#isCounting) requestAnimationFrame(this.#count);
  };
}
