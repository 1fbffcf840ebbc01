import { encloses, intersection, isEmpty, type Rectangle, roundToDevice } from '../../support/geometry.js';
import type { Repaint } from './repaints.js';

/** Whether some repaints, alone or together, cover every block from `findBlocks`. All those blocks lie in `box`. */
export function coverAll(
  repaints: readonly Repaint[],
  box: Rectangle,
  findBlocks: () => Rectangle[],
): boolean {
  const isCovered = (pixels: Rectangle): boolean =>
    repaints.some(({ block, isOpaque }) => encloses(block, pixels) && (isOpaque?.() ?? true));
  if (!repaints.length) return false;
  if (isCovered(box)) return true;

  let mask: Uint8Array | undefined;
  return findBlocks().every((block) => {
    if (!mask && isCovered(block)) return true;
    const painted = (mask ??= maskOf(repaints, box));
    return everyRow(block, box, (from, to) => !painted.subarray(from, to).includes(0)) || isCovered(block);
  });
}

/** Goes through the part of a block that is in a box, as ranges of the box's pixels. */
function everyRow(block: Rectangle, box: Rectangle, visit: (from: number, to: number) => unknown): boolean {
  const { x, y, w, h } = intersection(block, box);
  for (let row = y; row < y + h; row++) {
    const from = (row - box.y) * box.w + x - box.x;
    if (!visit(from, from + w)) return false;
  }
  return true;
}

/** One byte for each pixel of a box, which is 1 where the pixel was repainted. */
function maskOf(repaints: readonly Repaint[], box: Rectangle): Uint8Array {
  const mask = new Uint8Array(box.w * box.h);
  for (const { block, isOpaque, isGradient } of repaints) {
    // Trying out a new gradient for each piece would be slow.
    if (isEmpty(intersection(block, box)) || isGradient || isOpaque?.() === false) continue;
    // A pixel goes to the piece that covers most of it. Adding 0.01 decides a tie, which a thin line often causes.
    everyRow(roundToDevice({ ...block, x: block.x + 0.01, y: block.y + 0.01 }, 1), box, (from, to) =>
      mask.fill(1, from, to),
    );
  }
  return mask;
}
