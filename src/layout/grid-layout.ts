import { Checks } from '../support/checks.js';
import { mostOf, sumOf } from '../support/lists.js';
import { round } from '../support/numbers.js';
import { Axis } from './axis.js';
import { boundaries, type Divisions, MAX_DIVISIONS, toWeights } from './divisions.js';
import {
  type Fillable,
  type LayoutHost,
  type LayoutItem,
  layoutRoleOf,
  type Placeable,
} from './placeable.js';

/** A block of cells: column, row, and how many of each. @internal */
export type Block = [column: number, row: number, spanColumns: number, spanRows: number];

/** Finds a free cell for each of `count` things, in reading order. Rows go on for as long as is needed. */
function flow(count: number, columns: number, taken: readonly Block[]): Block[] {
  const blocks: Block[] = [];
  const takenRows = mostOf(taken, ([, row, , spanRows]) => row + spanRows);
  for (let row = 0; blocks.length < count; row++) {
    const inRow =
      row < takenRows ? taken.filter(([, top, , spanRows]) => row >= top && row < top + spanRows) : [];
    for (let column = 0; column < columns && blocks.length < count; column++) {
      if (!inRow.some(([left, , spanColumns]) => column >= left && column < left + spanColumns))
        blocks.push([column, row, 1, 1]);
    }
  }
  return blocks;
}

/** A rectangle as `[x, y, w, h]`, ready to spread into a control's factory. */
export type CellRectangle = [x: number, y: number, w: number, h: number];

/** A width and a height. */
export interface Size {
  /** The width. */
  w: number;
  /** The height. */
  h: number;
}

const checks = new Checks('grid');

