import { clamp } from '../support/numbers.js';
import type { EditState } from '../text/editing.js';
import type { ColorScheme } from '../theme/color-scheme.js';
import { Binding, type PlainValue } from './binding.js';
import type { Description } from './description.js';
import type { Rectangle } from './geometry.js';
import type { FocusCause, Gesture, KeyInput, WheelInput } from './input.js';
import { NO_PART } from './node.js';
import type { Painter } from './painter.js';
import type { Renderer } from './renderer.js';
import { type Corners, cornersChange, sizeChange } from './style.js';
import { TreeMember } from './tree-member.js';

/** The way a control faces. `'east'` is unturned; `'north'` reads upwards. */
export type Direction = 'east' | 'south' | 'west' | 'north';
/** @internal */
export const DIRECTIONS: readonly Direction[] = ['east', 'south', 'west', 'north'];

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

/**
 * What all controls have in common. Setters return the control, so that calls chain;
 * called with no argument, most return the current value.
 *
 * @typeParam Fields What this control adds to its action info.
 */
export abstract class CvsControl<Fields extends object = object> extends TreeMember {
  /** @internal */
  binding?: Binding;
  #action?: unknown;
  #opaque = !this.kind.transparent;
  #alpha = 255;

  /** Whether the control is set to show. */
  get isVisible(): boolean {
    return this.node.visible;
  }
  /** Whether the control takes input. */
  get isEnabled(): boolean {
    return this.node.enabled;
  }
  /** Whether the background is painted. */
  get isOpaque(): boolean {
    return this.#opaque;
  }
  /** Whether it is being pressed, dragged or edited. */
  get isActive(): boolean {
    return this.node.pointers > 0 || this.node.keyHeld;
  }
  /** Whether it has the keyboard. */
  get isFocused(): boolean {
    return this.node.scene.focus.node?.owner === this.node;
  }
  /** Whether it is under the pointer. */
  get over(): boolean {
    return this.node.hoveredPart !== NO_PART;
  }
  /** The corner radii in effect. */
  get CNRS(): Corners {
    return [...this.node.style.corners];
  }
  /** The colour scheme in effect. */
  get SCHEME(): ColorScheme {
    return this.node.style.scheme;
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
    if (!this.checks.flag('setVisible', visible)) return this;
    this.node.setVisible(!!visible);
    if (cascade) for (const child of this.children) child.setVisible(visible, true);
    return this;
  }

  /** Lets it take input, and with `cascade` all its descendants. */
  enable(cascade?: boolean): this {
    return this.allows('enable') ? this.setEnabled(true, cascade) : this;
  }

  /** Dims it and lets the pointer pass through, and with `cascade` does so to all its descendants. */
  disable(cascade?: boolean): this {
    return this.allows('disable') ? this.setEnabled(false, cascade) : this;
  }

  /** Enables or disables it, and with `cascade` all its descendants. */
  setEnabled(enabled: boolean, cascade?: boolean): this {
    if (!this.checks.flag('setEnabled', enabled)) return this;
    // A cascade passes quietly through controls that are never disabled.
    if (cascade ? this.supports('disable') : this.allows('disable')) this.node.setEnabled(!!enabled);
    if (cascade) for (const child of this.children) child.setEnabled(enabled, true);
    return this;
  }

  /** Paints the background, with an alpha from 0 to 255. */
  opaque(alpha = 255): this {
    if (!this.allows('opaque') || !this.checks.number('opaque', alpha)) return this;
    return this.#setBackground(true, clamp(alpha, 0, 255));
  }

  /** Paints no background. */
  transparent(): this {
    return this.allows('transparent') ? this.#setBackground(false) : this;
  }

