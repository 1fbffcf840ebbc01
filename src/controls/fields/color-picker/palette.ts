import {
  type ControlKind,
  type ControlOwner,
  CvsTextControl,
  type Description,
  type Gesture,
  type KeyInput,
  type Painter,
  type PlainValue,
  Inbox,
  toolsOf,
} from '../../../control-api.js';
import { contains, grow, type Rectangle } from '../../../support/geometry.js';
import { ARROWS, NO_PART } from '../../../support/input.js';
import { sameItems } from '../../../support/lists.js';
import { clamp } from '../../../support/numbers.js';
import { hexOf, toHex, toHsva, toRgba } from '../../../theme/hsv.js';
import { paintSmallButton } from '../../shared/button-face.js';
import { paintChecks } from '../../shared/marks.js';
import { randomColor } from '../../shared/random-values.js';
import type { ColorFormat } from './color-kinds.js';
import { ColorList, MAX_COLORS } from './color-list.js';
import { ColorPopup, type PickedColor } from './color-popup.js';
import { PaletteCodes } from './palette-codes.js';

/** What a palette adds to its action info. */
export interface PaletteInfo<Color = string> {
  /** The colours, each in the kind that was given. */
  value: Color[];
  /** False while a colour is dragged or typed; true when that ends. */
  final: boolean;
}

const GAP = 4;
const BUTTON_WIDTH = 22;
/** The two buttons, as the pointer knows them. For the keyboard they follow the swatches and the picker's sliders. */
const [ADD, REMOVE] = [MAX_COLORS, MAX_COLORS + 1];

/**
 * A list of colours. Click one to change it, or drag it to another place. Their codes stand below, to copy, type or
 * paste. On a colour, the arrow keys move on, and with Shift take it along; Delete removes it.
 *
 * @example
 * ```js
 * gui.palette('inks', 10, 10, 200, 54).value(['#264653', '#2a9d8f', '#e9c46a'])
 *   .setAction((info) => console.log(info.value));
 * ```
 */
export class CvsPalette<Color = string> extends CvsTextControl<PaletteInfo<Color>> {
  static override readonly kind: ControlKind = {
    type: 'Palette',
    size: [180, 52],
    dragsSideways: true,
    row: { height: 2.17 },
  };

