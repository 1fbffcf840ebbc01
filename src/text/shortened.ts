import { lastWhere } from '../support/lists.js';
import { boundariesOf } from './segments.js';

/** More characters than any one-line control has room for. */
const MOST_CHARACTERS = 500;

/** A text, cut short with an ellipsis if it is wider than the room for it. */
export function shortened(text: string, font: { width(text: string): number }, room: number): string {
  if (font.width(text) <= room) return text;
  const stops = boundariesOf(text.slice(0, MOST_CHARACTERS));
  const cut = (stop: number): string => `${text.slice(0, stops[stop]).trimEnd()}…`;
  return cut(lastWhere(stops.length, (stop) => font.width(cut(stop)) <= room));
}
