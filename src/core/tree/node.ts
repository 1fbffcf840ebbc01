import {
  CANVAS_FRAME,
  type Frame,
  NOWHERE,
  type Point,
  type Rectangle,
  rectangleToCanvas,
  toCanvas,
  turnedOrigin,
} from '../../support/geometry.js';
import { NO_PART } from '../../support/input.js';
import { mostOf } from '../../support/lists.js';
import { clamp } from '../../support/numbers.js';
import type { Font } from '../../text/font.js';
import { paletteOf } from '../../theme/palette.js';
import type { Palette } from '../../theme/roles.js';
import type { Gesture, KeyInput } from '../input/input.js';
import type { Painter } from '../paint/painter.js';
import type { ControlHooks, Hooks } from './hooks.js';
import type { ControlKind } from './kind.js';
import { POPUP_Z } from './stacking.js';
import { changesStyle, type Style, type StyleChange } from './style.js';

export const MAX_DEPTH = 200;
/** The room that a scrollbar takes. */
export const SCROLLBAR_ROOM = 10;
/** Scales multiply down the tree, and must never reach zero or infinity. */
const MAX_SCALE = 1e6;
const CHILD_Z_STEP = 64;
const NO_KIND: ControlKind = { type: '' };

/** Watches how controls are used, to keep a history of it. @internal */
export interface UseObserver {
  /** A node is about to get input, or some other call. */
  beforeHook(node: ControlNode, name: string, argument?: unknown): void;
  onFire(node: ControlNode, final: unknown): void;
  /** Gets a key that the focused node has no use for. Returns whether it used that. */
  onSpareKey(node: ControlNode, input: KeyInput): boolean;
  /** The same for a key that nothing on the page has the focus for. */
  onLooseKey(input: KeyInput): boolean;
}

/** All that a node needs from the GUI that it is in. */
export interface NodeHost {
  readonly style: Style;
  /** Goes up when a style that others inherit has changed, or a font has arrived. */
  styleVersion: number;
  readonly takesInput: boolean;
  readonly scopes: { isInert(node: ControlNode): boolean };
  readonly tree: {
    add(node: ControlNode): void;
    delete(node: ControlNode): void;
    invalidate(node: ControlNode, area?: Rectangle): void;
    invalidateAll(): void;
    relocate(node: ControlNode): void;
    reorder(node: ControlNode): void;
  };
  fontFor(style: Style): Font;
  dispatch<Result>(work: () => Result, isNews?: () => boolean): Result | undefined;
  dropUnusable(): void;
  readonly observer?: UseObserver;
}

/** The little that the engine knows of the control that a node belongs to. */
export interface NodeControl {
  readonly id: string;
  readonly type: string;
  readonly isActive: boolean;
}

/** Where the tree has put a node on the canvas. */
export interface Placed {
  frame: Frame;
  box: Rectangle;
  /** The part of the box that is on show; empty when hidden. */
  area: Rectangle;
  /** The part of the canvas that its ancestors let it show in. */
  clip: Rectangle;
  /** Its place in the paint order. */
  order: number;
  /** The last search that came across it, as it may lie in several cells of the index. */
  foundBy: number;
}

/** What the pointers and the keyboard are doing to a node. */
export interface InputState {
  hoveredPart: number;
  focusedPart: number;
  pointers: number;
  /** How many pointers can hold it at once. */
  maxPointers: number;
  keyHeld: boolean;
  /** Whether a game's key or a gamepad holds it. */
  heldFromAfar?: boolean;
  /** Hears that a finger has rested on it. If it returns true, the control's gesture is cancelled. */
  onLongPress?: (gesture: Gesture) => boolean;
  /** Whether it has content to scroll to, and so takes over drags that start on its children. */
  scrolls: boolean;
  /** While a flick carries its content on: where that started. */
  glide?: Point;
}

/** How a node shows its children through a window that scrolls. */
export interface Scrolling {
  readonly window: Rectangle;
  readonly offset: Point;
  /** How far it can scroll. */
  limit(): Point;
  scrollBy(dx: number, dy: number): void;
  /** Scrolls until an area of the node's frame shows. */
  reveal(area: Rectangle): void;
}

/** A node's style and font, worked out for one `styleVersion` of its host. */
interface Look {
  readonly version: number;
  readonly style: Style;
  font?: Font;
}

type Hook<Name extends keyof ControlHooks> = NonNullable<ControlHooks[Name]>;