  readonly #tools = toolsOf(this);
  readonly #list = this.#tools.part(ColorList);
  readonly #codes = new PaletteCodes(this.#tools, (event, final) => this.#changed(event, final));
  readonly #inbox = new Inbox(this.#tools);
  readonly #picked: PickedColor = { hsva: [0, 0, 0, 1], hasAlpha: false };
  readonly #picker = new ColorPopup(this.#tools, this.#picked, (hsva, final, event) => {
    this.#picked.hsva = hsva;
    if (this.#list.recolor(toRgba(hsva)) || final) this.#changed(event, final);
  });
  #hasMoved = false;

  /** Sketches use `gui.palette()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#inbox.onText = (text, event) => {
      if (this.#list.parse(text)) this.#changed(event);
      else this.#tools.checks.reject('paste', [text], 'needs a list of colours, such as "#264653, #2a9d8f".');
    };
  }

  override get isActive(): boolean {
    return super.isActive || this.#picker.popup.isOpen || this.#codes.isActive;
  }

  /** A copy of the list. */
  value(): Color[];
  /** Sets up to 256 colours, of any kinds that a colour picker takes. */
  value(colors: readonly Color[]): this;
  value(colors?: readonly Color[]): Color[] | this {
    if (colors === undefined) return this.#list.write() as Color[];
    if (!this.showVariable(colors))
      this.#tools.checks.reject('value', [colors], `needs an array of up to ${MAX_COLORS} colours.`);
    return this;
  }

  /** Says what the numbers mean in colours that are arrays or objects. */
  format(format?: ColorFormat): this {
    this.#list.kinds.setFormat(format);
    return this;
  }

  /** @internal */
  protected override get isEditing(): boolean {
    return super.isEditing || this.#codes.text.isTyping;
  }

  /** @internal */
  protected override getValue(): PlainValue {
    return this.#list.codes;
  }

  /** @internal */
  protected override getValueLike(): unknown {
    return this.value();
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    return this.#list.load(value) && this.#refresh();
  }

  /** @internal */
  protected override showVariable(value: unknown): boolean {
    const before = this.#list.codes;
    // A list that is written in draw() is a new one in every frame.
    return this.#list.read(value) && (sameItems(before, this.#list.codes) || this.#refresh());
  }

  /** @internal */
  protected override randomValue(random: () => number): PlainValue {
    return this.#list.codes.map((code) => randomColor(random, 1) + code.slice(7));
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ value: this.value(), final }, event);
  }

  /** @internal */
  protected override onLayout(): void {
    const { h } = this.#strip;
    this.#codes.place({ x: 0, y: this.h - h, w: this.w, h: Math.max(0, h) }, this.isEnabled);
  }

  /** @internal */
  protected override partAt(x: number): number {
    const button = [ADD, REMOVE].find((part) => contains(grow(this.#boxOf(part), 1), x, 1));
    return button ?? (this.#list.length ? this.#swatchAt(x) : ADD);
  }

  /** @internal */
  protected override onPress(): void {
    this.#hasMoved = false;
  }

  /** @internal */
  protected override onDrag({ x, part, dragged, event }: Gesture): void {
    if (!dragged || part >= ADD) return;
    if (!this.#hasMoved) this.#select(part);
    this.#hasMoved = true;
    if (this.#list.moveTo(this.#swatchAt(x))) this.#changed(event, false);
  }

  /** @internal */
  protected override onRelease({ part, inside, cancelled, event }: Gesture): void {
    if (this.#hasMoved) this.reportValue(event);
    else if (inside && !cancelled) this.#work(part, event);
  }

  /** @internal */
  protected override onPartClick(part: number, event?: Event): void {
    const button = part - this.#list.length - this.#picker.channelCount;
    if (part < this.#list.length || button >= 0) this.#work(button >= 0 ? ADD + button : part, event);
  }

  /** @internal */
  protected override onKeyDown(input: KeyInput, part: number): boolean {
    const { key, shift, shortcut, repeat, event } = input;
    const list = this.#list;
    const { popup, channelCount } = this.#picker;
    const isOnSwatch = part < list.length;
    const way = ARROWS[key]?.x;
    if (shortcut) return false;
    if (popup.isOpen && part < list.length + channelCount) {
      if (key !== 'Escape' && key !== 'Enter' && key !== ' ')
        return this.#picker.takeKey(input, isOnSwatch ? undefined : part - list.length);
      if (!repeat) this.#work(list.selected);
    } else if (key === 'Enter' || key === ' ') {
      if (!repeat) this.onPartClick(part, event);
    } else if (isOnSwatch && (key === 'Delete' || key === 'Backspace')) this.#work(REMOVE, event);
    else if (isOnSwatch && way) {
      if (!shift) this.#select(clamp(part + way, 0, list.length - 1));
      else if (list.moveTo(part + way)) this.#changed(event);
    } else return false;
    return true;
  }

  /** @internal */
  protected override onRemove(): void {
    this.#inbox.close();
    this.#picker.popup.close();
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors, context, corners } = painter;
    const list = this.#list;
    const strip = this.#strip;
    const { hoveredPart } = this.#tools;
    for (const part of [ADD, REMOVE]) {
      const box = this.#boxOf(part);
      const [x, y] = [box.x + box.w / 2, box.h / 2];
      const color = this.#allows(part) ? colors.text : colors.rule;
      paintSmallButton(painter, box, part === hoveredPart);
      painter.line([x - 4, y, x + 4, y], color, 1.5);
      if (part === ADD) painter.line([x, y - 4, x, y + 4], color, 1.5);
    }
    context.save();
    paintChecks(painter, strip, corners[0]);
    list.codes.forEach((fill, index) => {
      const box = this.#boxOf(index);
      const [x, right] = [painter.snap(box.x), painter.snap(box.x + box.w)];
      painter.box({ ...box, x, w: right - x }, 0, { fill });
    });
    context.restore();
    painter.box(strip, corners, { edge: colors.edge });
    // The remove button acts on the selected colour, so that shows whenever the control is in use.
    const marked =
      !this.#hasMoved && hoveredPart !== NO_PART && hoveredPart < ADD ? hoveredPart : list.selected;
    const { focusedPart, pointers } = this.#tools;
    const isInUse =
      hoveredPart !== NO_PART || focusedPart !== NO_PART || pointers || this.#picker.popup.isOpen;
    if (!list.length || !isInUse) return;
    painter.box(grow(this.#boxOf(marked), -1), 3, { edge: '#fff', edgeWidth: 2 });
    painter.box(this.#boxOf(marked), 4, { edge: '#000', edgeWidth: 1 });
  }

  /** @internal */
  protected override describe(): Description[] {
    const { codes, selected } = this.#list;
    const button = (part: number, partName: string): Description => ({
      role: 'button',
      focus: 'tab',
      partName,
      box: this.#boxOf(part),
    });
    return [
      ...codes.map((code, index): Description => ({
        ...button(index, `colour ${index + 1} of ${codes.length}, ${code}`),
        focus: index === selected ? 'tab' : 'code',
        attributes: { 'aria-expanded': index === selected && this.#picker.popup.isOpen },
      })),
      ...this.#picker.describeChannels(),
      button(ADD, 'add a colour'),
      button(REMOVE, `remove colour ${selected + 1}`),
    ];
  }

  get #strip(): Rectangle {
    return {
      x: 0,
      y: 0,
      w: Math.max(1, this.w - 2 * (BUTTON_WIDTH + GAP)),
      h: Math.floor((this.h - GAP) / 2),
    };
  }

  #boxOf(part: number): Rectangle {
    const strip = this.#strip;
    const w = strip.w / this.#list.length;
    return part < ADD
      ? { ...strip, x: part * w, w }
      : { ...strip, x: strip.w + GAP + (part - ADD) * (BUTTON_WIDTH + GAP), w: BUTTON_WIDTH };
  }

  #swatchAt(x: number): number {
    return clamp(Math.floor((x / this.#strip.w) * this.#list.length), 0, this.#list.length - 1);
  }

  /** The last colour stays, as sketches count on there being one. */
  #allows(button: number): boolean {
    return button === ADD ? this.#list.length < MAX_COLORS : this.#list.length > 1;
  }

  /** Does what a click on a part does. */
  #work(part: number, event?: Event): void {
    const { popup } = this.#picker;
    const closes = part === REMOVE || (popup.isOpen && part === this.#list.selected);
    if (part >= ADD && !this.#allows(part)) return;
    if (part === ADD) this.#list.add();
    else if (part === REMOVE) this.#list.remove();
    this.#select(part < ADD ? part : this.#list.selected);
    if (closes) popup.close();
    else popup.open(this.#list.selected);
    if (part >= ADD) this.#changed(event);
  }

  #select(index: number): void {
    this.#list.selected = index;
    this.#refresh();
    if (this.#tools.focusedPart !== NO_PART) this.#tools.focus(this.over ? 'pointer' : 'code', index);
  }

  #changed(event?: Event, final = true): void {
    const { focusedPart } = this.#tools;
    this.#refresh();
    if (focusedPart !== NO_PART && !this.#picker.popup.isOpen) this.#select(this.#list.selected);
    this.reportValue(event, final);
  }

  /** Brings the picker and the codes up to date with the list. */
  #refresh(): true {
    const picked = this.#picked;
    const { rgba, hasAlpha } = this.#list;
    if (!rgba) this.#picker.popup.close();
    else if (toHex(rgba) !== hexOf(picked.hsva)) picked.hsva = toHsva(rgba, picked.hsva);
    picked.hasAlpha = hasAlpha;
    this.#codes.text.show();
    this.invalidateBuffer();
    return true;
  }
}
