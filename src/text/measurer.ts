import { BoundedCache } from '../support/bounded-cache.js';

/** The part of a 2D context that measures, so that tests can supply their own. */
export type MeasuringContext = Pick<CanvasRenderingContext2D, 'font' | 'measureText'>;

/** How far a font's letters reach above and below the baseline. */
export interface VerticalMetrics {
  readonly ascent: number;
  readonly descent: number;
}

const CACHED_CHARACTERS = 400_000;
/** Browsers take quadratic time over piled-up accents and changes of direction, so long text is measured in pieces. */
const PIECE = /.{1,512}/gsu;

/** Measures text through the browser, and remembers the answers until fonts change. */
export class Measurer {
  /** Counts the fonts that have arrived. When it changes, text must be measured again. */
  generation = 0;
  readonly #context: MeasuringContext;
  readonly #widths = new BoundedCache<number>(CACHED_CHARACTERS);
  readonly #vertical = new BoundedCache<VerticalMetrics>(CACHED_CHARACTERS / 20);
  #font = '';

  constructor(context: MeasuringContext) {
    // Left to itself, Chromium's canvas does not kern against spaces, as its pages do.
    this.#context = Object.assign(context, { fontKerning: 'normal' });
  }

  width(font: string, text: string): number {
    let width = 0;
    for (const piece of text.match(PIECE) ?? [])
      width += this.#widths.obtain(`${font}\n${piece}`, () => this.measure(font, piece).width);
    return width;
  }

  vertical(font: string): VerticalMetrics {
    return this.#vertical.obtain(font, () => {
      const metrics = this.measure(font, 'Hg');
      return { ascent: metrics.fontBoundingBoxAscent, descent: metrics.fontBoundingBoxDescent };
    });
  }

  /** Asks the browser, without caching. */
  measure(font: string, text: string): TextMetrics {
    // Setting the font parses it, which costs more than measuring.
    if (font !== this.#font) this.#context.font = this.#font = font;
    return this.#context.measureText(text);
  }

  forget(): void {
    this.generation++;
    this.#font = '';
    this.#widths.clear();
    this.#vertical.clear();
  }
}
