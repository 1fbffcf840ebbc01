// The outlines of laid-out text, traced from the browser's own drawing of it.
import { Checks } from '../support/checks.js';
import {
  distanceBetween,
  grow,
  type Point,
  type Rectangle,
  sizeOf,
  union,
  unionOf,
} from '../support/geometry.js';
import { lastUpTo, sumOf } from '../support/lists.js';
import { type ContextMaker, traceDrawing } from './contour-tracer.js';
import { type Contour, type OutlinePoint, setOutliner } from './text-layout.js';
import type { TextLine } from './text-line.js';

const MAX_CHARACTERS = 2000;
/** Text is enlarged only as far as this many pixels allow. Text that covers more at its own size is refused. */
const MAX_PIXELS = 16_000_000;
const MAX_POINTS = 1_000_000;
/** Text is drawn eight times its size, or small text until a line is this tall, where no browser fits it to pixels. */
const [ENLARGEMENT, LEAST_HEIGHT] = [8, 320];

interface Traced extends Contour {
  /** If it goes round several characters, this finds the one at a point. */
  readonly indexAt?: (point: Point) => number;
}

/** The box round one character's marks. */
type Ink = Rectangle & { readonly index: number };

const checks = new Checks('text layout');
let traced = new WeakMap<readonly TextLine[], Traced[]>();
let tracedCharacters = 0;
let createContext: ContextMaker;

/** How far a box sticks out of another. */
function overhang(box: Rectangle, ink: Rectangle): number {
  const { w, h } = union(box, ink);
  return w - ink.w + h - ink.h;
}

function traceLine(line: TextLine, inks: Ink[], area: Rectangle, scale: number): Traced[] {
  const [width, height] = [area.w, area.h].map((size) => Math.ceil(size * scale));
  const ownerOf = (box: Rectangle): Ink => {
    const near = lastUpTo(inks, box.x + box.w / 2, ({ x }) => x);
    // Where two characters' boxes both hold it, as an f's may hold the dot of an i, the nearer middle decides.
    const misfit = (ink: Ink): number =>
      overhang(box, ink) + Math.abs(box.x + box.w / 2 - ink.x - ink.w / 2) / 20;
    return inks.slice(Math.max(0, near - 2), near + 3).sort((one, other) => misfit(one) - misfit(other))[0];
  };
  const indexAt = ({ x, y }: Point): number => ownerOf({ x, y, w: 0, h: 0 }).index;
  return traceDrawing(createContext, width, height, (context, left, right) => {
    Object.assign(context, { textAlign: 'left', direction: 'ltr', fontKerning: 'normal' });
    context.scale(scale, scale);
    for (const run of line.runs) {
      const x = run.x - area.x;
      if (x - area.h < right / scale && x + run.width + area.h > left / scale)
        run.draw(context, -area.x, line.baseline - area.y, '#000');
    }
  }).map((loop) => {
    const points = loop.map(({ x, y }) => ({ x: area.x + x / scale, y: area.y + y / scale }));
    const box = unionOf(points.map(({ x, y }) => ({ x, y, w: 0, h: 0 })));
    const owner = ownerOf(box);
    return {
      points,
      hole: sumOf(sidesOf(points), ([from, to]) => from.x * to.y - to.x * from.y) < 0,
      index: owner.index,
      indexAt: overhang(box, owner) > 2 ? indexAt : undefined,
    };
  });
}

function sidesOf(points: readonly Point[]): [from: Point, to: Point][] {
  return points.map((point, index) => [point, points[index + 1] ?? points[0]]);
}

function trace(method: string, lines: readonly TextLine[]): Traced[] {
  const length = sumOf(lines, ({ start, end }) => end - start);
  const refuse = (reason: string): [] => checks.reject(method, [], `gives nothing: ${reason}.`) || [];
  if (!length) return refuse('the text is empty');
  if (length > MAX_CHARACTERS) return refuse(`the limit is ${MAX_CHARACTERS} characters`);
  const inked = lines.flatMap((line) => {
    const inks = line.clusters
      .map(({ ink, index }) => ({ ...ink, index }))
      .filter(({ w }) => w > 0)
      .sort((one, other) => one.x - other.x);
    // Joined letters may reach further together than they do apart.
    return inks.length ? { line, inks, area: grow(unionOf(inks), line.h / 4) } : [];
  });
  const room = Math.sqrt(MAX_PIXELS / sumOf(inked, ({ area }) => sizeOf(area)));
  if (room < 1) return refuse(`the text covers over ${MAX_PIXELS} pixels`);
  if ((tracedCharacters += length) > 10 * MAX_CHARACTERS)
    [traced, tracedCharacters] = [new WeakMap(), length];
  try {
    return inked
      .flatMap(({ line, inks, area }) =>
        traceLine(line, inks, area, Math.min(room, Math.max(ENLARGEMENT, LEAST_HEIGHT / line.h))),
      )
      .sort((one, other) => one.index - other.index || +one.hole - +other.hole);
  } catch {
    return refuse('the browser hides its canvas for privacy, or the text holds an image from another site');
  }
}

/** Points at even steps along each outline. The step is stretched a little, so that it comes out even all the way round. */
function pointsAlong(contours: readonly Traced[], spacing: number): OutlinePoint[] {
  const found: OutlinePoint[] = [];
  for (const { points, index, indexAt } of contours) {
    const sides = sidesOf(points);
    const total = sumOf(sides, (side) => distanceBetween(...side));
    const count = Math.max(1, Math.round(total / spacing));
    const end = found.length + count;
    if (end > MAX_POINTS)
      return checks.reject('points', [spacing], `would give over ${MAX_POINTS} points.`) || [];
    let ahead = 0;
    for (const [from, to] of sides) {
      const length = distanceBetween(from, to);
      const angle = Math.atan2(to.y - from.y, to.x - from.x);
      for (; ahead < length && found.length < end; ahead += total / count) {
        const [x, y] = [from.x + ahead * Math.cos(angle), from.y + ahead * Math.sin(angle)];
        found.push({ x, y, angle, index: indexAt?.({ x, y }) ?? index });
      }
      ahead -= length;
    }
  }
  return found;
}

function contoursOf(method: string, lines: readonly TextLine[]): Traced[] {
  const found = traced.get(lines) ?? trace(method, lines);
  traced.set(lines, found);
  return found;
}

function pointsOf(lines: readonly TextLine[], spacing: number): OutlinePoint[] {
  return checks.number('points', spacing, 0.01) ? pointsAlong(contoursOf('points', lines), spacing) : [];
}

/** From now on, layouts can give their outlines. A bundle that only draws captions leaves all this out. @internal */
export function useOutlines(maker: ContextMaker): void {
  createContext = maker;
  setOutliner({ contours: contoursOf, points: pointsOf });
}
