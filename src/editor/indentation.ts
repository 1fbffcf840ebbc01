import type { ChangeSpec } from '@codemirror/state';
import type { EditorDocument, EditorSelection } from './document.js';

/** An edit, and where it leaves the selection if that does not simply move with the text. */
export type Edit = [changes: ChangeSpec, selection?: EditorSelection];

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

export function leadingSpace(text: string): string {
  return (/^[ \t]*/.exec(text) as RegExpExecArray)[0];
}

/** How many characters at the start of a line make up one level. */
function levelLength(text: string, tabWidth: number): number {
  return text[0] === '\t' ? 1 : Math.min(tabWidth, (/^ */.exec(text) as RegExpExecArray)[0].length);
}

export function replaceRange(from: number, to: number, insert: string, caret = insert.length): Edit {
  return [
    { from, to, insert },
    { anchor: from + caret, head: from + caret },
  ];
}

/** A new line keeps the indent, and goes one level deeper after an opening bracket. */
export function newLine({ text }: EditorDocument, from: number, to: number, tabWidth: number): Edit {
  const line = text.lineAt(from);
  const before = line.text.slice(0, from - line.from);
  const indent = leadingSpace(before);
  const closer = CLOSERS[before.trimEnd().slice(-1)];
  const opened = `\n${indent}${closer ? (indent.includes('\t') ? '\t' : ' '.repeat(tabWidth)) : ''}`;
  return replaceRange(
    from,
    to,
    closer && text.sliceString(to, to + 1) === closer ? `${opened}\n${indent}` : opened,
    opened.length,
  );
}

/** A closing brace that starts a line goes one level back. */
export function closeBrace({ text }: EditorDocument, at: number, tabWidth: number): Edit | undefined {
  const line = text.lineAt(at);
  const before = line.text.slice(0, at - line.from);
  return before && before === leadingSpace(before)
    ? replaceRange(line.from, at, `${before.slice(levelLength(before, tabWidth))}}`)
    : undefined;
}

/** Tab goes to the next stop, or with a selection indents its lines. Shift+Tab takes a level off them. */
export function indent({ text, from, to }: EditorDocument, tabWidth: number, outwards: boolean): Edit {
  const first = text.lineAt(from);
  if (from === to && !outwards)
    return replaceRange(from, to, ' '.repeat(tabWidth - ((from - first.from) % tabWidth)));
  const changes: ChangeSpec[] = [];
  let start = first.from;
  // A selection that ends at the very start of a line leaves that line alone.
  for (const line of text.iterLines(first.number, text.lineAt(Math.max(from, to - 1)).number + 1)) {
    if (outwards) changes.push({ from: start, to: start + levelLength(line, tabWidth) });
    else if (line) changes.push({ from: start, insert: line[0] === '\t' ? '\t' : ' '.repeat(tabWidth) });
    start += line.length + 1;
  }
  return [changes];
}
