import type { ChangeSet, Text } from '@codemirror/state';
import { type ControlTools, type Painter, ScrollArea } from '../../index.js';
import { CaretBlink } from '../../support/caret-blink.js';
import { NOWHERE, type Point, type Rectangle } from '../../support/geometry.js';
import { sameItems } from '../../support/lists.js';
import { matchBrackets } from '../languages/brackets.js';
import type { Language } from '../languages/highlighter.js';
import { PLAIN_TEXT } from '../languages/languages.js';
import type { EditorDocument, EditorSelection } from '../text/document.js';
import { Colouring } from './colouring.js';
import { type ErrorMark, OutsideNote } from './error-marks.js';
import { HIDDEN, nameOf } from './hidden-characters.js';
import { paintScreen } from './screen-painter.js';
import { caretBox, differences, type Row, type ScreenState } from './screen-state.js';
import { type Block, type CaretPlace, TextView } from './text-view.js';
import { completeTheme, type EditorTheme, isDark, withContrast } from './themes.js';
import { Typesetter } from './typesetter.js';

/** The settings that decide how an editor is laid out, and how it edits. */
export class Settings {
  language: Language = PLAIN_TEXT;
  theme?: EditorTheme;
  padding = 6;
  readOnly = false;
  wordWrap = false;
  multiLine = true;
  lineNumbers = true;
  scrollBars = true;
  autoClose = true;
  tabWidth = 2;
}

const MAX_PASSES = 8;

/** The window onto a document: what is scrolled into it, and what in it must be repainted. */
export class Screen {
  readonly document: EditorDocument;
  readonly settings = new Settings();
  readonly view: TextView;
  readonly scroller: ScrollArea;
  readonly blink: CaretBlink;
  readonly colouring: Colouring;
  draftMarks: [from: number, to: number, h: number][] = [];
  /** A few words in the corner. */
  hint = '';
  /** The height at the top that the find bar takes. */
  inset = 0;
  /** Whether the find bar or a list lies on it. They repaint without its knowing what has changed. */
  isOverlaid = false;
  /** Finds what to mark in a range, while the find bar is open. */
  matchesIn?: (from: number, to: number) => readonly { from: number; to: number }[];

  readonly #tools: ControlTools;
  readonly #onRepaint: () => void;
  #state?: ScreenState;
  #typesetFor: unknown[] = [];
  #gutter = 0;
  #changed = false;
  /** The line that was at the top, which stays put when lines above it turn out taller or shorter. */
  #topLine = 1;
  /** The text whose end stays in view while its last lines are measured. */
  #endHeldIn?: Text;
  /** The selection whose caret, at a wrap, is at the end of the upper row. */
  #behindFor?: EditorSelection;
  #paintedOpacity?: number;
  /** Whether another look has been asked for, in the next frame. */
  #waiting = false;

  constructor(tools: ControlTools, document: EditorDocument, onRepaint: () => void) {
    this.#tools = tools;
    this.document = document;
    this.#onRepaint = onRepaint;
    this.view = new TextView(document);
    this.colouring = new Colouring(this.view, tools);
    this.scroller = tools.part(ScrollArea);
    this.scroller.onScroll = () => this.touch();
    this.blink = new CaretBlink(tools, () => {
      const caret = this.caret;
      if (caret && !this.settings.readOnly) this.#damage(caret);
    });
  }

  /** The caret's box in the control, if it is on show. */
  get caret(): Rectangle | undefined {
    return this.#state && caretBox(this.#state);
  }

