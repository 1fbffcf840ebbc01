import { type Description, partBox } from './description.js';
import { FocusRing } from './focus-ring.js';
import { toLocal } from './geometry.js';
import type { FocusCause, KeyInput } from './input.js';
import { type ControlNode, NO_PART } from './node.js';
import type { Scene } from './scene.js';

/** A node's descriptions, one for each part. */
export function describe(node: ControlNode): Description[] {
  const description = node.scene.dispatch(() => node.behaviour.describe?.()) ?? [];
  return Array.isArray(description) ? description : [description];
}

/** Knows which control has the keyboard, and hands it the keys. */
export class Focus {
  node?: ControlNode;
  readonly #scene: Scene;
  readonly #ring: FocusRing;
  #ringWanted = false;
  /** The keys that the focused control has seen go down and not yet come up. */
  readonly #down = new Map<string, KeyInput>();

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#ring = new FocusRing(scene);
  }

  /** Gives a control the keyboard. Returns false if it cannot have it. */
  request(
    node: ControlNode,
    cause: FocusCause,
    part = describe(node).findIndex(({ focus }) => focus),
  ): boolean {
    if (!node.usable || !describe(node)[part]?.focus) return false;
    this.moved(node, part, cause);
    // Focus handlers may already have sent it elsewhere.
    if (this.node === node && !this.#scene.view.focus(node, part)) this.release();
    return this.node === node;
  }

  /** Hands the keyboard back to the page. */
  release(): void {
    if (!this.node) return;
    this.moved(undefined);
    if (!this.node) this.#scene.view.blur();
  }

  /** Records where the focus now is. The page calls this when the user moves it. */
  moved(node: ControlNode | undefined, part = 0, cause: FocusCause = 'keyboard'): void {
    const previous = this.node;
    if (node === previous && (!node || node.focusedPart === part)) return;
    const scene = this.#scene;
    this.node = node;
    this.#down.clear();
    this.#ringWanted = cause !== 'pointer';
    if (previous) {
      previous.focusedPart = NO_PART;
      previous.keyHeld = false;
      previous.invalidate();
    }
    if (node) {
      node.focusedPart = part;
      node.invalidate();
      if (cause === 'keyboard' || cause === 'code') this.#reveal(node);
    }
    scene.tooltips.focus(cause === 'pointer' ? undefined : node);
    scene.dispatch(() => {
      previous?.behaviour.onBlur?.();
      if (this.node === node) node?.behaviour.onFocus?.(cause);
    });
  }

  /** A press anywhere but on the focused control takes the keyboard from it. */
  pressOn(target: ControlNode | undefined, event?: Event): void {
    const { node } = this;
    if (!node || node === target || node === target?.opener) return;
    this.#scene.dispatch(() => node.behaviour.onPressElsewhere?.(event));
    if (this.node === node) this.release();
  }

  /** Returns whether the focused control used the key. */
  keyDown(input: KeyInput): boolean {
    const { node } = this;
    if (!node) return false;
    const { behaviour } = node;
    this.#down.set(input.key, input);
    return (
      this.#scene.dispatch(() => {
        if (behaviour.onKeyDown?.(input, node.focusedPart)) return true;
        if (!behaviour.onClick || input.shortcut || (input.key !== ' ' && input.key !== 'Enter'))
          return false;
        // Enter presses buttons only: on a checkbox it is the sketch's.
        if (input.key === 'Enter' && describe(node)[node.focusedPart]?.role !== 'button') return false;
        if (input.repeat) return true;
        node.keyHeld = true;
        node.invalidate();
        // As on a native button, Enter clicks on the way down and Space on the way up.
        if (input.key === 'Enter') behaviour.onClick(input.event);
        return true;
      }) ?? false
    );
  }

  keyUp(input: KeyInput): void {
    const { node } = this;
    if (!node) return;
    this.#down.delete(input.key);
    if (input.key === 'Meta') this.#dropKeys(node, input.event);
    this.#scene.dispatch(() => {
      node.behaviour.onKeyUp?.(input);
      if (!node.keyHeld || (input.key !== ' ' && input.key !== 'Enter')) return;
      node.keyHeld = false;
      node.invalidate();
      if (input.key === ' ') node.behaviour.onClick?.(input.event);
    });
  }

  /** A click that came from a screen reader or voice control. */
  click(node: ControlNode, part: number, event: Event): void {
    const { behaviour, usable } = node;
    if (usable)
      this.#scene.dispatch(() =>
        behaviour.onTwinClick ? behaviour.onTwinClick(part, event) : behaviour.onClick?.(event),
      );
  }

  /** Keeps the ring round the focused control. */
  update(): void {
    const { node } = this;
    this.#ring.surround(
      this.#ringWanted ? node : undefined,
      node && partBox(node.frame, describe(node)[node.focusedPart]),
    );
  }

  dropUnusable(): void {
    if (this.node && !this.node.usable) this.release();
  }

  /** macOS never reports the release of a key while Command is down, so all go up with it, and none clicks. */
  #dropKeys(node: ControlNode, event?: Event): void {
    node.keyHeld = false;
    node.invalidate();
    for (const [key, input] of this.#down) {
      this.#down.delete(key);
      this.#scene.dispatch(() => node.behaviour.onKeyUp?.({ ...input, repeat: false, event }));
    }
  }

  /** Scrolls whatever holds a node until the node shows. */
  #reveal(node: ControlNode): void {
    this.#scene.stage.settle();
    for (let inner = node; inner.parent; inner = inner.parent) {
      const { parent } = inner;
      const box = node.boxIn(node.currentFrame());
      if (!inner.pinned)
        parent.behaviour.reveal?.({ ...box, ...toLocal(parent.currentFrame(), box.x, box.y) });
    }
  }
}
