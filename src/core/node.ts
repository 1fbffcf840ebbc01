import { mostOf } from '../support/lists.js';
import type { Font } from '../text/font.js';
import type { Behaviour } from './behaviour.js';
import type { CvsControl } from './control.js';
import {
  CANVAS_FRAME,
  type Frame,
  NOWHERE,
  type Point,
  type Rectangle,
  rectangleToCanvas,
  sameRectangle,
  toCanvas,
  turnedOrigin,
} from './geometry.js';
import type { Renderer } from './renderer.js';
import type { Scene } from './scene.js';
import { applyStyle, type Style, type StyleChange } from './style.js';

export const NO_PART = -1;
export const MAX_DEPTH = 200;
const CHILD_Z_STEP = 64;

/** A control's place in the tree and on the canvas. Tooltips and focus rings are nodes with no control. */
export class ControlNode implements Rectangle {
  x = 0;
  y = 0;
  w = 0;
  h = 0;
  z = 0;
  turn = 0;
  visible = true;
  enabled = true;
  removed = false;
  parent?: ControlNode;
  children: ControlNode[] = [];
  /** Inherits from the GUI's style by prototype, so later changes there show through. */
  readonly style: Style;
  tip?: { text: string; duration?: number };
  accessibleName?: string;
  /** How many pointers can hold it at once. */
  maxPointers = 1;
  /** Rises when it is invalidated all over, so that it can keep what it worked out until then. */
  lookVersion = 0;
  /** Whether its child controls are off screen, as those of a closed pane are. */
  conceals = false;
  /** Whether it is a fitting, which its parent neither scrolls, clips nor conceals. */
  pinned = false;
  /** For a pop-up, the control that opened it. */
  opener?: ControlNode;
  /** Its fittings and its pop-up, which are drawn and described from its state. */
  dependants?: Set<ControlNode>;
  /** Whether other controls take their style from it, as the rows of an immediate-mode panel do. */
  lendsStyle = false;
  /** The part of it through which its children show, and how far they are scrolled. */
  window?: Rectangle;
  scroll: Point = CANVAS_FRAME;
  /** Whether it has content to scroll to, and so takes over drags that start on its children. */
  scrolls = false;
  /** While a flick carries its content on: where that started. */
  glide?: Point;
  renderer?: Renderer;
  sizeWatchers?: Set<() => void>;

  // Worked out by the stage.
  frame: Frame = CANVAS_FRAME;
  box: Rectangle = NOWHERE;
  /** The part of the box that is on show; empty when hidden. */
  area: Rectangle = NOWHERE;
  /** The part of the canvas that its ancestors let it show in. */
  clip: Rectangle = NOWHERE;
  order = 0;
  /** The last search that came across it, as it may lie in several cells. */
  foundBy = 0;

  // Kept by the routers.
  hoveredPart = NO_PART;
  focusedPart = NO_PART;
  pointers = 0;
  keyHeld = false;

  #font?: Font;
  #fontFor = -1;

  constructor(
    readonly scene: Scene,
    readonly behaviour: Behaviour,
    readonly control?: CvsControl,
    outerStyle = scene.style,
  ) {
    this.style = Object.create(outerStyle) as Style;
    scene.stage.add(this);
  }

  get font(): Font {
    if (!this.#font || this.#fontFor !== this.scene.styleVersion) {
      this.#font = this.scene.fontFor(this.style);
      this.#fontFor = this.scene.styleVersion;
    }
    return this.#font;
  }

  /** A hidden child takes its subtree off screen, but a hidden root takes only itself. */
  get shown(): boolean {
    if (!this.visible || this.removed) return false;
    return !this.parent || this.parent.#passesOn(this);
  }

  /** The node of the control that this is, or is a fitting of. */
  get owner(): ControlNode {
    return this.control ? this : ((this.opener ?? this.parent)?.owner ?? this);
  }

  get fittings(): ControlNode[] {
    return this.children.filter((child) => child.pinned);
  }

  /** Adds a child that belongs to this control and is no control itself, such as a pane's tab. */
  addFitting(behaviour: Behaviour): ControlNode {
    const fitting = new ControlNode(this.scene, behaviour, undefined, this.style);
    fitting.pinned = true;
    fitting.attachTo(this);
    (this.dependants ??= new Set()).add(fitting);
    return fitting;
  }

  /** Whether input can reach it now. */
  get usable(): boolean {
    return this.enabled && this.scene.takesInput && this.shown;
  }

  /** Its frame as the tree now stands. `frame` is the same once the stage has settled. */
  currentFrame(outer: Frame = this.parent?.currentFrame() ?? CANVAS_FRAME): Frame {
    const scroll = this.parent && !this.pinned ? this.parent.scroll : CANVAS_FRAME;
    const origin = turnedOrigin(this.turn, this.w, this.h);
    const { x, y } = toCanvas(outer, this.x + origin.x - scroll.x, this.y + origin.y - scroll.y);
    return { x, y, turn: (outer.turn + this.turn) % 4 };
  }

