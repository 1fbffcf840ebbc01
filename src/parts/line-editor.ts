import type { ControlTools } from '../core/control/tools.js';
import type { FocusCause, Gesture } from '../core/input/input.js';
import type { Painter } from '../core/paint/painter.js';
import type { Description, TextEntry } from '../core/tree/description.js';
import { CaretBlink } from '../support/caret-blink.js';
import { grow, type Rectangle } from '../support/geometry.js';
import { NO_PART } from '../support/input.js';
import { lastUpTo, lastWhere } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import { draftMarks, type EditState, rangeAt, replaceText, spanRanges } from '../text/editing.js';
import { useFullBidi } from '../text/full-bidi.js';
import { layoutPlain, layoutSpans } from '../text/layout-text.js';
import { boundariesOf } from '../text/segments.js';
import type { TextLayout } from '../text/text-layout.js';
import { FieldMessage } from './field-message.js';
import { TouchSelection } from './touch-selection.js';

const BULLET = '\u2022';

/** What is drawn for a text, and for a password the index that each bullet stands for. */
interface Shown {
  readonly text: string;
  readonly font: unknown;
  readonly layout: TextLayout;
  readonly stops?: number[];
}

/** The kinds of on-screen keyboard that a field can ask for. */
export type InputMode = 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';

/**
 * One editable line inside a control. The browser does the editing, in a hidden input, and this draws the result.
 * Pass the hooks on with `forwardHooks`, as `onPress` to {@link press}, and set {@link state} in `onNativeInput`. What
 * Enter and Escape do is up to the control.
 */
export class LineEditor {
  /** The hint that shows while it is empty. */
  placeholder = '';
  /** Whether it shows a dot for each character. */
  masked = false;
  /** Whether the user may only select and copy. */
  readOnly = false;
  /** The on-screen keyboard that it asks for. */
  inputMode: InputMode = 'text';
  /** Whether all its text is selected when it gets the keyboard, and not only when that is by Tab. */
  selectsAll = false;
  /** The gap at each side of the text, in place of the usual one. */
  padding?: number;
  /** The share of the spare room that lies left of the text: 0.5 centres it. */
  align = 0;
  /** Whether it was code, and not the user, that last gave it the keyboard. */
  wasFocusedByCode = false;
  /** Gives the width at the right that is kept free of text. */
  reserved = (): number => 0;

  readonly #tools: ControlTools;
  readonly #blink: CaretBlink;
  readonly #message: FieldMessage;
  #state: EditState = { text: '', anchor: 0, head: 0 };
  #shown?: Shown;
  #scroll = 0;
  #pressedRange: [number, number] = [0, 0];
  #scrollingFor?: Gesture;

  /** Makes one for a control. It fills the control's box, and is part 0. */
  constructor(tools: ControlTools) {
    useFullBidi();
    this.#tools = tools;
    this.#blink = new CaretBlink(tools, () => tools.repaint(grow(this.#caret(), 2)));
    this.#message = new FieldMessage(tools, (message) => this.#hasRoomFor(message));
    new TouchSelection(tools, {
      selection: () => this.#state,
      select: (anchor, head) => this.select(anchor, Math.min(head, this.text.length)),
      rangeAt: ({ x }, clicks) => this.#rangeUnder({ x, clicks }),
      caretAt: (index) => ({
        ...this.#caret(),
        x: this.#padding + this.#show().layout.caretAt(this.#toShown(index)).x - this.#scroll,
      }),
    });
  }

