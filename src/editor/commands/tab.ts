// What Tab and Shift+Tab do.
import { indentLess, indentMore } from '@codemirror/commands';
import { markdownLanguage } from '@codemirror/lang-markdown';
import { syntaxTree } from '@codemirror/language';
import { ChangeSet, type ChangeSpec, countColumn, type Line, type Text } from '@codemirror/state';
import type { Command } from './command-runner.js';

/** A Markdown list item: what comes before its mark, the mark, and the space after it. */
const ITEM = /^([ \t>]*)([-+*]|\d{1,9}[.)])( +|$)/;
/** How far a list is followed, up or down. */
const MOST_LINES = 2000;

const insetOf = (text: string): number => text.search(/[^ \t>]|$/);

/** The nearest item above a line that is set in less than a column. */
function itemAbove(doc: Text, line: number, limit: number): RegExpExecArray | undefined {
  for (let number = line - 1; number > Math.max(0, line - MOST_LINES); number--) {
    const { text } = doc.line(number);
    if (insetOf(text) < Math.min(limit, text.length)) return ITEM.exec(text) ?? undefined;
  }
  return undefined;
}

/** Numbers a list's items anew, from a line on. A nested list must start at 1, or it would not be one. */
function renumbering(doc: Text, firstLine: number): ChangeSpec[] {
  const changes: ChangeSpec[] = [];
  /** By column, the number of the last item. */
  const last: number[] = [];
  let least = Infinity;
  for (let line = firstLine; line <= Math.min(doc.lines, firstLine + MOST_LINES); line++) {
    const { from, text } = doc.line(line);
    const [, before, mark] = ITEM.exec(text) ?? [];
    if (!mark && /^[^\s>]|^`{3}/.test(text.replace(/^\s*(?=`)/, ''))) break;
    if (!mark) continue;
    const column = before.length;
    if (column < least) {
      const above = itemAbove(doc, firstLine, (least = column) + 1);
      last[column] = above?.[1].length === column ? parseInt(above[2]) : 0;
    }
    last.length = column + 1;
    last[column] = /\d/.test(mark) ? (last[column] || 0) + 1 : 0;
    if (last[column])
      changes.push({
        from: from + column,
        to: from + column + mark.length - 1,
        insert: String(last[column]),
      });
  }
  return changes;
}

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

    const above = itemAbove(doc, first.number, outwards ? inset : inset + 1);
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
    const moved = state.changes(changes);
    const after = moved.apply(doc);
    dispatch({ changes: moved.compose(ChangeSet.of(renumbering(after, first.number), after.length)) });
    return true;
  };

export const TAB: readonly Command[] = [nestItem(false), toNextStop, indentMore];
export const SHIFT_TAB: readonly Command[] = [nestItem(true), indentLess];
