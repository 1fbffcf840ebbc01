import { type ControlOwner, type Font, layoutText, type StyledText, type TextLayout } from '../../index.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { getOrAdd, lastUpTo } from '../../support/lists.js';
import { MAX_TEXT_SIZE } from '../../text/text-style.js';
import type { Token } from '../languages/highlighter.js';
import { NOTE_PADDING } from './error-marks.js';
import { HIDDEN, markFor } from './hidden-characters.js';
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
/** What comes before the text of a Markdown list item or quotation. */
const ITEM_START = /^[ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+(?:\[[ xX]\][ \t]+)?)*/;

/** Lays out lines in one font, theme and width. A line that has not changed is never measured twice. */
export class Typesetter {
  readonly leading: number;
  readonly rowHeight: number;
  /** For messages and hints. */
  readonly smallFont: Font;
  readonly #layouts = new BoundedCache<TextLayout>(200_000);
  readonly #looks = new Map<string, Omit<StyledText, 'text'>>();

  /** @param width `Infinity` if lines do not wrap. */
  constructor(
    readonly gui: ControlOwner,
    readonly font: Font,
    readonly theme: FullTheme,
    readonly width: number,
    readonly tabSize: number,
    readonly isProse: boolean,
  ) {
    this.leading = 2 * Math.round((font.size * LEADING) / 2);
    this.rowHeight = Math.ceil(font.lineHeight) + this.leading;
    this.smallFont = font.derive({
      family: 'sans-serif',
      size: Math.max(10, font.size - 3),
      weight: 400,
      style: 'normal',
      underline: false,
      strikethrough: false,
      letterSpacing: 0,
    });
  }

  /** @param start Where the text starts, in the positions that the tokens use. */
  layOut(text: string, start: number, tokens: readonly Token[], wraps: boolean): TextLayout {
    const pieces: [start: number, types: string][] = [];
    let covered = 0;
    for (
      let index = lastUpTo(tokens, start, ({ from }) => from);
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
    return this.#layouts.obtain(`${+wraps} ${pieces.join()}\n${text}`, () => {
      const stretchesTo = (end: number): StyledText[] =>
        pieces.flatMap(([from, types], index) =>
          this.#stretches(text.slice(from, Math.min(end, pieces[index + 1]?.[0] ?? end)), types),
        );
      const options = {
        font: this.#lookOf(pieces[0][1]).font,
        breakWords: true,
        align: 'left',
        direction: 'ltr',
        leading: this.leading,
        tabSize: this.tabSize,
      } as const;
      const width = wraps ? this.width : Infinity;
      const hangs = width < Infinity && pieces.some(([, types]) => /list|quote/.test(types));
      const start = hangs
        ? layoutText(this.gui, stretchesTo(ITEM_START.exec(text)?.[0].length ?? 0), options).width
        : 0;
      return layoutText(this.gui, stretchesTo(text.length), {
        ...options,
        width,
        hangingIndent: Math.min(start, width / 2),
      });
    });
  }

  /** An error's message, wrapped to fit a box of some width. */
  layOutNote(message: string, width: number): TextLayout {
    return layoutText(this.gui, message, {
      font: this.smallFont,
      width: Math.max(20, width - 4 * NOTE_PADDING),
      breakWords: true,
      align: 'left',
    });
  }

  /** Whether text of some types is code. Markdown has that in its fences. */
  isCode(types: string): boolean {
    return !this.isProse || types.includes('fixed');
  }

  #stretches(text: string, types: string): StyledText[] {
    const look = this.#lookOf(types);
    // These two would start a new paragraph, where the document has no new line.
    if (!this.isCode(types)) return [{ text: text.replace(/[\u2028\u2029]/g, ' '), ...look }];
    return text
      .split(HIDDEN)
      .map((part, index) =>
        index % 2
          ? { text: markFor(part), ...this.#lookOf(`${types} error hidden`) }
          : { text: part, ...look, isolate: !!types },
      );
  }

  /** Outer types come first, and inner ones override them. */
  #lookOf(types: string): Omit<StyledText, 'text'> {
    return getOrAdd(this.#looks, types, () => {
      const names = ['text', ...types.split(' ')];
      const { color, weight, style, underline }: TokenStyle = Object.assign(
        {},
        ...names.map((name) => this.theme[name as 'text']),
      );
      const scale = names.reduce((found, name) => HEADING_SCALES[name] ?? found, 1);
      const font = this.font.derive({
        size: Math.min(MAX_TEXT_SIZE, this.font.size * scale),
        weight: weight === 'bold' ? 700 : weight === 'normal' ? 400 : weight,
        style,
        underline: names.includes('hidden') || underline,
        strikethrough: (names.includes('struck') && !names.includes('marks')) || undefined,
        family: /code|fixed/.test(types) && !/mono/i.test(this.font.family) ? 'monospace' : undefined,
      });
      return { font, color };
    });
  }
}
