import type { CvsControl } from '../core/control/control.js';
import type { ControlOwner } from '../core/control/tools.js';
import type { FontSource } from '../core/environment.js';
import type { Scene } from '../core/scene.js';
import {
  type Corners,
  cornersChange,
  fontChange,
  sizeChange,
  type StyleChange,
  textStyleChange,
} from '../core/tree/style.js';
import type { LayoutHost } from '../layout/placeable.js';
import type { Display } from '../platform/surface/display.js';
import type { LayerKind, Presenter } from '../platform/surface/presenter.js';
import { Checks } from '../support/checks.js';
import { contains } from '../support/geometry.js';
import { quote } from '../support/phrases.js';
import { VERSION } from '../support/version.js';
import { forgetWarnings } from '../support/warnings.js';
import type { Font, FontChanges } from '../text/font.js';
import { DEFAULT_SLANT, type TextStyle } from '../text/text-style.js';
import { BUILT_IN_NAMES } from '../theme/built-in-schemes.js';
import type { ColorScheme } from '../theme/color-scheme.js';
import { Persistence } from './presets/persistence.js';
import type { Preset, PresetSource } from './presets/preset-format.js';
import { Presets } from './presets/presets.js';

/** The living GUIs, by id. @internal */
export const guis = new Map<string, CoreGUI>();

/** What lies at a point of the canvas. */
export interface Picked {
  /** The control that would take a press there. */
  control: CvsControl | undefined;
  /** 0 for the main area or thumb, 1 for a ranger's second thumb, and −1 off the canvas. */
  part: number;
}

/** A GUI without the methods that make controls and panels. It is what `sketchgui/core` gives, and {@link GUI} extends it. */
export class CoreGUI implements ControlOwner {
  /** The version of the library. */
  static readonly VERSION: string = VERSION;

  /** @internal */
  readonly scene: Scene;
  /** @internal */
  readonly checks: Checks;
  /** @internal */
  readonly view: Presenter;
  /** Whether the sketch has set the default scheme. @internal */
  hasChosenScheme = false;
  /** @internal */
  readonly presets: Presets;
  readonly #id: string;
  #persistence?: Persistence;

  /** @internal */
  constructor(
    id: string,
    view: Presenter,
    /** The display as the user gave it. @internal */
    readonly givenDisplay: unknown,
  ) {
    this.#id = id;
    this.checks = new Checks(`GUI ${quote(id)}`);
    this.view = view;
    this.scene = view.scene;
    this.presets = new Presets(this.scene, this.checks);
    guis.set(id, this);
  }

  /** The GUI's id. */
  id(): string {
    return this.#id;
  }

  /** Whether the GUI is set to show. */
  get isVisible(): boolean {
    return this.scene.visible;
  }
  /** Whether the GUI takes input. */
  get isEnabled(): boolean {
    return this.scene.enabled;
  }
  /** Whether a control is hovered, held or being edited. */
  get isBusy(): boolean {
    return this.scene.pointers.busy || !!this.scene.focus.node?.control?.isActive;
  }
  /** The opposite of {@link isBusy}. */
  get isIdle(): boolean {
    return !this.isBusy;
  }
  /** The canvas's width in sketch pixels. */
  get canvasWidth(): number {
    return this.#sizedDisplay.width;
  }
  /** The canvas's height in sketch pixels. */
  get canvasHeight(): number {
    return this.#sizedDisplay.height;
  }
  /** `'p5js'` on a p5 canvas, and otherwise `'JS'`. */
  get mode(): 'p5js' | 'JS' {
    return this.view.sketch ? 'p5js' : 'JS';
  }
  /** Whether the canvas is a 3D one. */
  get is3D(): boolean {
    return this.view.display.is3D;
  }
  /** `'webgl2'` on a 3D canvas, and otherwise `'2d'`. */
  get contextType(): '2d' | 'webgl2' {
    return this.is3D ? 'webgl2' : '2d';
  }
  /** Where the controls are painted now. Unless the sketch has chosen a layer, it can change from frame to frame. */
  get layer(): LayerKind {
    return this.view.layer;
  }
  /** The pointer's latest horizontal position on the canvas. */
  get mouseX(): number {
    return this.scene.pointers.position.x;
  }
  /** The pointer's latest vertical position on the canvas. */
  get mouseY(): number {
    return this.scene.pointers.position.y;
  }

  /** @internal */
  get layoutHost(): LayoutHost {
    return { watchers: this.scene.tree.sizeWatchers, room: () => [this.canvasWidth, this.canvasHeight] };
  }

