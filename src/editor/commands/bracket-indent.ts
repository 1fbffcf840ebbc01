// Indentation for a language with no syntax tree.
import { indentService } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { FURTHEST, matchBrackets } from '../languages/brackets.js';
import { isCodeAt, type Token } from '../languages/highlighter.js';

/** An opening bracket, unless it is the mouth of a sad face. */
const OPENER = /[[{]$|(?<![:;]-?)\($/;

/** A line after an opening bracket goes one level deeper, and a closing bracket goes under its partner's line. */
export function bracketIndent(tokensIn: (from: number, to: number) => Token[]): Extension {
  return indentService.of((context, position) => {
    const { doc } = context.state;
    const closer = /^\s*[)\]}]/.exec(context.textAfterPos(position));
    if (closer) {
      const end = position + closer[0].length;
      const [own, partner] = matchBrackets(doc, end, tokensIn(Math.max(0, end - FURTHEST), end));
      return own === end - 1 ? context.lineIndent(partner, -1) : null;
    }
    const { from } = doc.lineAt(position);
    const tokens = tokensIn(from, position);
    const comment = tokens.find(
      (token) => token.types === 'comments' && token.from < position && token.to >= position,
    );
    const code = doc.sliceString(from, comment?.from ?? position).trimEnd();
    return OPENER.test(code.slice(-3)) && isCodeAt(tokens, from + code.length - 1)
      ? context.lineIndent(from, -1) + context.unit
      : null;
  });
}
