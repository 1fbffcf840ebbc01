import { findUnnamed, markUnnamed } from '../compat/unnamed-guis.js';
import type { CvsButton } from '../controls/buttons/button.js';
import { CvsCheckbox } from '../controls/buttons/checkbox.js';
import { CvsImage } from '../controls/buttons/image-button.js';
import { CvsOption } from '../controls/buttons/option.js';
import { CvsRadio } from '../controls/buttons/radio.js';
import { CvsTabs } from '../controls/buttons/tabs.js';
import { CvsToggle } from '../controls/buttons/toggle.js';
import { PaneTabs } from '../controls/containers/pane/pane-tab.js';
import {
  type CvsPane,
  CvsPaneEast,
  CvsPaneNorth,
  CvsPaneSouth,
  CvsPaneWest,
} from '../controls/containers/pane/pane.js';
import { CvsPanel } from '../controls/containers/panel.js';
import { CvsPin } from '../controls/containers/pin.js';
import { CvsScrollPanel } from '../controls/containers/scroll-panel.js';
import { CvsLabel } from '../controls/display/label.js';
import { CvsPlot } from '../controls/display/plot.js';
import { CvsPoster } from '../controls/display/poster.js';
import { CvsProgress } from '../controls/display/progress.js';
import { CvsSeparator } from '../controls/display/separator.js';
import { CvsViewer } from '../controls/display/viewer/viewer.js';
import { CvsColorPicker } from '../controls/fields/color-picker/color-picker.js';
import { CvsPalette } from '../controls/fields/color-picker/palette.js';
import { CvsDropdown } from '../controls/fields/dropdown/dropdown.js';
import { CvsFilePicker } from '../controls/fields/files/file-picker.js';
import { CvsImagePicker } from '../controls/fields/files/image-picker.js';
import { CvsNumberField } from '../controls/fields/number/number-field.js';
import { CvsTextArea } from '../controls/fields/text-area.js';
import { CvsTextField } from '../controls/fields/textfield/textfield.js';
import type { DropdownOptions } from '../controls/shared/choices.js';
import { CvsCurve } from '../controls/values/curve.js';
import { CvsJoystick } from '../controls/values/joystick.js';
import { CvsKnob } from '../controls/values/knob.js';
import { CvsPad } from '../controls/values/pad.js';
import { CvsRanger } from '../controls/values/ranger.js';
import { CvsSeed } from '../controls/values/seed.js';
import { CvsSlider } from '../controls/values/slider.js';
import { CvsVector } from '../controls/values/vector.js';
import type { ControlReference, CvsControl, Direction } from '../core/control/control.js';
import { toolsOf } from '../core/control/tools.js';
import type { ImageSource } from '../core/environment.js';
import { Frames } from '../immediate/frames.js';
import type { Reconciler } from '../immediate/reconciler.js';
import type { Ui } from '../immediate/ui.js';
import { GridLayout } from '../layout/grid-layout.js';
import { Panels, type UiOptions } from '../panel/panels.js';
import type { CaptionText } from '../parts/caption.js';
import { Navigation } from '../parts/navigation/navigation.js';
import { layoutText, type TextContent, type TextLayoutOptions } from '../parts/text-content.js';
import { RAY_TYPES, RayPointer, type TexturePointerType } from '../platform/input/ray-pointer.js';
import { findDisplay } from '../platform/surface/display.js';
import type { Presenter } from '../platform/surface/presenter.js';
import { quote } from '../support/phrases.js';
import { useFullBidi } from '../text/full-bidi.js';
import type { TextLayout } from '../text/text-layout.js';
import { CoreGUI, guis } from './core-gui.js';
import { DebugOverlay } from './debug-overlay.js';
import { Dialogs } from './dialog/dialogs.js';
import type { DrawCaller } from './frames/contents.js';
import { GuiDraw } from './frames/gui-draw.js';
import { makeButton } from './make-button.js';
import { type DisplaySource, type GUIOptions, makeGUI } from './make-gui.js';
import type { PresetSource } from './presets/preset-format.js';
import { UndoAndLinks } from './undo-and-links.js';

const REMEMBERED_GRIDS = 100;
const EDITOR_METHODS =
  'text selectedText selection language theme padding tabWidth readOnly wordWrap multiLine lineNumbers scrollBars scrollTo scrollBy scrollToLine markError clearErrors undo redo find completions autoClose addEventListener removeEventListener setAction';
