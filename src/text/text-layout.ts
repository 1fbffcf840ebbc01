import type { Point } from '../support/geometry.js';
import { ascending, lastUpTo, mostOf } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import { warn } from '../support/warnings.js';
import type { Bounds } from './font.js';
import type { Measurer } from './measurer.js';
import type { Paragraph } from './paragraph.js';
import type { Run } from './run.js';
import type { Cluster, TextLine } from './text-line.js';
import { typeset } from './typeset.js';

/** The character at a point, and which side of it. */
export interface TextHit {
  /** Where the character starts in the text. */
  readonly index: number;
  /** Whether the point is on the side where reading enters the character. */
  readonly leading: boolean;
  /** Where typed text would go: `index` on the leading side, and after the character on the other. */
  readonly insertionIndex: number;
}

/** One closed outline of laid-out text. */
export interface Contour {
  /** Its corners, in the layout's coordinates. They go clockwise, or in a hole the other way. The last leads to the first. */
  readonly points: Point[];
  /** Whether it is the edge of a hole, as inside an "o". */
  readonly hole: boolean;
  /** Where its character starts in the text. Letters that touch share one outline, which names one of them. */
  readonly index: number;
}

/** A point on the outline of laid-out text. */
export interface OutlinePoint extends Point {
  /** The way that the outline runs there, in radians: 0 is to the right, and `HALF_PI` is down. */
  angle: number;
  /** Where its character starts in the text. */
  index: number;
}

let outliner: {
  contours(method: string, lines: readonly TextLine[]): readonly Contour[];
  points(lines: readonly TextLine[], spacing: number): OutlinePoint[];
};

/** Whatever hands a layout to a user calls this first. @internal */
export function setOutliner(given: typeof outliner): void {
  outliner = given;
}

/** Where a layout is drawn: a 2D context, or anything that has one as `drawingContext`, as a 2D sketch does. */
export type DrawingTarget =
  | CanvasRenderingContext2D
  | {
      /** Its 2D context. */
      readonly drawingContext: unknown;
    };

/**
 * Text that has been broken into lines and placed. Positions are measured from its top-left corner.
 * It measures itself again if a font arrives later.
 *
 * @example
 * ```js
 * const layout = gui.layoutText('Words that wrap to a width', { font: 'serif-20', width: 120 });
 * layout.draw(drawingContext, 20, 20, 'navy');
 * console.log(layout.lines.length, layout.hitTest(30, 10).insertionIndex);
 * ```
 */
export class TextLayout {
  readonly #measurer: Measurer;
  readonly #paragraphs: () => Iterable<Paragraph>;
  readonly #bottom?: number;
  #lines: TextLine[] = [];
  #generation = -1;
  #width?: number;

  /** @internal */
  constructor(
    /** The text. Each inline graphic stands in it as the one character U+FFFC. */
    readonly text: string,
    measurer: Measurer,
    paragraphs: () => Iterable<Paragraph>,
    bottom?: number,
  ) {
    this.#measurer = measurer;
    this.#paragraphs = paragraphs;
    this.#bottom = bottom;
  }

  /** Its lines, from the top. */
  get lines(): readonly TextLine[] {
    const { generation } = this.#measurer;
    if (generation !== this.#generation) {
      this.#lines = typeset(this.#paragraphs(), this.#bottom);
      this.#generation = generation;
      this.#width = undefined;
    }
    return this.#lines;
  }

  /** Its characters, in the order of the text. Newlines are not among them. */
  get clusters(): readonly Cluster[] {
    return this.lines.flatMap((line) => line.clusters);
  }

