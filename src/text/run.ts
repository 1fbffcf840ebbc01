import { lastUpTo, lastWhere } from '../support/lists.js';
import type { Span } from './paragraph.js';
import { boundariesOf } from './segments.js';

/** Finding carets measures every tail of a run, so runs are kept short. */
export const MAX_RUN = 128;

const JOINER = '\u200d';
const CURSIVE = /[\u0620-\u064a\u066e-\u06d3\u0710-\u07ea\u1820-\u18aa]/;
/** The Arabic letters that join only to the letter before them. */
const ENDS_JOINING =
  /[\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06d2\u06d3]/;
const IGNORED_MARKS = /\p{M}+$/u;
/** Lam and alef always share one glyph. */
const LAM_ALEF = /^\u0644\p{M}*[\u0622\u0623\u0625\u0627]/u;
/** A full-width opening bracket gives up its own blank half after other punctuation. */
const WIDE_OPENER = /(?=[\u3000-\uffef])\p{Ps}/u;

/** Whether the letters on each side of an index are written joined. */
function joinsAt(text: string, index: number): boolean {
  if (!CURSIVE.test(text[index] ?? '') || text[index] === '\u0621') return false;
  const before = text
    .slice(Math.max(0, index - 8), index)
    .replace(IGNORED_MARKS, '')
    .slice(-1);
  return CURSIVE.test(before) && !ENDS_JOINING.test(before);
}

/** A piece of one line in one font and direction, which the browser shapes as a whole. */
export class Run {
  x = 0;
  width: number;
  /** How far a graphic's own baseline lies below the line's. */
  drop = 0;
  /** Whether it is spaces that hang past a wrap. */
  hangs = false;
  /** The room that letter spacing and justifying have added after each character. */
  extras?: number[];

  readonly #whole: string;
  readonly #forced: boolean;
  #stops?: number[];
  #edges?: number[];

  /** @param forced Whether the direction must be forced, as a piece out of its context may read otherwise. */
  constructor(
    whole: string,
    readonly start: number,
    readonly end: number,
    readonly span: Span,
    readonly level: number,
    forced: boolean,
  ) {
    this.#whole = whole;
    this.#forced = forced;
    this.width =
      span.graphic?.advance ?? span.font.library.measurer.width(span.font.css, this.shaped(start, end));
  }

  get rtl(): boolean {
    return this.level % 2 === 1;
  }

  /** Where each character starts in the paragraph, followed by the run's end. */
  get stops(): number[] {
    return (this.#stops ??= boundariesOf(this.#whole.slice(this.start, this.end)).map(
      (offset) => this.start + offset,
    ));
  }

  /** A part of the run as it must be drawn or measured on its own, with its letters still in their joined forms. */
  shaped(from: number, to: number): string {
    const whole = this.#whole;
    if (!this.#forced) return this.rtl ? `\u202b${whole.slice(from, to)}\u202c` : whole.slice(from, to);
    const [before, after] = [from, to].map((index) => (joinsAt(whole, index) ? JOINER : ''));
    // Firefox ignores a joiner at the start, and draws an initial form, unless an Arabic letter mark leads it.
    const text = (before && this.rtl ? '\u061c' : '') + before + whole.slice(from, to) + after;
    // Without the closing mark, spaces at the end would go to the right.
    return this.rtl ? `\u202e${text}\u200f\u202c` : `\u202d${text}\u202c`;
  }

  /** The horizontal position of a stop, by its place in `stops`. */
  edge(stop: number): number {
    const distance = (this.#edges ??= this.#measureEdges())[stop];
    return this.rtl ? this.x + this.width - distance : this.x + distance;
  }

  /** The place in `stops` of the character that holds an index, or of the end. */
  stopAt(index: number): number {
    return lastUpTo(this.stops, index);
  }

  /** The place in `stops` of the character at a horizontal position, or of the nearest. */
  stopUnder(x: number): number {
    return lastWhere(this.stops.length - 1, (stop) =>
      this.rtl ? this.edge(stop) > x : this.edge(stop) <= x,
    );
  }

  stretch(extras: number[]): void {
    const edges = this.#edges ?? this.#measureEdges();
    let added = 0;
    this.extras = extras.map((extra, stop) => extra + (this.extras?.[stop] ?? 0));
    this.#edges = edges.map((edge, stop) => edge + (added += extras[stop - 1] ?? 0));
    this.width += added;
  }

  draw(context: CanvasRenderingContext2D, left: number, baseline: number, color: string): void {
    const { font, outline, outlineWidth = 0, graphic } = this.span;
    if (graphic) {
      context.save();
      context.translate(left + this.x + (this.rtl ? (this.extras?.[0] ?? 0) : 0), baseline + this.drop);
      graphic.paint(context, color);
      context.restore();
      return;
    }
    context.fillStyle = color;
    for (const { y, h } of this.hangs ? [] : font.rules)
      context.fillRect(left + this.x, baseline + y, this.width, h);
    const put = (text: string, x: number): void => {
      font.draw(context, text, left + x, baseline);
      if (!outline || !outlineWidth) return;
      Object.assign(context, { strokeStyle: outline, lineWidth: outlineWidth, lineJoin: 'round' });
      font.draw(context, text, left + x, baseline, 'strokeText');
    };
    const { extras } = this;
    if (!extras) return put(this.shaped(this.start, this.end), this.x);
    // Characters with no room added between them are still drawn together.
    for (let first = 0, last = 0; last < extras.length; last++) {
      if (!extras[last] && last < extras.length - 1) continue;
      put(
        this.shaped(this.stops[first], this.stops[last + 1]),
        this.rtl ? this.edge(last + 1) + extras[last] : this.edge(first),
      );
      first = last + 1;
    }
  }

  /** Kerning belongs to the first letter of a pair, so an edge is the whole width less that of the tail. */
  #measureEdges(): number[] {
    const { stops, start, end, width } = this;
    const { css, library } = this.span.font;
    const measure = (from: number, to: number): number =>
      library.measurer.measure(css, this.shaped(from, to)).width;
    const edges = stops.map((index) => {
      if (index === start || index === end) return index === start ? 0 : width;
      return WIDE_OPENER.test(this.#whole[index]) ? measure(start, index) : width - measure(index, end);
    });
    for (let stop = 1; stop < edges.length - 1; stop++) {
      if (LAM_ALEF.test(this.#whole.slice(stops[stop - 1], stops[stop + 1])))
        edges[stop] = (edges[stop - 1] + edges[stop + 1]) / 2;
      edges[stop] = Math.min(width, Math.max(edges[stop], edges[stop - 1]));
    }
    return edges;
  }
}
