import {
  type ControlKind,
  CvsControl,
  type Description,
  type Gesture,
  type KeyInput,
  type Painter,
  type PlainValue,
  toolsOf,
  ValueScale,
} from '../../control-api.js';
import type { Point } from '../../support/geometry.js';
import { ARROWS } from '../../support/input.js';
import { MAX_VALUE } from '../../support/steps.js';
import { pairLike, readPair } from '../shared/pairs.js';

/** What a pad adds to its action info. */
export interface PadInfo extends Point {
  /** False while it is dragged; true on release and for each key press. */
  final: boolean;
}

const THUMB_RADIUS = 7;
const INSET = THUMB_RADIUS + 2;
const NAMES = ['x', 'y'] as const;
const KEY_STEPS: Record<string, number | undefined> = { PageUp: 10, PageDown: -10, Home: -100, End: 100 };

/**
 * Picks two numbers at once, by a point in a rectangle. The arrow keys move it, ten times as far with Shift.
 *
 * @example
 * ```js
 * gui.pad('wind', 10, 10, 110, 110).limits(-5, 5, -5, 5).value(2, 0)
 *   .setAction((info) => console.log(info.x, info.y));
 * ```
 */
export class CvsPad extends CvsControl<PadInfo> {
  static override readonly kind: ControlKind = { type: 'Pad', size: [100, 100] };

  readonly #tools = toolsOf(this);
  readonly #scales = [new ValueScale(), new ValueScale()];
  #values = [0.5, 0.5];
  #grip: Point = { x: 0, y: 0 };

  /** Sets the values at the left, right, top and bottom edges. The thumb stays put. They start as 0 and 1. */
  limits(left: number, right: number, top = left, bottom = right): this {
    const ends = [left, right, top, bottom];
    if (!this.#tools.checks.numbers('limits', ends, -MAX_VALUE, MAX_VALUE)) return this;
    if (left === right || top === bottom)
      this.#tools.checks.reject('limits', ends, 'needs two different limits for each axis.');
    else if (
      this.#scales.some(({ start, end }, axis) => start !== ends[2 * axis] || end !== ends[2 * axis + 1])
    ) {
      const shares = this.#shares;
      this.#scales.forEach((scale, axis) =>
        Object.assign(scale, { start: ends[2 * axis], end: ends[2 * axis + 1] }),
      );
      this.#moveTo(shares);
      this.invalidateBuffer();
    }
    return this;
  }

  /** The two values. */
  value(): Point;
  /** Sets both values from an object, kept within the limits. */
  value(point: Point): this;
  /** Sets both values, kept within the limits. */
  value(x: number, y: number): this;
  value(first?: Point | number, second?: number): Point | this {
    if (first === undefined) return { x: this.#values[0], y: this.#values[1] };
    if (!this.setValue(typeof first === 'object' ? first : [first, second]))
      this.#tools.checks.reject('value', [first, second], 'needs two numbers, or { x, y }.');
    return this;
  }

  /** @internal */
  protected override getValue(): PlainValue {
    return { ...this.value() };
  }

  /** @internal */
  protected override getValueLike(current: unknown): unknown {
    return pairLike(current, NAMES, this.#values);
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    const pair = readPair(value, NAMES);
    if (pair) this.#set(pair);
    return !!pair;
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ ...this.value(), final }, event);
  }

  /** @internal */
  protected override cursorFor(): string {
    return 'crosshair';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    const [x, y] = this.#thumb;
    const onThumb = Math.hypot(gesture.x - x, gesture.y - y) <= (gesture.kind === 'touch' ? 12 : INSET);
    this.#grip = onThumb ? { x: gesture.x - x, y: gesture.y - y } : { x: 0, y: 0 };
    if (!onThumb) this.onDrag(gesture);
  }

  /** @internal */
  protected override onDrag({ x, y, event }: Gesture): void {
    const share = (position: number, size: number): number =>
      (position - INSET) / Math.max(1, size - 2 * INSET);
    if (this.#moveTo([share(x - this.#grip.x, this.w), share(y - this.#grip.y, this.h)]))
      this.reportValue(event, false);
  }

  /** @internal */
  protected override onRelease({ event }: Gesture): void {
    this.reportValue(event);
  }

  /** @internal */
  protected override onKeyDown({ key, shift, shortcut, event }: KeyInput, part: number): boolean {
    const arrow = ARROWS[key];
    const steps = KEY_STEPS[key];
    if (shortcut || !(arrow ?? steps)) return false;
    const moves = NAMES.map((name, axis) =>
      arrow ? arrow[name] * (shift ? 10 : 1) : +(axis === part) * (steps ?? 0),
    );
    if (this.#moveTo(this.#shares.map((share, axis) => share + moves[axis] / 100))) this.reportValue(event);
    return true;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors, bounds } = painter;
    const { w, h } = bounds;
    const [x, y] = this.#thumb;
    const engaged = this.over || this.isActive;
    painter.box(bounds, this.#tools.style.corners, {
      fill: colors.well,
      opacity: this.#tools.backgroundOpacity,
      edge: engaged ? colors.accentStrong : colors.edge,
    });
    for (const [left, top, fill] of [
      [w / 2, h / 2, colors.rule],
      [x, y, colors.accent],
    ] as const) {
      painter.box({ x: left - 0.5, y: 1, w: 1, h: h - 2 }, 0, { fill });
      painter.box({ x: 1, y: top - 0.5, w: w - 2, h: 1 }, 0, { fill });
    }
    painter.circle(x, y, THUMB_RADIUS + +engaged, {
      fill: this.isActive ? colors.accentStrong : colors.onAccent,
      edge: engaged ? colors.accentStrong : colors.accent,
      edgeWidth: 2 + +engaged,
    });
  }

  /** @internal */
  protected override describe(): Description[] {
    const both = this.#values
      .map((value, axis) => `${NAMES[axis]} ${this.#scales[axis].format(value)}`)
      .join(', ');
    return this.#scales.map(({ low, high }, axis) => ({
      role: 'slider',
      focus: axis ? 'code' : 'tab',
      partName: NAMES[axis],
      attributes: {
        'aria-valuemin': low,
        'aria-valuemax': high,
        'aria-valuenow': this.#values[axis],
        'aria-valuetext': both,
        'aria-orientation': axis ? 'vertical' : undefined,
      },
    }));
  }

  get #shares(): number[] {
    return this.#scales.map((scale, axis) => scale.shareOf(this.#values[axis]));
  }

  get #thumb(): number[] {
    return this.#shares.map((share, axis) => INSET + share * ((axis ? this.h : this.w) - 2 * INSET));
  }

  #moveTo(shares: number[]): boolean {
    return this.#set(shares.map((share, axis) => this.#scales[axis].valueAt(share)));
  }

  /** Every change of the values ends here. Returns whether they differ. */
  #set(wanted: number[]): boolean {
    const values = wanted.map((value, axis) => this.#scales[axis].limit(value));
    const changed = values.some((value, axis) => value !== this.#values[axis]);
    this.#values = values;
    if (changed) this.invalidateBuffer();
    return changed;
  }
}
