import { type ControlOwner, type Font, layoutText, type StyledText, type TextLayout } from '../index.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { lastWhere } from '../support/lists.js';
import { MAX_TEXT_SIZE } from '../text/text-style.js';
import type { Token } from './highlighter.js';
import type { FullTheme, TokenStyle } from './themes.js';

const HEADING_SCALES: Record<string, number | undefined> = {
  h1: 1.8,
  h2: 1.5,
  h3: 1.28,
  h4: 1.14,
  h5: 1.06,
  h6: 1.02,
};
/** The space between rows, as a share of the text size. */
const LEADING = 0.3;

/** Lays out lines in one font, theme and width. A line that has not changed is never measured twice. */
export class Typesetter {
  readonly leading: number;
  readonly rowHeight: number;
  readonly #layouts = new BoundedCache<TextLayout>(200_000);
  readonly #looks = new Map<string, Omit<StyledText, 'text'>>();

  /** @param width `Infinity` if lines do not wrap. */
  constructor(
    readonly gui: ControlOwner,
    readonly font: Font,
    readonly theme: FullTheme,
    readonly width: number,
    readonly tabSize: number,
  ) {
    this.leading = 2 * Math.round((font.size * LEADING) / 2);
    this.rowHeight = Math.ceil(font.lineHeight) + this.leading;
  }

  /** @param start Where the text starts, in the positions that the tokens use. */
  layOut(text: string, start: number, tokens: readonly Token[], wraps: boolean): TextLayout {
    const pieces: [start: number, types: string][] = [];
    let covered = 0;
    for (
      let index = lastWhere(tokens.length, (other) => tokens[other].from <= start);
      tokens[index]?.from < start + text.length;
      index++
    ) {
      const { from, to, types } = tokens[index];
      if (to <= start) continue;
      if (from - start > covered) pieces.push([covered, '']);
      pieces.push([Math.max(0, from - start), types]);
      covered = to - start;
    }
    if (covered < text.length || !pieces.length) pieces.push([covered, '']);
    const stretch = ([from, types]: [number, string], index: number): StyledText => ({
      // These two would start a new paragraph, where the document has no new line.
      text: text.slice(from, pieces[index + 1]?.[0]).replace(/[\u2028\u2029]/g, ' '),
      ...this.#lookOf(types),
    });
    return this.#layouts.obtain(`${+wraps} ${pieces.join()}\n${text}`, () =>
      layoutText(this.gui, pieces.map(stretch), {
        font: this.#lookOf(pieces[0][1]).font,
        width: wraps ? this.width : Infinity,
        breakWords: true,
        align: 'left',
        direction: 'ltr',
        leading: this.leading,
        tabSize: this.tabSize,
      }),
    );
  }

  /** Outer types come first, and inner ones override them. */
  #lookOf(types: string): Omit<StyledText, 'text'> {
    let look = this.#looks.get(types);
    if (!look) {
      const names = ['text', ...types.split(' ')];
      const { color, weight, style }: TokenStyle = Object.assign(
        {},
        ...names.map((name) => this.theme[name as 'text']),
      );
      const scale = names.reduce((found, name) => HEADING_SCALES[name] ?? found, 1);
      const font = this.font.derive({
        size: Math.min(MAX_TEXT_SIZE, this.font.size * scale),
        weight: weight === 'bold' ? 700 : weight === 'normal' ? 400 : weight,
        style,
        family: names.includes('code') && !/mono/i.test(this.font.family) ? 'monospace' : undefined,
      });
      this.#looks.set(types, (look = { font, color }));
    }
    return look;
  }
}
