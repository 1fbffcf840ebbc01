import type { ControlTools, Point, Rectangle } from '../../../control-api.js';

/** Settings for {@link CvsTextField.index}. */
export interface IndexOptions {
  /** Whether the arrows pass over numbers that no field has, and stay put at an edge. */
  skip?: boolean;
}

/** What a link needs of its field. */
interface LinkedField {
  getAbsXY(): Point;
  /** Takes the keyboard from a neighbour. */
  enter(way: Point): void;
}

/** Boxes that overlap by no more than this only touch. */
const TOUCH = 1;

/** The linked fields of one GUI. */
class Links {
  readonly numbered = new Map<number, FieldLink>();
  readonly inGrids = new Set<FieldLink>();
}

/** A text field's place among those that the arrow keys move between. That is a number, or a box in a grid. */
export class FieldLink {
  field?: LinkedField;

  readonly #tools: ControlTools;
  readonly #all: Links;
  /** 0 while it has none. */
  #index = 0;
  #verticalStep = 0;
  #skips = false;
  #cell?: { readonly grid: object; box(): Rectangle };

  constructor(tools: ControlTools) {
    this.#tools = tools;
    this.#all = tools.shared(Links);
  }

  /** Whether an arrow that finds no neighbour does nothing. Otherwise it ends the editing. */
  get staysAtEdge(): boolean {
    return this.#skips || !!this.#cell;
  }

  /** Whether the arrows of one way are its to answer. */
  leads({ x }: Point): boolean {
    return this.staysAtEdge || !!(x ? this.#index : this.#verticalStep);
  }

  join(index: number, verticalStep: number, options: IndexOptions): void {
    const { checks } = this.#tools;
    const holder = this.#all.numbered.get(index);
    if (!Number.isSafeInteger(index) || index < 1 || !Number.isSafeInteger(verticalStep)) {
      checks.reject('index', [index, verticalStep], 'needs whole numbers, the first of them 1 or more.');
    } else if (Object(options) !== options) {
      checks.reject('index', [index, verticalStep, options], 'needs options last, such as { skip: true }.');
    } else if (holder && holder !== this) {
      checks.reject('index', [index], `is taken by ${holder.#tools.checks.subject}.`);
    } else {
      checks.names('index option', options, ['skip']);
      this.leave();
      this.#all.numbered.set((this.#index = index), this);
      this.#verticalStep = verticalStep;
      this.#skips = !!options.skip;
    }
  }

  /** Links it to the other fields of a grid, or with no grid to none. */
  joinGrid(grid: object | undefined, box: () => Rectangle): void {
    if (grid === this.#cell?.grid) return;
    this.#cell = grid && { grid, box };
    this.#all.inGrids[grid ? 'add' : 'delete'](this);
  }

  leave(): void {
    this.#all.numbered.delete(this.#index);
    this.#all.inGrids.delete(this);
    this.#index = this.#verticalStep = 0;
    this.#skips = false;
    this.#cell = undefined;
  }

  /** The nearest usable field that lies one way. */
  neighbour(way: Point): LinkedField | undefined {
    const distance = (link: FieldLink): number =>
      this.#cell ? this.#distanceInGrid(link, way) : this.#distanceByNumber(link, way);
    const ahead = [...(this.#cell ? this.#all.inGrids : this.#all.numbered.values())]
      .map((link) => ({ link, steps: distance(link) }))
      .filter(({ steps }) => steps > 0)
      .sort((first, second) => first.steps - second.steps);
    // Unless it skips, an unused number ends the search.
    return ahead.find(
      ({ link, steps }, passed) => link.#tools.isUsable && (this.staysAtEdge || steps === passed + 1),
    )?.link.field;
  }

  /** How many steps ahead another field is, or 0 if it is not in line. */
  #distanceByNumber(other: FieldLink, { x, y }: Point): number {
    const steps = (other.#index - this.#index) / (x || y * this.#verticalStep);
    const columns = Math.abs(this.#verticalStep);
    const inSameRow = (): boolean =>
      columns < 2 ||
      Math.ceil(other.#index / columns) === Math.ceil(this.#index / columns) ||
      other.field?.getAbsXY().y === this.field?.getAbsXY().y;
    return Number.isInteger(steps) && (!x || !this.#skips || inSameRow()) ? steps : 0;
  }

  /** How many pixels ahead another field's near side is, or 0 if it is not in line. */
  #distanceInGrid(other: FieldLink, { x, y }: Point): number {
    if (!this.#cell || other.#cell?.grid !== this.#cell.grid) return 0;
    const [from, to] = [this.#cell.box(), other.#cell.box()];
    const [along, length, across, breadth] = x
      ? (['x', 'w', 'y', 'h'] as const)
      : (['y', 'h', 'x', 'w'] as const);
    const shared =
      Math.min(from[across] + from[breadth], to[across] + to[breadth]) - Math.max(from[across], to[across]);
    const gap = x + y > 0 ? to[along] - from[along] - from[length] : from[along] - to[along] - to[length];
    // Of two that are as near, the one at the left or the top wins.
    return shared > TOUCH && gap >= -TOUCH
      ? gap + 2 * TOUCH + Math.max(0, to[across] - from[across]) / 1e4
      : 0;
  }
}
