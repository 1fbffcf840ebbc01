import { boundariesOf } from './segments.js';

const SPACE = ' \\t\\u2002-\\u2006\\u2008-\\u200b\\u3000';
/** Characters that a line may break before or after, as each is a word of its own. */
const WIDE =
  '\\u2e80-\\ua48c\\uac00-\\ud7af\\uf900-\\ufaff\\uff01-\\uff9f\\ufffc\\u{20000}-\\u{3ffff}\\p{Emoji_Presentation}';
/** What makes one character with whatever comes before it. */
const CLINGING = '\\p{M}\\p{Gr_Ext}\\p{Emoji_Modifier}\\u200d\\u0e33\\u0eb3\\u1160-\\u11ff';
/** Those, closing marks and small kana. */
const NEVER_FIRST = `${SPACE}\\p{Pe}\\p{Pf}${CLINGING}\\p{RI}\\u2060\\u00a0,.:;!?%"'/\\-‐–…‥｡､･、。，．：；！？・ー々ゝゞヽヾ〜ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ`;
const NEVER_LAST = `\\p{Ps}\\p{Pi}\\u200d\\u2060\\u00a0"'`;

// Each match is what a break follows.
const BREAK_AFTER = new RegExp(
  [
    `[${SPACE}](?![${SPACE}${CLINGING}])`,
    // A flag is a pair, so both halves are taken at once.
    `\\p{RI}{2}(?=\\p{RI})`,
    // A minus sign stays with its number.
    `(?<=[\\p{L}\\p{M}\\d-])[-‐–—?…](?=[\\p{L}\\d\\p{Ps}])`,
    `[\\p{L}\\d](?=—)`,
    // Devanagari's full stops, and the dots that Tibetan and Ethiopic put between words.
    `[\\u0964\\u0965\\u0f0b\\u0f0d\\u1361](?=\\p{L})`,
    `(?![${NEVER_LAST}])[${WIDE}](?![${NEVER_FIRST}])`,
    `[^${NEVER_LAST}](?![${NEVER_FIRST}])(?=[${WIDE}])`,
  ].join('|'),
  'gu',
);
/** Thai, Lao, Burmese and Khmer have no spaces between words; the browser's dictionary finds them. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;
const IS_SPACE = new RegExp(`[${SPACE}]`);

export function isSpace(character: string): boolean {
  return IS_SPACE.test(character);
}

/** Where a range ends without the spaces at its end. */
export function endOfInk(text: string, start: number, end: number): number {
  while (end > start && isSpace(text[end - 1])) end--;
  return end;
}

/** The places where a line may end, in order, with the text's length last. */
export function lineBreaks(text: string): number[] {
  const breaks = Array.from(text.matchAll(BREAK_AFTER), (match) => match.index + match[0].length);
  for (const { 0: stretch, index } of text.matchAll(UNSPACED)) {
    for (const offset of boundariesOf(stretch, 'word').slice(1, -1)) breaks.push(index + offset);
  }
  return [...new Set(Uint32Array.from([...breaks, text.length]).sort())];
}