  /** The text with its selection. */
  get state(): EditState {
    return this.#state;
  }
  /** Replaces both. */
  set state(state: EditState) {
    if (state === this.#state) return;
    // A tooltip would hide what is being typed.
    if (this.#editing && state.text !== this.#state.text && this.#tools.node.tip)
      this.#tools.scene.tooltips.dismiss();
    this.#state = state;
    this.#restartCaret();
  }

  /** The text. */
  get text(): string {
    return this.#state.text;
  }
  /** Replaces the text, and disturbs the selection as little as it can. */
  set text(text: string) {
    this.state = replaceText(this.#state, text);
  }

  /** The words in a bubble beside the control, which say what is wrong. */
  get message(): string {
    return this.#message.text;
  }
  /** Shows such words, or with `''` takes them away. */
  set message(message: string) {
    this.#message.text = message;
  }

  /** Whether that bubble has no room, and is not on show until the control is pointed at or has the keyboard. */
  get isMessageHidden(): boolean {
    return this.#message.isHidden && !!this.message;
  }

  /** The width that there is for text. */
  get room(): number {
    return Math.max(1, this.#tools.w - 2 * this.#padding - this.reserved());
  }

  /** Whether its text reads from right to left. */
  get rtl(): boolean {
    return this.#show().layout.lines[0].rtl;
  }

  /** Selects from `anchor` to `head`, where the caret goes. */
  select(anchor: number, head = anchor): void {
    this.state = { text: this.#state.text, anchor, head };
  }

  /** Fetches a selection that the user has only just made. Call it before code replaces text that is being edited. */
  catchUp(): void {
    if (this.#editing) this.#tools.scene.view.readInput?.();
  }

  /** Places the caret, and takes the keyboard. */
  press(gesture: Gesture): void {
    const { text, anchor } = this.#state;
    const range = this.#rangeUnder(gesture);
    this.#pressedRange = gesture.shift && this.#editing ? [anchor, anchor] : range;
    this.state = spanRanges(text, this.#pressedRange, range);
    if (gesture.kind !== 'touch') this.#tools.focus('pointer');
  }

  /** Selects. A drag that rests beyond either end goes on scrolling. */
  drag(gesture: Gesture): void {
    const tools = this.#tools;
    // A wobble must not undo the selecting of invalid text.
    if (!gesture.dragged) return;
    const extend = (): boolean => {
      this.state = spanRanges(this.#state.text, this.#pressedRange, this.#rangeUnder(gesture));
      return gesture.x < 0 || gesture.x > tools.w;
    };
    if (!extend() || this.#scrollingFor === gesture) return;
    this.#scrollingFor = gesture;
    tools.animate(() => {
      if (!tools.pointers || !extend()) this.#scrollingFor = undefined;
      return this.#scrollingFor === gesture;
    });
  }

  /** Phones raise their keyboard only for a focus that comes as the finger lifts. */
  release({ kind, cancelled }: Gesture): void {
    if (kind === 'touch' && !cancelled) this.#tools.focus('pointer');
  }

  /** Starts the caret. */
  focus(cause: FocusCause): void {
    const end = this.text.length;
    if (cause !== 'window') this.wasFocusedByCode = cause === 'code';
    if (cause === 'keyboard' || (this.selectsAll && cause !== 'window')) this.select(0, end);
    else if (cause === 'code') this.select(end);
    this.#restartCaret();
  }

  /**
   * Whether the control should keep the keyboard after Enter. A sketch that gave it the keyboard, and then replaces
   * the answer, is asking for another.
   *
   * @param report Fires the control's action.
   */
  asksAgain(report: () => void): boolean {
    const { text } = this;
    report();
    return this.wasFocusedByCode && this.text !== text;
  }

  /** Stops the caret, and any composition. */
  blur(): void {
    const { text, anchor, head } = this.#state;
    this.state = { text, anchor, head };
  }

  /** Describes it as a native input, with a role such as `'textbox'`. */
  describe(role: string, attributes?: Description['attributes']): Description & Record<'entry', TextEntry> {
    const { placeholder, readOnly, inputMode } = this;
    const entry = { state: this.#state, caret: this.#editing ? this.#caret() : undefined };
    const shared = {
      placeholder: placeholder || undefined,
      readonly: readOnly || undefined,
      inputmode: inputMode,
    };
    return { role, focus: 'tab', entry, attributes: { ...shared, ...attributes } };
  }

  /** The longest start of a text that fits without scrolling. */
  fitting(text: string): string {
    const fits = (end: number): boolean =>
      this.#layOut(text.slice(0, end)).layout.width <= this.room + this.reserved() - 1;
    if (fits(text.length)) return text;
    const stops = boundariesOf(text);
    return text.slice(0, stops[lastWhere(stops.length, (stop) => fits(stops[stop]))]);
  }

  /** The size that just holds its text. */
  preferredSize(): [number, number] {
    const { font } = this.#tools;
    const width = this.#state.text ? this.#show().layout.width : font.width(this.placeholder);
    return [width + 2 * this.#padding + this.reserved() + 1, font.lineHeight + 6];
  }

  /** Paints the usual background and edge of a field, or those of one whose text is wrong. */
  paintBox(painter: Painter, isWrong = false): void {
    const { colors } = painter;
    const { focusedPart, hoveredPart } = this.#tools;
    const focused = focusedPart !== NO_PART;
    const restingEdge = hoveredPart === NO_PART ? colors.edge : colors.ink;
    painter.box(painter.bounds, painter.corners, {
      fill: this.readOnly ? colors.surface : focused ? colors.wellActive : colors.well,
      edge: isWrong ? colors.danger : focused ? colors.accentStrong : restingEdge,
      edgeWidth: focused || isWrong ? 2 : 1,
    });
  }

  /** Paints some other text where its own would be, such as a shorter form of a number. */
  paintInstead(painter: Painter, text: string, font = painter.font): void {
    painter.text(text, font, this.#padding, this.#tools.h / 2, painter.colors.ink);
  }

  /** Paints the text, selection and caret. Do that last of all, as it leaves a clip behind. */
  paint(painter: Painter, color = painter.colors.ink, hintColor = painter.colors.textMuted): void {
    const { colors } = painter;
    const { text, anchor, head } = this.#state;
    const { layout } = this.#show();
    const caret = this.#caret();
    const left = this.#padding - this.#scroll;
    const boxes = (from: number, to: number): Rectangle[] =>
      this.#editing
        ? layout
            .selectionRects(this.#toShown(from), this.#toShown(to))
            .map((box) => ({ ...box, x: left + box.x, y: caret.y }))
        : [];
    painter.clip({ x: this.#padding - 1, y: 1, w: this.room + 2, h: this.#tools.h - 2 });
    for (const box of boxes(anchor, head)) painter.box(box, 0, { fill: colors.selection });
    if (text) painter.layout(layout, left, caret.y, color);
    else {
      const hint = layoutPlain(this.placeholder, this.#tools.font);
      painter.layout(hint, this.#padding + this.#indentOf(hint), caret.y, hintColor);
    }
    for (const [from, to, h] of draftMarks(this.#state))
      for (const box of boxes(from, to)) painter.box({ ...box, y: box.y + box.h - 1, h }, 0, { fill: color });
    if (this.#blink.on && anchor === head && !this.readOnly) painter.box(caret, 0, { fill: colors.caret });
  }

  #restartCaret(): void {
    this.#tools.changed();
    this.#blink.restart();
  }

  get #editing(): boolean {
    return this.#tools.focusedPart === 0;
  }

  get #padding(): number {
    const { w, h, style } = this.#tools;
    // A roomy field lines its text up with that of labels; a small one needs the space.
    const usual = Math.max(clamp(Math.floor(h / 3), 5, 9), Math.min(h / 2, Math.max(...style.corners)));
    return this.padding ?? (this.align ? Math.min(usual, Math.floor(w / 12)) : usual);
  }

  #indentOf({ width }: TextLayout): number {
    return this.align * Math.max(0, this.room - 1 - width);
  }

  /** Whether the whole of a message fits beside the text. */
  #hasRoomFor(message: string): boolean {
    return (
      !this.align && !!this.reserved() && this.#tools.font.width(`${this.text}  ${message}`) <= this.room
    );
  }

  /** Not through the shared cache: each keystroke would leave a layout in it, and passwords too. */
  #layOut(text: string): Shown {
    const { font } = this.#tools;
    const stops = this.masked ? boundariesOf(text) : undefined;
    const drawn = stops ? BULLET.repeat(stops.length - 1) : text.replace(/[\u2028\u2029]/g, ' ');
    return { text, stops, font, layout: layoutSpans(drawn, [{ start: 0, font }], { tabSize: 8 }) };
  }

  #show(): Shown {
    const shown = this.#shown;
    const { text } = this.#state;
    const current = shown?.text === text && shown.font === this.#tools.font && !!shown.stops === this.masked;
    return current ? shown : (this.#shown = this.#layOut(text));
  }

  #toShown(index: number): number {
    const { stops } = this.#show();
    return stops ? lastUpTo(stops, index) : index;
  }

  /** Scrolls the caret into view, and says where it is. A field at rest shows its start. */
  #caret(): Rectangle {
    const { layout } = this.#show();
    const room = this.room - 1;
    const x = this.#editing ? layout.caretAt(this.#toShown(this.#state.head)).x : this.rtl ? layout.width : 0;
    this.#scroll = clamp(clamp(this.#scroll, x - room, x), 0, layout.width - room) - this.#indentOf(layout);
    return {
      x: this.#padding + x - this.#scroll,
      y: (this.#tools.h - layout.height) / 2,
      w: 1,
      h: layout.height,
    };
  }

  #rangeUnder({ x, clicks }: Pick<Gesture, 'x' | 'clicks'>): [number, number] {
    const { layout, stops, text } = this.#show();
    const hit = layout.hitTest(x - this.#padding + this.#scroll, 0);
    const index = clicks > 1 ? hit.index : hit.insertionIndex;
    // Taking a word of a password would show where its spaces are.
    return stops ? rangeAt(text, stops[index], clicks > 1 ? 3 : 1) : rangeAt(text, index, clicks);
  }
}
