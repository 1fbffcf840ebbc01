import type { LayoutHost, LayoutItem } from '../layout/placeable.js';
import type { Checks } from '../support/checks.js';
import { round } from '../support/numbers.js';
import { warn } from '../support/warnings.js';
import type { Behaviour } from './behaviour.js';
import { readControlArguments } from './control-arguments.js';
import type { CvsControl } from './control.js';
import type { Point } from './geometry.js';
import { TOUCH_TARGET } from './input.js';
import { ControlNode, MAX_DEPTH } from './node.js';
import type { Scene } from './scene.js';
import { MAX_Z } from './stacking.js';

/** The GUI that a control belongs to. */
export interface ControlOwner {
  /** The GUI's id. */
  id(): string;
  /** @internal */
  readonly scene: Scene;
}

/** What all controls of one class share. */
export interface ControlKind {
  /** The value of `type`. */
  readonly type: string;
  /** The width and height that a control gets if none is given. */
  readonly size?: readonly [number, number];
  /** Whether it starts with no background. */
  readonly transparent?: boolean;
  /** Its `z` at the start. */
  readonly z?: number;
  /** Whether it uses only drags along its width, so that a finger that moves across it scrolls its panel. */
  readonly dragsSideways?: boolean;
  /** Whether its value is only shown, and so is left out of presets. @internal */
  readonly showsOnly?: boolean;
  /** Whether a bound value is taken in every frame, changed or not. @internal */
  readonly samplesEachFrame?: boolean;
  /** Methods that make no sense for it, each with the reason that its warning gives. */
  readonly refuses?: Readonly<Record<string, string>>;
}

/** A control, or its id. */
export type ControlReference = CvsControl | string;

/** The most controls that one GUI holds. */
const MAX_CONTROLS = 100_000;

/** The half of {@link CvsControl} that gives it an id, a place and a family. */
export abstract class TreeMember {
  /** Describes this class of control. A subclass gives its own. */
  static readonly kind: ControlKind = { type: 'Control', size: [80, 24] };

  /** The id that `gui.$()` finds it by. */
  readonly id: string;
  /** @internal */
  readonly node: ControlNode;
  /** @internal */
  readonly checks: Checks;
  #layoutItem?: LayoutItem;

  /** Adds a control to a GUI. Sketches use the GUI's factory methods instead. */
  constructor(gui: ControlOwner, id: string, x = 0, y = 0, w = 0, h = 0) {
    if (!gui?.scene)
      throw new TypeError(
        `SketchGUI: a control needs its GUI first, as in new ${new.target.name}(gui, "name", x, y).`,
      );
    const { type, size = [0, 0], z = 0 } = new.target.kind;
    const start = readControlArguments(type, id, [x, y, w, h]);
    this.id = start.id;
    this.checks = start.checks;
    this.#claimId(gui.scene);
    this.node = new ControlNode(gui.scene, this as Behaviour, this as unknown as CvsControl);
    Object.assign(this.node, start.box, { w: start.box.w || size[0], h: start.box.h || size[1], z });
    if (gui.scene.controls.size <= MAX_CONTROLS) return;
    warn(
      `A GUI holds up to ${MAX_CONTROLS} controls, so further ones do not show. Make controls in setup(), not in draw().`,
    );
    this.node.discard();
  }

  /** The kind of control, such as `'Button'`. */
  get type(): string {
    return this.kind.type;
  }

  /** The left edge, measured from the parent or the canvas. */
  get x(): number {
    return this.node.x;
  }
  /** Moves it sideways. */
  set x(x: number) {
    if (this.checks.number('x', x)) this.node.place({ x: round(x) });
  }

  /** The top edge, measured from the parent or the canvas. */
  get y(): number {
    return this.node.y;
  }
  /** Moves it up or down. */
  set y(y: number) {
    if (this.checks.number('y', y)) this.node.place({ y: round(y) });
  }

  /** The width, before any turn by `orient`. */
  get w(): number {
    return this.node.w;
  }
  /** Changes its width. */
  set w(w: number) {
    if (this.checks.number('w', w, 0)) this.node.place({ w: round(w) });
  }

  /** The height, before any turn by `orient`. */
  get h(): number {
    return this.node.h;
  }
  /** Changes its height. */
  set h(h: number) {
    if (this.checks.number('h', h, 0)) this.node.place({ h: round(h) });
  }

  /** Controls with no parent are painted in order of `z`, lowest first. */
  get z(): number {
    return this.node.z;
  }
  /** Changes its place in the stack. */
  set z(z: number) {
    if (z !== this.z && this.checks.number('z', z, -MAX_Z, MAX_Z)) this.node.setZ(z);
  }

  /** Puts the top-left corner at a position. */
  moveTo(x: number, y: number): this {
    return this.#move('moveTo', x, y, { x: 0, y: 0 });
  }

  /** Moves by a distance. */
  moveBy(dx: number, dy: number): this {
    return this.#move('moveBy', dx, dy, this.node);
  }

  /** The top-left corner in canvas coordinates. */
  getAbsXY(): Point {
    const { x, y } = this.node.boxIn(this.node.currentFrame());
    return { x, y };
  }

  /** Makes this a child of another control, at an offset from it. The offset defaults to `x` and `y`. */
  parent(parent: ControlReference, x?: number, y?: number): this {
    const found = this.#find('parent', parent);
    if (found) this.#link('parent', found, this, x, y);
    return this;
  }

