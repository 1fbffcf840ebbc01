// What a typed character, Enter or Backspace does, where that is more than the native input has done.
import { deleteBracketPair, insertBracket } from '@codemirror/autocomplete';
import { deleteCharBackward, insertNewlineAndIndent } from '@codemirror/commands';
import { deleteMarkupBackward, insertNewlineContinueMarkupCommand } from '@codemirror/lang-markdown';
import { getIndentation, indentString, syntaxTree } from '@codemirror/language';
import type { Command, CommandRunner } from '../commands/command-runner.js';
import { type Edit, type EditKind, type EditorDocument, replaceRange } from '../text/document.js';
import type { Screen, Settings } from '../view/screen.js';
import type { NativeEdit } from './native-window.js';

/** A line that starts like this may belong further left, as `}` and `case ` do. The language has the last word. */
const MAY_CLOSE = /^\s*(?:[{}\]]|case |default:|<\/\w*>?)$/;
const UNFINISHED_PATTERN = /^\/(?!.*[^\\]\/\w*$)/;
const continueMarkup = insertNewlineContinueMarkupCommand({ nonTightLists: false });

const reindent: Command = ({ state, dispatch }) => {
  const { head } = state.selection.main;
  const { from, text } = state.doc.lineAt(head);
  const isWanted = state
    .languageDataAt<RegExp>('indentOnInput', head)
    .some((rule) => rule.test(text.slice(0, head - from)));
  const columns = isWanted ? getIndentation(state, from) : null;
  if (columns !== null)
    dispatch({ changes: { from, to: from + text.search(/\S/), insert: indentString(state, columns) } });
  return columns !== null;
};

export class Typist {
  /** Whether Shift was held for the latest key. Enter then makes a plain line, and no new list item. */
  isShifted = false;

  readonly #document: EditorDocument;
  readonly #settings: Settings;
  readonly #runner: CommandRunner;
  readonly #apply: (edit: Edit, kind: EditKind) => void;
  #spaceDeletedAt?: number;

  constructor(
    { document, settings }: Screen,
    runner: CommandRunner,
    apply: (edit: Edit, kind: EditKind) => void,
  ) {
    this.#document = document;
    this.#settings = settings;
    this.#runner = runner;
    this.#apply = apply;
  }

  /**
   * Makes the edit that the native input has seen. Enter and Backspace come this way too, as phones report no keys.
   *
   * @param draft Whether an input method is starting a draft, or is changing one. A draft is taken as it is.
   */
  type({ change, selection }: Required<NativeEdit>, draft?: 'new' | 'old'): void {
    const { from, to, insert } = change;
    const document = this.#document;
    const replaced = to - from === 1 ? document.text.sliceString(from, to) : '';
    const isAtCaret = from === document.from && to === document.to;
    // Phones and Macs turn a second space into a full stop, some by first deleting the space before it.
    const isFullStop = insert === '. ' && (replaced === ' ' || this.#spaceDeletedAt === from);
    this.#spaceDeletedAt = !insert && replaced === ' ' ? from : undefined;
    const kind = insert === '\n' ? 'other' : draft === 'old' ? 'redrafting' : insert ? 'typing' : 'deleting';

    let edit: Edit | undefined;
    if (isFullStop) edit = replaceRange(from, to, '  ');
    else if (insert === '\n' && isAtCaret)
      edit = this.#runner.editOf([...(this.isShifted ? [] : [continueMarkup]), insertNewlineAndIndent]);
    else if (!draft && !insert && replaced && to === document.from) edit = this.#backspace(replaced);
    else if (!draft && isAtCaret && this.#closeBracket(insert)) return this.#reindent();
    this.#apply(edit ?? [change, selection], kind);
    if (!draft && insert.length === 1 && kind === 'typing') this.#reindent();
  }

  #backspace(deleted: string): Edit | undefined {
    if (deleted === ' ') return this.#runner.editOf([deleteMarkupBackward, deleteCharBackward]);
    return this.#settings.autoClose && '([{\'"`'.includes(deleted)
      ? this.#runner.editOf([deleteBracketPair])
      : undefined;
  }

  /** Returns whether it has closed a bracket or quote, wrapped the selection in one, or typed over one. */
  #closeBracket(typed: string): boolean {
    const document = this.#document;
    if (!this.#settings.autoClose || !/^[()[\]{}'"`]$/.test(typed)) return false;
    const { length } = document.text;
    const edit = this.#runner.editOf([
      ({ state, dispatch }) => {
        const transaction = insertBracket(state, typed);
        const isPair =
          transaction && transaction.newDoc.length > state.doc.length && document.from === document.to;
        const isPageText = /^(Text|Element)$/.test(
          syntaxTree(state).resolveInner(state.selection.main.head, -1).name,
        );
        if (!transaction || (isPair && this.#standsAlone(typed, isPageText))) return false;
        dispatch(transaction);
        return true;
      },
    ]);
    if (edit) this.#apply(edit, 'typing');
    if (document.text.length > length) this.#runner.addCloser(document.to);
    return !!edit;
  }

  /** In a comment or a pattern, a bracket often has no partner. In prose, nor has an apostrophe or a sad face. */
  #standsAlone(typed: string, isPageText: boolean): boolean {
    const { text, to } = this.#document;
    const before = text.sliceString(Math.max(0, to - 2), to);
    const tokens = this.#runner.tokensIn(Math.max(text.lineAt(to).from, to - 200), to);
    const types = tokens.find((token) => token.to >= to)?.types ?? '';
    const isInPattern = tokens.some(
      (token) =>
        token.types.includes('regexes') &&
        (token.to > to || UNFINISHED_PATTERN.test(text.sliceString(token.from, token.to))),
    );
    if (isInPattern || (types.includes('comments') && before !== '*/')) return true;
    const isProse = isPageText || (this.#settings.language.isProse && !types.includes('fixed'));
    return !!isProse && (typed === "'" || (typed === '(' && /[:;]-?$/.test(before)));
  }

  #reindent(): void {
    const { text, to } = this.#document;
    const { from } = text.lineAt(to);
    const edit =
      to - from < 200 && MAY_CLOSE.test(text.sliceString(from, to)) && this.#runner.editOf([reindent]);
    if (edit) this.#apply(edit, 'typing');
  }
}
