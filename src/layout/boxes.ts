// Lays out a tree of boxes. It is a pure pass, which knows nothing of controls. Widths are settled first, from the
// outside in, and heights after them, because wrapped text is taller when it is narrower.
import { keptInside, type Point, type Rectangle } from '../support/geometry.js';
import { getOrAdd, mostOf, sumOf } from '../support/lists.js';
import { anchoredAt, type AnchorPlace } from './anchors.js';
import { pixelBoundaries } from './divisions.js';
import { type Block, GridLayout, type Size } from './grid-layout.js';

/** Where the things in a container stand across its flow. `'stretch'` makes them as wide as a column, or as tall as a row. */
export type Alignment = 'start' | 'center' | 'end' | 'stretch';

/** A container that has been told to grow gives up room too, down to this. */
const LEAST_WINDOW = 60;

/** Where a box has been told to go, in place of the flow. @internal */
export type Spot =
  | { readonly kind: 'at'; readonly x: number; readonly y: number }
  | { readonly kind: 'anchor'; readonly place: AnchorPlace; readonly x: number; readonly y: number }
  | { readonly kind: 'cell'; readonly block: Block };

/** What a box that holds no others needs. @internal */
export interface Leaf {
  /** The width that it likes, and its height at a width. */
  readonly w: number;
  heightAt(width: number): number;
  /** The least size at which it can still be used. */
  readonly least: Size;
  /** Whether it scrolls by itself, and so gives up height before its container has to scroll. */
  readonly scrolls?: boolean;
}

/** How a box arranges the boxes that it holds. @internal */
export interface Flow {
  readonly direction: 'column' | 'row' | 'grid';
  readonly gap: number;
  readonly padding: number;
  readonly align: Alignment;
  /** The room that a scroll bar takes. */
  readonly barRoom: number;
  /** A grid's weights. Rows are added as they are needed. */
  readonly columns?: readonly number[];
  readonly rows?: readonly number[];
}

/** What has been asked for one box. @internal */
export interface Wishes {
  readonly width?: number;
  readonly height?: number;
  readonly grow?: number;
  readonly spot?: Spot;
}

/** The boxes of the children that flow, and the size of them all, without the padding. */
interface Arrangement extends Size {
  readonly boxes: readonly Rectangle[];
}

/** A control or a container. `layOut` fills in where it and all that it holds go. @internal */
export abstract class Box implements Rectangle {
  /** Its corner is counted from its container's. */
  x = 0;
  y = 0;
  w = 0;
  h = 0;
  #width?: number;
  #heights?: Map<number, number>;

  constructor(public wishes: Wishes) {}

