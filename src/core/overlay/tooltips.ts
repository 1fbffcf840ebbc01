import type { SceneServices } from '../services.js';
import type { ControlNode } from '../tree/node.js';
import { Bubble } from './bubble.js';

const HOVER_DELAY = 500;

/** Decides whose tooltip shows, and when. */
export class Tooltips {
  /** Set by `gui.tooltipTimes()`. Without it, a tip stays as long as the pointer or focus does. */
  times?: { show: number; repeat: number };

  readonly #scene: SceneServices;
  readonly #shownAt = new WeakMap<ControlNode, number>();
  #bubble?: Bubble;
  #pointed?: ControlNode;
  #focused?: ControlNode;
  /** Whose tip is showing or about to. */
  #owner?: ControlNode;
  #showing = false;
  #cancelTimer?: () => void;

  constructor(scene: SceneServices) {
    this.#scene = scene;
  }

  /** The mouse or a finger now rests on this control, or on none. */
  point(node?: ControlNode): void {
    if (node === this.#pointed) return;
    if (this.#owner === this.#pointed) this.dismiss();
    this.#pointed = node;
    if (node) this.#begin(node, HOVER_DELAY);
  }

  /** The keyboard focus is now on this control, or on none. */
  focus(node?: ControlNode): void {
    if (this.#owner === this.#focused) this.dismiss();
    this.#focused = node;
    if (node?.tip) this.#begin(node, 0);
  }

  /** Hides the tip until the pointer or focus comes again. Returns whether one was showing. */
  dismiss(): boolean {
    const wasShowing = this.#showing;
    this.#cancelTimer?.();
    this.#owner = this.#cancelTimer = undefined;
    this.#showing = false;
    if (wasShowing) this.#bubble?.node.setVisible(false);
    return wasShowing;
  }

  /** Keeps the tip with its owner. */
  update(): void {
    const owner = this.#owner;
    if (!owner) return;
    if (!owner.tip || !owner.shown || !this.#scene.takesInput) this.dismiss();
    else if (this.#showing) {
      (this.#bubble ??= new Bubble(this.#scene)).place(owner, owner.tip.text);
      this.#bubble.node.setVisible(true);
    }
  }

  #begin(owner: ControlNode, delay: number): void {
    const { environment } = this.#scene;
    this.dismiss();
    this.#owner = owner;
    const appear = (): void => {
      const now = environment.now();
      if (now - (this.#shownAt.get(owner) ?? -Infinity) < (this.times?.repeat ?? 0)) return;
      this.#shownAt.set(owner, now);
      this.#showing = true;
      this.#scene.view.requestFrame();
      const duration = owner.tip?.duration ?? this.times?.show;
      if (duration !== undefined) this.#cancelTimer = environment.after(duration, () => this.dismiss());
    };
    if (delay) this.#cancelTimer = environment.after(delay, appear);
    else appear();
  }
}
