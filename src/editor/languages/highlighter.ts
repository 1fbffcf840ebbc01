import type { ChangeSet, Facet, Text } from '@codemirror/state';
import type { Parser, Tree } from '@lezer/common';

/** A stretch of text with one or more token types, separated by spaces. */
export interface Token {
  readonly from: number;
  readonly to: number;
  readonly types: string;
}

/** A syntax tree of the text from some position on. */
export interface Syntax {
  readonly start: number;
  readonly tree: Tree;
}

/** Finds the tokens of one document, and keeps what it can of its work through edits. */
export interface Highlighter {
  /** The tree of the range that `work` has just reached, if the language has one. */
  readonly syntax?: Syntax;
  change(text: Text, changes: ChangeSet): void;
  /** Reads up to a position, or until `outOfTime` says to stop. Returns whether it got there. No tokens before `from` are wanted. */
  work(upTo: number, outOfTime: () => boolean, from?: number): boolean;
  /** The tokens in a range that `work` has reached, in order. */
  tokens(from: number, to: number): Token[];
}

/** Tokens that were found in the text from `start` on, in the positions of the whole. */
export function shifted(tokens: readonly Token[], start: number): Token[] {
  return tokens.map(({ from, to, types }) => ({ from: from + start, to: to + start, types }));
}

/** Whether a character lies outside all strings and comments. */
export function isCodeAt(tokens: readonly Token[], index: number): boolean {
  return !tokens.some(
    ({ from, to, types }) => from <= index && index < to && /strings|comments|regexes/.test(types),
  );
}

/** How a language writes comments. */
export interface CommentTokens {
  readonly line?: string;
  readonly block?: { open: string; close: string };
}

/** A language that an editor can be set to. */
export interface Language {
  readonly name: string;
  /** What CodeMirror's commands need to know, such as how a comment starts. */
  readonly data: Facet<Record<string, unknown>>;
  /** Prose has no hidden characters marked, and offers no words until it is asked to. */
  readonly isProse?: boolean;
  /** Reads it inside Markdown. */
  readonly parser?: Parser;
  /** Plain text has none. */
  highlight?(text: Text): Highlighter;
}
