import type { Font } from '../text/font.js';

/** More characters than any one-line control has room for. */
const MOST_CHARACTERS = 500;

/** A text, cut short with an ellipsis if it is wider than the room for it. */
export function shortened(text: string, font: Font, room: number): string {
  if (font.width(text) <= room) return text;
  // Accents and joined emoji stay with what they belong to.
  const characters = text.slice(0, MOST_CHARACTERS).match(/\p{RI}{2}|.(\p{M}|\p{EMod}|\u200d.)*/gu) ?? [];
  const cut = (count: number): string => `${characters.slice(0, count).join('').trimEnd()}…`;
  let keep = 0;
  for (let step = 256; step; step >>= 1) if (font.width(cut(keep + step)) <= room) keep += step;
  return cut(keep);
}
