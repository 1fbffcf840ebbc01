import { boundariesOf } from './segments.js';

const SPACE = ' \\t\\u2002-\\u2006\\u2008-\\u200b\\u3000';
/** Characters that a line may break before or after, as each is a word of its own. */
const WIDE =
  '\\u2e80-\\u9fff\\uac00-\\ud7af\\uf900-\\ufaff\\uff01-\\uff60\\ufffc\\u{20000}-\\u{3ffff}\\p{Emoji_Presentation}';
/** Closing marks, small kana and whatever clings to the character before. */
const NEVER_FIRST = `${SPACE}\\p{Pe}\\p{Pf}\\p{M}\\p{Emoji_Modifier}\\p{RI}\\u200d\\u2060\\u00a0,.:;!?%…‥、。，．：；！？・ー々ゝゞヽヾ〜ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ`;
const NEVER_LAST = '\\p{Ps}\\p{Pi}\\u200d\\u2060\\u00a0';

// Each match is the character that a break follows.
const BREAK_AFTER = new RegExp(
  [
    `[${SPACE}](?![${SPACE}\\p{M}])`,
    '(?<=\\p{L})[-‐–—](?=\\p{L})',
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

/** The places where a line may end, in order, with the text's length last. */
export function lineBreaks(text: string): number[] {
  const breaks = Array.from(text.matchAll(BREAK_AFTER), (match) => match.index + match[0].length);
  for (const { 0: stretch, index } of text.matchAll(UNSPACED)) {
    for (const offset of boundariesOf(stretch, 'word').slice(1, -1)) breaks.push(index + offset);
  }
  return [...new Set(Uint32Array.from([...breaks, text.length]).sort())];
}
