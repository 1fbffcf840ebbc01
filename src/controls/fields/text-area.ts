import {
  type ControlKind,
  type ControlOwner,
  CvsTextControl,
  type Description,
  type EditState,
  type FocusCause,
  forwardHooks,
  type Gesture,
  type KeyInput,
  layoutText,
  LineEditor,
  type Painter,
  ScrollArea,
  type TextLayout,
  toolsOf,
  TouchSelection,
} from '../../control-api.js';
import { CaretBlink } from '../../support/caret-blink.js';
import { atOrigin, grow, type Point, type Rectangle } from '../../support/geometry.js';
import { lastUpTo } from '../../support/lists.js';
import {
  draftMarks,
  MAX_FIELD_LENGTH,
  rangeAt,
  replaceText,
  spanRanges,
  withPlainBreaks,
} from '../../text/editing.js';
import { isEdit, isFieldText, tooLongMessage } from '../shared/field-text.js';

/** What a text area adds to its action info. */
export interface TextAreaInfo {
  /** The text. */
  value: string;
  /** False for each edit; true when the user leaves after some. */
  final: boolean;
}

const PADDING = { x: 8, y: 5 };

/**
 * Several lines of plain text, which wrap and scroll. Enter starts a new line, Tab leaves, and Escape brings the old
 * text back.
 *
 * @example
 * ```js
 * gui.textarea('poem', 10, 10, 220, 90).text('One\nTwo').setAction((info) => console.log(info.value));
 * ```
 */
