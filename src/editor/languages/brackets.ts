import type { Text } from '@codemirror/state';
import { isCodeAt, type Token } from './highlighter.js';

const BRACKETS = '()[]{}';
/** How far apart two brackets may be. */
export const FURTHEST = 10_000;

/** The bracket beside a position and its partner, if both exist. Brackets in strings and comments do not count. */
export function matchBrackets(text: Text, position: number, tokens: readonly Token[]): number[] {
  for (const start of [position - 1, position]) {
    const bracket = start >= 0 && text.sliceString(start, start + 1);
    const kind = bracket ? BRACKETS.indexOf(bracket) : -1;
    if (kind < 0 || !isCodeAt(tokens, start)) continue;
    const step = kind % 2 ? -1 : 1;
    const from = step > 0 ? start : Math.max(0, start - FURTHEST);
    const stretch = text.sliceString(from, step > 0 ? start + FURTHEST : start + 1);
    for (let index = start - from, depth = 0; index >= 0 && index < stretch.length; index += step) {
      const change = +(stretch[index] === bracket) - +(stretch[index] === BRACKETS[kind + step]);
      if (change && isCodeAt(tokens, from + index) && !(depth += change)) return [start, from + index];
    }
  }
  return [];
}
