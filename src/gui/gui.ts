import { PaneTabs } from '../controls/pane-tab.js';
import type { CvsControl } from '../core/control.js';
import { contains } from '../core/geometry.js';
import type { Scene } from '../core/scene.js';
import type { ControlReference } from '../core/tree-member.js';
import { Panels } from '../immediate/panels.js';
import { Ui, type UiOptions } from '../immediate/ui.js';
import type { LayoutHost } from '../layout/placeable.js';
import type { Display } from '../platform/display.js';
import type { LayerKind, PageView } from '../platform/page-view.js';
import { Checks } from '../support/checks.js';
import { quote } from '../support/phrases.js';
import { VERSION } from '../support/version.js';
import { forgetWarnings } from '../support/warnings.js';
import { DebugOverlay } from './debug-overlay.js';
import { ControlDefaults } from './defaults.js';
import { Persistence } from './persistence.js';
import type { Preset, PresetSource } from './preset-format.js';
import { Presets } from './presets.js';
import { guis } from './registry.js';

/** What lies at a point of the canvas. */
export interface Picked {
  /** The control that would take a press there. */
  control: CvsControl | undefined;
  /** 0 for the main area or thumb, 1 for a ranger's second thumb, and −1 off the canvas. */
  part: number;
}

/**
 * Owns the controls on one canvas. Make one with {@link createGUI}, and call {@link draw} every frame.
 *
 * @example
 * ```js
 * let gui;
 * function setup() {
 *   gui = createGUI(createCanvas(400, 300));
 *   gui.button('hello', 20, 20, 100, 30, 'Hello').setAction(() => console.log('Hello!'));
 * }
 * function draw() {
 *   background(240);
 *   gui.draw();
 * }
 * ```
 */
export class GUI extends ControlDefaults {
  /** The version of the library. */
  static readonly VERSION: string = VERSION;

  /** @internal */
  readonly scene: Scene;
  /** @internal */
  readonly checks: Checks;
  /** @internal */
  readonly view: PageView;
  readonly #id: string;
  readonly #presets: Presets;
  #panels?: Panels;
  #persistence?: Persistence;
  #debugOverlay?: DebugOverlay;

  /** @internal */
  constructor(
    id: string,
    view: PageView,
    /** The display as the user gave it. @internal */
    readonly givenDisplay: unknown,
  ) {
    super();
    this.#id = id;
    this.checks = new Checks(`GUI ${quote(id)}`);
    this.view = view;
    this.scene = view.scene;
    this.#presets = new Presets(this.scene, this.checks);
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
    return { watchers: this.scene.stage.sizeWatchers, room: () => [this.canvasWidth, this.canvasHeight] };
  }

  /** Paints the controls. Call it every frame, after the art. It ignores and keeps the sketch's drawing state. */
  draw(): void {
    this.view.draw();
  }

  /** The control with an id, if there is one. Anything but a string is returned as it is. */
  $<Control extends CvsControl = CvsControl>(id: string | Control): Control | undefined {
    return typeof id === 'string' ? (this.scene.lookups.find(id) as Control | undefined) : id;
  }

  /** An immediate-mode panel, to be filled in every frame before {@link draw}. The options say how it starts. */
  ui(title = 'Controls', options?: UiOptions): Ui {
    const panels = this.#panels ?? this.usePanels((onReady) => new Panels(this, onReady));
    const name = this.checks.text('ui', title) ? String(title) : 'Controls';
    panels.open(name, Object(options) as UiOptions);
    return new Ui(panels, name);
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
    return this.#presets.save();
  }

  /** Applies a preset. Controls that change fire their actions and update what they are bound to. */
  load(preset: PresetSource): this {
    this.#presets.load('load', preset);
    return this;
  }

  /** Gives every control the value that it had in its first frame, in the same way as {@link load}. */
  reset(): this {
    this.#persistence?.forgetAbsent();
    this.#presets.reset();
    return this;
  }

  /** Keeps the values in the browser's storage under a key, and brings back those that are there. `null` stops it. */
  persist(key: string | null): this {
    if (key !== null && (typeof key !== 'string' || !key))
      this.checks.reject('persist', [key], 'needs a name to store the values under.');
    else if (key !== this.#persistence?.key) {
      this.#persistence?.stop();
      this.#persistence = key === null ? undefined : new Persistence(key, this.#presets, this.checks);
    }
    return this;
  }

  /** Draws hit areas in green, ids, grid lines in blue, and whatever is repainted in red. */
  debug(on = true): this {
    if (!this.checks.flag('debug', on) || !!on === !!this.#debugOverlay) return this;
    this.#debugOverlay?.remove();
    this.#debugOverlay = on ? new DebugOverlay(this.scene, this.grids) : undefined;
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

  /** Closes every pane and hides its tab. */
  hidePanes(): this {
    for (const { pane } of this.scene.shared(PaneTabs).tabs) pane.hide();
    return this;
  }

  /** Shows the tab of every pane. */
  showPanes(): this {
    for (const { pane } of this.scene.shared(PaneTabs).tabs) pane.show();
    return this;
  }

  /** The control that would take a press at a point. */
  getPicked(x: number, y: number): Picked {
    this.view.fit();
    if (!this.checks.numbers('getPicked', [x, y]) || !contains(this.scene.stage.extent, x, y)) {
      return { control: undefined, part: -1 };
    }
    const { node, part } = this.scene.pointers.hitTest({ x, y });
    return { control: node?.owner.control, part: node?.control?.type === 'Ranger' ? part : 0 };
  }

  /** A new canvas element that shows the sketch with the controls over it. */
  snapshot(): HTMLCanvasElement {
    return this.view.snapshot();
  }

  /** Lists every control in the console, in paint order. */
  listBuffers(): this {
    return this.#list(this.scene.stage.ordered.flatMap(({ control }) => control ?? []));
  }

  /** Lists a control's children in the console. */
  listKids(control: ControlReference): this {
    const found = this.$(control);
    if (!found?.children) this.checks.unknown('listKids', control, [...this.scene.controls.keys()]);
    return found?.children ? this.#list(found.children) : this;
  }

  /** Does nothing: hits are found by geometry, so there is no buffer to show. See {@link debug}. */
  showBuffer(): this {
    return this;
  }

  /** Takes the GUI off the page for good, and frees its id. A sketch's own `remove()` calls this. */
  remove(): this {
    if (guis.get(this.#id) === this) guis.delete(this.#id);
    this.persist(null).view.remove();
    forgetWarnings();
    return this;
  }

  /** Gives the GUI its panels. @internal */
  usePanels<Kind extends Panels>(make: (onReady: (control: CvsControl) => void) => Kind): Kind {
    return (this.#panels = make((control) => this.#presets.admit(control)));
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

  #list(controls: CvsControl[]): this {
    const lines = controls.map(
      ({ node, type, id, x, y, w, h, z }) =>
        `${'  '.repeat(node.depth)}${type} ${quote(id)} at ${x}, ${y}, ${w}×${h}, z ${z}`,
    );
    console.log(lines.join('\n') || 'No controls.');
    return this;
  }
}
