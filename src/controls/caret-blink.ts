import type { ControlNode } from '../core/node.js';

const BLINK_TIME = 530;

/** Turns a caret on and off for as long as its control has the keyboard. */
export class CaretBlink {
  on = false;
  readonly #node: ControlNode;
  readonly #repaint: () => void;
  #stop?: () => void;

  /** @param repaint Called when the caret comes or goes. */
  constructor(node: ControlNode, repaint: () => void) {
    this.#repaint = repaint;
    this.#node = node;
  }

  /** Shows the caret at once, as after a key; or, without the keyboard, puts it away. */
  restart(on = true): void {
    const node = this.#node;
    const { environment } = node.scene;
    const editing = node.focusedPart === 0;
    this.#stop?.();
    if (this.on !== (on && editing)) this.#repaint();
    this.on = on && editing;
    this.#stop =
      editing && !environment.reducedMotion
        ? environment.after(BLINK_TIME, () => this.restart(!on))
        : undefined;
  }
}
