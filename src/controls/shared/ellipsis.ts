import type { Font, Painter } from '../../control-api.js';
import { lastWhere } from '../../support/lists.js';
import { boundariesOf } from '../../text/segments.js';

/** More characters than any one-line control has room for. */
const MOST_CHARACTERS = 500;

/** A text, cut short with an ellipsis if it is wider than the room for it. */
export function shortened(text: string, font: Font, room: number): string {
  if (font.width(text) <= room) return text;
  const stops = boundariesOf(text.slice(0, MOST_CHARACTERS));
  const cut = (stop: number): string => `${text.slice(0, stops[stop]).trimEnd()}…`;
  return cut(lastWhere(stops.length, (stop) => font.width(cut(stop)) <= room));
}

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