  /** The colour scheme in effect. */
  scheme(): ColorScheme;
  /** Sets the colour scheme, and with `cascade` that of all descendants. */
  scheme(scheme: string | ColorScheme, cascade?: boolean): this;
  scheme(scheme?: string | ColorScheme, cascade?: boolean): ColorScheme | this {
    if (scheme === undefined) return this.SCHEME;
    const found = this.node.scene.schemes.resolve(this.checks, 'scheme', scheme);
    if (found) this.applyScheme(found, !!cascade);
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
    if (this.allows('corners')) this.node.restyle(cornersChange(this.checks, radii));
    return this;
  }

  /** Turns it, with its children. `x` and `y` stay the top-left corner of the turned box. */
  orient(direction: Direction = 'east'): this {
    if (this.allows('orient')) {
      this.node.place({
        turn: DIRECTIONS.indexOf(this.checks.choice('orient', direction, DIRECTIONS) ?? 'east'),
      });
    }
    return this;
  }

  /** Gives it a tooltip, or with empty text takes that away. With `milliseconds`, the tip goes after that long. */
  tooltip(text: string | number, milliseconds?: number): this {
    if (this.checks.text('tooltip', text) && this.checks.number('tooltip', milliseconds ?? 0, 0)) {
      this.node.tip = text === '' ? undefined : { text: String(text), duration: milliseconds || undefined };
      this.invalidateBuffer();
    }
    return this;
  }

  /** The size of its tooltip's text. */
  tipTextSize(): number;
  /** Sets the size of its tooltip's text. */
  tipTextSize(size: number): this;
  tipTextSize(size?: number): number | this {
    if (size === undefined) return this.node.style.tipTextSize;
    this.node.restyle(sizeChange(this.checks, 'tipTextSize', size));
    return this;
  }

  /** The name given for screen readers, or `''`. */
  label(): string;
  /** Names it for screen readers. Without this, its name is its text, its tooltip or its id. */
  label(name: string): this;
  label(name?: string): string | this {
    if (name === undefined) return this.node.accessibleName ?? '';
    if (this.checks.text('label', name)) this.node.accessibleName = String(name);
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
    if (this.allows('setAction') && this.checks.callback('setAction', handler, 'error'))
      this.#action = handler;
    return this;
  }

  /** Keeps its value and a property of an object the same, in both directions. The action fires only for the user's changes. */
  bind<Target extends object>(object: Target, key: keyof Target): this {
    const { node, checks } = this;
    if (!this.setValue) checks.refuse('bind', 'it has no value');
    else if (Object(object) !== object)
      checks.reject(
        'bind',
        [object, key],
        'needs an object and the name of a property, as in bind(settings, "size").',
      );
    else if (!(key in object)) checks.unknown('bind', key, Object.keys(object));
    else if (!node.removed) {
      const binding = (this.unbind().binding = new Binding(node, object, key));
      node.scene.bindings.add(binding);
      node.scene.dispatch(() => binding.sync(false));
    }
    return this;
  }

  /** Undoes {@link bind}. */
  unbind(): this {
    if (this.binding) this.node.scene.bindings.delete(this.binding);
    this.binding = undefined;
    return this;
  }

  /**
   * Draws it with a function of your own, and keeps its behaviour; `null` brings its own look back. The function
   * runs when the control changes, so an animated one needs {@link invalidateBuffer} in every frame.
   */
  renderer(renderer: Renderer<this> | null): this {
    if (renderer === null || this.checks.callback('renderer', renderer))
      this.node.renderer = (renderer ?? undefined) as Renderer | undefined;
    return this.invalidateBuffer();
  }

  /** Calls the method named by each key with its value; an array is spread. Other keys are skipped. */
  config(settings: Readonly<Record<string, unknown>>): this {
    if (typeof settings !== 'object' || !settings) {
      this.checks.reject('config', [settings], 'needs an object, such as { text: "Go" }.');
      return this;
    }
    for (const [name, value] of Object.entries(settings)) {
      const method = this[name as keyof this];
      if (typeof method !== 'function' || name in Object.prototype || name === 'action') continue;
      this.node.scene.dispatch(() => Reflect.apply(method, this, Array.isArray(value) ? value : [value]));
    }
    return this;
  }

