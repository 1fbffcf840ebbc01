import {
  type ControlKind,
  type ControlOwner,
  CvsTextControl,
  type Gesture,
  type Painter,
  type PlainValue,
  toolsOf,
} from '../../control-api.js';
import { distanceBetween, grow, type Point, type Rectangle } from '../../support/geometry.js';
import { NO_PART } from '../../support/input.js';
import { isList } from '../../support/lists.js';
import { clamp } from '../../support/numbers.js';
import { boxHeight, NumberBoxes, sideBySide } from '../fields/number/number-boxes.js';
import { numbersLike, readNumbers } from '../shared/coordinates.js';
import { paintHandle } from '../shared/marks.js';
import type { NumbersInfo } from './vector.js';

const NAMES = ['x1', 'y1', 'x2', 'y2'];
const FINGER_REACH = 24;
const INSET = 9;
/** The graph shows this much above and below, for curves that overshoot. */
const HEADROOM = 0.3;
/** How far beyond the graph a drag can take a handle. */
const MOST_OVERSHOOT = 2;

/**
 * An easing curve with two handles, and their four numbers. Read it with {@link ease}.
 *
 * @example
 * ```js
 * const motion = gui.curve('motion', 10, 10, 180, 130).value([0.4, 0, 0.2, 1]);
 * // in draw():
 * circle(250 + 200 * ease(motion.value(), (millis() / 1500) % 1), 80, 30);
 * ```
 */
export class CvsCurve extends CvsTextControl<NumbersInfo> {
  static override readonly kind: ControlKind = { type: 'Curve', size: [160, 120], row: { height: 4.5 } };

