import { toggleComment } from '@codemirror/commands';
import type { ChangeSpec } from '@codemirror/state';
import type { CommentTokens } from '../languages/highlighter.js';
import type { Command } from './command-runner.js';

/**
 * CSS and HTML comments do not nest, so lines that hold one cannot be wrapped in another. The code round their
 * comments is wrapped piece by piece. If there is none, each comment is unwrapped.
 */
const toggleRoundComments: Command = ({ state, dispatch }) => {
  const { from, to, empty } = state.selection.main;
  const [{ line, block } = {}] = state.languageDataAt<CommentTokens>('commentTokens', from, 1);
  if (line || !block) return false;
  const { open, close } = block;
  const start = state.doc.lineAt(from).from;
  const text = state.sliceDoc(start, state.doc.lineAt(empty ? to : to - 1).to);
  const [wrap, unwrap]: ChangeSpec[][] = [[], []];
  for (let at = 0; ;) {
    const opening = text.indexOf(open, at);
    const closing = opening < 0 ? -1 : text.indexOf(close, opening + open.length);
    const code = text.slice(at, closing < 0 ? undefined : opening);
    // Half of a comment is selected, and no toggling would leave it whole.
    if (code.includes(open) || code.includes(close)) return true;
    if (code.trim())
      wrap.push(
        { from: start + at + code.search(/\S/), insert: `${open} ` },
        { from: start + at + code.trimEnd().length, insert: ` ${close}` },
      );
    if (closing < 0) break;
    const inside = text.slice(opening + open.length, closing);
    at = closing + close.length;
    unwrap.push(
      { from: start + opening, to: start + opening + open.length + +inside.startsWith(' ') },
      { from: start + closing - +/. $/s.test(inside), to: start + at },
    );
  }
  if (unwrap.length) dispatch({ changes: wrap.length ? wrap : unwrap });
  return unwrap.length > 0;
};

export const toggleComments: Command = (target) => toggleRoundComments(target) || toggleComment(target);
