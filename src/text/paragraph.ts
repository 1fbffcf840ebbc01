import { lastUpTo } from '../support/lists.js';
import type { TextDirection } from './bidi.js';
import type { Font } from './font.js';

/** How lines sit within their width. */
export type TextAlign = 'left' | 'center' | 'right' | 'justify';

/** What an inline graphic lines up with: the line's top or bottom, or one of the text's baselines. */
export type GraphicAlign = 'top' | 'bottom' | 'roman' | 'center' | 'hanging';

/** The character that an inline graphic stands as. @internal */
export const GRAPHIC_CHARACTER = '\ufffc';

/** Something that flows with text as one character. @internal */
export interface Graphic {
  readonly ascent: number;
  readonly descent: number;
  readonly advance: number;
  readonly align: GraphicAlign;
  readonly alt: string;
  /** Draws it with the origin on its own baseline, at its left edge. */
  paint(context: CanvasRenderingContext2D, color: string): void;
}

/** A stretch of a paragraph that looks alike. It ends where the next begins. @internal */
export interface Span {
  readonly start: number;
  readonly font: Font;
  readonly color?: string;
  readonly outline?: string;
  readonly outlineWidth?: number;
  readonly graphic?: Graphic;
  /** Whether its direction is worked out apart from its neighbours'. */
  readonly isolate?: boolean;
}

/** Text with no hard line break in it, and how to set it. @internal */
export interface Paragraph {
  readonly text: string;
  /** Where it starts in the whole text. */
  readonly offset: number;
  /** At least one, and the first starts at 0. */
  readonly spans: readonly Span[];
  /** `Infinity` if lines are as long as they need to be. */
  readonly width: number;
  readonly wrap: boolean;
  readonly breakWords?: boolean;
  /** Left out, it follows the direction. */
  readonly align?: TextAlign;
  readonly direction: TextDirection;
  readonly indent?: number;
  /** How far the lines after the first are set in. */
  readonly hangingIndent?: number;
  readonly gap?: number;
  readonly leading?: number;
  /** The distance between tab stops, in spaces. */
  readonly tabSize?: number;
  /** The limits of justifying, in pixels. */
  readonly maxSpaceStretch?: number;
  readonly maxSpaceShrink?: number;
  readonly maxLetterStretch?: number;
  /** Spaces and justifies lines by the poster's rules, which canvasGUI fixed. */
  readonly posterRules?: boolean;
}

/** Calls back for the part of each span that lies in a range. @internal */
export function eachSpan(
  { spans, text }: Paragraph,
  start: number,
  end: number,
  visit: (span: Span, from: number, to: number) => void,
): void {
  let index = lastUpTo(spans, start, (span) => span.start);
  do {
    visit(
      spans[index],
      Math.max(start, spans[index].start),
      Math.min(end, spans[index + 1]?.start ?? text.length),
    );
  } while (spans[++index]?.start < end);
}

/** The distance from a place in a line to the next tab stop. @internal */
export function tabWidth({ spans, tabSize = 4 }: Paragraph, pen: number): number {
  const step = tabSize * spans[0].font.width(' ') || 1;
  // A pen that is a hair short of a stop counts as on it.
  return step - ((pen + 0.01) % step) + 0.01;
}
