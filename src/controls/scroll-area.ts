import { contains, grow, type Point, type Rectangle } from '../core/geometry.js';
import { ARROWS, fingerSized, type Gesture, type WheelInput } from '../core/input.js';
import type { ControlNode } from '../core/node.js';
import type { Painter } from '../core/painter.js';
import { clamp } from '../support/numbers.js';

/** The room that a scrollbar takes. */
export const BAR_ROOM = 10;
/** The parts that the scrollbars are. They follow those that any control has for itself. */
export const [ACROSS_BAR, DOWN_BAR] = [10, 11];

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

/** A window onto larger content: how far it is scrolled, its scrollbars, and what moves it. */
export class ScrollArea implements Point {
  x = 0;
  y = 0;
  /** The window, without the scrollbars, in the node's frame. */
  viewport: Rectangle = { x: 0, y: 0, w: 0, h: 0 };
  content = { w: 0, h: 0 };
  showsBars = true;

  readonly #node: ControlNode;
  readonly #onScroll: () => void;
  readonly #onGlide?: () => void;
  #drag?: { from: Point; last: Point & { time: number }; speed: Point };

  /** @param onGlide Also hears of each step that a flick carries it on. */
  constructor(node: ControlNode, onScroll = (): void => node.invalidate(), onGlide?: () => void) {
    this.#node = node;
    this.#onScroll = onScroll;
    this.#onGlide = onGlide;
  }

  /** How far it can scroll. */
  get limit(): Point {
    const { content, viewport } = this;
    return { x: Math.max(0, content.w - viewport.w), y: Math.max(0, content.h - viewport.h) };
  }

  /** Sets the outer box and the content's size. Each scrollbar may make the other necessary. */
  fit(box: Rectangle, w: number, h: number): void {
    const room = this.showsBars ? BAR_ROOM : 0;
    const down = h > box.h - (w > box.w ? room : 0);
    const across = w > box.w - (down ? room : 0);
    this.content = { w, h };
    this.viewport = { ...box, w: Math.max(0, box.w - +down * room), h: Math.max(0, box.h - +across * room) };
    this.#node.scrolls = down || across;
    this.#move(this.x, this.y);
  }

  /** Returns whether it moved. */
  scrollTo(x: number, y: number): boolean {
    this.#node.glide = undefined;
    return this.#move(x, y);
  }

