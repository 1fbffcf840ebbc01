import type { Painter } from '../../control-api.js';
import { shortened } from '../../text/shortened.js';

/** Paints one line from `left` on, cut short if it is wider than the room for it. */
export function paintWithin(
  painter: Painter,
  text: string,
  left: number,
  middle: number,
  room: number,
  color: string,
): void {
  const { font } = painter;
  painter.text(shortened(text, font, room), font, left, middle, color);
}

/** Paints one line across a node, from `left` to its right edge less `right`, cut short if need be. */
export function paintShortened(
  painter: Painter,
  text: string,
  font = painter.font,
  left = 0,
  right = 0,
): void {
  const { w, h } = painter.bounds;
  painter.text(shortened(text, font, w - left - right), font, left, h / 2, painter.colors.text);
}
