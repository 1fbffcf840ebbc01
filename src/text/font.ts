import { clamp } from '../support/checks.js';
import type { Measurer } from './measurer.js';
import { cssFont, type FontParts } from './text-style.js';

/** An immutable font: family, size, weight and lean, with its measurements. */
export class Font {
  /** The value to give a 2D context's `font`. An oblique font's is upright: its lean is added as it is drawn. */
  readonly css: string;
  /** @internal */
  readonly parts: FontParts;
  /** @internal */
  readonly measurer: Measurer;

  /** @internal */
  constructor(measurer: Measurer, parts: FontParts) {
    this.measurer = measurer;
    this.parts = parts;
    // Browsers ignore the angle of an oblique that they make up themselves.
    this.css = cssFont(parts.style === 'oblique' ? { ...parts, style: 'normal' } : parts);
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

  /** Draws text from the left end of its baseline, in the context's fill or stroke. @internal */
  draw(
    context: CanvasRenderingContext2D,
    text: string,
    x: number,
    y: number,
    method: 'fillText' | 'strokeText' = 'fillText',
  ): void {
    const { style, slant } = this.parts;
    context.font = this.css;
    if (style !== 'oblique') return context[method](text, x, y);
    context.save();
    context.transform(1, 0, -Math.tan((clamp(slant, -80, 80) * Math.PI) / 180), 1, x, y);
    context[method](text, 0, 0);
    context.restore();
  }
}