  /** Makes up for content that has grown or shrunk before the window, without disturbing a drag or a glide. */
  shiftBy(dx: number, dy: number): void {
    const { x, y } = this;
    this.#move(x + dx, y + dy);
    for (const from of [this.#drag?.from, this.#node.glide])
      if (from) Object.assign(from, { x: from.x + this.x - x, y: from.y + this.y - y });
  }

  /** Scrolls as little as will show a part of the content. */
  reveal({ x, y, w, h }: Rectangle): void {
    const { viewport } = this;
    this.scrollTo(
      Math.min(x, Math.max(this.x, x + w - viewport.w)),
      Math.min(y, Math.max(this.y, y + h - viewport.h)),
    );
  }

  /** The scrollbar at a point, or else 0. */
  partAt(x: number, y: number, touch: boolean): number {
    const axis = [0, 1].find((candidate) => {
      const bar = this.#bar(candidate);
      return bar && (contains(bar.track, x, y) || (touch && contains(fingerSized(bar.thumb), x, y)));
    });
    return axis === undefined ? 0 : ACROSS_BAR + axis;
  }

  press(gesture: Gesture): void {
    const axis = gesture.part - ACROSS_BAR;
    const bar = axis >= 0 && this.#bar(axis);
    const from = { x: this.x, y: this.y };
    this.#node.glide = undefined;
    if (bar) {
      const [position, size] = AXES[axis];
      const fromMiddle = gesture[position] - bar.thumb[position] - bar.thumb[size] / 2;
      if (Math.abs(fromMiddle) > bar.thumb[size] / 2) from[position] += fromMiddle * bar.ratio;
      this.#move(from.x, from.y);
    }
    this.#drag = { from, last: { ...from, time: this.#now }, speed: { x: 0, y: 0 } };
  }

  drag({ x, y, start, part }: Gesture): void {
    const drag = this.#drag;
    if (!drag) return;
    const rate = (axis: number): number =>
      part < ACROSS_BAR ? -1 : part - ACROSS_BAR === axis ? (this.#bar(axis)?.ratio ?? 0) : 0;
    const to = {
      x: drag.from.x + (x - start.x) * rate(0),
      y: drag.from.y + (y - start.y) * rate(1),
      time: this.#now,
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
    const { scene } = this.#node;
    this.#drag = undefined;
    if (!drag || kind !== 'touch' || part >= ACROSS_BAR || cancelled || scene.environment.reducedMotion)
      return;
    if (this.#now - drag.last.time <= PAUSE_BEFORE_LIFT) this.#glide(drag.speed);
  }

  /** Returns whether it could move that way. If not, the wheel is the page's. */
  wheel({ deltaX, deltaY, pinch }: WheelInput): boolean {
    const atLeastOne = (delta: number): number => Math.sign(delta) * Math.max(1, Math.abs(delta));
    return !pinch && this.scrollTo(this.x + atLeastOne(deltaX), this.y + atLeastOne(deltaY));
  }

  /** Returns whether the key is one that scrolls. */
  key(key: string): boolean {
    const arrow = ARROWS[key];
    const page = this.viewport.h * 0.9;
    const down = arrow
      ? arrow.y * KEY_STEP
      : { PageUp: -page, PageDown: page, Home: -this.y, End: this.limit.y }[key];
    if (down !== undefined) this.scrollTo(this.x + (arrow?.x ?? 0) * KEY_STEP, this.y + down);
    return down !== undefined;
  }

  paint(painter: Painter, color = painter.colors.edge): void {
    for (const axis of [0, 1]) {
      const bar = this.#bar(axis);
      const engaged = this.#node.hoveredPart === ACROSS_BAR + axis;
      if (bar)
        painter.box(grow(bar.thumb, engaged ? -2 : -3), 3, {
          fill: engaged ? painter.colors.accentStrong : color,
        });
    }
  }

  get #now(): number {
    return this.#node.scene.environment.now();
  }

  /** A scrollbar's track and thumb, and how far the content moves for each pixel that the thumb does. */
  #bar(axis: number): { track: Rectangle; thumb: Rectangle; ratio: number } | undefined {
    const { viewport } = this;
    const [position, size] = AXES[axis];
    const [side, thickness] = AXES[1 - axis];
    const limit = this.limit[position];
    if (!limit || !this.showsBars) return undefined;
    const track = { ...viewport, [side]: viewport[side] + viewport[thickness], [thickness]: BAR_ROOM };
    const length = clamp(
      viewport[size] ** 2 / this.content[size],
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

  #glide(speed: Point): void {
    const node = this.#node;
    const start = this.#now;
    const from = (node.glide = { x: this.x, y: this.y });
    node.scene.animate((now) => {
      if (node.glide !== from || node.removed) return false;
      const left = Math.exp((start - now) / GLIDE_TIME);
      const [x, y] = AXES.map(([axis]) => from[axis] + speed[axis] * GLIDE_TIME * (1 - left));
      if (this.#move(x, y)) this.#onGlide?.();
      // An axis that has met its end has no speed left.
      const speeds = AXES.map(([axis]) =>
        this[axis] === (speed[axis] < 0 ? 0 : this.limit[axis]) ? 0 : speed[axis] * left,
      );
      if (Math.hypot(...speeds) <= LEAST_SPEED) node.glide = undefined;
      return !!node.glide;
    });
  }

  #move(wantedX: number, wantedY: number): boolean {
    const { limit } = this;
    const [x, y] = [Math.round(clamp(wantedX, 0, limit.x)), Math.round(clamp(wantedY, 0, limit.y))];
    if (x === this.x && y === this.y) return false;
    Object.assign(this, { x, y });
    this.#onScroll();
    return true;
  }
}
