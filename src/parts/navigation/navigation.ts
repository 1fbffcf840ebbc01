import type { InputAction } from '../../core/input/actions.js';
import { describe } from '../../core/input/focus.js';
import type { KeyInput } from '../../core/input/input.js';
import type { Scope } from '../../core/input/scopes.js';
import type { Scene } from '../../core/scene.js';
import type { Description } from '../../core/tree/description.js';
import type { ControlNode } from '../../core/tree/node.js';
import type { Point, Rectangle } from '../../support/geometry.js';
import { ARROWS } from '../../support/input.js';
import { clamp } from '../../support/numbers.js';
import { routesBetween, WAYS } from './routes.js';
import { arrowsOf, type Stop, stopsOf } from './stops.js';

/** How far an arrow scrolls where there is no control to go to. */
const SCROLL_STEP = 40;
/** With no more than this left to scroll, there is only a margin to see. */
const MARGIN = 16;

/** How far a box is from the middle of another. */
function distanceFrom({ x, y, w, h }: Rectangle, box: Rectangle): number {
  const [left, top] = [x + w / 2 - box.x, y + h / 2 - box.y];
  return Math.hypot(left - clamp(left, 0, box.w), top - clamp(top, 0, box.h));
}

/** Whether an arrow has nothing to do in a field of one line, and so leaves it. */
function leavesField({ entry, attributes }: Description, way: Point): boolean {
  if (!entry || way.y || attributes?.maxlength === 1) return true;
  const { text, anchor, head } = entry.state;
  return anchor === head && head === (way.x > 0 ? text.length : 0);
}

/** An input scope whose controls are worked by the arrows and a gamepad: a menu, or a whole GUI. @internal */
export class Navigation implements Scope {
  readonly kind = 'menu';
  isIdle = false;
  /** Where the user is, or was when the keyboard last left. */
  place?: { readonly node: ControlNode; readonly part: number };
  onBack?: () => void;
  /** Hears that the user's place has changed. */
  onMove?: (node: ControlNode, part: number) => void;
  /** Chooses where the user starts, if that is not on the first control. */
  chooseStart?: (stops: readonly Stop[]) => Stop | undefined;

  readonly #scene: Scene;
  #needsFocus = false;
  /** The layout in which it last looked for a control to give the keyboard to. */
  #searched = -1;
  /** The control that has been given all four arrows. */
  #engaged?: ControlNode;
  /** An arrow that has only scrolled so far. */
  #unfinished?: { scroller: ControlNode; way: Point; input: KeyInput; frameCount: number };

  constructor(
    scene: Scene,
    readonly node?: ControlNode,
  ) {
    this.#scene = scene;
  }

  open(): void {
    this.#scene.pollers.add(this.#poll);
    this.#scene.scopes.open(this);
  }

