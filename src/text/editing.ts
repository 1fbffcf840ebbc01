import { segment } from './segments.js';

/** The most characters that a one-line field takes. */
export const MAX_FIELD_LENGTH = 100_000;

/** Text with a selection. The caret is at `head`; `anchor` is the end that stays put. */
export interface EditState {
  /** The text. */
  readonly text: string;
  /** Where the selection began. */
  readonly anchor: number;
  /** Where the caret is. */
  readonly head: number;
  /** The range that an input method is still working on. */
  readonly composing?: readonly [number, number];
}

/** How much a press selects: a single click takes a position, a double a word, a triple everything. */
export function rangeAt(text: string, index: number, clicks: number): [number, number] {
  if (clicks < 2) return [index, index];
  const word = clicks === 2 && segment(text, 'word').containing(Math.min(index, text.length - 1));
  return word ? [word.index, word.index + word.segment.length] : [0, text.length];
}

/** The selection when a drag that began on one range has reached another. */
export function spanRanges(text: string, origin: [number, number], reached: [number, number]): EditState {
  return reached[0] < origin[0]
    ? { text, anchor: origin[1], head: reached[0] }
    : { text, anchor: origin[0], head: Math.max(origin[1], reached[1]) };
}

/** Swaps the text and disturbs the selection as little as possible: what was at the end stays there. */
export function replaceText(state: EditState, text: string): EditState {
  const carry = (index: number): number =>
    index >= state.text.length
      ? text.length
      : (segment(text, 'grapheme').containing(index)?.index ?? text.length);
  return text === state.text ? state : { text, anchor: carry(state.anchor), head: carry(state.head) };
}

/** Text as a single-line field holds it. */
export function singleLine(text: string): string {
  return text.replace(/\r\n|[\r\n]/g, ' ');
}
