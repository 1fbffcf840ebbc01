import {
  type ColorSource,
  type ControlKind,
  type ControlOwner,
  type Description,
  forwardHooks,
  type Gesture,
  type KeyInput,
  LineEditor,
  type Painter,
  toolsOf,
} from '../../../control-api.js';
import { atOrigin, grow, type Rectangle } from '../../../support/geometry.js';
import { isList, isPlainObject } from '../../../support/lists.js';
import { hexOf, type Hsva, toHex, toHsva, toRgba } from '../../../theme/hsv.js';
import { paintChecks } from '../../shared/marks.js';
import { randomColor } from '../../shared/random-values.js';
import { CvsEntryControl } from '../entry-control.js';
import { ParsedText } from '../parsed-text.js';
import { type ColorFormat, ColorKinds } from './color-kinds.js';
import { ColorPopup, type PickedColor } from './color-popup.js';

/** What a colour picker adds to its action info. */
export interface ColorInfo<Color = ColorSource> {
  /** The colour, in the kind that was last given. */
  value: Color;
  /** False while it is dragged; true on release, for each key press, and for typed text. */
  final: boolean;
}

/** Its parts: the text, the swatch, and then one for each channel while it is open. */
const [SWATCH, FIRST_CHANNEL] = [1, 2];
/** Narrower than this, it is all swatch. */
const LEAST_WIDTH_FOR_TEXT = 90;

/**
 * A colour's code, which can be typed, beside a swatch that opens a picker. It takes a CSS or `hsb()` string, a
 * `p5.Color`, a number such as `0xff8800`, an array, a typed array or `{ r, g, b, a }`, and gives back the same kind.
 *
 * @example
 * ```js
 * gui.colorpicker('ink', 10, 10, 130, 28).value('#e8590c').setAction((info) => console.log(info.value));
 * ```
 */
export class CvsColorPicker<Color extends ColorSource | number = ColorSource> extends CvsEntryControl<
  ColorInfo<Color>
