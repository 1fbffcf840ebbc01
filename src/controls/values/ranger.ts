import {
  type ControlKind,
  type ControlOwner,
  type Description,
  type PlainValue,
  toolsOf,
} from '../../control-api.js';
import { grow } from '../../support/geometry.js';
import { ascending, isList } from '../../support/lists.js';
import { isNumber } from '../../support/numbers.js';
import { numbersLike, readNumbers } from '../shared/coordinates.js';
import { SliderTrack } from './slider-track.js';
import { CvsSlider } from './slider.js';
import { Thumbs } from './thumbs.js';

/** The two ends of a range. */
export interface Range {
  /** The smaller value. */
  low: number;
  /** The larger value. */
  high: number;
}

/** What a ranger adds to its action info. */
export interface RangeInfo extends Range {
  /** False while a thumb is dragged; true on release and for each key press. */
  final: boolean;
}

const NAMES = ['low', 'high'];

/**
 * A slider with two thumbs, which may cross. Each takes its own finger and its own Tab stop.
 *
 * @example
 * ```js
 * gui.range('ages', 10, 10, 200, 24).limits(0, 100).value([20, 60])
 *   .setAction((info) => console.log(info.low, info.high));
 * ```
 */
export class CvsRanger extends CvsSlider<RangeInfo> {
  static override readonly kind: ControlKind = {
    ...CvsSlider.kind,
    type: 'Ranger',
  };

  readonly #tools = toolsOf(this);
  readonly #thumbs = this.#tools.part(Thumbs);
  #givesList = false;

  /** Sketches use `gui.ranger()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#thumbs.list = [0.25, 0.75].map((share) => ({ value: share, share }));
    this.#tools.allowPointers(2);
  }

  /** The two values, as `{ low, high }`, or as `[low, high]` if they were last given so. */
  override value<Kind extends Range | number[] = Range>(): Kind;
  /** @deprecated It never gives one number. This is here so that it still counts as a slider. */
  override value(): number;
  /**
   * Sets both values, kept within the limits, without firing.
   *
   * @param range `[low, high]` or `{ low, high }`.
   */
  override value(range: Range | readonly number[]): this;
  /** @deprecated One number is not enough for two thumbs, and changes nothing. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- Only this one is deprecated.
  override value(value: number): this;
  override value(range?: unknown): unknown {
    if (range === undefined) return this.#givesList ? this.values() : this.range();
    if (this.setValue(range)) this.#givesList = isList(range);
    else this.#tools.checks.reject('value', [range], 'needs two numbers, as in value([20, 60]).');
    return this;
  }

  /** The two values. */
  range(): Range;
  /** Sets both values, in either order, kept within the limits. */
  range(first: number, second: number): this;
  range(first?: number, second?: number): Range | this {
    if (first === undefined || second === undefined) return { low: this.low(), high: this.high() };
    if (!this.#tools.checks.numbers('range', [first, second], -Infinity, Infinity)) return this;
    // The thumbs keep their order, or a sketch that echoes the range would swap them under the finger.
    const [{ share: firstShare }, { share: secondShare }] = this.#thumbs.list;
    const values = [first, second].sort(
      (a, b) => this.#thumbs.scale.shareOf(a) - this.#thumbs.scale.shareOf(b),
    );
    if (firstShare > secondShare) values.reverse();
    values.forEach((value, index) => this.#thumbs.set(index, value));
    return this;
  }

  /** The two values, as `[low, high]`. */
  values(): [number, number];
  /** Sets both values if both are within the limits. If not, it returns the current ones. */
  values(first: number, second: number): this | [number, number];
  values(first?: number, second?: number): [number, number] | this {
    const isGetter = first === undefined || (isNumber(first) && second === undefined);
    if (isGetter) return [this.low(), this.high()];
    if (!isNumber(first) || !isNumber(second)) return this.range(first, second ?? NaN);
    return this.isInsideLimits(first) && this.isInsideLimits(second)
      ? this.range(first, second)
      : [this.low(), this.high()];
  }

  /** The smaller value. */
  low(): number {
    return Math.min(this.#thumbs.list[0].value, this.#thumbs.list[1].value);
  }

  /** The larger value. */
  high(): number {
    return Math.max(this.#thumbs.list[0].value, this.#thumbs.list[1].value);
  }

  /** @internal */
  protected override getValue(): PlainValue {
    const [low, high] = this.#held;
    return { low, high };
  }

  /** @internal */
  protected override showVariable(value: unknown): boolean {
    const pair = readNumbers(value, NAMES)?.sort(ascending);
    if (!pair || !this.setValue(value)) return false;
    const [first, second] = this.#thumbs.list;
    if (first.value > second.value) pair.reverse();
    pair.forEach((end, index) => this.isInsideLimits(end) || this.#thumbs.hold(index, end));
    return true;
  }

  /** @internal */
  protected override getValueLike(current: unknown): unknown {
    return numbersLike(current, NAMES, this.#held);
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    const pair = readNumbers(value, NAMES);
    return !!pair && !!this.range(pair[0], pair[1]);
  }

  /** @internal */
  protected override randomValue(random: () => number): PlainValue {
    const [low, high] = [0, 1].map(() => this.#thumbs.random(random)).sort(ascending);
    return { low, high };
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ ...this.range(), final }, event);
  }

  /** @internal */
  protected override describe(): Description[] {
    const lowIndex = +(this.#thumbs.list[0].value > this.#thumbs.list[1].value);
    return [0, 1].map((index) => ({
      ...this.#thumbs.describe(index),
      partName: index === lowIndex ? 'low' : 'high',
      box: grow(this.#tools.part(SliderTrack).thumbBox(index), 2),
    }));
  }

  get #held(): number[] {
    return this.#thumbs.held.sort(ascending);
  }
}
