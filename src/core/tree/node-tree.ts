import {
  CANVAS_FRAME,
  grow,
  intersection,
  isEmpty,
  NOWHERE,
  overlaps,
  type Rectangle,
  rectangleToCanvas,
  sameRectangle,
  sizeOf,
  unionOf,
} from '../../support/geometry.js';
import { sumOf } from '../../support/lists.js';
import type { ControlNode } from './node.js';
import { SpatialIndex } from './spatial-index.js';

const MAX_PASSES = 20;
/** Past this many damaged areas, repainting everything is as quick, and a GUI that is never drawn stops collecting them. */
const MAX_AREAS = 20_000;
/** With more changed nodes than this, it is worth asking whether to repaint everything. */
const CROWD = 32;
const byOrder = (first: ControlNode, second: ControlNode): number => first.placed.order - second.placed.order;

/** The areas of those of some nodes that are on show. */
export function shownAreasOf(nodes: Iterable<ControlNode>): Rectangle[] {
  return Array.from(nodes, ({ placed }) => placed.area).filter((area) => !isEmpty(area));
}

/** Knows where every node is, in what order they paint, and what has changed since the last frame. */
export class NodeTree {
  /** The canvas. */
  bounds: Rectangle = NOWHERE;
  /** False while the whole GUI is hidden. */
  visible = true;
  /** Where controls can show. For panels that stand beside the sketch, it is far more than the canvas. */
  extent: Rectangle = NOWHERE;
  /** Where pop-ups, tooltips and dragged panels must stay, to be seen. */
  room: Rectangle = NOWHERE;
  /** Goes up when the paint order may have changed. */
  orderVersion = 0;
  /** Goes up when anything has moved, appeared or gone. */
  layoutVersion = 0;
  readonly sizeWatchers = new Set<() => void>();
  /** All nodes, in the order they were made. */
  readonly nodes = new Set<ControlNode>();
  /** The nodes whose accessible elements are out of date. */
  readonly toDescribe = new Set<ControlNode>();
  /** Those that have changed only in part, as by a new value. They can wait a little. */
  readonly toDescribeSoon = new Set<ControlNode>();