> {
  static override readonly kind: ControlKind = {
    type: 'ColorPicker',
    size: [120, 24],
    dragsSideways: true,
    row: { settings: { firesAsTyped: true } },
  };
  /** @internal */
  static readonly textHooks = forwardHooks(this, (picker) => picker.#text, { onNativeInput: 'edit' });

  readonly #tools = toolsOf(this);
  readonly #editor = this.#tools.part(LineEditor);
  readonly #text = new ParsedText(this.#tools, {
    format: () => this.#formatted(),
    parse: (text) => this.#parse(text),
    mark: () => this.#set.bind(this, this.#color.hsva),
    report: (event, final) => {
      this.#color.hasAlpha ||= final && this.#color.hsva[3] < 1;
      this.reportValue(event, final);
    },
  });
  readonly #kinds = new ColorKinds(this.#tools);
  readonly #color: PickedColor = { hsva: [0.6, 0.8, 0.9, 1], hasAlpha: false };
  readonly #picker = new ColorPopup(this.#tools, this.#color, (hsva, final, event) => {
    if (this.#set(hsva) || final) this.reportValue(event, final);
  });
  /** The colour last given, which sets the kind that is returned. */
  #given: unknown = '';
  /** False for a variable that has no place for an opacity. */
  #canHaveAlpha = true;

  /** Sketches use `gui.colorpicker()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#editor.reserved = () => this.#swatch.w - 2;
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
  /** Sets the colour from a number such as `0xff8800`, without firing. */
  value(color: number): CvsColorPicker<number>;
  value(color?: ColorSource | number): unknown {
    if (color === undefined) {
      const own = this.#like((this.#tools.bound ?? { value: this.#given }).value);
      return typeof own === 'string' && !/^hsb/i.test(own) ? this.#formatted() : own;
    }
    if (!this.#use(color))
      this.#tools.checks.reject(
        'value',
        [color],
        'needs a CSS colour, a p5 color(), or an array such as [255, 128, 0].',
      );
    return this;
  }

  /** Says what the numbers of an array or an object mean. Call it before {@link value}. */
  format(format?: ColorFormat): this {
    this.#kinds.setFormat(format);
    return this;
  }

  /** Makes it fire for each key that changes the colour, with `final` false. Escape then fires with the old one. */
  firesAsTyped(flag: boolean): this {
    if (this.#tools.checks.flag('firesAsTyped', flag)) this.#text.followsKeys = !!flag;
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

  #formatted(): string {
    return hexOf(this.#color.hsva);
  }

  #parse(text: string): boolean {
    // A code on its way to being longer may pass through one with an opacity.
    const { hasAlpha } = this.#color;
    const isColor = this.setValue(text.trim()) || this.setValue(`#${text.trim()}`);
    this.#color.hasAlpha = hasAlpha;
    return isColor;
  }

  #take(color: unknown): boolean {
    const read = this.#kinds.read(color);
    if (!read) return false;
    const rgba = this.#canHaveAlpha ? read : [...read.slice(0, 3), 255];
    this.#color.hasAlpha =
      this.#canHaveAlpha && (this.#color.hasAlpha || rgba[3] < 255 || !!this.#kinds.holdsAlpha(color));
    if (toHex(rgba) !== this.#formatted()) this.#set(toHsva(rgba, this.#color.hsva));
    return true;
  }

  /** The colour in the kind of another. If it is the one that was given, it comes back just as it was. */
  #like(current: unknown): unknown {
    const rgba = toRgba(this.#color.hsva);
    const isSameKind =
      typeof current === typeof this.#given && Array.isArray(current) === Array.isArray(this.#given);
    // With nothing to hold it to three numbers, an array takes on an opacity that was typed.
    const grows = this.#canHaveAlpha && rgba[3] < 255 && Array.isArray(current) && current.length % 2;
    return this.#kinds.write(rgba, grows ? [...current, 255] : isSameKind ? this.#given : current);
  }

  /** @internal */
  protected override getValue(): string {
    return this.#formatted();
  }

  /** @internal */
  protected override getValueLike(current: unknown): unknown {
    const color = this.#like(current);
    // An { r, g, b } is changed in place, as a vector is.
    const isShared =
      isPlainObject(color) && this.#kinds.holdsAlpha(current) !== undefined && !isList(current);
    return isShared
      ? Object.assign(Object.isFrozen(current) ? { ...(current as object) } : (current as object), color)
      : color;
  }

  /** In a preset, a number is more likely a mistake than a colour. @internal */
  protected override setValue(color: unknown): boolean {
    return typeof color !== 'number' && this.#take(color);
  }

  /** @internal */
  protected override showVariable(color: unknown): boolean {
    const before = this.#formatted();
    this.#canHaveAlpha = this.#kinds.holdsAlpha(color) !== false;
    if (!this.#use(color)) return false;
    if (this.#formatted() !== before) this.#kinds.check(color);
    return true;
  }

  #use(color: unknown): boolean {
    if (!(typeof color === 'number' ? this.#take(color) : this.setValue(color))) return false;
    // The sketch, or this control, may go on to change its numbers.
    const hasLevels = typeof color === 'object' && this.#kinds.holdsAlpha(color) !== undefined;
    const { r, g, b, a } = Object(color) as Record<string, number>;
    this.#given = isList(color)
      ? color.slice()
      : hasLevels
        ? { r, g, b, ...(a !== undefined && { a }) }
        : color;
    return true;
  }

  /** @internal */
  protected override randomValue(random: () => number): string {
    return randomColor(random, this.#color.hsva[3]);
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
    if (!gesture.part) super.onPress?.(gesture);
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    if (!gesture.part) super.onDrag?.(gesture);
  }

  /** @internal */
  protected override onRelease(gesture: Gesture): void {
    if (!gesture.part) super.onRelease?.(gesture);
    else if (gesture.inside && !gesture.cancelled) this.onPartClick(SWATCH);
  }

  /** @internal */
  protected override onPartClick(part: number): void {
    if (part === SWATCH && this.isOpen) this.close();
    else if (part === SWATCH) this.open();
  }

  /** @internal */
  protected override onKeyDown(input: KeyInput, part: number): boolean {
    const { key, shortcut, repeat } = input;
    if (!part) return this.#text.endsAt(input);
    if (shortcut) return false;
    if (key === 'Enter' || key === ' ' || (key === 'Escape' && this.isOpen)) {
      if (!repeat) this.onPartClick(SWATCH);
      return true;
    }
    return this.#picker.takeKey(input, part === SWATCH ? undefined : part - FIRST_CHANNEL);
  }

  /** @internal */
  protected override onBlur(): void {
    this.#text.blur();
    if (!this.isFocused || !this.#tools.focusedPart) this.close();
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { context, colors } = painter;
    const swatch = this.#swatch;
    const radius = Math.max(0, painter.corners[0] - 2);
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
    const field = this.#editor.describe('textbox');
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
      ...this.#picker.describeChannels(),
    ];
  }

  get #swatch(): Rectangle {
    const inner = grow(atOrigin(this), -3);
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
