import {
  type ControlKind,
  CvsControl,
  type Description,
  type Gesture,
  type KeyInput,
  type Painter,
  type PlainValue,
  toolsOf,
} from '../../control-api.js';
import type { Point, Rectangle } from '../../support/geometry.js';
import { ARROWS } from '../../support/input.js';
import { MAX_VALUE } from '../../support/steps.js';
import { numbersLike, readNumbers } from '../shared/coordinates.js';
import { paintHandle } from '../shared/marks.js';
import { randomOn } from '../shared/random-values.js';
import { PadAxes } from './pad-axes.js';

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
  readonly #axes = this.#tools.part(PadAxes);
  readonly #scales = this.#axes.scales;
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
      const { shares } = this.#axes;
      this.#scales.forEach((scale, axis) =>
        Object.assign(scale, { start: ends[2 * axis], end: ends[2 * axis + 1] }),
      );
      this.#moveTo(shares);
      this.invalidateBuffer();
    }
    return this;
  }

  /** Lets the user pick only whole steps from the left and top edges. 0 allows any value. */
  step(size: number): this {
    if (this.#tools.checks.number('step', size, 0, MAX_VALUE))
      for (const scale of this.#scales) scale.step = size;
    return this.invalidateBuffer();
  }

  /** The two values. */
  value(): Point;
  /** Sets both values from an object, kept within the limits. */
  value(point: Point): this;
  /** Sets both values, kept within the limits. */
  value(x: number, y: number): this;
  value(first?: Point | number, second?: number): Point | this {
    if (first === undefined) return { x: this.#axes.values[0], y: this.#axes.values[1] };
    if (!this.setValue(typeof first === 'object' ? first : [first, second]))
      this.#tools.checks.reject('value', [first, second], 'needs two numbers, or { x, y }.');
    return this;
  }

  /** @internal */
  protected override getValue(): PlainValue {
    const [x, y] = this.#axes.held;
    return { x, y };
  }

  /** @internal */
  protected override getValueLike(current: unknown): unknown {
    return numbersLike(current, NAMES, this.#axes.held);
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    const pair = readNumbers(value, NAMES);
    if (pair) this.#axes.hold(pair.map((number, axis) => this.#scales[axis].limit(number)));
    return !!pair;
  }

  /** @internal */
  protected override showVariable(value: unknown): boolean {
    const pair = readNumbers(value, NAMES);
    if (!pair?.some((number, axis) => number !== this.#scales[axis].limit(number)))
      return this.setValue(value);
    this.#axes.hold(pair);
    return true;
  }

  /** @internal */
  protected override randomValue(random: () => number): PlainValue {
    const [x, y] = this.#scales.map((scale) => randomOn(scale, random));
    return { x, y };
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
    const onThumb =
      Math.hypot(gesture.x - x, gesture.y - y) <=
      Math.max(INSET, gesture.kind === 'touch' ? 12 / this.#tools.scale : 0);
    this.#grip = onThumb ? { x: gesture.x - x, y: gesture.y - y } : { x: 0, y: 0 };
    if (!onThumb) this.onDrag(gesture);
  }

  /** @internal */
  protected override onDrag({ x, y, event }: Gesture): void {
    const share = (position: number, size: number): number =>
      (position - INSET) / Math.max(1, size - 2 * INSET);
    if (this.#moveTo([share(x - this.#grip.x, this.#area.w), share(y - this.#grip.y, this.h)]))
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
    const { held, shares, values } = this.#axes;
    const moved = moves.map((move, axis) => {
      if (!move) return held[axis];
      const value = this.#axes.valueAt(axis, shares[axis] + move / 100);
      // A key moves by one step at least.
      return value === values[axis] ? this.#scales[axis].onStep(value, Math.sign(move)) : value;
    });
    // A screen reader says only the changes of the slider that has the focus.
    if (arrow && +!arrow.x !== part) this.#tools.focus('code', +!arrow.x);
    if (this.#axes.hold(moved)) this.reportValue(event);
    return true;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors } = painter;
    const bounds = this.#area;
    const { w, h } = bounds;
    const [x, y] = this.#thumb;
    const engaged = this.over || this.#tools.pointers > 0;
    painter.box(bounds, painter.corners, {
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
    paintHandle(painter, x, y, THUMB_RADIUS, engaged, this.#tools.pointers > 0);
  }

  /** @internal */
  protected override describe(): Description[] {
    const both = this.#axes.held
      .map((value, axis) => `${NAMES[axis]} ${this.#scales[axis].format(value)}`)
      .join(', ');
    return this.#scales.map(({ low, high }, axis) => ({
      role: 'slider',
      focus: axis === Math.max(0, this.#tools.focusedPart) ? 'tab' : 'code',
      partName: NAMES[axis],
      arrows: 'all',
      box: this.#area,
      attributes: {
        'aria-valuemin': low,
        'aria-valuemax': high,
        'aria-valuenow': this.#axes.values[axis],
        'aria-valuetext': both,
        'aria-orientation': axis ? 'vertical' : undefined,
      },
    }));
  }

  /** The rectangle, without any number boxes. */
  get #area(): Rectangle {
    return { x: 0, y: 0, w: this.w - this.#axes.reserved, h: this.h };
  }

  get #thumb(): number[] {
    const { w, h } = this.#area;
    return this.#axes.shares.map((share, axis) => INSET + share * ((axis ? h : w) - 2 * INSET));
  }

  #moveTo(shares: number[]): boolean {
    return this.#axes.hold(shares.map((share, axis) => this.#axes.valueAt(axis, share)));
  }
}
