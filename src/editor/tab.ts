// What Tab and Shift+Tab do.
import { indentLess, indentMore } from '@codemirror/commands';
import { markdownLanguage } from '@codemirror/lang-markdown';
import { syntaxTree } from '@codemirror/language';
import { type ChangeSpec, countColumn, type Line } from '@codemirror/state';
import type { Command } from './command-runner.js';

/** A Markdown list item: what comes before its mark, the mark, and the space after it. */
const ITEM = /^([ \t>]*)([-+*]|\d{1,9}[.)])( +|$)/;
/** How far up an item's parent is looked for. */
const MOST_LINES = 2000;

const insetOf = (text: string): number => text.search(/[^ \t>]|$/);

/** With nothing selected, it puts in spaces up to the next stop. */
const toNextStop: Command = ({ state, dispatch }) => {
  const { head, empty } = state.selection.main;
  const { from, text } = state.doc.lineAt(head);
  const column = countColumn(text, state.tabSize, head - from);
  if (empty) dispatch(state.replaceSelection(' '.repeat(state.tabSize - (column % state.tabSize))));
  return empty;
};

/** Puts list items, with all that they hold, under the item above, or takes them out from under their parent. */
const nestItem =
  (outwards: boolean): Command =>
  ({ state, dispatch }) => {
    const { doc } = state;
    const { from, to } = state.selection.main;
    const first = doc.lineAt(from);
    const item = ITEM.exec(first.text);
    const inset = insetOf(first.text);
    const isCode = /Code/.test(syntaxTree(state).resolveInner(first.from + inset, 1).name);
    if (
      !item ||
      isCode ||
      item[1].includes('\t') ||
      !markdownLanguage.isActiveAt(state, first.from + inset, 1)
    )
      return false;

    /** The nearest item above that is set in less than a column. */
    const itemAbove = (limit: number): RegExpExecArray | undefined => {
      for (let number = first.number - 1; number > Math.max(0, first.number - MOST_LINES); number--) {
        const { text } = doc.line(number);
        if (insetOf(text) < Math.min(limit, text.length)) return ITEM.exec(text) ?? undefined;
      }
      return undefined;
    };
    const above = itemAbove(outwards ? inset : inset + 1);
    // The first item of a list has nothing to go under.
    if (!above || (!outwards && above[0].length <= inset)) return !outwards;
    const wanted = outwards ? above[1].length : above[0].length;

    const changes: ChangeSpec[] = [];
    const belongs = ({ from: start, text }: Line): boolean =>
      start < to || start === first.from || insetOf(text) > inset || insetOf(text) === text.length;
    for (let number = first.number; number <= doc.lines && belongs(doc.line(number)); number++) {
      const { from: start, text } = doc.line(number);
      const end = Math.min(inset, insetOf(text));
      if (end === text.length) continue;
      const spaces = end - text.slice(0, end).trimEnd().length;
      changes.push(
        outwards
          ? { from: start + end - Math.min(spaces, inset - wanted), to: start + end }
          : { from: start + end, insert: ' '.repeat(wanted - inset) },
      );
    }
    // Only a list that starts at 1 may follow a line of text.
    const sibling = itemAbove(wanted + 1);
    const number = sibling?.[1].length === wanted ? parseInt(sibling[2]) + 1 || 1 : 1;
    const markStart = first.from + inset;
    if (/\d/.test(item[2]))
      changes.push({ from: markStart, to: markStart + item[2].length - 1, insert: String(number) });
    dispatch({ changes });
    return true;
  };

export const TAB: readonly Command[] = [nestItem(false), toNextStop, indentMore];
export const SHIFT_TAB: readonly Command[] = [nestItem(true), indentLess];
