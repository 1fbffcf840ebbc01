import type { PlainValue } from '../core/binding.js';
import type { Description } from '../core/description.js';
import { COSINES, SINES } from '../core/geometry.js';
import { ARROWS, type KeyInput } from '../core/input.js';
import { clamp, isNumber } from '../support/numbers.js';
import { CvsTextControl } from './text-control.js';
import { MAX_VALUE, ValueScale } from './value-scale.js';

/** What a slider or knob adds to its action info. */
export interface ValueInfo {
  /** The value. */
  value: number;
  /** False while it is dragged; true on release and for each key press. */
  final: boolean;
}

/** Turns a value into the text that is shown and spoken. */
export type ValueFormat = (value: number) => string | number;

/** @internal */
export interface Thumb {
  value: number;
  /** Where it was put, before any step moved it. It keeps this place when the limits change. */
  share: number;
}

const MAX_TICKS = 1000;

/** A control that picks numbers between two limits: the slider, the ranger and the knob. */
export abstract class CvsScaleControl<Fields extends object = ValueInfo> extends CvsTextControl<Fields> {
  /** @internal */
  readonly valueScale: ValueScale = new ValueScale();
  /** @internal */
  readonly thumbs: Thumb[] = [{ value: 0.5, share: 0.5 }];
  /** @internal */
  tickMarks = { major: 0, minor: 1, snap: false };
  #weight = 8;
  #limited = false;
  /** A value that was cut short by the first limits, before any were set. */
  #tooEarly?: number;
  #format: boolean | ValueFormat = false;

  /** The smaller limit. */
  get lowLimit(): number {
    return this.valueScale.low;
  }
  /** The larger limit. */
  get highLimit(): number {
    return this.valueScale.high;
  }

