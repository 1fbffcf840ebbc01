import { describe } from '../../core/input/focus.js';
import type { Scene } from '../../core/scene.js';
import type { ControlNode } from '../../core/tree/node.js';
import type { Point } from '../../support/geometry.js';
import { AccessibleElement } from './accessible-element.js';
import { ElementOrder } from './element-order.js';
import { ExtraElements } from './extra-elements.js';
import { HitArea } from './hit-area.js';
import { hasFocus, type NativeInput } from './native-input.js';
import { RestlessNodes } from './restless-nodes.js';

/** When more values than this change in every frame, screen readers get them a few at a time. */
const DRIFTING_PER_FRAME = 32;

/** The invisible elements through which the keyboard and screen readers reach a GUI's controls. */
export class AccessibleTree {
  readonly element = document.createElement('div');
  readonly hitArea = new HitArea(this.element);
  readonly extras = new ExtraElements(this.element);
  readonly #scene: Scene;
  readonly #accessibles = new Map<ControlNode, AccessibleElement[]>();
  readonly #byElement = new WeakMap<EventTarget, AccessibleElement>();
  readonly #order = new ElementOrder(this.element);
  readonly #restless = new RestlessNodes();
  readonly #life = new AbortController();
  #arrangedFor = -1;
  /** True while the focus is being moved for the scene, which needs no telling. */
  #ignoresFocusEvents = false;
  /** The element that the focus is about to come back to, with the window or by the browser's undo. Its selection is kept. */
  #awaited?: AccessibleElement;
  /** Whether the focus came by itself, as after a long press, for which a phone raises no keyboard. */
  #cameUnasked = false;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.element.style.cssText =
      'position:absolute;inset:0;margin:0;padding:0;border:0;opacity:0;overflow:clip;contain:strict;user-select:none';
    this.listen('focusin', ({ target }) => this.#focusArrived(this.accessibleAt(target)));
    this.listen('focusout', ({ target, relatedTarget }) => {
      // A move between two accessible elements is told once, on arrival.
      if (!this.accessibleAt(relatedTarget)) this.#focusLeft(this.accessibleAt(target));
    });
    // What a control does about these must reach its input before the next key does.
    for (const type of ['cut', 'paste'] as const) this.listen(type, () => this.sync());
    this.listen('input', (event) => {
      const accessible = this.accessibleAt(event.target);
      if (accessible !== this.#focused && (event as InputEvent).inputType?.startsWith('history'))
        this.#awaited = accessible;
    });
    for (const type of ['input', 'compositionend'] as const) {
      this.listen(type, (event) => this.readInput(this.accessibleAt(event.target), event));
    }
  }

  /** Listens to all the accessible elements, until `remove`. */
  listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    this.element.addEventListener(type, listener, { signal: this.#life.signal });
  }

  /** Lets go of every element and listener, once the scene's controls have been removed. */
  remove(): void {
    this.#life.abort();
    this.sync();
    this.#restless.clear();
    this.extras.remove();
    this.#awaited = undefined;
  }

  accessibleAt(target: EventTarget | null | undefined): AccessibleElement | undefined {
    return target ? this.#byElement.get(target) : undefined;
  }

  /** Updates the accessible elements of the controls that changed. */
  sync(): void {
    this.#restless.release(this.#scene.tree.toDescribe);
    this.#describeChanged();
  }

  #describeChanged(): void {
    const { tree } = this.#scene;
    tree.settle();
    for (const node of tree.toDescribe) {
      tree.toDescribe.delete(node);
      tree.toDescribeSoon.delete(node);
      if (node.hooks.describe) this.#scene.dispatch(() => this.#update(node));
    }
    const nodes = tree.ordered;
    if (this.#arrangedFor !== tree.orderVersion) this.#arrange(nodes);
    this.#arrangedFor = tree.orderVersion;
  }

  /** Does the same for a frame, and for a few of the accessible elements that could wait. Returns whether any still do. */
  syncFrame(): boolean {
    const { toDescribe, toDescribeSoon } = this.#scene.tree;
    let allowance = DRIFTING_PER_FRAME;
    for (const node of toDescribeSoon) {
      if (!allowance--) break;
      toDescribe.add(node);
    }
    this.#restless.sift(toDescribe);
    for (const node of this.#restless.held) toDescribeSoon.delete(node);
    this.#describeChanged();
    return toDescribeSoon.size + this.#restless.held.size > 0;
  }

  /** Tells a control what has happened in its native input. */
  readInput(accessible = this.#focused, event?: Event): void {
    if (!accessible?.input) return;
    // A change that the control has made and not yet passed on is newer than the input's selection.
    if (!event && this.#scene.tree.toDescribe.has(accessible.node)) this.sync();
    const state = accessible.input.read();
    if (state) accessible.node.call('onNativeInput', state, event);
    if (event) this.sync();
    if (event && state) this.#scene.noteInput(accessible.node);
  }

  focus(node: ControlNode, part: number): boolean {
    const before = this.accessibleAt(this.element.querySelector(':focus'));
    this.sync();
    // When the focused element goes, Orca moves to the first one in silence, and would not read that if it were the next.
    if (before && !before.element.isConnected) this.extras.showParking();
    const accessible = this.#accessibles.get(node)?.[part];
    this.withoutFocusEvents(() => {
      if (this.#cameUnasked && window.event?.type === 'pointerup') accessible?.element.blur();
      accessible?.element.focus({ preventScroll: true });
    });
    this.#cameUnasked = !window.event;
    accessible?.input?.select();
    return !!accessible && hasFocus(accessible.element);
  }

  /** The element that is being typed in, if there is one. */
  get input(): NativeInput | undefined {
    return this.#focused?.input;
  }

  /** A phone that puts its keyboard away may take the focus and never say so. */
  checkFocus(): void {
    const element = this.#focused?.element;
    if (element?.isConnected && !hasFocus(element)) this.#scene.focus.moved(undefined);
  }

  /** Gives a right click to the text input at a point, if there is one. Returns whether there was. */
  offerMenu(point: Point): boolean {
    const { pointers, focus, takesInput } = this.#scene;
    const { node } = pointers.hitTest(point);
    const input = takesInput && node && this.#accessibles.get(node)?.[0].input;
    if (!input || !focus.request(node, 'pointer')) return false;
    this.sync();
    this.hitArea.open();
    input.catchMenu(point.x, point.y, () => this.hitArea.close());
    return true;
  }

  blur(): void {
    const { activeElement } = this.element.getRootNode() as Document;
    this.withoutFocusEvents(() => this.accessibleAt(activeElement)?.element.blur());
  }

  /** Does something to the page whose focus events the scene must not hear. */
  withoutFocusEvents(change: () => void): void {
    const before = this.#ignoresFocusEvents;
    this.#ignoresFocusEvents = true;
    change();
    this.#ignoresFocusEvents = before;
  }

  /** Moves the accessible elements in the page, which would otherwise take the focus from an accessible element. */
  keepFocus(move: () => void): void {
    const focused = this.element.querySelector<HTMLElement>(':focus');
    this.withoutFocusEvents(() => {
      move();
      focused?.focus({ preventScroll: true });
    });
  }

  get #focused(): AccessibleElement | undefined {
    const { node } = this.#scene.focus;
    return node && this.#accessibles.get(node)?.[node.input.focusedPart];
  }

  #focusArrived(accessible?: AccessibleElement): void {
    if (this.#ignoresFocusEvents || !accessible) return;
    // An accessible element stays in the Tab order until the frame after its control was hidden, disabled or removed.
    if (!accessible.node.usable) {
      this.blur();
      return this.#scene.focus.moved(undefined);
    }
    this.#scene.focus.moved(
      accessible.node,
      accessible.part,
      accessible === this.#awaited ? 'window' : 'keyboard',
    );
    this.#awaited = undefined;
    this.sync();
    accessible.input?.select();
  }

  #focusLeft(accessible?: AccessibleElement): void {
    if (this.#ignoresFocusEvents || !accessible || accessible !== this.#focused) return;
    this.#awaited = hasFocus(accessible.element) ? accessible : undefined;
    this.#scene.focus.moved(undefined);
  }

  #update(node: ControlNode): void {
    const { visible, presented } = this.#scene;
    const descriptions = visible && presented && node.shown && !node.isInert ? describe(node) : [];
    const accessibles = this.#accessibles.get(node) ?? [];
    for (const accessible of accessibles.splice(descriptions.length)) {
      this.withoutFocusEvents(() => accessible.element.remove());
      if (accessible.contents || accessible.cluster) this.#arrangedFor = -1;
    }
    descriptions.forEach((description, part) => {
      if (!accessibles[part] || accessibles[part].cluster !== description.cluster) this.#arrangedFor = -1;
      const accessible = (accessibles[part] ??= new AccessibleElement(this.#scene, node, part, description));
      this.#byElement.set(accessible.element, accessible);
      accessible.update(description);
    });
    if (accessibles.length) this.#accessibles.set(node, accessibles);
    else this.#accessibles.delete(node);
  }

  #arrange(nodes: readonly ControlNode[]): void {
    this.withoutFocusEvents(() => {
      this.#order.apply(nodes, this.#accessibles);
      // An accessible element that changed its parent has lost the focus.
      const focused = this.#focused?.element;
      if (focused && !hasFocus(focused)) focused.focus({ preventScroll: true });
    });
  }
}
