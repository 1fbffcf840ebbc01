import { union } from '../support/geometry.js';
import { sumOf } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import type { Measurer } from './measurer.js';
import { boundariesOf, JOINED } from './segments.js';
import { cssFont, fontKey, type FontParts, type FontStyle } from './text-style.js';

/** A rectangle in pixels. */
export interface Bounds {
  /** The left edge. */
  readonly x: number;
  /** The top edge. */
  readonly y: number;
  /** The width. */
  readonly w: number;
  /** The height. */
  readonly h: number;
}

/** The ways in which one font can differ from another. */
export interface FontChanges {
  /** A family's exact name, a `FontFace`, or a font from p5's `loadFont`. */
  family?: string | object;
  /** The size in pixels. */
  size?: number;
  /** From 1 to 1000: 400 is normal, and 600 bold. */
  weight?: number;
  /** `'normal'`, `'italic'` or `'oblique'`. A text style such as `'bold italic'` sets the weight too. */
  style?: string;
  /** The lean of an oblique font, in degrees. */
  slant?: number;
  /** Whether a line runs under the text. */
  underline?: boolean;
  /** Whether a line runs through the text. */
  strikethrough?: boolean;
  /** Extra pixels after each character; it may be negative. Joined scripts, such as Arabic, stay joined. */
  letterSpacing?: number;
}

/** What a font needs from the library that made it. @internal */
export interface FontMaker {
  readonly measurer: Measurer;
  derive(method: string, base: Font, changes: FontChanges): Font;
}

/** Code points that no font has, so that they show what a missing character looks like. */
const NEVER_DRAWN = ['\u0378', '\u{10fffd}'];
/** A font that is there has at least one of these, even if it is made for one script. */
const SAMPLE = 'Hg 1\u0633\u05d0\u0915\u0e01\u65e5\ud55c\u{1f600}';

/**
 * An immutable font, with its measurements. Get one from `gui.font()`.
 *
 * @example
 * ```js
 * const title = gui.font('serif-BOLD-24');
 * const small = title.derive({ size: 12 });
 * gui.label('name', 10, 10, title.width('Hello') + 20, 34, 'Hello').textFont(title);
 * ```
 */
export class Font {
  /** The value to give a 2D context's `font`. An oblique font's is upright: its lean is added as it is drawn. */
  readonly css: string;
  /** @internal */
  readonly key: string;
  /** Its underline and strike-through, measured down from the baseline. @internal */
  readonly rules: { y: number; h: number }[] = [];

  /** @internal */
  constructor(
    /** @internal */
    readonly library: FontMaker,
    /** @internal */
    readonly parts: FontParts,
  ) {
    // Browsers ignore the angle of an oblique that they make up themselves.
    this.css = cssFont(parts.style === 'oblique' ? { ...parts, style: 'normal' } : parts);
    this.key = fontKey(parts);
    const h = Math.round(parts.size / 16) || 1;
    if (parts.underline) this.rules.push({ y: Math.ceil(parts.size / 12), h });
    if (parts.strikethrough) this.rules.push({ y: -Math.round(0.27 * parts.size + h / 2), h });
    Object.freeze(this);
  }

