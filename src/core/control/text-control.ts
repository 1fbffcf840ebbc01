import { DEFAULT_SLANT, type TextStyle } from '../../text/text-style.js';
import type { FontSource } from '../environment.js';
import { fontChange, sizeChange, textStyleChange } from '../tree/style.js';
import { CvsControl } from './control.js';
import { preferredSizeOf } from './grid-role.js';
import { toolsOf } from './tools.js';

/** A control that shows text. It takes its font from the GUI unless it is given its own. */
export abstract class CvsTextControl<Fields extends object = object> extends CvsControl<Fields> {
  readonly #tools = toolsOf(this);

  /** The text size in pixels. */
  textSize(): number;
  /** Sets the text size in pixels. */
  textSize(size: number): this;
  textSize(size?: number): number | this {
    if (size === undefined) return this.#tools.node.style.textSize;
    this.#tools.node.restyle(sizeChange(this.#tools.checks, 'textSize', size));
    return this;
  }

  /** The name of the font family. */
  textFont(): string;
  /** Sets the font: a family name, a `FontFace`, or a font from p5's `loadFont`. */
  textFont(font: FontSource): this;
  textFont(font?: FontSource): string | this {
    if (font === undefined) return this.#tools.node.style.family.name;
    this.#tools.node.restyle(fontChange(this.#tools.checks, this.#tools.scene.fonts, font));
    return this;
  }

  /** The text style. */
  textStyle(): TextStyle;
  /** Sets the text style. `slant` is the lean of `'oblique'`, in degrees. */
  textStyle(style: TextStyle, slant?: number): this;
  textStyle(style?: TextStyle, slant = DEFAULT_SLANT): TextStyle | this {
    if (style === undefined) return this.#tools.node.style.textStyle;
    this.#tools.node.restyle(textStyleChange(this.#tools.checks, style, slant));
    return this;
  }

  /** Resizes it once to fit its content: both ways, or only the width (`'w'`) or height (`'h'`). */
  override shrink(dimension?: 'w' | 'h'): this;
  /** Resizes it once to fit its content. A positive argument fits that dimension and is its minimum. */
  override shrink(minWidth: number, minHeight?: number): this;
  override shrink(first?: number | string, second?: number): this {
    let minimum = [first ?? 0, second ?? 0];
    if (typeof first === 'string') {
      const dimension = this.#tools.checks.choice('shrink', first, ['w', 'h']);
      minimum = [+(dimension === 'w'), +(dimension === 'h')];
    } else if (first === undefined && second === undefined) minimum = [1, 1];
    if (!this.#tools.allows('shrink') || !this.#tools.checks.numbers('shrink', minimum)) return this;
    const [w, h] = preferredSizeOf(this.#tools.node).map((size, axis) => {
      const least = minimum[axis] as number;
      return least > 0 ? Math.ceil(Math.max(least, size)) : axis ? this.h : this.w;
    });
    this.#tools.node.place({ w, h });
    return this;
  }
}
