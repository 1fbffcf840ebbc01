import {
  type ControlTools,
  type Description,
  type Font,
  type Gesture,
  type KeyInput,
  LineEditor,
  type Painter,
  type ValueScale,
} from '../../../control-api.js';
import { NO_PART } from '../../../support/input.js';
import { shortNumber } from '../../../support/number-text.js';
import { clamp, isNumber, parseNumber } from '../../../support/numbers.js';
import { decimalsOf, MAX_VALUE, stepsFrom, stepsIn, tidy } from '../../../support/steps.js';
import { shortened } from '../../../text/shortened.js';
import { ParsedText, type ParsedValue } from '../parsed-text.js';
import { type NumberStyle, readStyled, styledNumber } from './number-style.js';

const PIXELS_PER_STEP = 3;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};
const GRIP_ROOM = 14;
/** On a logarithmic scale, this many steps multiply by ten. */
const STEPS_PER_DECADE = 50;

/** What a number entry tells its control. */
export type NumberOwner = Pick<ParsedValue, 'report' | 'leave'>;

/** A box with one number, which is dragged sideways, or clicked and typed. It fills a whole control, or a fitting. */
export class NumberEntry {
  low = -Infinity;
  high = Infinity;
  step = 0;
  /** Where the steps are counted from, if that is not the lower limit. */
  origin?: number;
  /** How far a key or a drag moves it when there is no step, if the limits are no guide to that. */
  stride?: number;
  style: NumberStyle = {};
  /** Whether it stands among others, and so shows fewer digits and no arrows. */
  isCompact = false;
  readonly text: ParsedText;

  readonly #tools: ControlTools;
  readonly #editor: LineEditor;
  readonly #owner: NumberOwner;
  #value = 0;
  /** The size of a key's step. It lasts while keys change the value, so that Down undoes Up. */
  #keyStride?: number;
  /** Where a drag is counted from. There is none while the pointer is selecting text. */
  #drag?: { value: number; stride: number; x: number; shift: boolean };