  /** Makes another control a child of this one, at an offset. The offset defaults to its `x` and `y`. */
  addChild(child: ControlReference, x?: number, y?: number): this {
    const found = this.#find('addChild', child);
    if (found) this.#link('addChild', this, found, x, y);
    return this;
  }

  /** Lets a child go. It stays where it is on the canvas. */
  removeChild(child: ControlReference): this {
    const found = this.#find('removeChild', child);
    if (found?.node.parent === this.node) found.node.detach();
    else if (found) this.checks.reject('removeChild', [found.id], 'needs one of its own children.');
    return this;
  }

  /** Leaves the parent, and stays where it is on the canvas. */
  leaveParent(): this {
    if (this.allows('leaveParent') && this.node.parent) this.node.detach();
    return this;
  }

  /** The parent, if there is one. */
  getParent(): CvsControl | undefined {
    return this.node.parent?.control;
  }

  /** A copy of the list of children, in paint order. */
  get children(): CvsControl[] {
    return this.node.children.flatMap(({ control }) => control ?? []);
  }

  /** Reorders the children, with a comparator like that of `Array.sort`. */
  sortChildren(compare: (first: CvsControl, second: CvsControl) => number): this {
    const { node } = this;
    const sorted =
      this.checks.callback('sortChildren', compare) && node.scene.dispatch(() => this.children.sort(compare));
    if (sorted) {
      const rank = new Map(sorted.map((child, index) => [child.node, index]));
      node.children.sort((first, second) => (rank.get(first) ?? -1) - (rank.get(second) ?? -1));
      node.scene.stage.reorder(node);
    }
    return this;
  }

  /** Takes this control and its descendants out of the GUI for good, and frees their ids. */
  remove(): this {
    this.node.remove();
    return this;
  }

  /** The size that just holds its content. @internal */
  contentSize(): [number, number] {
    const [w, h] = this.kind.size ?? [this.w, this.h];
    return [w, h];
  }

  /** The size of a grid that fills it. @internal */
  roomForGrid(preferredHeight?: () => number): [number, number];
  roomForGrid(): [number, number] {
    return [this.w, this.h];
  }

  /** @internal */
  get layoutItem(): LayoutItem {
    const { node } = this;
    return (this.#layoutItem ??= {
      moveInto: (x, y, w, h) => node.place(node.turn % 2 ? { x, y, w: h, h: w } : { x, y, w, h }),
      preferredSize: () => {
        const least = (node.behaviour.onClick ?? node.behaviour.onPress) ? TOUCH_TARGET : 0;
        const [w, h] = this.contentSize().map((side) => Math.max(side, least));
        return node.turn % 2 ? [h, w] : [w, h];
      },
      enter: ({ container }) => {
        if (container && container !== this.getParent()) this.parent(container as CvsControl);
      },
    });
  }

  /** @internal */
  get layoutHost(): LayoutHost {
    return {
      watchers: (this.node.sizeWatchers ??= new Set()),
      container: this,
      room: (preferredHeight) => this.roomForGrid(preferredHeight),
    };
  }

  /** Lets go of whatever outside the tree holds on to a removed control. @internal */
  unlink(): void {
    this.#layoutItem?.holder?.release(this.#layoutItem);
    this.node.sizeWatchers?.clear();
  }

  /** Whether this kind of control supports a method. If not, it warns. @internal */
  allows(method: string): boolean {
    const reason = this.kind.refuses?.[method];
    return !reason || this.checks.refuse(method, reason);
  }

  /** The same question as `allows`, asked quietly. @internal */
  supports(method: string): boolean {
    return !this.kind.refuses?.[method];
  }

  /** @internal */
  get kind(): ControlKind {
    return (this.constructor as typeof TreeMember).kind;
  }

  #claimId({ controls, newcomers }: Scene): void {
    const earlier = controls.get(String(this.id));
    if (earlier) {
      warn(
        `${this.checks.subject} replaces an earlier control with that id. Give each control its own id, and make controls in setup(), not in draw().`,
        'reused id',
      );
      for (const child of earlier.children) child.node.detach();
      earlier.remove();
    }
    controls.set(String(this.id), this as unknown as CvsControl);
    newcomers.add(this as unknown as CvsControl);
  }

  #move(method: string, x: number, y: number, from: Point): this {
    if (this.allows(method) && this.checks.numbers(method, [x, y])) {
      this.node.place({ x: round(from.x + x), y: round(from.y + y) });
    }
    return this;
  }

  #find(method: string, reference: unknown): TreeMember | undefined {
    const { scene } = this.node;
    const found = reference instanceof TreeMember ? reference : scene.controls.get(reference as string);
    if (!found) this.checks.unknown(method, reference, [...scene.controls.keys()]);
    else if (found.node.scene !== scene)
      this.checks.reject(method, [found.id], 'needs a control of the same GUI.');
    else if (found.node.removed || this.node.removed)
      this.checks.reject(method, [found.id], 'cannot use a removed control.');
    else return found;
    return undefined;
  }

  #link(method: string, parent: TreeMember, child: TreeMember, x = child.x, y = child.y): void {
    const other = parent === this ? child : parent;
    if (!child.allows('parent') || !this.checks.numbers(method, [x, y])) return;
    if (parent.node.isWithin(child.node)) {
      this.checks.reject(method, [other.id], 'would make a cycle: a control cannot be inside itself.');
    } else if (parent.node.depth + child.node.height >= MAX_DEPTH) {
      this.checks.reject(method, [other.id], `would nest controls more than ${MAX_DEPTH} deep.`);
    } else {
      child.node.place({ x: round(x), y: round(y) });
      child.node.attachTo(parent.node);
    }
  }
}
