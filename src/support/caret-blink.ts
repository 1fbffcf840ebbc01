const BLINK_TIME = 530;

/** What a caret needs of its control's tools. */
interface CaretOwner {
  readonly focusedPart: number;
  readonly reducedMotion: boolean;
  after(milliseconds: number, callback: () => void): () => void;
}

/** Turns a caret on and off for as long as its control has the keyboard. */
export class CaretBlink {
  on = false;
  readonly #owner: CaretOwner;
  readonly #repaint: () => void;
  #stop?: () => void;

  /** @param repaint Called when the caret comes or goes. */
  constructor(owner: CaretOwner, repaint: () => void) {
    this.#repaint = repaint;
    this.#owner = owner;
  }

  /** Shows the caret at once, as after a key; or, without the keyboard, puts it away. */
  restart(on = true): void {
    const owner = this.#owner;
    const editing = owner.focusedPart === 0;
    this.#stop?.();
    if (this.on !== (on && editing)) this.#repaint();
    this.on = on && editing;
    this.#stop =
      editing && !owner.reducedMotion ? owner.after(BLINK_TIME, () => this.restart(!on)) : undefined;
  }
}
