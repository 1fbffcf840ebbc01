import type { ChangeSet, Text } from '@codemirror/state';
import {
  type ChangedRange,
  type Input,
  type Parser,
  type PartialParse,
  Tree,
  TreeFragment,
} from '@lezer/common';
import { highlightTree, tagHighlighter, tags } from '@lezer/highlight';
import { LONGEST_LINE } from './grammar-highlighter.js';
import type { Token } from './highlighter.js';

/** A parse that stops early guesses about its last stretch, so it goes this much further than is needed. */
const OVERSHOOT = 2000;

const TYPES = tagHighlighter([
  {
    tag: [tags.keyword, tags.bool, tags.null, tags.atom, tags.tagName, tags.documentMeta],
    class: 'keywords',
  },
  { tag: [tags.string, tags.escape, tags.character], class: 'strings' },
  { tag: tags.regexp, class: 'regexes' },
  { tag: [tags.number, tags.color], class: 'numbers' },
  { tag: tags.comment, class: 'comments' },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
      tags.className,
      tags.constant(tags.className),
    ],
    class: 'functions',
  },
  { tag: tags.propertyName, class: 'members' },
  { tag: tags.invalid, class: 'error' },
  ...[tags.heading1, tags.heading2, tags.heading3, tags.heading4, tags.heading5, tags.heading6].map(
    (tag, level) => ({ tag, class: `heading h${level + 1}` }),
  ),
  { tag: [tags.strong, tags.heading], class: 'bold' },
  { tag: tags.strikethrough, class: 'struck' },
  { tag: tags.emphasis, class: 'italic' },
  { tag: tags.monospace, class: 'code' },
  { tag: tags.quote, class: 'quote' },
  { tag: [tags.link, tags.url], class: 'link' },
  { tag: [tags.processingInstruction, tags.contentSeparator, tags.labelName], class: 'marks' },
  { tag: tags.special(tags.list), class: 'list' },
]);

const BLANK = ' '.repeat(LONGEST_LINE);

/** A very long line reads as spaces: it is left plain anyway, and a parser may take minutes over one. */
function inputOf(text: Text): Input {
  // Markdown's parser takes a chunk with no newline for a whole line, so no line that is coloured may be cut.
  const chunk = (from: number): string => {
    const line = text.lineAt(from);
    const rest =
      line.length > LONGEST_LINE ? BLANK.slice(0, line.to - from) : line.text.slice(from - line.from);
    return from + rest.length === line.to && line.to < text.length ? `${rest}\n` : rest;
  };
  return {
    length: text.length,
    lineChunks: false,
    chunk,
    read(from, to) {
      let read = '';
      while (from + read.length < Math.min(to, text.length)) read += chunk(from + read.length);
      return read.slice(0, to - from);
    },
  };
}

/** What has changed for the parser. A line that becomes very long, or stops being so, changes from end to end. */
export function changedRanges(changes: ChangeSet, before: Text, after: Text): ChangedRange[] {
  const ranges: ChangedRange[] = [];
  changes.iterChangedRanges((fromA, toA, fromB, toB) => {
    const lines = [before.lineAt(fromA), before.lineAt(toA), after.lineAt(fromB), after.lineAt(toB)];
    const whole = lines.some(({ length }) => length > LONGEST_LINE);
    const lead = whole ? Math.min(fromA - lines[0].from, fromB - lines[2].from) : 0;
    const tail = whole ? Math.min(lines[1].to - toA, lines[3].to - toB) : 0;
    const range = { fromA: fromA - lead, toA: toA + tail, fromB: fromB - lead, toB: toB + tail };
    const last = ranges.at(-1);
    if (last && last.toA >= range.fromA) Object.assign(last, { toA: range.toA, toB: range.toB });
    else ranges.push(range);
  });
  return ranges;
}

/** Reads a text with a Lezer parser, which reuses the parts of its tree that an edit has not touched. */
export class LezerReader {
  /** How far the tree can be trusted. */
  reached = -1;
  tree = Tree.empty;

  readonly #parser: Parser;
  #text: Text;
  #fragments: readonly TreeFragment[] = [];
  #running?: { parse: PartialParse; goal: number };

  constructor(parser: Parser, text: Text) {
    this.#parser = parser;
    this.#text = text;
  }

  change(text: Text, ranges: readonly ChangedRange[]): void {
    // Work that is half done is kept, or steady typing would never let a long parse finish.
    const running = this.#running;
    if (running && running.parse.parsedPos > 0 && running.parse.parsedPos < (running.parse.stoppedAt ?? 0)) {
      running.parse.stopAt(running.parse.parsedPos);
      this.#advance(() => false);
    }
    this.#fragments = TreeFragment.applyChanges(this.#fragments, ranges);
    this.#text = text;
    this.#running = undefined;
    this.reached = -1;
  }

  work(upTo: number, outOfTime: () => boolean): boolean {
    while (this.reached < upTo) {
      if (!this.#running) {
        this.#running = { parse: this.#parser.startParse(inputOf(this.#text), this.#fragments), goal: upTo };
        this.#running.parse.stopAt(Math.min(this.#text.length, upTo + OVERSHOOT));
      }
      if (!this.#advance(outOfTime)) return false;
    }
    return true;
  }

  tokens(from: number, to: number): Token[] {
    const tokens: Token[] = [];
    try {
      highlightTree(
        this.tree,
        TYPES,
        (start, end, types) => tokens.push({ from: start, to: end, types }),
        from,
        to,
      );
    } catch (error) {
      // Brackets or tags nested thousands deep overflow the stack, and are left plain.
      if (!['RangeError', 'InternalError'].includes((error as Error).name)) throw error;
    }
    return tokens;
  }

  /** The last line start in a range from which the text reads the same as if nothing came before. */
  freshStartIn(from: number, to: number): number | undefined {
    for (let node = this.tree.topNode.childBefore(to); node && node.from > from; node = node.prevSibling) {
      const before = node.prevSibling;
      // After a mistake, the parser may be in the middle of something.
      const isSure = before && ![node, before].some(({ type }) => type.isError);
      if (isSure && this.#text.lineAt(node.from).from === node.from) return node.from;
    }
    return undefined;
  }

  #advance(outOfTime: () => boolean): boolean {
    const { parse, goal } = this.#running as { parse: PartialParse; goal: number };
    for (let steps = 1; ; steps++) {
      const tree = parse.advance();
      if (tree) {
        const partial = (parse.stoppedAt ?? Infinity) < this.#text.length;
        this.tree = tree;
        this.reached = partial ? goal : Infinity;
        this.#fragments = TreeFragment.addTree(tree, this.#fragments, partial);
        this.#running = undefined;
        return true;
      }
      if (steps % 8 === 0 && outOfTime()) return false;
    }
  }
}
