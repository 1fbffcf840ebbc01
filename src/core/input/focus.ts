import { rectangleToLocal } from '../../support/geometry.js';
import { ARROWS, NO_PART } from '../../support/input.js';
import { FocusRing } from '../overlay/focus-ring.js';
import type { Tooltips } from '../overlay/tooltips.js';
import type { SceneServices } from '../services.js';
import { type Description, partBox } from '../tree/description.js';
import type { ControlNode } from '../tree/node.js';
import type { FocusCause, KeyInput } from './input.js';
import type { Scopes } from './scopes.js';

/** A node's descriptions, one for each part. */
export function describe(node: ControlNode): Description[] {
  const description = node.call('describe') ?? [];
  return Array.isArray(description) ? description : [description];
}

type FocusServices = SceneServices & { readonly scopes: Scopes };

/** Knows which control has the keyboard, and hands it the keys. */
export class Focus {
  node?: ControlNode;
  /** The keys that have gone down since the keyboard came here. Any other key that repeats was meant for something else. */
  readonly freshKeys = new Set<string>();
  /** Whether the user's latest input was a key or the gamepad in a menu. Until then, a menu shows no ring. */
  isSteering = false;
  readonly #scene: FocusServices;
  readonly #tooltips: Tooltips;
  readonly #ring: FocusRing;
  #ringWanted = false;
  /** Whether the user is finding their way by keyboard, and so must never be dropped at the top of the page. */
  #isByKeyboard = false;
  /** Whether the latest control to have the keyboard was in a menu. When that goes, the keys are the sketch's. */
  #wasInMenu = false;
  /** The key that is being handled. */
  #key?: string;
  /** The control that has let go of the keyboard, and gets it back at the end of that key. */
  #pausedIn?: { node: ControlNode; part: number };
  /** Whether the latest key did that. It must not do so again as it repeats. */
  #hasJustEnded = false;
  /** The keys that the focused control has seen go down and not yet come up. */
  readonly #down = new Map<string, KeyInput>();

