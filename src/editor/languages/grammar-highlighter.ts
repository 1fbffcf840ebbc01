import type { ChangeSet, Text } from '@codemirror/state';
import { lastUpTo } from '../../support/lists.js';
import type { CompiledRule, Grammar } from './grammar.js';
import type { Highlighter, Token } from './highlighter.js';

/** The longest token that one pattern can match. It bounds how far back an edit can reach. */
const LONGEST_MATCH = 20_000;
/** Longer lines are left plain, as a pattern may take quadratic time over one. */
export const LONGEST_LINE = 4000;
const WORD = /\w+|[^]/y;

/** The first place in a line that is outside any single-pattern token, and the two-pattern rule that is open there. */
interface Checkpoint {
  readonly position: number;
  readonly open?: CompiledRule;
}

/** Highlights by a grammar's rules. It keeps only where it can start from, and finds tokens when asked. */
export class GrammarHighlighter implements Highlighter {
  readonly #rules: readonly CompiledRule[];
  readonly #spanning: readonly RegExp[];
  readonly #checkpoints: Checkpoint[] = [{ position: 0 }];
  #text: Text;
  #ahead = { from: 0, text: '' };

  constructor({ rules }: Grammar, text: Text) {
    this.#rules = rules;
    this.#spanning = rules
      .filter(({ spans }) => spans)
      .map(({ start }) => new RegExp(start.source, start.flags.replace('y', 'g')));
    this.#text = text;
  }

  change(text: Text, changes: ChangeSet): void {
    let edited = text.length;
    changes.iterChangedRanges((from) => (edited = Math.min(edited, from)));
    const before = this.#text;
    this.#text = text;
    this.#ahead = { from: 0, text: '' };
    let restart = edited;
    if (this.#rules.some(({ looksFar }) => looksFar)) restart = edited - LONGEST_MATCH - LONGEST_LINE - 1;
    else if (this.#spanning.length)
      restart = Math.min(this.#earliestReaching(before, edited), this.#earliestReaching(text, edited));
    this.#checkpoints.length = this.#checkpointAt(restart) + 1;
  }

  work(upTo: number, outOfTime: () => boolean): boolean {
    const checkpoints = this.#checkpoints;
    for (let last = checkpoints[checkpoints.length - 1]; last.position < upTo; checkpoints.push(last)) {
      if (checkpoints.length % 16 === 0 && outOfTime()) {
        checkpoints.push(this.#scan(last));
        return false;
      }
      last = this.#scan(last);
    }
    return true;
  }

  tokens(from: number, to: number): Token[] {
    const tokens: Token[] = [];
    for (let at = this.#checkpoints[this.#checkpointAt(from)]; at.position < to;) at = this.#scan(at, tokens);
    return tokens.filter((token) => token.to > from && token.from < to);
  }

  #checkpointAt(position: number): number {
    return lastUpTo(this.#checkpoints, position, (checkpoint) => checkpoint.position);
  }

  /** The start of the first match of a many-line pattern that reaches an edit, as when a comment is closed. */
  #earliestReaching(text: Text, edited: number): number {
    const from = text.lineAt(Math.max(0, edited - LONGEST_MATCH)).from;
    const around = text.sliceString(from, edited + LONGEST_MATCH);
    // A pattern may also look ahead, past white space, without matching that far.
    const reach = around.slice(0, edited - from).trimEnd().length - 1;
    let earliest = reach;
    for (const pattern of this.#spanning) {
      pattern.lastIndex = Math.max(0, edited - from - LONGEST_MATCH);
      for (
        let match;
        (match = pattern.exec(around)) && match.index < earliest;
        pattern.lastIndex = match.index + 1 + +((around.codePointAt(match.index) ?? 0) > 0xffff)
      ) {
        if (match.index + match[0].length >= reach) earliest = match.index;
      }
    }
    return from + Math.max(0, earliest);
  }

  /** The text from the start of a line, for at least as far as any match on that line can go. */
  #textFrom(start: number): string {
    const { from, text } = this.#ahead;
    const needed = Math.min(this.#text.length, start + LONGEST_LINE + LONGEST_MATCH + 1);
    if (start < from || from + text.length < needed)
      this.#ahead = { from: start, text: this.#text.sliceString(start, needed + LONGEST_MATCH) };
    return this.#ahead.text.slice(start - this.#ahead.from, needed - this.#ahead.from);
  }

  /** Reads from one checkpoint to the next. */
  #scan({ position, open }: Checkpoint, tokens?: Token[]): Checkpoint {
    const line = this.#text.lineAt(position);
    if (open?.end && !line.length && ''.search(open.end) === 0) open = undefined;
    for (let index = position - line.from; index < line.length && line.length <= LONGEST_LINE;) {
      let rule = open;
      let end = index;
      if (!rule) [rule, end] = this.#match(line.text, line.from, index);
      if (rule?.end) {
        rule.end.lastIndex = end;
        const closing = rule.end.exec(line.text);
        open = closing ? undefined : rule;
        end = closing ? closing.index + closing[0].length : line.length;
      }
      if (rule && end > index)
        tokens?.push({ from: line.from + index, to: line.from + end, types: rule.type });
      index = end;
      if (index > line.length) return { position: line.from + index };
    }
    return { position: line.to + 1, open };
  }

  /** The first rule that matches something at an index, and where that ends. With none, a word or character is skipped. */
  #match(line: string, lineStart: number, index: number): [CompiledRule | undefined, number] {
    for (const rule of this.#rules) {
      rule.start.lastIndex = index;
      const match = rule.start.exec(rule.spans ? this.#textFrom(lineStart) : line);
      if (match?.[0] && match.index === index && match[0].length <= LONGEST_MATCH)
        return [rule, index + match[0].length];
    }
    WORD.lastIndex = index;
    WORD.test(line);
    return [undefined, WORD.lastIndex];
  }
}
