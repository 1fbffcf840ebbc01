import type { Checks } from '../../support/checks.js';
import type { Point, Rectangle } from '../../support/geometry.js';
import { NO_PART } from '../../support/input.js';
import { getOrAdd } from '../../support/lists.js';
import type { Font } from '../../text/font.js';
import type { Palette } from '../../theme/roles.js';
import type { ImageSource, Picture } from '../environment.js';
import type { FocusCause } from '../input/input.js';
import { watchPicture } from '../paint/loading-pictures.js';
import type { Painter } from '../paint/painter.js';
import { remember } from '../paint/remember.js';
import type { Scene } from '../scene.js';
import type { Hooks } from '../tree/hooks.js';
import type { ControlNode } from '../tree/node.js';
import type { SizeStyle, StyleChange } from '../tree/style.js';
import { Misfit } from './misfit.js';

/** The GUI that a control belongs to. */
export interface ControlOwner {
  /** The GUI's id. */
  id(): string;
  /** @internal */
  readonly scene: Scene;
  /** @internal */
  readonly checks: Checks;
}

/** What a control needs of the property that it is bound to. @internal */
export interface BoundProperty {
  readonly value: unknown;
  isTo(object: object, key: PropertyKey): boolean;
  sync(newFrame: boolean): void;
  push(): void;
}

/**
 * What a control can ask of its GUI. Get it from {@link toolsOf}. The built-in controls use nothing else.
 * A pop-up and a fitting have tools of their own.
 */
export class ControlTools {
  /** The GUI. */
  readonly gui: ControlOwner;
  /** Checks arguments, and warns in the control's name. */
  readonly checks: Checks;
  /** Says what it needs in place of a variable's value that it has refused, for the warning. */
  needs?: (refused: unknown) => string;
  /** @internal */
  readonly node: ControlNode;
  /** @internal */
  readonly scene: Scene;
  /** @internal */
  binding?: BoundProperty;
  /** The object that holds its variable, where that is known. @internal */
  target?: object;
  /** Whether `randomize` leaves it alone. @internal */
  isFixed?: boolean;
  /** Whether the sketch has kept it out of presets. @internal */
  isKeptOut?: boolean;
  /** Hears each time that the control fires, whatever its action is. @internal */
  onFire?: (fields: object, event?: Event) => void;
  /** It is there while the control cannot show what its variable holds. @internal */
  misfit?: Misfit;
  /** @internal */
  background = { opaque: true, alpha: 255 };
  #parts?: Map<unknown, unknown>;

  /** @internal */
  constructor(gui: ControlOwner, node: ControlNode, checks: Checks) {
    this.gui = gui;
    this.scene = gui.scene;
    this.node = node;
    this.checks = checks;
  }

  /** Its width. */
  get w(): number {
    return this.node.w;
  }
  /** Its height. */
  get h(): number {
    return this.node.h;
  }
  /** How many quarter turns clockwise it has on the canvas, with those of its parents. */
  get turn(): number {
    return this.node.placed.frame.turn;
  }
  /** Canvas pixels to one of its own, with the scales of its parents. */
  get scale(): number {
    return this.node.placed.frame.scale;
  }
  /** The size of the canvas. */
  get canvas(): Rectangle {
    return this.scene.tree.bounds;
  }

  /** Its font. */
  get font(): Font {
    return this.node.font;
  }
  /** Goes up when a font has arrived, so that text must be measured again. */
  get fontVersion(): number {
    return this.scene.environment.measurer.generation;
  }
  /** The colours of its scheme. */
  get colors(): Palette {
    return this.node.colors;
  }
  /** The settings that it takes from the GUI unless it has its own. */
  get style(): SizeStyle {
    return this.node.style;
  }
  /** How opaque its background is, from 0 to 1. */
  get backgroundOpacity(): number {
    return this.background.opaque ? this.background.alpha / 255 : 0;
  }

  /** The part that the pointer is over, or −1. */
  get hoveredPart(): number {
    return this.node.input.hoveredPart;
  }
  /** The part that has the keyboard, or −1. */
  get focusedPart(): number {
    return this.node.input.focusedPart;
  }
  /** Whether it, or anything in it, has the keyboard. */
  get holdsFocus(): boolean {
    return !!this.scene.focus.node?.isWithin(this.node);
  }
  /** Whether any control of its GUI has the keyboard. */
  get guiHasFocus(): boolean {
    return !!this.scene.focus.node;
  }
  /** How many pointers hold it. */
  get pointers(): number {
    return this.node.input.pointers;
  }
  /** Whether it should look held down: by a key, or by a pointer that is still over it. */
  get looksPressed(): boolean {
    const { keyHeld, heldFromAfar, pointers, hoveredPart } = this.node.input;
    return keyHeld || heldFromAfar || (pointers > 0 && hoveredPart !== NO_PART);
  }
  /** Whether it is on show and enabled, so that input can reach it. */
  get isUsable(): boolean {
    return this.node.usable;
  }
  /** Whether it has been removed. */
  get isRemoved(): boolean {
    return this.node.removed;
  }
  /** The text of its tooltip, if it has one. */
  get tooltip(): string | undefined {
    return this.node.tip?.text;
  }
  /** The value of the property that it is bound to, if there is one. */
  get bound(): Readonly<Record<'value', unknown>> | undefined {
    return this.binding;
  }
  /**
   * Whether its variable holds something that it cannot show, such as `NaN`. Whatever the user picks is then a change
   * and must fire, even if it is the value that the control had before.
   */
  get hasMisfit(): boolean {
    return !!toolsByControl.get(this.node.owner.control as object)?.misfit;
  }

