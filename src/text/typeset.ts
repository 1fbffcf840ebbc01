import { type Levels, resolveLevels } from './bidi.js';
import { endOfInk, lineBreaks } from './line-breaks.js';
import { eachSpan, type Paragraph, tabWidth } from './paragraph.js';
import { boundariesOf } from './segments.js';
import { TextLine } from './text-line.js';

/** Sums of measurements are a hair out, and text must fit the very width that it measured. */
const TOLERANCE = 0.02;

function advance(paragraph: Paragraph, start: number, end: number, pen = 0): number {
  const { text, align, maxSpaceShrink } = paragraph;
  // Words fit if they would with each space at its narrowest.
  let width =
    align === 'justify' && maxSpaceShrink
      ? maxSpaceShrink * (1 - text.slice(start, end).split(' ').length)
      : 0;
  eachSpan(paragraph, start, end, ({ font, graphic }, from, to) => {
    const [first, ...afterTabs] = text.slice(from, to).split('\t');
    if (from < to) width += graphic?.advance ?? font.width(first);
    for (const piece of afterTabs) width += tabWidth(paragraph, pen + width) + font.width(piece);
  });
  return width;
}

/** Where each line ends: after as many words as fit. */
function* lineEnds(paragraph: Paragraph): Generator<number> {
  const { text, wrap, breakWords, hangingIndent = 0 } = paragraph;
  let room = paragraph.width + TOLERANCE;
  let [lineStart, wordStart, used] = [0, 0, 0];
  const startLine = (index: number): number => {
    if (!lineStart) room -= hangingIndent;
    used = 0;
    return (lineStart = index);
  };
  for (const next of wrap ? lineBreaks(text) : []) {
    const inkEnd = endOfInk(text, wordStart, next);
    const word = advance(paragraph, wordStart, inkEnd);
    // Kerning with spaces can let a word in that the sum of the words would turn away.
    if (
      used + word > room &&
      wordStart > lineStart &&
      (word > room || (used = advance(paragraph, lineStart, inkEnd) - word) + word > room)
    ) {
      yield startLine(wordStart);
    }
    if (breakWords && word > room) {
      const stops = boundariesOf(text.slice(wordStart, inkEnd));
      for (let stop = 1; stop < stops.length; stop++) {
        const from = wordStart + stops[stop - 1];
        const letter = advance(paragraph, from, wordStart + stops[stop]);
        if (used + letter > room && from > lineStart) yield startLine(from);
        used += letter;
      }
    } else used += word;
    used += advance(paragraph, inkEnd, next, used);
    wordStart = next;
  }
  yield text.length;
}

/** The paragraph's directions, with each isolated span, and each stretch between them, worked out on its own. */
function levelsOf({ text, direction, spans }: Paragraph): Levels {
  const resolved = resolveLevels(text, direction);
  const cuts = spans.filter(({ isolate }, index) => !index || isolate || spans[index - 1].isolate);
  if (cuts.length > 1)
    cuts.forEach(({ start }, index) => {
      const piece = text.slice(start, cuts[index + 1]?.start);
      resolved.levels?.set(
        resolveLevels(piece, resolved.base ? 'rtl' : 'ltr').levels ?? new Uint8Array(piece.length),
        start,
      );
    });
  return resolved;
}

/** Breaks paragraphs into lines and stacks them. It stops once it is past `bottom`. */
export function typeset(paragraphs: Iterable<Paragraph>, bottom = Infinity): TextLine[] {
  const lines: TextLine[] = [];
  let space = 0;
  for (const given of paragraphs) {
    const { gap = 0, leading = 0, posterRules } = given;
    const paragraph = { ...given, ...levelsOf(given) };
    let start = 0;
    space += gap;
    if (posterRules && !given.text) {
      space += leading;
      continue;
    }
    for (const end of lineEnds(paragraph)) {
      const line = new TextLine(paragraph, start, end);
      const above = lines.at(-1);
      line.baseline = (above ? above.baseline + above.descent : 0) + space + line.ascent;
      // A poster steps down by the height of the line above, whatever the size of this one.
      if (posterRules && above) line.baseline += above.type.ascent - line.type.ascent;
      if (line.y > bottom) return lines;
      lines.push(line);
      [start, space] = [end, leading];
    }
  }
  return lines;
}
