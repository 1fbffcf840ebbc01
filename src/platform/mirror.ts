import { describe } from '../core/focus.js';
import type { Point } from '../core/geometry.js';
import type { ControlNode } from '../core/node.js';
import type { Scene } from '../core/scene.js';
import { hasFocus } from './native-input.js';
import { TwinOrder } from './twin-order.js';
import { Twin } from './twin.js';

/** Lets the browser pass over all the twins at once when it looks for what is under the pointer. */
const CLIPPED_AWAY = 'inset(50%)';
/** When more values than this change in every frame, their twins take turns. */
const DRIFTING_PER_FRAME = 32;

/** The invisible elements through which the keyboard and screen readers reach a GUI's controls. */
export class Mirror {
  readonly element = document.createElement('div');
  readonly #scene: Scene;
  readonly #twins = new Map<ControlNode, Twin[]>();
  readonly #twinOfElement = new WeakMap<EventTarget, Twin>();
  readonly #order = new TwinOrder(this.element);
  #arrangedFor = -1;
  /** True while the focus is being moved for the scene, which needs no telling. */
  #steering = false;
  #leftWithWindow?: Twin;

  constructor(scene: Scene) {
    this.#scene = scene;
    const { element } = this;
    element.style.cssText =
      'position:absolute;inset:0;margin:0;padding:0;border:0;opacity:0;overflow:clip;contain:strict;user-select:none';
    element.style.clipPath = CLIPPED_AWAY;
    element.addEventListener('focusin', ({ target }) => this.#focusArrived(this.twinOf(target)));
    element.addEventListener('focusout', ({ target, relatedTarget }) => {
      // A move between two twins is told once, on arrival.
      if (!this.twinOf(relatedTarget)) this.#focusLeft(this.twinOf(target));
    });
    // What a control does about these must reach its input before the next key does.
    for (const type of ['cut', 'paste']) element.addEventListener(type, () => this.sync());
    for (const type of ['input', 'compositionend']) {
      element.addEventListener(type, (event) => this.readInput(this.twinOf(event.target), event));
    }
  }

  twinOf(target: EventTarget | null | undefined): Twin | undefined {
    return target ? this.#twinOfElement.get(target) : undefined;
  }

  /** Updates the twins of the controls that changed. */
  sync(): void {
    const { stage } = this.#scene;
    stage.settle();
    for (const node of stage.staleTwins) {
      stage.staleTwins.delete(node);
      stage.driftingTwins.delete(node);
      if (node.behaviour.describe) this.#scene.dispatch(() => this.#update(node));
    }
    const nodes = stage.ordered;
    if (this.#arrangedFor !== stage.orderVersion) this.#arrange(nodes);
    this.#arrangedFor = stage.orderVersion;
  }

  /** Does the same for a frame, and for a few of the twins that could wait. Returns whether any still do. */
  syncFrame(): boolean {
    const { staleTwins, driftingTwins } = this.#scene.stage;
    let allowance = DRIFTING_PER_FRAME;
    for (const node of driftingTwins) {
      if (!allowance--) break;
      staleTwins.add(node);
    }
    this.sync();
    return driftingTwins.size > 0;
  }

  /** Tells a control what has happened in its native input. */
  readInput(twin = this.#focused, event?: Event): void {
    if (!twin?.input) return;
    // A change that the control has made and not yet passed on is newer than the input's selection.
    if (!event && this.#scene.stage.staleTwins.has(twin.node)) this.sync();
    const state = twin.input.read();
    if (state) this.#scene.dispatch(() => twin.node.behaviour.onEdit?.(state, event));
    if (event) this.sync();
  }

  focus(node: ControlNode, part: number): boolean {
    this.sync();
    const twin = this.#twins.get(node)?.[part];
    this.steer(() => twin?.element.focus({ preventScroll: true }));
    twin?.input?.select();
    return !!twin && hasFocus(twin.element);
  }

  /** Gives a right click to the text input at a point, if there is one. Returns whether there was. */
  offerMenu(point: Point): boolean {
    const { pointers, focus, takesInput } = this.#scene;
    const { node } = pointers.hitTest(point);
    const input = takesInput && node && this.#twins.get(node)?.[0].input;
    if (!input || !focus.request(node, 'pointer')) return false;
    this.sync();
    this.element.style.clipPath = '';
    input.catchMenu(point.x, point.y, () => (this.element.style.clipPath = CLIPPED_AWAY));
    return true;
  }

  blur(): void {
    const { activeElement } = this.element.getRootNode() as Document;
    this.steer(() => this.twinOf(activeElement)?.element.blur());
  }

  /** Does something to the page whose focus events the scene must not hear. */
  steer(change: () => void): void {
    const before = this.#steering;
    this.#steering = true;
    change();
    this.#steering = before;
  }

  /** Moves the mirror in the page, which would otherwise take the focus from a twin. */
  keepFocus(move: () => void): void {
    const focused = this.element.querySelector<HTMLElement>(':focus');
    this.steer(() => {
      move();
      focused?.focus({ preventScroll: true });
    });
  }

  get #focused(): Twin | undefined {
    const { node } = this.#scene.focus;
    return node && this.#twins.get(node)?.[node.focusedPart];
  }

  #focusArrived(twin?: Twin): void {
    if (this.#steering || !twin) return;
    // A twin stays in the Tab order until the frame after its control was hidden, disabled or removed.
    if (!twin.node.usable) {
      this.blur();
      return this.#scene.focus.moved(undefined);
    }
    this.#scene.focus.moved(twin.node, twin.part, twin === this.#leftWithWindow ? 'window' : 'keyboard');
    this.#leftWithWindow = undefined;
    this.sync();
    twin.input?.select();
  }

  #focusLeft(twin?: Twin): void {
    if (this.#steering || !twin || twin !== this.#focused) return;
    this.#leftWithWindow = hasFocus(twin.element) ? twin : undefined;
    this.#scene.focus.moved(undefined);
  }

  #update(node: ControlNode): void {
    const { visible, presented } = this.#scene;
    const descriptions = visible && presented && node.shown ? describe(node) : [];
    const twins = this.#twins.get(node) ?? [];
    for (const twin of twins.splice(descriptions.length)) {
      this.steer(() => twin.element.remove());
      if (twin.contents || twin.cluster) this.#arrangedFor = -1;
    }
    descriptions.forEach((description, part) => {
      if (!twins[part] || twins[part].cluster !== description.cluster) this.#arrangedFor = -1;
      const twin = (twins[part] ??= new Twin(node, part, description));
      this.#twinOfElement.set(twin.element, twin);
      twin.update(description);
    });
    if (twins.length) this.#twins.set(node, twins);
    else this.#twins.delete(node);
  }

  #arrange(nodes: readonly ControlNode[]): void {
    this.steer(() => {
      this.#order.apply(nodes, this.#twins);
      // A twin that changed its parent has lost the focus.
      const focused = this.#focused?.element;
      if (focused && !hasFocus(focused)) focused.focus({ preventScroll: true });
    });
  }
}