  /** Whether its value is left out of presets, links, undo and randomize. @internal */
  get isUnsaved(): boolean {
    return !!(this.isKeptOut || this.node.call('isUnsaved'));
  }

  /** The time in milliseconds. */
  get now(): number {
    return this.scene.environment.now();
  }
  /** How often the GUI has been drawn. */
  get frameCount(): number {
    return this.scene.frameCount;
  }
  /** Whether the user has asked for less motion. An animation should then jump to its end. */
  get reducedMotion(): boolean {
    return this.scene.environment.wishes.reducedMotion;
  }
  /** Whether the main pointer is a finger, so that things to tap should be 44 pixels tall. */
  get coarsePointer(): boolean {
    return !!this.scene.style.coarsePointer;
  }
  /** Whether shortcuts use the Command key. */
  get usesCommandKey(): boolean {
    return this.scene.environment.apple;
  }

  /** Says that it has changed, all over or in one area. It is then laid out, painted and described again. */
  changed(area?: Rectangle): void {
    this.node.invalidate(area);
  }

  /** Asks for an area to be painted again, and nothing else. */
  repaint(area: Rectangle): void {
    this.scene.tree.damage(this.node, area);
  }

  /** Moves, resizes or turns it, with no checks. */
  place(change: Partial<Rectangle & { turn: number }>): void;
  /** Also scales it, with all that it holds, by a number above 0. `x` and `y` stay in its parent's pixels. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- The released signature stays as it is.
  place(change: Partial<Rectangle & Record<'turn' | 'scale', number>>): void;
  place(change: Partial<Rectangle>): void {
    this.node.place(change);
  }

  /** Gives it its own value for a setting of {@link style}. */
  restyle(change: Partial<SizeStyle> | undefined): void {
    this.node.restyle(change as StyleChange);
  }

  /** Lets more than one pointer hold it at once. */
  allowPointers(count: number): void {
    this.node.input.maxPointers = count;
  }

  /** Takes its children off screen, as a closed drawer does, or brings them back. */
  concealChildren(concealed: boolean): void {
    this.node.setConceals(concealed);
  }

  /** Takes the keyboard, for one of the parts that `describe()` lists. With `'pointer'`, no focus ring shows. */
  focus(cause: FocusCause = 'code', part?: number): boolean {
    return this.scene.focus.request(this.node, cause, part);
  }

  /**
   * Gives the keyboard back to the sketch, as Enter does in a field. If the user came by Tab, the control loses the
   * keyboard only until the end of this key press, so that they keep their place.
   */
  leave(): void {
    if (this.scene.focus.node?.owner === this.node.owner) this.scene.focus.leave();
  }

  /** Has screen readers say something. It replaces what this control asked for before, if that is still waiting. */
  announce(text: string): void {
    this.scene.announcer.add(text, this);
  }

  /** Shows it away from its place on the canvas, and leaves `x` and `y` as they are. Zeros bring it back. */
  displace(x: number, y: number): void {
    this.node.displacement = { x, y };
    this.scene.tree.relocate(this.node);
  }

  /** Offers it each finger that lands on no control, with the way there from its middle. Return true to take that. */
  catchFingers(catcher: ((point: Point, fromMiddle: Point) => boolean) | undefined): void {
    if (catcher) this.scene.pointers.catchers.set(this.node, catcher);
    else this.scene.pointers.catchers.delete(this.node);
  }

  /** Calls a function before each repaint, with the time, until it returns false. This works under `noLoop()` too. */
  animate(step: (now: number) => boolean): void {
    this.scene.animate((now) => !this.node.removed && step(now));
  }

  /** Calls a function later. Returns a function that cancels that. */
  after(milliseconds: number, callback: () => void): () => void {
    return this.scene.environment.after(milliseconds, callback);
  }

  /** Runs a user's function. If it throws, the page reports the error, and the result is `undefined`. */
  run<Result>(work: () => Result): Result | undefined {
    return this.scene.dispatch(work);
  }

