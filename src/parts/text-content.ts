import type { ControlOwner } from '../core/control/tools.js';
import type { ColorSource, FontSource, ImageSource } from '../core/environment.js';
import type { Checks } from '../support/checks.js';
import { isNumber } from '../support/numbers.js';
import type { TextDirection } from '../text/bidi.js';
import { useFullBidi } from '../text/full-bidi.js';
import { layoutPlain, layoutSpans, MAX_LAYOUT_LENGTH, type Setting } from '../text/layout-text.js';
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
  /** Extra space after each line. */
  leading?: number;
  /** Whether a word that is wider than a line is split. */
  breakWords?: boolean;
  /** The distance between tab stops, in spaces; 4 if left out. */
  tabSize?: number;
}

const METHOD = 'layoutText';
const OPTION_NAMES = ['font', 'width', 'align', 'direction', 'leading', 'breakWords', 'tabSize'];

function readSetting(checks: Checks, options: TextLayoutOptions): Setting {
  const { width, align, direction, leading, breakWords, tabSize } = options;
  const number = (name: string, value?: number, least?: number): number | undefined =>
    value !== undefined && checks.number(`${METHOD} ${name}`, value, least) ? value : undefined;
  checks.names(`${METHOD} option`, options, OPTION_NAMES);
  return {
    width: width === Infinity ? undefined : number('width', width, 0),
    leading: number('leading', leading),
    tabSize: number('tabSize', tabSize, 1),
    align:
      align && checks.choice<TextAlign>(`${METHOD} align`, align, ['left', 'center', 'right', 'justify']),
    direction:
      direction && checks.choice<TextDirection>(`${METHOD} direction`, direction, ['ltr', 'rtl', 'auto']),
    breakWords: !!breakWords,
  };
}

/** Breaks text into lines and places each character, as `gui.layoutText()` does, on any GUI. */
export function layoutText(gui: ControlOwner, content: TextContent, given?: TextLayoutOptions): TextLayout {
  useFullBidi();
  const { scene, checks } = gui;
  const options = Object(given) as TextLayoutOptions;
  const { fonts, environment } = scene;
  const font = fonts.resolve(METHOD, scene.fontFor(scene.style), options.font);
  const setting = readSetting(checks, options);
  const spans: Span[] = [];
  let text = '';
  for (const item of Array.isArray(content) ? (content as unknown[]) : [content]) {
    const styled = (
      typeof item === 'string' || isNumber(item) ? { text: String(item) } : Object(item)
    ) as Partial<StyledText>;
    const start = text.length;
    if (typeof styled.text === 'string') {
      text += styled.text;
      if (styled.text)
        spans.push({
          start,
          font: fonts.resolve(METHOD, font, styled.font),
          color: environment.color(styled.color),
        });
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
