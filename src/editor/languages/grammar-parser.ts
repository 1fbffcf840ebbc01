// Lets a grammar colour fenced code, which Markdown's parser hands only to other parsers.
import { languageDataProp } from '@codemirror/language';
import { Text } from '@codemirror/state';
import { type Input, NodeSet, NodeType, Parser, type PartialParse, Tree } from '@lezer/common';
import { styleTags, tags } from '@lezer/highlight';
import { TOKEN_TYPES, type TokenType } from './grammar.js';
import type { Language } from './highlighter.js';

/** A block is read afresh at each key, so a longer one is coloured only this far. */
const LONGEST_BLOCK = 20_000;

const STYLES = styleTags({
  keywords: tags.keyword,
  strings: tags.string,
  regexes: tags.regexp,
  numbers: tags.number,
  comments: tags.comment,
  functions: tags.className,
  members: tags.propertyName,
  error: tags.invalid,
});

export class GrammarParser extends Parser {
  readonly #language: Language;
  readonly #types: readonly NodeType[];

  constructor(language: Language) {
    super();
    this.#language = language;
    const top = NodeType.define({
      id: TOKEN_TYPES.length,
      name: 'Code',
      top: true,
      props: [[languageDataProp, language.data]],
    });
    const types = TOKEN_TYPES.map((name, id) => NodeType.define({ id, name }));
    this.#types = new NodeSet([...types, top]).extend(STYLES).types;
  }

  createParse(
    input: Input,
    fragments: unknown,
    ranges: readonly { from: number; to: number }[],
  ): PartialParse {
    const [{ from: start }, { to: end }] = [ranges[0], ranges[ranges.length - 1]];
    let code = '';
    // In a quote or a list, the marks between the ranges read as spaces.
    for (const { from, to } of ranges)
      if (from < start + LONGEST_BLOCK)
        code = code.padEnd(from - start) + input.read(from, Math.min(to, start + LONGEST_BLOCK));
    const highlighter = this.#language.highlight?.(Text.of(code.split('\n')));
    highlighter?.work(code.length, () => false);
    const tokens = highlighter?.tokens(0, code.length) ?? [];
    const tree = new Tree(
      this.#types[TOKEN_TYPES.length],
      tokens.map(
        ({ from, to, types }) =>
          new Tree(this.#types[TOKEN_TYPES.indexOf(types as TokenType)], [], [], to - from),
      ),
      tokens.map(({ from }) => from),
      end - start,
    );
    return { advance: () => tree, parsedPos: start, stoppedAt: null, stopAt() {} };
  }
}
