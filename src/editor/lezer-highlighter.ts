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
import type { Highlighter, Token } from './highlighter.js';

/** A parse that stops early guesses about its last stretch, so it goes this much further than is needed. */
const OVERSHOOT = 2000;
const CHUNK = 2048;

const TYPES = tagHighlighter([
  {
    tag: [tags.keyword, tags.bool, tags.null, tags.atom, tags.tagName, tags.documentMeta],
    class: 'keywords',
  },
  { tag: [tags.string, tags.escape, tags.character], class: 'strings' },
  { tag: tags.regexp, class: 'regexes' },
  { tag: tags.number, class: 'numbers' },
  { tag: tags.comment, class: 'comments' },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
      tags.className,
    ],
    class: 'functions',
  },
  { tag: tags.propertyName, class: 'members' },
  { tag: tags.invalid, class: 'error' },
  ...[tags.heading1, tags.heading2, tags.heading3, tags.heading4, tags.heading5, tags.heading6].map(
    (tag, level) => ({ tag, class: `heading h${level + 1}` }),
  ),
  { tag: tags.strong, class: 'bold' },
  { tag: tags.emphasis, class: 'italic' },
  { tag: tags.monospace, class: 'code' },
  { tag: tags.quote, class: 'quote' },
  { tag: [tags.link, tags.url], class: 'link' },
  { tag: [tags.processingInstruction, tags.contentSeparator, tags.labelName], class: 'marks' },
  { tag: tags.special(tags.list), class: 'list' },
]);

function inputOf(text: Text): Input {
  return {
    length: text.length,
    lineChunks: false,
    chunk: (from) => text.sliceString(from, from + CHUNK),
    read: (from, to) => text.sliceString(from, to),
  };
}

/** Highlights by a Lezer parser, which reuses the parts of its tree that an edit has not touched. */
export class LezerHighlighter implements Highlighter {
  readonly #parser: Parser;
  #text: Text;
  #tree = Tree.empty;
  /** How far the tree can be trusted. */
  #reached = -1;
  #fragments: readonly TreeFragment[] = [];
  #running?: { parse: PartialParse; goal: number };

  constructor(parser: Parser, text: Text) {
    this.#parser = parser;
    this.#text = text;
  }

  change(text: Text, changes: ChangeSet): void {
    // Work that is half done is kept, or steady typing would never let a long parse finish.
    const running = this.#running;
    if (running && running.parse.parsedPos > 0 && running.parse.parsedPos < (running.parse.stoppedAt ?? 0)) {
      running.parse.stopAt(running.parse.parsedPos);
      this.#advance(() => false);
    }
    const ranges: ChangedRange[] = [];
    changes.iterChangedRanges((fromA, toA, fromB, toB) => ranges.push({ fromA, toA, fromB, toB }));
    this.#fragments = TreeFragment.applyChanges(this.#fragments, ranges);
    this.#text = text;
    this.#running = undefined;
    this.#reached = -1;
  }

  work(upTo: number, outOfTime: () => boolean): boolean {
    while (this.#reached < upTo) {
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
    highlightTree(
      this.#tree,
      TYPES,
      (start, end, types) => tokens.push({ from: start, to: end, types }),
      from,
      to,
    );
    return tokens;
  }

  #advance(outOfTime: () => boolean): boolean {
    const { parse, goal } = this.#running as { parse: PartialParse; goal: number };
    for (let steps = 1; ; steps++) {
      const tree = parse.advance();
      if (tree) {
        const partial = (parse.stoppedAt ?? Infinity) < this.#text.length;
        this.#tree = tree;
        this.#reached = partial ? goal : Infinity;
        this.#fragments = TreeFragment.addTree(tree, this.#fragments, partial);
        this.#running = undefined;
        return true;
      }
      if (steps % 32 === 0 && outOfTime()) return false;
    }
  }
}
