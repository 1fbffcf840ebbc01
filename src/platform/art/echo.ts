type Members = Record<string, unknown>;

let stateNames: string[] | undefined;

/**
 * Repeats a sketch's drawing on a second context, from the drawing state that the sketch has reached.
 * It is not clipped to the part that matters, because a clip changes how curves are smoothed.
 */
export class Echo {
  readonly #from: CanvasRenderingContext2D;
  readonly #to: CanvasRenderingContext2D;
  /** How many of the sketch's saves are open on the second context. */
  #depth = 0;
  #outOfStep = true;

  constructor(from: CanvasRenderingContext2D, to: CanvasRenderingContext2D) {
    this.#from = from;
    this.#to = to;
    to.beginPath();
    to.save();
  }

  call(name: string, values: unknown[]): void {
    const to = this.#to;
    if (name === 'restore' && !this.#depth) {
      // The sketch goes back to a state from before the echo began.
      to.restore();
      to.save();
      this.#outOfStep = true;
      return;
    }
    this.#catchUp();
    ((to as unknown as Members)[name] as (...values: unknown[]) => void).apply(to, values);
    if (name === 'save') this.#depth++;
    else if (name === 'restore') this.#depth--;
  }

  set(name: string, value: unknown): void {
    if (!this.#outOfStep) (this.#to as unknown as Members)[name] = value;
  }

  /** Leaves the second context as it was found. */
  end(): void {
    for (let left = this.#depth + 1; left > 0; left--) this.#to.restore();
  }

  #catchUp(): void {
    if (!this.#outOfStep) return;
    this.#outOfStep = false;
    const from = this.#from;
    const to = this.#to;
    stateNames ??= Object.entries(
      Object.getOwnPropertyDescriptors(CanvasRenderingContext2D.prototype),
    ).flatMap(([name, { set }]) => (set ? name : []));
    for (const name of stateNames) (to as unknown as Members)[name] = (from as unknown as Members)[name];
    to.setTransform(from.getTransform());
    to.setLineDash(from.getLineDash());
  }
}