export class CvsTextArea extends CvsTextControl<TextAreaInfo> {
  static override readonly kind: ControlKind = { type: 'TextArea', size: [200, 72] };
  /** @internal */
  static readonly scrollHooks = forwardHooks(this, (area) => area.#scroller, {
    partAt: 'partAt',
    onWheel: 'wheel',
  });

  readonly #tools = toolsOf(this);
  readonly #scroller = this.#tools.part(ScrollArea);
  /** It paints the box, and holds the hint and the message. */
  readonly #frame = this.#tools.part(LineEditor);
  readonly #blink = new CaretBlink(this.#tools, () => this.#tools.repaint(grow(this.#caret, 2)));
  #state: EditState = { text: '', anchor: 0, head: 0 };
  #laidOut?: { text: string; font: unknown; width: number; layout: TextLayout };
  /** What Escape brings back. It is there from the first edit until the user leaves. */
  #before?: string;
  #pressedRange: [number, number] = [0, 0];
  /** Where across the lines the caret is aiming, while it goes up and down. */
  #goal?: { x: number; head: number };

  /** Sketches use `gui.textarea()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    new TouchSelection(this.#tools, {
      selection: () => this.#state,
      select: (anchor, head) =>
        this.#use({ text: this.text(), anchor, head: Math.min(head, this.text().length) }),
      rangeAt: (point, clicks) => this.#rangeUnder({ ...point, clicks }),
      caretAt: (index) => this.#caretAt(index),
    });
  }

  override get isActive(): boolean {
    return this.isFocused || super.isActive;
  }

  /** The text. */
  text(): string;
  /** Sets the text, of up to 100,000 characters. */
  text(text: string | number): this;
  text(text?: string | number): string | this {
    if (text === undefined) return this.#state.text;
    const { checks } = this.#tools;
    if (checks.text('text', text) && checks.length('text', String(text), MAX_FIELD_LENGTH))
      this.setValue(text);
    return this;
  }

  /** The text. */
  value(): string;
  /**
   * Replaces the text, without firing.
   *
   * @param text The new text.
   */
  value(text: string | number): this;
  value(text?: string | number): string | this {
    return text === undefined ? this.text() : this.text(text);
  }

  /** Sets a hint to show while it is empty. */
  placeholder(hint: string): this {
    if (this.#tools.checks.text('placeholder', hint)) this.#frame.placeholder = String(hint);
    return this.invalidateBuffer();
  }

  /** @internal */
  protected override get isEditing(): boolean {
    return this.#before !== undefined;
  }

  /** @internal */
  protected override getValue(): string {
    return this.text();
  }

  /** A text keeps the line breaks that it came with. @internal */
  protected override getValueLike(current: unknown): unknown {
    if (typeof current !== 'string') return this.text();
    if (withPlainBreaks(current) === this.text()) return current;
    return current.includes('\r\n') ? this.text().replaceAll('\n', '\r\n') : this.text();
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    const isUsable = isFieldText(value);
    if (isUsable) this.#use(replaceText(this.#state, withPlainBreaks(String(value))));
    return isUsable;
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ value: this.text(), final }, event);
  }

  /** @internal */
  protected override onLayout(): void {
    this.#scroller.fit(grow(atOrigin(this), -2), 0, this.#layout.height + 2 * PADDING.y - 4);
  }

  /** @internal */
  protected override cursorFor(part: number): string {
    return part ? 'default' : 'text';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    if (gesture.part || gesture.kind === 'touch') this.#scroller.press(gesture);
    else this.#selectAt(gesture);
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    if (gesture.part || gesture.kind === 'touch') this.#scroller.drag(gesture);
    else if (gesture.dragged)
      this.#use(spanRanges(this.text(), this.#pressedRange, this.#rangeUnder(gesture)));
  }

  /** A finger that drags scrolls. One that taps places the caret as it lifts, which is when a phone raises its keyboard. @internal */
  protected override onRelease(gesture: Gesture): void {
    this.#scroller.release(gesture);
    if (gesture.kind === 'touch' && !gesture.part && !gesture.dragged && !gesture.cancelled)
      this.#selectAt(gesture);
  }

  /** The browser's own input wraps nothing, so the keys that go by lines are handled here. @internal */
  protected override onKeyDown(input: KeyInput): boolean {
    const { key, shift, shortcut } = input;
    if (key === 'Escape' && this.#before !== undefined) this.setValue(this.#before);
    if (key === 'Escape' || (key === 'Enter' && shortcut)) {
      this.#tools.leave();
      return true;
    }
    const head = this.#placeFor(input);
    if (head !== undefined) this.#use({ text: this.text(), anchor: shift ? this.#state.anchor : head, head });
    return head !== undefined;
  }

  /** @internal */
  protected override onNativeInput(state: EditState, event?: Event): void {
    const before = this.text();
    this.#use(this.#accepts(state.text.length) ? state : { ...this.#state });
    if (!isEdit(this.#tools, before, this.text(), event)) return;
    this.#before ??= before;
    this.#frame.message = '';
    this.reportValue(event, false);
  }

  /** @internal */
  protected override onFocus(cause: FocusCause): void {
    const { text } = this.#state;
    const isReached = cause === 'keyboard' || cause === 'code';
    this.#use(isReached ? { text, anchor: text.length, head: text.length } : { ...this.#state });
  }

  /** @internal */
  protected override onBlur(): void {
    const wasEdited = this.isEditing;
    this.#before = undefined;
    this.#frame.message = '';
    this.#use({ ...this.#state, composing: undefined });
    if (wasEdited) this.reportValue();
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors, font } = painter;
    const { text, anchor, head } = this.#state;
    const { x, y } = this.#origin;
    const boxes = (from: number, to: number): Rectangle[] =>
      this.isFocused
        ? this.#layout.selectionRects(from, to).map((box) => ({ ...box, x: x + box.x, y: y + box.y }))
        : [];
    this.#frame.paintBox(painter, !!this.#frame.message);
    this.#scroller.paint(painter);
    painter.clip(this.#scroller.viewport);
    for (const box of boxes(anchor, head)) painter.box(box, 0, { fill: colors.selection });
    if (text) painter.layout(this.#layout, x, y, colors.ink);
    else painter.text(this.#frame.placeholder, font, x, y + font.lineHeight / 2, colors.textMuted);
    for (const [from, to, h] of draftMarks(this.#state))
      for (const box of boxes(from, to))
        painter.box({ ...box, y: box.y + box.h - 1, h }, 0, { fill: colors.ink });
    if (this.#blink.on && anchor === head) painter.box(this.#caret, 0, { fill: colors.caret });
  }

  /** @internal */
  protected override describe(): Description {
    const entry = {
      state: this.#state,
      caret: this.isFocused ? this.#caret : undefined,
      multiline: true,
      accepts: (length: number) => this.#accepts(length),
    };
    return {
      role: 'textbox',
      focus: 'tab',
      entry,
      attributes: { placeholder: this.#frame.placeholder || undefined },
    };
  }

  /** There is always room for the scrollbar, so that no line wraps anew when that appears. */
  get #layout(): TextLayout {
    const { font, gui } = this.#tools;
    const { text } = this.#state;
    const width = Math.max(1, this.w - PADDING.x - ScrollArea.BAR_ROOM - 3);
    const known = this.#laidOut;
    if (known?.text === text && known.font === font && known.width === width) return known.layout;
    const layout = layoutText(gui, [text], { font, width, breakWords: true, leading: 2 });
    return (this.#laidOut = { text, font, width, layout }).layout;
  }

  /** Where the text's corner is, in the control. */
  get #origin(): Point {
    return { x: PADDING.x, y: PADDING.y - this.#scroller.y };
  }

  get #caret(): Rectangle {
    return this.#caretAt(this.#state.head);
  }

  #caretAt(index: number): Rectangle {
    const { x, y, h } = this.#layout.caretAt(index);
    // Spaces hang past the end of a line.
    return { x: Math.min(PADDING.x + x, this.w - 4), y: this.#origin.y + y, w: 1, h };
  }

  #accepts(length: number): boolean {
    if (length > MAX_FIELD_LENGTH) this.#frame.message = tooLongMessage();
    return length <= MAX_FIELD_LENGTH;
  }

  #use(state: EditState): void {
    if (state === this.#state) return;
    this.#state = state;
    this.invalidateBuffer();
    this.#blink.restart();
    if (!this.isFocused) return;
    const { y, h } = this.#layout.caretAt(state.head);
    this.onLayout();
    this.#scroller.reveal({ x: 0, y, w: 0, h: h + 2 * PADDING.y - 4 });
  }

  #selectAt(gesture: Gesture): void {
    const { text, anchor } = this.#state;
    const range = this.#rangeUnder(gesture);
    this.#pressedRange = gesture.shift && this.isFocused ? [anchor, anchor] : range;
    this.#use(spanRanges(text, this.#pressedRange, range));
    this.#tools.focus('pointer');
  }

  #rangeUnder({ x, y, clicks }: Pick<Gesture, 'x' | 'y' | 'clicks'>): [number, number] {
    const { lines } = this.#layout;
    const point = { x: x - this.#origin.x, y: y - this.#origin.y };
    const line = lastUpTo(lines, point.y, (each) => each.y);
    const index = clicks > 1 ? this.#layout.hitTest(point.x, point.y).index : this.#placeIn(line, point.x);
    return rangeAt(this.text(), index, clicks);
  }

  /** The place in a line that is nearest to a distance from the left. */
  #placeIn(line: number, x: number): number {
    const { lines } = this.#layout;
    const { index, insertionIndex } = this.#layout.hitTest(x, lines[line].y + 1);
    // The very end of a wrapped line would show as the start of the next.
    return insertionIndex === lines[line + 1]?.start ? index : insertionIndex;
  }

  /** Where a key sends the caret, if it is one that goes by lines. */
  #placeFor({ key, shortcut, event }: KeyInput): number | undefined {
    const { head, text } = this.#state;
    const { lines } = this.#layout;
    const line = lastUpTo(lines, head, ({ start }) => start);
    const toEnd = (event as KeyboardEvent | undefined)?.metaKey
      ? { ArrowLeft: lines[line].rtl, ArrowRight: !lines[line].rtl }[key]
      : !shortcut
        ? { Home: false, End: true }[key]
        : undefined;
    if (toEnd !== undefined)
      return toEnd ? this.#placeIn(line, lines[line].rtl ? -Infinity : Infinity) : lines[line].start;
    const page = Math.max(1, Math.floor(this.h / lines[line].h) - 1);
    const move = shortcut ? undefined : { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }[key];
    if (!move) return undefined;
    const x = this.#goal?.head === head ? this.#goal.x : this.#layout.caretAt(head).x;
    const place = lines[line + move] ? this.#placeIn(line + move, x) : move < 0 ? 0 : text.length;
    this.#goal = { x, head: place };
    return place;
  }
}
