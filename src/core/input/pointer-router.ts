import { contains, distanceBetween, type Point, toLocal } from '../../support/geometry.js';
import { NO_PART } from '../../support/input.js';
import type { Tooltips } from '../overlay/tooltips.js';
import type { SceneServices } from '../services.js';
import type { ControlNode } from '../tree/node.js';
import type { Focus } from './focus.js';
import { type Hit, hitTest, MISS } from './hit-test.js';
import type { Gesture, PointerInput, WheelInput } from './input.js';

const MULTIPLE_CLICK_TIME = 500;
const LONG_PRESS_TIME = 500;
/** How far a pointer may wobble and still count as staying put. */
const SLOP = { mouse: 4, pen: 6, touch: 10 };

interface Capture {
  readonly node: ControlNode;
  readonly gesture: Gesture;
  readonly origin: Point;
  /** Whether the press is held back until it is clear that the finger is not scrolling. */
  undecided: boolean;
}

function scrollerAbove({ parent, pinned }: ControlNode): ControlNode | undefined {
  return parent && (parent.input.scrolls && !pinned ? parent : scrollerAbove(parent));
}

/** Gives each pointer to one control from press to release, and keeps track of hovering. */
export class PointerRouter {
  /** The latest position on the canvas. */
  position: Point = { x: 0, y: 0 };
  /** The nodes that may take a finger which lands on no control. */
  readonly catchers = new Map<ControlNode, (point: Point, fromMiddle: Point) => boolean>();
  /** Called each time that a pointer lets go of a control. */
  readonly releaseWatchers = new Set<() => void>();

  readonly #scene: SceneServices;
  readonly #focus: Focus;
  readonly #tooltips: Tooltips;
  readonly #captures = new Map<number, Capture>();
  #hovered?: ControlNode;
  /** Where the mouse rests, so that hovering follows controls that move under it. */
  #resting?: Point;
  #restingLayout = 0;
  #touchStart?: PointerInput;
  #lastPress = { x: 0, y: 0, time: -Infinity, clicks: 0, order: -1 };

  constructor(scene: SceneServices, focus: Focus, tooltips: Tooltips) {
    this.#scene = scene;
    this.#focus = focus;
    this.#tooltips = tooltips;
  }

  get isHeld(): boolean {
    return this.#captures.size > 0;
  }

  get busy(): boolean {
    return this.isHeld || !!this.#hovered;
  }

  /** The cursor that the control under or held by the mouse asks for. */
  get cursor(): string {
    for (const { node, gesture } of this.#captures.values()) {
      if (gesture.kind !== 'touch') return node.call('cursorFor', gesture.part, true) ?? 'pointer';
    }
    const node = this.#hovered;
    return node ? (node.call('cursorFor', node.input.hoveredPart, false) ?? 'pointer') : '';
  }

