import { clamp } from '../support/numbers.js';
import { isSpace } from './line-breaks.js';
import type { Paragraph } from './paragraph.js';
import type { Run } from './run.js';
import { JOINED } from './segments.js';

/** As shares of the font size: how far a space grows before letters start to move apart, and how far they then may. */
const [SPACE_FIRST, LETTER_LIMIT] = [0.5, 0.05];
/** Scripts with no spaces between words. The gaps between their characters stand in for spaces. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u2e80-\u9fff\uf900-\ufaff\uff01-\uff9f]/;

/** Widens runs, given in reading order, by a total of `spare`, or narrows them. Past the limits it leaves them ragged. */
export function justify(paragraph: Paragraph, runs: readonly Run[], end: number, spare: number): void {
  const { text, spans } = paragraph;
  const { size } = spans[0].font;
  const {
    maxSpaceStretch = Infinity,
    maxSpaceShrink = 0,
    maxLetterStretch = LETTER_LIMIT * size,
  } = paragraph;
  const counts = { space: 0, letter: 0, none: 0 };
  const gaps = runs.map(({ stops }) =>
    stops.slice(1).map((next, stop): keyof typeof counts => {
      const character = text[stops[stop]];
      let kind: keyof typeof counts = 'letter';
      if (next >= end || (spare < 0 && character !== ' ')) kind = 'none';
      else if (isSpace(character) || UNSPACED.test(character)) kind = 'space';
      else if (JOINED.test(character) || JOINED.test(text[next])) kind = 'none';
      counts[kind]++;
      return kind;
    }),
  );
  const spaceRoom = counts.space * Math.min(maxSpaceStretch, SPACE_FIRST * size);
  const toLetters = clamp(spare - spaceRoom, 0, counts.letter * maxLetterStretch);
  const extra = {
    space: (spare - toLetters) / counts.space || 0,
    letter: toLetters / counts.letter,
    none: 0,
  };
  // Sums of measurements are a hair out.
  if (extra.space < Infinity && extra.space < maxSpaceStretch + 0.03 && extra.space > -maxSpaceShrink - 0.03)
    runs.forEach((run, index) => run.stretch(gaps[index].map((kind) => extra[kind])));
}