  /** The frame in which its children are placed. */
  contentFrame(): Frame {
    return { ...this.frame, ...toCanvas(this.frame, -this.scroll.x, -this.scroll.y) };
  }

  setWindow(window: Rectangle, scroll: Point): void {
    if (
      this.window &&
      sameRectangle(window, this.window) &&
      scroll.x === this.scroll.x &&
      scroll.y === this.scroll.y
    )
      return;
    Object.assign(this, { window, scroll });
    this.scene.stage.relocate(this);
  }

  boxIn(frame: Frame): Rectangle {
    return rectangleToCanvas(frame, { x: 0, y: 0, w: this.w, h: this.h });
  }

  /** Its look or description changed: all over, or only in an area of its own frame. */
  invalidate(area?: Rectangle): void {
    // Nobody knows where a user's renderer shows what has changed.
    this.scene.stage.invalidate(this, this.renderer ? undefined : area);
    if (area) return;
    this.lookVersion++;
    if (this.dependants) for (const dependant of this.dependants) dependant.invalidate();
  }

  /** An area must be repainted, though nothing that is described or arranged has changed. */
  damage(area: Rectangle): void {
    this.scene.stage.damage(this, area);
  }

  /** Moves, resizes or turns it. */
  place(change: Partial<Pick<ControlNode, 'x' | 'y' | 'w' | 'h' | 'turn'>>): void {
    const { x = this.x, y = this.y, w = this.w, h = this.h, turn = this.turn } = change;
    if (x === this.x && y === this.y && w === this.w && h === this.h && turn === this.turn) return;
    const resized = w !== this.w || h !== this.h;
    Object.assign(this, { x, y, w, h, turn });
    this.scene.stage.relocate(this);
    if (resized) this.sizeWatchers?.forEach((watcher) => watcher());
  }

  restyle(change: StyleChange): void {
    if (!applyStyle(this.style, change)) return;
    this.#font = undefined;
    this.invalidate();
    if (this.lendsStyle) this.scene.stage.invalidateAll();
    if (this.lendsStyle || this.dependants?.size) this.scene.styleVersion++;
  }

  setVisible(visible: boolean): void {
    this.#setFlag('visible', visible);
  }

  setEnabled(enabled: boolean): void {
    this.#setFlag('enabled', enabled);
  }

  setConceals(conceals: boolean): void {
    this.#setFlag('conceals', conceals);
  }

  setZ(z: number): void {
    this.z = z;
    this.scene.stage.reorder(this);
  }

  /** This node and all below it, parents first. */
  subtree(list: ControlNode[] = []): ControlNode[] {
    list.push(this);
    for (const child of this.children) child.subtree(list);
    return list;
  }

  isWithin(ancestor: ControlNode): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false);
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  get height(): number {
    return mostOf(this.children, (child) => child.height + 1);
  }

  attachTo(parent: ControlNode): void {
    this.#unlink();
    this.parent = parent;
    parent.children.push(this);
    if (parent.window) parent.invalidate();
    this.#restack(parent.z + CHILD_Z_STEP);
  }

  /** Becomes a root, and stays where it is on the canvas. */
  detach(): void {
    const { x, y } = this.boxIn(this.currentFrame());
    this.#unlink();
    this.place({ x, y });
    this.#restack(0);
  }

  /** Takes this node and all below it out of the GUI for good. */
  remove(): void {
    if (this.removed) return;
    const nodes = this.subtree();
    this.#unlink();
    for (const node of nodes) {
      node.parent = undefined;
      node.children = [];
      node.discard();
    }
    this.scene.dropUnusable();
    for (const node of nodes) {
      node.control?.unlink();
      this.scene.dispatch(() => node.behaviour.onRemove?.());
    }
  }

  /** Takes just this node out, and calls none of its hooks. */
  discard(): void {
    this.removed = true;
    this.opener?.dependants?.delete(this);
    this.scene.forget(this);
  }

  #passesOn(child: ControlNode): boolean {
    if (this.conceals && !child.pinned) return false;
    return this.parent ? this.visible && this.parent.#passesOn(this) : this.visible || !child.pinned;
  }

  #setFlag(name: 'visible' | 'enabled' | 'conceals', value: boolean): void {
    if (value === this[name]) return;
    this[name] = value;
    this.scene.stage.relocate(this);
    this.scene.dropUnusable();
  }

  #unlink(): void {
    if (this.parent?.window) this.parent.invalidate();
    this.parent?.children.splice(this.parent.children.lastIndexOf(this), 1);
    this.parent = undefined;
  }

  #restack(z: number): void {
    for (const node of this.subtree()) node.z = node === this ? z : (node.parent?.z ?? 0) + CHILD_Z_STEP;
    this.scene.stage.reorder(this);
    this.scene.dropUnusable();
  }
}