  /** The width of its longest line. */
  get width(): number {
    const { lines } = this;
    return (this.#width ??= mostOf(lines, (line) => line.w));
  }

  /** The height of all its lines. */
  get height(): number {
    const last = this.lines.at(-1);
    return last ? last.y + last.h : 0;
  }

  /** The character at a point, or the nearest. */
  hitTest(x: number, y: number): TextHit {
    const { lines } = this;
    const { runs, start, paragraph } = lines[lastUpTo(lines, y, (line) => line.y)];
    if (!runs.length) return { index: start, leading: true, insertionIndex: start };
    const run = runs[lastUpTo(runs, x, (each) => each.x)];
    const stop = run.stopUnder(x);
    const leading = x < (run.edge(stop) + run.edge(stop + 1)) / 2 !== run.rtl;
    const [index, next] = run.stops.slice(stop, stop + 2).map((local) => paragraph.offset + local);
    return { index, leading, insertionIndex: leading ? index : next };
  }

  /**
   * The caret for a hit or an index, as a box of no width. An index can have two places, at a wrap or
   * where the direction changes; it gets the start of the lower line, and the side in the paragraph's direction.
   */
  caretAt(place: number | Pick<TextHit, 'index' | 'leading'>): Bounds {
    const index = (typeof place === 'object' ? place?.index : place) || 0;
    const line = this.lines[lastUpTo(this.lines, index, ({ start }) => start)];
    const local = clamp(index, line.start, line.end) - line.paragraph.offset;
    const after = line.runs.find((run) => run.start <= local && local < run.end);
    const before = line.runs.find((run) => run.start < local && local <= run.end);
    let x = line.x;
    if (after && place && typeof place === 'object') x = after.edge(after.stopAt(local) + +!place.leading);
    else {
      const run = before && !(after && after.level <= before.level) ? before : after;
      if (run) x = run.edge(run.stopAt(local));
    }
    return { x, y: line.y, w: 0, h: line.h };
  }

  /** The boxes that cover a range of the text: one for each line, and more where the direction changes. */
  selectionRects(anchor: number, head: number): Bounds[] {
    const [from, to] = [Math.min(anchor, head), Math.max(anchor, head)];
    const boxes: { x: number; y: number; w: number; h: number }[] = [];
    const { lines } = this;
    for (let index = lastUpTo(lines, from, ({ start }) => start); lines[index]?.start < to; index++) {
      const { runs, y, h, paragraph } = lines[index];
      for (const run of runs) {
        const [x, right] = coveredPart(run, from - paragraph.offset, to - paragraph.offset);
        const last = boxes.at(-1);
        if (right <= x) continue;
        if (last?.y === y && Math.abs(last.x + last.w - x) < 0.01) last.w = right - last.x;
        else boxes.push({ x, y, w: right - x, h });
      }
    }
    return boxes;
  }

  /** The closed outlines of its text, in the order of the text. They are yours to change. */
  contours(): Contour[] {
    return outliner
      .contours('contours', this.lines)
      .map(({ points, hole, index }) => ({ points: points.map(({ x, y }) => ({ x, y })), hole, index }));
  }

  /**
   * Points along its outlines. They are yours to change.
   *
   * @param spacing About how many pixels apart they are.
   * @example
   * ```js
   * const layout = gui.layoutText('Dots', { font: 'serif-BOLD-120' });
   * for (const { x, y } of layout.points(6)) circle(20 + x, 20 + y, 3);
   * ```
   */
  points(spacing = 5): OutlinePoint[] {
    return outliner.points(this.lines, spacing);
  }

  /** Its outlines as one shape, for a 2D context's `fill`, `stroke`, `clip` or `isPointInPath`. */
  path(): Path2D {
    const path = new Path2D();
    for (const { points } of outliner.contours('path', this.lines)) {
      points.forEach(({ x, y }, index) => path[index ? 'lineTo' : 'moveTo'](x, y));
      path.closePath();
    }
    return path;
  }

  /** Draws it with its top-left corner at a point. The colour defaults to the context's fill. */
  draw(target: DrawingTarget, x = 0, y = 0, color?: string | object): this {
    const context = (
      'drawingContext' in Object(target) ? (target as { drawingContext: unknown }).drawingContext : target
    ) as CanvasRenderingContext2D;
    if (typeof context?.fillText !== 'function') {
      warn(
        'layout.draw() needs a 2D context first, such as drawingContext. In WEBGL, draw into a createGraphics() image.',
      );
      return this;
    }
    context.save();
    Object.assign(context, {
      textAlign: 'left',
      textBaseline: 'alphabetic',
      direction: 'ltr',
      letterSpacing: '0px',
      wordSpacing: '0px',
    });
    this.paint(context, x, y, color ? String(color) : (context.fillStyle as string));
    context.restore();
    return this;
  }

  /** Draws the part within a box of the context. `snap` moves lines onto device pixels. @internal */
  paint(
    context: CanvasRenderingContext2D,
    x: number,
    y: number,
    color: string,
    within?: Bounds,
    snap = (value: number): number => value,
  ): void {
    context.fontKerning = 'normal';
    for (const line of this.lines) {
      // Ink may stray from its own box by about a line's height.
      const slack = line.h;
      if (within && (y + line.y > within.y + within.h + slack || y + line.y + 2 * slack < within.y)) continue;
      const left = snap(x + line.x) - line.x;
      for (const run of line.runs) {
        const hidden =
          within &&
          (left + run.x > within.x + within.w + slack || left + run.x + run.width + slack < within.x);
        if (!hidden) run.draw(context, left, snap(y + line.baseline), run.span.color ?? color);
      }
    }
  }
}

/** The left and right of the part of a run that lies in a range. A run that is wholly inside is not measured. */
function coveredPart(run: Run, from: number, to: number): number[] {
  if (to <= run.start || from >= run.end) return [0, 0];
  if (from <= run.start && to >= run.end) return [run.x, run.x + run.width];
  return [from, to].map((index) => run.edge(run.stopAt(index))).sort(ascending);
}
