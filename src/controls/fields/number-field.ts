import {
  type ControlKind,
  type ControlOwner,
  type Description,
  type EditState,
  type Gesture,
  type KeyInput,
  LineEditor,
  type Painter,
  toolsOf,
} from '../../control-api.js';
import { sameItems } from '../../support/lists.js';
import { clamp, isNumber, parseNumber } from '../../support/numbers.js';
import { MAX_VALUE, stepsFrom } from '../../support/steps.js';
import type { ValueInfo } from '../values/scale-control.js';
import { CvsEntryControl } from './entry-control.js';
import { ParsedText } from './parsed-text.js';

const PIXELS_PER_STEP = 3;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};
const GRIP_ROOM = 14;

/**
 * A number that can be dragged sideways, or clicked and typed, with a point or a comma. Up and Down step it.
 *
 * @example
 * ```js
 * gui.numberfield('speed', 10, 10, 90, 28).limits(-10, 10).step(0.5).value(2)
 *   .setAction((info) => console.log(info.value));
 * ```
 */
export class CvsNumberField extends CvsEntryControl<ValueInfo> {
  static override readonly kind: ControlKind = { type: 'NumberField', size: [80, 24], dragsSideways: true };

  readonly #tools = toolsOf(this);
  readonly #editor = this.#tools.part(LineEditor);
  readonly #text = new ParsedText(this.#tools, {
    format: () => this.#formatted(),
    parse: (text) => this.#parse(text),
    report: (event) => this.reportValue(event),
  });
  #value = 0;
  #limits = [-Infinity, Infinity];
  #step = 0;
  /** The value and stride when a drag began. There is none while the pointer is selecting text. */
  #drag?: { value: number; stride: number };

  /** Sketches use `gui.numberfield()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#editor.reserved = () => this.#reservedWidth;
    this.#text.show();
  }

  /** The smaller limit. */
  get lowLimit(): number {
    return this.#limits[0];
  }
  /** The larger limit. */
  get highLimit(): number {
    return this.#limits[1];
  }

  /** The value. */
  value(): number;
  /** Sets the value, kept within the limits. Text that is being typed is not disturbed. */
  value(value: number): this;
  value(value?: number): number | this {
    if (value === undefined) return this.#value;
    if (this.#tools.checks.number('value', value, -MAX_VALUE, MAX_VALUE)) this.#set(value);
    return this;
  }

  /** Sets the least and greatest value. Either may be infinite, as both are at first. */
  limits(first = -Infinity, second = Infinity): this {
    const finite = [first, second].filter((limit) => limit !== Infinity && limit !== -Infinity);
    if (!this.#tools.checks.numbers('limits', finite, -MAX_VALUE, MAX_VALUE)) return this;
    const limits = [Math.min(first, second, MAX_VALUE), Math.max(first, second, -MAX_VALUE)];
    if (sameItems(limits, this.#limits)) return this;
    this.#limits = limits;
    this.#set(this.#value);
    // The decimal keypad of a phone has no minus sign.
    return this.inputMode(this.lowLimit < 0 ? 'text' : 'decimal');
  }

  /** The step, or 0 if there is none. */
  step(): number;
  /** Lets the user pick only whole steps from the lower limit, or from 0 if there is none. */
  step(size: number): this;
  step(size?: number): number | this {
    if (size === undefined) return this.#step;
    if (this.#tools.checks.number('step', size, 0, MAX_VALUE)) this.#step = size;
    return this;
  }

  #formatted(): string {
    return String(
      Number.isInteger(this.#value) ? this.#value : +this.#value.toPrecision(this.#step ? 15 : 10),
    );
  }

  #parse(text: string): boolean {
    const value = parseNumber(text);
    return value !== undefined && this.#set(this.#onStep(value));
  }

  /** @internal */
  protected override get isEditing(): boolean {
    return this.#text.isTyping || this.#tools.pointers > 0;
  }

  /** @internal */
  protected override onNativeInput(state: EditState): void {
    this.#text.edit(state);
  }

  /** @internal */
  protected override onBlur(): void {
    super.onBlur();
    this.#text.commit();
  }

  /** @internal */
  protected override getValue(): number {
    return this.#value;
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    if (isNumber(value)) this.#set(value);
    return isNumber(value);
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ value: this.#value, final }, event);
  }

  /** @internal */
  protected override cursorFor(): string {
    return this.isFocused || this.readOnly() ? 'text' : 'ew-resize';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    this.#drag = this.isFocused || this.readOnly() ? undefined : { value: this.#value, stride: this.#stride };
    if (!this.#drag) super.onPress(gesture);
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    const drag = this.#drag;
    if (!drag) return super.onDrag(gesture);
    const count = Math.round((gesture.x - gesture.start.x) / PIXELS_PER_STEP);
    if (gesture.dragged && this.#set(this.#onStep(stepsFrom(drag.value, count, drag.stride))))
      this.reportValue(gesture.event, false);
  }

  /** @internal */
  protected override onRelease(gesture: Gesture): void {
    if (!this.#drag) super.onRelease(gesture);
    else if (gesture.dragged) this.reportValue(gesture.event);
    else if (!gesture.cancelled) this.#tools.focus('pointer');
    this.#drag = undefined;
  }

  /** @internal */
  protected override onKeyDown(input: KeyInput): boolean {
    const count = KEY_STEPS[input.key];
    if (!count || input.shortcut || this.readOnly()) return this.#text.endsAt(input) && !!this.blur();
    this.#text.commit(input.event);
    const stride =
      this.#step || (Number.isInteger(this.#value) && this.highLimit - this.lowLimit > 10 ? 1 : this.#stride);
    if (this.#set(this.#onStep(stepsFrom(this.#value, count, stride)))) this.reportValue(input.event);
    return true;
  }

  get #reservedWidth(): number {
    return !this.isFocused && !this.readOnly() && this.w > 4 * GRIP_ROOM ? GRIP_ROOM : 0;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors, bounds } = painter;
    const [x, y] = [bounds.w - 12, bounds.h / 2];
    this.#editor.paintBox(painter);
    for (const way of this.#reservedWidth ? [-1, 1] : []) {
      painter.line(
        [x + 2.5 * way, y - 3, x + 5.5 * way, y, x + 2.5 * way, y + 3],
        this.#drag ? colors.accentStrong : colors.edge,
        this.#drag ? 2 : 1.2,
      );
    }
    this.#editor.paint(painter, colors.ink);
  }

  /** @internal */
  protected override describe(): Description {
    const [least, greatest] = this.#limits.map((limit) => (isNumber(limit) ? limit : undefined));
    return this.#editor.describe('spinbutton', {
      'aria-valuenow': this.#value,
      'aria-valuemin': least,
      'aria-valuemax': greatest,
    });
  }

  /** Without a step, a power of ten that is about a hundredth of the range, or a tenth of the value. */
  get #stride(): number {
    const range = this.highLimit - this.lowLimit;
    const size = isNumber(range) && range ? range : 10 * (Math.abs(this.#value) || 1);
    return this.#step || Number(`1e${Math.floor(Math.log10(size)) - 2}`) || Number.MIN_VALUE;
  }

  #onStep(value: number): number {
    const step = this.#step;
    const origin = isNumber(this.lowLimit) ? this.lowLimit : 0;
    const count = Math.min(
      Math.round((value - origin) / step),
      Math.floor(+((this.highLimit - origin) / step).toFixed(7)),
    );
    return step && isNumber(count) ? stepsFrom(origin, count, step) : value;
  }

  /** Every change of the value ends here. Returns whether it differs. */
  #set(wanted: number): boolean {
    const value = clamp(clamp(wanted, this.lowLimit, this.highLimit), -MAX_VALUE, MAX_VALUE);
    if (value === this.#value) return false;
    this.#value = value;
    this.#text.show();
    return true;
  }
}
