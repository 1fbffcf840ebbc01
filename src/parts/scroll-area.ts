import type { ControlTools } from '../core/control/tools.js';
import type { Gesture, WheelInput } from '../core/input/input.js';
import type { Painter } from '../core/paint/painter.js';
import { type InputState, SCROLLBAR_ROOM } from '../core/tree/node.js';
import {
  contains,
  grow,
  type Point,
  type Rectangle,
  sameRectangle,
  turnedSize,
} from '../support/geometry.js';
import { ARROWS, fingerSized } from '../support/input.js';
import { clamp } from '../support/numbers.js';

/** The part that the first scrollbar is. It follows those that any control has for itself. */
const ACROSS_BAR = 10;
const MAX_MARGIN = 12;

const MIN_THUMB = 20;
const KEY_STEP = 30;
/** A flick loses all but 1/e of its speed in this many milliseconds. */
const GLIDE_TIME = 300;
const LEAST_SPEED = 0.05;
/** A finger that has rested for longer than this before it lifts was not flicking. */
const PAUSE_BEFORE_LIFT = 80;
const AXES = [
  ['x', 'w'],
  ['y', 'h'],
] as const;

/**
 * A window onto larger content: how far it is scrolled, its scrollbars, and what moves it. Call {@link fit} in
 * `onLayout`, and pass the hooks on with `forwardHooks`: `onPress` to {@link press}, `onWheel` to {@link wheel}, and so on.
 */
export class ScrollArea implements Point {
  /** The room that a scrollbar takes. */
  static readonly BAR_ROOM: number = SCROLLBAR_ROOM;

  /** How far it is scrolled to the right. */
  x = 0;
  /** How far it is scrolled down. */
  y = 0;
  /** The window, without the scrollbars, in the control's frame. */
  viewport: Rectangle = { x: 0, y: 0, w: 0, h: 0 };
  /** Whether it has scrollbars when it needs them. */
  showsBars = true;
  /** Called after each move. At first, it repaints the control. */
  onScroll: () => void;
  /** Also called for each step that a flick carries it on. */
  onGlide?: () => void;
  /** How much is shown round a child that gets the keyboard. @internal */
  focusMargin = 4;

  readonly #tools: ControlTools;
  readonly #input: InputState;
  #content = { w: 0, h: 0 };
  #drag?: { from: Point; last: Point & { time: number }; speed: Point };
  #isFitted = false;
  /** Until the first {@link fit} there is no room to scroll, so the latest request waits here. */
  #early?: () => void;

  /** Makes one for a control or a pop-up. */
  constructor(tools: ControlTools) {
    this.#tools = tools;
    this.#input = tools.node.input;
    this.onScroll = () => tools.changed();
  }

  /** Whether there is anything to scroll to. */
  get scrolls(): boolean {
    return this.#input.scrolls;
  }

  /** How far it can scroll. */
  get limit(): Point {
    const { w, h } = this.#content;
    return { x: Math.max(0, w - this.viewport.w), y: Math.max(0, h - this.viewport.h) };
  }

