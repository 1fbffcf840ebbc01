import type { TextEntry } from '../core/description.js';
import type { Rectangle } from '../core/geometry.js';
import type { Gesture } from '../core/input.js';
import { type ControlNode, NO_PART } from '../core/node.js';
import type { Painter } from '../core/painter.js';
import { clamp } from '../support/checks.js';
import { type EditState, rangeAt, spanRanges } from '../text/editing.js';
import { Line } from '../text/line.js';

const BLINK_TIME = 530;

/** Shows one editable line inside a control: its scrolling, caret and selection, and what the pointer does. */
export class LineEditor {
  /** Room kept free at the right end. */
  reserved = 0;

  readonly #node: ControlNode;
  #state: EditState = { text: '', anchor: 0, head: 0 };
  #line?: Line;
  #lineStyle = -1;
  #scroll = 0;
  #caretOn = true;
  #stopBlinking?: () => void;
  #pressedRange: [number, number] = [0, 0];

  constructor(node: ControlNode) {
    this.#node = node;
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

  select(anchor: number, head = anchor): void {
    this.state = { text: this.#state.text, anchor, head };
  }

  /** Shows the caret at once, and blinks it for as long as the control has the keyboard. */
  restartCaret(on = true): void {
    const { environment } = this.#node.scene;
    this.#stopBlinking?.();
    this.#caretOn = on;
    this.#node.invalidate();
    const blinks = this.#editing && !environment.reducedMotion;
    this.#stopBlinking = blinks ? environment.after(BLINK_TIME, () => this.restartCaret(!on)) : undefined;
  }

  press(gesture: Gesture): void {
    const { text, anchor } = this.#state;
    const range = this.#rangeUnder(gesture);
    this.#pressedRange = gesture.shift && this.#editing ? [anchor, anchor] : range;
    this.state = spanRanges(text, this.#pressedRange, range);
  }

  drag(gesture: Gesture): void {
    this.state = spanRanges(this.#state.text, this.#pressedRange, this.#rangeUnder(gesture));
  }

  contentSize(): [number, number] {
    return [this.#laidOut.width + 2 * this.#padding + this.reserved + 1, this.#node.font.lineHeight + 6];
  }

  paint(painter: Painter, color: string): void {
    const { colors, context } = painter;
    const { text, anchor, head } = this.#state;
    const line = this.#laidOut;
    const caret = this.#caret();
    const left = this.#padding - this.#scroll;
    painter.clip({ x: this.#padding - 1, y: 1, w: this.#room + 2, h: this.#node.h - 2 });
    if (this.#editing && anchor !== head) {
      const [from, to] = [line.caretX(Math.min(anchor, head)), line.caretX(Math.max(anchor, head))];
      painter.box({ ...caret, x: left + from, w: to - from }, 0, { fill: colors.selection });
    }
    painter.text(text, line.font, left, this.#node.h / 2, color);
    if (this.#editing && this.#caretOn && anchor === head) {
      context.fillStyle = colors.caret;
      context.fillRect(
        painter.snap(caret.x),
        painter.snap(caret.y),
        Math.max(1 / painter.density, painter.snap(1)),
        painter.snap(caret.h),
      );
    }
  }

  get #editing(): boolean {
    return this.#node.focusedPart !== NO_PART;
  }

  get #padding(): number {
    const { h, style } = this.#node;
    // A roomy field lines its text up with that of labels; a small one needs the space.
    return Math.max(clamp(Math.floor(h / 3), 5, 9), Math.min(h / 2, Math.max(...style.corners)));
  }

  get #room(): number {
    return Math.max(1, this.#node.w - 2 * this.#padding - this.reserved);
  }

  get #laidOut(): Line {
    const { font, scene } = this.#node;
    const { text } = this.#state;
    if (this.#line?.text !== text || this.#line.font !== font || this.#lineStyle !== scene.styleVersion) {
      this.#line = new Line(text, font);
      this.#lineStyle = scene.styleVersion;
    }
    return this.#line;
  }

  /** Scrolls the caret into view, and says where it is. A field at rest shows its start. */
  #caret(): Rectangle {
    const line = this.#laidOut;
    const x = this.#editing ? line.caretX(this.#state.head) : 0;
    const room = this.#room - 1;
    this.#scroll = clamp(clamp(this.#scroll, x - room, x), 0, line.width - room);
    const h = line.font.lineHeight;
    return { x: this.#padding + x - this.#scroll, y: (this.#node.h - h) / 2, w: 1, h };
  }

  #rangeUnder({ x, clicks }: Gesture): [number, number] {
    return rangeAt(this.#state.text, this.#laidOut.indexAt(x - this.#padding + this.#scroll), clicks);
  }
}
