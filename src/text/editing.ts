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

/** Text as a native text area holds it, with only one kind of line break. */
export function withPlainBreaks(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Text as a single-line field holds it. */
export function singleLine(text: string): string {
  return text.replace(/\r\n|[\r\n]/g, ' ');
}

/**
 * The stretches to underline while an input method is at work, each with its thickness: the draft, and in it the clause
 * that is being converted. Some systems select that clause. Others only put the caret before it, so one word is marked.
 */
export function draftMarks({
  text,
  anchor,
  head,
  composing,
}: EditState): [from: number, to: number, h: number][] {
  if (!composing) return [];
  const [start, end] = composing;
  const from = Math.min(anchor, head);
  const to =
    anchor === head ? start + rangeAt(text.slice(start, end), from - start, 2)[1] : Math.max(anchor, head);
  return from >= start && from < end && to <= end
    ? [
        [start, end, 1],
        [from, to, 3],
      ]
    : [[start, end, 1.5]];
}
