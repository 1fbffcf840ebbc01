import type { Rectangle } from '../support/geometry.js';
import { MARGIN } from './column.js';

/**
 * The best gap for panels between the things that lie in a column: the first that is `roomyHeight` or more, or else the
 * tallest that is `leastHeight` or more. The panels' own height is not used, so folding one moves nothing.
 * @internal
 */
export function freePart(
  column: Rectangle,
  things: readonly Rectangle[],
  leastHeight: number,
  roomyHeight = 2 * leastHeight,
): Rectangle | undefined {
  if (!things.length) return column;
  const parts: Rectangle[] = [];
  const end = { y: column.y + column.h + MARGIN, h: 0 };
  let top = column.y;
  for (const { y, h } of [...things, end].sort((first, second) => first.y - second.y)) {
    if (y - MARGIN - top >= leastHeight) parts.push({ ...column, y: top, h: y - MARGIN - top });
    top = Math.max(top, y + h + MARGIN);
  }
  return parts.find(({ h }) => h >= roomyHeight) ?? parts.sort((first, second) => second.h - first.h)[0];
}
