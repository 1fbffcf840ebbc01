import { Checks, clamp, round } from '../support/checks.js';
import { boundaries, type Divisions, pixelBoundaries, toWeights } from './divisions.js';

/** A rectangle as `[x, y, w, h]`, ready to spread into a control's factory. */
export type CellRectangle = [x: number, y: number, w: number, h: number];

const checks = new Checks('grid');

/** One direction of a grid. */
class Axis {
  start = 0;
  inset = 2;
  length = 0;
  weights = [1];
  pixels = [0, 0];

  divide(weights = this.weights, length = this.length): void {
    this.weights = weights;
    this.length = length;
    this.pixels = pixelBoundaries(weights, length);
  }

  /** The position and size of a run of cells. */
  span(index: number, count: number, inset: number): [number, number] {
    const first = clamp(Math.floor(index), 0, this.weights.length - 1);
    const end = first + clamp(Math.floor(count), 1, this.weights.length - first);
    const size = this.pixels[end] - this.pixels[first] - 2 * inset;
    return [this.start + this.pixels[first] + inset, Math.max(0, size)];
  }
}

/**
 * Divides a rectangle into weighted columns and rows, and works out where cells lie.
 * Neighbouring cells tile exactly.
 *
 * @example
 * ```js
 * const grid = gui.grid(10, 10, 300, 60).size([1, 2], 2);
 * gui.label('caption', ...grid.cell(0, 0), 'Name');
 * gui.textfield('name', ...grid.cell(1, 0));
 * ```
 */
export class GridLayout {
  readonly #across = new Axis();
  readonly #down = new Axis();

  /** Makes a grid of one cell. `gui.grid(x, y, w, h)` does the same. */
  constructor(x = 0, y = 0, w = 0, h = 0) {
    if (checks.numbers('grid', [x, y, w, h])) this.xy(x, y).wh(w, h);
  }

  /** Sets the columns: a count of equal ones, or their relative widths. */
  cols(columns: Divisions): this {
    this.#across.divide(toWeights(checks, 'cols', columns));
    return this;
  }

  /** Sets the rows: a count of equal ones, or their relative heights. */
  rows(rows: Divisions): this {
    this.#down.divide(toWeights(checks, 'rows', rows));
    return this;
  }

  /** Sets the columns and the rows. To set the size in pixels, use {@link wh}. */
  size(columns: Divisions, rows: Divisions): this {
    return this.cols(columns).rows(rows);
  }

  /** The same as {@link size}. */
  cells(columns: Divisions, rows: Divisions): this {
    return this.size(columns, rows);
  }

  /** Moves the grid's top-left corner. */
  xy(x: number, y: number): this {
    if (checks.numbers('xy', [x, y])) [this.#across.start, this.#down.start] = [round(x), round(y)];
    return this;
  }

  /** Resizes the grid, keeping its proportions. */
  wh(w: number, h: number): this {
    if (checks.numbers('wh', [w, h], 0)) {
      this.#across.divide(undefined, round(w));
      this.#down.divide(undefined, round(h));
    }
    return this;
  }

  /** Sets the gap on each side of a cell. */
  insets(horizontal = 2, vertical = 2): this {
    if (checks.numbers('insets', [horizontal, vertical])) {
      [this.#across.inset, this.#down.inset] = [round(horizontal), round(vertical)];
    }
    return this;
  }

  /** The rectangle of a cell or block of cells, less the insets. Indexes start at 0 and are clamped. */
  cell(column: number, row: number, spanColumns = 1, spanRows = 1): CellRectangle {
    return this.#rectangle('cell', [column, row, spanColumns, spanRows], 1);
  }

  /** The same rectangle as {@link cell}, without the insets. */
  border(column: number, row: number, spanColumns = 1, spanRows = 1): CellRectangle {
    return this.#rectangle('border', [column, row, spanColumns, spanRows], 0);
  }

  /** The left edge. */
  get x(): number {
    return this.#across.start;
  }
  /** The top edge. */
  get y(): number {
    return this.#down.start;
  }
  /** The width. */
  get w(): number {
    return this.#across.length;
  }
  /** The height. */
  get h(): number {
    return this.#down.length;
  }
  /** The number of columns. */
  get nbrCols(): number {
    return this.#across.weights.length;
  }
  /** The number of rows. */
  get nbrRows(): number {
    return this.#down.weights.length;
  }
  /** The column boundaries, as fractions from 0 to 1. */
  get normCols(): number[] {
    return boundaries(this.#across.weights, 1);
  }
  /** The row boundaries, as fractions from 0 to 1. */
  get normRows(): number[] {
    return boundaries(this.#down.weights, 1);
  }
  /** The column boundaries, in pixels from the grid's left edge. */
  get intPxlCols(): number[] {
    return [...this.#across.pixels];
  }
  /** The row boundaries, in pixels from the grid's top edge. */
  get intPxlRows(): number[] {
    return [...this.#down.pixels];
  }
  /** The column boundaries, with the grid's `x` added. */
  get extPxlCols(): number[] {
    return this.#across.pixels.map((pixel) => pixel + this.x);
  }
  /** The row boundaries, with the grid's `y` added. */
  get extPxlRows(): number[] {
    return this.#down.pixels.map((pixel) => pixel + this.y);
  }

  #rectangle(method: string, block: number[], insetShare: number): CellRectangle {
    const usable = checks.numbers(method, block, -Infinity, Infinity);
    const [column, row, spanColumns, spanRows] = usable ? block : [0, 0, 1, 1];
    const [x, w] = this.#across.span(column, spanColumns, this.#across.inset * insetShare);
    const [y, h] = this.#down.span(row, spanRows, this.#down.inset * insetShare);
    return [x, y, w, h];
  }
}
