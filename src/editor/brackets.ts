import type { Text } from '@codemirror/state';
import type { Token } from './highlighter.js';

const BRACKETS = '()[]{}';
const FURTHEST = 10_000;

/** The bracket beside a position and its partner, if both exist. Brackets in strings and comments do not count. */
export function matchBrackets(text: Text, position: number, tokens: readonly Token[]): number[] {
  const isCode = (index: number): boolean =>
    !tokens.some(
      ({ from, to, types }) => from <= index && index < to && /strings|comments|regexes/.test(types),
    );
  for (const start of [position - 1, position]) {
    const bracket = start >= 0 && text.sliceString(start, start + 1);
    const kind = bracket ? BRACKETS.indexOf(bracket) : -1;
    if (kind < 0 || !isCode(start)) continue;
    const step = kind % 2 ? -1 : 1;
    const from = step > 0 ? start : Math.max(0, start - FURTHEST);
    const stretch = text.sliceString(from, step > 0 ? start + FURTHEST : start + 1);
    for (let index = start - from, depth = 0; index >= 0 && index < stretch.length; index += step) {
      const change = +(stretch[index] === bracket) - +(stretch[index] === BRACKETS[kind + step]);
      if (change && isCode(from + index) && !(depth += change)) return [start, from + index];
    }
  }
  return [];
}