  /** Whether its theme is a dark one. */
  get isDark(): boolean {
    return isDark(this.#tools.colorChannels(this.view.typesetter.theme.background));
  }

  /** The name of a marked character that the caret is just after, if there is one. */
  get hiddenAtCaret(): string {
    const { text, from, to } = this.document;
    const before = text.sliceString(Math.max(0, to - 2), to);
    const character = before.split(HIDDEN).at(-1) ? '' : before.slice(-1);
    const token = character && this.view.tokens.find((each) => each.from < to && to <= each.to);
    return character && to - from < 2 && this.view.typesetter.isCode(token ? token.types : '')
      ? nameOf(character)
      : '';
  }

  /** Marks a line. If that is on show, its message is brought into sight too. */
  markError(line: number, mark: ErrorMark): void {
    const { view, scroller } = this;
    const isNew = view.errors.get(line)?.message !== mark.message;
    view.errors.set(line, mark);
    this.touch();
    if (!isNew || !this.#state?.rows.some(({ block }) => block.line === line)) return;
    this.fit();
    const { top, height, note } = view.blockAt({ index: this.document.text.line(line).to });
    this.fit();
    if (note?.top) scroller.reveal({ x: scroller.x, y: top, w: 0, h: height + 2 * this.settings.padding });
  }

  /** Where a caret at an index would be in the control, if its line is on show. */
  caretAt(index: number): Rectangle | undefined {
    if (!this.#state?.rows.some(({ block }) => index >= block.from && index <= block.to)) return undefined;
    const caret = this.view.caret({ index });
    return { ...caret, x: caret.x + this.#origin.x, y: caret.y + this.#origin.y };
  }

  get caretPlace(): CaretPlace {
    const { selection } = this.document;
    return { index: selection.head, behind: this.#behindFor === selection };
  }

  /** Selects from an anchor to a place, which at a wrap also says which row the caret is on. */
  select(anchor: number, { index, behind }: CaretPlace): void {
    this.document.select(anchor, index);
    this.#behindFor = behind ? this.document.selection : undefined;
  }

  /** Scrolls to a position. One far past the end means the true end, wherever measuring shows that to be. */
  scrollTo(x: number, y: number): void {
    this.scroller.scrollTo(x, y);
    this.#endHeldIn = y > this.scroller.limit.y + this.#tools.h ? this.document.text : undefined;
    this.update();
  }

  /** Something may have changed. The next frame finds out what. */
  touch(): void {
    this.#tools.changed(NOWHERE);
  }

  change(changes: ChangeSet, before: Text): void {
    this.view.change(changes, before);
    this.#topLine = Math.min(this.#topLine, this.document.text.lines);
    this.touch();
  }

  /** A point of the control, in the text's coordinates. */
  toText({ x, y }: Point): Point {
    const origin = this.#origin;
    return { x: x - origin.x, y: y - origin.y };
  }

  /** Scrolls the caret into view. Lines that come into view are measured, which may move it again. */
  revealCaret(): void {
    const { padding } = this.settings;
    this.#endHeldIn = undefined;
    for (let pass = 0; pass < 3; pass++) {
      this.fit();
      const caret = this.view.caret(this.caretPlace);
      const { x, y } = this.scroller;
      this.fit();
      this.scroller.reveal({ x: caret.x, y: caret.y, w: 2 * padding + 4, h: caret.h + 2 * padding });
      if (x === this.scroller.x && y === this.scroller.y) break;
      this.#topLine = this.view.lineAt(this.scroller.y);
      this.#blocksOnShow();
    }
    this.touch();
  }

  /** Makes the measurements fit the control's size, font and settings. */
  fit(): void {
    const tools = this.#tools;
    const { w, h, font } = tools;
    const { view, scroller } = this;
    const { language, theme, padding, wordWrap, multiLine, lineNumbers, scrollBars, tabWidth } =
      this.settings;
    this.#gutter =
      lineNumbers && multiLine
        ? Math.ceil(font.width('0') * Math.max(2, String(this.document.text.lines).length)) + 16
        : 0;
    scroller.showsBars = scrollBars && multiLine;
    const box = {
      x: this.#gutter + 1,
      y: 1 + this.inset,
      w: Math.max(0, w - this.#gutter - 2),
      h: Math.max(0, h - 2 - this.inset),
    };
    // The scrollbar's room is kept whether or not it shows, so that its coming does not rewrap the text.
    const room = Math.max(20, box.w - 2 * padding - +scroller.showsBars * ScrollArea.BAR_ROOM - 4);
    const width = wordWrap && multiLine ? room : Infinity;
    view.noteWidth = multiLine ? room : 0;
    const { colors } = tools;
    const basis = [
      font,
      theme,
      colors.contrast ? colors : colors.dark,
      width,
      tabWidth,
      tools.fontVersion,
      language.isProse,
    ];
    let scrollTop = scroller.y;
    if (!sameItems(basis, this.#typesetFor)) {
      const line = view.typesetter ? view.lineAt(scrollTop) : 1;
      this.#typesetFor = basis;
      view.use(
        new Typesetter(
          tools.gui,
          font,
          withContrast(completeTheme(theme, colors.dark, tools.colorChannels(theme?.background)), tools),
          width,
          tabWidth,
          !!language.isProse,
        ),
      );
      scrollTop = view.topOf(line);
    }
    scroller.fit(box, view.width + 2 * padding + 4, multiLine ? view.height + 2 * padding : 0);
    if (scrollTop !== scroller.y) scroller.shiftBy(0, scrollTop - scroller.y);
  }

  /** Works out what is on show, and marks what differs from before. */
  update(): void {
    const { w, h, focusedPart, hoveredPart, style, colors } = this.#tools;
    const { view, scroller } = this;
    this.fit();
    const blocks = this.#blocksOnShow();
    const focused = focusedPart === 0;
    const brackets = focused
      ? matchBrackets(this.document.text, this.document.selection.head, view.tokens)
      : [];
    const { head } = this.document.selection;
    // A line that is out of sight has no tokens, and measuring it without them could change its height.
    const caretShows = focused && head >= blocks[0].from && head <= blocks[blocks.length - 1].to;
    const caret = caretShows ? view.caret(this.caretPlace) : undefined;
    const rows = blocks.map((block) => this.#row(block, brackets, caret));
    const { limit, showsBars } = scroller;
    const frame = [
      w,
      h,
      limit.x,
      limit.y,
      showsBars,
      hoveredPart > 0 && hoveredPart,
      this.#tools.isUsable,
      focused && this.settings.readOnly,
      this.inset,
      style.corners,
      colors.edge,
    ].join();
    const hint =
      caret && this.toText({ x: 0, y: h }).y - caret.y < 3 * caret.h && this.#origin.x + caret.x > w - 170
        ? ''
        : this.hint;
    const state = {
      typesetter: view.typesetter,
      rows,
      ...this.#origin,
      gutter: this.#gutter,
      focused,
      hint,
      frame,
    };
    for (const area of differences(this.#state, state, { x: 0, y: 0, w, h })) this.#damage(area);
    this.#state = state;
    const message = !this.settings.multiLine && rows[0].error;
    this.#tools
      .part(OutsideNote)
      .show(message ? view.typesetter.layOutNote(message, w) : undefined, view.typesetter.theme);
  }

  paint(painter: Painter, opacity: number): void {
    if (this.#state)
      paintScreen(painter, this.#state, this.scroller, this.blink.on && !this.settings.readOnly, opacity);
    if (this.#changed || this.isOverlaid || opacity !== this.#paintedOpacity) this.#onRepaint();
    [this.#changed, this.#paintedOpacity] = [this.isOverlaid, opacity];
  }

  get #origin(): Point {
    const { padding, multiLine } = this.settings;
    const { x, y, viewport } = this.scroller;
    return {
      x: viewport.x + padding - x,
      y: multiLine
        ? viewport.y + padding - y
        : Math.round((this.#tools.h - this.view.typesetter.rowHeight) / 2),
    };
  }

  #damage(area: Rectangle): void {
    this.#changed = true;
    this.#tools.repaint(area);
  }

  /** Measuring lines moves those below them, so this goes on until the window has settled. */
  #blocksOnShow(): Block[] {
    const { view, scroller } = this;
    const { text } = this.document;
    const { h } = this.#tools;
    const anchorLine = this.#topLine;
    const leapt = scroller.y - view.topOf(anchorLine + 1) > h;
    const staysAtEnd = scroller.y === scroller.limit.y && (leapt || this.#endHeldIn === text);
    this.#endHeldIn = staysAtEnd ? text : undefined;
    for (let pass = 1; ; pass++) {
      const { y } = scroller;
      const top = this.toText({ x: 0, y: 0 }).y;
      const firstLine = view.lineAt(top);
      // No row is shorter than the plainest, so these lines are sure to fill the window.
      const lastLine = Math.min(text.lines, firstLine + Math.ceil(h / view.typesetter.rowHeight) + 1);
      if (!this.colouring.catchUp(text, firstLine, lastLine, this.#waiting)) this.#again();
      const anchoredAt = view.topOf(anchorLine);
      const blocks = view.blocksIn(top, top + h);
      this.fit();
      const growth = anchorLine <= lastLine ? view.topOf(anchorLine) - anchoredAt : 0;
      scroller.shiftBy(0, staysAtEnd ? Infinity : y + growth - scroller.y);
      this.#topLine = blocks[0].line;
      const settled = scroller.y === y && blocks[blocks.length - 1].line <= lastLine;
      if (!settled && pass < MAX_PASSES) continue;
      if (!settled) this.#again();
      return blocks;
    }
  }

  /** Looks again in the next frame. */
  #again(): void {
    if (this.#waiting) return;
    this.#waiting = true;
    this.#tools.animate(() => {
      this.#waiting = false;
      this.touch();
      return false;
    });
  }

  #row(block: Block, brackets: number[], caret?: Rectangle): Row {
    const { from, to, text, selection } = this.document;
    const { layout, top, height } = block;
    const boxes = (start: number, end: number): Rectangle[] =>
      start < block.to && end > block.from ? layout.selectionRects(start - block.from, end - block.from) : [];
    const pastEnd = (): Rectangle => ({
      ...layout.caretAt(block.to - block.from),
      w: this.#tools.font.size / 2,
    });
    const selected = boxes(from, to);
    const error = this.view.errors.get(block.line);
    const [errorStart, errorEnd] = error?.range?.map((index) => text.line(block.line).from + index) ?? [0, 0];
    if (block.last && from <= block.to && to > block.to) selected.push(pastEnd());
    return {
      block,
      current:
        !!caret &&
        from === to &&
        this.settings.multiLine &&
        block.line === text.lineAt(selection.head).number,
      selected,
      brackets: brackets.flatMap((index) => boxes(index, index + 1)),
      underlined: this.draftMarks.flatMap(([start, end, h]) =>
        boxes(start, end).map((box) => ({ ...box, y: box.y + box.h - 1, h })),
      ),
      matches: (this.matchesIn?.(block.from, block.to) ?? []).flatMap((match) =>
        boxes(match.from, match.to).map((box) => ({
          ...box,
          isCurrent: match.from === from && match.to === to,
        })),
      ),
      // A mistake at the end of a line has no character to mark.
      wavy:
        errorStart === block.to && errorEnd > errorStart && block.last
          ? [pastEnd()]
          : boxes(errorStart, errorEnd),
      error: error?.message,
      caret: caret && caret.y >= top && caret.y < top + height ? { ...caret, y: caret.y - top } : undefined,
    };
  }
}
