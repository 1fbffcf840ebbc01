import { CvsControl } from '../core/control.js';
import type { Description } from '../core/description.js';
import type { ColorSource, FontSource, ImageSource, Picture } from '../core/environment.js';
import { type InlineGraphic, toGraphic } from '../core/inline-graphic.js';
import type { Painter } from '../core/painter.js';
import type { ControlKind } from '../core/tree-member.js';
import { sameItems } from '../support/lists.js';
import { clamp, wrap } from '../support/numbers.js';
import { MAX_LAYOUT_LENGTH } from '../text/layout-text.js';
import { type MarkedParagraph, parseMarkup } from '../text/markup.js';
import { type Graphic, GRAPHIC_CHARACTER, type Paragraph, type Span } from '../text/paragraph.js';
import { TextLayout } from '../text/text-layout.js';
import { type Family, familyNamed, styleParts } from '../text/text-style.js';
import type { ColorScheme } from '../theme/color-scheme.js';
import { paletteOf } from '../theme/palette.js';
import type { CaptionText } from './caption.js';
import { PASSIVE_REFUSALS } from './passive.js';
import { takeColor, takePicture } from './user-media.js';

/** A list entry as the user gave it, and as it is used. */
type Entry<Given, Ready> = readonly [given: Given, ready: Ready];

const FIRST_FONTS = ['serif', 'sans-serif', 'monospace', 'fantasy', 'cursive'];
const [TEXT_SLOT, BACKGROUND_SLOT] = [1, 2];
/** Stands in for a graphic that the list does not have yet. */
const NO_GRAPHIC: Graphic = {
  ascent: 0,
  descent: 0,
  advance: 0,
  align: 'roman',
  alt: '',
  paint: () => undefined,
};

