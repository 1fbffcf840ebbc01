import { getEmbeddingLevels } from 'bidi-js/src/embeddingLevels.js';
import { type Levels, RIGHT_TO_LEFT, setLevelResolver, type TextDirection } from './bidi.js';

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

function resolveEachLevel(text: string, direction: TextDirection): Levels {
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

/**
 * From now on, layouts know each character's direction, as carets and changes of font in mixed text need.
 * Whatever needs that calls this, so a bundle that only draws captions can leave bidi-js out. @internal
 */
export function useFullBidi(): void {
  setLevelResolver(resolveEachLevel);
}
