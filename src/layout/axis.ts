import { mostOf, sumOf } from '../support/lists.js';
import { clamp, round } from '../support/numbers.js';
import { pixelBoundaries } from './divisions.js';

/** One direction of a grid. @internal */
export class Axis {
  start = 0;
  length = 0;
  /** The inset that the user set, if any. */
  inset?: number;
  gap?: number;
  mirrored = false;
  /** The weights that the user set, if any. */
  given?: number[];
  /** Those, and one more for each cell that has been grown. */
  weights = [1];
  #pixels?: number[];

  /** Gaps take the place of the default inset, so that cells are exactly that far apart. */
  get padding(): number {
    return this.inset ?? (this.gap === undefined ? 2 : 0);
  }

  /** The boundaries from the grid's own edge. With gaps, each cell owns the gap after it. */
  get pixels(): number[] {
    return (this.#pixels ??= pixelBoundaries(this.weights, this.length + (this.gap ?? 0)));
  }

  /** The boundaries as they lie on the canvas, from the grid's left or top. */
  get edges(): number[] {
    const edges = this.pixels.map((pixel) => Math.min(pixel, this.length));
    return this.mirrored ? edges.map((edge) => this.length - edge).reverse() : edges;
  }

  place(start: number, length: number): void {
    this.start = round(start);
    this.length = round(Math.max(0, length));
    this.refresh(this.weights.length);
  }

  /** Works the weights out afresh, with at least a number of cells. A grown cell is of average size. */
  refresh(cells = 0): void {
    const given = this.given ?? [1];
    this.weights =
      cells > given.length
        ? [...given, ...Array<number>(cells - given.length).fill(sumOf(given, Number) / given.length)]
        : given;
    this.#pixels = undefined;
  }

  /** The first cell of a run and the one after its last, kept within the grid. */
  range(index: number, count: number): [number, number] {
    const first = clamp(Math.floor(index), 0, this.weights.length - 1);
    return [first, first + clamp(Math.floor(count), 1, this.weights.length - first)];
  }

  /** The position and size of a run of cells. */
  span(index: number, count: number, inset: number): [number, number] {
    const [first, end] = this.range(index, count);
    const outer = this.pixels[end] - this.pixels[first] - (this.gap ?? 0);
    const offset = this.mirrored ? this.length - this.pixels[first] - outer : this.pixels[first];
    return [this.start + offset + inset, Math.max(0, outer - 2 * inset)];
  }

  /** The least length that gives each run of cells the size that it asks for. */
  lengthFor(needs: readonly (readonly [index: number, count: number, size: number])[]): number {
    const total = sumOf(this.weights, Number);
    const gap = this.gap ?? 0;
    return mostOf(needs, ([index, count, size]) => {
      const weight = sumOf(this.weights.slice(...this.range(index, count)), Number);
      return weight && Math.ceil(((Math.ceil(size) + 2 * this.padding + gap) * total) / weight - gap - 1e-7);
    });
  }
}
