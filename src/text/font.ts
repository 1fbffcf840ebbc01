import type { Measurer } from './measurer.js';
import { cssFont, type FontParts } from './text-style.js';

/** An immutable font: family, size, weight and lean, with its measurements. */
export class Font {
  /** The value to give a 2D context's `font`. */
  readonly css: string;
  /** @internal */
  readonly parts: FontParts;
  /** @internal */
  readonly measurer: Measurer;

  /** @internal */
  constructor(measurer: Measurer, parts: FontParts) {
    this.measurer = measurer;
    this.parts = parts;
    this.css = cssFont(parts);
    Object.freeze(this);
  }

  /** The size in pixels. */
  get size(): number {
    return this.parts.size;
  }
  /** How far the font reaches above the baseline. */
  get ascent(): number {
    return this.measurer.vertical(this.css).ascent;
  }
  /** How far the font reaches below the baseline. */
  get descent(): number {
    return this.measurer.vertical(this.css).descent;
  }
  /** The distance from one baseline to the next. */
  get lineHeight(): number {
    const { ascent, descent } = this.measurer.vertical(this.css);
    return ascent + descent;
  }

  /** The advance width of one line of text. */
  width(text: string): number {
    return this.measurer.width(this.css, text);
  }
}