const slotOf = (list: readonly unknown[], index: number): number => wrap(Math.floor(index), list.length);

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

  #source = '';
  #paragraphs: MarkedParagraph[] = [];
  #fonts: Entry<FontSource, Family>[] = FIRST_FONTS.map((name) => [name, familyNamed(name)]);
  #colors: Entry<ColorSource, string>[] = Array(3).fill(['transparent', 'transparent']);
  #graphics: Entry<InlineGraphic | ImageSource, Graphic>[] = [];
  #icons: { picture: Picture; x: number; y: number }[] = [];
  #backgroundSlot = BACKGROUND_SLOT;
  #margins = [3, 2];
  #laidOut?: { layout: TextLayout; basis: unknown[] };

  /** How many fonts the list has. */
  get fontCount(): number {
    return this.#fonts.length;
  }
  /** How many colours the list has. */
  get colorCount(): number {
    return this.#colors.length;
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
    if (text === undefined) return this.#source;
    const parts = [text].flat();
    const source = parts.every((part) => this.checks.text('text', part)) && parts.join(separator);
    if (source === false || source === this.#source || !this.checks.length('text', source, MAX_LAYOUT_LENGTH))
      return this;
    this.#source = source;
    this.#paragraphs = parseMarkup(source);
    return this.#changed();
  }

  /** A copy of the list of fonts. */
  fonts(): FontSource[];
  /** Adds to the fonts that `<ft…>` picks from, or replaces them. */
  fonts(fonts: FontSource | readonly FontSource[], replace?: boolean): this;
  fonts(fonts?: FontSource | readonly FontSource[], replace = false): FontSource[] | this {
    if (fonts === undefined) return this.#fonts.map(([given]) => given);
    const ready = (font: FontSource): Family | undefined =>
      this.node.scene.fonts.takeFamily(this.checks, 'fonts', font);
    this.#fonts = extended(this.#fonts, [fonts].flat(), replace, ready);
    return this.#changed();
  }

  /** A copy of the list of colours. */
  colors(): ColorSource[];
  /** Adds to the colours that `<gf…>` and `<gs…>` pick from, or replaces them. Slots 1 and 2 always follow the scheme. */
  colors(colors: ColorSource | readonly ColorSource[], replace?: boolean): this;
  colors(colors?: ColorSource | readonly ColorSource[], replace = false): ColorSource[] | this {
    if (colors === undefined) return this.#colors.map((entry, slot) => this.#color(slot));
    const given = [colors].flat().filter((color) => color !== '');
    this.#colors = extended(this.#colors, given, replace, (color) => takeColor(this, 'colors', color));
    return this.#changed();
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
    if (graphics === undefined) return this.#graphics.map(([given]) => given);
    const { scene } = this.node;
    this.#graphics = extended(replace ? [] : this.#graphics, [graphics].flat(), false, (given) => {
      const graphic = toGraphic(this.checks, 'graphics', scene.environment, given);
      if (graphic?.picture) scene.loading.watch(graphic.picture, this.node, () => this.#changed());
      return graphic;
    });
    return this.#changed();
  }

  /** Picks the colour slot for the background. Slot 0 paints nothing. */
  background(slot = BACKGROUND_SLOT): this {
    if (this.checks.number('background', slot)) this.#backgroundSlot = slot;
    return this.invalidateBuffer();
  }

  /** Sets the margins beside and above the text. */
  margins(across = 0, down = across): this {
    if (this.checks.numbers('margins', [across, down])) this.#margins = [across, down];
    return this.#changed();
  }

  /** Adds an image at its natural size, behind the text. */
  icon(image: ImageSource, x = 0, y = 0): this {
    const picture = this.checks.numbers('icon', [x, y]) && takePicture(this, 'icon', image);
    if (picture) this.#icons.push({ picture, x, y });
    return this.invalidateBuffer();
  }

  /** Removes all the images that {@link icon} added. */
  removeIcons(): this {
    this.#icons = [];
    return this.invalidateBuffer();
  }

  /** @internal */
  protected override applyScheme(scheme: ColorScheme): void {
    super.applyScheme(scheme, false);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds } = painter;
    const { corners } = this.node.style;
    const slot = slotOf(this.#colors, this.#backgroundSlot);
    if (slot === BACKGROUND_SLOT) this.paintBackground(painter);
    else if (slot && this.isOpaque) painter.box(bounds, corners, { fill: this.#color(slot) });
    painter.clip(bounds, corners);
    for (const { picture, x, y } of this.#icons) painter.picture(picture, x, y);
    painter.layout(this.#layout, this.#margins[0], 2 * this.#margins[1], painter.colors.text);
  }

  /** @internal */
  protected override describe(): Description {
    const spoken = this.#paragraphs.map(({ text, pieces }) => {
      const alts = new Map(
        pieces
          .filter(({ graphic }) => graphic !== undefined)
          .map(({ start, graphic }) => [start, this.#graphic(graphic)?.alt]),
      );
      return text.replaceAll(GRAPHIC_CHARACTER, (character, index: number) => alts.get(index) ?? '');
    });
    return { role: 'text', text: spoken.filter(Boolean).join('\n') };
  }

  get #layout(): TextLayout {
    const basis = [this.w, this.h, paletteOf(this.SCHEME)];
    if (!this.#laidOut || !sameItems(basis, this.#laidOut.basis)) {
      const bottom = this.h - 2 * this.#margins[1];
      this.#laidOut = {
        basis,
        layout: new TextLayout('', this.node.scene.environment.measurer, () => this.#resolve(), bottom),
      };
    }
    return this.#laidOut.layout;
  }

  /** Looks the lists up, one paragraph at a time, as only those that show are laid out. */
  *#resolve(): Generator<Paragraph> {
    const { fonts } = this.node.scene;
    const room = Math.max(0, this.wrapWidth);
    for (const { text, align, numbers, pieces } of this.#paragraphs) {
      const [gap = 0, indent = 0, givenWidth = 0, leading = 0] = numbers;
      const width = givenWidth > 0 ? givenWidth : Math.max(0, room - indent);
      const squeeze = indent + width > room ? room / (indent + width) : 1;
      const spans = pieces.map(({ start, look, graphic }): Span => {
        const [, family] = this.#fonts[slotOf(this.#fonts, look.font)];
        return {
          start,
          font: fonts.obtain({ family, size: look.size, slant: look.slant, ...styleParts(look.style) }),
          color: this.#color(look.fill),
          // Slot 0 is the default, so it means no outline even in a list that was replaced.
          outline: slotOf(this.#colors, look.outline) ? this.#color(look.outline) : undefined,
          outlineWidth: clamp(look.outlineWidth, 0, look.size),
          graphic: this.#graphic(graphic),
        };
      });
      yield {
        text,
        offset: 0,
        spans,
        align,
        gap,
        leading,
        indent: indent * squeeze,
        width: width * squeeze,
        wrap: true,
        direction: 'auto',
        posterRules: true,
      };
    }
  }

  #graphic(index?: number): Graphic | undefined {
    return index === undefined
      ? undefined
      : (this.#graphics[slotOf(this.#graphics, index)]?.[1] ?? NO_GRAPHIC);
  }

  #color(index: number): string {
    const slot = slotOf(this.#colors, index);
    const { text, surface } = paletteOf(this.SCHEME);
    return slot === TEXT_SLOT ? text : slot === BACKGROUND_SLOT ? surface : this.#colors[slot][1];
  }

  #changed(): this {
    this.#laidOut = undefined;
    return this.invalidateBuffer();
  }
}

/** A list with entries added or in their place. One bad entry leaves it as it was, so that slots do not shift. */
function extended<Given, Ready>(
  list: Entry<Given, Ready>[],
  additions: Given[],
  replace: boolean,
  makeReady: (given: Given) => Ready | undefined,
): Entry<Given, Ready>[] {
  const entries: Entry<Given, Ready>[] = [];
  for (const given of additions) {
    const ready = makeReady(given);
    if (!ready) return list;
    entries.push([given, ready]);
  }
  return replace && entries.length ? entries : [...list, ...entries];
}
