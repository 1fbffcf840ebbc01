import {
  type ColorSource,
  type ControlKind,
  type ControlOwner,
  type Description,
  type EditState,
  type Gesture,
  type KeyInput,
  LineEditor,
  type Painter,
  toolsOf,
} from '../../../control-api.js';
import { grow, type Rectangle } from '../../../support/geometry.js';
import { ARROWS } from '../../../support/input.js';
import { clamp, isNumber } from '../../../support/numbers.js';
import { type Hsva, toHex, toHsva, toRgba } from '../../../theme/hsv.js';
import { paintChecks } from '../../shared/marks.js';
import { CvsEntryControl } from '../entry-control.js';
import { ParsedText } from '../parsed-text.js';
import { BRIGHTNESS, ColorPopup, HUE, type PickedColor, SATURATION } from './color-popup.js';

/** What a colour picker adds to its action info. */
export interface ColorInfo<Color = ColorSource> {
  /** The colour, in the kind that was last given: a CSS string, a `p5.Color` or an array. */
  value: Color;
  /** False while it is dragged; true on release, for each key press, and for typed text. */
  final: boolean;
}

/** Its parts: the text, the swatch, and then one for each channel while it is open. */
const [SWATCH, FIRST_CHANNEL] = [1, 2];
const CHANNEL_NAMES = ['hue', 'saturation', 'brightness', 'opacity'];
const KEY_STEPS: Record<string, number | undefined> = { PageUp: 10, PageDown: -10, Home: -360, End: 360 };
/** Narrower than this, it is all swatch. */
const LEAST_WIDTH_FOR_TEXT = 90;

/**
 * A colour's code, which can be typed, beside a swatch that opens a picker. It takes a CSS string, a `p5.Color`,
 * or an array of red, green, blue and perhaps alpha from 0 to 255, and gives back the same kind.
 *
 * @example
 * ```js
 * gui.colorpicker('ink', 10, 10, 130, 28).value('#e8590c').setAction((info) => console.log(info.value));
 * ```
 */
export class CvsColorPicker<Color extends ColorSource = ColorSource> extends CvsEntryControl<
  ColorInfo<Color>
