import type { ControlTools, Gesture } from '../../index.js';
import { lastUpTo } from '../../support/lists.js';
import { clamp } from '../../support/numbers.js';
import { rangeAt } from '../../text/editing.js';
import { nextWordStop, wordEdge } from '../text/words.js';
import type { Screen } from '../view/screen.js';
import type { CaretPlace } from '../view/text-view.js';
import type { Move } from './keymap.js';

/** The browser's own idea of a word is asked for only this far to each side. */
const WORD_REACH = 200;
/** While a drag rests outside, the text scrolls by this share of the distance in each frame. */
const DRAG_SCROLL = 0.25;

/** Scripts that run leftwards or have no spaces, in which the browser finds words better. */
const NEEDS_BROWSER = /[\u0590-\u08ff\u0e00-\u109f\u1780-\u17ff\u2e80-\u9fff\ufb1d-\ufefc]/;

type Range = [from: number, to: number, behind?: boolean];

/** Moves the caret and selection as keys and the pointer ask. */
export class CaretMover {
  readonly #tools: ControlTools;
  readonly #screen: Screen;
  /** The horizontal position that Up and Down keep to, while the selection is still the one that they made. */
  #column?: { x: number; selection: object };
  #pressed: Range = [0, 0];
  #scrollingFor?: Gesture;

  constructor(tools: ControlTools, screen: Screen) {
    this.#tools = tools;
    this.#screen = screen;
  }

  /** Returns false for a move that the native input makes better. */
  move(command: Move, extend: boolean): boolean {
    const screen = this.#screen;
    const { document, view, scroller } = screen;
    const { text, selection, from, to } = document;
    if (command === 'left' || command === 'right') {
      // The native input may hold only a part of the selection that collapses here.
      if (extend || from === to) return false;
      this.#go({ index: command === 'left' ? from : to }, false);
      return true;
    }
    if (command === 'wordLeft' || command === 'wordRight') {
      const { head } = selection;
      const forward = command === 'wordRight';
      if (!extend && from < to) return this.move(forward ? 'right' : 'left', false);
      const index = nextWordStop(text, head, forward);
      const around =
        Math.abs(index - head) < WORD_REACH
          ? text.sliceString(Math.max(0, Math.min(index, head - 2)), Math.max(index, head + 2))
          : '';
      if (NEEDS_BROWSER.test(around)) return false;
      this.#go({ index }, extend);
      return true;
    }
    screen.fit();
    const caret = view.caret(screen.caretPlace);
    const vertical = { up: -1, down: 1, pageUp: -1, pageDown: 1 }[command as string];
    if (vertical) {
      const x = this.#column?.selection === selection ? this.#column.x : caret.x;
      const page = command.startsWith('page')
        ? Math.max(1, Math.floor(scroller.viewport.h / caret.h) - 1) * caret.h
        : 0;
      // Measuring the line above may change its height, and so move this one.
      if (vertical < 0) view.blockAtHeight(caret.y - 1);
      let y =
        view.caret(screen.caretPlace).y +
        (page ? vertical * page + caret.h / 2 : vertical < 0 ? -1 : caret.h + 1);
      // A message under a line is stepped over.
      const { top, height, note } = view.blockAt(screen.caretPlace);
      if (note?.top && y > top + note.top) y = Math.max(y, top + height + 1);
      scroller.scrollTo(scroller.x, scroller.y + vertical * page);
      this.#go(y < 0 ? { index: 0 } : y > view.height ? { index: text.length } : view.placeAt(x, y), extend);
      this.#column = { x, selection: document.selection };
    } else if (command === 'rowStart' || command === 'rowEnd') {
      const { layout, from: offset, top, last } = view.blockAt(screen.caretPlace);
      const row = layout.lines[lastUpTo(layout.lines, caret.y + 0.5, ({ y }) => top + y)];
      const [start, end] = [offset + row.start, offset + row.end];
      // Home goes to where the code starts, and then to where the row does.
      const codeStart = start + row.text.search(/[^ \t]|$/);
      const wraps = !last || row !== layout.lines.at(-1);
      this.#go(
        command === 'rowEnd'
          ? { index: end, behind: wraps }
          : { index: selection.head === codeStart ? start : codeStart },
        extend,
      );
    } else this.#go({ index: command === 'start' ? 0 : text.length }, extend);
    return true;
  }

  press(gesture: Gesture): void {
    const { anchor } = this.#screen.document.selection;
    this.#pressed = gesture.shift ? [anchor, anchor] : this.rangeUnder(gesture);
    this.#extendTo(gesture);
  }

  drag(gesture: Gesture): void {
    const { scroller } = this.#screen;
    const beyond = (position: number, start: number, size: number): number =>
      position - clamp(position, start, start + size);
    this.#extendTo(gesture);
    if (this.#scrollingFor === gesture) return;
    this.#scrollingFor = gesture;
    this.#tools.animate(() => {
      const { x, y, w, h } = scroller.viewport;
      const [stepX, stepY] = [beyond(gesture.x, x, w), beyond(gesture.y, y, h)].map(
        (distance) => Math.sign(distance) * Math.ceil(Math.abs(distance) * DRAG_SCROLL),
      );
      const scrolls =
        this.#tools.pointers > 0 &&
        this.#scrollingFor === gesture &&
        scroller.scrollTo(scroller.x + stepX, scroller.y + stepY);
      if (scrolls) this.#extendTo(gesture);
      else if (this.#scrollingFor === gesture) this.#scrollingFor = undefined;
      return scrolls;
    });
  }

  #go(place: CaretPlace, extend: boolean): void {
    this.#screen.select(extend ? this.#screen.document.selection.anchor : place.index, place);
  }

  #extendTo(gesture: Gesture): void {
    const [start, end] = this.#pressed;
    const [from, to, behind] = this.rangeUnder(gesture);
    if (from < start) this.#screen.select(end, { index: from, behind });
    else this.#screen.select(start, { index: Math.max(end, to), behind });
    this.#screen.blink.restart();
    this.#screen.touch();
  }

  /** One click takes a position, two a word, and three a line. */
  rangeUnder(gesture: Pick<Gesture, 'x' | 'y' | 'clicks'>): Range {
    const screen = this.#screen;
    const { text } = this.#screen.document;
    const { viewport } = screen.scroller;
    const { x, y } = screen.toText({
      x: gesture.x,
      y: clamp(gesture.y, viewport.y - 1, viewport.y + viewport.h),
    });
    const { index, behind, character } = screen.view.placeAt(x, y);
    const line = text.lineAt(index);
    if (gesture.clicks === 1) return [index, index, behind];
    if (gesture.clicks > 2) return [line.from, Math.min(text.length, line.to + 1)];
    const from = Math.max(line.from, character - WORD_REACH);
    // In code, a full stop parts words, as it does not in "e.g." or "3.5".
    const around = text
      .sliceString(from, Math.min(line.to, character + WORD_REACH))
      .replace(/(?<!\d)[.:]/g, '-');
    const [start, end] = rangeAt(around, character - from, 2);
    return [
      start ? from + start : wordEdge(text, from, false),
      end < around.length ? from + end : wordEdge(text, from + end, true),
    ];
  }
}