/** A control's place in the tree and on the canvas. Tooltips, pop-ups and focus rings are nodes with no control. */
export class ControlNode implements Rectangle {
  x = 0;
  y = 0;
  w = 0;
  h = 0;
  z = 0;
  turn = 0;
  /** Its parent's units to one of its own. `x` and `y` are in the parent's, and its size and children in its own. */
  scale = 1;
  visible = true;
  enabled = true;
  removed = false;
  parent?: ControlNode;
  children: ControlNode[] = [];
  tip?: { text: string; duration?: number };
  accessibleName?: string;
  /** Counts full repaints. Compare it to tell whether something worked out earlier is still valid. */
  lookVersion = 0;
  /** Whether its child controls are off screen, as those of a closed pane are. */
  conceals = false;
  /** Whether its parent neither scrolls, clips nor conceals it. A fitting is pinned. */
  pinned = false;
  /** For a pop-up, the control that opened it. */
  opener?: ControlNode;
  scrolling?: Scrolling;
  /** How far it shows from its own place, for the moment. */
  displacement: Point = CANVAS_FRAME;
  /** Paints it in place of its `paint` hook. */
  customPaint?: (painter: Painter) => void;
  /** What is painted in place of it and its fittings, and the words on that. */
  cover?: { readonly node: ControlNode; readonly text: string };
  /** Called when its size changes. */
  sizeWatchers?: Set<() => void>;
  /** Lets go of whatever outside the tree holds on to it, once it is removed. */
  onUnlink?: () => void;

  readonly placed: Placed = {
    frame: CANVAS_FRAME,
    box: NOWHERE,
    area: NOWHERE,
    clip: NOWHERE,
    order: 0,
    foundBy: 0,
  };
  readonly input: InputState = {
    hoveredPart: NO_PART,
    focusedPart: NO_PART,
    pointers: 0,
    maxPointers: 1,
    keyHeld: false,
    scrolls: false,
  };

  readonly #host: NodeHost;
  /** Its fittings and its pop-up, which are drawn and described from its state. */
  #dependants?: Set<ControlNode>;
  /** The node whose style it starts from, if that is not the GUI's. */
  #lender?: ControlNode;
  /** Whether other controls start from its style, as the rows of a panel do. */
  #lendsStyle = false;
  #ownStyle?: Partial<Style>;
  #look?: Look;
  /** The hooks that have thrown. */
  #failed?: Set<string>;

  constructor(
    host: NodeHost,
    readonly hooks: ControlHooks,
    readonly control?: NodeControl,
    readonly kind: ControlKind = NO_KIND,
  ) {
    this.#host = host;
    host.tree.add(this);
  }

  /** Its own settings, over those of the GUI or of the node that it takes its style from. */
  get style(): Style {
    return this.#currentLook.style;
  }

  get colors(): Palette {
    const { scheme, tone, contrast } = this.style;
    return paletteOf(scheme, tone, contrast);
  }

