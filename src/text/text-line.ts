import { sumOf } from '../support/lists.js';
import { visualOrder } from './bidi.js';
import type { Bounds } from './font.js';
import { justify } from './justify.js';
import { endOfInk } from './line-breaks.js';
import { eachSpan, type Graphic, type Paragraph, type Span, tabWidth } from './paragraph.js';
import { MAX_RUN, Run } from './run.js';
import { boundariesOf } from './segments.js';

/** One character as a reader sees it: a letter with its accents, an emoji, or an inline graphic. */
export interface Cluster {
  /** Where it starts in the text. */
  readonly index: number;
  /** Its text. */
  readonly text: string;
  /** Its left edge. */
  readonly x: number;
  /** Its baseline. */
  readonly y: number;
  /** Whether it reads from right to left. */
  readonly rtl: boolean;
  /** The room that it takes, as tall as its line. */
  readonly bounds: Bounds;
  /** The box round the marks that it makes. */
  readonly ink: Bounds;
}

/** A paragraph with its directions worked out. @internal */
export interface ResolvedParagraph extends Paragraph {
  readonly base: number;
  readonly levels?: Uint8Array;
}

/** The hanging baseline's height, as a share of the ascent; few fonts state their own. */
const HANGING_HEIGHT = 0.8;
/** A poster stretches only the lines that already fill this much of their width. */
const POSTER_FULLNESS = 0.75;

/** How far below the line's baseline a graphic's own lies, if it is tied to one of the text's baselines. */
function baselineDrop({ align }: Graphic, { font }: Span): number | undefined {
  if (align === 'center') return (font.descent - font.ascent) / 2;
  return align === 'hanging' ? -HANGING_HEIGHT * font.ascent : align === 'roman' ? 0 : undefined;
}

/** Where a run that starts at `from` must end so as to stay short: after a space if it can, and never in a character. */
function shortEnd(text: string, from: number): number {
  const piece = text.slice(from, from + MAX_RUN + 1);
  const space = piece.search(/ [^ \p{M}][^ ]*$/u);
  return from + (space >= 0 ? space + 1 : boundariesOf(piece).at(-3) || MAX_RUN);
}

/** One line of a layout. Its characters are measured when they are first asked for. */
export class TextLine {
  /** The index of its first character in the text. */
  readonly start: number;
  /** The index after its last character, not counting a newline. */
  readonly end: number;
  /** How far it reaches above its baseline. */
  ascent = 0;
  /** How far it reaches below its baseline. */
  descent = 0;
  /** Its baseline. */
  baseline = 0;
  /** The ascent and descent of its fonts alone. @internal */
  readonly type = { ascent: 0, descent: 0 };
  /** @internal */
  readonly paragraph: ResolvedParagraph;

  #set?: { runs: Run[]; x: number; w: number };
  #clusters?: Cluster[];

  /** @internal */
  constructor(paragraph: ResolvedParagraph, from: number, to: number) {
    const { type } = this;
    const floating: Graphic[] = [];
    this.paragraph = paragraph;
    this.start = paragraph.offset + from;
    this.end = paragraph.offset + to;
    eachSpan(paragraph, from, to, (span) => {
      const { font, graphic } = span;
      const drop = graphic && baselineDrop(graphic, span);
      type.ascent = Math.max(type.ascent, font.ascent);
      type.descent = Math.max(type.descent, font.descent);
      if (graphic && drop === undefined) floating.push(graphic);
      const tied = graphic && drop !== undefined;
      this.ascent = Math.max(this.ascent, type.ascent, tied ? graphic.ascent - drop : 0);
      this.descent = Math.max(this.descent, type.descent, tied ? graphic.descent + drop : 0);
    });
    for (const { ascent, descent, align } of floating)
      this[align === 'top' ? 'descent' : 'ascent'] += Math.max(0, ascent + descent - this.h);
  }

