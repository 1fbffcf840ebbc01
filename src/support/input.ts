// Facts about keys and fingers that every control goes by.
import type { Point, Rectangle } from './geometry.js';

/** The part that the pointer is over, or that has the keyboard, when there is none. */
export const NO_PART = -1;

/** The direction of each arrow key, with y growing downwards. */
export const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The least size, in pixels, of anything that a finger must hit. */
export const TOUCH_TARGET = 24;

/** The least height of a row or an option, where the main pointer is a finger. */
export const COARSE_TARGET = 44;

/** An area grown, if need be, to the least size for a finger. `scale` is that of the area's units. */
export function fingerSized({ x, y, w, h }: Rectangle, scale = 1): Rectangle {
  const [spareX, spareY] = [w, h].map((side) => Math.max(0, TOUCH_TARGET / scale - side));
  return { x: x - spareX / 2, y: y - spareY / 2, w: w + spareX, h: h + spareY };
}
