import type { ImageSource } from '../core/environment.js';
import type { Rectangle } from '../core/geometry.js';
import type { ControlNode } from '../core/node.js';
import type { Painter } from '../core/painter.js';
import { type Checks, isNumber } from '../support/checks.js';

/** Where something sits across its box. p5's `LEFT`, `CENTER` and `RIGHT` are these strings. */
export type HorizontalAlign = 'left' | 'center' | 'right';
/** Where something sits down its box. p5's `TOP`, `CENTER` and `BOTTOM` are these strings. */
export type VerticalAlign = 'top' | 'center' | 'bottom';
/** Text for a caption. An array gives one line to each entry. */
export type CaptionText = string | number | readonly (string | number)[];

/** Something drawn beside the text: a user's picture, or a mark that the control paints. @internal */
export interface Icon {
  size(): ImageSource;
  /** How much further off the text stands when there is room. */
  readonly margin?: number;
  paint(painter: Painter, x: number, y: number): void;
}

const ALIGNMENTS = [
  ['left', 'center', 'right'],
  ['top', 'center', 'bottom'],
];
const PADDING_X = 9;
const PADDING_Y = 2;
const ICON_GAP = 3;

/** The lines of text and the icon inside a control, and where they go. @internal */
export class Caption {
  lines: readonly string[] = [];
  icon?: Icon;
  /** The share of the spare room that lies to the left, and above. */
  readonly textAlign = [0.5, 0.5];
  readonly iconAlign = [0, 0.5];

  constructor(
    readonly node: ControlNode,
    readonly checks: Checks,
  ) {}

  get text(): string {
    return this.lines.join('\n');
  }

  /** Returns false, after a warning, for something that is not text. */
  setText(text: CaptionText): boolean {
    const entries: readonly unknown[] = Array.isArray(text) ? [...text] : [text];
    if (!entries.every((entry) => typeof entry === 'string' || isNumber(entry))) {
      return this.checks.reject('text', [text], 'needs text, a number, or an array of these.');
    }
    const lines = entries.flatMap((entry) => String(entry).split(/[\r\n]+/)).map((line) => line.trim());
    const previous = this.text;
    this.lines = lines.length > 1 || lines[0] ? lines : [];
    if (this.text !== previous) this.node.invalidate();
    return true;
  }

  setIcon(icon?: Icon): void {
    this.icon = icon;
    this.node.invalidate();
  }

  /** A value of the other axis, or none, leaves an axis as it is. */
  align(method: string, target: number[], ...values: unknown[]): void {
    values.forEach((value, axis) => {
      const share = ALIGNMENTS[axis].indexOf(value as string) / 2;
      if (share < 0) {
        const known = value === undefined || value === null || ALIGNMENTS[1 - axis].includes(value as string);
        if (!known) this.checks.unknown(method, value, ALIGNMENTS[axis]);
      } else if (share !== target[axis]) {
        target[axis] = share;
        this.node.invalidate();
      }
    });
  }

  size(): [number, number] {
    const { font } = this.node;
    const { lines } = this;
    const icon = this.icon?.size();
    const textWidth = lines.reduce((widest, line) => Math.max(widest, font.width(line)), 0);
    const textHeight = Math.max(lines.length, icon ? 0 : 1) * font.lineHeight;
    return [
      textWidth + (icon ? icon.width + (lines.length ? ICON_GAP : 0) : 0) + 2 * this.#paddingX,
      Math.max(textHeight, icon?.height ?? 0) + 2 * PADDING_Y,
    ];
  }

  /** Paints last of all, as it may leave a clip behind. */
  paint(painter: Painter, color: string, shiftDown = 0): void {
    const { lines, node } = this;
    const { bounds } = painter;
    const icon = this.icon?.size();
    const padding = this.#paddingX;
    const area: Rectangle = {
      x: padding,
      y: PADDING_Y + shiftDown,
      w: bounds.w - 2 * padding,
      h: bounds.h - 2 * PADDING_Y,
    };
    if (icon) {
      const share = lines.length ? Math.floor(this.iconAlign[0]) : this.iconAlign[0];
      // A lone icon with no room for its padding is centred, not pushed out of the box.
      const across = !lines.length && icon.width > area.w ? 0.5 : share;
      this.icon?.paint(
        painter,
        area.x + (area.w - icon.width) * across,
        area.y + (area.h - icon.height) * this.iconAlign[1],
      );
      area.w -= icon.width + ICON_GAP;
      if (!share) area.x += icon.width + ICON_GAP;
    }
    if (!lines.length) return;
    const { font } = node;
    const { lineHeight } = font;
    const top = area.y + (area.h - lines.length * lineHeight) * this.textAlign[1];
    const widths = lines.map((line) => font.width(line));
    // Descenders may use the padding above and below: default boxes are shorter than a line of text.
    if (widths.some((width) => width > area.w)) painter.clip({ ...area, y: 0, h: bounds.h });
    lines.forEach((line, index) => {
      const spare = area.w - widths[index];
      const margin = this.iconAlign[0] < 1 ? Math.min(spare, this.icon?.margin ?? 0) : 0;
      const x = area.x + Math.max(spare * this.textAlign[0], margin);
      painter.text(line, font, painter.snap(x), top + (index + 0.5) * lineHeight, color);
    });
  }

  get #paddingX(): number {
    return Math.max(PADDING_X, ...this.node.style.corners);
  }
}
