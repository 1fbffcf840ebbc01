import type { ChangeSet, Text } from '@codemirror/state';
import type { Parser } from '@lezer/common';
import { type Highlighter, shifted, type Syntax, type Token } from './highlighter.js';
import { changedRanges, LezerReader } from './lezer-reader.js';

/** The nearby reader starts at least this far before what is on show, and serves for this far after. */
const [LEAD, REACH] = [1000, 30_000];
/** An edit this near its first line might join that to what comes before. */
const MARGIN = 200;

/**
 * Highlights by a Lezer parser. Even reusing a tree takes longer as the text grows, so after an edit it reads
 * only from a top-level statement or block a little above what is on show, if there is one.
 */
export class LezerHighlighter implements Highlighter {
  readonly #parser: Parser;
  readonly #whole: LezerReader;
  #text: Text;
  #nearby?: { start: number; reader: LezerReader };
  #usesNearby = false;

  constructor(parser: Parser, text: Text) {
    this.#parser = parser;
    this.#text = text;
    this.#whole = new LezerReader(parser, text);
  }

  get syntax(): Syntax {
    const { start, reader } = this.#inUse;
    return { start, tree: reader.tree };
  }

  change(text: Text, changes: ChangeSet): void {
    const ranges = changedRanges(changes, this.#text, text);
    if (this.#nearby && ranges[0]?.fromA < this.#text.lineAt(this.#nearby.start).to + MARGIN)
      this.#nearby = undefined;
    this.#text = text;
    this.#whole.change(text, ranges);
    if (!this.#nearby) return;
    const { start, reader } = this.#nearby;
    reader.change(
      text.slice(start),
      ranges.map(({ fromA, toA, fromB, toB }) => ({
        fromA: fromA - start,
        toA: toA - start,
        fromB: fromB - start,
        toB: toB - start,
      })),
    );
  }

  work(upTo: number, outOfTime: () => boolean, from = 0): boolean {
    const nearby = this.#nearby;
    const serves = !!nearby && from >= nearby.start && from < nearby.start + REACH;
    this.#usesNearby = serves && this.#whole.reached < upTo;
    if (nearby && this.#usesNearby) return nearby.reader.work(upTo - nearby.start, outOfTime);
    if (!this.#whole.work(upTo, outOfTime)) return false;
    if (!serves) {
      const start = this.#whole.freshStartIn(from - REACH, from - LEAD);
      this.#nearby = start
        ? { start, reader: new LezerReader(this.#parser, this.#text.slice(start)) }
        : undefined;
    }
    return true;
  }

  tokens(from: number, to: number): Token[] {
    const { start, reader } = this.#inUse;
    return shifted(reader.tokens(from - start, to - start), start);
  }

  get #inUse(): { start: number; reader: LezerReader } {
    return (this.#usesNearby && this.#nearby) || { start: 0, reader: this.#whole };
  }
}