  close(): void {
    const { pollers, scopes, focus } = this.#scene;
    const hasFocus = scopes.around(focus.node) === this;
    pollers.delete(this.#poll);
    scopes.close(this);
    if (hasFocus && focus.node && !describe(focus.node)[focus.node.input.focusedPart]?.entry) focus.park();
  }

  /** Runs before each repaint. It takes the keyboard, if it is waiting to and there is a control to give it to. */
  readonly #poll = (): void => {
    const { scopes, tree, view, focus, takesInput } = this.#scene;
    if (scopes.top !== this || !takesInput || view.inSetup) return;
    tree.settle();
    this.#finishMove();
    // Without the keyboard, it hears nothing of its controls' going.
    const mayBeIdle = !this.node && !this.place?.node.usable;
    if (!(this.#needsFocus || mayBeIdle) || this.#searched === tree.layoutVersion) return;
    const stops = this.#stops();
    const stop = this.#currentStop(stops);
    const isAtStart = !this.place && stop === stops[0];
    const isWanted = this.#needsFocus || this.isIdle;
    this.#searched = tree.layoutVersion;
    this.#needsFocus = !stop;
    this.isIdle = !stop && !this.node;
    if (this.#focused) this.onFocus(this.#focused, this.#focused.input.focusedPart);
    else if (stop && isWanted && !view.whereIsUser?.()) focus.requestInMenu(stop.node, stop.part);
    // A long text is read from its top, even if the first control is below it.
    if (stop && isAtStart) this.node?.scrolling?.scrollBy(0, -this.node.scrolling.offset.y);
  };

  onNeedFocus(): void {
    this.#needsFocus = true;
    this.#searched = -1;
    this.#scene.view.requestFrame();
  }

  onFocus(node: ControlNode, part: number): void {
    if (node.owner !== this.#engaged) this.#engage();
    this.place = { node, part };
    this.#unfinished = undefined;
    this.onMove?.(node, part);
  }

  /** The keys go on from where the pointer has been. A field takes the keyboard by itself. */
  onPress(node: ControlNode): void {
    const [stop] = stopsOf([node], this.#scene.tree.extent);
    const parts = describe(node);
    if (!stop || parts[stop.part].role === 'group') return;
    if (!parts.some(({ entry }) => entry)) return this.#scene.focus.pointTo(node, stop.part);
    this.onFocus(node, stop.part);
    if (arrowsOf(node, parts, stop.part) === 'all') this.#engage(node);
  }

  onKey(input: KeyInput, action?: InputAction): boolean {
    const { focus } = this.#scene;
    const way = action && ARROWS[input.key];
    if (!this.#focused) {
      const outsider = focus.node;
      // A control outside keeps its own keys. An arrow that it has no use for leads back in.
      if (!action || (action === 'back' && (outsider || !this.onBack))) return false;
      if (outsider && !input.pad && (!way || outsider.hooks.onNativeInput)) return false;
      if (outsider && !input.pad && focus.offerKey(input)) return true;
      const stop = this.#currentStop();
      if (!stop) return !!this.node && action !== 'back';
      focus.steer();
      this.#goTo(stop, input);
      if (outsider) return true;
    }
    const node = this.#focused;
    const parts = node ? describe(node) : [];
    const part = node?.input.focusedPart ?? -1;
    const description = parts[part];
    if (!node || !description) return false;
    const { entry, role } = description;
    const needsAll = arrowsOf(node, parts, part) === 'all';
    if (entry && !input.pad && (input.key.length === 1 || (way && input.shift))) {
      if (needsAll) this.#engage(node);
      return false;
    }
    if (!action) return false;
    focus.steer();

    if (this.#engaged === node.owner) {
      // A text area would drop what has been typed, if it heard this Escape.
      if (action === 'back' || (action === 'accept' && role === 'spinbutton')) this.#engage();
      return action === 'back';
    }
    if (way) return (input.pad || needsAll || leavesField(description, way)) && this.#move(node, way, input);
    if (action === 'back') return this.#goBack(node, input, needsAll);
    // This press has one thing to do, however long it is held.
    focus.freshKeys.delete((input.event as KeyboardEvent).code);
    if (needsAll || (role === 'spinbutton' && !node.owner.isEditing)) this.#engage(node);
    // A gamepad cannot type, so it does not open a slider's number box.
    else if (!(input.pad && role === 'slider') && !focus.offerKey(input) && !entry)
      focus.click(node, part, input.event as Event);
    return true;
  }

  /** The control in it that has the keyboard. */
  get #focused(): ControlNode | undefined {
    const { scopes, focus } = this.#scene;
    return scopes.around(focus.node) === this ? focus.node : undefined;
  }

  #stops(): Stop[] {
    const { tree } = this.#scene;
    tree.settle();
    return stopsOf(this.node?.subtree() ?? tree.ordered, tree.extent);
  }

  /** The stop where the user is. If its control has gone, that is the nearest one, and of two the later. */
  #currentStop(stops = this.#stops()): Stop | undefined {
    if (!this.place) return this.chooseStart?.(stops) ?? stops[0];
    const { node, part } = this.place;
    const own = stops.filter((stop) => stop.node.owner === node.owner);
    const distance = ({ box }: Stop): number => distanceFrom(node.placed.box, box);
    return (
      own.find((stop) => stop.node === node && stop.part === part) ??
      own[0] ??
      stops.reduce((best, stop) => (distance(stop) <= distance(best) + 1 ? stop : best), stops[0])
    );
  }

  #engage(node?: ControlNode): void {
    this.#engaged = node?.owner;
    this.#scene.focus.showEngaged(!!node);
  }

  /** Escape is a field's only while there is typing to undo. */
  #goBack(node: ControlNode, input: KeyInput, needsAll: boolean): boolean {
    const { focus } = this.#scene;
    const textNow = (): unknown => describe(node).find(({ entry }) => entry)?.entry?.state.text;
    const text = textNow();
    if (!this.node) return needsAll && text !== undefined;
    if (text === undefined && !needsAll) return false;
    if (!needsAll) focus.offerKey(input);
    if (input.repeat || textNow() !== text || (focus.node ?? node) !== node) return true;
    // The sketch's own keys work only once the field has let go of the keyboard.
    if (this.onBack) this.onBack();
    else focus.releaseFrom(node.owner);
    return true;
  }

  #move(node: ControlNode, way: Point, input: KeyInput): true {
    const { focus, frameCount } = this.#scene;
    const stops = this.#stops();
    const from = this.#currentStop(stops);
    if (from?.node === node && from.keeps && way[from.keeps]) {
      focus.offerKey(input);
      return true;
    }
    const to = this.#nextStop(way, stops);
    const scroller = this.#scroll(node, way, to?.node);
    this.#unfinished = scroller && { scroller, way, input, frameCount };
    if (to && !scroller) this.#goTo(to, input);
    return true;
  }

  /** A list makes its lines only as they come into view. So an arrow that has scrolled one looks again after a frame. */
  #finishMove(): void {
    if (!this.#unfinished || this.#unfinished.frameCount === this.#scene.frameCount) return;
    const { scroller, way, input } = this.#unfinished;
    const to = this.#focused && this.#nextStop(way);
    this.#unfinished = undefined;
    if (to?.node.isWithin(scroller)) this.#goTo(to, input);
  }

  #nextStop(way: Point, stops = this.#stops()): Stop | undefined {
    const from = this.#currentStop(stops);
    return from && stops[routesBetween(stops)[stops.indexOf(from)][WAYS.indexOf(way)] ?? -1];
  }

  /** Scrolls what holds a node, if the next control lies outside that and there is more to see. Returns what has used the arrow. */
  #scroll(node: ControlNode, way: Point, next?: ControlNode): ControlNode | undefined {
    const axis = way.x ? 'x' : 'y';
    for (let outer: ControlNode | undefined = node; outer && !next?.isWithin(outer); outer = outer.parent) {
      const { scrolling } = outer;
      if (!scrolling) continue;
      const { offset } = scrolling;
      const left = way[axis] > 0 ? scrolling.limit()[axis] - offset[axis] : offset[axis];
      if (left >= 1) scrolling.scrollBy(way.x * SCROLL_STEP, way.y * SCROLL_STEP);
      if (left > MARGIN) return outer;
    }
    return undefined;
  }

  #goTo({ node, part }: Stop, { event }: KeyInput): void {
    const { focus } = this.#scene;
    const before = focus.node;
    // A field that is left reports its text, and its handler may send the keyboard somewhere else.
    before?.call('onPressElsewhere', event);
    if (!focus.node || focus.node === before) focus.requestInMenu(node, part);
  }
}
