import { mostOf } from '../support/lists.js';

/** Which way a paragraph reads. `'auto'` follows its first letter. */
export type TextDirection = 'ltr' | 'rtl' | 'auto';

/** @internal */
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefe\u200f\u202b\u202e\u2067\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A paragraph's own level and, if they are known, each character's. Odd levels read leftwards. @internal */
export interface Levels {
  readonly base: number;
  readonly levels?: Uint8Array;
}

/** This is enough for text that is only drawn: within a run, the browser puts the letters in order itself. */
let resolver = (text: string, direction: TextDirection): Levels => ({
  base: +(direction === 'auto' ? RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '') : direction === 'rtl'),
});

/** @internal */
export function resolveLevels(text: string, direction: TextDirection): Levels {
  return direction === 'rtl' || RIGHT_TO_LEFT.test(text) ? resolver(text, direction) : { base: 0 };
}

/** @internal */
export function setLevelResolver(resolve: typeof resolver): void {
  resolver = resolve;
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
