import type { ControlTools } from '../core/control/tools.js';
import type { ColorSource, FontSource, ImageSource } from '../core/environment.js';
import { watchPicture } from '../core/paint/loading-pictures.js';
import { sameItems } from '../support/lists.js';
import { clamp, wrap } from '../support/numbers.js';
import { useFullBidi } from '../text/full-bidi.js';
import { MAX_LAYOUT_LENGTH } from '../text/layout-text.js';
import { type MarkedParagraph, parseMarkup } from '../text/markup.js';
import { useOutlines } from '../text/outlines.js';
import { type Graphic, GRAPHIC_CHARACTER, type Paragraph, type Span } from '../text/paragraph.js';
import { TextLayout } from '../text/text-layout.js';
import { type Family, familyNamed, styleParts } from '../text/text-style.js';
import { type InlineGraphic, toGraphic } from './inline-graphic.js';

/** A list entry as the user gave it, and as it is used. */
type Entry<Given, Ready> = readonly [given: Given, ready: Ready];

const FIRST_FONTS = ['serif', 'sans-serif', 'monospace', 'fantasy', 'cursive'];
const TEXT_SLOT = 1;
const BACKGROUND_SLOT = 2;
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

/** Text that is styled by a poster's tags, with the lists of fonts, colours and graphics that the tags pick from. */
export class TaggedText {
  readonly #tools: ControlTools;
  #source = '';
  #paragraphs: MarkedParagraph[] = [];
  #fonts: Entry<FontSource, Family>[] = FIRST_FONTS.map((name) => [name, familyNamed(name)]);
  #colors: Entry<ColorSource, string>[] = Array(3).fill(['transparent', 'transparent']);
  #graphics: Entry<InlineGraphic | ImageSource, Graphic>[] = [];
  #laidOut?: { layout: TextLayout; basis: unknown[] };

  /** Makes one for a control. */
  constructor(tools: ControlTools) {
    useFullBidi();
    useOutlines(tools.scene.environment.createContext);
    this.#tools = tools;
  }

  /** The text with its tags. */
  get source(): string {
    return this.#source;
  }
  /** Replaces it. */
  set source(source: string) {
    if (source === this.#source || !this.#tools.checks.length('text', source, MAX_LAYOUT_LENGTH)) return;
    this.#source = source;
    this.#paragraphs = parseMarkup(source);
    this.#changed();
  }

  /** The text without its tags, for screen readers. */
  get spoken(): string {
    const spoken = this.#paragraphs.map(({ text, pieces }) => {
      const alts = new Map(
        pieces
          .filter(({ graphic }) => graphic !== undefined)
          .map(({ start, graphic }) => [start, this.#graphic(graphic)?.alt]),
      );
      return text.replaceAll(GRAPHIC_CHARACTER, (character, index: number) => alts.get(index) ?? '');
    });
    return spoken.filter(Boolean).join('\n');
  }

  /** A copy of the list of fonts. */
  get fonts(): FontSource[] {
    return this.#fonts.map(([given]) => given);
  }
  /** A copy of the list of colours. Slots 1 and 2 follow the scheme. */
  get colors(): string[] {
    return this.#colors.map((entry, slot) => this.#color(slot));
  }
  /** A copy of the list of graphics. */
  get graphics(): (InlineGraphic | ImageSource)[] {
    return this.#graphics.map(([given]) => given);
  }

  /** Adds to the fonts, or replaces them. */
  addFonts(fonts: FontSource[], replace = false): void {
    const { scene, checks } = this.#tools;
    this.#fonts = extended(this.#fonts, fonts, replace, (font) =>
      scene.fonts.takeFamily(checks, 'fonts', font),
    );
    this.#changed();
  }

  /** Adds to the colours, or replaces them. */
  addColors(colors: ColorSource[], replace = false): void {
    const given = colors.filter((color) => color !== '');
    this.#colors = extended(this.#colors, given, replace, (color) => this.#tools.cssColor(color, 'colors'));
    this.#changed();
  }

  /** Adds to the graphics, or replaces them. */
  addGraphics(graphics: (InlineGraphic | ImageSource)[], replace = false): void {
    const { scene, checks, node } = this.#tools;
    this.#graphics = extended(replace ? [] : this.#graphics, graphics, false, (given) => {
      const graphic = toGraphic(checks, 'graphics', scene.environment, given);
      if (graphic?.picture) watchPicture(scene, graphic.picture, node, () => this.#changed());
      return graphic;
    });
    this.#changed();
  }

  /** Lays it out in a width, for `painter.layout`. Lines below the height are left out. */
  layout(width: number, height = Infinity): TextLayout {
    const { colors, scene } = this.#tools;
    const basis = [width, height, colors];
    if (!this.#laidOut || !sameItems(basis, this.#laidOut.basis)) {
      const paragraphs = (): Iterable<Paragraph> => this.#resolve(Math.max(0, width));
      this.#laidOut = { basis, layout: new TextLayout('', scene.environment.measurer, paragraphs, height) };
    }
    return this.#laidOut.layout;
  }

  /** Looks the lists up, one paragraph at a time, as only those that show are laid out. */
  *#resolve(room: number): Generator<Paragraph> {
    const { fonts } = this.#tools.scene;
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
    const { text, surface } = this.#tools.colors;
    return slot === TEXT_SLOT ? text : slot === BACKGROUND_SLOT ? surface : this.#colors[slot][1];
  }

  #changed(): void {
    this.#laidOut = undefined;
    this.#tools.changed();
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
