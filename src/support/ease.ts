import { clamp, isNumber } from './numbers.js';
import { quote } from './phrases.js';
import { warn } from './warnings.js';

/** Each halves the doubt, so this many leave none that a number could hold. */
const HALVINGS = 50;

/** One coordinate of a cubic Bézier curve from 0 to 1, with handles at `first` and `second`. */
function bezierAt(first: number, second: number, along: number): number {
  const left = 1 - along;
  return 3 * left * along * (left * first + along * second) + along ** 3;
}

/**
 * Reads an easing curve, as CSS's `cubic-bezier()` does. `t` runs from 0 to 1, and so does the result, though it may
 * overshoot on the way.
 *
 * @param curve The two handles, as `[x1, y1, x2, y2]`.
 * @example
 * ```js
 * let bounce = [0.3, 0, 0.3, 1.4];
 * // in draw():
 * bounce = gui.ui().curve('Bounce', bounce);
 * circle(30 + 150 * ease(bounce, (millis() / 1500) % 1), 200, 30);
 * ```
 */
export function ease(curve: ArrayLike<number>, t: number): number {
  const [x1, y1, x2, y2] = Array.from(Object(curve) as ArrayLike<number>);
  if (![x1, y1, x2, y2].every(isNumber) || typeof t !== 'number') {
    warn(
      `ease(${quote(curve)}, ${quote(t)}) needs a curve and a number, as in ease([0.4, 0, 0.2, 1], 0.5).`,
      'ease',
      '',
    );
    return isNumber(t) ? clamp(t, 0, 1) : 0;
  }
  if (!(t > 0 && t < 1)) return +(t >= 1);
  let [low, high] = [0, 1];
  for (let round = 0; round < HALVINGS; round++) {
    const middle = (low + high) / 2;
    if (bezierAt(clamp(x1, 0, 1), clamp(x2, 0, 1), middle) < t) low = middle;
    else high = middle;
  }
  return bezierAt(y1, y2, (low + high) / 2);
}