  /** Sets the outer box and the content's size. Each scrollbar may make the other necessary. */
  fit(box: Rectangle, w: number, h: number): void {
    const room = this.showsBars ? SCROLLBAR_ROOM : 0;
    const down = h > box.h - (w > box.w ? room : 0);
    const across = w > box.w - (down ? room : 0);
    this.#content = { w, h };
    this.viewport = { ...box, w: Math.max(0, box.w - +down * room), h: Math.max(0, box.h - +across * room) };
    this.#input.scrolls = down || across;
    this.#move(this.x, this.y);
    if (this.#isFitted) return;
    this.#isFitted = true;
    this.#early?.();
  }

  /** Does what {@link fit} does for the control's children, which from then on scroll and are clipped to the window. */
  fitChildren(box: Rectangle): void {
    const { node } = this.#tools;
    const near = { x: MAX_MARGIN, y: MAX_MARGIN };
    const far = { x: 0, y: 0 };
    for (const child of node.children) {
      if (child.pinned || !child.visible) continue;
      const [w, h] = turnedSize(child);
      near.x = Math.min(near.x, child.x);
      near.y = Math.min(near.y, child.y);
      far.x = Math.max(far.x, child.x + w);
      far.y = Math.max(far.y, child.y + h);
    }
    // Content that scrolls ends with the margin that it starts with. Content that fits needs none.
    const extent = (axis: keyof Point, room: number): number =>
      far[axis] -
      box[axis] +
      (far[axis] - box[axis] > room ? clamp(near[axis] - box[axis], 0, MAX_MARGIN) : 0);
    const height = extent('y', box.h + 1);
    const roomAcross = box.w + 1 - (height > box.h + 1 ? SCROLLBAR_ROOM : 0);
    const width = extent('x', roomAcross);
    const before = this.#content;
    this.fit(box, width > roomAcross ? width : 0, height > box.h + 1 ? height : 0);
    // The scrollbars show how much there is.
    if (before.w !== this.#content.w || before.h !== this.#content.h) node.invalidate();
    this.#moveChildren();
  }

  /** Does the same for children whose size is known. They are clipped only while they scroll. @internal */
  holdChildren(box: Rectangle, w: number, h: number): void {
    const { node, scene } = this.#tools;
    const before = this.#content;
    this.fit(box, w, h);
    if (before.w !== w || before.h !== h) node.invalidate();
    if (this.scrolls) return this.#moveChildren();
    if (node.scrolling) scene.tree.relocate(node);
    node.scrolling = undefined;
  }

  /** Scrolls to a position, or as near as it can. Returns whether it moved. */
  scrollTo(x: number, y: number): boolean {
    if (!this.#isFitted) this.#early = () => this.scrollTo(x, y);
    this.#input.glide = undefined;
    return this.#move(x, y);
  }

  /** Makes up for content that has grown or shrunk before the window, without disturbing a drag or a glide. */
  shiftBy(dx: number, dy: number): void {
    const { x, y } = this;
    this.#move(x + dx, y + dy);
    for (const from of [this.#drag?.from, this.#input.glide])
      if (from) Object.assign(from, { x: from.x + this.x - x, y: from.y + this.y - y });
  }

  /** Scrolls as little as will show a part of the content. */
  reveal({ x, y, w, h }: Rectangle): void {
    const { viewport } = this;
    if (!this.#isFitted) this.#early = () => this.reveal({ x, y, w, h });
    else
      this.scrollTo(
        Math.min(x, Math.max(this.x, x + w - viewport.w)),
        Math.min(y, Math.max(this.y, y + h - viewport.h)),
      );
  }

  /** The scrollbar at a point, or else 0. */
  partAt(x: number, y: number, touch: boolean): number {
    const axis = [0, 1].find((candidate) => {
      const bar = this.#bar(candidate);
      return (
        bar &&
        (contains(bar.track, x, y) || (touch && contains(fingerSized(bar.thumb, this.#tools.scale), x, y)))
      );
    });
    return axis === undefined ? 0 : ACROSS_BAR + axis;
  }

  /** Takes a press, on a scrollbar or on the content. */
  press(gesture: Gesture): void {
    const axis = gesture.part - ACROSS_BAR;
    const bar = axis >= 0 && this.#bar(axis);
    const from = { x: this.x, y: this.y };
    this.#input.glide = undefined;
    if (bar) {
      const [position, size] = AXES[axis];
      const fromMiddle = gesture[position] - bar.thumb[position] - bar.thumb[size] / 2;
      if (Math.abs(fromMiddle) > bar.thumb[size] / 2) from[position] += fromMiddle * bar.ratio;
      this.#move(from.x, from.y);
    }
    this.#drag = { from, last: { ...from, time: this.#tools.now }, speed: { x: 0, y: 0 } };
  }

  /** Follows that pointer. */
  drag({ x, y, start, part }: Gesture): void {
    const drag = this.#drag;
    if (!drag) return;
    const rate = (axis: number): number =>
      part < ACROSS_BAR ? -1 : part - ACROSS_BAR === axis ? (this.#bar(axis)?.ratio ?? 0) : 0;
    const to = {
      x: drag.from.x + (x - start.x) * rate(0),
      y: drag.from.y + (y - start.y) * rate(1),
      time: this.#tools.now,
    };
    const elapsed = Math.max(8, to.time - drag.last.time);
    for (const [axis] of AXES)
      drag.speed[axis] = 0.4 * drag.speed[axis] + (0.6 * (to[axis] - drag.last[axis])) / elapsed;
    drag.last = to;
    this.#move(to.x, to.y);
  }

  /** A finger that lifts while it is moving leaves the content gliding. */
  release({ kind, part, cancelled }: Gesture): void {
    const drag = this.#drag;
    this.#drag = undefined;
    if (!drag || kind !== 'touch' || part >= ACROSS_BAR || cancelled || this.#tools.reducedMotion) return;
    if (this.#tools.now - drag.last.time <= PAUSE_BEFORE_LIFT) this.#glide(drag.speed);
  }

  /** Takes the wheel. Returns whether it could move that way. If not, the wheel is the page's. */
  wheel({ deltaX, deltaY, pinch }: WheelInput): boolean {
    const atLeastOne = (delta: number): number =>
      Math.sign(delta) * Math.max(1, Math.abs(delta) / this.#tools.scale);
    return !pinch && this.scrollTo(this.x + atLeastOne(deltaX), this.y + atLeastOne(deltaY));
  }

  /** Takes a key, by its name. Returns whether it is one that scrolls. */
  key(key: string): boolean {
    const arrow = ARROWS[key];
    const page = this.viewport.h * 0.9;
    const down = arrow
      ? arrow.y * KEY_STEP
      : { PageUp: -page, PageDown: page, Home: -this.y, End: this.limit.y }[key];
    if (down !== undefined) this.scrollTo(this.x + (arrow?.x ?? 0) * KEY_STEP, this.y + down);
    return down !== undefined;
  }

  /** Paints the scrollbars. */
  paint(painter: Painter): void {
    for (const axis of [0, 1]) {
      const bar = this.#bar(axis);
      const engaged = this.#input.hoveredPart === ACROSS_BAR + axis;
      if (bar)
        painter.box(grow(bar.thumb, engaged ? -2 : -3), 3, {
          fill: engaged ? painter.colors.accentStrong : painter.colors.edge,
        });
    }
  }

  /** A scrollbar's track and thumb, and how far the content moves for each pixel that the thumb does. */
  #bar(axis: number): { track: Rectangle; thumb: Rectangle; ratio: number } | undefined {
    const { viewport } = this;
    const [position, size] = AXES[axis];
    const [side, thickness] = AXES[1 - axis];
    const limit = this.limit[position];
    if (!limit || !this.showsBars) return undefined;
    const track = { ...viewport, [side]: viewport[side] + viewport[thickness], [thickness]: SCROLLBAR_ROOM };
    const length = clamp(
      viewport[size] ** 2 / this.#content[size],
      Math.min(MIN_THUMB, viewport[size] / 2),
      viewport[size],
    );
    const ratio = limit / (viewport[size] - length || 1);
    return {
      track,
      ratio,
      thumb: { ...track, [position]: track[position] + this[position] / ratio, [size]: length },
    };
  }

  #moveChildren(): void {
    const { node, scene } = this.#tools;
    const { x, y, viewport: window } = this;
    const before = node.scrolling;
    if (before?.offset.x === x && before.offset.y === y && sameRectangle(before.window, window)) return;
    const reveal = (area: Rectangle): void =>
      this.reveal(grow({ ...area, x: area.x + x - window.x, y: area.y + y - window.y }, this.focusMargin));
    const scrollBy = (dx: number, dy: number): boolean => this.scrollTo(x + dx, y + dy);
    node.scrolling = { window, offset: { x, y }, limit: () => this.limit, scrollBy, reveal };
    scene.tree.relocate(node);
  }

  #glide(speed: Point): void {
    const input = this.#input;
    const start = this.#tools.now;
    const from = (input.glide = { x: this.x, y: this.y });
    this.#tools.animate((now) => {
      if (input.glide !== from) return false;
      const left = Math.exp((start - now) / GLIDE_TIME);
      const [x, y] = AXES.map(([axis]) => from[axis] + speed[axis] * GLIDE_TIME * (1 - left));
      if (this.#move(x, y)) this.onGlide?.();
      // An axis that has met its end has no speed left.
      const speeds = AXES.map(([axis]) =>
        this[axis] === (speed[axis] < 0 ? 0 : this.limit[axis]) ? 0 : speed[axis] * left,
      );
      if (Math.hypot(...speeds) <= LEAST_SPEED) input.glide = undefined;
      return !!input.glide;
    });
  }

  #move(wantedX: number, wantedY: number): boolean {
    const { limit } = this;
    const [x, y] = [Math.round(clamp(wantedX, 0, limit.x)), Math.round(clamp(wantedY, 0, limit.y))];
    if (x === this.x && y === this.y) return false;
    Object.assign(this, { x, y });
    if (this.#tools.node.scrolling) this.#moveChildren();
    this.onScroll();
    return true;
  }
}