> {
  static override readonly kind: ControlKind = { type: 'ColorPicker', size: [120, 24], dragsSideways: true };

  readonly #tools = toolsOf(this);
  readonly #editor = this.#tools.part(LineEditor);
  readonly #text = new ParsedText(this.#tools, {
    format: () => this.#formatted(),
    parse: (text) => this.#parse(text),
    report: (event) => this.reportValue(event),
  });
  readonly #color: PickedColor = { hsva: [0.6, 0.8, 0.9, 1], hasAlpha: false };
  readonly #picker = new ColorPopup(this.#tools, this.#color, (hsva, final, event) => {
    if (this.#set(hsva) || final) this.reportValue(event, final);
  });
  /** The colour last given, which sets the kind that is returned. */
  #given: unknown = '';

  /** Sketches use `gui.colorpicker()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#editor.reserved = () => this.#reservedWidth;
    this.#text.show();
  }

  /** Whether its picker is open. */
  get isOpen(): boolean {
    return this.#picker.popup.isOpen;
  }

  /** The colour, in the kind that was last given. A string comes back as `#rrggbb`, or `#rrggbbaa`. */
  value(): Color;
  /** Sets the colour, without firing. */
  value<Given extends ColorSource>(color: Given): CvsColorPicker<Given extends string ? string : Given>;
  value(color?: ColorSource): unknown {
    if (color === undefined) return this.getValueLike((this.#tools.bound ?? { value: this.#given }).value);
    if (this.setValue(color)) this.#given = color;
    else
      this.#tools.checks.reject(
        'value',
        [color],
        'needs a CSS colour, a p5 color(), or an array such as [255, 128, 0].',
      );
    return this;
  }

  /** Opens its picker. */
  open(): this {
    if (!this.readOnly()) this.#picker.popup.open(SWATCH);
    return this;
  }

  /** Closes its picker. */
  close(): this {
    if (this.#tools.focusedPart >= FIRST_CHANNEL) this.#tools.focus('code', SWATCH);
    this.#picker.popup.close();
    return this;
  }

  /** @internal */
  protected override preferredSize(): [number, number] {
    const { font } = this.#tools;
    return [Math.max(LEAST_WIDTH_FOR_TEXT, font.width('#00000000') + 50), font.lineHeight + 8];
  }

  /** @internal */
  protected override get isEditing(): boolean {
    return this.#text.isTyping || super.isEditing;
  }

  /** @internal */
  protected override onNativeInput(state: EditState): void {
    this.#text.edit(state);
  }

  #formatted(): string {
    return toHex(toRgba(this.#color.hsva));
  }

  #parse(text: string): boolean {
    const before = this.#formatted();
    return (this.setValue(text.trim()) || this.setValue(`#${text.trim()}`)) && this.#formatted() !== before;
  }

  /** @internal */
  protected override getValue(): string {
    return this.#formatted();
  }

  /** @internal */
  protected override getValueLike(current: unknown): unknown {
    const rgba = toRgba(this.#color.hsva);
    if (Array.isArray(current)) return rgba.slice(0, current.length % 2 && rgba[3] === 255 ? 3 : 4);
    return (typeof current === 'object' && this.#tools.makeColor(toHex(rgba))) || toHex(rgba);
  }

  /** @internal */
  protected override setValue(color: unknown): boolean {
    let rgba = this.#tools.colorChannels(color);
    if (Array.isArray(color) && color.length >= 1 && color.length <= 4 && [...color].every(isNumber)) {
      const [first, ...others] = color.map((level: number) => clamp(Math.round(level), 0, 255));
      rgba = [first, ...(color.length < 3 ? [first, first] : []), ...others, 255].slice(0, 4);
      this.#color.hasAlpha ||= color.length % 2 === 0;
    }
    if (!rgba) return false;
    this.#color.hasAlpha ||= rgba[3] < 255;
    if (toHex(rgba) !== this.#formatted()) this.#set(toHsva(rgba, this.#color.hsva));
    return true;
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ value: this.value(), final }, event);
  }

  /** @internal */
  protected override partAt(x = 0): number {
    return x >= this.#swatch.x || this.w < LEAST_WIDTH_FOR_TEXT ? SWATCH : 0;
  }

  /** @internal */
  protected override cursorFor(part = 0): string {
    return part ? 'pointer' : 'text';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    if (!gesture.part) super.onPress(gesture);
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    if (!gesture.part) super.onDrag(gesture);
  }

  /** @internal */
  protected override onRelease(gesture: Gesture): void {
    if (!gesture.part) super.onRelease(gesture);
    else if (gesture.inside && !gesture.cancelled) this.onPartClick(SWATCH);
  }

  /** @internal */
  protected override onPartClick(part: number): void {
    if (part === SWATCH && this.isOpen) this.close();
    else if (part === SWATCH) this.open();
  }

  /** @internal */
  protected override onKeyDown(input: KeyInput, part: number): boolean {
    const { key, shortcut, repeat, event } = input;
    if (!part) return this.#text.endsAt(input) && !!this.blur();
    if (shortcut) return false;
    if (key === 'Enter' || key === ' ' || (key === 'Escape' && this.isOpen)) {
      if (!repeat) this.onPartClick(SWATCH);
      return true;
    }
    const arrow = ARROWS[key];
    const steps = arrow ? arrow.x - arrow.y : KEY_STEPS[key];
    if (!steps || !this.isOpen) return false;
    // On the swatch, the arrows move over the square of shades.
    const channel = part === SWATCH ? (arrow?.x ? SATURATION : BRIGHTNESS) : part - FIRST_CHANNEL;
    const hsva: Hsva = [...this.#color.hsva];
    hsva[channel] = clamp(hsva[channel] + steps / (channel === HUE ? 360 : 100), 0, 1);
    if (this.#set(hsva)) this.reportValue(event);
    return true;
  }

  /** @internal */
  protected override onBlur(): void {
    super.onBlur();
    this.#text.commit();
    if (!this.isFocused || !this.#tools.focusedPart) this.close();
  }

  get #reservedWidth(): number {
    return this.#swatch.w - 2;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { context, colors } = painter;
    const swatch = this.#swatch;
    const radius = Math.max(0, this.#tools.style.corners[0] - 2);
    this.#editor.paintBox(painter);
    context.save();
    if (this.#color.hsva[3] < 1) paintChecks(painter, swatch, radius);
    painter.box(swatch, radius, { fill: this.#formatted() });
    painter.box(swatch, radius, { edge: '#0003' });
    context.restore();
    if (this.w >= LEAST_WIDTH_FOR_TEXT) this.#editor.paint(painter, colors.ink);
  }

  /** @internal */
  protected override describe(): Description[] {
    const { popup } = this.#picker;
    const channels = CHANNEL_NAMES.slice(0, popup.isOpen ? 3 + +this.#color.hasAlpha : 0).map(
      (partName, channel): Description => {
        const top = channel === HUE ? 360 : 100;
        const canvasBox = popup.toCanvas(this.#picker.boxOf(channel));
        return {
          role: 'slider',
          focus: 'tab',
          partName,
          canvasBox,
          attributes: { 'aria-valuemax': top, 'aria-valuenow': Math.round(this.#color.hsva[channel] * top) },
        };
      },
    );
    const field = this.#editor.describe('textbox', {});
    return [
      this.w < LEAST_WIDTH_FOR_TEXT
        ? { ...field, focus: undefined, attributes: { ...field.attributes, tabindex: -1 } }
        : field,
      {
        role: 'button',
        focus: 'tab',
        partName: 'picker',
        box: this.#swatch,
        attributes: { 'aria-expanded': popup.isOpen },
      },
      ...channels,
    ];
  }

  get #swatch(): Rectangle {
    const inner = grow({ x: 0, y: 0, w: this.w, h: this.h }, -3);
    const w =
      this.w < LEAST_WIDTH_FOR_TEXT
        ? inner.w
        : Math.round(Math.max(24, this.w - this.#tools.font.width('#00000000') - 26));
    return { ...inner, x: inner.x + inner.w - w, w };
  }

  /** Every change of the colour ends here. Returns whether it looks different. */
  #set(hsva: Hsva): boolean {
    const before = this.#formatted();
    this.#color.hsva = hsva;
    this.#text.show();
    return this.#formatted() !== before;
  }
}
