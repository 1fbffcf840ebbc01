import { getEmbeddingLevels } from 'bidi-js/src/embeddingLevels.js';
import { mostOf } from '../support/lists.js';

/** Which way a paragraph reads. `'auto'` follows its first letter. */
export type TextDirection = 'ltr' | 'rtl' | 'auto';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefe\u200f\u202b\u202e\u2067\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const LETTER = /[\p{Lu}\p{Ll}\p{Lo}]/u;
const MAX_STRETCH = 256;

/** bidi-js reads UTF-16 units, so each wide character becomes two narrow ones that behave as it does. */
function standIn(character: string): string {
  if (RIGHT_TO_LEFT.test(character)) return '\u05d0\u05d0';
  return /[\p{M}\p{Cf}]/u.test(character) ? '\u0300\u0300' : /[\p{L}\p{RI}]/u.test(character) ? 'aa' : '!!';
}

/** bidi-js takes quadratic time over isolates and over stretches with no letter, so it is never given many of either. */
function piecesOf(text: string): string[] {
  const pieces = [];
  let [start, letterless, isolates] = [0, 0, 0];
  for (let end = 1; end <= text.length; end++) {
    const character = text[end - 1];
    letterless = LETTER.test(character) ? 0 : letterless + 1;
    isolates += +(character >= '\u2066' && character <= '\u2069');
    if (letterless < MAX_STRETCH && isolates < MAX_STRETCH && end < text.length) continue;
    pieces.push(text.slice(start, end));
    [start, letterless, isolates] = [end, 0, 0];
  }
  return pieces;
}

/** A paragraph's own level and, unless all of it reads left to right, each character's. Odd levels read leftwards. @internal */
export function resolveLevels(text: string, direction: TextDirection): { base: number; levels?: Uint8Array } {
  if (direction !== 'rtl' && !RIGHT_TO_LEFT.test(text)) return { base: 0 };
  const pieces = piecesOf(text.replace(/[\u{10000}-\u{10ffff}]/gu, standIn));
  const deciding = pieces.find((piece) => LETTER.test(piece)) ?? pieces[0] ?? '';
  const decided = getEmbeddingLevels(deciding, direction);
  const base = decided.paragraphs[0]?.level ?? 1;
  const levels = new Uint8Array(text.length);
  let offset = 0;
  for (const piece of pieces) {
    levels.set(
      (piece === deciding ? decided : getEmbeddingLevels(piece, base ? 'rtl' : 'ltr')).levels,
      offset,
    );
    offset += piece.length;
  }
  return { base, levels };
}

/** Puts a line's runs in order from left to right, by rule L2 of the Unicode bidirectional algorithm. @internal */
export function visualOrder<Run extends { level: number }>(runs: Run[]): Run[] {
  for (let level = mostOf(runs, (run) => run.level); level > 0; level--) {
    for (let first = 0; first < runs.length; first++) {
      let end = first;
      while (runs[end]?.level >= level) end++;
      for (let left = first, right = end - 1; left < right; left++, right--)
        [runs[left], runs[right]] = [runs[right], runs[left]];
      first = end;
    }
  }
  return runs;
}
