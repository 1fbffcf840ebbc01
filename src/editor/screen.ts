import type { ChangeSet, Text } from '@codemirror/state';
import type { CaretBlink } from '../controls/caret-blink.js';
import type { ScrollArea } from '../controls/scroll-area.js';
import type { Point, Rectangle } from '../core/geometry.js';
import type { ControlNode } from '../core/node.js';
import type { Painter } from '../core/painter.js';
import { matchBrackets } from './brackets.js';
import type { EditorDocument } from './document.js';
import { kit } from './kit.js';
import { caretBox, differences, paintPicture, type Picture, type Row } from './picture.js';
import { type Block, type CaretPlace, TextView } from './text-view.js';
import { type EditorTheme, editorThemes, type FullTheme } from './themes.js';
import { Typesetter } from './typesetter.js';

/** The settings that decide how an editor is laid out. */
export interface Settings {
  theme?: EditorTheme;
  padding: number;
  readOnly: boolean;
  wordWrap: boolean;
  multiLine: boolean;
  lineNumbers: boolean;
  scrollBars: boolean;
  tabWidth: number;
}

/** How long highlighting may hold up one frame. What is left goes on in later ones. */
const PARSE_TIME = 12;
const NOTHING = { x: 0, y: 0, w: 0, h: 0 };

/** The window onto a document: what is scrolled into it, and what in it must be repainted. */
export class Screen {
  readonly view: TextView;
  readonly scroller: ScrollArea;
  readonly blink: CaretBlink;
  readonly errors = new Map<number, string>();
  /** Whether the caret, at a wrap, is at the end of the upper row. */
  caretBehind = false;
  composing?: [number, number];
  /** A few words in the corner. */
  hint = '';
  /** Whether the highlighter has caught up with what is on show. */
  highlighted = true;

  readonly #node: ControlNode;
  readonly #document: EditorDocument;
  readonly #settings: Settings;
  readonly #onRepaint: () => void;
  #picture?: Picture;
  #typesetFor: unknown[] = [];
  #gutter = 0;
  #changed = false;
  /** The line that was at the top, which stays put when lines above it turn out taller or shorter. */
  #topLine = 1;
  #tokensFor: unknown[] = [];
  /** Whether another look has been asked for, in the next frame. */
  #waiting = false;

  constructor(node: ControlNode, document: EditorDocument, settings: Settings, onRepaint: () => void) {
    this.#node = node;
    this.#document = document;
    this.#settings = settings;
    this.#onRepaint = onRepaint;
    this.view = new TextView(document);
    this.scroller = new kit.ScrollArea(node, () => this.touch());
    this.blink = new kit.CaretBlink(node, () => {
      const caret = this.caret;
      if (caret && !settings.readOnly) this.#damage(caret);
    });
  }

  /** The caret's box in the control, if it is on show. */
  get caret(): Rectangle | undefined {
    return this.#picture && caretBox(this.#picture);
  }

