// Finding and replacing. Work that grows with the text is done a slice of time in each frame.
import { RegExpCursor } from '@codemirror/search';
import { type ChangeSpec, Text } from '@codemirror/state';
import type { ControlTools } from '../../index.js';
import { lastUpTo } from '../../support/lists.js';
import { type Edit, type EditorDocument, MAX_LENGTH } from '../text/document.js';
import { WORD_CHARACTERS } from '../text/words.js';
import { timeLimit } from '../time-limit.js';

/** Where a match lies. */
export interface Match {
  readonly from: number;
  readonly to: number;
}

const SLICE_TIME = 10;
/** How much text is searched, or how many matches are found, between two looks at the clock. */
const [STRIDE, BATCH] = [50_000, 2000];
const MOST_COUNTED = 100_000;
/** With more matches than this, all of them are replaced as one stretch of text. */
const MOST_CHANGES = 500;

interface Query {
  readonly query: string;
  readonly matchesCase: boolean;
  readonly wholeWords: boolean;
}

function cursorIn(
  text: Text,
  { query, matchesCase, wholeWords }: Query,
  from: number,
  to: number,
): RegExpCursor {
  const literal = query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  // A query that starts or ends with a sign may touch a word there.
  const edge = wholeWords ? `(?:(?<![${WORD_CHARACTERS}])|(?![${WORD_CHARACTERS}]))` : '';
  return new RegExpCursor(text, edge + literal + edge, { ignoreCase: !matchesCase }, from, to);
}

/** Gives the matches of the whole text, a few at a time. */
function* batchesIn(text: Text, wanted: Query): Generator<Match[]> {
  for (let from = 0; from < text.length;) {
    const end = Math.min(text.length, from + STRIDE);
    const batch: Match[] = [];
    for (const match of cursorIn(text, wanted, from, Math.min(text.length, end + wanted.query.length + 2))) {
      if (match.from >= end || batch.length === BATCH) break;
      batch.push(match);
    }
    from = Math.max(batch.length === BATCH ? 0 : end, batch.at(-1)?.to ?? 0);
    yield batch;
  }
}

export class Search implements Query {
  query = '';
  replacement = '';
  matchesCase = false;
  wholeWords = false;

  readonly #tools: ControlTools;
  readonly #document: EditorDocument;
  readonly #onProgress: () => void;
  #count?: { text: Text; key: string; starts: number[]; isDone: boolean };
  #replacing?: object;

  /** @param onProgress Hears that a count or a replacement has got further. */
  constructor(tools: ControlTools, document: EditorDocument, onProgress: () => void) {
    this.#tools = tools;
    this.#document = document;
    this.#onProgress = onProgress;
  }

  /** How many matches there are, and which is selected. Asking starts the count. */
  get status(): string {
    if (this.#replacing) return 'Replacing…';
    if (!this.query) return '';
    const { starts, isDone } = this.#counted();
    const { from } = this.#document;
    const total = `${starts.length}${isDone ? '' : '+'}`;
    const index = lastUpTo(starts, from);
    if (starts[index] === from && this.isMatchSelected) return `${index + 1} of ${total}`;
    return total === '0' ? 'No matches' : `${total} found`;
  }

  get isMatchSelected(): boolean {
    const { from, to } = this.#document;
    const [match] = to - from === this.query.length ? this.matchesIn(from, to) : [];
    return !!match;
  }

  /** The matches that lie wholly in a short range. */
  matchesIn(from: number, to: number): Match[] {
    const { text } = this.#document;
    const found: Match[] = [];
    // The test for a whole word must see the character that follows.
    if (this.query)
      for (const match of cursorIn(text, this, Math.max(0, from), Math.min(text.length, to + 2)))
        if (match.to <= to) found.push({ from: match.from, to: match.to });
    return found;
  }

  /** The first match from a position on, or the last before it. It goes round the ends of the text. */
  nearest(position: number, forward: boolean): Match | undefined {
    const { text } = this.#document;
    if (!this.query) return undefined;
    const firstFrom = (start: number): Match | undefined => {
      const cursor = cursorIn(text, this, start, text.length).next();
      return cursor.done ? undefined : cursor.value;
    };
    const lastBefore = (limit: number): Match | undefined => {
      for (let end = limit; end > 0; end -= STRIDE) {
        const last = this.matchesIn(end - STRIDE - this.query.length, end).at(-1);
        if (last) return last;
      }
      return undefined;
    };
    return forward
      ? (firstFrom(position) ?? firstFrom(0))
      : (lastBefore(position) ?? lastBefore(text.length));
  }

  /**
   * Works out the one edit that replaces every match.
   *
   * @param onDone Gets the edit and the count, or else the reason why there is none.
   */
  replaceAll(onDone: (result: Edit | string, count: number) => void): void {
    if (!this.query) return;
    const job = (this.#replacing = {});
    const { text } = this.#document;
    const work = this.#replaceEach(text, this.replacement);
    this.#inSlices(() => {
      if (this.#replacing !== job) return false;
      const step = this.#document.text === text ? work.next() : undefined;
      if (step && !step.done) return true;
      this.#replacing = undefined;
      onDone(...(step?.value ?? ['Stopped: the text changed', 0]));
      return false;
    });
  }

  *#replaceEach(text: Text, insert: string): Generator<void, [Edit | string, number]> {
    const { selection } = this.#document;
    const changes: ChangeSpec[] = [];
    let [{ anchor, head }, built, copied, count] = [selection, Text.empty, 0, 0];
    for (const batch of batchesIn(text, { ...this })) {
      const offset = copied;
      const old = text.sliceString(offset, batch.at(-1)?.to ?? offset);
      let piece = '';
      for (const { from, to } of batch) {
        piece += old.slice(copied - offset, from - offset) + insert;
        const end = built.length + piece.length;
        if (from < selection.anchor) anchor = end + Math.max(0, selection.anchor - to);
        if (from < selection.head) head = end + Math.max(0, selection.head - to);
        if (end > MAX_LENGTH) return ['Stopped: too long', 0];
        if (++count <= MOST_CHANGES) changes.push({ from, to, insert });
        copied = to;
      }
      if (piece) built = built.append(Text.of(piece.split('\n')));
      yield;
    }
    if (built.length + text.length - copied > MAX_LENGTH) return ['Stopped: too long', 0];
    return [
      [count > MOST_CHANGES ? { from: 0, to: copied, insert: built } : changes, { anchor, head }],
      count,
    ];
  }

  #counted(): { starts: number[]; isDone: boolean } {
    const { text } = this.#document;
    const key = `${+this.matchesCase}${+this.wholeWords}${this.query}`;
    if (this.#count?.text === text && this.#count.key === key) return this.#count;
    const count = (this.#count = { text, key, starts: [] as number[], isDone: false as boolean });
    const batches = batchesIn(text, { ...this });
    this.#inSlices(() => {
      if (this.#count !== count || count.starts.length >= MOST_COUNTED) return false;
      const { done, value } = batches.next();
      if (!done) for (const { from } of value) count.starts.push(from);
      return !(count.isDone = !!done);
    });
    return count;
  }

  /** Takes steps until one returns false. The first slice is taken at once, which is all that a short text needs. */
  #inSlices(step: () => boolean): void {
    const slice = (): boolean => {
      const outOfTime = timeLimit(this.#tools, SLICE_TIME);
      while (step()) if (outOfTime()) return true;
      return false;
    };
    if (!slice()) return;
    this.#tools.animate(() => {
      const goesOn = slice();
      this.#onProgress();
      return goesOn;
    });
  }
}
