import { CvsTextControl, forwardHooks, type KeyInput, type PlainValue, toolsOf } from '../../control-api.js';
import { clamp, isNumber } from '../../support/numbers.js';
import { MAX_VALUE } from '../../support/steps.js';
import { isShowable } from '../shared/coordinates.js';
import { Thumbs, type ValueFormat } from './thumbs.js';

/** What a slider or knob adds to its action info. */
export interface ValueInfo {
  /** The value. */
  value: number;
  /** False while it is dragged; true on release and for each key press. */
  final: boolean;
}

const MAX_TICKS = 1000;

/** A control that picks numbers between two limits: the slider, the ranger and the knob. */
export abstract class CvsScaleControl<Fields extends object = ValueInfo> extends CvsTextControl<Fields> {
  /** @internal */
  static readonly thumbHooks = forwardHooks(this, (scale) => scale.#thumbs, { randomValue: 'random' });

  readonly #tools = toolsOf(this);
  readonly #thumbs = this.#tools.part(Thumbs);
  #limited = false;

  /** The smaller limit. */
  get lowLimit(): number {
    return this.#thumbs.scale.low;
  }
  /** The larger limit. */
  get highLimit(): number {
    return this.#thumbs.scale.high;
  }

  /** Sets the values at the start and end, which may descend. The thumb stays put, so the value changes. */
  limits(start: number, end: number): this {
    const scale = this.#thumbs.scale;
    if (!this.#tools.checks.numbers('limits', [start, end], -MAX_VALUE, MAX_VALUE)) return this;
    if (start === end)
      this.#tools.checks.reject(
        'limits',
        [start, end],
        'leaves one value to pick; give two different limits.',
      );
    if (this.#thumbs.tooEarly !== undefined)
      this.#tools.checks.reject(
        'limits',
        [start, end],
        'came after a value() that was cut to between 0 and 1. Call limits() first.',
      );
    this.#limited = true;
    this.#thumbs.tooEarly = undefined;
    if (start === scale.start && end === scale.end) return this;
    Object.assign(scale, { start, end });
    this.#thumbs.reseat();
    return this;
  }

  /** The value. */
  value(): number;
  /** Sets the value, kept within the limits. It does not snap to ticks or steps. */
  value(value: number): this;
  value(value?: number): number | this {
    if (!this.#tools.allows('value')) return this;
    if (value === undefined) return this.#thumbs.list[0].value;
    if (!this.#tools.checks.number('value', value, -Infinity, Infinity)) return this;
    this.#thumbs.set(0, value);
    this.#thumbs.tooEarly = !this.#limited && value !== this.#thumbs.list[0].value ? value : undefined;
    return this;
  }

  /** Whether a number lies within the limits, ends included. */
  isInsideLimits(value: number): boolean {
    return isNumber(value) && value >= this.lowLimit && value <= this.highLimit;
  }

  /** @deprecated Use {@link isInsideLimits}. */
  isValid(value: number): boolean {
    return this.isInsideLimits(value);
  }

  /** Marks `major` divisions, each split into `minor` parts. With `snap`, dragging stops only at ticks. */
  ticks(major: number, minor = 0, snap = false): this {
    if (
      this.#tools.checks.numbers('ticks', [major, minor], 0, MAX_TICKS) &&
      this.#tools.checks.flag('ticks', snap)
    ) {
      this.#thumbs.ticks = { major: Math.round(major), minor: Math.max(1, Math.round(minor)), snap: !!snap };
    }
    return this.invalidateBuffer();
  }

  /** The track's thickness. */
  weight(): number;
  /** Sets the track's thickness, from 4 up to a tenth of the width (or 8). It does not show on a knob. */
  weight(thickness: number): this;
  weight(thickness?: number): number | this {
    if (thickness === undefined) return this.#thumbs.weight;
    if (this.#tools.checks.number('weight', thickness))
      this.#thumbs.weight = clamp(thickness, 4, Math.max(8, Math.round(this.w / 10)));
    return this.invalidateBuffer();
  }

  /** The step, or 0 if there is none. */
  step(): number;
  /** Lets the user pick only whole steps from the start limit. 0 allows any value. */
  step(size: number): this;
  step(size?: number): number | this {
    if (size === undefined) return this.#thumbs.scale.step;
    if (size === this.#thumbs.scale.step || !this.#tools.checks.number('step', size, 0, MAX_VALUE))
      return this;
    this.#thumbs.scale.step = size;
    this.#thumbs.reseat();
    return this;
  }

  /** Whether the scale is logarithmic. */
  logarithmic(): boolean;
  /** Gives equal room to equal ratios, as for a frequency. Both limits must be on the same side of 0. */
  logarithmic(flag: boolean): this;
  logarithmic(flag?: boolean): boolean | this {
    const scale = this.#thumbs.scale;
    if (flag === undefined) return scale.logarithmic;
    if (!this.#tools.checks.flag('logarithmic', flag) || !!flag === scale.logarithmic) return this;
    const before = scale.logarithmFits;
    scale.logarithmic = !!flag;
    if (before !== scale.logarithmFits)
      for (const thumb of this.#thumbs.list) thumb.share = scale.shareOf(thumb.value);
    return this.invalidateBuffer();
  }

  /** Whether the value is shown, or the function that formats it. */
  showValue(): boolean | ValueFormat;
  /** Shows the value on the control. A function turns it into text, which screen readers get too. */
  showValue(formatOrFlag: boolean | ValueFormat): this;
  showValue(format?: boolean | ValueFormat): boolean | ValueFormat | this {
    if (format === undefined) return this.#thumbs.format;
    if (typeof format === 'function' || typeof format === 'boolean') this.#thumbs.format = format;
    else
      this.#tools.checks.reject(
        'showValue',
        [format],
        'needs true, false, or a function such as (value) => value + " Hz".',
      );
    return this.invalidateBuffer();
  }

  /** Does nothing: there is no caption to fit. */
  override shrink(): this {
    return this;
  }

  /** @internal */
  protected override getValue(): PlainValue | undefined {
    return this.#thumbs.held.find(isNumber);
  }

  /** @internal */
  protected override showVariable(value: unknown): boolean {
    if (!isShowable(value) || value === this.#thumbs.scale.limit(value)) return this.setValue(value);
    this.#thumbs.hold(0, value);
    return true;
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    if (isNumber(value)) this.#thumbs.set(0, value);
    return isNumber(value);
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ value: this.#thumbs.list[0].value, final } as Fields, event);
  }

  /** @internal */
  protected override onKeyDown(input: KeyInput, part: number): boolean {
    const value = this.#thumbs.valueForKey(input, part);
    if (value !== undefined && this.#thumbs.set(part, value)) this.reportValue(input.event);
    return value !== undefined;
  }
}
