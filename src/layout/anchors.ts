import type { Point, Rectangle } from '../support/geometry.js';

/** A corner, the middle of a side, or the centre. */
export type AnchorPlace =
  'top-left' | 'top' | 'top-right' | 'left' | 'center' | 'right' | 'bottom-left' | 'bottom' | 'bottom-right';

/** In reading order, three to a row. @internal */
export const ANCHOR_PLACES: readonly AnchorPlace[] = [
  'top-left',
  'top',
  'top-right',
  'left',
  'center',
  'right',
  'bottom-left',
  'bottom',
  'bottom-right',
];

/** The top left corner of a box that is anchored in some room, `gap` inwards. @internal */
export function anchoredAt(place: AnchorPlace, gap: Point, room: Rectangle, w: number, h: number): Point {
  const index = ANCHOR_PLACES.indexOf(place);
  const along = (halves: number, start: number, spare: number, inwards: number): number =>
    Math.round(start + (spare * halves) / 2 + (halves < 2 ? inwards : -inwards));
  return {
    x: along(index % 3, room.x, room.w - w, gap.x),
    y: along(Math.floor(index / 3), room.y, room.h - h, gap.y),
  };
}