const PANES = { east: CvsPaneEast, south: CvsPaneSouth, west: CvsPaneWest, north: CvsPaneNorth };
const EDGES: readonly Direction[] = ['east', 'south', 'west', 'north'];

interface Captioned {
  text(text: CaptionText): unknown;
  icon(image: ImageSource): unknown;
}

function withContent<Control extends Captioned>(
  control: Control,
  text?: CaptionText,
  icon?: ImageSource,
): Control {
  if (text !== undefined) control.text(text);
  if (icon) control.icon(icon);
  return control;
}

/** For the controls that are made from an id and a box alone. */
function withoutContent<Control extends CvsControl>(control: Control, argumentCount: number): Control {
  if (argumentCount > 5)
    toolsOf(control).checks.reject(
      `gui.${control.type.toLowerCase()}`,
      [],
      'takes only id, x, y, w and h. Set the rest by methods, such as limits(), value() or text().',
    );
  return control;
}

/**
 * Owns the controls on one canvas. Make one with {@link createGUI}, and call {@link draw} every frame.
 *
 * Each method that makes a control takes an id and a box in sketch pixels. A width or height that is left out gets
 * a default. A control replaces an earlier one with the same id.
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
export class GUI extends CoreGUI {
  /** Its panels, once it has any. @internal */
  panels?: Panels;
  /** What `createUI` has made on it. @internal */
  canvasUi?: { readonly ui: Ui; readonly reconciler: Reconciler };
  /** The latest grids, for the debug view. */
  readonly #grids: GridLayout[] = [];
  readonly #undoAndLinks: UndoAndLinks;
  readonly #dialogs = new Dialogs(this);
  #navigation?: Navigation;
  #drawCaller?: DrawCaller;
  #debugOverlay?: DebugOverlay;
  #ray?: RayPointer;

  /** @internal */
  constructor(id: string, view: Presenter, givenDisplay: unknown) {
    super(id, view, givenDisplay);
    this.#undoAndLinks = new UndoAndLinks(this, this.presets);
    useFullBidi();
  }

  /**
   * Shows a message with buttons, over everything. Until it is answered, no other control of this GUI takes input,
   * and the sketch hears no keys or presses. It does not stop `draw()`.
   *
   * @param buttons The texts of its buttons. The first has the keyboard.
   * @returns A promise of the chosen button's text, or of `undefined` after Escape or if the GUI is removed.
   * @example
   * ```js
   * gui.dialog('Game over', ['Play again', 'Quit']).then((choice) => console.log(choice));
   * ```
   */
  dialog(text: string | number, buttons: readonly string[] = ['OK']): Promise<string | undefined> {
    return this.#dialogs.ask(text, buttons);
  }

  /** Whether the arrows and a gamepad move between its controls. */
  navigate(): boolean;
  /**
   * Makes its controls work as a menu does. The arrows, the cross and the left stick go to the nearest control that
   * way, and Enter, Space and button 0 work it. While no control is on show, those keys are the sketch's.
   *
   * @param flag `true` to start, and `false` to give the keys back to the sketch.
   * @example
   * ```js
   * gui.button('play', 10, 10, 100, 30, 'Play');
   * gui.slider('music', 10, 50, 100, 30);
   * gui.navigate(true);
   * ```
   */
  navigate(flag: boolean): this;
  navigate(flag?: boolean): boolean | this {
    if (flag === undefined) return !!this.#navigation;
    if (!this.checks.flag('navigate', flag) || !flag === !this.#navigation) return this;
    this.#navigation?.close();
    this.#navigation = flag ? new Navigation(this.scene) : undefined;
    this.#navigation?.open();
    return this;
  }

  /** Makes a grid that works out where controls go, and can keep them there. */
  grid(x?: number, y?: number, w?: number, h?: number): GridLayout {
    const grid = new GridLayout(x, y, w, h);
    if (this.#grids.push(grid) > REMEMBERED_GRIDS) this.#grids.shift();
    return grid;
  }

  /** Makes an invisible anchor for other controls. */
  pin(id: string, x: number, y: number): CvsPin {
    return new CvsPin(this, id, x, y);
  }

  /** Makes a box of text. */
  label(
    id: string,
    x: number,
    y: number,
    w?: number,
    h?: number,
    text?: CaptionText,
    icon?: ImageSource,
  ): CvsLabel {
    return withContent(new CvsLabel(this, id, x, y, w, h), text, icon);
  }

  /** Makes a push button. */
  button(
    id: string,
    x: number,
    y: number,
    w?: number,
    h?: number,
    text?: CaptionText,
    icon?: ImageSource,
  ): CvsButton {
    return withContent(makeButton(this, id, [x, y, w, h]), text, icon);
  }

  /**
   * Makes a button that stays down.
   *
   * @param id Its name.
   * @param x Its left edge.
   * @param y Its top edge.
   * @param w Its width.
   * @param h Its height.
   * @param text Its caption.
   * @param icon A picture to show beside that.
   */
  toggle(
    id: string,
    x?: number,
    y?: number,
    w?: number,
    h?: number,
    text?: CaptionText,
    icon?: ImageSource,
  ): CvsToggle {
    return withContent(new CvsToggle(this, id, x, y, w, h), text, icon);
  }

  /**
   * Makes a one-line text field.
   *
   * @param id Its name.
   * @param x Its left edge.
   * @param y Its top edge.
   * @param w Its width.
   * @param h Its height.
   */
  text(id: string, x?: number, y?: number, w?: number, h?: number): CvsTextField {
    return withoutContent(new CvsTextField(this, id, x, y, w, h), arguments.length);
  }

  /**
   * Makes a number to drag or type.
   *
   * @param id Its name.
   * @param x Its left edge.
   * @param y Its top edge.
   * @param w Its width.
   * @param h Its height.
   */
  number(id: string, x?: number, y?: number, w?: number, h?: number): CvsNumberField {
    return withoutContent(new CvsNumberField(this, id, x, y, w, h), arguments.length);
  }

  /**
   * Makes a slider with two thumbs.
   *
   * @param id Its name.
   * @param x Its left edge.
   * @param y Its top edge.
   * @param w Its width.
   * @param h Its height.
   */
  range(id: string, x?: number, y?: number, w?: number, h?: number): CvsRanger {
    return withoutContent(new CvsRanger(this, id, x, y, w, h), arguments.length);
  }

  /**
   * Makes a colour picker.
   *
   * @param id Its name.
   * @param x Its left edge.
   * @param y Its top edge.
   * @param w Its width.
   * @param h Its height.
   */
  color(id: string, x?: number, y?: number, w?: number, h?: number): CvsColorPicker<string> {
    return withoutContent(new CvsColorPicker<string>(this, id, x, y, w, h), arguments.length);
  }

  /**
   * Makes a list to choose from.
   *
   * @param id Its name.
   * @param x Its left edge.
   * @param y Its top edge.
   * @param w Its width.
   * @param h Its height.
   * @param options The choices: an array, or an object of values by label.
   */
  select<Value = string>(
    id: string,
    x?: number,
    y?: number,
    w?: number,
    h?: number,
    options: DropdownOptions<Value> = [],
  ): CvsDropdown<Value> {
    return new CvsDropdown<Value>(this, id, x, y, w, h).options(options);
  }

  /** Makes a joystick. */
  joystick(id: string, x?: number, y?: number, w?: number, h?: number): CvsJoystick {
    return withoutContent(new CvsJoystick(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a one-line text field. */
  textfield(id: string, x?: number, y?: number, w?: number, h?: number): CvsTextField {
    return withoutContent(new CvsTextField(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a tick box. */
  checkbox(id: string, x?: number, y?: number, w?: number, h?: number, text?: CaptionText): CvsCheckbox {
    return withContent(new CvsCheckbox(this, id, x, y, w, h), text);
  }

  /** Makes one choice of a group. */
  option(id: string, x?: number, y?: number, w?: number, h?: number, text?: CaptionText): CvsOption {
    return withContent(new CvsOption(this, id, x, y, w, h), text);
  }

  /** Makes a slider. */
  slider(id: string, x?: number, y?: number, w?: number, h?: number): CvsSlider {
    const slider = withoutContent(new CvsSlider(this, id, x, y, w, h), arguments.length);
    // These are the arguments of p5's createSlider(). With a step as well, the id is already seen to be missing.
    if (
      typeof id === 'number' &&
      w === undefined &&
      id < Number(x) &&
      id <= Number(y) &&
      Number(y) <= Number(x)
    )
      this.checks.reject(
        'slider',
        [id, x, y],
        `takes an id and a place. Write: gui.slider("name", 10, 10).limits(${id}, ${x}).value(${y})`,
      );
    return slider;
  }

  /** Makes a slider with two thumbs. */
  ranger(id: string, x?: number, y?: number, w?: number, h?: number): CvsRanger {
    return withoutContent(new CvsRanger(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a knob. */
  knob(id: string, x?: number, y?: number, w?: number, h?: number): CvsKnob {
    return withoutContent(new CvsKnob(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a movable box for other controls. */
  panel(id: string, x?: number, y?: number, w?: number, h?: number): CvsPanel {
    return withoutContent(new CvsPanel(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a button from an image, or from `[normal, hover]`. The alpha of `mask`, or else of the first image, gives its shape. */
  image(
    id: string,
    x: number,
    y: number,
    images: ImageSource | readonly ImageSource[],
    mask?: ImageSource,
  ): CvsImage {
    return new CvsImage(this, id, x, y, images, mask);
  }

  /** Makes a drawer on an edge of the canvas. */
  pane(id: string, location: Direction, depth: number, text?: CaptionText, icon?: ImageSource): CvsPane {
    const edge = this.checks.choice('pane', location, EDGES) ?? 'east';
    return withContent(new PANES[edge](this, id, depth), text, icon);
  }

  /**
   * Makes a window onto stacked images. With a `padSize` it has one pad in place of two scrollbars:
   * up to 1, that is a share of the viewer's size, and above 1 a square's side in pixels.
   */
  viewer(id: string, x?: number, y?: number, w?: number, h?: number, padSize?: number): CvsViewer {
    return new CvsViewer(this, id, x, y, w, h, padSize);
  }

  /** Makes a box of wrapped, tagged text. */
  poster(id: string, x?: number, y?: number, w?: number, h?: number): CvsPoster {
    return withoutContent(new CvsPoster(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a number to drag or type. */
  numberfield(id: string, x?: number, y?: number, w?: number, h?: number): CvsNumberField {
    return withoutContent(new CvsNumberField(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a rectangle that picks two numbers. */
  pad(id: string, x?: number, y?: number, w?: number, h?: number): CvsPad {
    return withoutContent(new CvsPad(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a rolling graph. */
  plot(id: string, x?: number, y?: number, w?: number, h?: number): CvsPlot {
    return withoutContent(new CvsPlot(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a box that clips and scrolls its children. */
  scrollpanel(id: string, x?: number, y?: number, w?: number, h?: number): CvsScrollPanel {
    return withoutContent(new CvsScrollPanel(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a colour picker. */
  colorpicker(id: string, x?: number, y?: number, w?: number, h?: number): CvsColorPicker<string> {
    return withoutContent(new CvsColorPicker<string>(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a list to choose from. */
  dropdown<Value = string>(
    id: string,
    x?: number,
    y?: number,
    w?: number,
    h?: number,
    options: DropdownOptions<Value> = [],
  ): CvsDropdown<Value> {
    return new CvsDropdown<Value>(this, id, x, y, w, h).options(options);
  }

  /** Makes two to four numbers side by side. */
  vector(id: string, x?: number, y?: number, w?: number, h?: number): CvsVector {
    return withoutContent(new CvsVector(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a seed for random numbers, with buttons for the previous, the next and a random one. */
  seed(id: string, x?: number, y?: number, w?: number, h?: number): CvsSeed {
    return withoutContent(new CvsSeed(this, id, x, y, w, h), arguments.length);
  }

  /** Makes an easing curve. */
  curve(id: string, x?: number, y?: number, w?: number, h?: number): CvsCurve {
    return withoutContent(new CvsCurve(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a list of colours. */
  palette(id: string, x?: number, y?: number, w?: number, h?: number): CvsPalette {
    return withoutContent(new CvsPalette(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a box for several lines of text. */
  textarea(id: string, x?: number, y?: number, w?: number, h?: number): CvsTextArea {
    return withoutContent(new CvsTextArea(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a box that takes a picture, picked, dropped or pasted. */
  imagepicker(id: string, x?: number, y?: number, w?: number, h?: number): CvsImagePicker {
    return withoutContent(new CvsImagePicker(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a box that takes files, picked or dropped. */
  filepicker(id: string, x?: number, y?: number, w?: number, h?: number): CvsFilePicker {
    return withoutContent(new CvsFilePicker(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a progress bar. */
  progress(id: string, x?: number, y?: number, w?: number, h?: number): CvsProgress {
    return withoutContent(new CvsProgress(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a thin line. */
  separator(id: string, x?: number, y?: number, w?: number, h?: number): CvsSeparator {
    return withoutContent(new CvsSeparator(this, id, x, y, w, h), arguments.length);
  }

  /** Makes buttons side by side, of which one is chosen. */
  radio<Value = string>(
    id: string,
    x?: number,
    y?: number,
    w?: number,
    h?: number,
    options: DropdownOptions<Value> = [],
  ): CvsRadio<Value> {
    return new CvsRadio<Value>(this, id, x, y, w, h).options(options);
  }

  /** Makes a row of tabs. */
  tabs<Value = string>(
    id: string,
    x?: number,
    y?: number,
    w?: number,
    h?: number,
    options: DropdownOptions<Value> = [],
  ): CvsTabs<Value> {
    return new CvsTabs<Value>(this, id, x, y, w, h).options(options);
  }

  /** An immediate-mode panel, to be filled in every frame before {@link draw}. The options say how it starts. */
  ui(title = 'Controls', options?: UiOptions): Ui {
    this.panels ??= new Panels(this, this.frames);
    const shown = this.checks.text('ui', title) ? String(title) : 'Controls';
    return this.panels.open(String(options?.id ?? shown), shown, Object(options) as UiOptions);
  }

  /** Breaks text into lines and places each character, for drawing, measuring and hit testing. */
  layoutText(text: TextContent, options?: TextLayoutOptions): TextLayout {
    return layoutText(this, text, options);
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

  /** Draws hit areas in green, ids, grid lines in blue, and whatever is repainted in red. */
  debug(on = true): this {
    if (!this.checks.flag('debug', on) || !!on === !!this.#debugOverlay) return this;
    this.#debugOverlay?.remove();
    this.#debugOverlay = on ? new DebugOverlay(this.scene, this.#grids) : undefined;
    return this;
  }

  /** Lists every control in the console, in paint order. */
  listBuffers(): this {
    return this.#list(
      this.scene.tree.ordered.flatMap(({ control }) => (control as CvsControl | undefined) ?? []),
    );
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

  /**
   * Feeds it the pointer, in its own coordinates, when its canvas is shown as a texture and a ray cast says where
   * that is. An `'up'` with no position ends a drag where it last was.
   */
  pointerAt(type: TexturePointerType, x?: number, y = 0): this {
    const known = this.checks.choice('pointerAt', type, RAY_TYPES);
    if (!known || !this.checks.numbers('pointerAt', [x ?? 0, y])) return this;
    this.view.followsMouse = false;
    (this.#ray ??= new RayPointer(this.scene.pointers)).send(known, x === undefined ? undefined : { x, y });
    return this;
  }

  /** The canvas's bitmap pixels to one sketch pixel. */
  density(): number;
  /** Says what that now is, for a canvas without p5. With p5, use `pixelDensity()`. */
  density(density: number): this;
  density(density?: number): number | this {
    const { display, sketch } = this.view;
    if (density === undefined) return display.density;
    if (sketch) this.checks.refuse('density', 'it follows the sketch; use pixelDensity()');
    else if (this.checks.number('density', density, 0.1, 16)) display.statedDensity = density;
    return this;
  }

  override load(preset: PresetSource): this {
    this.#undoAndLinks.history.record(() => super.load(preset));
    return this;
  }

  override reset(): this {
    this.#undoAndLinks.history.record(() => super.reset());
    return this;
  }

  /** Takes back the latest finished edit, load, reset or randomize, of up to 200. Returns whether there was one. */
  undo(): boolean {
    return this.#undoAndLinks.history.go('undo');
  }

  /** Brings back what {@link undo} took. Returns whether there was anything. */
  redo(): boolean {
    return this.#undoAndLinks.history.go('redo');
  }

  /**
   * Gives the controls new values within their limits, as {@link load} would. The same seed gives the same values.
   * It leaves text, files, disabled controls, numbers without limits and rows with `{ random: false }` alone.
   */
  randomize(seed?: number | string): this {
    // As a button's action, it is given that button's info.
    this.#undoAndLinks.randomize(seed === undefined || Object(seed) === seed ? undefined : String(seed));
    return this;
  }

  /** This page's address, with the values that differ from their first ones. Passwords and files are left out. */
  link(): string {
    return this.#undoAndLinks.links.make() ?? '';
  }

  /**
   * Applies an address from {@link link}, or the page's own. Values that it does not name go back to their first ones.
   * Returns whether it had a link that could be used; if that is damaged, the GUI says so.
   */
  loadLink(address?: string | URL): boolean {
    const text = address instanceof URL ? address.href : address;
    if (text === undefined || typeof text === 'string') return this.#undoAndLinks.links.open(text);
    return this.checks.reject('loadLink', [address], 'needs an address from gui.link(), or nothing.');
  }

  override remove(): this {
    this.#undoAndLinks.stop();
    this.#ray?.stop();
    this.panels?.forgetAll();
    this.#drawCaller?.frames.reconcilers.clear();
    this.canvasUi = undefined;
    return super.remove();
  }

  /** The frames of its rows. @internal */
  get frames(): Frames {
    return this.drawCaller.frames;
  }

  /** Who calls the rows in `draw()`. Unless it is given another, that is a sketch which calls `gui.draw()`. @internal */
  get drawCaller(): DrawCaller {
    return this.#drawCaller ?? this.useCaller((frames) => new GuiDraw(frames, this.view));
  }

  /** @internal */
  useCaller<Made extends DrawCaller>(make: (frames: Frames) => Made): Made {
    return (this.#drawCaller = make(new Frames(this.scene, this.presets, this.#undoAndLinks)));
  }

  /** Stands in until the editor's script replaces it. @internal */
  editor(id: string, x = 0, y = 0, w = 300, h = 200): object {
    const advice =
      'The editor needs its own script. Add sketchgui.editor.js after sketchgui.js, or import "sketchgui/editor".';
    this.checks.reject('editor', [id], `made a label instead. ${advice}`);
    const label = this.label(id, x, y, w, h, advice).wrap(true);
    // The sketch's chain of calls must not throw, or the advice would never be drawn.
    for (const name of EDITOR_METHODS.split(' ')) Object.assign(label, { [name]: () => label });
    return label;
  }

  // The names that canvasGUI 1 and 2 used.

  /** @deprecated Use {@link createGUI}. */
  static create(...given: unknown[]): GUI {
    return makeGUI(GUI, given, new Error());
  }
  /** @deprecated Use {@link createGUI}. */
  static getNamed(...given: unknown[]): GUI {
    return makeGUI(GUI, given, new Error());
  }
  /** @deprecated Use {@link getGUI}. */
  static $$(id: string): GUI | undefined {
    return getGUI(id);
  }
  /** @deprecated Use {@link getGUI}. */
  static find(key: unknown): GUI | undefined {
    return getGUI(key as string) ?? (findUnnamed(guis.values(), key) as GUI | undefined);
  }
  /** @deprecated Use {@link createGUI}, and keep what it returns. */
  static get(display: DisplaySource, p5?: object): GUI {
    const found = findUnnamed(guis.values(), findDisplay(display, p5).canvas) as GUI | undefined;
    return found ?? markUnnamed(makeGUI(GUI, ['', display, p5], new Error()));
  }
  /** @deprecated Use {@link id}. */
  name(): string {
    return this.id();
  }
  /** @deprecated Keep the canvas that you gave to {@link createGUI}. */
  context(): unknown {
    return this.givenDisplay;
  }
  /** @deprecated Use {@link listBuffers}. */
  listControls(): this {
    return this.listBuffers();
  }
  /** @deprecated Use {@link disable}. */
  stopEventHandling(): this {
    this.scene.setFlag('listening', false);
    return this;
  }
  /** @deprecated Use {@link enable}. */
  startEventHandling(): this {
    this.scene.setFlag('listening', true);
    return this;
  }

  #list(controls: CvsControl[]): this {
    const lines = controls.map((control) => {
      const { type, id, x, y, w, h, z } = control;
      return `${'  '.repeat(toolsOf(control).node.depth)}${type} ${quote(id)} at ${x}, ${y}, ${w}×${h}, z ${z}`;
    });
    console.log(lines.join('\n') || 'No controls.');
    return this;
  }
}

/**
 * Makes a GUI on a canvas.
 *
 * @throws If the display is not a canvas.
 */
export function createGUI(display: DisplaySource, options?: GUIOptions): GUI;
/**
 * Makes a GUI that {@link getGUI} can find by its id. If the id is taken, it warns and returns that GUI.
 * A p5 instance may stand in place of the options.
 *
 * @throws If the display is not a canvas.
 */
export function createGUI(id: string, display: DisplaySource, options?: GUIOptions | object): GUI;
export function createGUI(...given: unknown[]): GUI {
  return makeGUI(GUI, given, new Error());
}

/** The GUI with an id, if there is one. */
export function getGUI(id: string): GUI | undefined {
  return guis.get(id) as GUI | undefined;
}
