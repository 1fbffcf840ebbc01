import {
  type CaptionText,
  type ColorScheme,
  type ColorSource,
  type ControlKind,
  CvsControl,
  type Description,
  type FontSource,
  type ImageSource,
  type InlineGraphic,
  type Painter,
  type Picture,
  TaggedText,
  toolsOf,
} from '../../control-api.js';
import { wrap } from '../../support/numbers.js';
import { PASSIVE_REFUSALS } from '../shared/passive.js';

/** The colour slot that follows the scheme's background. */
const BACKGROUND_SLOT = 2;

/**
 * A box of wrapped text, styled by tags such as `<b>`, `<fs24>` and `<pl>`. The guide to text lists them all.
 *
 * @example
 * ```js
 * gui.poster('help', 10, 10, 260, 120).colors('crimson')
 *   .text('<pc b fs24>Welcome<pl8 n fs14>Press <push gf3 b>Start<pop> to begin.');
 * ```
 */
export class CvsPoster extends CvsControl {
  static override readonly kind: ControlKind = {
    type: 'Poster',
    size: [100, 100],
    refuses: { ...PASSIVE_REFUSALS, orient: 'a poster is always upright' },
  };

  readonly #tools = toolsOf(this);
  readonly #text = new TaggedText(this.#tools);
  #icons: { picture: Picture; x: number; y: number }[] = [];
  #backgroundSlot = BACKGROUND_SLOT;
  #margins = [3, 2];

  /** How many fonts the list has. */
  get fontCount(): number {
    return this.#text.fonts.length;
  }
  /** How many colours the list has. */
  get colorCount(): number {
    return this.#text.colors.length;
  }
  /** The width that text wraps to. */
  get wrapWidth(): number {
    return this.w - 2 * this.#margins[0];
  }

  /** The tagged text. */
  text(): string;
  /** Sets the tagged text, of up to 1,000,000 characters. An array is joined with the separator. */
  text(text: CaptionText, separator?: string): this;
  text(text?: CaptionText, separator = ''): string | this {
    if (text === undefined) return this.#text.source;
    const parts = [text].flat();
    const source = parts.every((part) => this.#tools.checks.text('text', part)) && parts.join(separator);
    if (source !== false) this.#text.source = source;
    return this;
  }

  /** A copy of the list of fonts. */
  fonts(): FontSource[];
  /** Adds to the fonts that `<ft…>` picks from, or replaces them. */
  fonts(fonts: FontSource | readonly FontSource[], replace?: boolean): this;
  fonts(fonts?: FontSource | readonly FontSource[], replace = false): FontSource[] | this {
    if (fonts === undefined) return this.#text.fonts;
    this.#text.addFonts([fonts].flat(), replace);
    return this;
  }

  /** A copy of the list of colours. */
  colors(): ColorSource[];
  /** Adds to the colours that `<gf…>` and `<gs…>` pick from, or replaces them. Slots 1 and 2 always follow the scheme. */
  colors(colors: ColorSource | readonly ColorSource[], replace?: boolean): this;
  colors(colors?: ColorSource | readonly ColorSource[], replace = false): ColorSource[] | this {
    if (colors === undefined) return this.#text.colors;
    this.#text.addColors([colors].flat(), replace);
    return this;
  }

  /** A copy of the list of inline graphics. */
  graphics(): (InlineGraphic | ImageSource)[];
  /** Adds to the images and shapes that `<g…>` places in the text, or replaces them. */
  graphics(
    graphics: InlineGraphic | ImageSource | readonly (InlineGraphic | ImageSource)[],
    replace?: boolean,
  ): this;
  graphics(
    graphics?: InlineGraphic | ImageSource | readonly (InlineGraphic | ImageSource)[],
    replace = false,
  ): unknown[] | this {
    if (graphics === undefined) return this.#text.graphics;
    this.#text.addGraphics([graphics].flat(), replace);
    return this;
  }

  /** Picks the colour slot for the background. Slot 0 paints nothing. */
  background(slot = BACKGROUND_SLOT): this {
    if (this.#tools.checks.number('background', slot)) this.#backgroundSlot = slot;
    return this.invalidateBuffer();
  }

  /** Sets the margins beside and above the text. */
  margins(across = 0, down = across): this {
    if (this.#tools.checks.numbers('margins', [across, down])) this.#margins = [across, down];
    return this.invalidateBuffer();
  }

  /** Adds an image at its natural size, behind the text. */
  icon(image: ImageSource, x = 0, y = 0): this {
    const picture = this.#tools.checks.numbers('icon', [x, y]) && this.#tools.takePicture('icon', image);
    if (picture) this.#icons.push({ picture, x, y });
    return this.invalidateBuffer();
  }

  /** Removes all the images that {@link icon} added. */
  removeIcons(): this {
    this.#icons = [];
    return this.invalidateBuffer();
  }

  /** The colour scheme in effect. */
  override scheme(): ColorScheme;
  /** Sets the colour scheme. It never reaches the children. */
  override scheme(scheme: string | ColorScheme, cascade?: boolean): this;
  override scheme(scheme?: string | ColorScheme): ColorScheme | this {
    return scheme === undefined ? super.scheme() : super.scheme(scheme);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, corners } = painter;
    const { colors } = this.#text;
    const slot = wrap(Math.floor(this.#backgroundSlot), colors.length);
    const [across, down] = this.#margins;
    if (slot === BACKGROUND_SLOT) this.#tools.paintBackground(painter);
    else if (slot && this.isOpaque) painter.box(bounds, corners, { fill: colors[slot] });
    painter.clip(bounds, corners);
    for (const { picture, x, y } of this.#icons) painter.picture(picture, x, y);
    painter.layout(
      this.#text.layout(this.wrapWidth, this.h - 2 * down),
      across,
      2 * down,
      painter.colors.text,
    );
  }

  /** @internal */
  protected override describe(): Description {
    return { role: 'text', text: this.#text.spoken };
  }
}
