import type { TextEntry } from '../core/description.js';
import { grow, type Rectangle } from '../core/geometry.js';
import type { Gesture } from '../core/input.js';
import type { ControlNode } from '../core/node.js';
import type { Painter } from '../core/painter.js';
import { lastWhere } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import { type EditState, rangeAt, spanRanges } from '../text/editing.js';
import { layoutPlain, layoutSpans } from '../text/layout-text.js';
import { boundariesOf } from '../text/segments.js';
import type { TextLayout } from '../text/text-layout.js';
import { CaretBlink } from './caret-blink.js';

const BULLET = '\u2022';

/** What is drawn for a text, and for a password the index that each bullet stands for. */
interface Shown {
  readonly text: string;
  readonly basis: unknown;
  readonly layout: TextLayout;
  readonly stops?: number[];
}

/** Shows one editable line inside a control: its scrolling, caret and selection, and what the pointer does. */
export class LineEditor {
  placeholder = '';
  masked = false;
  readOnly = false;

  readonly #node: ControlNode;
  readonly #blink: CaretBlink;
  readonly #reserved: () => number;
  #state: EditState = { text: '', anchor: 0, head: 0 };
  #shown?: Shown;
  #scroll = 0;
  #pressedRange: [number, number] = [0, 0];
  #scrollingFor?: Gesture;

  /** @param reserved The width at the right that is kept free of text. */
  constructor(node: ControlNode, reserved: () => number) {
    this.#node = node;
    this.#reserved = reserved;
    this.#blink = new CaretBlink(node, () => node.damage(grow(this.#caret(), 2)));
  }

  get state(): EditState {
    return this.#state;
  }
  set state(state: EditState) {
    if (state === this.#state) return;
    this.#state = state;
    this.restartCaret();
  }

  get entry(): TextEntry {
    return { state: this.#state, caret: this.#editing ? this.#caret() : undefined };
  }

  get rtl(): boolean {
    return this.#show().layout.lines[0].rtl;
  }

  select(anchor: number, head = anchor): void {
    this.state = { text: this.#state.text, anchor, head };
  }

  restartCaret(): void {
    this.#node.invalidate();
    this.#blink.restart();
  }

  press(gesture: Gesture): void {
    const { text, anchor } = this.#state;
    const range = this.#rangeUnder(gesture);
    this.#pressedRange = gesture.shift && this.#editing ? [anchor, anchor] : range;
    this.state = spanRanges(text, this.#pressedRange, range);
  }

  /** A drag that rests beyond either end goes on scrolling. */
  drag(gesture: Gesture): void {
    const node = this.#node;
    const extend = (): boolean => {
      this.state = spanRanges(this.#state.text, this.#pressedRange, this.#rangeUnder(gesture));
      return gesture.x < 0 || gesture.x > node.w;
    };
    if (!extend() || this.#scrollingFor === gesture) return;
    this.#scrollingFor = gesture;
    node.scene.animate(() => {
      if (!node.pointers || !extend()) this.#scrollingFor = undefined;
      return this.#scrollingFor === gesture;
    });
  }

  /** The longest start of a text that fits without scrolling. */
  fitting(text: string): string {
    const fits = (end: number): boolean =>
      this.#layOut(text.slice(0, end)).layout.width <= this.#room + this.#reserved() - 1;
    if (fits(text.length)) return text;
    const stops = boundariesOf(text);
    return text.slice(0, stops[lastWhere(stops.length, (stop) => fits(stops[stop]))]);
  }

  contentSize(): [number, number] {
    const { font } = this.#node;
    const width = this.#state.text ? this.#show().layout.width : font.width(this.placeholder);
    return [width + 2 * this.#padding + this.#reserved() + 1, font.lineHeight + 6];
  }

  /** Paints last of all, as it leaves a clip behind. */
  paint(painter: Painter, color: string, hintColor = painter.colors.textMuted): void {
    const { colors } = painter;
    const { text, anchor, head, composing } = this.#state;
    const { layout } = this.#show();
    const caret = this.#caret();
    const left = this.#padding - this.#scroll;
    const boxes = (from: number, to: number): Rectangle[] =>
      this.#editing
        ? layout
            .selectionRects(this.#toShown(from), this.#toShown(to))
            .map((box) => ({ ...box, x: left + box.x, y: caret.y }))
        : [];
    painter.clip({ x: this.#padding - 1, y: 1, w: this.#room + 2, h: this.#node.h - 2 });
    for (const box of boxes(anchor, head)) painter.box(box, 0, { fill: colors.selection });
    painter.layout(
      text ? layout : layoutPlain(this.placeholder, this.#node.font),
      left,
      caret.y,
      text ? color : hintColor,
    );
    for (const box of composing ? boxes(...composing) : [])
      painter.box({ ...box, y: box.y + box.h - 1, h: 1.5 }, 0, { fill: color });
    if (this.#blink.on && anchor === head && !this.readOnly) painter.box(caret, 0, { fill: colors.caret });
  }

  get #editing(): boolean {
    return this.#node.focusedPart === 0;
  }

  get #padding(): number {
    const { h, style } = this.#node;
    // A roomy field lines its text up with that of labels; a small one needs the space.
    return Math.max(clamp(Math.floor(h / 3), 5, 9), Math.min(h / 2, Math.max(...style.corners)));
  }

  get #room(): number {
    return Math.max(1, this.#node.w - 2 * this.#padding - this.#reserved());
  }

  /** Not through the shared cache: each keystroke would leave a layout in it, and passwords too. */
  #layOut(text: string): Shown {
    const { font } = this.#node;
    const stops = this.masked ? boundariesOf(text) : undefined;
    const drawn = stops ? BULLET.repeat(stops.length - 1) : text.replace(/[\u2028\u2029]/g, ' ');
    return { text, stops, basis: font, layout: layoutSpans(drawn, [{ start: 0, font }], { tabSize: 8 }) };
  }

  #show(): Shown {
    const shown = this.#shown;
    const { text } = this.#state;
    const current = shown?.text === text && shown.basis === this.#node.font && !!shown.stops === this.masked;
    return current ? shown : (this.#shown = this.#layOut(text));
  }

  #toShown(index: number): number {
    const { stops } = this.#show();
    return stops ? lastWhere(stops.length, (stop) => stops[stop] <= index) : index;
  }

  /** Scrolls the caret into view, and says where it is. A field at rest shows its start. */
  #caret(): Rectangle {
    const { layout } = this.#show();
    const room = this.#room - 1;
    const x = this.#editing ? layout.caretAt(this.#toShown(this.#state.head)).x : this.rtl ? layout.width : 0;
    this.#scroll = clamp(clamp(this.#scroll, x - room, x), 0, layout.width - room);
    return {
      x: this.#padding + x - this.#scroll,
      y: (this.#node.h - layout.height) / 2,
      w: 1,
      h: layout.height,
    };
  }

  #rangeUnder({ x, clicks }: Gesture): [number, number] {
    const { layout, stops, text } = this.#show();
    const hit = layout.hitTest(x - this.#padding + this.#scroll, 0);
    const index = clicks > 1 ? hit.index : hit.insertionIndex;
    // Taking a word of a password would show where its spaces are.
    return stops ? rangeAt(text, stops[index], clicks > 1 ? 3 : 1) : rangeAt(text, index, clicks);
  }
}
