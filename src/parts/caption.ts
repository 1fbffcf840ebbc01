import type { ControlTools } from '../core/control/tools.js';
import type { ImageSource } from '../core/environment.js';
import type { Painter } from '../core/paint/painter.js';
import { grow, type Rectangle } from '../support/geometry.js';
import { clamp, isTextOrNumber } from '../support/numbers.js';
import { layoutPlain, MAX_LAYOUT_LENGTH } from '../text/layout-text.js';
import { shortened } from '../text/shortened.js';
import type { TextLayout } from '../text/text-layout.js';

/** Where something sits across its box. p5's `LEFT`, `CENTER` and `RIGHT` are these strings. */
export type HorizontalAlign = 'left' | 'center' | 'right';
/** Where something sits down its box. p5's `TOP`, `CENTER` and `BOTTOM` are these strings. */
export type VerticalAlign = 'top' | 'center' | 'bottom';
/** Text for a caption. An array gives one line to each entry. */
export type CaptionText = string | number | readonly (string | number)[];

/** Something drawn beside the text: a user's picture, or a mark that the control paints. */
export interface Icon {
  /** Its width and height. */
  size(): ImageSource;
  /** How much further off the text stands when there is room. */
  readonly margin?: number;
  /** Draws it with its top-left corner at a point. */
  paint(painter: Painter, x: number, y: number): void;
}

const ALIGNMENTS = [
  ['left', 'center', 'right'],
  ['top', 'center', 'bottom'],
];
const PADDING_X = 9;
const LEAST_PADDING_X = 3;
const PADDING_Y = 2;
/** @internal */
export const ICON_GAP = 3;

const scaleToFit = ({ width, height }: ImageSource, { w, h }: Rectangle): number =>
  clamp(Math.min(w / width, h / height), 1e-3, 1);

/** Lines of text and an icon inside a control, aligned and padded as on a button. */
export class Caption {
  /** Whether the text wraps to the control's width. */
  wraps = false;
  /** Whether an icon that is too large for the control is drawn smaller. */
  shrinksIcon = false;
  /** Whether text that is too wide wraps if there is the height, and else ends in an ellipsis. @internal */
  fits = false;
  /** The gap at each side, in place of the usual one. */
  padding?: number;

  readonly #tools: ControlTools;
  #text = '';
  #icon?: Icon;
  /** The share of the spare room that lies to the left, and above. */
  readonly #textAlign = [0.5, 0.5];
  readonly #iconAlign = [0, 0.5];

  /** Makes one for a control. */
  constructor(tools: ControlTools) {
    this.#tools = tools;
  }

  /** The text, with lines joined by `\n`. */
  get text(): string {
    return this.#text;
  }

  /** What is drawn beside the text. */
  get icon(): Icon | undefined {
    return this.#icon;
  }
  /** Replaces the icon. */
  set icon(icon: Icon | undefined) {
    this.#icon = icon;
    this.#tools.changed();
  }

