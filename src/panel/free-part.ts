import type { Rectangle } from '../support/geometry.js';
import { MARGIN } from './column.js';

/**
 * The stretch of a column that is best for panels, between the things that lie in it: the first that is roomy, or else
 * the tallest of those that are `leastHeight` or more. The panels' own height has no say, so folding moves nothing.
 * @internal
 */
export function freePart(
  column: Rectangle,
  things: readonly Rectangle[],
  leastHeight: number,
): Rectangle | undefined {
  if (!things.length) return column;
  const parts: Rectangle[] = [];
  const end = { y: column.y + column.h + MARGIN, h: 0 };
  let top = column.y;
  for (const { y, h } of [...things, end].sort((first, second) => first.y - second.y)) {
    if (y - MARGIN - top >= leastHeight) parts.push({ ...column, y: top, h: y - MARGIN - top });
    top = Math.max(top, y + h + MARGIN);
  }
  return parts.find(({ h }) => h >= 2 * leastHeight) ?? parts.sort((first, second) => second.h - first.h)[0];
}