  /** Paints the controls. Call it every frame, after the art. It ignores and keeps the sketch's drawing state. */
  draw(): void {
    this.view.draw();
  }

  /** The control with an id, if there is one. Anything but a string is returned as it is. */
  $<Control extends CvsControl = CvsControl>(id: string | Control): Control | undefined {
    return typeof id === 'string' ? (this.scene.controls.get(id) as Control | undefined) : id;
  }

  /** The names of the built-in colour schemes. */
  get colorSchemeNames(): string[] {
    return [...BUILT_IN_NAMES];
  }

  /** The default colour scheme. */
  scheme(): ColorScheme;
  /** Sets the default colour scheme. It starts as `'blue'`. */
  scheme(scheme: string | ColorScheme): this;
  scheme(given?: string | ColorScheme): ColorScheme | this {
    if (given === undefined) return this.scene.style.scheme;
    const scheme = this.scene.schemes.resolve(this.checks, 'scheme', given);
    this.hasChosenScheme ||= !!scheme;
    return this.#restyle(scheme && { scheme });
  }

  /** The scheme with a name. */
  getScheme(name: string): ColorScheme | undefined {
    return this.scene.schemes.resolve(this.checks, 'getScheme', name);
  }

  /** An editable copy of a scheme. Give it to {@link addScheme} to select it by name. */
  createScheme(name: string, sourceName: string): ColorScheme | undefined {
    return this.scene.schemes.copy(this.checks, name, sourceName);
  }

  /** Registers a scheme under its own name. */
  addScheme(scheme: ColorScheme): this;
  /** Registers a scheme under a given name. */
  addScheme(name: string, scheme: ColorScheme): this;
  addScheme(first: string | ColorScheme, second?: ColorScheme): this {
    if (typeof first === 'string' && second) this.scene.schemes.add(this.checks, second, first);
    else this.scene.schemes.add(this.checks, first);
    return this;
  }

  /** The default text size. */
  textSize(): number;
  /** Sets the default text size. It starts at 12. */
  textSize(size: number): this;
  textSize(size?: number): number | this {
    return this.#size('textSize', size);
  }

  /** The default size of tooltip text. */
  tipTextSize(): number;
  /** Sets the default size of tooltip text. It starts at 12. */
  tipTextSize(size: number): this;
  tipTextSize(size?: number): number | this {
    return this.#size('tipTextSize', size);
  }

  /** The default size of checkbox and option marks. */
  iconSize(): number;
  /** Sets the default size of checkbox and option marks. It starts at 14. */
  iconSize(size: number): this;
  iconSize(size?: number): number | this {
    return this.#size('iconSize', size);
  }

  /** The least height of a pane's tab. */
  tabHeight(): number;
  /** Sets the least height of a pane's tab, which is 10 or more. It starts at 16. */
  tabHeight(height: number): this;
  tabHeight(height?: number): number | this {
    return height === undefined
      ? this.scene.style.tabHeight
      : this.#restyle(this.checks.number('tabHeight', height, 10) ? { tabHeight: height } : undefined);
  }

  /** The name of the default font family. */
  textFont(): string;
  /** Sets the default font: a family name, a `FontFace`, or a font from p5's `loadFont`. */
  textFont(font: FontSource): this;
  textFont(font?: FontSource): string | this {
    if (font === undefined) return this.scene.style.family.name;
    return this.#restyle(fontChange(this.checks, this.scene.fonts, font));
  }

  /**
   * A font, from a family name, a string such as `'Arial-BOLD-18'` or `'bold 18px Arial'`, a `FontFace`,
   * a font from p5's `loadFont`, or an object of settings. What is not given comes from the GUI's defaults.
   */
  font(source?: FontSource | FontChanges): Font {
    return this.scene.fonts.resolve('font', this.scene.fontFor(this.scene.style), source);
  }

  /** The default text style. */
  textStyle(): TextStyle;
  /** Sets the default text style. `slant` is the lean of `'oblique'`, in degrees. */
  textStyle(style: TextStyle, slant?: number): this;
  textStyle(style?: TextStyle, slant = DEFAULT_SLANT): TextStyle | this {
    return style === undefined
      ? this.scene.style.textStyle
      : this.#restyle(textStyleChange(this.checks, style, slant));
  }

  /** The default corner radii. */
  corners(): Corners;
  /** Sets one default radius for all corners, or four. It starts at 4. */
  corners(radii: number | readonly number[]): this;
  /** Sets the default radius of each corner. */
  corners(topLeft: number, topRight: number, bottomRight: number, bottomLeft: number): this;
  corners(...radii: unknown[]): Corners | this {
    return radii[0] === undefined
      ? [...this.scene.style.corners]
      : this.#restyle(cornersChange(this.checks, radii));
  }

