import type { Text } from '@codemirror/state';

/** What words are made of, as the inside of a pattern's brackets. */
export const WORD_CHARACTERS = '\\p{L}\\p{M}\\p{N}_$';

/** Runs of white space, of word characters, and of all else. */
const KINDS = ['\\s', `[${WORD_CHARACTERS}]`, `[^\\s${WORD_CHARACTERS}]`].map(
  (kind) => [new RegExp(`^${kind}*`, 'u'), new RegExp(`(?<=(${kind}*))$`, 'uy')] as const,
);
const PIECE = 1000;

/** Where a run of one kind of character ends, however long it is. */
function endOfRun(text: Text, position: number, kind: number, forward: boolean): number {
  const [ahead, behind] = KINDS[kind];
  for (let at = position; ;) {
    const piece = forward ? text.sliceString(at, at + PIECE) : text.sliceString(Math.max(0, at - PIECE), at);
    behind.lastIndex = piece.length;
    const length = (forward ? ahead.exec(piece)?.[0] : behind.exec(piece)?.[1])?.length ?? 0;
    at += forward ? length : -length;
    // A piece may end in the middle of a wide character.
    if (length < PIECE - 1) return at;
  }
}

/** Where the word that touches a position starts or ends. */
export function wordEdge(text: Text, position: number, forward: boolean): number {
  return endOfRun(text, position, 1, forward);
}

/** Where a move by a word stops: past any white space, and then past one word or one run of signs. */
export function nextWordStop(text: Text, position: number, forward: boolean): number {
  const start = endOfRun(text, position, 0, forward);
  const end = wordEdge(text, start, forward);
  return end === start ? endOfRun(text, start, 2, forward) : end;
}