  hitTest(point: Point, touch = false): Hit {
    return hitTest(this.#scene.tree, point, touch ? 'touch' : undefined);
  }

  /** Returns whether a control took the pointer. */
  down(input: PointerInput): boolean {
    this.cancel(input.id);
    this.#track(input);
    this.#tooltips.dismiss();
    const touch = input.kind === 'touch';
    // A field that is left commits first, and its handler may change what lies here.
    this.#focus.pressOn(this.#inputAt(input, touch).node, input.event);
    const { node, part, tipOwner } = this.#inputAt(input, touch);
    if (touch) {
      this.#touchStart = input;
      this.#tooltips.point(tipOwner);
    }
    if (!node) return input.kind !== 'mouse' && this.#offerToCatchers(input);
    // A finger that catches moving content stops it, and taps nothing.
    const gliding = touch && [node, scrollerAbove(node)].find((candidate) => candidate?.input.glide);
    if (gliding && gliding.usable && !gliding.input.pointers) {
      this.#begin(input, gliding, 0, 1, true);
      return true;
    }
    // A further finger on a held control is neither that control's nor the sketch's.
    if (node.input.pointers >= node.input.maxPointers) return true;

    if (!touch) this.#setHovered(node, part);
    this.#begin(input, node, part, this.#countClicks(input, node));
    return true;
  }

  /** Moves a pointer that is down, whether or not a control holds it. */
  drag(input: PointerInput): void {
    this.#track(input);
    if (this.#touchStart?.id === input.id && distanceBetween(input, this.#touchStart) > SLOP.touch)
      this.#endTouchTip(input.id);
    const capture = this.#captures.get(input.id);
    if (!capture || !distanceBetween(input, capture.gesture.canvas)) return;
    const { node, gesture } = capture;
    const wasDragged = gesture.dragged;
    this.#follow(capture, input);
    if (gesture.dragged && !wasDragged) {
      const scroller = scrollerAbove(node);
      const sideways = Math.abs(gesture.x - gesture.start.x) > Math.abs(gesture.y - gesture.start.y);
      // A drag that the control has no use for scrolls what holds it.
      if (scroller && (capture.undecided ? !sideways : !node.hooks.onDrag)) {
        this.#end(input.id, true);
        if (scroller.usable && !scroller.input.pointers)
          this.#begin({ ...input, ...capture.origin }, scroller, 0, 1);
        return this.drag(input);
      }
    }
    if (gesture.dragged) this.#decide(capture);
    if (!capture.undecided && this.#captures.has(input.id)) node.call('onDrag', gesture);
  }

  up(input: PointerInput): void {
    this.drag(input);
    const capture = this.#captures.get(input.id);
    if (capture) {
      this.#follow(capture, input);
      this.#decide(capture);
    }
    this.#end(input.id, false);
  }

  cancel(id: number, event?: Event): void {
    const capture = this.#captures.get(id);
    if (capture) capture.gesture.event = event;
    this.#end(id, true);
  }

  /** Moves a pointer that is not pressed, or says that it has left. Returns whether a control is under it. */
  hover(point?: Point): boolean {
    if (point) this.#track(point);
    if (!point && !this.#resting && !this.#hovered) return false;
    const { node, part, tipOwner } = point ? this.#inputAt(point) : MISS;
    this.#resting = point && { x: point.x, y: point.y };
    this.#restingLayout = this.#scene.tree.layoutVersion;
    this.#setHovered(node, part);
    this.#tooltips.point(tipOwner);
    return !!node;
  }

  /** Offers the wheel to the control under it, then to that control's ancestors. */
  wheel(input: WheelInput): boolean {
    const { tree, takesInput } = this.#scene;
    for (let node = takesInput ? hitTest(tree, input, 'wheel').node : undefined; node; node = node.parent) {
      const wheel = { ...input, ...toLocal(node.placed.frame, input.x, input.y) };
      if (node.enabled && node.call('onWheel', wheel)) return true;
    }
    return false;
  }

  /** Looks again at what is under a resting mouse, if anything has moved. */
  refreshHover(): void {
    const moved = this.#restingLayout !== this.#scene.tree.layoutVersion;
    if (moved && this.#resting && !this.#hovered?.input.pointers) this.hover(this.#resting);
  }

  /** Whether a pointer points at a node or at what it holds, even if that takes no input. */
  isOver(node: ControlNode): boolean {
    const point = this.#resting ?? this.#touchStart;
    if (!point || !contains(node.placed.area, point.x, point.y)) return false;
    const top = this.hitTest(point).node;
    return !top || top.isWithin(node) || top.placed.order < node.placed.order;
  }

  /** The node that a pointer holds. */
  heldBy(id: number): ControlNode | undefined {
    return this.#captures.get(id)?.node;
  }

  /** Ends the gestures on a control, its fittings and its pop-up. */
  cancelOn(owner: ControlNode): void {
    for (const [id, { node }] of this.#captures) if (node.owner === owner) this.cancel(id);
  }

  /** Ends the gestures of controls that can no longer take input. */
  dropUnusable(): void {
    for (const [id, { node }] of this.#captures) if (!node.usable) this.cancel(id);
    for (const node of this.catchers.keys()) if (node.removed) this.catchers.delete(node);
    if (this.#hovered && !this.#hovered.usable) this.#setHovered(undefined, NO_PART);
  }

  #offerToCatchers(input: PointerInput): boolean {
    const point = { x: input.x, y: input.y };
    for (const [node, catcher] of this.catchers) {
      const { x, y, w, h } = node.boxIn(node.currentFrame());
      const fromMiddle = { x: point.x - x - w / 2, y: point.y - y - h / 2 };
      if (!node.usable || node.input.pointers || !node.guard('catch', () => catcher(point, fromMiddle)))
        continue;
      this.#scene.tree.settle();
      this.#begin(input, node, 0, 1);
      return true;
    }
    return false;
  }

  #begin(
    { id, x, y, kind, shift, event }: PointerInput,
    node: ControlNode,
    part: number,
    clicks: number,
    dragged = false,
  ): void {
    const start = toLocal(node.placed.frame, x, y);
    const origin = { x, y };
    const gesture: Gesture = {
      ...start,
      start,
      canvas: origin,
      kind,
      part,
      clicks,
      shift,
      event,
      inside: true,
      dragged,
      cancelled: false,
    };
    const capture = { node, gesture, origin, undecided: true };
    this.#captures.set(id, capture);
    node.input.pointers++;
    node.input.hoveredPart = part;
    node.invalidate();
    if (kind === 'touch' && node.input.onLongPress)
      this.#scene.environment.after(LONG_PRESS_TIME, () => {
        const rests = this.#captures.get(id) === capture && !gesture.dragged;
        if (rests && node.guard('onLongPress', () => node.input.onLongPress?.(gesture))) this.cancel(id);
      });
    if (kind !== 'touch' || !node.owner.kind.dragsSideways || !scrollerAbove(node)) this.#decide(capture);
  }

  /** Gives a control the press, where it first came down. */
  #decide(capture: Capture): void {
    const { node, gesture } = capture;
    if (!capture.undecided) return;
    const { x, y } = gesture;
    capture.undecided = false;
    Object.assign(gesture, gesture.start);
    node.call('onPress', gesture);
    Object.assign(gesture, { x, y });
  }

  #inputAt(point: Point, touch = false): Hit {
    return this.#scene.takesInput ? this.hitTest(point, touch) : MISS;
  }

  #track({ x, y }: Point): void {
    if (contains(this.#scene.tree.extent, x, y)) this.position = { x, y };
  }

  #countClicks(input: PointerInput, { placed: { order } }: ControlNode): number {
    const last = this.#lastPress;
    const time = this.#scene.environment.now();
    const repeated =
      order === last.order &&
      time - last.time < MULTIPLE_CLICK_TIME &&
      distanceBetween(input, last) <= SLOP[input.kind];
    this.#lastPress = { x: input.x, y: input.y, time, order, clicks: repeated ? last.clicks + 1 : 1 };
    return this.#lastPress.clicks;
  }

  #follow({ node, gesture, origin }: Capture, input: PointerInput): void {
    const inside = this.hitTest(input, gesture.kind === 'touch').node === node;
    Object.assign(gesture, toLocal(node.placed.frame, input.x, input.y));
    gesture.canvas = { x: input.x, y: input.y };
    gesture.shift = input.shift;
    gesture.event = input.event;
    gesture.dragged ||= distanceBetween(input, origin) > SLOP[gesture.kind];
    if (inside === gesture.inside) return;
    gesture.inside = inside;
    node.input.hoveredPart = inside ? gesture.part : NO_PART;
    node.invalidate();
  }

  #end(id: number, cancelled: boolean): void {
    this.#endTouchTip(id);
    const capture = this.#captures.get(id);
    if (!capture) return;
    const { node, gesture } = capture;
    this.#captures.delete(id);
    gesture.cancelled = cancelled;
    if (!--node.input.pointers && node !== this.#hovered) node.input.hoveredPart = NO_PART;
    node.invalidate();
    for (const watcher of this.releaseWatchers) watcher();
    if (capture.undecided) return;
    this.#scene.dispatch(() => {
      node.call('onRelease', gesture);
      if (gesture.inside && !cancelled) node.call('onClick', gesture.event);
    });
  }

  #endTouchTip(id: number): void {
    if (this.#touchStart?.id !== id) return;
    this.#touchStart = undefined;
    this.#tooltips.point(undefined);
  }

  #setHovered(node: ControlNode | undefined, part: number): void {
    const previous = this.#hovered;
    if (node === previous && part === (node?.input.hoveredPart ?? NO_PART)) return;
    this.#hovered = node;
    if (previous) previous.input.hoveredPart = NO_PART;
    if (node) node.input.hoveredPart = part;
    previous?.invalidate();
    node?.invalidate();
  }
}