  /** Gives it the keyboard. */
  focus(): this {
    const { node } = this;
    if (![node, ...node.fittings].some((candidate) => node.scene.focus.request(candidate, 'code'))) {
      this.checks.refuse('focus', 'only a visible, enabled control that takes input can have the keyboard');
    }
    return this;
  }

  /** Gives the keyboard back to the sketch. */
  blur(): this {
    if (this.isFocused) this.node.scene.focus.release();
    return this;
  }

  /** Fits a control to its text and icon. Controls that have neither ignore it. */
  shrink(): this {
    this.allows('shrink');
    return this;
  }

  /** Asks for a repaint, as after drawing into an image that the control shows. */
  invalidateBuffer(): this {
    this.node.invalidate();
    return this;
  }

  /** @internal */
  override unlink(): void {
    super.unlink();
    this.unbind();
  }

  /** Whether the user is in the middle of changing its value, which a binding must then leave alone. */
  protected get isEditing(): boolean {
    return this.node.pointers > 0;
  }

  /** Tells the sketch of a change that the user made: updates a bound property, then calls the action handler. */
  protected fire(fields: Fields, event?: Event): void {
    const { binding } = this;
    if (binding) this.node.scene.dispatch(() => binding.push());
    this.notify(this.#action, fields, event);
  }

  /** Calls a user's handler, if there is one, with an action info. @internal */
  protected notify(handler: unknown, fields: object, event?: Event): void {
    if (typeof handler !== 'function') return;
    // Copied by descriptor, so that a field that is costly to work out can stay a getter.
    const info = Object.defineProperties(
      { source: this, event, p5Event: event },
      Object.getOwnPropertyDescriptors(fields),
    );
    this.node.scene.dispatch(() => handler.call(this, info));
  }

  /** How opaque the background is, from 0 to 1. @internal */
  protected get backgroundOpacity(): number {
    return this.#opaque ? this.#alpha / 255 : 0;
  }

  #setBackground(opaque: boolean, alpha = this.#alpha): this {
    if (opaque === this.#opaque && alpha === this.#alpha) return this;
    this.#opaque = opaque;
    this.#alpha = alpha;
    return this.invalidateBuffer();
  }

  /** @internal */
  protected paintBackground(painter: Painter, fill = painter.colors.surface): void {
    if (this.#opaque)
      painter.box(painter.bounds, this.node.style.corners, { fill, opacity: this.backgroundOpacity });
  }

  /** @internal */
  protected applyScheme(scheme: ColorScheme, cascade: boolean): void {
    this.node.restyle({ scheme });
    if (cascade) for (const child of this.children) child.applyScheme(scheme, true);
  }

  /** Lays out whatever depends on its size or content. It is called before a paint, after any change. @internal */
  protected arrange?(): void;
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
  /** It lost the keyboard. */
  protected onBlur?(): void;
  /** It is about to lose the keyboard to a press elsewhere on the canvas. @internal */
  protected onPressElsewhere?(event?: Event): void;
  /** Its native text input changed. @internal */
  protected onEdit?(state: EditState, event?: Event): void;
  /** It was removed. */
  protected onRemove?(): void;

  /** Its value, as plain JSON. With `setValue` and `reportValue`, this makes `bind` and presets work. */
  protected getValue?(): PlainValue | undefined;
  /** Takes a value from a binding or a preset, without firing. Returns false for one of the wrong type. */
  protected setValue?(value: unknown): boolean;
  /** Fires its action for the value that it now has. */
  protected reportValue?(event?: Event): void;
  /** Its value in the same kind as a sketch's variable, or nothing if that must not be written. @internal */
  protected getValueLike?(current: unknown): unknown;
  /** A screen reader clicked one of its parts. Without this, that counts as `onClick`. @internal */
  protected onTwinClick?(part: number, event: Event): void;
  /** A descendant at this place in its frame has the keyboard, and should be scrolled into view. @internal */
  protected reveal?(area: Rectangle): void;
}
