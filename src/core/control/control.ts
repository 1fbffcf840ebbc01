import { ANCHOR_PLACES, type AnchorPlace } from '../../layout/anchors.js';
import { layoutRoles } from '../../layout/placeable.js';
import type { Checks } from '../../support/checks.js';
import type { Point } from '../../support/geometry.js';
import { NO_PART } from '../../support/input.js';
import { clamp, round } from '../../support/numbers.js';
import { warn } from '../../support/warnings.js';
import type { EditState } from '../../text/editing.js';
import type { ColorScheme } from '../../theme/color-scheme.js';
import type { Palette } from '../../theme/roles.js';
import type { FocusCause, Gesture, KeyInput, WheelInput } from '../input/input.js';
import type { Painter } from '../paint/painter.js';
import type { Scene } from '../scene.js';
import type { Description } from '../tree/description.js';
import type { Hooks, PlainValue } from '../tree/hooks.js';
import type { ControlKind } from '../tree/kind.js';
import { ControlNode, MAX_DEPTH } from '../tree/node.js';
import { MAX_Z } from '../tree/stacking.js';
import { type Corners, cornersChange, sizeChange } from '../tree/style.js';
import { Anchor } from './anchor.js';
import { Binding } from './binding.js';
import { readControlArguments } from './control-arguments.js';
import { GridRole } from './grid-role.js';
import { paintWithRenderer } from './renderer.js';
import { type ControlOwner, ControlTools, toolsByControl } from './tools.js';

/** The way a control faces. `'east'` is unturned; `'north'` reads upwards. */
export type Direction = 'east' | 'south' | 'west' | 'north';
const DIRECTIONS: readonly Direction[] = ['east', 'south', 'west', 'north'];

/** What every action handler is told. */
export interface ActionInfo<Source = CvsControl> {
  /** The control that fired. */
  source: Source;
  /** The DOM event that caused it, if one did. */
  event: Event | undefined;
  /** The same as `event`, under its older name. */
  p5Event: Event | undefined;
}

/** A function that hears of what the user does to a control. */
export type ActionHandler<Source, Fields> = (this: Source, info: ActionInfo<Source> & Fields) => void;

/** An action handler as a property. It is typed as a method is, so that every control still counts as a `CvsControl`. */
export type StoredHandler<Fields> = {
  /** Takes the action info. */
  handle(info: ActionInfo & Fields): void;
}['handle'];

/** A control, or its id. */
export type ControlReference = CvsControl | string;

/** What a control is doing, for a function that draws it. */
export interface RenderState<Control = CvsControl> {
  /** The control. */
  readonly control: Control;
  /** Its width. */
  readonly w: number;
  /** Its height. */
  readonly h: number;
  /** Whether the pointer is over it. */
  readonly hovered: boolean;
  /** Whether it is being pressed, dragged or edited. */
  readonly pressed: boolean;
  /** Whether it has the keyboard. The focus ring is drawn for you. */
  readonly focused: boolean;
  /** Whether it is disabled. The context is already dimmed. */
  readonly disabled: boolean;
  /** Its value, if it has one. */
  readonly value: unknown;
}

/** Draws a control in place of its own look, with the origin at its top-left corner. */
export type Renderer<Control = CvsControl> = (
  context: CanvasRenderingContext2D,
  state: RenderState<Control>,
  colors: Palette,
  paintDefault: () => void,
) => void;

const PLACE_NAMES = ['x', 'y', 'w', 'h', 'z'];

/** The most controls that one GUI holds. */
const MAX_CONTROLS = 100_000;

/**
 * What all controls have in common. Setters return the control, so that calls chain;
 * called with no argument, most return the current value.
 *
 * @typeParam Fields What this control adds to its action info.
 */
export abstract class CvsControl<Fields extends object = object> {
  /** Describes this class of control. A subclass gives its own. */
  static readonly kind: ControlKind = { type: 'Control', size: [80, 24] };

  /** The id that `gui.$()` finds it by. */
  readonly id: string;
  readonly #node: ControlNode;
  readonly #checks: Checks;
  readonly #tools: ControlTools;
  #action?: unknown;
  #anchor?: Anchor;