  readonly #tools = toolsOf(this);
  readonly #boxes = new NumberBoxes(this, (event, final) => {
    this.invalidateBuffer();
    this.reportValue(event, final);
  });
  readonly #entries = this.#boxes.provide(4);
  /** The heights that the graph showed when the drag began, and how far off the handle's middle that was. */
  #grip?: Point & { range: number[] };

  /** Sketches use `gui.curve()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#boxes.names = NAMES;
    this.#entries.forEach((entry, index) => Object.assign(entry, index % 2 ? {} : { low: 0, high: 1 }));
    for (const entry of this.#entries) entry.stride = 0.01;
    this.showVariable([0.25, 0.1, 0.25, 1]);
  }

  override get isActive(): boolean {
    return super.isActive || this.#boxes.isActive;
  }

  /** A copy of `[x1, y1, x2, y2]`. */
  value(): number[];
  /** Sets the two handles. Each x is kept between 0 and 1. */
  value(curve: ArrayLike<number>): this;
  value(curve?: ArrayLike<number>): number[] | this {
    if (curve === undefined) return this.#entries.map(({ value }) => value);
    if (!this.setValue(curve)) this.#tools.checks.reject('value', [curve], 'needs [x1, y1, x2, y2].');
    return this;
  }

  /** @internal */
  protected override get isEditing(): boolean {
    return super.isEditing || this.#boxes.isEditing;
  }

  /** @internal */
  protected override getValue(): PlainValue {
    return this.value();
  }

  /** @internal */
  protected override getValueLike(current: unknown): unknown {
    return numbersLike(isList(current) && current.length === 4 ? current : [], NAMES, this.value());
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    return (
      this.showVariable(value) && this.showVariable(this.#entries.map((entry) => entry.limit(entry.value)))
    );
  }

  /** @internal */
  protected override showVariable(value: unknown): boolean {
    const numbers = isList(value) && value.length === 4 && readNumbers(value, NAMES);
    if (numbers && numbers.filter((number, index) => this.#entries[index].show(number)).length)
      this.invalidateBuffer();
    return !!numbers;
  }

  /** @internal */
  protected override randomValue(random: () => number): PlainValue {
    return NAMES.map(() => Math.round(100 * random()) / 100);
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ value: this.value(), final }, event);
  }

  /** @internal */
  protected override onLayout(): void {
    const h = boxHeight(this.#tools.font);
    this.#boxes.place(sideBySide({ x: 0, y: this.h - h, w: this.w, h }, 4));
  }

  /** @internal */
  protected override partAt(x: number, y: number, touch: boolean): number {
    const [first, second] = this.#handles.map((handle) => distanceBetween({ x, y }, handle));
    // A finger that misses both is more likely scrolling.
    return touch && Math.min(first, second) > Math.max(INSET, FINGER_REACH / this.#tools.scale)
      ? NO_PART
      : +(second < first);
  }

  /** @internal */
  protected override cursorFor(part: number, pressed: boolean): string {
    return pressed ? 'grabbing' : 'grab';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    const handle = this.#handles[gesture.part];
    const [x, y] = [gesture.x - handle.x, gesture.y - handle.y];
    const isOnHandle =
      Math.hypot(x, y) <=
      (gesture.kind === 'touch' ? Math.max(INSET, FINGER_REACH / this.#tools.scale) : INSET);
    this.#grip = { x: isOnHandle ? x : 0, y: isOnHandle ? y : 0, range: this.#range };
    if (!isOnHandle) this.onDrag(gesture);
  }

  /** @internal */
  protected override onDrag({ x, y, part, event }: Gesture): void {
    const grip = this.#grip;
    if (!grip) return;
    const plot = grow(this.#graph, -INSET);
    const [low, high] = grip.range;
    const height = high - ((y - grip.y - plot.y) / plot.h) * (high - low);
    const wanted = [
      clamp((x - grip.x - plot.x) / plot.w, 0, 1),
      clamp(height, low - MOST_OVERSHOOT, high + MOST_OVERSHOOT),
    ];
    if (!wanted.filter((number, axis) => this.#entries[2 * part + axis].show(+number.toFixed(2) || 0)).length)
      return;
    this.invalidateBuffer();
    this.reportValue(event, false);
  }

  /** @internal */
  protected override onRelease({ event }: Gesture): void {
    this.#grip = undefined;
    this.reportValue(event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors, context, corners } = painter;
    const graph = this.#graph;
    const [start, end] = [this.#toPoint(0, 0), this.#toPoint(1, 1)];
    const handles = this.#handles;
    painter.box(graph, corners, { fill: colors.well, edge: this.over ? colors.accentStrong : colors.edge });
    painter.clip(grow(graph, -1));
    for (const { y } of [start, end]) painter.box({ ...graph, y: y - 0.5, h: 1 }, 0, { fill: colors.rule });
    [start, end].forEach(({ x, y }, index) =>
      painter.line([x, y, handles[index].x, handles[index].y], colors.edge),
    );
    context.beginPath();
    context.moveTo(start.x, start.y);
    context.bezierCurveTo(handles[0].x, handles[0].y, handles[1].x, handles[1].y, end.x, end.y);
    Object.assign(context, { strokeStyle: colors.accent, lineWidth: 2 }).stroke();
    handles.forEach(({ x, y }, index) => {
      const isEngaged = this.#tools.hoveredPart === index;
      paintHandle(painter, x, y, 5, isEngaged, isEngaged && !!this.#grip);
    });
  }

  get #graph(): Rectangle {
    return { x: 0, y: 0, w: this.w, h: Math.max(2 * INSET + 1, this.h - boxHeight(this.#tools.font) - 4) };
  }

  /** The lowest and highest value on show. It takes in both handles, but stands still during a drag. */
  get #range(): number[] {
    const [, first, , second] = this.value();
    return this.#grip?.range ?? [Math.min(-HEADROOM, first, second), Math.max(1 + HEADROOM, first, second)];
  }

  get #handles(): Point[] {
    const [x1, y1, x2, y2] = this.value();
    return [this.#toPoint(x1, y1), this.#toPoint(x2, y2)];
  }

  #toPoint(x: number, y: number): Point {
    const plot = grow(this.#graph, -INSET);
    const [low, high] = this.#range;
    return { x: plot.x + clamp(x, 0, 1) * plot.w, y: plot.y + ((high - y) / (high - low)) * plot.h };
  }
}