/**
 * Divides a rectangle into weighted columns and rows, and works out where cells lie.
 * Neighbouring cells tile exactly. Controls given to {@link place} or {@link add} follow it as it changes.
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
  /** What it holds, in the order that it came. Those with no block flow into the free cells. */
  readonly #items = new Map<LayoutItem, Block | undefined>();
  #blocks = new Map<LayoutItem, Block>();
  #margin = 0;
  /** What it fills. @internal */
  host?: LayoutHost;
  /** @internal */
  readonly layoutItem: LayoutItem = {
    moveInto: (x, y, w, h) => this.#setBox(x, y, w, h).#arrange(),
    preferredSize: () => Object.values(this.preferredSize()) as [number, number],
    enter: (host) => {
      this.host?.watchers.delete(this.#followHost);
      this.host = host;
      for (const item of this.#items.keys()) item.enter(host);
    },
  };

  /** Makes a grid of one cell. `gui.grid(x, y, w, h)` does the same. */
  constructor(x = 0, y = 0, w = 0, h = 0) {
    if (checks.numbers('grid', [x, y, w, h])) this.xy(x, y).wh(w, h);
  }

  /** Sets the columns: a count of equal ones, or their relative widths. */
  cols(columns: Divisions): this {
    this.#across.given = toWeights(checks, 'cols', columns) ?? this.#across.given;
    return this.#changed();
  }

  /** Sets the rows: a count of equal ones, or their relative heights. */
  rows(rows: Divisions): this {
    this.#down.given = toWeights(checks, 'rows', rows) ?? this.#down.given;
    return this.#changed();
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
    return checks.numbers('xy', [x, y]) ? this.#setBox(x, y, this.w, this.h).#arrange() : this;
  }

  /** Resizes the grid, keeping its proportions. */
  wh(w: number, h: number): this {
    return checks.numbers('wh', [w, h], 0) ? this.#setBox(this.x, this.y, w, h).#arrange() : this;
  }

  /** Sets the gap on each side of a cell. */
  insets(horizontal = 2, vertical = 2): this {
    if (checks.numbers('insets', [horizontal, vertical]))
      [this.#across.inset, this.#down.inset] = [round(horizontal), round(vertical)];
    return this.#changed();
  }

  /** Sets the space between cells. It replaces the default insets, so the outer cells reach the grid's edges. */
  gaps(horizontal: number, vertical = horizontal): this {
    if (checks.numbers('gaps', [horizontal, vertical], 0))
      [this.#across.gap, this.#down.gap] = [round(horizontal), round(vertical)];
    return this.#changed();
  }

  /** Makes column 0 the leftmost (`'ltr'`) or the rightmost. */
  direction(direction: 'ltr' | 'rtl'): this {
    const found = checks.choice('direction', direction, ['ltr', 'rtl']);
    if (found) this.#across.mirrored = found === 'rtl';
    return this.#arrange();
  }

  /** Keeps a control, or another grid, in a block of cells. Indexes are clamped as in {@link cell}. */
  place(control: Placeable, column: number, row: number, spanColumns = 1, spanRows = 1): this {
    const block: Block = [column, row, spanColumns, spanRows];
    if (checks.numbers('place', block)) this.#take('place', control, block);
    return this.#changed();
  }

  /** Keeps controls or grids in the free cells, in reading order. It grows rows for them, or columns if only its rows were set. */
  add(...controls: (Placeable | readonly Placeable[])[]): this {
    for (const control of controls.flat()) this.#take('add', control);
    return this.#changed();
  }

  /** Follows the size of the canvas or of a control. In a control, what the grid holds become its children. */
  fill(target: Fillable, margin = 0): this {
    const host = layoutRoleOf(target).layoutHost;
    if (!host) checks.reject('fill', [target], 'needs a GUI, or a control such as a panel.');
    else if (checks.number('fill', margin, 0)) {
      this.layoutItem.holder?.release(this.layoutItem);
      this.layoutItem.enter(host);
      this.#margin = margin;
      host.watchers.add(this.#followHost);
    }
    return this.#changed();
  }

  /** The least size at which everything that it holds has room for its content. */
  preferredSize(): Size {
    return this.sizeFor([...this.#blocks].map(([item, block]) => [...block, ...item.preferredSize()]));
  }

  /** The least size at which each block has the width and the height that follow it. @internal */
  sizeFor(sizes: readonly (readonly [...Block, w: number, h: number])[]): Size {
    return {
      w: this.#across.lengthFor(sizes.map(([column, , span, , w]) => [column, span, w])),
      h: this.#down.lengthFor(sizes.map(([, row, , span, , h]) => [row, span, h])),
    };
  }

  /** @internal */
  release(item: LayoutItem): void {
    item.holder = undefined;
    if (this.#items.delete(item)) this.#changed();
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
    return this.#across.edges;
  }
  /** The row boundaries, in pixels from the grid's top edge. */
  get intPxlRows(): number[] {
    return this.#down.edges;
  }
  /** The column boundaries, with the grid's `x` added. */
  get extPxlCols(): number[] {
    return this.#across.edges.map((pixel) => pixel + this.x);
  }
  /** The row boundaries, with the grid's `y` added. */
  get extPxlRows(): number[] {
    return this.#down.edges.map((pixel) => pixel + this.y);
  }

  #rectangle(method: string, block: number[], insetShare: number): CellRectangle {
    const usable = checks.numbers(method, block, -Infinity, Infinity);
    const [column, row, spanColumns, spanRows] = usable ? block : [0, 0, 1, 1];
    const [x, w] = this.#across.span(column, spanColumns, this.#across.padding * insetShare);
    const [y, h] = this.#down.span(row, spanRows, this.#down.padding * insetShare);
    return [x, y, w, h];
  }

  #take(method: string, control: Placeable, block?: Block): void {
    const item = layoutRoleOf(control).layoutItem;
    let outer: LayoutItem | undefined = this.layoutItem;
    while (outer && outer !== item) outer = outer.holder?.layoutItem;
    if (!item) checks.reject(method, [control], 'needs a control or a grid.');
    else if (outer) checks.reject(method, [control], 'would put a grid inside itself.');
    else if (this.#items.size >= MAX_DIVISIONS)
      checks.refuse(method, `a grid holds up to ${MAX_DIVISIONS} controls`);
    else {
      if (item.holder !== this) item.holder?.release(item);
      item.holder = this;
      this.#items.set(item, block);
      if (this.host) item.enter(this.host);
    }
  }

  #setBox(x: number, y: number, w: number, h: number): this {
    this.#across.place(x, w);
    this.#down.place(y, h);
    return this;
  }

  readonly #followHost = (): void => {
    const margin = this.#margin;
    const [w, h] = this.host?.room(() => this.preferredSize().h + 2 * margin) ?? [0, 0];
    this.#setBox(margin, margin, w - 2 * margin, h - 2 * margin).#arrange();
  };

  /** Gives out the cells afresh. */
  #changed(): this {
    const blocks = this.assignCells([...this.#items.values()]);
    this.#blocks = new Map([...this.#items.keys()].map((item, index) => [item, blocks[index]]));
    this.refit();
    return this;
  }

  /** Gives a free cell to each thing that asks for no block, and grows the grid to hold them. @internal */
  assignCells(wanted: readonly (Block | undefined)[]): Block[] {
    const across = this.#across;
    const down = this.#down;
    const taken = wanted.filter((block) => !!block);
    const flowing = wanted.length - taken.length;
    const cells = flowing + sumOf(taken, ([, , columns, rows]) => columns * rows);
    across.refresh(
      flowing && down.given && !across.given
        ? Math.min(MAX_DIVISIONS, Math.ceil(cells / down.given.length))
        : 0,
    );
    down.refresh();
    const clamped = taken.map(([column, row, columns, rows]): Block => {
      const [[left, right], [top, bottom]] = [across.range(column, columns), down.range(row, rows)];
      return [left, top, right - left, bottom - top];
    });
    const free = flow(flowing, across.weights.length, clamped);
    down.refresh((free.at(-1)?.[1] ?? 0) + 1);
    let next = 0;
    return wanted.map((block) => block ?? free[next++]);
  }

  /** The outermost grid lays everything out, as its size may depend on what the inner ones hold. @internal */
  refit(): void {
    if (this.layoutItem.holder) this.layoutItem.holder.refit();
    else if (this.host?.watchers.has(this.#followHost)) this.#followHost();
    else this.#arrange();
  }

  #arrange(): this {
    for (const [item, block] of this.#blocks) item.moveInto(...this.cell(...block));
    return this;
  }
}