  /** Its text. */
  get text(): string {
    const { text, offset } = this.paragraph;
    return text.slice(this.start - offset, this.end - offset);
  }
  /** Its left edge. */
  get x(): number {
    return (this.#set ??= this.#setRuns()).x;
  }
  /** Its top edge. */
  get y(): number {
    return this.baseline - this.ascent;
  }
  /** Its width, without the spaces that hang past a wrap. */
  get w(): number {
    return (this.#set ??= this.#setRuns()).w;
  }
  /** Its height. */
  get h(): number {
    return this.ascent + this.descent;
  }
  /** Whether its paragraph reads from right to left. */
  get rtl(): boolean {
    return this.paragraph.base === 1;
  }

  /** Its characters, in the order of the text. */
  get clusters(): readonly Cluster[] {
    return (this.#clusters ??= this.runs
      .flatMap((run) => run.stops.slice(1).map((end, stop) => this.#cluster(run, stop)))
      .sort((first, second) => first.index - second.index));
  }

  /** From left to right. @internal */
  get runs(): readonly Run[] {
    return (this.#set ??= this.#setRuns()).runs;
  }

  #cluster(run: Run, stop: number): Cluster {
    const { text, offset } = this.paragraph;
    const { font, graphic } = run.span;
    const [from, to] = run.stops.slice(stop, stop + 2);
    const x = Math.min(run.edge(stop), run.edge(stop + 1));
    const y = this.baseline + run.drop;
    return {
      index: offset + from,
      text: text.slice(from, to),
      x,
      y,
      rtl: run.rtl,
      bounds: { x, y: this.y, w: Math.abs(run.edge(stop + 1) - run.edge(stop)), h: this.h },
      get ink() {
        const ink = graphic
          ? { x: 0, y: -graphic.ascent, w: graphic.advance, h: graphic.ascent + graphic.descent }
          : font.inkBounds(run.shaped(from, to));
        return { ...ink, x: x + ink.x + (run.rtl ? (run.extras?.[stop] ?? 0) : 0), y: y + ink.y };
      },
    };
  }

  /** The runs of a range, in reading order. Spaces that hang past a wrap are given their level. */
  #cut(start: number, end: number, pen: number, level?: number): Run[] {
    const { paragraph } = this;
    const { text, levels, base } = paragraph;
    const runs: Run[] = [];
    eachSpan(paragraph, start, end, (span, from, spanEnd) => {
      while (from < spanEnd) {
        const limit = Math.min(spanEnd, from + MAX_RUN + 1);
        const isTab = text[from] === '\t';
        let to = from + 1;
        while (!isTab && to < limit && text[to] !== '\t' && levels?.[to] === levels?.[from]) to++;
        const isLong = to - from > MAX_RUN;
        if (isLong) to = shortEnd(text, from);
        const run = new Run(text, from, to, span, level ?? levels?.[from] ?? base, !!levels);
        const { graphic, font } = span;
        if (isTab) run.width = tabWidth(paragraph, pen);
        // A run that was cut only for its length keeps its kerning with the next.
        else if (isLong && !levels && /^[ -~]{2}$/.test(text.slice(to - 1, to + 1))) {
          run.width +=
            font.width(text.slice(to - 1, to + 1)) - font.width(text[to - 1]) - font.width(text[to]);
        }
        if (font.letterSpacing && !isTab && !graphic)
          run.stretch(run.stops.slice(0, -1).map((stop) => font.spaceAfter(text[stop])));
        run.hangs = level !== undefined;
        if (graphic)
          run.drop =
            baselineDrop(graphic, span) ??
            (graphic.align === 'top' ? graphic.ascent - this.ascent : this.descent - graphic.descent);
        runs.push(run);
        pen += run.width;
        from = to;
      }
    });
    return runs;
  }

  #setRuns(): { runs: Run[]; x: number; w: number } {
    const { text, offset, wrap, base, indent = 0, hangingIndent = 0, posterRules, align } = this.paragraph;
    const [start, end] = [this.start - offset, this.end - offset];
    const inset = start && hangingIndent;
    const width = this.paragraph.width - inset;
    const total = (runs: Run[]): number => sumOf(runs, (run) => run.width);
    const inkEnd = wrap ? endOfInk(text, start, end) : end;
    const runs = this.#cut(start, inkEnd, 0);
    const natural = total(runs);
    if (align === 'justify' && width < Infinity) {
      const wanted = posterRules
        ? natural > POSTER_FULLNESS * width && /\S\s+\S|[\u0e00-\u0eff\u2e80-\u9fff]{2}/.test(this.text)
        : end < text.length || natural > width;
      if (wanted) justify(this.paragraph, runs, inkEnd, width - natural);
    }
    const w = total(runs);
    const share = align === 'center' ? 0.5 : align === 'right' ? 1 : align === 'left' ? 0 : base;
    const x = indent + (base ? 0 : inset) + (width < Infinity ? (width - w) * share : 0);
    const hanging = this.#cut(inkEnd, end, w, base);
    let pen = x - base * total(hanging);
    const ordered = visualOrder(runs.concat(hanging));
    for (const run of ordered) {
      run.x = pen;
      pen += run.width;
    }
    return { runs: ordered, x, w };
  }
}
