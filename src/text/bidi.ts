import { getEmbeddingLevels } from 'bidi-js/src/embeddingLevels.js';

/** Which way a paragraph reads. `'auto'` follows its first letter. */
export type TextDirection = 'ltr' | 'rtl' | 'auto';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefe\u200f\u202b\u202e\u2067\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** bidi-js reads UTF-16 units, so each wide character becomes two narrow ones that behave as it does. */
function standIn(character: string): string {
  if (RIGHT_TO_LEFT.test(character)) return '\u05d0\u05d0';
  return /[\p{M}\p{Cf}]/u.test(character) ? '\u0300\u0300' : /\p{L}/u.test(character) ? 'aa' : '!!';
}

/** A paragraph's own level and, unless all of it reads left to right, each character's. Odd levels read leftwards. @internal */
export function resolveLevels(text: string, direction: TextDirection): { base: number; levels?: Uint8Array } {
  if (direction !== 'rtl' && !RIGHT_TO_LEFT.test(text)) return { base: 0 };
  const { levels, paragraphs } = getEmbeddingLevels(
    text.replace(/[\u{10000}-\u{10ffff}]/gu, standIn),
    direction,
  );
  return { base: paragraphs[0]?.level ?? 1, levels };
}

/** Puts a line's runs in order from left to right, by rule L2 of the Unicode bidirectional algorithm. @internal */
export function visualOrder<Run extends { level: number }>(runs: Run[]): Run[] {
  for (let level = runs.reduce((highest, run) => Math.max(highest, run.level), 0); level > 0; level--) {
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
