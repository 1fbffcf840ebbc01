import type { FontSource } from '../core/environment.js';
import {
  type Corners,
  cornersChange,
  fontChange,
  sizeChange,
  type StyleChange,
  tabHeightChange,
  textStyleChange,
} from '../core/style.js';
import type { Font, FontChanges } from '../text/font.js';
import type { TextLayout } from '../text/text-layout.js';
import { DEFAULT_SLANT, type TextStyle } from '../text/text-style.js';
import { BUILT_IN_NAMES } from '../theme/built-in-schemes.js';
import type { ColorScheme } from '../theme/color-scheme.js';
import { ControlFactories } from './factories.js';
import { layoutContent, type TextContent, type TextLayoutOptions } from './text-content.js';

/** The methods of {@link GUI} that set the look of every control that has not been given its own. */
export abstract class ControlDefaults extends ControlFactories {
  /** Whether the sketch has set the default scheme. @internal */
  hasChosenScheme = false;

  /** The names of the built-in colour schemes. */
  get colorSchemeNames(): string[] {
    return [...BUILT_IN_NAMES];
  }

  /** The default colour scheme. */
  scheme(): ColorScheme;
  /** Sets the default colour scheme. It starts as `'blue'`. */
  scheme(scheme: string | ColorScheme): this;
  scheme(given?: string | ColorScheme): ColorScheme | this {
    if (given === undefined) return this.scene.style.scheme;
    const scheme = this.scene.schemes.resolve(this.checks, 'scheme', given);
    this.hasChosenScheme ||= !!scheme;
    return this.#restyle(scheme && { scheme });
  }

  /** The scheme with a name. */
  getScheme(name: string): ColorScheme | undefined {
    return this.scene.schemes.resolve(this.checks, 'getScheme', name);
  }

  /** An editable copy of a scheme. Give it to {@link addScheme} to select it by name. */
  createScheme(name: string, sourceName: string): ColorScheme | undefined {
    return this.scene.schemes.copy(this.checks, name, sourceName);
  }

  /** Registers a scheme under its own name. */
  addScheme(scheme: ColorScheme): this;
  /** Registers a scheme under a given name. */
  addScheme(name: string, scheme: ColorScheme): this;
  addScheme(first: string | ColorScheme, second?: ColorScheme): this {
    if (typeof first === 'string' && second) this.scene.schemes.add(this.checks, second, first);
    else this.scene.schemes.add(this.checks, first);
    return this;
  }

  /** The default text size. */
  textSize(): number;
  /** Sets the default text size. It starts at 12. */
  textSize(size: number): this;
  textSize(size?: number): number | this {
    return this.#size('textSize', size);
  }

  /** The default size of tooltip text. */
  tipTextSize(): number;
  /** Sets the default size of tooltip text. It starts at 12. */
  tipTextSize(size: number): this;
  tipTextSize(size?: number): number | this {
    return this.#size('tipTextSize', size);
  }

  /** The default size of checkbox and option marks. */
  iconSize(): number;
  /** Sets the default size of checkbox and option marks. It starts at 14. */
  iconSize(size: number): this;
  iconSize(size?: number): number | this {
    return this.#size('iconSize', size);
  }

  /** The least height of a pane's tab. */
  tabHeight(): number;
  /** Sets the least height of a pane's tab, which is 10 or more. It starts at 16. */
  tabHeight(height: number): this;
  tabHeight(height?: number): number | this {
    return height === undefined
      ? this.scene.style.tabHeight
      : this.#restyle(tabHeightChange(this.checks, height));
  }

  /** The name of the default font family. */
  textFont(): string;
  /** Sets the default font: a family name, a `FontFace`, or a font from p5's `loadFont`. */
  textFont(font: FontSource): this;
  textFont(font?: FontSource): string | this {
    if (font === undefined) return this.scene.style.family.name;
    return this.#restyle(fontChange(this.checks, this.scene.fonts, font));
  }

  /**
   * A font, from a family name, a string such as `'Arial-BOLD-18'` or `'bold 18px Arial'`, a `FontFace`,
   * a font from p5's `loadFont`, or an object of settings. What is not given comes from the GUI's defaults.
   */
  font(source?: FontSource | FontChanges): Font {
    return this.scene.fonts.resolve('font', this.scene.fontFor(this.scene.style), source);
  }

  /** Breaks text into lines and places each character, for drawing, measuring and hit testing. */
  layoutText(text: TextContent, options?: TextLayoutOptions): TextLayout {
    return layoutContent(this.scene, this.checks, text, Object(options) as TextLayoutOptions);
  }

  /** The default text style. */
  textStyle(): TextStyle;
  /** Sets the default text style. `slant` is the lean of `'oblique'`, in degrees. */
  textStyle(style: TextStyle, slant?: number): this;
  textStyle(style?: TextStyle, slant = DEFAULT_SLANT): TextStyle | this {
    return style === undefined
      ? this.scene.style.textStyle
      : this.#restyle(textStyleChange(this.checks, style, slant));
  }

  /** The default corner radii. */
  corners(): Corners;
  /** Sets one default radius for all corners, or four. It starts at 4. */
  corners(radii: number | readonly number[]): this;
  /** Sets the default radius of each corner. */
  corners(topLeft: number, topRight: number, bottomRight: number, bottomLeft: number): this;
  corners(...radii: unknown[]): Corners | this {
    return radii[0] === undefined
      ? [...this.scene.style.corners]
      : this.#restyle(cornersChange(this.checks, radii));
  }

  /** Makes tooltips go after `show` milliseconds, and stay away until `repeat` milliseconds after they came. */
  tooltipTimes(show = 1600, repeat = 10000): this {
    if (this.checks.numbers('tooltipTimes', [show, repeat], 0)) this.scene.tooltips.times = { show, repeat };
    return this;
  }

  #size(name: 'textSize' | 'tipTextSize' | 'iconSize', size?: number): number | this {
    return size === undefined ? this.scene.style[name] : this.#restyle(sizeChange(this.checks, name, size));
  }

  #restyle(change: StyleChange): this {
    this.scene.restyle(change);
    return this;
  }
}
