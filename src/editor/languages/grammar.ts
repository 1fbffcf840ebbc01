import { Checks } from '../../index.js';

/** The kinds of token that a theme colours. */
export type TokenType =
  'keywords' | 'strings' | 'regexes' | 'numbers' | 'comments' | 'functions' | 'members' | 'error';

/**
 * A token type and the pattern of its text. With a second pattern, the token runs from a match of the first
 * to the next match of the second, over any number of lines.
 */
export type GrammarRule = readonly [type: TokenType, pattern: RegExp, end?: RegExp];

/** @internal */
export interface CompiledRule {
  readonly type: TokenType;
  readonly start: RegExp;
  readonly end?: RegExp;
  /** Whether its one pattern might match a newline. */
  readonly spans: boolean;
  /** Whether it might also depend on text that lies lines beyond what it matches. */
  readonly looksFar: boolean;
}

/** @internal */
export const TOKEN_TYPES: readonly TokenType[] = [
  'keywords',
  'strings',
  'regexes',
  'numbers',
  'comments',
  'functions',
  'members',
  'error',
];

/** The grammars that have been made, by their names in lower case. @internal */
export const grammars = new Map<string, Grammar>();

/** `^` and `$` always mean the ends of a line, whether a pattern is tried on one line or on many. */
const withFlag = (pattern: RegExp, flag: string): RegExp =>
  new RegExp(pattern.source, `${pattern.flags.replace(/[gym]/g, '')}m${flag}`);

/** It errs towards yes, which costs only time. */
function mightMatchNewline({ source, dotAll }: RegExp): boolean {
  return dotAll || /\\[nsWDxucpP]|\[\^/.test(source.replace(/\[\^[^\]]{0,40}\\[ns][^\]]{0,40}\]/g, ''));
}

/** A look past white space to one character, as for the bracket after a function's name, is not far. */
function mightLookFar({ source }: RegExp): boolean {
  return /\(\?[=!]/.test(source.replace(/\(\?=\\s\*(?:\\\W|[:=<{])\)/g, ''));
}

/**
 * A language, defined by rules. At each place in the text, the first rule that matches there wins.
 * An editor takes it, or its name, in `language()`.
 *
 * @example
 * ```js
 * const turtle = new Grammar('turtle', [
 *   ['comments', /;.+/],
 *   ['strings', /"/, /"/],
 *   ['keywords', /\b(forward|left|right|repeat)\b/],
 *   ['numbers', /\d+/],
 * ]);
 * gui.editor('code', 10, 10, 300, 200).language(turtle).text('repeat 4 [forward 90 right 90]');
 * ```
 */
export class Grammar {
  /** The name that selects it. */
  readonly name: string;
  /** @internal */
  readonly rules: CompiledRule[] = [];

  /** A rule that makes no sense gets a warning, and is left out. */
  constructor(name: string, rules: readonly GrammarRule[]) {
    this.name = typeof name === 'string' ? name : 'unnamed';
    const checks = new Checks(`grammar "${this.name}"`);
    if (this.name !== name) checks.reject('Grammar', [name], 'needs a name first, and then its rules.');
    for (const rule of Array.isArray(rules) ? (rules as unknown[]) : [rules]) {
      const [given, start, end] = Array.isArray(rule) ? (rule as unknown[]) : [];
      if (!(start instanceof RegExp) || !(end === undefined || end instanceof RegExp)) {
        checks.reject('Grammar', [rule], 'needs rules such as ["numbers", /\\d+/].');
        continue;
      }
      const type = checks.choice('Grammar', given, TOKEN_TYPES);
      const spans = !end && mightMatchNewline(start);
      if (type)
        this.rules.push({
          type,
          start: withFlag(start, 'y'),
          end: end && withFlag(end, 'g'),
          spans,
          looksFar: spans && mightLookFar(start),
        });
    }
    grammars.set(this.name.toLowerCase(), this);
  }
}