  readonly #index = new SpatialIndex<ControlNode>();
  readonly #moved = new Set<ControlNode>();
  readonly #changed = new Set<ControlNode>();
  readonly #toLayOut = new Set<ControlNode>();
  readonly #onChange: () => void;
  #damage: Rectangle[] = [];
  #ordered?: ControlNode[];
  #shownBox?: Rectangle;
  #settling = false;
  #searches = 0;
  #allDamaged = true;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  add(node: ControlNode): void {
    this.nodes.add(node);
    this.reorder(node);
  }

  delete(node: ControlNode): void {
    this.#setArea(node, NOWHERE);
    this.nodes.delete(node);
    this.#moved.delete(node);
    this.#changed.delete(node);
    this.#toLayOut.delete(node);
    this.#ordered = undefined;
    this.toDescribe.add(node);
    this.layoutVersion++;
    this.#onChange();
  }

  invalidate(node: ControlNode, area?: Rectangle): void {
    if (node.removed) return;
    this.#noteChange(node, !area);
    if (area) this.damage(node, area);
    this.#onChange();
  }

  damage(node: ControlNode, area: Rectangle): void {
    // A node that has moved is repainted whole anyway, so its old frame will do.
    // The margin is for what was snapped to a device pixel.
    const onCanvas = intersection(grow(rectangleToCanvas(node.placed.frame, area), 1), node.placed.area);
    if (isEmpty(area) || isEmpty(onCanvas) || this.#changed.has(node)) return;
    this.#addDamage(onCanvas);
    this.#onChange();
  }

  /** Everything must be repainted, though nothing has changed. */
  damageAll(): void {
    this.#allDamaged = true;
    this.#onChange();
  }

  invalidateAll(): void {
    for (const node of this.nodes) this.#noteChange(node);
    this.damageAll();
  }

  relocate(node: ControlNode): void {
    if (node.removed) return;
    this.#moved.add(node);
    // What a scrolling parent holds decides its scrollbars.
    if (node.parent?.scrolling) this.#toLayOut.add(node.parent);
    this.#onChange();
  }

  reorder(node: ControlNode): void {
    this.#ordered = undefined;
    this.relocate(node);
  }

  relocateAll(): void {
    for (const node of this.nodes) if (!node.parent) this.relocate(node);
  }

  resize(w: number, h: number, extent?: Rectangle): void {
    this.room = this.bounds = { x: 0, y: 0, w, h };
    this.extent = extent ?? this.bounds;
    this.relocateAll();
    this.invalidateAll();
    for (const watcher of this.sizeWatchers) watcher();
  }

  /** All nodes in paint order: roots by z, each followed by its subtree. */
  get ordered(): readonly ControlNode[] {
    if (!this.#ordered) {
      const ordered: ControlNode[] = (this.#ordered = []);
      const roots = [...this.nodes].filter((node) => !node.parent);
      for (const root of roots.sort((first, second) => first.z - second.z)) root.subtree(ordered);
      ordered.forEach((node, order) => (node.placed.order = order));
      this.orderVersion++;
    }
    return this.#ordered;
  }

  /** Brings every node's `placed` up to date. */
  settle(): void {
    if (this.#settling) return;
    this.#settling = true;
    // A layout moves nodes, and a moved node is laid out again, until nothing changes.
    for (let pass = 0; pass < MAX_PASSES && (this.#toLayOut.size || this.#moved.size); pass++) {
      for (const node of [...this.#toLayOut]) {
        node.call('onLayout');
        this.#toLayOut.delete(node);
      }
      if (this.#moved.size) this.layoutVersion++;
      for (const node of this.#moved) {
        let top = node;
        for (let above = node.parent; above; above = above.parent) if (this.#moved.has(above)) top = above;
        this.#place(top);
      }
    }
    this.#settling = false;
  }

  /** The nodes on show in an area, bottom first. */
  within(area: Rectangle): readonly ControlNode[] {
    this.settle();
    const all = this.ordered;
    if (sameRectangle(area, this.extent)) return all.filter((node) => !isEmpty(node.placed.area));
    const found: ControlNode[] = [];
    const search = ++this.#searches;
    this.#index.visit(intersection(area, this.extent), (node) => {
      if (node.placed.foundBy !== search && overlaps(node.placed.area, area)) found.push(node);
      node.placed.foundBy = search;
    });
    return found.length > 1 ? found.sort(byOrder) : found;
  }

  /** The index cells that any node reaches. */
  get occupied(): readonly number[] {
    return this.#index.occupied;
  }

  /** The box round all that is on show. */
  get shownBox(): Rectangle {
    this.settle();
    return (this.#shownBox ??= unionOf(shownAreasOf(this.nodes)));
  }

  /** The areas that need repainting. */
  peekDamage(): Rectangle[] {
    this.settle();
    return [...this.#damage, ...shownAreasOf(this.#changed)];
  }

  /** The same, after which they count as repainted. */
  takeDamage(): Rectangle[] {
    const damage = this.peekDamage();
    this.#allDamaged ||= this.#isMostlyChanged;
    this.#damage = [];
    this.#changed.clear();
    if (!this.#allDamaged) return damage;
    this.#allDamaged = false;
    return [this.extent];
  }

  /** When a crowd moves, painting each node once is quicker than patching all the places where they overlap. */
  get #isMostlyChanged(): boolean {
    const { size } = this.#changed;
    if (size <= CROWD || 2 * size < this.nodes.size) return false;
    const coverOf = (nodes: Set<ControlNode>): number => sumOf(shownAreasOf(nodes), sizeOf);
    return 2 * coverOf(this.#changed) > coverOf(this.nodes);
  }

  #addDamage(area: Rectangle): void {
    if (!this.#allDamaged && this.#damage.push(area) > MAX_AREAS) this.#allDamaged = true;
  }

  #noteChange(node: ControlNode, allOver = true): void {
    if (allOver) this.#changed.add(node);
    (allOver || node.input.focusedPart >= 0 ? this.toDescribe : this.toDescribeSoon).add(node);
    if (node.hooks.onLayout) this.#toLayOut.add(node);
  }

  #place(node: ControlNode): void {
    const { parent } = node;
    this.#moved.delete(node);
    node.placed.frame = node.currentFrame(parent?.placed.frame ?? CANVAS_FRAME);
    node.placed.box = node.boxIn(node.placed.frame);
    node.placed.clip = parent?.placed.clip ?? this.extent;
    if (parent?.scrolling && !node.pinned)
      node.placed.clip = intersection(
        node.placed.clip,
        rectangleToCanvas(parent.placed.frame, parent.scrolling.window),
      );
    this.#setArea(
      node,
      this.visible && node.shown ? intersection(node.placed.box, node.placed.clip) : NOWHERE,
    );
    this.#noteChange(node);
    for (const child of node.children) this.#place(child);
  }

  #setArea(node: ControlNode, area: Rectangle): void {
    if (sameRectangle(area, node.placed.area)) return;
    if (!isEmpty(node.placed.area)) this.#addDamage(node.placed.area);
    this.#shownBox = undefined;
    this.#index.move(node, node.placed.area, area);
    node.placed.area = area;
  }
}
