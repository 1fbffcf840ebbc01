type Members = Record<string, unknown>;

let stateNames: string[] | undefined;

/**
 * Repeats a sketch's drawing calls on a second context, starting with the same colours, transform and other state.
 * It is not clipped to the part that matters, because a clip changes how curves are smoothed.
 */
export class CallMirror {
  readonly #from: CanvasRenderingContext2D;
  readonly #to: CanvasRenderingContext2D;
  /** How many of the sketch's saves are open on the second context. */
  #openSaves = 0;
  #needsState = true;

  constructor(from: CanvasRenderingContext2D, to: CanvasRenderingContext2D) {
    this.#from = from;
    this.#to = to;
    to.beginPath();
    to.save();
  }

  call(name: string, values: unknown[]): void {
    const to = this.#to;
    if (name === 'restore' && !this.#openSaves) {
      // The sketch goes back to a state from before the mirror began.
      to.restore();
      to.save();
      this.#needsState = true;
      return;
    }
    this.#copyState();
    ((to as unknown as Members)[name] as (...values: unknown[]) => void).apply(to, values);
    if (name === 'save') this.#openSaves++;
    else if (name === 'restore') this.#openSaves--;
  }

  set(name: string, value: unknown): void {
    if (!this.#needsState) (this.#to as unknown as Members)[name] = value;
  }

  /** Leaves the second context as it was found. */
  end(): void {
    for (let left = this.#openSaves + 1; left > 0; left--) this.#to.restore();
  }

  #copyState(): void {
    if (!this.#needsState) return;
    this.#needsState = false;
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