  /** Makes tooltips go after `show` milliseconds, and stay away until `repeat` milliseconds after they came. */
  tooltipTimes(show = 1600, repeat = 10000): this {
    if (this.checks.numbers('tooltipTimes', [show, repeat], 0)) this.scene.tooltips.times = { show, repeat };
    return this;
  }

  /** Whether its colours follow the system's settings for contrast. */
  followContrast(): boolean;
  /** With `false`, it keeps its own colours when the system asks for more contrast, or forces its colours. */
  followContrast(flag: boolean): this;
  followContrast(flag?: boolean): boolean | this {
    if (flag === undefined) return this.scene.followsContrast;
    if (this.checks.flag('followContrast', flag)) this.scene.followsContrast = !!flag;
    this.scene.followWishes();
    return this;
  }

  /**
   * Has a screen reader say something when it has finished speaking. Messages go out about a second apart, and of
   * those that differ only in their numbers, only the latest is said. So it can be called in every frame.
   */
  announce(text: string | number): this {
    if (this.checks.text('announce', text) && text !== '') this.scene.announcer.add(String(text));
    return this;
  }

  /** Every control's value by its id, as plain JSON. Passwords are left out. */
  save(): Preset;
  save(fileName?: unknown): Preset {
    if (typeof fileName === 'string')
      this.checks.reject(
        'save',
        [fileName],
        `writes no file. Write: saveJSON(gui.save(), ${quote(fileName)})`,
      );
    return this.presets.save();
  }

  /** Applies a preset. Controls that change fire their actions and update what they are bound to. */
  load(preset: PresetSource): this {
    const read = this.presets.read('load', preset);
    if (read) this.presets.load(read);
    return this;
  }

  /** Gives every control the value that it had in its first frame, in the same way as {@link load}. */
  reset(): this {
    this.presets.reset();
    this.#persistence?.forget();
    return this;
  }

  /** Keeps the values that change in the browser's storage, brings back those that are there, and follows other tabs. `null` stops it. */
  persist(key: string | null): this {
    if (key !== null && (typeof key !== 'string' || !key))
      this.checks.reject('persist', [key], 'needs a name to store the values under.');
    else if (key !== this.#persistence?.key) {
      this.#persistence?.stop();
      this.#persistence = key === null ? undefined : new Persistence(key, this.presets, this.checks);
    }
    return this;
  }

  /** Shows the GUI. */
  show(): this {
    return this.#set('visible', true);
  }

  /** Hides the GUI, which then takes no input. */
  hide(): this {
    return this.#set('visible', false);
  }

  /** Lets the GUI take input. */
  enable(): this {
    return this.#set('enabled', true);
  }

  /** Stops the GUI taking input. It looks the same. */
  disable(): this {
    return this.#set('enabled', false);
  }

  /** The control that would take a press at a point. */
  getPicked(x: number, y: number): Picked {
    this.view.fit();
    if (!this.checks.numbers('getPicked', [x, y]) || !contains(this.scene.tree.extent, x, y)) {
      return { control: undefined, part: -1 };
    }
    const { node, part } = this.scene.pointers.hitTest({ x, y });
    return {
      control: node?.owner.control as CvsControl | undefined,
      part: node?.control?.type === 'Ranger' ? part : 0,
    };
  }

  /** A new canvas element that shows the sketch with the controls over it. */
  snapshot(): HTMLCanvasElement {
    return this.view.snapshot();
  }

  /** Takes the GUI off the page for good, and frees its id. A sketch's own `remove()` calls this. */
  remove(): this {
    if (guis.get(this.#id) === this) guis.delete(this.#id);
    this.persist(null).view.remove();
    forgetWarnings();
    return this;
  }

  /** The key given to {@link persist}. @internal */
  get persistKey(): string | null {
    return this.#persistence?.key ?? null;
  }

  get #sizedDisplay(): Display {
    this.view.display.settle?.(true);
    return this.view.display;
  }

  #set(flag: 'visible' | 'enabled', value: boolean): this {
    this.scene.setFlag(flag, value);
    return this;
  }

  #size(name: 'textSize' | 'tipTextSize' | 'iconSize', size?: number): number | this {
    return size === undefined ? this.scene.style[name] : this.#restyle(sizeChange(this.checks, name, size));
  }

  #restyle(change: StyleChange): this {
    this.scene.restyle(change);
    return this;
  }
}