  /** Sets the text. Returns false, after a warning, for something that is not text. */
  setText(text: CaptionText): boolean {
    const entries: readonly unknown[] = Array.isArray(text) ? [...text] : [text];
    if (!entries.every(isTextOrNumber)) {
      return this.#tools.checks.reject('text', [text], 'needs text, a number, or an array of these.');
    }
    const lines = entries.flatMap((entry) => String(entry).split(/[\r\n]+/)).map((line) => line.trim());
    const joined = lines.join('\n');
    if (!this.#tools.checks.length('text', joined, MAX_LAYOUT_LENGTH)) return false;
    if (joined !== this.text) this.#tools.changed();
    this.#text = joined;
    return true;
  }

  /** Aligns the text. An alignment that is left out stays as it is. */
  alignText(across?: HorizontalAlign, down?: VerticalAlign): void {
    this.#align('textAlign', this.#textAlign, across, down);
  }

  /** Aligns the icon. */
  alignIcon(across?: HorizontalAlign, down?: VerticalAlign): void {
    this.#align('iconAlign', this.#iconAlign, across, down);
  }

  /** The size that holds it all. Text that wraps keeps to the width that it has. */
  size(): [number, number] {
    const icon = this.icon?.size();
    const beside = (icon ? icon.width + (this.text ? ICON_GAP : 0) : 0) + 2 * this.#paddingX;
    const { width, height } = this.#layout(this.#tools.w - beside);
    return [width + beside, Math.max(this.text || !icon ? height : 0, icon?.height ?? 0) + 2 * PADDING_Y];
  }

  /** Paints it. Do that last of all, as it may leave a clip behind. */
  paint(painter: Painter, color: string, shiftDown = 0): void {
    const text = this.#text;
    const textAlign = this.#textAlign;
    const iconAlign = this.#iconAlign;
    const { bounds } = painter;
    const natural = this.icon?.size();
    const scale = natural && this.shrinksIcon ? scaleToFit(natural, grow(bounds, -PADDING_Y)) : 1;
    const icon = natural && { width: natural.width * scale, height: natural.height * scale };
    // Large corners give up their padding sooner than hide the text, as on a round button.
    const leastPadding = this.fits ? LEAST_PADDING_X : PADDING_X;
    const spareRoom = this.wraps || this.#paddingX === leastPadding ? 0 : bounds.w - this.size()[0];
    const padding =
      this.padding ?? Math.max(leastPadding, this.#paddingX + Math.min(0, Math.floor(spareRoom / 2)));
    const area: Rectangle = {
      x: padding,
      y: PADDING_Y + shiftDown,
      w: bounds.w - 2 * padding,
      h: bounds.h - 2 * PADDING_Y,
    };
    if (icon) {
      const share = text ? Math.floor(iconAlign[0]) : iconAlign[0];
      // A lone icon with no room for its padding is centred, not pushed out of the box.
      const across = !text && icon.width > area.w ? 0.5 : share;
      const [x, y] = [
        area.x + (area.w - icon.width) * across,
        area.y + (area.h - icon.height) * iconAlign[1],
      ];
      if (scale < 1) painter.context.scale(scale, scale);
      this.icon?.paint(painter, x / scale, y / scale);
      if (scale < 1) painter.context.scale(1 / scale, 1 / scale);
      area.w -= icon.width + ICON_GAP;
      if (!share) area.x += icon.width + ICON_GAP;
    }
    if (!text) return;
    const layout = this.#layout(area.w, this.fits ? bounds.h : undefined);
    const spare = area.w - layout.width;
    // Descenders may use the padding above and below: default boxes are shorter than a line of text.
    if (spare < 0) painter.clip({ ...area, y: 0, h: bounds.h });
    const margin = textAlign[0] || iconAlign[0] === 1 ? 0 : clamp(spare, 0, this.icon?.margin ?? 0);
    painter.layout(layout, area.x + margin, area.y + (area.h - layout.height) * textAlign[1], color);
  }

  /** A value of the other axis, or none, leaves an axis as it is. */
  #align(method: string, target: number[], ...values: unknown[]): void {
    values.forEach((value, axis) => {
      const share = ALIGNMENTS[axis].indexOf(value as string) / 2;
      if (share < 0) {
        const known = value == null || ALIGNMENTS[1 - axis].includes(value as string);
        if (!known) this.#tools.checks.unknown(method, value, ALIGNMENTS[axis]);
      } else if (share !== target[axis]) {
        target[axis] = share;
        this.#tools.changed();
      }
    });
  }

  /** The height that its text has when it wraps to fit a control's width. @internal */
  heightAt(width: number): number {
    return this.#layout(width - 2 * LEAST_PADDING_X, Infinity).height;
  }

  /** @param height If given, the text is made to fit. */
  #layout(width: number, height?: number): TextLayout {
    const { font } = this.#tools;
    const align = ALIGNMENTS[0][2 * this.#textAlign[0]] as HorizontalAlign;
    const plain = layoutPlain(this.text, font, { width, align, wrap: this.wraps, breakWords: true });
    if (height === undefined || plain.width <= width + 1) return plain;
    const wrapped = layoutPlain(this.text, font, { width, align });
    return wrapped.width <= width && wrapped.height <= height
      ? wrapped
      : layoutPlain(shortened(this.text, font, width), font, { width, align, wrap: false });
  }

  get #paddingX(): number {
    return this.padding ?? Math.max(PADDING_X, ...this.#tools.style.corners);
  }
}
