import { shortNumber } from '../support/number-text.js';
import { clamp } from '../support/numbers.js';
import { decimalsOf, stepsFrom, stepsIn, tidy } from '../support/steps.js';

/** Powers of ten are subtracted, as the ratio of two limits may be too large for a number. */
const powerOf = (value: number): number => Math.log10(Math.abs(value));

/**
 * Turns a share of a track into a value and back. Settings may arrive in any order, so one that does not
 * fit the limits is kept but has no effect until it does.
 */
export class ValueScale {
  /** The value at the start of the track. */
  start = 0;
  /** The value at its end, which may be the smaller one. */
  end = 1;
  /** The step, counted from the start; 0 for none. */
  step = 0;
  /** Whether equal ratios get equal room. */
  logarithmic = false;

  /** The smaller limit. */
  get low(): number {
    return Math.min(this.start, this.end);
  }
  /** The larger limit. */
  get high(): number {
    return Math.max(this.start, this.end);
  }
  /** Whether there is a step, and it is no larger than the range. */
  get stepFits(): boolean {
    return this.step > 0 && this.step <= tidy(this.high - this.low) * (1 + 1e-9);
  }
  /** Whether it is logarithmic, and the limits allow that. */
  get logarithmFits(): boolean {
    return this.logarithmic && (this.low > 0 || this.high < 0);
  }

  /** A value, kept within the limits. */
  limit(value: number): number {
    return clamp(value, this.low, this.high);
  }

  /** The value at a share of the track, from 0 to 1. */
  valueAt(share: number): number {
    const { start, end } = this;
    if (share <= 0 || share >= 1) return share > 0 ? end : start;
    if (this.logarithmFits) {
      const size = 10 ** (powerOf(start) + (powerOf(end) - powerOf(start)) * share);
      return this.limit(Math.sign(start) * +size.toPrecision(13));
    }
    // Digits are counted from the range's size, so that a value near 0 is not left as 1e-17.
    const decimals = clamp(12 - Math.floor(Math.log10(this.high - this.low)), 0, 100);
    return this.limit(tidy(+(start + (end - start) * share).toFixed(decimals)));
  }

  /** The same, but with about three digits that matter, or `extraDigits` more. That is as fine as a hand can pick. */
  roundValueAt(share: number, extraDigits = 0): number {
    const value = this.valueAt(share);
    if (share <= 0 || share >= 1 || this.stepFits) return value;
    if (this.logarithmFits) return this.limit(+value.toPrecision(3 + extraDigits));
    const decimals = 2 + extraDigits - Math.floor(Math.log10((this.high - this.low) / 1.01));
    return decimals > 100 ? value : this.limit(+value.toFixed(Math.max(0, decimals)) + 0);
  }

  /** The share of the track at which a value lies. */
  shareOf(value: number): number {
    const { start, end } = this;
    const share = this.logarithmFits
      ? (powerOf(value) - powerOf(start)) / (powerOf(end) - powerOf(start))
      : (value - start) / (end - start);
    return clamp(share || 0, 0, 1);
  }

  /** The nearest value on a step, or the one `move` steps on from this value. */
  onStep(value: number, move = 0): number {
    if (!this.stepFits) return value;
    const { start, end } = this;
    const step = end < start ? -this.step : this.step;
    const exact = stepsIn(value - start, step);
    const from = move > 0 ? Math.floor(exact) : move < 0 ? Math.ceil(exact) : Math.round(exact);
    return this.limit(stepsFrom(start, clamp(from + move, 0, Math.floor(stepsIn(end - start, step))), step));
  }

  /** A value with as many decimals as the step or the range calls for, unless that would misstate it. */
  format(value: number): string {
    const size = this.logarithmFits ? Math.abs(value) : this.high - this.low || 1;
    const decimals = this.stepFits
      ? Math.max(decimalsOf(this.step), decimalsOf(this.start))
      : 2 - Math.floor(Math.log10(size));
    const text = value.toFixed(clamp(decimals, 0, 8)).replace(/^-(?=[0.]+$)/, '');
    const isClose = Math.abs(+text - value) <= Math.abs(value) * (this.stepFits ? 1e-9 : 0.05);
    return isClose && text.length <= 16 ? text : shortNumber(value, this.stepFits ? 4 : 3);
  }
}
