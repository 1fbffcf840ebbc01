import { type ControlKind, forwardHooks, toolsOf } from '../../../control-api.js';
import { isNumber } from '../../../support/numbers.js';
import { MAX_VALUE } from '../../../support/steps.js';
import { checkedLimits, isShowable } from '../../shared/coordinates.js';
import { randomWithin } from '../../shared/random-values.js';
import type { ValueInfo } from '../../values/scale-control.js';
import { CvsEntryControl } from '../entry-control.js';
import { NumberEntry } from './number-entry.js';
import { checkedStyle, type NumberStyle } from './number-style.js';

/**
 * A number that can be dragged sideways, or clicked and typed, with a point or a comma. Up and Down step it.
 *
 * @example
 * ```js
 * gui.numberfield('speed', 10, 10, 90, 28).limits(-10, 10).step(0.5).value(2)
 *   .setAction((info) => console.log(info.value));
 * ```
 */
export class CvsNumberField extends CvsEntryControl<ValueInfo> {
  static override readonly kind: ControlKind = {
    type: 'NumberField',
    size: [80, 24],
    dragsSideways: true,
    row: { settings: { firesAsTyped: true } },
  };
  /** @internal */
  static readonly entryHooks = forwardHooks(this, (field) => field.#entry, [
    'cursorFor',
    'onPress',
    'onDrag',
    'onRelease',
    'onKeyDown',
    'paint',
    'describe',
  ]);
  /** @internal */
  static readonly textHooks = forwardHooks(this, (field) => field.#entry.text, {
    onNativeInput: 'edit',
    onBlur: 'blur',
  });

  readonly #tools = toolsOf(this);
  readonly #entry = new NumberEntry(this.#tools, {
    report: (event, final) => this.reportValue(event, final),
  });

  /** The smaller limit. */
  get lowLimit(): number {
    return this.#entry.low;
  }
  /** The larger limit. */
  get highLimit(): number {
    return this.#entry.high;
  }

  /** The value. */
  value(): number;
  /** Sets the value, kept within the limits. Text that is being typed is not disturbed. */
  value(value: number): this;
  value(value?: number): number | this {
    if (value === undefined) return this.#entry.limit(this.#entry.value);
    if (this.#tools.checks.number('value', value, -MAX_VALUE, MAX_VALUE)) this.#entry.showLimited(value);
    return this;
  }

  /** Sets the least and greatest value. Either may be infinite, as both are at first. */
  limits(first = -Infinity, second = Infinity): this {
    const entry = this.#entry;
    const limits = checkedLimits(this.#tools, first, second);
    if (!limits || (limits.low === entry.low && limits.high === entry.high)) return this;
    Object.assign(entry, limits).show(this.value());
    // The decimal keypad of a phone has no minus sign.
    return this.inputMode(this.lowLimit < 0 ? 'text' : 'decimal');
  }

  /** The step, or 0 if there is none. */
  step(): number;
  /** Lets the user pick only whole steps from the lower limit, or from 0 if there is none. */
  step(size: number): this;
  step(size?: number): number | this {
    if (size === undefined) return this.#entry.step;
    if (this.#tools.checks.number('step', size, 0, MAX_VALUE)) this.#entry.step = size;
    // The step decides how many digits are shown.
    return this.invalidateBuffer();
  }

  /** Sets its format, its unit, and whether a drag multiplies it. */
  numberStyle(style: NumberStyle): this {
    this.#entry.style = checkedStyle(this.#tools, style);
    return this.invalidateBuffer();
  }

  /** Makes it fire for each key that changes the number, with `final` false. Escape then fires with the old one. */
  firesAsTyped(flag: boolean): this {
    if (this.#tools.checks.flag('firesAsTyped', flag)) this.#entry.text.followsKeys = !!flag;
    return this;
  }

  /** @internal */
  protected override get isEditing(): boolean {
    return this.#entry.isEditing;
  }

  /** @internal */
  protected override getValue(): number | undefined {
    return isNumber(this.#entry.value) ? this.#entry.value : undefined;
  }

  /** @internal */
  protected override getValueLike(): number {
    return this.#entry.value;
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    if (isNumber(value)) this.#entry.showLimited(value);
    return isNumber(value);
  }

  /** @internal */
  protected override showVariable(value: unknown): boolean {
    if (!isShowable(value) || value === this.#entry.limit(value)) return this.setValue(value);
    this.#entry.show(value);
    return true;
  }

  /** @internal */
  protected override randomValue(random: () => number): number | undefined {
    return randomWithin(this.#entry, random);
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ value: this.value(), final }, event);
  }
}
