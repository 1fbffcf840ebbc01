import { clamp } from '../support/numbers.js';

/** Leaves room for the difference of two limits. */
export const MAX_VALUE = 1e300;

/** Removes the noise that binary arithmetic leaves in the last digits. */
export function tidy(value: number): number {
  return +value.toPrecision(15) + 0;
}

/** How many digits a number has after its point. */
function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 100);
}

/** The value a number of steps from an origin, exact in decimal: 0.1 three times is 0.3. */
export function stepsFrom(origin: number, count: number, step: number): number {
  return tidy(+(origin + count * step).toFixed(Math.max(decimalsOf(origin), decimalsOf(step))));
}

/** Powers of ten are subtracted, as the ratio of two limits may be too large for a number. */
const powerOf = (value: number): number => Math.log10(Math.abs(value));

/**
 * Turns a share of a track into a value and back. Settings may arrive in any order, so one that does not
 * fit the limits is kept but has no effect until it does.
 */
export class ValueScale {
  start = 0;
  end = 1;
  step = 0;
  logarithmic = false;

  get low(): number {
    return Math.min(this.start, this.end);
  }
  get high(): number {
    return Math.max(this.start, this.end);
  }
  get stepFits(): boolean {
    return this.step > 0 && this.step <= tidy(this.high - this.low) * (1 + 1e-9);
  }
  get logarithmFits(): boolean {
    return this.logarithmic && (this.low > 0 || this.high < 0);
  }

  limit(value: number): number {
    return clamp(value, this.low, this.high);
  }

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
    const exact = +((value - start) / step).toFixed(7);
    const from = move > 0 ? Math.floor(exact) : move < 0 ? Math.ceil(exact) : Math.round(exact);
    return this.limit(
      stepsFrom(start, clamp(from + move, 0, Math.floor(+((end - start) / step).toFixed(7))), step),
    );
  }

  /** A value with as many decimals as the step or the range calls for. */
  format(value: number): string {
    const size = this.logarithmFits ? Math.abs(value) : this.high - this.low || 1;
    const decimals = this.stepFits
      ? Math.max(decimalsOf(this.step), decimalsOf(this.start))
      : 2 - Math.floor(Math.log10(size));
    return value.toFixed(clamp(decimals, 0, 8)).replace(/^-(?=[0.]+$)/, '');
  }
}
