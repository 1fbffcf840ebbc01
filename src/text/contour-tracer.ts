// Finds the edges of whatever is drawn, by marching squares on the canvas's alpha.
import { distanceBetween, type Point } from '../support/geometry.js';

/** Makes a canvas that is not on the page. With `isRead`, its pixels are quick to read. @internal */
export type ContextMaker = (width: number, height: number, isRead?: boolean) => CanvasRenderingContext2D;

/** Where an outline crosses the line between two pixels, and the key of the next such place. */
interface Crossing extends Point {
  readonly next: number;
  /** The last search for closed loops that came this way. */
  round: number;
}

const TILE = 512;
const HALF_INK = 127.5;
/** Some browsers add a little noise to what a canvas reads back. This much does no harm. */
const HARMLESS_NOISE = 32;
/** How far, in pixels, a simplified outline may stray. */
const TOLERANCE = 0.2;
/** Simplifying can take quadratic time, so it goes this many points at a time. */
const STRETCH = 256;
/** The corners of a square of four pixels, clockwise, and the first again. */
const [CORNER_X, CORNER_Y] = [
  [0, 1, 1, 0, 0],
  [0, 0, 1, 1, 0],
];

/** Keeps only the points that shape an outline, by the Ramer-Douglas-Peucker method. */
function simplify(loop: readonly Point[]): Point[] {
  const kept: Point[] = [];
  const keep = (first: number, last: number): void => {
    const { x, y } = loop[first];
    const end = loop[last % loop.length];
    const length = distanceBetween(loop[first], end);
    let [furthest, greatest] = [0, TOLERANCE];
    for (let index = first + 1; index < last; index++) {
      const [across, down] = [loop[index].x - x, loop[index].y - y];
      const distance = length
        ? Math.abs(across * (end.y - y) - down * (end.x - x)) / length
        : Math.hypot(across, down);
      if (distance > greatest) [furthest, greatest] = [index, distance];
    }
    if (!furthest) return void kept.push({ x, y });
    keep(first, furthest);
    keep(furthest, last);
  };
  for (let first = 0; first < loop.length; first += STRETCH)
    keep(first, Math.min(loop.length, first + STRETCH));
  return kept;
}

/**
 * The closed outlines of a drawing of some size in pixels. They go clockwise round ink, and the other way round holes.
 * It throws if the canvas cannot be read truly.
 *
 * @param draw Is called for each tile, with the range across that the tile covers.
 */
export function traceDrawing(
  createContext: ContextMaker,
  width: number,
  height: number,
  draw: (context: CanvasRenderingContext2D, left: number, right: number) => void,
): Point[][] {
  const loops: Point[][] = [];
  const open = new Map<number, Crossing>();
  const [w, h] = [width, height].map((size) => Math.min(size, TILE + 1));
  const context = createContext(w, h + 2, true);
  const [lastColumn, lastRow] = [new Uint8Array(height + TILE), new Uint8Array(w)];
  let [round, leftOpen] = [0, 0];

  const takeClosedLoops = (): void => {
    round++;
    for (const [first, start] of open) {
      const keys: number[] = [];
      let [key, crossing]: [number, Crossing?] = [first, start];
      for (; crossing && crossing.round !== round; crossing = open.get((key = crossing.next))) {
        crossing.round = round;
        keys.push(key);
      }
      if (!keys.length || key !== first) continue;
      loops.push(simplify(keys.map((each) => open.get(each) as Crossing)));
      for (const each of keys) open.delete(each);
    }
    leftOpen = open.size;
  };

  const readTile = (left: number, top: number): Uint8ClampedArray => {
    context.clearRect(0, 0, w, h);
    context.save();
    context.translate(-left, -top);
    context.beginPath();
    // An empty border closes any outline that would run off the edge.
    context.rect(1, 1, width - 2, height - 2);
    context.clip();
    draw(context, left, left + w);
    context.restore();
    // Two spare rows, one full and one empty, show whether the browser tells the truth.
    context.clearRect(0, h, w, 2);
    context.fillRect(0, h, w, 1);
    const { data } = context.getImageData(0, 0, w, h + 2);
    for (let pixel = 0; pixel < 2 * w; pixel++)
      if (!(Math.abs(data[4 * (w * h + pixel) + 3] - (pixel < w ? 255 : 0)) < HARMLESS_NOISE))
        throw new Error();
    // Neighbours share a line of pixels, which they may smooth differently. The first to read it decides.
    for (let y = 0; left && y < h; y++) data[4 * y * w + 3] = lastColumn[top + y];
    for (let x = 0; x < w; x++) {
      if (top) data[4 * x + 3] = lastRow[x];
      lastRow[x] = data[4 * ((h - 1) * w + x) + 3];
    }
    for (let y = 0; y < h; y++) lastColumn[top + y] = data[4 * (y + 1) * w - 1];
    return data;
  };

  /** Links the places where the outline enters and leaves a square of four pixels, whose ink is given clockwise. */
  const march = (x: number, y: number, inks: number[]): void => {
    const keyOf = (side: number): number =>
      2 * x + CORNER_X[side] + CORNER_X[side + 1] + 2 * width * (2 * y + CORNER_Y[side] + CORNER_Y[side + 1]);
    for (let side = 0; side < 4; side++) {
      const share = (inks[side] - HALF_INK) / (inks[side] - inks[(side + 1) % 4]);
      if (inks[side] < HALF_INK || inks[(side + 1) % 4] > HALF_INK) continue;
      let entry = side;
      while (inks[entry] > HALF_INK) entry = (entry + 3) % 4;
      open.set(keyOf(side), {
        x: x + 0.5 + CORNER_X[side] + share * (CORNER_X[side + 1] - CORNER_X[side]),
        y: y + 0.5 + CORNER_Y[side] + share * (CORNER_Y[side + 1] - CORNER_Y[side]),
        next: keyOf(entry),
        round: 0,
      });
    }
  };

  for (let left = 0; left < width - 1; left += TILE) {
    for (let top = 0; top < height - 1; top += TILE) {
      const data = readTile(left, top);
      for (let y = 0; y < h - 1; y++) {
        for (let x = 0, at = 4 * y * w + 3; x < w - 1; x++, at += 4) {
          const sum =
            (data[at] >> 7) + (data[at + 4] >> 7) + (data[at + 4 * w] >> 7) + (data[at + 4 * w + 4] >> 7);
          if (sum % 4)
            march(left + x, top + y, [data[at], data[at + 4], data[at + 4 * w + 4], data[at + 4 * w]]);
        }
      }
    }
    // An underline stays open to the end of its line. Waiting for the count to double keeps the work linear.
    if (open.size > 2 * leftOpen) takeClosedLoops();
  }
  takeClosedLoops();
  // Safari frees a canvas's memory late.
  context.canvas.width = 0;
  return loops.filter((loop) => loop.length > 2);
}
