/* eslint @typescript-eslint/unified-signatures: off -- Released signatures stay as they are, and options get their own. */
import { CvsRadio } from '../controls/buttons/radio.js';
import { CvsToggle } from '../controls/buttons/toggle.js';
import type { CvsScrollPanel } from '../controls/containers/scroll-panel.js';
import { CvsPlot } from '../controls/display/plot.js';
import { CvsProgress } from '../controls/display/progress.js';
import { CvsSeparator } from '../controls/display/separator.js';
import { CvsColorPicker } from '../controls/fields/color-picker/color-picker.js';
import { CvsPalette } from '../controls/fields/color-picker/palette.js';
import { CvsDropdown } from '../controls/fields/dropdown/dropdown.js';
import { CvsFilePicker, type PickedFile } from '../controls/fields/files/file-picker.js';
import { CvsImagePicker } from '../controls/fields/files/image-picker.js';
import { CvsNumberField } from '../controls/fields/number/number-field.js';
import { checkedStyle, type NumberStyle, styledNumber } from '../controls/fields/number/number-style.js';
import { CvsTextArea } from '../controls/fields/text-area.js';
import type { DropdownOptions } from '../controls/shared/choices.js';
import { CvsCurve } from '../controls/values/curve.js';
import {
  type JoystickMode,
  type JoystickReading,
  readJoystick,
} from '../controls/values/joystick-reading.js';
import { CvsJoystick } from '../controls/values/joystick.js';
import type { Range } from '../controls/values/ranger.js';
import { CvsSeed } from '../controls/values/seed.js';
import { CvsTypedPad } from '../controls/values/typed-pad.js';
import { CvsTypedKnob, CvsTypedRanger, CvsTypedSlider } from '../controls/values/typed-scales.js';
import { CvsVector, type VectorSource } from '../controls/values/vector.js';
import { CvsControl } from '../core/control/control.js';
import { type ControlOwner, toolsOf } from '../core/control/tools.js';
import type { ColorSource, ImageSource } from '../core/environment.js';
import type { AnchorPlace } from '../layout/anchors.js';
import type { Divisions } from '../layout/divisions.js';
import type { Point } from '../support/geometry.js';
import { isPlainObject } from '../support/lists.js';
import { shortNumber } from '../support/number-text.js';
import { Attention } from './attention.js';
import { asOneThing, callContainer } from './containers.js';
import type {
  ButtonOptions,
  JoystickOptions,
  RadioOptions,
  SliderArguments,
  TextOptions,
  ToggleOptions,
} from './control-option-types.js';
import { applyControlOptions, SETTERS, type Setters } from './control-options.js';
import { CvsUiButton, CvsUiCheckbox } from './controls/row-controls.js';
import { CvsUiField } from './controls/row-field.js';
import { CvsUiNote } from './controls/row-text.js';
import type { Frames } from './frames.js';
import { callFolder, callScope, callTabs } from './groups.js';
import { isHeld } from './holds.js';
import { type InspectHints, Inspector } from './inspect/inspector.js';
import { callList } from './lists.js';
import { callMenu, takeBack } from './menus.js';
import { findMixUp } from './mix-ups.js';
import { readAnchor, readAt, readCell } from './places.js';
import type { Reconciler } from './reconciler.js';
import {
  type AnyOptions,
  asText,
  NO_OPTIONS,
  takeOptions,
  type ColorOptions,
  type ContainerOptions,
  type GridOptions,
  type LabelOptions,
  ROW_OWN_OPTIONS,
  type ControlClass,
  type ControlOptions,
  type FileOptions,
  type NumberArguments,
  OPTION_NAMES,
  type RowOptions,
  type ValueOptions,
} from './row-options.js';
import { heightInRows } from './row-size.js';
import type { Row, Settings } from './row.js';
import { areTextsValid, followText } from './texts.js';

/** A literal such as `'#f00'` comes back as any string. */
export type Widened<Value> = Value extends string ? string : Value;

/** The style that a row's options give its numbers. */
function styleOf(row: Row, value: unknown): NumberStyle {
  const { unit, logarithmic } = row.options;
  return { format: row.lastingFormat(typeof value === 'number' ? value : 1) as never, unit, logarithmic };
}

const colorSettings = ({ options }: Row): Settings => ({ format: [options.format] });

