// Runs CodeMirror's commands on our document. Each gets a state that is made for it, and then thrown away.
import { closeBrackets } from '@codemirror/autocomplete';
import { indentService, indentUnit, Language as TreeLanguage, syntaxTree } from '@codemirror/language';
import {
  type ChangeSet,
  type ChangeSpec,
  EditorSelection as Selections,
  EditorState,
  type Extension,
  RangeSet,
  RangeValue,
  type SelectionRange,
  StateField,
  Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { Parser, type PartialParse, type SyntaxNode, type Tree } from '@lezer/common';
import type { ControlTools } from '../../index.js';
import { FURTHEST, matchBrackets } from '../languages/brackets.js';
import { type Highlighter, isCodeAt, type Token } from '../languages/highlighter.js';
import type { Edit } from '../text/document.js';
import { timeLimit } from '../time-limit.js';
import type { Screen } from '../view/screen.js';

/** An opening bracket, unless it is the mouth of a sad face. */
const OPENER = /[[{]$|(?<![:;]-?)\($/;

/**
 * Indents a language that has no syntax tree. A line after an opening bracket goes one level deeper, and a closing
 * bracket goes under its partner's line.
 */
function bracketIndent(tokensIn: (from: number, to: number) => Token[]): Extension {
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

/** One of CodeMirror's commands, or one written like them. Returns whether it had anything to do. */
export type Command = (target: EditorView) => boolean;

/** How long a key may wait for the syntax tree. Without it, brackets alone decide the indent. */
const TREE_TIME = 60;

/** Hands over a tree that the highlighter has made already. */
class ReadyParser extends Parser {
  constructor(readonly tree: Tree) {
    super();
  }

  createParse(): PartialParse {
    return { advance: () => this.tree, parsedPos: 0, stoppedAt: null, stopAt() {} };
  }
}

/** Spaces inside these HTML elements are part of what the page shows. */
const keepPreformatted = indentService.of(({ state }, position) => {
  for (let node: SyntaxNode | null = syntaxTree(state).resolveInner(position); node; node = node.parent)
    if (node.name === 'Element' && /^<(pre|textarea)\b/i.test(state.sliceDoc(node.from, node.from + 10)))
      return null;
  return undefined;
});

class Closer extends RangeValue {}

/** Where CodeMirror keeps the closing brackets that it has put in. */
const closerField = (closeBrackets() as Extension[]).find((part) => part instanceof StateField) as StateField<
  RangeSet<Closer>
>;

export class CommandRunner {
  readonly #tools: ControlTools;
  readonly #screen: Screen;
  /** The closing brackets and quotes that were put in for the user, who may type over them. */
  #closers: number[] = [];

  constructor(tools: ControlTools, screen: Screen) {
    this.#tools = tools;
    this.#screen = screen;
  }

  change(changes: ChangeSet): void {
    this.#closers = this.#closers.flatMap((at) => {
      let isGone = false;
      changes.iterChangedRanges((from, to) => (isGone ||= from <= at && at < to));
      return isGone ? [] : changes.mapPos(at, 1);
    });
  }

  /** The edit that the first willing command would make. The caller must then make it. */
  editOf(commands: readonly Command[], usesTree = true): Edit | undefined {
    const [state, start] = this.#state(usesTree);
    let made: Transaction | undefined;
    const target = {
      state,
      dispatch: (spec: Transaction | TransactionSpec) =>
        void (made = spec instanceof Transaction ? spec : state.update(spec)),
      // These two are all that the commands ask of a view.
      textDirectionAt: () => 0,
      moveVertically({ head }: SelectionRange) {
        const line = state.doc.lineAt(head);
        const below = state.doc.line(Math.min(state.doc.lines, line.number + 1));
        return Selections.cursor(Math.min(below.to, below.from + head - line.from));
      },
    } as unknown as EditorView;
    if (!commands.some((command) => command(target))) return undefined;
    const changes: ChangeSpec[] = [];
    made?.changes.iterChanges((from, to, newFrom, newTo, insert) => {
      // Typing over a closing bracket replaces it with itself.
      if (to - from !== insert.length || !insert.eq(state.doc.slice(from, to)))
        changes.push({ from: start + from, to: start + to, insert });
    });
    const { anchor, head } = (made?.newSelection ?? state.selection).main;
    return [changes, { anchor: start + anchor, head: start + head }];
  }

  /** The tokens in a range, if they can be had in time. */
  tokensIn(from: number, to: number): Token[] {
    return this.#readThrough(from, to)?.tokens(from, to) ?? [];
  }

  /** Notes that the character at a position closes what has just been typed. */
  addCloser(position: number): void {
    this.#closers.push(position);
  }

  #readThrough(from: number, to: number): Highlighter | undefined {
    const { highlighter } = this.#screen.view;
    return highlighter?.work(to, timeLimit(this.#tools, TREE_TIME), from) ? highlighter : undefined;
  }

  /** A state of the document from some position on, and that position. */
  #state(usesTree: boolean): [EditorState, number] {
    const { text, from, to, selection } = this.#screen.document;
    const { language, tabWidth, readOnly } = this.#screen.settings;
    const line = text.lineAt(from);
    const found = usesTree && this.#readThrough(from, text.lineAt(to).to)?.syntax;
    const syntax = found && found.start <= from ? found : undefined;
    const start = syntax?.start ?? 0;
    const usesTabs = /^\t/m.test(text.sliceString(Math.max(0, line.from - 200), line.from + 200));
    this.#closers = this.#closers.filter((at) => at >= Math.max(start, line.from) && at < line.to);
    const state = EditorState.create({
      doc: start ? text.slice(start) : text,
      selection: { anchor: selection.anchor - start, head: selection.head - start },
      extensions: [
        EditorState.tabSize.of(tabWidth),
        EditorState.readOnly.of(readOnly),
        indentUnit.of(usesTabs ? '\t' : ' '.repeat(tabWidth)),
        closerField.init(() =>
          RangeSet.of(
            this.#closers.map((at) => new Closer().range(at - start, at - start + 1)),
            true,
          ),
        ),
        syntax
          ? [new TreeLanguage(language.data, new ReadyParser(syntax.tree)), keepPreformatted]
          : [
              EditorState.languageData.of((each) => each.facet(language.data)),
              bracketIndent((first, last) => this.tokensIn(first, last)),
            ],
      ],
    });
    return [state, start];
  }
}
