import type { ControlOwner } from '../core/control/tools.js';
import type { ColorSource, FontSource, ImageSource } from '../core/environment.js';
import type { Checks } from '../support/checks.js';
import { isTextOrNumber } from '../support/numbers.js';
import type { TextDirection } from '../text/bidi.js';
import type { Font } from '../text/font.js';
import { useFullBidi } from '../text/full-bidi.js';
import { layoutPlain, layoutSpans, MAX_LAYOUT_LENGTH, type Setting } from '../text/layout-text.js';
import { useOutlines } from '../text/outlines.js';
import { GRAPHIC_CHARACTER, type Span, type TextAlign } from '../text/paragraph.js';
import type { TextLayout } from '../text/text-layout.js';
import { type InlineGraphic, toGraphic } from './inline-graphic.js';

/** A stretch of text with a look of its own. */
export interface StyledText {
  /** The text. */
  text: string;
  /** Its font, in any form that `gui.font()` takes. */
  font?: FontSource;
  /** Its colour. */
  color?: ColorSource;
  /** Keeps its right-to-left text from changing places with its neighbours, as a string in code must. */
  isolate?: boolean;
}

/** Text to lay out: a string, or a list of strings, styled stretches and inline graphics. */
export type TextContent =
  string | number | readonly (string | number | StyledText | InlineGraphic | ImageSource)[];

/** How `gui.layoutText()` sets text. */
export interface TextLayoutOptions {
  /** The font, in any form that `gui.font()` takes. It defaults to the GUI's. */
  font?: FontSource;
  /** The width to wrap to and align in. Without one, lines end only at newlines. */
  width?: number;
  /** How lines sit in the width. It defaults to the side that each paragraph starts from. */
  align?: TextAlign;
  /** Which way paragraphs read; `'auto'` if left out. */
  direction?: TextDirection;
  /** How far each paragraph's lines after the first are set in, as in a list. */
  hangingIndent?: number;
  /** Extra space after each line. */
  leading?: number;
  /** Whether a word that is wider than a line is split. */
  breakWords?: boolean;
  /** The distance between tab stops, in spaces; 4 if left out. */
  tabSize?: number;
  /** How many pixels a space may grow in justified text. A line that needs more is left ragged. No limit if left out. */
  maxSpaceStretch?: number;
  /** How many pixels a space may shrink in justified text, to let another word in; 0 if left out. */
  maxSpaceShrink?: number;
  /** How many pixels the gap between two letters may grow in justified text; a twentieth of the size if left out. */
  maxLetterStretch?: number;
}

const METHOD = 'layoutText';
const STRETCH_NAMES = ['text', 'font', 'color', 'isolate'];

function readSetting(checks: Checks, options: TextLayoutOptions, font: Font): Setting {
  const { align, direction, breakWords } = options;
  const number = (name: keyof TextLayoutOptions, least?: number, most?: number): number | undefined => {
    const value = options[name];
    const isOpen =
      value === undefined || (value === Infinity && (name === 'width' || name === 'maxSpaceStretch'));
    return !isOpen && checks.number(`${METHOD} ${name}`, value, least, most) ? value : undefined;
  };
  const width = number('width', 0);
  const shrink = number('maxSpaceShrink', 0);
  const setting = {
    width,
    leading: number('leading'),
    hangingIndent: number('hangingIndent', 0, width),
    tabSize: number('tabSize', 1),
    maxSpaceStretch: number('maxSpaceStretch', 0),
    maxSpaceShrink: shrink && Math.min(shrink, font.width(' ')),
    maxLetterStretch: number('maxLetterStretch', 0),
    align:
      align && checks.choice<TextAlign>(`${METHOD} align`, align, ['left', 'center', 'right', 'justify']),
    direction:
      direction && checks.choice<TextDirection>(`${METHOD} direction`, direction, ['ltr', 'rtl', 'auto']),
    breakWords: !!breakWords,
  };
  checks.names(`${METHOD} option`, options, ['font', ...Object.keys(setting)]);
  return setting;
}

/** Breaks text into lines and places each character, as `gui.layoutText()` does, on any GUI. */
export function layoutText(gui: ControlOwner, content: TextContent, given?: TextLayoutOptions): TextLayout {
  useFullBidi();
  const { scene, checks } = gui;
  const options = Object(given) as TextLayoutOptions;
  const { fonts, environment } = scene;
  useOutlines(environment.createContext);
  const font = fonts.resolve(METHOD, scene.fontFor(scene.style), options.font);
  const setting = readSetting(checks, options, font);
  const spans: Span[] = [];
  let text = '';
  for (const item of Array.isArray(content) ? (content as unknown[]) : [content]) {
    const styled = (isTextOrNumber(item) ? { text: String(item) } : Object(item)) as Partial<StyledText>;
    const start = text.length;
    if (typeof styled.text === 'string') {
      const color = environment.color(styled.color);
      if (Object.keys(styled).some((name) => !STRETCH_NAMES.includes(name)) || (styled.color && !color))
        checks.reject(
          METHOD,
          [item],
          "needs { text, font, color }, as in { text: 'a', font: { size: 40 }, color: 'red' }.",
          'stretch',
        );
      text += styled.text;
      if (styled.text)
        spans.push({ start, font: fonts.resolve(METHOD, font, styled.font), color, isolate: styled.isolate });
    } else if (typeof item !== 'object' || !item) checks.text(METHOD, item);
    else {
      const graphic = toGraphic(checks, METHOD, environment, item);
      if (graphic) spans.push({ start, font, graphic });
      if (graphic) text += GRAPHIC_CHARACTER;
    }
  }
  if (!checks.length(METHOD, text, MAX_LAYOUT_LENGTH)) text = '';
  return text && typeof content === 'object'
    ? layoutSpans(text, spans, setting)
    : layoutPlain(text, font, setting);
}