  /** The family's name. */
  get family(): string {
    return this.parts.family.name;
  }
  /** The size in pixels. */
  get size(): number {
    return this.parts.size;
  }
  /** The weight: 400 is normal, and 600 bold. */
  get weight(): number {
    return this.parts.weight;
  }
  /** How the letters lean. */
  get style(): FontStyle {
    return this.parts.style;
  }
  /** The lean in degrees, if the style is `'oblique'`. */
  get slant(): number {
    return this.parts.slant;
  }
  /** Whether a line runs under the text. */
  get underline(): boolean {
    return !!this.parts.underline;
  }
  /** Whether a line runs through the text. */
  get strikethrough(): boolean {
    return !!this.parts.strikethrough;
  }
  /** The extra pixels after each character. */
  get letterSpacing(): number {
    return this.parts.letterSpacing ?? 0;
  }
  /** Whether the browser has the family, or in a list the first. It is false while a web font is still loading. */
  get isAvailable(): boolean {
    const { name, css } = this.parts.family;
    const own = name.includes(',') ? css.split(',')[0] : css.replace(/, sans-serif$/, '');
    const width = (families: string): number =>
      this.library.measurer.measure(`99px ${families}`, SAMPLE).width;
    return ['monospace', 'serif'].some((fallback) => width(`${own},${fallback}`) !== width(fallback));
  }
  /** How far the font reaches above the baseline. */
  get ascent(): number {
    return this.library.measurer.vertical(this.css).ascent;
  }
  /** How far the font reaches below the baseline. */
  get descent(): number {
    return this.library.measurer.vertical(this.css).descent;
  }
  /** The distance from one baseline to the next. */
  get lineHeight(): number {
    return this.ascent + this.descent;
  }

  /** A font like this one, with some changes. */
  derive(changes: FontChanges): Font {
    return this.library.derive('derive', this, changes);
  }

  /** How far one line of text advances. */
  width(text: string): number {
    return this.library.measurer.width(this.css, String(text)) + this.#spacingIn(String(text));
  }

  /** The room that one line of text takes, measured from the left end of its baseline. */
  bounds(text: string): Bounds {
    return { x: 0, y: -this.ascent, w: this.width(text), h: this.lineHeight };
  }

  /** The box round the marks that one line of text makes, measured from the left end of its baseline. An oblique font's is a little roomy. */
  inkBounds(text: string): Bounds {
    const metrics = this.library.measurer.measure(this.css, String(text));
    const [above, below] = [metrics.actualBoundingBoxAscent, metrics.actualBoundingBoxDescent];
    const [top, bottom] = [above * this.#lean, -below * this.#lean];
    const x = Math.min(top, bottom) - metrics.actualBoundingBoxLeft;
    const spread = this.#spacingIn(String(text), 1);
    const w = Math.max(top, bottom) + metrics.actualBoundingBoxRight + spread - x;
    return this.rules.reduce<Bounds>((ink, rule) => union(ink, { ...rule, x: 0, w: this.width(text) }), {
      x,
      y: -above,
      w,
      h: above + below,
    });
  }

  /**
   * Whether every character will be drawn as something other than the missing-character box. It is a best guess:
   * a character that the browser borrows from another font counts, and one with the box's very size does not.
   */
  canDisplay(text: string): boolean {
    const shape = (character: string): string =>
      JSON.stringify([this.width(character), this.inkBounds(character)]);
    const missing = NEVER_DRAWN.map(shape);
    const whole = String(text);
    const characters = boundariesOf(whole).map((start, index, starts) =>
      whole.slice(start, starts[index + 1] ?? start),
    );
    return [...new Set(characters)].every(
      (character) => !character.trim() || !missing.includes(shape(character)),
    );
  }

  /** The letter spacing that follows a character. @internal */
  spaceAfter(character: string): number {
    return JOINED.test(character) || /\p{Cf}/u.test(character) ? 0 : this.letterSpacing;
  }

  /** Draws text from the left end of its baseline, in the context's fill or stroke. @internal */
  draw(
    context: CanvasRenderingContext2D,
    text: string,
    x: number,
    y: number,
    method: 'fillText' | 'strokeText' = 'fillText',
  ): void {
    context.font = this.css;
    if (!this.#lean) return context[method](text, x, y);
    context.save();
    context.transform(1, 0, -this.#lean, 1, x, y);
    context[method](text, 0, 0);
    context.restore();
  }

  /** The letter spacing in a text, without that of its last few characters. */
  #spacingIn(text: string, leftOut = 0): number {
    if (!this.letterSpacing) return 0;
    return sumOf(boundariesOf(text).slice(0, -1 - leftOut), (start) => this.spaceAfter(text[start]));
  }

  get #lean(): number {
    return this.style === 'oblique' ? Math.tan((clamp(this.slant, -80, 80) * Math.PI) / 180) : 0;
  }
}
