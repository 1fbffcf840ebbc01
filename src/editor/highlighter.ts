import type { ChangeSet, Text } from '@codemirror/state';

/** A stretch of text with one or more token types, separated by spaces. */
export interface Token {
  readonly from: number;
  readonly to: number;
  readonly types: string;
}

/** Finds the tokens of one document, and keeps what it can of its work through edits. */
export interface Highlighter {
  change(text: Text, changes: ChangeSet): void;
  /** Reads up to a position, or until `outOfTime` says to stop. Returns whether it got there. No tokens before `from` are wanted. */
  work(upTo: number, outOfTime: () => boolean, from?: number): boolean;
  /** The tokens in a range that `work` has reached, in order. */
  tokens(from: number, to: number): Token[];
}
