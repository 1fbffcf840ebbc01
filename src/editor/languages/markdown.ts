// Markdown as GitHub reads it.
import { commonmarkLanguage } from '@codemirror/lang-markdown';
import { ChangeSet, type ChangeSpec, type Text } from '@codemirror/state';
import type { Parser } from '@lezer/common';
import { styleTags, tags } from '@lezer/highlight';
import { GFM, type InlineParser, type MarkdownParser, parseCode } from '@lezer/markdown';
import { ascending } from '../../support/lists.js';
import { type Highlighter, shifted, type Syntax, type Token } from './highlighter.js';
import { LezerHighlighter } from './lezer-highlighter.js';

type Range = readonly [from: number, to: number];

/** Matching up emphasis and links takes quadratic time, and cannot be interrupted. */
const LONGEST_PARAGRAPH = 10_000;
const LONGEST_FRONT_MATTER = 5000;
/** A byte-order mark, and then any settings between two lines of dashes. */
const PREAMBLE = /^\ufeff?(?:---[ \t]*\n(?=[^\n]*:|[-#])[^]*?\n(?:---|\.\.\.)[ \t]*(?:\n|$))?/;
/** No space lies just inside single dollars, and no digit follows, so "$5 and $6" is no formula. */
const FORMULA = /^(?:\$\$[^$]+\$\$|\$(?![\s$])[^$\n]*[^\s$\\]\$(?!\d))/;
const DEFINITION = /^[ >]*\[([^\]]{1,999})\]:/;

const INLINE: InlineParser[] = [
  {
    name: 'Overlong',
    before: 'Escape',
    parse: ({ text, end }) => (text.length > LONGEST_PARAGRAPH ? end : -1),
  },
  {
    name: 'Formula',
    parse(context, next, position) {
      const match = next === 36 && FORMULA.exec(context.slice(position, context.end));
      return match ? context.addElement(context.elt('Formula', position, position + match[0].length)) : -1;
    },
  },
];

/** @param codeParser Finds the parser for the language that a fence names. */
export function markdownParser(codeParser: (name: string) => Parser | undefined): Parser {
  return (commonmarkLanguage.parser as MarkdownParser).configure([
    GFM,
    parseCode({ codeParser: (info) => codeParser(info.split(/[\s,{]/)[0]) ?? null }),
    {
      defineNodes: [{ name: 'Formula', style: tags.monospace }],
      props: [styleTags({ 'ListMark TaskMarker': tags.special(tags.list) })],
      parseInline: INLINE,
    },
  ]);
}

/** Changes the types within some ranges, which are in order. Text that had no token there gets one. */
function restyle(
  tokens: readonly Token[],
  ranges: readonly Range[],
  change: (types: string) => string,
): Token[] {
  if (!ranges.length) return [...tokens];
  const edges = [...new Set([...tokens.flatMap(({ from, to }) => [from, to]), ...ranges.flat()])].sort(
    ascending,
  );
  let [token, range] = [0, 0];
  return edges.slice(1).flatMap((to, index) => {
    const from = edges[index];
    while (tokens[token]?.to <= from) token++;
    while (ranges[range]?.[1] <= from) range++;
    const own = tokens[token]?.from <= from ? tokens[token].types : '';
    const types = ranges[range]?.[0] <= from ? change(own).trim() : own;
    return types ? { from, to, types } : [];
  });
}

const labelKey = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

/** Adds what a parser cannot see from one block: where the front matter ends, and which labels name links. */
export class MarkdownHighlighter implements Highlighter {
  readonly #parser: Parser;
  #text: Text;
  #start: number;
  #body: LezerHighlighter;
  #labels?: Set<string>;

  constructor(parser: Parser, text: Text) {
    this.#parser = parser;
    this.#text = text;
    this.#start = this.#preambleLength();
    this.#body = new LezerHighlighter(parser, text.slice(this.#start));
  }

  get syntax(): Syntax {
    const { start, tree } = this.#body.syntax;
    return { start: this.#start + start, tree };
  }

  change(text: Text, changes: ChangeSet): void {
    const [before, start] = [this.#text, this.#start];
    const inBody: ChangeSpec[] = [];
    let first = Infinity;
    changes.iterChanges((from, to, newFrom, newTo, insert) => {
      const mayDefine = (within: Text, one: number, other: number): boolean =>
        other - one > LONGEST_PARAGRAPH ||
        within.sliceString(within.lineAt(one).from, within.lineAt(other).to).includes(']:');
      if (this.#labels && (mayDefine(before, from, to) || mayDefine(text, newFrom, newTo)))
        this.#labels = undefined;
      first = Math.min(first, from);
      inBody.push({ from: from - start, to: to - start, insert });
    });
    this.#text = text;
    if (first <= LONGEST_FRONT_MATTER) this.#start = this.#preambleLength();
    const body = this.#start ? text.slice(this.#start) : text;
    if (first < start || start !== this.#start) this.#body = new LezerHighlighter(this.#parser, body);
    else this.#body.change(body, ChangeSet.of(inBody, before.length - start));
  }

  work(upTo: number, outOfTime: () => boolean, from = 0): boolean {
    return this.#body.work(Math.max(0, upTo - this.#start), outOfTime, Math.max(0, from - this.#start));
  }

  tokens(from: number, to: number): Token[] {
    const start = this.#start;
    const preamble = from < start && start > 1 ? [{ from: 0, to: start, types: 'comments fixed' }] : [];
    if (to <= start) return preamble;
    const [fixed, notLinks, notMarks]: Range[][] = [[], [], []];
    const { start: offset, tree } = this.syntax;
    const rangeOf = (node: { from: number; to: number }): Range => [
      Math.max(from, offset + node.from),
      Math.min(to, offset + node.to),
    ];
    tree.iterate({
      from: from - offset,
      to: to - offset,
      enter: ({ name, node }) => {
        if (/^(FencedCode|CodeBlock|Table)$/.test(name)) fixed.push(rangeOf(node));
        if (name !== 'Link' && name !== 'Image') return name !== 'FencedCode';
        const marks = node.getChildren('LinkMark');
        const label = node.getChild('LinkLabel');
        const [first, last] =
          label && label.to - label.from > 2 ? [label.from + 1, label.to - 1] : [marks[0].to, marks[1].from];
        if (marks.length > 2 || this.#defines(this.#text.sliceString(offset + first, offset + last)))
          return true;
        notLinks.push(rangeOf(node));
        notMarks.push(...[...marks, label ?? []].flat().map(rangeOf));
        return true;
      },
    });
    const inRange = (ranges: Range[]): Range[] =>
      ranges.filter(([first, last]) => first < last).sort((one, other) => one[0] - other[0]);
    let tokens = shifted(this.#body.tokens(Math.max(0, from - start), to - start), start);
    tokens = restyle(tokens, inRange(notLinks), (types) => types.replace('link', ''));
    tokens = restyle(tokens, inRange(notMarks), (types) => types.replace('marks', ''));
    return [...preamble, ...restyle(tokens, inRange(fixed), (types) => `${types} fixed`)];
  }

  #preambleLength(): number {
    return PREAMBLE.exec(this.#text.sliceString(0, LONGEST_FRONT_MATTER))?.[0].length ?? 0;
  }

  /** Brackets, as in `list[0]`, make a link only if a line somewhere gives that label an address. */
  #defines(label: string): boolean {
    if (!this.#labels) {
      this.#labels = new Set();
      for (const line of this.#text.iterLines()) {
        const match = DEFINITION.exec(line);
        if (match) this.#labels.add(labelKey(match[1]));
      }
    }
    return this.#labels.has(labelKey(label));
  }
}