/**
 * Controls that are described afresh in every frame. Each method shows a value and returns it, changed if the user
 * has changed it: the sketch's variable is the truth. Get one from {@link createPanel}, {@link createUI} or `gui.ui(title)`.
 * Every row takes an object of options last, in place of any arguments that are left out.
 *
 * @example
 * ```js
 * let size = 40;
 * // in draw():
 * const ui = gui.ui('Settings');
 * size = ui.slider('Size', size, 1, 100, { unit: 'px', tooltip: 'Across each dot' });
 * if (ui.button('Reset')) size = 40;
 * ```
 */
export class Ui {
  readonly #frames: Frames;
  readonly #findReconciler: () => Reconciler;

  /**
   * @param findReconciler Is asked at each call, as a host that has been removed is made again.
   * @internal
   */
  constructor(frames: Frames, findReconciler: () => Reconciler) {
    this.#frames = frames;
    this.#findReconciler = findReconciler;
  }

  /** The control that holds it all. Its scheme reaches every row. */
  get panel(): CvsScrollPanel {
    return this.#reconciler.host.control;
  }

  /** It is public on the panels of `createPanel`. @internal */
  get gui(): ControlOwner {
    return toolsOf(this.#reconciler.host.control).gui;
  }

  /** True all through a frame in which one of its rows returns a change by the user, or from a preset. */
  get changed(): boolean {
    return this.#reconciler.delivers('changed');
  }

  /** True all through a frame in which an edit ends, with a release, Enter or a choice. Start slow work then. */
  get committed(): boolean {
    return this.#reconciler.delivers('committed');
  }

  /** Whether every text that was called in the latest whole frame passes its `validation`, touched or not. */
  get valid(): boolean {
    return areTextsValid(this.#reconciler, this.#frames);
  }

  /** True once after Escape or a gamepad's button 1. Read it inside the menu that it should close, or straight after that. */
  get back(): boolean {
    return takeBack(this.#reconciler);
  }

  /** Whether the control of the latest call has the keyboard. After a container, whether anything in it has. */
  get focused(): boolean {
    const { scene } = this.#frames;
    return scene.shared(Attention).read(this.#reconciler.latest, 'focused', scene);
  }

  /** Whether the pointer is over the control or the container of the latest call. */
  get hovered(): boolean {
    const { scene } = this.#frames;
    return scene.shared(Attention).read(this.#reconciler.latest, 'hovered', scene);
  }

  /**
   * Says where the next control or container goes. Outside a container, it follows `translate()` and `scale()`.
   *
   * @param x Its left edge, on the canvas or in the container.
   * @param y Its top edge.
   * @param w Its width. If this is left out, it is as wide as it needs.
   * @param h Its height.
   * @example
   * ```js
   * // in draw():
   * if (createUI().at(20, 20, 80, 32).button('Quit')) noLoop();
   * ```
   */
  at(x: number, y: number, w?: number, h?: number): this {
    const reconciler = this.#reconciler;
    reconciler.setPosition('at', () => readAt(reconciler, x, y, w, h));
    return this;
  }

  /**
   * Keeps the next control or container at a corner, a side or the centre of the canvas, or of the container.
   *
   * @param place Such as `'top-left'`, `'bottom'` or `'center'`.
   * @param dx How far inwards it stands. From the middle, this counts to the right.
   * @param dy The same, up or down. From the middle, this counts downwards.
   */
  anchor(place: AnchorPlace, dx = 0, dy = 0): this {
    const reconciler = this.#reconciler;
    reconciler.setPosition('anchor', () => readAnchor(reconciler, place, dx, dy));
    return this;
  }

  /**
   * Puts the next control or container in a block of the grid that it is called in.
   *
   * @param column The block's first column, from 0.
   * @param row Its first row, from 0.
   * @param spanColumns How many columns wide it is.
   * @param spanRows How many rows tall it is.
   */
  cell(column: number, row: number, spanColumns = 1, spanRows = 1): this {
    const reconciler = this.#reconciler;
    reconciler.setPosition('cell', () => readCell(reconciler, [column, row, spanColumns, spanRows]));
    return this;
  }

  /**
   * A row of any class of control that has `getValue` and `setValue`, yours or a built-in one.
   *
   * @example
   * ```js
   * let volume = 4;
   * // in draw():
   * volume = gui.ui('Sound').control(CvsKnob, 'Volume', volume, { limits: [0, 11], step: 1 });
   * ```
   */
  control<Value>(type: ControlClass, label: string, value: Value, options?: ControlOptions): Value {
    const reconciler = this.#reconciler;
    const { prototype } = Object(type) as { prototype?: object };
    if (!(prototype instanceof CvsControl) || !('setValue' in prototype)) {
      const problem =
        'needs a class of control that has getValue and setValue, as in ui.control(CvsKnob, label, value).';
      // With the class left out, the value comes second.
      return (
        reconciler.checks.reject('ui.control', [type], problem) ||
        (typeof type === 'string' && value === undefined ? (label as Value) : value)
      );
    }
    const [settings, rowOptions]: Record<string, unknown>[] = [{}, {}];
    for (const [name, given] of Object.entries(Object(options) as object)) {
      const isMethod = typeof Reflect.get(prototype, name) === 'function' && !ROW_OWN_OPTIONS.includes(name);
      if (!isMethod && !OPTION_NAMES.value.includes(name))
        reconciler.checks.reject('ui.control option', [name], `is no method of ${type.name}.`);
      (isMethod ? settings : rowOptions)[name] = given;
    }
    const row = reconciler.valueRow('control', type, label, rowOptions);
    return row ? row.exchange(value, settings) : value;
  }

  /** A slider, with an optional step. Its number can be clicked and typed. With Shift, a drag is fine. */
  slider(label: string, value: number, min?: number, max?: number, step?: number): number;
  /** The same, with options. */
  slider(label: string, value: number, ...rest: NumberArguments): number;
  /**
   * The same, with the option `vertical`.
   *
   * @param label Its name.
   * @param value Its value.
   * @param rest Its limits and its step, and then its options.
   */
  slider(label: string, value: number, ...rest: SliderArguments): number;
  slider(...given: unknown[]): unknown {
    return this.#numbers('slider', CvsTypedSlider, given, 0, 100, 'slider');
  }

  /** A slider with two thumbs, for `[low, high]` or `{ low, high }`. */
  range<Value extends readonly number[] | Range>(
    label: string,
    value: Value,
    min?: number,
    max?: number,
    step?: number,
  ): Value;
  /** The same, with options. */
  range<Value extends readonly number[] | Range>(
    label: string,
    value: Value,
    ...rest: NumberArguments<Value>
  ): Value;
  /**
   * The same, with the option `vertical`.
   *
   * @param label Its name.
   * @param value Its two values.
   * @param rest Its limits and its step, and then its options.
   */
  range<Value extends readonly number[] | Range>(
    label: string,
    value: Value,
    ...rest: SliderArguments<Value>
  ): Value;
  range(...given: unknown[]): unknown {
    return this.#numbers('range', CvsTypedRanger, given, 0, 100, 'slider');
  }

  /** A knob, which is dragged up or to the right. It takes what a slider does. */
  knob(label: string, value: number, ...rest: NumberArguments): number;
  knob(...given: unknown[]): unknown {
    return this.#numbers('knob', CvsTypedKnob, given, 0, 100);
  }

  /** A number to drag or type. */
  number(label: string, value: number, min?: number, max?: number, step?: number): number;
  /** The same, with options. */
  number(label: string, value: number, ...rest: NumberArguments): number;
  number(...given: unknown[]): unknown {
    return this.#numbers('number', CvsNumberField, given, -Infinity, Infinity);
  }

  /** Two to four numbers, in the kind given. An object, such as a `p5.Vector`, is changed in place. */
  vector<Value extends VectorSource>(label: string, value: Value, ...rest: NumberArguments<Value>): Value;
  vector(...given: unknown[]): unknown {
    return this.#numbers('vector', CvsVector, given, -Infinity, Infinity);
  }

  /** Two numbers at once, for `{ x, y }`, a `p5.Vector` or `[x, y]`. */
  pad<Value extends Point | readonly number[]>(
    label: string,
    value: Value,
    min?: number,
    max?: number,
  ): Value;
  /** The same, with options. */
  pad<Value extends Point | readonly number[]>(
    label: string,
    value: Value,
    ...rest: NumberArguments<Value>
  ): Value;
  pad(...given: unknown[]): unknown {
    return this.#numbers('pad', CvsTypedPad, given, -1, 1);
  }

  /** An easing curve, as `[x1, y1, x2, y2]`. Read it with {@link ease}. */
  curve<Value extends ArrayLike<number>>(label: string, value: Value, options?: ValueOptions<Value>): Value;
  curve(...given: unknown[]): unknown {
    return this.#value('curve', CvsCurve, given);
  }

  /** A whole number for `randomSeed()`, with buttons for the previous, the next and a random one. */
  seed(label: string, value: number, options?: ValueOptions<number>): number;
  seed(...given: unknown[]): unknown {
    return this.#value('seed', CvsSeed, given);
  }

  /** A text field. The text comes back as it is typed. */
  text(label: string, value: string): string;
  /** The same, with options. */
  text(label: string, value: string, options: ValueOptions<string> | undefined): string;
  /**
   * The same, with the options of a field, such as `validation` and `onEnter`.
   *
   * @param label Its name.
   * @param value Its text.
   * @param options Its options.
   */
  text(label: string, value: string, options: TextOptions): string;
  text(...given: unknown[]): unknown {
    const reconciler = this.#reconciler;
    const text = this.#value('text', CvsUiField, given, 'text');
    if (reconciler.latest?.control instanceof CvsUiField) followText(reconciler.latest);
    return text;
  }

  /** Several lines of text, which come back as they are typed. */
  textarea(label: string, value: string, options?: ValueOptions<string>): string;
  textarea(...given: unknown[]): unknown {
    return this.#value('textarea', CvsTextArea, given);
  }

  /** A tick box. */
  checkbox(label: string, value: boolean): boolean;
  /** The same, with options. */
  checkbox(label: string, value: boolean, options: ValueOptions<boolean> | undefined): boolean;
  checkbox(...given: unknown[]): unknown {
    return this.#value('checkbox', CvsUiCheckbox, given);
  }

  /**
   * A button that stays down. It returns whether it is down.
   *
   * @param label Its name.
   * @param on Whether it is down.
   * @param options Its options, such as `icon` and `keys`.
   */
  toggle(label: string, on: boolean, options?: ToggleOptions): boolean;
  toggle(...given: unknown[]): unknown {
    return this.#value('toggle', CvsToggle, given, 'toggle');
  }

  /** A colour picker. It returns the kind that it is given: a string, a `p5.Color`, an array or `{ r, g, b }`. */
  color<Color extends ColorSource>(label: string, value: Color): Widened<Color>;
  /** The same, with options. */
  color<Color extends ColorSource>(
    label: string,
    value: Color,
    options: ColorOptions<Widened<Color>> | undefined,
  ): Widened<Color>;
  /** A colour picker for a number such as `0xff8800`. */
  color(label: string, value: number, options?: ColorOptions<number>): number;
  color(...given: unknown[]): unknown {
    return this.#value('color', CvsColorPicker, given, 'color', colorSettings);
  }

  /** A list of colours to edit, add to, reorder or paste over. */
  palette<Color extends ColorSource | number>(
    label: string,
    colors: readonly Color[],
    options?: ColorOptions<Widened<Color>[]>,
  ): Widened<Color>[];
  palette(...given: unknown[]): unknown {
    return this.#value('palette', CvsPalette, given, 'color', colorSettings);
  }

  /** A list to choose from. It is blank while the value is `null` or `undefined`. */
  select<Value>(label: string, value: Value, options: DropdownOptions<Value>): Value;
  /** The same, with options. */
  select<Value>(
    label: string,
    value: Value,
    choices: DropdownOptions<Value>,
    options: ValueOptions<Value> | undefined,
  ): Value;
  select(...given: unknown[]): unknown {
    return this.#value('select', CvsDropdown, given, 'value', () => ({ options: [given[2]] }), 3);
  }

  /** Buttons side by side, of which one is chosen. The choices are given as for {@link select}. */
  radio<Value>(
    label: string,
    value: Value,
    choices: DropdownOptions<Value>,
    options?: ValueOptions<Value>,
  ): Value;
  /**
   * The same, with the option `vertical`.
   *
   * @param label Its name.
   * @param value The chosen value.
   * @param choices An array, or an object of values by label.
   * @param options Its options.
   */
  radio<Value>(
    label: string,
    value: Value,
    choices: DropdownOptions<Value>,
    options: RadioOptions<Value>,
  ): Value;
  radio(...given: unknown[]): unknown {
    return this.#value('radio', CvsRadio, given, 'radio', () => ({ options: [given[2]] }), 3);
  }

  /** The picture given, or one that the user has picked, dropped or pasted: a `p5.Image`, or without p5 a canvas. */
  image<Image extends ImageSource | null | undefined>(
    label: string,
    image: Image,
    options?: FileOptions<ImageSource>,
  ): Image;
  image(...given: unknown[]): unknown {
    return this.#value('image', CvsImagePicker, given, 'file', ({ options: { maxBytes } }) =>
      maxBytes === undefined ? {} : { maxBytes },
    );
  }

  /** Returns a file once for each that is picked or dropped, and otherwise nothing. `accept` is such as `'.csv,.txt'`. */
  file(label: string, accept?: string, options?: FileOptions<PickedFile>): PickedFile | undefined;
  /** The same, for files of any kind. */
  file(label: string, options: FileOptions<PickedFile>): PickedFile | undefined;
  file(label: string, ...rest: unknown[]): unknown {
    const reconciler = this.#reconciler;
    const options = takeOptions(reconciler.checks, 'file', rest, OPTION_NAMES.file);
    const row = reconciler.row('file', CvsFilePicker, label, options);
    const { maxBytes } = options;
    row?.configure({ accept: [rest[0] ?? ''].flat().join(), ...(maxBytes !== undefined && { maxBytes }) });
    return row?.nextEvent(true)?.value;
  }

  /** A button. It returns true once for each click. */
  button(label: string): boolean;
  /** The same, with options. */
  button(label: string, options: RowOptions): boolean;
  /** A button whose function runs inside the click, where the browser allows sound and full screen. It returns false, and redraws nothing. */
  button(label: string, onClick: () => void, options?: RowOptions): boolean;
  /**
   * The same, with the options of a game's button, such as `keys` and `trigger`.
   *
   * @param label Its name.
   * @param rest Its function, if it has one, and then its options.
   */
  button(label: string, ...rest: [ButtonOptions] | [() => void, ButtonOptions]): boolean;
  button(label: string, ...rest: unknown[]): boolean {
    const reconciler = this.#reconciler;
    const options = takeOptions(reconciler.checks, 'button', rest, OPTION_NAMES.button);
    const row = reconciler.row('button', CvsUiButton, label, options);
    if (row && applyControlOptions(row, SETTERS.button)) reconciler.requestLayout();
    if (typeof rest[0] === 'number' && rest.length > 1) this.#tellOfAt('button', [label, ...rest]);
    else if (row)
      row.onClick =
        rest.length && reconciler.checks.callback('ui.button', rest[0]) ? (rest[0] as () => void) : undefined;
    const isClicked = !!row?.nextEvent();
    return row && !row.onClick && (options as ButtonOptions).trigger === 'hold'
      ? isHeld(row, isClicked)
      : isClicked;
  }

  /** A joystick. It returns where the stick is pushed. */
  joystick(label: string, mode?: JoystickMode): JoystickReading;
  /** The same, with options. */
  joystick(
    label: string,
    ...rest: [ValueOptions<JoystickReading>] | [JoystickMode, ValueOptions<JoystickReading>]
  ): JoystickReading;
  /**
   * The same, with the options of a game's joystick, such as `keys` and `axis`.
   *
   * @param label Its name.
   * @param rest Its mode, if that is not `'X0'`, and then its options.
   */
  joystick(label: string, ...rest: [JoystickOptions] | [JoystickMode, JoystickOptions]): JoystickReading;
  joystick(label: string, ...rest: unknown[]): JoystickReading {
    const reconciler = this.#reconciler;
    const row = reconciler.row('joystick', CvsJoystick, label, {
      hideLabel: !!reconciler.host.art,
      ...takeOptions(reconciler.checks, 'joystick', rest, OPTION_NAMES.joystick),
    });
    if (!row) return readJoystick({ x: 0, y: 0 }, 'X0', 0, true);
    applyControlOptions(row, SETTERS.joystick);
    row.configure({ mode: rest[0] ?? 'X0' });
    row.followState(row.control.state);
    return row.control.state;
  }

  /** A line of text, which may change in every frame. With two arguments, a name and a value. A number is kept short. */
  label(text: string | number, value?: string | number): this;
  /** The same, with options. */
  label(
    text: string | number,
    ...rest: [RowOptions & NumberStyle] | [string | number, RowOptions & NumberStyle]
  ): this;
  /** The same, with options for how its text is shown. */
  label(text: string | number, ...rest: [LabelOptions] | [string | number, LabelOptions]): this;
  label(text: unknown, ...rest: unknown[]): this {
    const reconciler = this.#reconciler;
    const isNamed = rest.length > (isPlainObject(rest[0]) ? 1 : 0);
    const options = takeOptions(reconciler.checks, 'label', rest, OPTION_NAMES.label);
    const { wrap = false, align = 'left', icon, live = false } = options as LabelOptions;
    if (rest.length > 1) this.#tellOfAt('label', [text, ...rest]);
    const hasValue = isNamed && rest.length > 0;
    const value = hasValue ? rest[0] : text;
    const row = hasValue
      ? reconciler.row('label', CvsUiNote, text, options)
      : reconciler.row('note', CvsUiNote, '', options, '(label)');
    const hasOptions = options !== NO_OPTIONS || !!row?.isConfigured;
    if (hasOptions) row?.configure({ wrap, align, ...(icon ? { icon } : { noIcon: [] }) });
    row?.control.text(
      typeof value === 'number'
        ? styledNumber(row.tools, checkedStyle(row.tools, styleOf(row, value)), value, shortNumber(value))
        : asText(value),
    );
    // This comes last, so that a new label's first text is not announced as a change.
    if (hasOptions) row?.control.live(live);
    return this;
  }

  /** A rolling graph of a value. Without limits, it fits the values on show. */
  plot(label: string, value: number, min?: number, max?: number): this;
  /** The same, with options. */
  plot(label: string, value: number, ...rest: NumberArguments): this;
  plot(label: string, value: number, ...rest: unknown[]): this {
    const reconciler = this.#reconciler;
    const options = takeOptions(reconciler.checks, 'plot', rest, OPTION_NAMES.number);
    const row = reconciler.row('plot', CvsPlot, label, options);
    row?.configure({
      limits: [rest[0] ?? options.min, rest[1] ?? options.max],
      numberStyle: styleOf(row, value),
    });
    // A graph would otherwise roll on beside a sketch that stands still.
    if (!row?.caller.isBetweenFrames || !Object.is(value, row?.control.value())) row?.control.push(value);
    return this;
  }

  /** A bar that shows how much is done, from 0 to 1. */
  progress(label: string, fraction: number, options?: RowOptions & NumberStyle): this;
  progress(...given: unknown[]): this {
    this.#value('progress', CvsProgress, given, 'reading', (row) => ({
      numberStyle: styleOf(row, given[1]),
    }));
    return this;
  }

  /**
   * Rows to save, choose, export and share the values of the whole GUI, and to reset, randomize and undo them.
   * It opens the link in the page's address, if there is one.
   */
  presets(): this {
    asOneThing(this.#reconciler, () => this.#frames.commands.addPresetRows(this.#reconciler));
    return this;
  }

  /** A thin line between two groups of rows. */
  separator(options?: RowOptions): this {
    this.#reconciler.row('separator', CvsSeparator, '', this.#options('separator', options), '(separator)');
    return this;
  }

  /** Puts the controls that a function calls side by side. */
  row(contents: () => void): this;
  /** The same. The option `disabled` reaches them all. */
  row(contents: () => void, options: RowOptions | undefined): this;
  /** The same, with options for its layout. */
  row(contents: () => void, options: ContainerOptions | undefined): this;
  row(contents: () => void, given?: ContainerOptions): this {
    const reconciler = this.#reconciler;
    const { host, place } = reconciler;
    const options = this.#options('row', given, 'container');
    // A host with lines of its own shares one out equally.
    const isLine =
      !host.art && !place.container && Object.keys(options).every((name) => ROW_OWN_OPTIONS.includes(name));
    if (!isLine) callContainer(reconciler, 'row', contents, options);
    else
      reconciler.nest('row', contents, {
        line: place.line ?? reconciler.nextLine(),
        disabled: options.disabled,
      });
    return this;
  }

  /**
   * Puts the controls that a function calls one under another.
   *
   * @param contents Calls the controls.
   * @param options Its size, gaps and background.
   */
  column(contents: () => void, options?: ContainerOptions): this {
    callContainer(this.#reconciler, 'column', contents, this.#options('column', options, 'container'));
    return this;
  }

  /**
   * Puts the controls that a function calls in the free cells of a grid, in reading order. {@link cell} chooses a cell.
   *
   * @param columns A count of equal columns, or their weights.
   * @param contents Calls the controls.
   * @param options Its rows, size, gaps and background.
   * @example
   * ```js
   * let chosen = 1;
   * // in draw():
   * const ui = createUI();
   * ui.grid(3, () => {
   *   for (let digit = 1; digit <= 9; digit++) if (ui.button(`${digit}`)) chosen = digit;
   * });
   * ```
   */
  grid(columns: Divisions, contents: () => void, options?: GridOptions): this {
    callContainer(this.#reconciler, 'grid', contents, this.#options('grid', options, 'grid'), columns);
    return this;
  }

  /**
   * A list that scrolls, of lines that are each as tall as the first.
   *
   * @param label Its name.
   * @param items An array, which may be changed during the call.
   * @param contents Calls the controls of one line. It runs only for the lines that are on show or in use.
   * @param options Its size, gaps and background.
   * @example
   * ```js
   * const fruit = ['Apple', 'Pear', 'Plum'];
   * // in draw():
   * const ui = createUI();
   * ui.list('Fruit', fruit, (name, index) => {
   *   ui.label(name);
   *   if (ui.button('Eat')) fruit.splice(index, 1);
   * });
   * ```
   */
  list<Item>(
    label: string,
    items: readonly Item[],
    contents: (item: Item, index: number) => void,
    options?: ContainerOptions,
  ): this;
  /**
   * The same, for the numbers from 0 up to a count.
   *
   * @param label Its name.
   * @param count How many lines it has.
   * @param contents Calls the controls of one line.
   * @param options Its size, gaps and background.
   */
  list(
    label: string,
    count: number,
    contents: (item: number, index: number) => void,
    options?: ContainerOptions,
  ): this;
  list(label: string, items: unknown, contents: unknown, options?: ContainerOptions): this {
    callList(this.#reconciler, label, items, contents, this.#options('list', options, 'container'));
    return this;
  }

  /**
   * A column with a title and a background, which is worked by the arrow keys and a gamepad too. It stands in the middle
   * of the canvas unless it is given a place. It is for {@link createUI}.
   *
   * @param title Shows at its top, and is part of its controls' ids.
   * @param contents Calls the controls.
   * @param options Its size, gaps and background.
   */
  menu(title: string, contents: () => void, options?: ContainerOptions): this {
    callMenu(this.#reconciler, title, contents, this.#options('menu', options, 'container'));
    return this;
  }

  /** Puts the controls that a function calls under a heading that hides them. The function runs even while they are hidden. */
  folder(label: string, contents: () => void, startOpen?: boolean): this;
  /** The same, with options. */
  folder(label: string, contents: () => void, ...rest: [RowOptions] | [boolean, RowOptions]): this;
  folder(label: string, contents: () => void, ...rest: unknown[]): this {
    const options = takeOptions(this.#reconciler.checks, 'folder', rest);
    const reconciler = this.#reconciler;
    const isUnnamed = typeof label === 'function';
    asOneThing(reconciler, () =>
      callFolder(reconciler, label, isUnnamed ? label : contents, isUnnamed || !!(rest[0] ?? true), options),
    );
    return this;
  }

  /**
   * Tabs, each with a function that calls its rows. Every function runs, and the tab's name is in its rows' path.
   *
   * @example
   * ```js
   * let size = 40;
   * let ink = 'teal';
   * // in draw():
   * const ui = gui.ui('Dot');
   * ui.tabs({
   *   Shape: () => (size = ui.slider('Size', size)),
   *   Colour: () => (ink = ui.color('Ink', ink)),
   * });
   * ```
   */
  tabs(pages: Readonly<Record<string, () => void>>, options?: RowOptions): this {
    if (isPlainObject(pages))
      asOneThing(this.#reconciler, () => callTabs(this.#reconciler, pages, this.#options('tabs', options)));
    else
      this.#reconciler.checks.reject(
        'ui.tabs',
        [pages],
        'needs a function for each name. Write: ui.tabs({ Shape: () => { … } })',
      );
    return this;
  }

  /**
   * Ties the rows that a function calls to an owner: an item of a list, or whatever is selected. An edit then stays
   * with its owner, however the list changes. A string or a number is also put in the rows' path.
   *
   * @example
   * ```js
   * const balls = [{ size: 20 }, { size: 50 }];
   * // in draw():
   * const ui = gui.ui('Balls');
   * for (const ball of balls) ui.scope(ball, () => (ball.size = ui.slider('Size', ball.size)));
   * ```
   */
  scope(key: string | number | object, contents: () => void, options?: RowOptions): this {
    if (typeof key === 'function' && contents === undefined) {
      this.#reconciler.checks.reject(
        'ui.scope',
        [key],
        'needs a key first. Write: ui.scope(item, () => { … })',
      );
      this.#reconciler.nest('scope', key, {});
    } else callScope(this.#reconciler, key, contents, this.#options('scope', options));
    return this;
  }

  /** A row for each property of an object or a class, chosen by its type. Nested objects become folders, and functions buttons. */
  inspect(object: object, hints?: InspectHints): this;
  /** The same. The option `disabled` reaches every row. */
  inspect(object: object, hints: InspectHints | undefined, options: RowOptions | undefined): this;
  inspect(object: object, hints?: InspectHints, options?: RowOptions): this {
    const reconciler = this.#reconciler;
    const { disabled } = this.#options('inspect', options);
    if (Object(object) !== object)
      reconciler.checks.reject(
        'ui.inspect',
        [object],
        'needs an object. If there may be none, write: if (object) ui.inspect(object)',
      );
    else {
      const show = (): void => new Inspector(this, reconciler).show(object, Object(hints) as InspectHints);
      asOneThing(reconciler, () => reconciler.nest('inspect', show, { disabled }));
    }
    return this;
  }

  get #reconciler(): Reconciler {
    return this.#findReconciler();
  }

  /** Numbers after a label are how other toolkits place a control. */
  #tellOfAt(method: string, given: unknown[]): void {
    const advice = `takes no position. With createUI(), write: ui.at(x, y, w, h).${method}("Text")`;
    this.#reconciler.checks.reject(`ui.${method}`, given, advice, 'position');
  }

  #options(method: string, options: unknown, names: keyof typeof OPTION_NAMES = 'row'): AnyOptions {
    return takeOptions(this.#reconciler.checks, method, [options], OPTION_NAMES[names]);
  }

  /**
   * A row whose arguments start with a label and a value. The reconciler finds the row, which exchanges the value.
   *
   * @param settingsFor Gets the row, and the arguments that follow the required ones.
   */
  #value(
    method: string,
    type: ControlClass,
    given: unknown[],
    optionNames: keyof typeof OPTION_NAMES = 'value',
    settingsFor?: (row: Row, rest: unknown[]) => Settings,
    requiredCount = 2,
  ): unknown {
    const reconciler = this.#reconciler;
    const { property } = reconciler;
    reconciler.property = undefined;
    const mixUp = !property && findMixUp(reconciler, method, given);
    if (mixUp) {
      reconciler.dropPosition(true);
      return mixUp.value;
    }
    const rest = given.slice(requiredCount);
    const row = reconciler.valueRow(
      method,
      type,
      given[0],
      takeOptions(reconciler.checks, method, rest, OPTION_NAMES[optionNames]),
    );
    if (
      rest.length > (optionNames === 'number' || optionNames === 'slider' ? 3 : 0) ||
      rest.some((extra) => typeof extra === 'function')
    )
      reconciler.checks.reject(
        `ui.${method}`,
        given,
        `has more arguments than it takes. ${method === 'color' ? 'Put levels in an array, as in [255, 0, 0]. ' : ''}Options go last, as in { onChange: update }.`,
        'extra',
      );
    if (!row) return given[1];
    const setters = (SETTERS as Record<string, Setters | undefined>)[optionNames];
    if (setters && applyControlOptions(row, setters)) reconciler.requestLayout();
    // A vertical radio is as tall as its choices.
    const height = setters && heightInRows(row);
    const value = row.exchange(given[1], settingsFor?.(row, rest) ?? NO_OPTIONS, property);
    if (setters && height !== heightInRows(row)) reconciler.requestLayout();
    return value;
  }

  #numbers(
    method: string,
    type: ControlClass,
    given: unknown[],
    least: number,
    most: number,
    optionNames: 'number' | 'slider' = 'number',
  ): unknown {
    return this.#value(method, type, given, optionNames, (row, rest) => {
      const { options } = row;
      const [min = options.min ?? least, max = options.max ?? most, step = options.step ?? 0] = rest.filter(
        (extra) => typeof extra !== 'function',
      );
      return { limits: [min, max], step, numberStyle: styleOf(row, given[1]) };
    });
  }
}
