// Arithmetic on the values that users pick, which must come out exact in decimal.
import { clamp } from './numbers.js';

/** Leaves room for the difference of two limits. */
export const MAX_VALUE = 1e300;

/** Removes the noise that binary arithmetic leaves in the last digits. A whole number that fits exactly has none. */
export function tidy(value: number): number {
  return (Number.isSafeInteger(value) ? value : +value.toPrecision(15)) + 0;
}

/** How many digits a number has after its point. */
export function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 100);
}

/** How many steps a distance is. Noise must not leave that a hair off a whole number. */
export function stepsIn(distance: number, step: number): number {
  return +(distance / step).toFixed(7);
}

/** The value a number of steps from an origin, exact in decimal: 0.1 three times is 0.3. */
export function stepsFrom(origin: number, count: number, step: number): number {
  return tidy(+(origin + count * step).toFixed(Math.max(decimalsOf(origin), decimalsOf(step))));
}
