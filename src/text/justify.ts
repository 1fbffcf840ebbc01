import { isSpace } from './line-breaks.js';
import type { Run } from './run.js';

/** A space grows by at most this share of the font size before the letters start to move apart. */
const SPACE_LIMIT = 0.5;
/** Scripts whose letters touch: Arabic and its kin, those that hang from a line, and Mongolian. */
const JOINED = /[\u0600-\u08ff\u0900-\u0a7f\u0f00-\u0fff\u1800-\u18af\ufb50-\ufdff\ufe70-\ufefe]/;

/** Widens runs, given in reading order, by a total of `spare`. */
export function justify(text: string, runs: readonly Run[], end: number, spare: number): void {
  let spaceRoom = 0;
  const counts = { space: 0, letter: 0, none: 0 };
  const gaps = runs.map(({ stops, span }) =>
    stops.slice(1).map((next, stop): keyof typeof counts => {
      const character = text[stops[stop]];
      let kind: keyof typeof counts = 'letter';
      if (next >= end) kind = 'none';
      else if (isSpace(character)) kind = 'space';
      else if (JOINED.test(character) || JOINED.test(text[next])) kind = 'none';
      if (kind === 'space') spaceRoom += SPACE_LIMIT * span.font.size;
      counts[kind]++;
      return kind;
    }),
  );
  const toSpaces = counts.letter ? Math.min(spare, spaceRoom) : spare;
  const extra = { space: toSpaces / counts.space, letter: (spare - toSpaces) / counts.letter, none: 0 };
  runs.forEach((run, index) => run.stretch(gaps[index].map((kind) => extra[kind])));
}