  constructor(scene: FocusServices, tooltips: Tooltips) {
    this.#scene = scene;
    this.#tooltips = tooltips;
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

  /** Does the same for a menu, which shows the ring only to a user who is steering by keys or gamepad. */
  requestInMenu(node: ControlNode, part: number): boolean {
    const hasFocus = this.request(node, this.isSteering ? 'keyboard' : 'code', part);
    if (hasFocus) this.#ringWanted = this.isSteering;
    if (!this.isSteering) this.#tooltips.focus();
    return hasFocus;
  }

  /** A pointer has gone down on a control of a menu. It gets the keyboard, and the ring goes. */
  pointTo(node: ControlNode, part: number): void {
    if (this.node !== node) this.request(node, 'pointer', part);
    this.#ringWanted = false;
  }

  /** Makes the ring solid, to show that the control has all the arrows, or brings its usual look back. */
  showEngaged(isEngaged: boolean): void {
    this.#ring.setSolid(isEngaged);
  }

  /** The user has pressed one of a menu's keys. */
  steer(): void {
    this.isSteering = this.#isByKeyboard = this.#ringWanted = true;
    this.#scene.view.requestFrame();
  }

  /** Hands the keyboard back to the page. */
  release(): void {
    if (!this.node) return;
    this.moved(undefined);
    if (!this.node) this.#scene.view.blur();
  }

  /** Does the same, if a control has the keyboard or is about to get it back. */
  releaseFrom(owner: ControlNode): void {
    if (this.#pausedIn?.node.owner === owner && !this.node) {
      this.#pausedIn = undefined;
      this.#scene.view.blur();
    } else if (this.node?.owner === owner) this.release();
  }

  /** The user has finished with the focused control. One who came by keyboard keeps their place. */
  leave(): void {
    const { node } = this;
    // Tab is about to move the page's focus. Blurring first would make Firefox read the field out again.
    if (this.#key === 'Tab') return this.moved(undefined);
    if (!node || !this.#key || !this.#isByKeyboard) return this.release();
    this.#pausedIn = { node, part: node.input.focusedPart };
    this.moved(undefined);
  }

  /** Takes the keyboard from the controls. For a user who came by keyboard, the page's focus stays at the GUI. */
  park(): void {
    const stays = this.#isByKeyboard;
    this.release();
    if (stays && !this.node) this.#scene.view.parkFocus?.();
  }

  /** Notes where the keyboard is, and gives a function that puts it back. */
  borrow(): () => void {
    const { node, part } = this.#pausedIn ?? { node: this.node, part: this.node?.input.focusedPart };
    const isByKeyboard = this.#isByKeyboard;
    const ringWanted = this.#ringWanted;
    const restorePage = this.#scene.view.notePageFocus?.();
    this.#isByKeyboard = false;
    return () => {
      if (node && this.request(node, 'window', part)) this.#ringWanted = ringWanted;
      else {
        this.release();
        if (node && isByKeyboard) this.#scene.view.parkFocus?.();
        else restorePage?.();
      }
      this.#isByKeyboard = isByKeyboard;
    };
  }

  /** Records where the focus now is. The page calls this when the user moves it. */
  moved(node: ControlNode | undefined, part = 0, cause: FocusCause = 'keyboard'): void {
    const previous = this.node;
    // Code that moves it on, as to the next field, changes nothing about how the user came.
    if (node && cause !== 'window' && !(cause === 'code' && (this.#key ?? previous)))
      this.#isByKeyboard = cause === 'keyboard';
    if (node === previous && (!node || node.input.focusedPart === part)) return;
    const scene = this.#scene;
    this.node = node;
    this.#down.clear();
    if (!scene.scopes.around(node)) this.showEngaged(false);
    // A held arrow goes on from control to control. Nothing else does.
    if (node && node.owner !== previous?.owner && !ARROWS[this.#key ?? '']) this.freshKeys.clear();
    this.#ringWanted = cause !== 'pointer';
    if (previous) {
      previous.input.focusedPart = NO_PART;
      previous.input.keyHeld = false;
      previous.invalidate();
    }
    if (node) {
      node.input.focusedPart = part;
      node.invalidate();
      if (cause === 'keyboard' || cause === 'code') this.reveal(node);
      const scope = scene.scopes.around(node);
      this.#wasInMenu = scope?.kind === 'menu';
      scope?.onFocus?.(node, part);
    }
    this.#tooltips.focus(cause === 'pointer' ? undefined : node);
    scene.dispatch(() => {
      previous?.call('onBlur');
      if (this.node === node) node?.call('onFocus', cause);
    });
  }

  /** A press anywhere but on the focused control takes the keyboard from it. */
  pressOn(target: ControlNode | undefined, event?: Event): void {
    const { node } = this;
    const { scopes } = this.#scene;
    this.isSteering = false;
    if (scopes.dialog) return;
    if (node && node !== target && node !== target?.opener) {
      node.call('onPressElsewhere', event);
      if (this.node === node) this.release();
    }
    if (target) scopes.around(target)?.onPress?.(target);
  }

  /** Returns whether a scope or the focused control used the key. */
  keyDown(input: KeyInput): boolean {
    if (input.repeat && this.#hasJustEnded) return true;
    this.#key = input.key;
    const isUsed = this.#scene.scopes.keyDown(input, this.node, () => this.offerKey(input));
    const paused = this.#pausedIn;
    this.#pausedIn = undefined;
    this.#hasJustEnded = !!paused;
    if (paused && !this.node && !this.request(paused.node, 'code', paused.part)) this.#passOn(paused.node);
    this.#key = undefined;
    return isUsed;
  }

  /** Gives a key to the focused control alone. Returns whether that used it. */
  offerKey(input: KeyInput): boolean {
    const { node } = this;
    if (!node) return false;
    const { hooks } = node;
    this.#down.set(input.key, input);
    return (
      this.#scene.dispatch(() => {
        if (node.call('onKeyDown', input, node.input.focusedPart)) return true;
        if (this.#scene.observer?.onSpareKey(node, input)) return true;
        if (!hooks.onClick || input.shortcut || (input.key !== ' ' && input.key !== 'Enter')) return false;
        // Enter presses buttons only: on a checkbox it is the sketch's.
        if (input.key === 'Enter' && describe(node)[node.input.focusedPart]?.role !== 'button') return false;
        if (input.repeat) return true;
        node.input.keyHeld = true;
        node.invalidate();
        // As on a native button, Enter clicks on the way down and Space on the way up.
        if (input.key === 'Enter') node.call('onClick', input.event);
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
      node.call('onKeyUp', input);
      if (!node.input.keyHeld || (input.key !== ' ' && input.key !== 'Enter')) return;
      node.input.keyHeld = false;
      node.invalidate();
      if (input.key === ' ') node.call('onClick', input.event);
    });
  }

  /** A click that came from a screen reader or voice control. */
  click(node: ControlNode, part: number, event: Event): void {
    if (!node.usable) return;
    if (node.hooks.onPartClick) node.call('onPartClick', part, event);
    else node.call('onClick', event);
  }

  /** Keeps the ring round the focused control, and the keyboard on a part that it still has. */
  update(): void {
    let part = this.#focusedPart();
    if (this.node && !part) {
      if (!this.request(this.node, 'code')) this.release();
      part = this.#focusedPart();
    }
    const { node } = this;
    this.#ring.surround(this.#ringWanted ? node : undefined, node && partBox(node.placed.frame, part));
  }

  dropUnusable(): void {
    if (this.node && !this.node.usable) this.#passOn(this.node);
  }

  /**
   * A control has gone from under the keyboard. From a button, a user who came by keyboard goes to the next control.
   * From anything else they go to none, as the keys that they are still pressing would change its value. Nor
   * do they in a game that is played with Space or Enter, which the next button would take. A menu chooses for itself.
   */
  #passOn(lost: ControlNode): void {
    const isGame = [...this.#scene.keyListeners].some((one) => one.wants('Space') || one.wants('Enter'));
    const { top } = this.#scene.scopes;
    top?.onNeedFocus?.();
    if (this.#isByKeyboard && lost.hooks.onClick && !top && !this.#wasInMenu && !isGame) {
      const all = this.#scene.tree.ordered;
      const next = lost.placed.order;
      for (const node of [...all.slice(next), ...all.slice(0, next).reverse()]) {
        const part = node.usable ? describe(node).findIndex(({ focus }) => focus === 'tab') : -1;
        if (part >= 0 && this.request(node, 'keyboard', part)) return;
      }
    }
    this.park();
  }

  #focusedPart(): Description | undefined {
    const { node } = this;
    return node && describe(node)[node.input.focusedPart];
  }

  /** macOS never reports the release of a key while Command is down, so all go up with it, and none clicks. */
  #dropKeys(node: ControlNode, event?: Event): void {
    node.input.keyHeld = false;
    node.invalidate();
    for (const [key, input] of this.#down) {
      this.#down.delete(key);
      node.call('onKeyUp', { ...input, repeat: false, event });
    }
  }

  /** Scrolls whatever holds a node until the node shows. */
  reveal(node: ControlNode): void {
    this.#scene.tree.settle();
    for (let inner = node; inner.parent; inner = inner.parent) {
      const { parent } = inner;
      const box = node.boxIn(node.currentFrame());
      if (!inner.pinned) parent.scrolling?.reveal(rectangleToLocal(parent.currentFrame(), box));
    }
  }
}