  get font(): Font {
    const look = this.#currentLook;
    return (look.font ??= this.#host.fontFor(look.style));
  }

  /** A hidden child takes its subtree off screen, but a hidden root takes only itself. */
  get shown(): boolean {
    if (!this.visible || this.removed) return false;
    return !this.parent || this.parent.#passesOn(this);
  }

  /** Whether input can reach it now. */
  get usable(): boolean {
    return this.enabled && this.#host.takesInput && this.shown && !this.isInert;
  }

  /** Whether a dialog or a later menu keeps all input from it. */
  get isInert(): boolean {
    return this.#host.scopes.isInert(this);
  }

  /** The node of the control that this is, or is a fitting of. */
  get owner(): ControlNode {
    return this.control ? this : ((this.opener ?? this.parent)?.owner ?? this);
  }

  /** Whether a pointer holds it, one of its fittings or its pop-up. */
  get isHeld(): boolean {
    if (this.#dependants) for (const { isHeld } of this.#dependants) if (isHeld) return true;
    return this.input.pointers > 0;
  }

  get fittings(): ControlNode[] {
    return this.children.filter((child) => !!this.#dependants?.has(child));
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  get height(): number {
    return mostOf(this.children, (child) => child.height + 1);
  }

  /** Calls a hook, if it has that one. */
  call<Name extends keyof ControlHooks>(
    name: Name,
    ...values: Parameters<Hook<Name>>
  ): ReturnType<Hook<Name>> | undefined {
    const hook = this.hooks[name] as unknown;
    this.#host.observer?.beforeHook(this, name, values[0]);
    return typeof hook === 'function' ? this.guard(name, () => hook.apply(this.hooks, values)) : undefined;
  }

  /** Whether the user is in the middle of changing its value. */
  get isEditing(): boolean {
    return !!this.guard('isEditing', () => (this.hooks as { isEditing?: boolean }).isEditing);
  }

  /** Runs a user's code. An error is reported the first time only, as it is likely to come again in every frame. */
  guard<Result>(name: string, work: () => Result): Result | undefined {
    return this.#host.dispatch(
      work,
      () => !this.#failed?.has(name) && !!(this.#failed ??= new Set()).add(name),
    );
  }

  /** Adds a child that belongs to this control and is no control itself, such as a pane's tab. */
  addFitting(hooks: Hooks): ControlNode {
    const fitting = this.#addDependant(hooks);
    fitting.pinned = true;
    fitting.attachTo(this);
    return fitting;
  }

  /** Adds a node that floats beside this control, outside its parents. */
  addPopup(hooks: Hooks): ControlNode {
    return Object.assign(this.#addDependant(hooks), { opener: this, z: POPUP_Z });
  }

  /** Makes it start from another node's style, in place of the GUI's. */
  takeStyleFrom(lender: ControlNode): void {
    this.#lender = lender;
    this.#look = undefined;
    lender.#lendsStyle = true;
  }

  /** Its frame as the tree now stands. `placed.frame` is the same once the tree has settled. */
  currentFrame(outer: Frame = this.parent?.currentFrame() ?? CANVAS_FRAME): Frame {
    const scroll = (!this.pinned && this.parent?.scrolling?.offset) || CANVAS_FRAME;
    const origin = turnedOrigin(this.turn, this.w * this.scale, this.h * this.scale);
    const { x, y } = toCanvas(outer, this.x + origin.x - scroll.x, this.y + origin.y - scroll.y);
    return {
      x: x + this.displacement.x,
      y: y + this.displacement.y,
      turn: (outer.turn + this.turn) % 4,
      scale: clamp(outer.scale * this.scale, 1 / MAX_SCALE, MAX_SCALE),
    };
  }

  boxIn(frame: Frame): Rectangle {
    return rectangleToCanvas(frame, { x: 0, y: 0, w: this.w, h: this.h });
  }

  /** Its look or description changed: all over, or only in an area of its own frame. */
  invalidate(area?: Rectangle): void {
    // Nobody knows where a user's renderer shows what has changed.
    this.#host.tree.invalidate(this, this.customPaint ? undefined : area);
    if (area) return;
    this.lookVersion++;
    if (this.#dependants) for (const dependant of this.#dependants) dependant.invalidate();
  }

  /** Moves, resizes, turns or scales it. Returns whether that changed anything. */
  place(change: Partial<Rectangle & Frame>): boolean {
    const { x = this.x, y = this.y, w = this.w, h = this.h, turn = this.turn, scale = this.scale } = change;
    const resized = w !== this.w || h !== this.h;
    if (!resized && x === this.x && y === this.y && turn === this.turn && scale === this.scale) return false;
    Object.assign(this, { x, y, w, h, turn, scale });
    this.#host.tree.relocate(this);
    if (resized) this.sizeWatchers?.forEach((watcher) => watcher());
    return true;
  }

  restyle(change: StyleChange): void {
    if (!change) return;
    const shows = changesStyle(this.style, change);
    this.#ownStyle = Object.assign(this.#ownStyle ?? {}, change);
    if (!shows) return;
    this.#look = undefined;
    this.invalidate();
    if (this.#lendsStyle) this.#host.tree.invalidateAll();
    if (this.#lendsStyle || this.#dependants?.size) this.#host.styleVersion++;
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
    this.#host.tree.reorder(this);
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

  attachTo(parent: ControlNode): void {
    this.#leaveParent();
    this.parent = parent;
    parent.children.push(this);
    if (parent.scrolling) parent.invalidate();
    this.#restack(parent.z + CHILD_Z_STEP);
  }

  /** Becomes a root, and stays where it is on the canvas. */
  detach(): void {
    const { x, y } = this.boxIn(this.currentFrame());
    this.#leaveParent();
    this.place({ x, y });
    this.#restack(0);
  }

  /** Takes this node and all below it out of the GUI for good. */
  remove(): void {
    if (this.removed) return;
    const nodes = this.subtree();
    if (this.#lender) this.#lender.#dependants?.delete(this);
    this.#leaveParent();
    for (const node of nodes) {
      node.parent = undefined;
      node.children = [];
      node.discard();
    }
    this.#host.dropUnusable();
    for (const node of nodes) node.call('onRemove');
  }

  /** Takes just this node out, and calls none of its hooks. */
  discard(): void {
    this.removed = true;
    this.#host.tree.delete(this);
    this.sizeWatchers?.clear();
    this.onUnlink?.();
  }

  get #currentLook(): Look {
    const { styleVersion: version, style } = this.#host;
    if (this.#look?.version === version) return this.#look;
    const outer = this.#lender?.style ?? style;
    return (this.#look = { version, style: this.#ownStyle ? { ...outer, ...this.#ownStyle } : outer });
  }

  #addDependant(hooks: Hooks): ControlNode {
    const dependant = new ControlNode(this.#host, hooks);
    dependant.#lender = this;
    (this.#dependants ??= new Set()).add(dependant);
    return dependant;
  }

  #passesOn(child: ControlNode): boolean {
    if (this.conceals && !child.pinned) return false;
    return this.parent ? this.visible && this.parent.#passesOn(this) : this.visible || !child.pinned;
  }

  #setFlag(name: 'visible' | 'enabled' | 'conceals', value: boolean): void {
    if (value === this[name]) return;
    this[name] = value;
    this.#host.tree.relocate(this);
    this.#host.dropUnusable();
  }

  #leaveParent(): void {
    if (this.parent?.scrolling) this.parent.invalidate();
    this.parent?.children.splice(this.parent.children.lastIndexOf(this), 1);
    this.parent = undefined;
  }

  #restack(z: number): void {
    for (const node of this.subtree()) node.z = node === this ? z : (node.parent?.z ?? 0) + CHILD_Z_STEP;
    this.#host.tree.reorder(this);
    this.#host.dropUnusable();
  }
}