  /** Sets the values at the start and end, which may descend. The thumb stays put, so the value changes. */
  limits(start: number, end: number): this {
    const scale = this.valueScale;
    if (!this.checks.numbers('limits', [start, end], -MAX_VALUE, MAX_VALUE)) return this;
    if (start === end)
      this.checks.reject('limits', [start, end], 'leaves one value to pick; give two different limits.');
    if (this.#tooEarly !== undefined)
      this.checks.reject(
        'limits',
        [start, end],
        'came after a value() that was cut to between 0 and 1. Call limits() first.',
      );
    [this.#limited, this.#tooEarly] = [true, undefined];
    if (start === scale.start && end === scale.end) return this;
    Object.assign(scale, { start, end });
    return this.#reseat();
  }

  /** The value. */
  value(): number;
  /** Sets the value, kept within the limits. It does not snap to ticks or steps. */
  value(value: number): this;
  value(value?: number): number | this {
    if (!this.allows('value')) return this;
    if (value === undefined) return this.thumbs[0].value;
    if (!this.checks.number('value', value, -Infinity, Infinity)) return this;
    this.setThumb(0, value);
    this.#tooEarly = !this.#limited && value !== this.thumbs[0].value ? value : undefined;
    return this;
  }

  /** Whether a number lies within the limits, ends included. */
  isInsideLimits(value: number): boolean {
    return isNumber(value) && value >= this.lowLimit && value <= this.highLimit;
  }

  /** Marks `major` divisions, each split into `minor` parts. With `snap`, dragging stops only at ticks. */
  ticks(major: number, minor = 0, snap = false): this {
    if (this.checks.numbers('ticks', [major, minor], 0, MAX_TICKS) && this.checks.flag('ticks', snap)) {
      this.tickMarks = { major: Math.round(major), minor: Math.max(1, Math.round(minor)), snap: !!snap };
    }
    return this.invalidateBuffer();
  }

  /** The track's thickness. */
  weight(): number;
  /** Sets the track's thickness, from 4 up to a tenth of the width (or 8). It does not show on a knob. */
  weight(thickness: number): this;
  weight(thickness?: number): number | this {
    if (thickness === undefined) return this.#weight;
    if (this.checks.number('weight', thickness))
      this.#weight = clamp(thickness, 4, Math.max(8, Math.round(this.w / 10)));
    return this.invalidateBuffer();
  }

  /** The step, or 0 if there is none. */
  step(): number;
  /** Lets the user pick only whole steps from the start limit. 0 allows any value. */
  step(size: number): this;
  step(size?: number): number | this {
    if (size === undefined) return this.valueScale.step;
    if (size === this.valueScale.step || !this.checks.number('step', size, 0, MAX_VALUE)) return this;
    this.valueScale.step = size;
    return this.#reseat();
  }

  /** Whether the scale is logarithmic. */
  logarithmic(): boolean;
  /** Gives equal room to equal ratios, as for a frequency. Both limits must be on the same side of 0. */
  logarithmic(flag: boolean): this;
  logarithmic(flag?: boolean): boolean | this {
    const scale = this.valueScale;
    if (flag === undefined) return scale.logarithmic;
    if (!this.checks.flag('logarithmic', flag) || !!flag === scale.logarithmic) return this;
    const before = scale.logarithmFits;
    scale.logarithmic = !!flag;
    if (before !== scale.logarithmFits)
      for (const thumb of this.thumbs) thumb.share = scale.shareOf(thumb.value);
    return this.invalidateBuffer();
  }

  /** Whether the value is shown, or the function that formats it. */
  showValue(): boolean | ValueFormat;
  /** Shows the value on the control. A function turns it into text, which screen readers get too. */
  showValue(formatOrFlag: boolean | ValueFormat): this;
  showValue(format?: boolean | ValueFormat): boolean | ValueFormat | this {
    if (format === undefined) return this.#format;
    if (typeof format === 'function' || typeof format === 'boolean') this.#format = format;
    else
      this.checks.reject(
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
  protected override getValue(): PlainValue {
    return this.thumbs[0].value;
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    if (isNumber(value)) this.setThumb(0, value);
    return isNumber(value);
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ value: this.thumbs[0].value, final } as Fields, event);
  }

  /** A format that throws is reported once and replaced by the plain one. @internal */
  formatValue(value: number): string {
    const format = this.#format;
    if (typeof format !== 'function') return this.valueScale.format(value);
    const text = this.node.scene.dispatch(() => String(format(value)));
    if (text === undefined) this.#format = true;
    return text ?? this.valueScale.format(value);
  }

  /** Every change of a value ends here. Returns whether it differs. @internal */
  setThumb(index: number, value: number): boolean {
    const thumb = this.thumbs[index];
    const limited = this.valueScale.limit(value);
    thumb.share = this.valueScale.shareOf(limited);
    if (limited === thumb.value) return false;

    thumb.value = limited;
    this.thumbMoved();
    return true;
  }

  /** Asks for a repaint after a change of value. @internal */

  protected thumbMoved(): void {
    this.invalidateBuffer();
  }

  /** Moves a thumb as the user asks, to the nearest place that is allowed. @internal */
  protected dragThumb(index: number, share: number, event?: Event): void {
    const stops = this.#tickStops;
    const value = this.valueScale.valueAt(stops ? Math.round(share * stops) / stops : share);
    if (this.setThumb(index, this.valueScale.onStep(value))) this.reportValue(event, false);
  }

  /** @internal */
  protected override onKeyDown({ key, shortcut, event }: KeyInput, part: number): boolean {
    const scale = this.valueScale;
    const arrow = ARROWS[key];
    const page = +(key === 'PageUp') - +(key === 'PageDown');
    if (shortcut || !(arrow || page || key === 'Home' || key === 'End')) return false;
    const current = this.thumbs[part].value;
    const share = scale.shareOf(current);
    const stops = this.#tickStops || 100;
    let value = scale.onStep(key === 'Home' ? scale.start : scale.end);
    if (arrow || page) {
      const way = arrow ? this.arrowWay(arrow.x, arrow.y) : page;
      const count = page
        ? Math.max(
            1,
            this.#tickStops && this.tickMarks.minor > 1 ? this.tickMarks.minor : Math.round(stops / 10),
          )
        : 1;
      const place = +(share * stops).toFixed(7);
      const from = this.#tickStops ? (way > 0 ? Math.floor(place) : Math.ceil(place)) : share * stops;
      value = scale.onStep(scale.valueAt((from + way * count) / stops));
      // A key moves by one step at least, and an arrow by no more unless ticks decide.
      if (scale.stepFits && (value === current || (arrow && !this.#tickStops)))
        value = scale.onStep(current, way);
      if ((scale.shareOf(value) - share) * way < 0) value = current;
    }
    if (this.setThumb(part, value)) this.reportValue(event);
    return true;
  }

  /** Along a turned track, an arrow moves the thumb its own way. Across it, Right and Up lead to the end. @internal */
  protected arrowWay(x: number, y: number): number {
    const { turn } = this.node.frame;
    return x * COSINES[turn] + y * SINES[turn] || x - y;
  }

  /** Waits for the frame before it objects, as `step` and `limits` may be called in either order. @internal */
  protected checkScale(): void {
    const { step, stepFits, logarithmic, logarithmFits, start, end } = this.valueScale;
    // A value just past an end is more likely meant to be cut.
    if (Math.abs(this.#tooEarly ?? 0) >= 2)
      this.checks.reject(
        'value',
        [this.#tooEarly],
        'was cut to between 0 and 1. Call limits() first.',
        'no limits',
      );
    if (step && !stepFits && start !== end) {
      this.checks.reject(
        'step',
        [step],
        `is larger than the range from ${start} to ${end}, and has no effect.`,
      );
    }
    if (logarithmic && !logarithmFits) {
      this.checks.reject(
        'logarithmic',
        [true],
        `has no effect from ${start} to ${end}: both limits must be above 0, or both below.`,
      );
    }
  }

  /** @internal */
  protected describeThumb(index: number): Description {
    const { value } = this.thumbs[index];
    const attributes = {
      'aria-valuemin': this.lowLimit,
      'aria-valuemax': this.highLimit,
      'aria-valuenow': value,
      'aria-valuetext': typeof this.#format === 'function' ? this.formatValue(value) : undefined,
      'aria-orientation': this.node.frame.turn % 2 ? 'vertical' : undefined,
    };
    return { role: 'slider', focus: 'tab', attributes };
  }

  /** Calls back for each tick, leaving out minor ones that would run together. @internal */
  protected eachTick(length: number, visit: (share: number, major: boolean) => void): void {
    const { major } = this.tickMarks;
    const minor = length / (major * this.tickMarks.minor) < 2 ? 1 : this.tickMarks.minor;
    for (let tick = 0; major && tick <= major * minor; tick++)
      visit(tick / (major * minor), tick % minor === 0);
  }

  get #tickStops(): number {
    const { major, minor, snap } = this.tickMarks;
    return snap ? major * minor : 0;
  }

  #reseat(): this {
    for (const thumb of this.thumbs)
      thumb.value = this.valueScale.onStep(this.valueScale.valueAt(thumb.share));
    return this.invalidateBuffer();
  }
}