  /** Adds a control to a GUI. Sketches often use the GUI's factory methods instead. */
  constructor(gui: ControlOwner, id: string, x = 0, y = 0, w = 0, h = 0) {
    if (!gui?.scene)
      throw new TypeError(
        `SketchGUI: a control needs its GUI first, as in new ${new.target.name}(gui, "name", x, y).`,
      );
    const { scene } = gui;
    const { kind } = new.target;
    const { size = [0, 0], z = 0 } = kind;
    const start = readControlArguments(kind.type, id, [x, y, w, h]);
    this.id = start.id;
    this.#checks = start.checks;
    this.#claimId(scene);
    const node = (this.#node = new ControlNode(scene, this as unknown as Hooks, this, kind));
    Object.assign(node, start.box, { w: start.box.w || size[0], h: start.box.h || size[1], z });
    this.#tools = new ControlTools(gui, node, start.checks);
    this.#tools.background.opaque = !kind.transparent;
    toolsByControl.set(this, this.#tools);
    const role = new GridRole(node, (parent) => this.parent(parent as CvsControl));
    layoutRoles.set(this, role);
    node.onUnlink = () => {
      if (scene.controls.get(String(this.id)) === this) scene.controls.delete(String(this.id));
      scene.newcomers.delete(this);
      role.leaveGrid();
      this.unbind();
    };
    if (scene.controls.size <= MAX_CONTROLS) return;
    warn(
      `A GUI holds up to ${MAX_CONTROLS} controls, so further ones do not show. Make controls in setup(), not in draw().`,
    );
    node.discard();
  }

  /** The kind of control, such as `'Button'`. */
  get type(): string {
    return this.#node.kind.type;
  }

  /** The left edge, measured from the parent or the canvas. */
  get x(): number {
    this.#anchor?.follow();
    return this.#node.x;
  }
  /** Moves it sideways. */
  set x(x: number) {
    if (this.#checks.number('x', x)) this.#node.place({ x: round(x) });
  }

  /** The top edge, measured from the parent or the canvas. */
  get y(): number {
    this.#anchor?.follow();
    return this.#node.y;
  }
  /** Moves it up or down. */
  set y(y: number) {
    if (this.#checks.number('y', y)) this.#node.place({ y: round(y) });
  }

  /** The width, before any turn by `orient`. */
  get w(): number {
    return this.#node.w;
  }
  /** Changes its width. */
  set w(w: number) {
    if (this.#checks.number('w', w, 0)) this.#node.place({ w: round(w) });
  }

  /** The height, before any turn by `orient`. */
  get h(): number {
    return this.#node.h;
  }
  /** Changes its height. */
  set h(h: number) {
    if (this.#checks.number('h', h, 0)) this.#node.place({ h: round(h) });
  }

  /** Controls with no parent are painted in order of `z`, lowest first. */
  get z(): number {
    return this.#node.z;
  }
  /** Changes its place in the stack. */
  set z(z: number) {
    if (z !== this.z && this.#checks.number('z', z, -MAX_Z, MAX_Z)) this.#node.setZ(z);
  }

  /** Puts the top-left corner at a position. */
  moveTo(x: number, y: number): this {
    return this.#move('moveTo', x, y, { x: 0, y: 0 });
  }

  /** Moves by a distance. */
  moveBy(dx: number, dy: number): this {
    return this.#move('moveBy', dx, dy, this);
  }

  /**
   * Keeps it at a place in its parent or on the canvas, `dx` and `dy` inwards, and clear of a phone's notch. From the
   * middle, those count to the right and down. Moving it in any other way ends this, and so does `null`.
   */
  anchor(place: AnchorPlace | null, dx = 0, dy = 0): this {
    const { scene, node, checks } = this.#tools;
    const reason = node.kind.refuses?.moveTo;
    const known = place === null ? place : checks.choice('anchor', place, ANCHOR_PLACES);
    if (reason) checks.refuse('anchor', reason);
    else if (known !== undefined && checks.numbers('anchor', [dx, dy])) {
      this.#anchor?.stop();
      if (known) (layoutRoles.get(this) as GridRole).leaveGrid();
      this.#anchor = known ? new Anchor(scene, node, known, { x: dx, y: dy }) : undefined;
    }
    return this;
  }

  /** The top-left corner in canvas coordinates. */
  getAbsXY(): Point {
    this.#anchor?.follow();
    const { x, y } = this.#node.boxIn(this.#node.currentFrame());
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
    if (found && found.#node.parent === this.#node) found.#node.detach();
    else if (found) this.#checks.reject('removeChild', [found.id], 'needs one of its own children.');
    return this;
  }

  /** Leaves the parent, and stays where it is on the canvas. */
  leaveParent(): this {
    if (this.#tools.allows('leaveParent') && this.#node.parent) this.#node.detach();
    return this;
  }

  /** The parent, if there is one. */
  getParent(): CvsControl | undefined {
    return this.#node.parent?.control as CvsControl | undefined;
  }

  /** A copy of the list of children, in paint order. */
  get children(): CvsControl[] {
    return this.#node.children.flatMap(({ control }) => (control as CvsControl | undefined) ?? []);
  }

  /** Reorders the children, with a comparator like that of `Array.sort`. */
  sortChildren(compare: (first: CvsControl, second: CvsControl) => number): this {
    const { node, scene } = this.#tools;
    const sorted =
      this.#checks.callback('sortChildren', compare) && scene.dispatch(() => this.children.sort(compare));
    if (sorted) {
      const rank = new Map(sorted.map((child, index) => [child.#node, index]));
      node.children.sort((first, second) => (rank.get(first) ?? -1) - (rank.get(second) ?? -1));
      scene.tree.reorder(node);
    }
    return this;
  }

  /** Takes this control and its descendants out of the GUI for good, and frees their ids. */
  remove(): this {
    this.#node.remove();
    return this;
  }

  /** Whether the control is set to show. */
  get isVisible(): boolean {
    return this.#node.visible;
  }
  /** Whether the control takes input. */
  get isEnabled(): boolean {
    return this.#node.enabled;
  }
  /** Whether the background is painted. */
  get isOpaque(): boolean {
    return this.#tools.background.opaque;
  }
  /** Whether it is being pressed, dragged or edited. */
  get isActive(): boolean {
    const { pointers, keyHeld, heldFromAfar } = this.#node.input;
    return pointers > 0 || keyHeld || !!heldFromAfar;
  }
  /** Whether it has the keyboard. */
  get isFocused(): boolean {
    return this.#tools.scene.focus.node?.owner === this.#node;
  }
  /** Whether it is under the pointer. */
  get over(): boolean {
    return this.#node.input.hoveredPart !== NO_PART;
  }
  /** The corner radii in effect. */
  get CNRS(): Corners {
    return [...this.#node.style.corners];
  }
  /** The colour scheme in effect. */
  get SCHEME(): ColorScheme {
    return this.#node.style.scheme;
  }

  /** Shows it, and with `cascade` all its descendants. */
  show(cascade?: boolean): this {
    return this.setVisible(true, cascade);
  }

  /** Hides it, and with `cascade` all its descendants. */
  hide(cascade?: boolean): this {
    return this.setVisible(false, cascade);
  }

  /** Shows or hides it, and with `cascade` all its descendants. */
  setVisible(visible: boolean, cascade?: boolean): this {
    if (!this.#checks.flag('setVisible', visible)) return this;
    this.#node.setVisible(!!visible);
    if (cascade) for (const child of this.children) child.setVisible(visible, true);
    return this;
  }

  /** Lets it take input, and with `cascade` all its descendants. */
  enable(cascade?: boolean): this {
    return this.#tools.allows('enable') ? this.setEnabled(true, cascade) : this;
  }

  /** Dims it and lets the pointer pass through, and with `cascade` does so to all its descendants. */
  disable(cascade?: boolean): this {
    return this.#tools.allows('disable') ? this.setEnabled(false, cascade) : this;
  }

  /** Enables or disables it, and with `cascade` all its descendants. */
  setEnabled(enabled: boolean, cascade?: boolean): this {
    if (!this.#checks.flag('setEnabled', enabled)) return this;
    // A cascade passes quietly through controls that are never disabled.
    if (cascade ? !this.#node.kind.refuses?.disable : this.#tools.allows('disable'))
      this.#node.setEnabled(!!enabled);
    if (cascade) for (const child of this.children) child.setEnabled(enabled, true);
    return this;
  }

  /** Paints the background, with an alpha from 0 to 255. */
  opaque(alpha = 255): this {
    if (!this.#tools.allows('opaque') || !this.#checks.number('opaque', alpha)) return this;
    return this.#setBackground(true, clamp(alpha, 0, 255));
  }

  /** Paints no background. */
  transparent(): this {
    return this.#tools.allows('transparent') ? this.#setBackground(false) : this;
  }

  /** The colour scheme in effect. */
  scheme(): ColorScheme;
  /** Sets the colour scheme, and with `cascade` that of all descendants. */
  scheme(scheme: string | ColorScheme, cascade?: boolean): this;
  scheme(scheme?: string | ColorScheme, cascade?: boolean): ColorScheme | this {
    if (scheme === undefined) return this.SCHEME;
    const found = this.#tools.scene.schemes.resolve(this.#checks, 'scheme', scheme);
    this.#node.restyle(found && { scheme: found });
    if (found && cascade) for (const child of this.children) child.scheme(found, true);
    return this;
  }

  /** The corner radii in effect. */
  corners(): Corners;
  /** Sets one radius for all corners, or four: top left, top right, bottom right, bottom left. */
  corners(radii: number | readonly number[]): this;
  /** Sets the radius of each corner. */
  corners(topLeft: number, topRight: number, bottomRight: number, bottomLeft: number): this;
  corners(...radii: unknown[]): Corners | this {
    if (radii[0] === undefined) return this.CNRS;
    if (this.#tools.allows('corners')) this.#node.restyle(cornersChange(this.#checks, radii));
    return this;
  }

  /** Turns it, with its children. `x` and `y` stay the top-left corner of the turned box. */
  orient(direction: Direction = 'east'): this {
    if (this.#tools.allows('orient')) {
      this.#node.place({
        turn: DIRECTIONS.indexOf(this.#checks.choice('orient', direction, DIRECTIONS) ?? 'east'),
      });
    }
    return this;
  }

  /** Gives it a tooltip, or with empty text takes that away. With `milliseconds`, the tip goes after that long. */
  tooltip(text: string | number, milliseconds?: number): this {
    if (this.#checks.text('tooltip', text) && this.#checks.number('tooltip', milliseconds ?? 0, 0)) {
      const tip = text === '' ? undefined : { text: String(text), duration: milliseconds || undefined };
      for (const node of [this.#node, ...this.#node.fittings]) node.tip = tip;
      this.invalidateBuffer();
    }
    return this;
  }

  /** The size of its tooltip's text. */
  tipTextSize(): number;
  /** Sets the size of its tooltip's text. */
  tipTextSize(size: number): this;
  tipTextSize(size?: number): number | this {
    if (size === undefined) return this.#node.style.tipTextSize;
    this.#node.restyle(sizeChange(this.#checks, 'tipTextSize', size));
    return this;
  }

  /** The name given for screen readers, or `''`. */
  label(): string;
  /** Names it for screen readers. Without this, its name is its text, its tooltip or its id. */
  label(name: string): this;
  label(name?: string): string | this {
    if (name === undefined) return this.#node.accessibleName ?? '';
    if (this.#checks.text('label', name)) this.#node.accessibleName = String(name);
    return this.invalidateBuffer();
  }

  /** The action handler. Assigning to it is the same as {@link setAction}. */
  get action(): StoredHandler<Fields> | undefined {
    return this.#action as StoredHandler<Fields> | undefined;
  }
  /** Replaces the action handler. */
  set action(handler: StoredHandler<Fields>) {
    this.setAction(handler as ActionHandler<this, Fields>);
  }

  /** Sets the one function that is called when the user operates the control. */
  setAction(handler: ActionHandler<this, Fields>): this {
    if (this.#tools.allows('setAction') && this.#checks.callback('setAction', handler, 'error'))
      this.#action = handler;
    return this;
  }

  /** Keeps its value and a property of an object the same, in both directions. The action fires only for the user's changes. */
  bind<Target extends object>(object: Target, key: keyof Target): this {
    const { node, checks, scene } = this.#tools;
    if (!this.setValue) checks.refuse('bind', 'it has no value');
    else if (Object(object) !== object)
      checks.reject(
        'bind',
        [object, key],
        'needs an object and the name of a property, as in bind(settings, "size").',
      );
    else if (!(key in object)) checks.unknown('bind', key, Object.keys(object));
    else if (!node.removed && !this.#tools.binding?.isTo(object, key)) {
      this.unbind();
      const binding = (this.#tools.binding = new Binding(this.#tools, object, key));
      scene.bindings.add(binding);
      this.#tools.target = object;
    }
    scene.dispatch(() => this.#tools.binding?.sync(false));
    return this;
  }

  /** Undoes {@link bind}. A drag or typing that is under way ends first, so that it reaches the property it began on. */
  unbind(): this {
    const tools = this.#tools;
    const { node, scene } = tools;
    if (tools.binding && (node.isEditing || this.isActive)) {
      scene.interrupt(node);
      scene.dispatch(() => tools.binding?.sync(false));
    }
    if (!tools.binding) return this;
    scene.bindings.delete(tools.binding);
    tools.binding = undefined;
    tools.showMisfit();
    return this;
  }

  /**
   * Draws it with a function of your own, and keeps its hooks; `null` brings its own look back. The function
   * runs when the control changes, so an animated one needs {@link invalidateBuffer} in every frame.
   */
  renderer(renderer: Renderer<this> | null): this {
    if (renderer === null || this.#checks.callback('renderer', renderer))
      this.#node.customPaint = renderer
        ? (painter) => paintWithRenderer(this.#node, renderer, painter)
        : undefined;
    return this.invalidateBuffer();
  }

  /** Calls the method named by each key with its value; an array is spread. `x`, `y`, `w`, `h` and `z` are set. Other keys are skipped. */
  config(settings: Readonly<Record<string, unknown>>): this {
    if (typeof settings !== 'object' || !settings) {
      this.#checks.reject('config', [settings], 'needs an object, such as { text: "Go" }.');
      return this;
    }
    for (const [name, value] of Object.entries(settings)) {
      const method = this[name as keyof this];
      if (typeof method === 'number' && PLACE_NAMES.includes(name)) Object.assign(this, { [name]: value });
      if (typeof method !== 'function' || name in Object.prototype || name === 'action') continue;
      this.#tools.scene.dispatch(() => Reflect.apply(method, this, Array.isArray(value) ? value : [value]));
    }
    return this;
  }

  /** Gives it the keyboard. */
  focus(): this {
    const { node, scene } = this.#tools;
    if (![node, ...node.fittings].some((candidate) => scene.focus.request(candidate, 'code'))) {
      this.#checks.refuse('focus', 'only a visible, enabled control that takes input can have the keyboard');
    }
    return this;
  }

  /** Gives the keyboard back to the sketch. */
  blur(): this {
    this.#tools.scene.focus.releaseFrom(this.#node);
    return this;
  }

  /** Fits a control to its text and icon. Controls that have neither ignore it. */
  shrink(): this {
    this.#tools.allows('shrink');
    return this;
  }

  /** Asks for a repaint, as after drawing into an image that the control shows. */
  invalidateBuffer(): this {
    this.#node.invalidate();
    return this;
  }

  /** @deprecated Use {@link id}. */
  name(label?: unknown): string {
    // In lil-gui, this method sets the caption.
    if (label !== undefined) this.#checks.refuse('name', 'it only gives the id; use text() or label()');
    return this.id;
  }
  /** @deprecated Use {@link over}. */
  get isOver(): boolean {
    return this.over;
  }

  /** Whether the user is in the middle of changing its value, which a binding must then leave alone. */
  protected get isEditing(): boolean {
    return this.#node.isHeld;
  }

  /** Tells the sketch of a change that the user made: updates a bound property, then calls the action handler. */
  protected fire(fields: Fields, event?: Event): void {
    const tools = this.#tools;
    // JavaScript lets a sketch call a hook, and button.onClick(fn) looks like a way to listen.
    if (typeof event === 'function')
      return void this.#checks.refuse('onClick', 'give the function to setAction() instead');
    tools.showMisfit();
    tools.run(() => tools.binding?.push());
    tools.onFire?.(fields, event);
    tools.scene.observer?.onFire(tools.node, (fields as { final?: unknown } | undefined)?.final);
    tools.notify(this.#action, fields, event);
  }

  /** The width and height that just hold its content. A grid and `shrink()` ask for it. */
  protected preferredSize?(): [number, number];
  /** Works out whatever depends on its size or content. It is called before a paint, after any change. */
  protected onLayout?(): void;
  /** Draws the control. It is called only when something has changed. */
  protected paint?(painter: Painter): void;
  /** Says what the control is, for the keyboard and screen readers. A list gives one entry to each part. */
  protected describe?(): Description | Description[];
  /** The part at a point of the control's box, or −1 to let the pointer through. Without it, the whole box is part 0. */
  protected partAt?(x: number, y: number, touch: boolean): number;
  /** The CSS cursor over a part. */
  protected cursorFor?(part: number, pressed: boolean): string;
  /** A pointer went down on the control, which keeps it until `onRelease`. */
  protected onPress?(gesture: Gesture): void;
  /** That pointer moved. */
  protected onDrag?(gesture: Gesture): void;
  /** That pointer was lifted or cancelled. It follows each `onPress` exactly once. */
  protected onRelease?(gesture: Gesture): void;
  /** It was clicked, by pointer, Enter, Space or a screen reader. */
  protected onClick?(event?: Event): void;
  /** The wheel turned over it. Return true to keep the page from scrolling. */
  protected onWheel?(wheel: WheelInput): boolean;
  /** A key went down while it had the keyboard. Return true to keep the key from the sketch. */
  protected onKeyDown?(key: KeyInput, part: number): boolean;
  /** A key came up while it had the keyboard. */
  protected onKeyUp?(key: KeyInput): void;
  /** It got the keyboard. */
  protected onFocus?(cause: FocusCause): void;
  /** It lost the keyboard, or that moved to another of its parts. In that case `isFocused` is still true. */
  protected onBlur?(): void;
  /** It is about to lose the keyboard to a press elsewhere on the canvas. */
  protected onPressElsewhere?(event?: Event): void;
  /** The native input that its description asked for has new text or a new selection. */
  protected onNativeInput?(state: EditState, event?: Event): void;
  /** It was removed. */
  protected onRemove?(): void;

  /** Its value, as plain JSON. With `setValue` and `reportValue`, this makes `bind` and presets work. */
  protected getValue?(): PlainValue | undefined;
  /** Takes a value from a binding or a preset, without firing. Returns false for one of the wrong type. */
  protected setValue?(value: unknown): boolean;
  /** Shows what a row's or a binding's variable holds, even beyond its limits. Without this, that goes to `setValue`. */
  protected showVariable?(value: unknown): boolean;
  /** Fires its action for the value that it now has. */
  protected reportValue?(event?: Event): void;
  /** Its value in the same kind as a sketch's variable, or nothing if that must not be written. */
  protected getValueLike?(current: unknown): unknown;
  /** A value for `gui.randomize()`, as `getValue` would give it. `random` gives numbers from 0 up to 1. Without this, it is left alone. */
  protected randomValue?(random: () => number): PlainValue | undefined;
  /** A screen reader clicked one of its parts. Without this, that counts as `onClick`. */
  protected onPartClick?(part: number, event: Event): void;
  /** Whether its value must be kept out of presets, as a password must. */
  protected isUnsaved?(): boolean;

  #setBackground(opaque: boolean, alpha = this.#tools.background.alpha): this {
    const before = this.#tools.background;
    this.#tools.background = { opaque, alpha };
    return opaque === before.opaque && alpha === before.alpha ? this : this.invalidateBuffer();
  }

  #claimId({ controls, newcomers }: Scene): void {
    const earlier = controls.get(String(this.id)) as CvsControl | undefined;
    if (earlier) {
      warn(
        `${this.#checks.subject} replaces an earlier control with that id. Give each control its own id, and make controls in setup(), not in draw().`,
        'reused id',
      );
      for (const child of earlier.children) child.#node.detach();
      earlier.remove();
    }
    controls.set(String(this.id), this);
    newcomers.add(this);
  }

  #move(method: string, x: number, y: number, from: Point): this {
    if (this.#tools.allows(method) && this.#checks.numbers(method, [x, y])) {
      this.#node.place({ x: round(from.x + x), y: round(from.y + y) });
      this.#anchor?.stop();
    }
    return this;
  }

  #find(method: string, reference: unknown): CvsControl | undefined {
    const { scene } = this.#tools;
    const found =
      reference instanceof CvsControl
        ? reference
        : (scene.controls.get(reference as string) as CvsControl | undefined);
    if (!found) this.#checks.unknown(method, reference, [...scene.controls.keys()]);
    else if (found.#tools.scene !== scene)
      this.#checks.reject(method, [found.id], 'needs a control of the same GUI.');
    else if (found.#node.removed || this.#node.removed)
      this.#checks.reject(method, [found.id], 'cannot use a removed control.');
    else return found;
    return undefined;
  }

  #link(method: string, parent: CvsControl, child: CvsControl, x = child.x, y = child.y): void {
    const other = parent === this ? child : parent;
    if (!child.#tools.allows('parent') || !this.#checks.numbers(method, [x, y])) return;
    if (parent.#node.isWithin(child.#node)) {
      this.#checks.reject(method, [other.id], 'would make a cycle: a control cannot be inside itself.');
    } else if (parent.#node.depth + child.#node.height >= MAX_DEPTH) {
      this.#checks.reject(method, [other.id], `would nest controls more than ${MAX_DEPTH} deep.`);
    } else {
      child.#node.place({ x: round(x), y: round(y) });
      child.#node.attachTo(parent.#node);
    }
  }
}