  /** Calls a user's handler, if there is one, with an action info that has these fields. */
  notify(handler: unknown, fields: object, event?: Event): void {
    if (typeof handler !== 'function') return;
    const source = this.node.owner.control;
    // Copied by descriptor, so that a field that is costly to work out can stay a getter.
    const info = Object.defineProperties(
      { source, event, p5Event: event },
      Object.getOwnPropertyDescriptors(fields),
    );
    this.run(() => handler.call(source, info));
  }

  /** Whether its class supports a method. If `kind.refuses` names the method, this warns. */
  allows(method: string): boolean {
    const reason = this.node.kind.refuses?.[method];
    return !reason || this.checks.refuse(method, reason);
  }

  /** Makes a function whose result is kept until the control is changed all over, resized, turned or restyled. */
  remember<Result>(work: () => Result): () => Result {
    return remember(this.scene, this.node, work);
  }

  /** Its one part of a class, made when it is first asked for. A subclass reaches its parent's parts this way. */
  part<Part>(kind: new (tools: ControlTools) => Part): Part {
    return getOrAdd((this.#parts ??= new Map()), kind, () => new kind(this)) as Part;
  }

  /** The one object of a class that all the controls of its GUI share, such as a list of groups. */
  shared<Shared>(kind: new () => Shared): Shared {
    return this.scene.shared(kind);
  }

  /** Adds a piece with a box and hooks of its own, which may lie outside the control, as a pane's tab does. */
  addFitting(hooks: Hooks): Fitting {
    const node = this.node.addFitting(hooks);
    return {
      tools: new ControlTools(this.gui, node, this.checks),
      get visible() {
        return node.visible;
      },
      set visible(visible) {
        node.setVisible(visible);
      },
      get enabled() {
        return node.enabled;
      },
      set enabled(enabled) {
        node.setEnabled(enabled);
      },
    };
  }

  /** Paints its background, unless it is transparent. */
  paintBackground(painter: Painter, fill = painter.colors.surface): void {
    if (this.background.opaque)
      painter.box(painter.bounds, painter.corners, { fill, opacity: this.backgroundOpacity });
  }

  /** A user's image, ready for `painter.picture`, or nothing after a warning. The control repaints when it has loaded. */
  takePicture(method: string, image: ImageSource, onLoad?: () => void): Picture | undefined {
    const { node, checks, scene } = this;
    const picture = scene.environment.picture(image);
    if (!picture) {
      checks.reject(
        method,
        [image],
        'needs an image from loadImage() or createGraphics(), an <img>, a canvas or a video; in p5 2, await loadImage().',
      );
      return undefined;
    }
    const checkSize = (): void => {
      if (!picture.loading && !(picture.width && picture.height))
        checks.reject(method, [image], 'got an image of no size; check that its file was found.');
    };
    checkSize();
    watchPicture(scene, picture, node, () => {
      checkSize();
      onLoad?.();
      node.invalidate();
    });
    return picture;
  }

  /** A user's colour as a CSS string, or nothing if it is no colour. With `method`, that gets a warning. */
  cssColor(color: unknown, method?: string): string | undefined {
    const css = this.scene.environment.color(color);
    if (!css && method)
      this.checks.reject(method, [color], 'needs a CSS colour, such as "teal" or "#08a", or a p5 color().');
    return css;
  }

  /** A user's colour as red, green, blue and alpha, from 0 to 255. */
  colorChannels(color: unknown): number[] | undefined {
    return this.scene.environment.channels(color);
  }

  /** Says what its variable holds in place of its own look, or with nothing takes that away. @internal */
  showMisfit(text?: string): void {
    if (text === this.misfit?.text) return;
    this.misfit?.remove();
    this.misfit = text === undefined ? undefined : new Misfit(this.scene, this.node, text);
  }

  /** The context of a new canvas that is not on the page. */
  createContext(width: number, height: number): CanvasRenderingContext2D {
    return this.scene.environment.createContext(width, height);
  }
}

/** A piece of a control that has a box of its own. */
export interface Fitting {
  /** Its own tools, for placing it and asking how it is being used. */
  readonly tools: ControlTools;
  /** Whether it shows. */
  visible: boolean;
  /** Whether it takes input. */
  enabled: boolean;
}

/** @internal */
export const toolsByControl = new WeakMap<object, ControlTools>();

/**
 * The tools of a control. They are kept apart from it, so that a subclass may use any names that it likes.
 *
 * @example
 * ```js
 * class Lamp extends CvsControl {
 *   #tools = toolsOf(this);
 *   onClick() {
 *     this.fire({ time: this.#tools.now });
 *   }
 *   paint(painter) {
 *     const fill = this.#tools.looksPressed ? painter.colors.accent : painter.colors.well;
 *     painter.box(painter.bounds, 8, { fill });
 *   }
 * }
 * new Lamp(gui, 'lamp', 10, 10);
 * ```
 */
export function toolsOf(control: object): ControlTools {
  const tools = toolsByControl.get(control);
  if (!tools) throw new TypeError('SketchGUI: toolsOf() needs a control, as in toolsOf(this).');
  return tools;
}