  get caretPlace(): CaretPlace {
    return { index: this.#document.selection.head, behind: this.caretBehind };
  }

  /** Something may have changed. The next frame finds out what. */
  touch(): void {
    this.#node.invalidate(NOTHING);
  }

  change(changes: ChangeSet, before: Text): void {
    this.view.change(changes, before);
    this.errors.clear();
    this.#topLine = Math.min(this.#topLine, this.#document.text.lines);
    this.touch();
  }

  /** A point of the control, in the text's coordinates. */
  toText({ x, y }: Point): Point {
    const origin = this.#origin;
    return { x: x - origin.x, y: y - origin.y };
  }

  /** Scrolls the caret into view. Lines that come into view are measured, which may move it again. */
  revealCaret(): void {
    const { padding } = this.#settings;
    for (let pass = 0; pass < 3; pass++) {
      this.fit();
      const caret = this.view.caret(this.caretPlace);
      const { x, y } = this.scroller;
      this.#topLine = 1;
      this.fit();
      this.scroller.reveal({ x: caret.x, y: caret.y, w: 2 * padding + 4, h: caret.h + 2 * padding });
      if (x === this.scroller.x && y === this.scroller.y) break;
      this.#blocksOnShow();
    }
    this.touch();
  }

  /** Makes the measurements fit the control's size, font and settings. */
  fit(): void {
    const { w, h, font, style, scene } = this.#node;
    const { view, scroller } = this;
    const { theme, padding, wordWrap, multiLine, lineNumbers, scrollBars, tabWidth } = this.#settings;
    this.#gutter =
      lineNumbers && multiLine
        ? Math.ceil(font.width('0') * Math.max(2, String(this.#document.text.lines).length)) + 16
        : 0;
    scroller.showsBars = scrollBars && multiLine;
    const box = { x: this.#gutter + 1, y: 1, w: Math.max(0, w - this.#gutter - 2), h: Math.max(0, h - 2) };
    // The scrollbar's room is kept whether or not it shows, so that its coming does not rewrap the text.
    const width =
      wordWrap && multiLine
        ? Math.max(20, box.w - 2 * padding - +scroller.showsBars * kit.BAR_ROOM - 4)
        : Infinity;
    const dark = style.scheme.C(0)[1] < style.scheme.C(9)[1];
    const basis = [font, theme, dark, width, tabWidth, scene.environment.measurer.generation];
    let scrollTop = scroller.y;
    if (basis.some((value, index) => value !== this.#typesetFor[index])) {
      const line = view.typesetter ? view.lineAt(scrollTop) : 1;
      this.#typesetFor = basis;
      view.use(new Typesetter(font, this.#fullTheme(dark), width, tabWidth));
      scrollTop = view.topOf(line);
    }
    scroller.fit(box, view.width + 2 * padding + 4, multiLine ? view.height + 2 * padding : 0);
    if (scrollTop !== scroller.y) scroller.shiftBy(0, scrollTop - scroller.y);
  }

  /** Works out what is on show, and marks what differs from before. */
  update(): void {
    const { w, h, focusedPart, hoveredPart, style } = this.#node;
    const { view, scroller } = this;
    this.fit();
    const blocks = this.#blocksOnShow();
    const focused = focusedPart === 0;
    const brackets = focused
      ? matchBrackets(this.#document.text, this.#document.selection.head, view.tokens)
      : [];
    const caret = focused ? view.caret(this.caretPlace) : undefined;
    const rows = blocks.map((block) => this.#row(block, brackets, caret));
    const { limit, showsBars } = scroller;
    const frame = [
      w,
      h,
      limit.x,
      limit.y,
      showsBars,
      hoveredPart > 0 && hoveredPart,
      this.#node.enabled,
      style.corners,
      kit.paletteOf(style.scheme).edge,
    ].join();
    const hint =
      caret && this.toText({ x: 0, y: h }).y - caret.y < 3 * caret.h && this.#origin.x + caret.x > w - 170
        ? ''
        : this.hint;
    const picture = {
      typesetter: view.typesetter,
      rows,
      ...this.#origin,
      gutter: this.#gutter,
      focused,
      hint,
      frame,
    };
    for (const area of differences(this.#picture, picture, { x: 0, y: 0, w, h })) this.#damage(area);
    this.#picture = picture;
  }

  paint(painter: Painter, opacity: number): void {
    if (this.#picture)
      paintPicture(painter, this.#picture, this.scroller, this.blink.on && !this.#settings.readOnly, opacity);
    if (this.#changed) this.#onRepaint();
    this.#changed = false;
  }

  get #origin(): Point {
    const { padding, multiLine } = this.#settings;
    const { x, y, viewport } = this.scroller;
    return {
      x: viewport.x + padding - x,
      y: multiLine
        ? viewport.y + padding - y
        : Math.round((this.#node.h - this.view.typesetter.rowHeight) / 2),
    };
  }

  #damage(area: Rectangle): void {
    this.#changed = true;
    this.#node.damage(area);
  }

  #fullTheme(darkScheme: boolean): FullTheme {
    const { theme = {} } = this.#settings;
    const channels = this.#node.scene.environment.channels(theme.background);
    const base = editorThemes[(channels ? channels[1] < 110 : darkScheme) ? 'dark' : 'light'];
    return {
      ...base,
      ...theme,
      text: { ...base.text, ...theme.text },
      gutter: { ...base.gutter, ...theme.gutter },
    };
  }

  #blocksOnShow(): Block[] {
    const { view, scroller } = this;
    const { text } = this.#document;
    const anchorLine = this.#topLine;
    const anchoredAt = view.topOf(anchorLine);
    const range = (): [number, number] => [
      this.toText({ x: 0, y: 0 }).y,
      this.toText({ x: 0, y: this.#node.h }).y,
    ];
    const firstLine = view.lineAt(range()[0]);
    // No row is shorter than the plainest, so these lines are sure to fill the window.
    const lastLine = Math.min(
      text.lines,
      firstLine + Math.ceil(this.#node.h / view.typesetter.rowHeight) + 1,
    );
    this.#highlight(text.line(firstLine).from, text.line(lastLine).to);
    const wasAtEnd = scroller.y > 0 && scroller.y === scroller.limit.y;
    view.blocksIn(...range());
    this.fit();
    const growth = anchorLine <= lastLine ? view.topOf(anchorLine) - anchoredAt : 0;
    scroller.shiftBy(0, wasAtEnd && anchorLine < firstLine ? Infinity : growth);
    this.#topLine = view.lineAt(range()[0]);
    const blocks = view.blocksIn(...range());
    // The window has moved onto lines that have no tokens yet.
    if (blocks[0].line < firstLine || blocks[blocks.length - 1].line > lastLine) this.#again();
    return blocks;
  }

  #highlight(from: number, to: number): void {
    const { view } = this;
    const { highlighter } = view;
    const { environment } = this.#node.scene;
    const basis = [highlighter, this.#document.text, from, to];
    if (basis.every((value, index) => value === this.#tokensFor[index])) return;
    if (!highlighter) view.tokens = [];
    else if (this.highlighted || !this.#waiting) {
      const deadline = environment.now() + PARSE_TIME;
      // Very long lines are left plain, so the search for tokens need not go far into one.
      const end = Math.min(to, from + 100_000);
      this.highlighted = highlighter.work(end, () => environment.now() > deadline);
      if (!this.highlighted) return this.#again();
      view.tokens = highlighter.tokens(from, end);
    } else return;
    this.highlighted = true;
    this.#tokensFor = basis;
  }

  /** Looks again in the next frame. */
  #again(): void {
    if (this.#waiting) return;
    this.#waiting = true;
    this.#node.scene.animate(() => {
      this.#waiting = false;
      this.touch();
      return false;
    });
  }

  #row(block: Block, brackets: number[], caret?: Rectangle): Row {
    const { from, to, text, selection } = this.#document;
    const { layout, top, height } = block;
    const boxes = (start: number, end: number): Rectangle[] =>
      start < block.to && end > block.from ? layout.selectionRects(start - block.from, end - block.from) : [];
    const selected = boxes(from, to);
    if (block.last && from <= block.to && to > block.to)
      selected.push({ ...layout.caretAt(block.to - block.from), w: this.#node.font.size / 2 });
    return {
      block,
      current:
        !!caret &&
        from === to &&
        this.#settings.multiLine &&
        block.line === text.lineAt(selection.head).number,
      selected,
      brackets: brackets.flatMap((index) => boxes(index, index + 1)),
      underlined: this.composing ? boxes(...this.composing) : [],
      error: this.errors.get(block.line),
      caret: caret && caret.y >= top && caret.y < top + height ? { ...caret, y: caret.y - top } : undefined,
    };
  }
}
