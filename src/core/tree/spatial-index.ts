import { isEmpty, type Rectangle, sameRectangle, toDevice } from '../../support/geometry.js';

const CELL_SIZE = 32;

/** Finds what lies at a place without looking at everything. */
export class SpatialIndex<Item> {
  readonly #cells = new Map<number, Item[]>();
  #occupied?: number[];

  /** Most moves are small, and leave an item in the cells that it was in. */
  move(item: Item, from: Rectangle, to: Rectangle): void {
    if (
      sameRectangle(toDevice(from, 1 / CELL_SIZE), toDevice(to, 1 / CELL_SIZE)) &&
      isEmpty(from) === isEmpty(to)
    )
      return;
    this.#delete(item, from);
    this.#add(item, to);
  }

  #add(item: Item, area: Rectangle): void {
    for (const key of cellsOf(area)) {
      const items = this.#cells.get(key);
      if (items) items.push(item);
      else {
        this.#cells.set(key, [item]);
        this.#occupied = undefined;
      }
    }
  }

  #delete(item: Item, area: Rectangle): void {
    for (const key of cellsOf(area)) {
      const items = this.#cells.get(key) as Item[];
      items[items.lastIndexOf(item)] = items[items.length - 1];
      items.pop();
      if (!items.length) {
        this.#cells.delete(key);
        this.#occupied = undefined;
      }
    }
  }

  /** Visits the items of each cell that an area touches: all that overlap it, and some that only come close. */
  visit(area: Rectangle, visitor: (item: Item) => void): void {
    for (const key of cellsOf(area)) this.#cells.get(key)?.forEach(visitor);
  }

  /** The cells that hold anything. It is the same array until they change. */
  get occupied(): readonly number[] {
    return (this.#occupied ??= [...this.#cells.keys()]);
  }
}

const ROW_STRIDE = 1 << 15;

/** The keys of the cells that an area touches. */
export function cellsOf(area: Rectangle): number[] {
  const keys: number[] = [];
  if (isEmpty(area)) return keys;
  for (let row = Math.floor(area.y / CELL_SIZE); row * CELL_SIZE < area.y + area.h; row++) {
    for (let column = Math.floor(area.x / CELL_SIZE); column * CELL_SIZE < area.x + area.w; column++) {
      keys.push(row * ROW_STRIDE + column);
    }
  }
  return keys;
}

/** Joins cells that lie on the canvas into few rectangles that do not overlap. */
export function blocksOf(keys: Iterable<number>): Rectangle[] {
  const sorted = Int32Array.from(keys).sort();
  const blocks: Rectangle[] = [];
  const lastInColumn = new Map<number, Rectangle>();
  for (let first = 0, end = 1; first < sorted.length; first = end++) {
    while (sorted[end] === sorted[end - 1] + 1) end++;
    const x = (sorted[first] % ROW_STRIDE) * CELL_SIZE;
    const y = Math.floor(sorted[first] / ROW_STRIDE) * CELL_SIZE;
    const run = { x, y, w: (end - first) * CELL_SIZE, h: CELL_SIZE };
    const above = lastInColumn.get(x);
    if (above?.w === run.w && above.y + above.h === y) above.h += CELL_SIZE;
    else {
      blocks.push(run);
      lastInColumn.set(x, run);
    }
  }
  return blocks;
}