  constructor(tools: ControlTools, owner: NumberOwner) {
    this.#tools = tools;
    this.#owner = owner;
    this.#editor = tools.part(LineEditor);
    this.#editor.reserved = () => (this.#hasGrip ? GRIP_ROOM : 0);
    this.text = new ParsedText(tools, {
      format: () => String(isNumber(this.#value) ? tidy(this.#value) : this.#value),
      parse: (text, isFinished) => this.#parse(text, isFinished),
      mark: () => this.show.bind(this, this.#value),
      ...owner,
    });
    this.text.show();
  }

  /** It may lie beyond the limits, if a sketch's variable does. */
  get value(): number {
    return this.#value;
  }

  get isEditing(): boolean {
    return this.text.isTyping || this.#tools.pointers > 0;
  }

  /** Takes a value as it is. Returns whether that is a change. */
  show(value: number): boolean {
    if (value === this.#value) return this.#tools.hasMisfit;
    this.#value = value;
    this.#keyStride = undefined;
    this.text.show();
    return true;
  }

  /** Takes a value, kept within the limits. With none, it brings its own within them. */
  showLimited(value = this.#value): void {
    this.show(this.limit(value));
  }

  limit(value: number): number {
    return clamp(clamp(value, this.low, this.high), -MAX_VALUE, MAX_VALUE);
  }

  /** Takes on the limits and the step of a track. */
  follow({ low, high, start, step, stepFits }: ValueScale): void {
    this.low = low;
    this.high = high;
    this.origin = start;
    this.step = stepFits ? step : 0;
  }

  /** A number as it is shown at rest, and spoken. With `fits`, it gives up digits until it does. */
  textOf(value: number, fits?: (text: string) => boolean): string {
    const decimals = this.step && Math.max(decimalsOf(this.step), decimalsOf(this.#origin));
    const fixed = this.isCompact && this.step && decimals < 8 ? value.toFixed(decimals) : '';
    const isOnStep = fixed && fixed.length < 17 && Number(fixed) === tidy(value);
    const usual = isOnStep ? fixed : shortNumber(value, this.isCompact ? 4 : this.step ? 15 : 10);
    return styledNumber(this.#tools, this.style, value, usual, fits);
  }

  cursorFor(): string {
    return this.#isForText ? 'text' : 'ew-resize';
  }

  onPress(gesture: Gesture): void {
    this.#drag = undefined;
    if (this.#isForText) this.#editor.press(gesture);
    else this.#startDrag(gesture);
  }

  onDrag(gesture: Gesture): void {
    const drag = this.#drag;
    if (!drag) return this.#editor.drag(gesture);
    if (gesture.shift !== drag.shift) return this.#startDrag(gesture);
    const count = Math.round((gesture.x - drag.x) / PIXELS_PER_STEP / (drag.shift && this.step ? 5 : 1));
    if (gesture.dragged && this.show(this.#moved(drag.value, count, drag.stride)))
      this.#owner.report(gesture.event, false);
  }

  onRelease(gesture: Gesture): void {
    const drag = this.#drag;
    this.#drag = undefined;
    if (!drag) this.#editor.release(gesture);
    else if (gesture.dragged) this.#owner.report(gesture.event, true);
    else if (!gesture.cancelled) this.#tools.focus('pointer');
  }

  onKeyDown(input: KeyInput): boolean {
    const count = KEY_STEPS[input.key];
    if (!count || input.shortcut || this.#editor.readOnly) return this.text.endsAt(input);
    this.text.commit(input.event);
    const isWhole = Number.isInteger(this.#value) && this.high - this.low > 10;
    const stride = this.step || (this.stride ?? this.#keyStride ?? (isWhole ? 1 : this.#stride));
    const changed = this.show(this.#moved(this.#value, count, stride));
    this.#keyStride = stride;
    if (changed) this.#owner.report(input.event, true);
    return true;
  }

  paint(painter: Painter): void {
    const { colors, bounds } = painter;
    const editor = this.#editor;
    const [x, y] = [bounds.w - 12, bounds.h / 2];
    editor.paintBox(painter);
    if (this.#tools.focusedPart !== NO_PART) return editor.paint(painter);
    const room = editor.room + editor.reserved();
    const textIn = (font: Font): string =>
      shortened(
        this.textOf(this.#value, (candidate) => font.width(candidate) <= room),
        font,
        room,
      );
    // Smaller digits are better than none.
    const isTight = textIn(painter.font).includes('…');
    const font = isTight
      ? painter.font.derive({ size: Math.max(1, 0.78 * painter.font.size) })
      : painter.font;
    const text = textIn(font);
    // Digits matter more than the arrows.
    for (const way of this.#hasGrip && font.width(text) <= editor.room ? [-1, 1] : []) {
      painter.line(
        [x + 2.5 * way, y - 3, x + 5.5 * way, y, x + 2.5 * way, y + 3],
        this.#drag ? colors.accentStrong : colors.edge,
        this.#drag ? 2 : 1.2,
      );
    }
    editor.paintInstead(painter, text, font);
  }

  describe(): Description {
    // Browsers would cut a value that lies beyond the limits, and so say a wrong one.
    const [least, greatest, now] = [
      Math.min(this.low, this.#value),
      Math.max(this.high, this.#value),
      this.#value,
    ].map((value) => (isNumber(value) ? value : undefined));
    const { format, unit } = this.style;
    return this.#editor.describe('spinbutton', {
      'aria-valuenow': now,
      'aria-valuemin': least,
      'aria-valuemax': greatest,
      'aria-valuetext': format || unit ? this.textOf(this.#value) : undefined,
      // The decimal keypad of a phone has no minus sign.
      ...(this.isCompact && { inputmode: this.low < 0 ? 'text' : 'decimal' }),
    });
  }

  get #isForText(): boolean {
    return this.#tools.focusedPart !== NO_PART || this.#editor.readOnly;
  }

  get #hasGrip(): boolean {
    return !this.isCompact && !this.#isForText && this.#tools.w > 4 * GRIP_ROOM;
  }

  get #origin(): number {
    return this.origin ?? (isNumber(this.low) ? this.low : 0);
  }

  /** Without a step, a power of ten that is about a hundredth of the range, or a tenth of the value. */
  get #stride(): number {
    const range = this.high - this.low;
    const size = isNumber(range) && range ? range : 10 * (Math.abs(this.limit(this.#value)) || 1);
    return this.step || this.stride || Number(`1e${Math.floor(Math.log10(size)) - 2}`) || Number.MIN_VALUE;
  }

  #startDrag({ x, shift }: Gesture): void {
    const stride = shift && !this.step ? tidy(this.#stride / 10) : this.#stride;
    this.#drag = { value: this.#value, stride, x, shift };
  }

  #moved(from: number, count: number, stride: number): number {
    const value = this.limit(from);
    const even = this.#allowed(stepsFrom(value, count, stride));
    if (!this.style.logarithmic || !value || !count) return even;
    const scaled = this.#allowed(
      +(value * 10 ** ((count * Math.sign(value)) / STEPS_PER_DECADE)).toPrecision(3),
    );
    return scaled === value ? even : scaled;
  }

  /** The nearest value that the limits and the step allow. */
  #allowed(wanted: number): number {
    const { step, low, high } = this;
    const origin = this.#origin;
    const value = this.limit(wanted);
    const [least, exact, most] = [low, value, high].map((end) => stepsIn(end - origin, step));
    // Far from the origin, a number has no digits left for the steps.
    if (!step || !(Math.abs(exact) < Number.MAX_SAFE_INTEGER)) return value;
    return this.limit(stepsFrom(origin, clamp(Math.round(exact), Math.ceil(least), Math.floor(most)), step));
  }

  #parse(text: string, isFinished: boolean): boolean {
    const typed = parseNumber(text) ?? readStyled(this.#tools, this.style, text);
    if (typed === undefined) return false;
    const value = this.#allowed(typed);
    // On the way to 0.5, a 0 could hang a sketch that steps by this number.
    if (!value && !isFinished && this.step < 1) return false;
    this.show(value);
    return true;
  }
}
