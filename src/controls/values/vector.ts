import { type ControlKind, CvsTextControl, type PlainValue, toolsOf } from '../../control-api.js';
import { atOrigin } from '../../support/geometry.js';
import { isNumber } from '../../support/numbers.js';
import { MAX_VALUE } from '../../support/steps.js';
import { NumberBoxes, sideBySide } from '../fields/number/number-boxes.js';
import type { NumberEntry } from '../fields/number/number-entry.js';
import { checkedStyle, type NumberStyle } from '../fields/number/number-style.js';
import { axesOf, checkedLimits, isShowable, numbersLike, readNumbers } from '../shared/coordinates.js';
import { randomWithin } from '../shared/random-values.js';

/** Two to four numbers: an array, a typed array, `{ x, y, z }` or a `p5.Vector`. */
export type VectorSource =
  | ArrayLike<number>
  | {
      /** The first number. */
      x: number;
      /** The second. */
      y: number;
    };

/** What a vector or a curve adds to its action info. */
export interface NumbersInfo {
  /** The numbers. */
  value: number[];
  /** False while one is dragged or typed; true when that ends. */
  final: boolean;
}

/**
 * Two to four numbers side by side, each of which can be dragged or typed.
 *
 * @example
 * ```js
 * gui.vector('place', 10, 10, 180, 26).value([0, 20, -5]).setAction((info) => console.log(info.value));
 * ```
 */
export class CvsVector extends CvsTextControl<NumbersInfo> {
  static override readonly kind: ControlKind = { type: 'Vector', size: [160, 24], dragsSideways: true };

  readonly #tools = toolsOf(this);
  readonly #boxes = new NumberBoxes(this, (event, final) => this.reportValue(event, final));
  #settings: Partial<Pick<NumberEntry, 'low' | 'high' | 'step' | 'style'>> = {};
  #entries = this.#use(['x', 'y']);

  override get isActive(): boolean {
    return this.#boxes.isActive;
  }

  /** A copy of the numbers. */
  value(): number[];
  /** Sets the numbers, kept within the limits, and with them how many there are. */
  value(vector: VectorSource): this;
  value(vector?: VectorSource): number[] | this {
    if (vector === undefined) return this.#entries.map(({ value }) => value);
    if (!this.setValue(vector))
      this.#tools.checks.reject('value', [vector], 'needs two to four numbers, as [x, y, z] or { x, y, z }.');
    return this;
  }

  /** Sets the least and greatest value of every number. Either may be infinite, as both are at first. */
  limits(first = -Infinity, second = Infinity): this {
    this.#configure({ ...checkedLimits(this.#tools, first, second) });
    for (const entry of this.#entries) entry.showLimited();
    return this;
  }

  /** Lets the user pick only whole steps from the lower limit, or from 0 if there is none. */
  step(size: number): this {
    return this.#configure(this.#tools.checks.number('step', size, 0, MAX_VALUE) ? { step: size } : {});
  }

  /** Sets the numbers' format, their unit, and whether a drag multiplies them. */
  numberStyle(style: NumberStyle): this {
    return this.#configure({ style: checkedStyle(this.#tools, style) });
  }

  /** @internal */
  protected override get isEditing(): boolean {
    return this.#boxes.isEditing;
  }

  /** @internal */
  protected override getValue(): PlainValue | undefined {
    return this.value().every(isNumber) ? this.value() : undefined;
  }

  /** @internal */
  protected override getValueLike(current: unknown): unknown {
    return numbersLike(axesOf(current) ? current : [], this.#boxes.names, this.value());
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    if (!this.showVariable(value)) return false;
    for (const entry of this.#entries) entry.showLimited();
    return true;
  }

  /** @internal */
  protected override showVariable(value: unknown): boolean {
    const axes = axesOf(value);
    if (!axes) return false;
    if (axes.length !== this.#entries.length) this.#entries = this.#use(axes);
    readNumbers(value, axes, isShowable)?.forEach((number, index) => this.#entries[index].show(number));
    return true;
  }

  /** @internal */
  protected override randomValue(random: () => number): PlainValue | undefined {
    const numbers = this.#entries.map((entry) => randomWithin(entry, random));
    return numbers.every(isNumber) ? numbers : undefined;
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ value: this.value(), final }, event);
  }

  /** @internal */
  protected override onLayout(): void {
    this.#boxes.place(sideBySide(atOrigin(this), this.#entries.length));
  }

  #use(axes: string[]): NumberEntry[] {
    const entries = this.#boxes.provide(axes.length);
    this.#boxes.names = axes;
    this.#configure({});
    return entries;
  }

  #configure(change: Partial<NumberEntry>): this {
    this.#settings = { ...this.#settings, ...change };
    for (const entry of this.#boxes.entries) Object.assign(entry, this.#settings);
    return this.invalidateBuffer();
  }
}