  /** The width that it takes if it has the room. */
  get width(): number {
    return this.wishes.width ?? (this.#width ??= Math.ceil(this.measureWidth()));
  }

  /** The height that it takes at a width. */
  heightAt(width: number): number {
    return (
      this.wishes.height ??
      getOrAdd((this.#heights ??= new Map()), width, () => Math.ceil(this.measureHeight(width)))
    );
  }

  /** The least size at which it needs no scrolling. */
  get least(): Size {
    const { w, h } = this.measureLeast();
    return { w: this.wishes.width ?? Math.ceil(w), h: this.wishes.height ?? Math.ceil(h) };
  }

  /** Its size when it may be no larger than some room. */
  sizeWithin(room: Size): Size {
    const w = Math.max(0, Math.min(this.width, room.w));
    return { w, h: Math.max(0, Math.min(this.heightAt(w), room.h)) };
  }

  /** Gives it a place and a size, and lays out what it holds. */
  layOut({ x, y, w, h }: Rectangle): void {
    this.x = x;
    this.y = y;
    this.w = w;
    this.h = h;
  }

  /** Lays it out at an anchor, wholly inside some room. */
  anchorIn(room: Rectangle, place: AnchorPlace, gap: Point): void {
    const size = this.sizeWithin(room);
    const corner = anchoredAt(place, gap, room, size.w, size.h);
    this.layOut({ ...keptInside({ ...corner, ...size }, room), ...size });
  }

  /** How far it can shrink from a length, along a column or a row that is short of room. */
  abstract shrunk(length: number, side: keyof Size): number;
  protected abstract measureWidth(): number;
  protected abstract measureHeight(width: number): number;
  protected abstract measureLeast(): Size;
}

/** @internal */
export class LeafBox extends Box {
  constructor(
    wishes: Wishes,
    readonly leaf: Leaf,
  ) {
    super(wishes);
  }

  shrunk(length: number, side: keyof Size): number {
    const mayShrink = side === 'w' || this.leaf.scrolls || this.wishes.grow;
    return mayShrink ? Math.min(length, this.least[side]) : length;
  }

  protected measureWidth(): number {
    return this.leaf.w;
  }

  protected measureHeight(width: number): number {
    return this.leaf.heightAt(width);
  }

  protected measureLeast(): Size {
    return this.leaf.least;
  }
}

/** @internal */
export class ContainerBox extends Box {
  /** The size of what flows in it, with the padding. Where that is more than its own, it scrolls. */
  content: Size = { w: 0, h: 0 };
  /** The children that take room. */
  readonly #flowing: readonly Box[];
  #cells?: { grid: GridLayout; blocks: Block[] };
  #least?: Size;

  constructor(
    wishes: Wishes,
    readonly flow: Flow,
    readonly children: readonly Box[],
  ) {
    super(wishes);
    this.#flowing = children.filter(({ wishes: { spot } }) => !spot || spot.kind === 'cell');
  }

  shrunk(length: number, side: keyof Size): number {
    const isFixed = (side === 'w' ? this.wishes.width : this.wishes.height) !== undefined;
    if (this.wishes.grow && !isFixed) return Math.min(length, LEAST_WINDOW);
    return side === 'w' ? Math.min(length, this.least.w) : length;
  }

  /** One that will have to scroll asks for the width of its scroll bar too. */
  override sizeWithin(room: Size): Size {
    const { w, h } = super.sizeWithin(room);
    const getsBar = this.wishes.width === undefined && this.heightAt(w) > h && this.#overflows(w, h);
    return { w: getsBar ? Math.max(0, Math.min(w + this.flow.barRoom, room.w)) : w, h };
  }

  override layOut(box: Rectangle): void {
    super.layOut(box);
    const { padding, barRoom } = this.flow;
    const room = { w: box.w - 2 * padding, h: box.h - 2 * padding };
    const hasBar = { w: false, h: false };
    let arranged = this.#arrange(room.w, room.h);
    // Each scroll bar takes room, and so may make the other one necessary.
    for (const side of ['h', 'w', 'h'] as const) {
      if (hasBar[side] || arranged[side] <= room[side] || !this.#flowing.length) continue;
      hasBar[side] = true;
      room[side === 'h' ? 'w' : 'h'] -= barRoom;
      arranged = this.#arrange(room.w, room.h);
    }
    this.content = { w: hasBar.w ? arranged.w + 2 * padding : 0, h: hasBar.h ? arranged.h + 2 * padding : 0 };
    arranged.boxes.forEach(({ x, y, w, h }, index) =>
      this.#flowing[index].layOut({ x: x + padding, y: y + padding, w, h }),
    );
    for (const child of this.children) {
      const { spot } = child.wishes;
      if (spot?.kind === 'anchor') child.anchorIn({ ...box, x: 0, y: 0 }, spot.place, spot);
      else if (spot?.kind === 'at')
        child.layOut({ x: spot.x, y: spot.y, w: child.width, h: child.heightAt(child.width) });
    }
  }

  protected measureWidth(): number {
    const { height } = this.wishes;
    const width = this.#total((child) => ({ w: child.width, h: 0 })).w;
    return width + (height !== undefined && this.#overflows(width, height) ? this.flow.barRoom : 0);
  }

  protected measureHeight(width: number): number {
    const { padding, barRoom } = this.flow;
    const { w, h } = this.#arrange(width - 2 * padding);
    return h + 2 * padding + (this.#flowing.length && w > width - 2 * padding ? barRoom : 0);
  }

  /** Only a grid squeezes the heights of what it holds. */
  protected measureLeast(): Size {
    if (this.#least) return this.#least;
    const { w, h } = this.#total((child) => child.least);
    return (this.#least = { w, h: this.flow.direction === 'grid' ? h : this.measureHeight(this.width) });
  }

  #overflows(width: number, height: number): boolean {
    const padding = 2 * this.flow.padding;
    return this.#arrange(width - padding, height - padding).h > height - padding;
  }

  /** The size, with gaps and padding, that gives each child a size. */
  #total(sizeOf: (child: Box) => Size): Size {
    const { direction, gap, padding } = this.flow;
    const sizes = this.#flowing.map(sizeOf);
    const along = (side: keyof Size, isFlow: boolean): number =>
      isFlow
        ? sumOf(sizes, (size) => size[side] + gap) - (sizes.length && gap)
        : mostOf(sizes, (size) => size[side]);
    const { w, h } =
      direction === 'grid'
        ? this.#gridSize(sizes)
        : { w: along('w', direction === 'row'), h: along('h', direction === 'column') };
    return { w: w + 2 * padding, h: h + 2 * padding };
  }

  /** Arranges the children in some room. Without a height, they get all that they ask for. */
  #arrange(roomW: number, roomH?: number): Arrangement {
    const w = Math.max(0, roomW);
    const h = roomH === undefined ? undefined : Math.max(0, roomH);
    const { direction } = this.flow;
    if (direction === 'grid') return this.#inGrid(w, h);
    return direction === 'row' ? this.#inRow(w, h) : this.#inColumn(w, h);
  }

  #inColumn(roomW: number, roomH?: number): Arrangement {
    const children = this.#flowing;
    const widths = children.map((child) => this.#widthIn(child, roomW));
    const w = Math.max(roomW, mostOf(widths, Number));
    const heights = children.map((child, index) => child.heightAt(widths[index]));
    const { runs, length } = this.#share(heights, 'h', roomH);
    const boxes = runs.map(([y, h], index) => ({
      x: this.#offset(w - widths[index]),
      y,
      w: widths[index],
      h,
    }));
    return { boxes, w, h: length };
  }

  #inRow(roomW: number, roomH = 0): Arrangement {
    const children = this.#flowing;
    const { runs, length } = this.#share(
      children.map(({ width }) => width),
      'w',
      roomW,
    );
    const wanted = children.map((child, index) => child.heightAt(runs[index][1]));
    const h = roomH
      ? Math.max(roomH, ...children.map((child, index) => Math.min(wanted[index], child.least.h)))
      : mostOf(wanted, Number);
    const boxes = runs.map(([x, w], index) => {
      const height = this.#stretches(children[index].wishes.height) ? h : Math.min(h, wanted[index]);
      return { x, y: this.#offset(h - height), w, h: height };
    });
    return { boxes, w: length, h };
  }

  /** Cells are squeezed as long as all that they hold can be used. With less height, they get their own and scroll. */
  #inGrid(roomW: number, roomH?: number): Arrangement {
    const children = this.#flowing;
    const { grid, blocks } = this.#grid;
    const least = this.#gridSize(children.map((child) => child.least));
    const w = Math.max(roomW, least.w);
    grid.wh(w, 0);
    const widths = children.map((child, index) => this.#widthIn(child, grid.cell(...blocks[index])[2]));
    const wanted = children.map((child, index) => ({ w: 0, h: child.heightAt(widths[index]) }));
    const h = roomH !== undefined && roomH >= least.h ? roomH : this.#gridSize(wanted).h;
    grid.wh(w, h);
    const boxes = children.map((child, index) => {
      const [x, y, cellW, cellH] = grid.cell(...blocks[index]);
      const boxW = Math.min(cellW, widths[index]);
      const boxH = this.#stretches(child.wishes.height) ? cellH : Math.min(cellH, wanted[index].h);
      return { x: x + this.#offset(cellW - boxW), y: y + this.#offset(cellH - boxH), w: boxW, h: boxH };
    });
    return { boxes, w, h };
  }

  get #grid(): { grid: GridLayout; blocks: Block[] } {
    if (this.#cells) return this.#cells;
    const { columns = [1], rows = [1], gap } = this.flow;
    const wanted = this.#flowing.map(({ wishes: { spot } }) =>
      spot?.kind === 'cell' ? spot.block : undefined,
    );
    const rowCount = mostOf(wanted, (block) => (block ? block[1] + block[3] : 0));
    const added = Array<number>(Math.max(0, rowCount - rows.length)).fill(sumOf(rows, Number) / rows.length);
    const grid = new GridLayout().size(columns, [...rows, ...added]).gaps(gap);
    return (this.#cells = { grid, blocks: grid.assignCells(wanted) });
  }

  #gridSize(sizes: readonly Size[]): Size {
    const { grid, blocks } = this.#grid;
    return grid.sizeFor(sizes.map(({ w, h }, index) => [...blocks[index], w, h]));
  }

  /** The start and the length of each child along the flow. Spare room goes to those that grow, and a lack to those that can shrink. */
  #share(wanted: number[], side: keyof Size, room?: number): { runs: [number, number][]; length: number } {
    const { gap } = this.flow;
    const spare = room === undefined ? 0 : room + gap - sumOf(wanted, (length) => length + gap);
    const weights = this.#flowing.map((child, index) =>
      spare < 0 ? wanted[index] - child.shrunk(wanted[index], side) : (child.wishes.grow ?? 0),
    );
    // If it must scroll all the same, nothing need shrink.
    const isShared = sumOf(weights, Number) > 0 && sumOf(weights, Number) >= -spare;
    const edges = isShared ? pixelBoundaries(weights, Math.abs(spare)) : [];
    let start = 0;
    const runs = wanted.map((length, index): [number, number] => {
      const run = length + (isShared ? Math.sign(spare) * (edges[index + 1] - edges[index]) : 0);
      start += run + gap;
      return [start - run - gap, run];
    });
    return { runs, length: Math.max(0, start - gap) };
  }

  #widthIn(child: Box, room: number): number {
    const { width } = child.wishes;
    return width ?? (this.#stretches(width) ? room : Math.min(room, child.width));
  }

  #stretches(givenLength?: number): boolean {
    return this.flow.align === 'stretch' && givenLength === undefined;
  }

  /** How much of the spare room lies before a child. One that cannot be stretched is centred. */
  #offset(spare: number): number {
    const { align } = this.flow;
    return align === 'start' ? 0 : align === 'end' ? spare : Math.floor(spare / 2);
  }
}
