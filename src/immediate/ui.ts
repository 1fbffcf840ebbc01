import { CvsButton } from '../controls/buttons/button.js';
import { CvsCheckbox } from '../controls/buttons/checkbox.js';
import type { CvsScrollPanel } from '../controls/containers/scroll-panel.js';
import { CvsLabel } from '../controls/display/label.js';
import { CvsPlot } from '../controls/display/plot.js';
import { CvsColorPicker } from '../controls/fields/color-picker/color-picker.js';
import { CvsDropdown, type DropdownOptions } from '../controls/fields/dropdown/dropdown.js';
import { CvsNumberField } from '../controls/fields/number-field.js';
import { CvsTextField } from '../controls/fields/textfield/textfield.js';
import {
  type JoystickMode,
  type JoystickReading,
  readJoystick,
} from '../controls/values/joystick-reading.js';
import { CvsJoystick } from '../controls/values/joystick.js';
import { CvsPad } from '../controls/values/pad.js';
import { CvsRanger, type Range } from '../controls/values/ranger.js';
import { CvsSlider } from '../controls/values/slider.js';
import { CvsControl } from '../core/control/control.js';
import { type ControlOwner, toolsOf } from '../core/control/tools.js';
import type { ColorSource } from '../core/environment.js';
import type { Point } from '../support/geometry.js';
import { CvsUiFolder } from './folder.js';
import { inspect, type InspectHints } from './inspect.js';
import type { ControlClass, Item, Yield } from './item.js';
import type { PanelState } from './panel-state.js';
import type { Panels } from './panels.js';
import { CvsUiNote } from './row-text.js';

/** A literal such as `'#f00'` comes back as any string. */
export type Widened<Value> = Value extends string ? string : Value;

/** `String()` throws for an object that has no prototype. */
const asText = (value: unknown): string => (Object(value).toString ? String(value) : '');

/** Settings for {@link Ui.control}. Any other name calls the control's method of that name, as `config()` does. */
export interface ControlOptions {
  /** Its name in the path, so that its label may change. */
  id?: string;
  /** Its tooltip. */
  tooltip?: string;
  /** Whether it is dimmed, and takes no input. */
  disabled?: boolean;
  /** The argument for a method. An array is spread into several. */
  [method: string]: unknown;
}

const NO_SETTINGS = {};

/**
 * A panel that is described afresh in every frame. Each method shows a value and returns it, changed if the user
 * has changed it: the sketch's variable is the truth. Get one from {@link createPanel}, or from `gui.ui(title)`.
 *
 * @example
 * ```js
 * let size = 40;
 * // in draw():
 * const ui = gui.ui('Settings');
 * size = ui.slider('Size', size, 1, 100);
 * if (ui.button('Reset')) size = 40;
 * ```
 */
export class Ui {
  readonly #panels: Panels;
  readonly #title: string;

  /** @internal */
  constructor(panels: Panels, title: string) {
    this.#panels = panels;
    this.#title = title;
  }

  /** The control that holds it all. Its scheme reaches every row. */
  get panel(): CvsScrollPanel {
    return this.#state.panel;
  }

  /** It is public on the panels of `createPanel`. @internal */
  get gui(): ControlOwner {
    return this.#panels.gui;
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
    const { checks } = this.#state.panel.tools;
    const { prototype } = Object(type) as { prototype?: Record<string, unknown> };
    if (!(prototype instanceof CvsControl) || !('setValue' in prototype)) {
      const problem =
        'needs a class of control that has getValue and setValue, as in ui.control(CvsKnob, label, value).';
      return checks.reject('ui.control', [type], problem) || value;
    }
    const { id, tooltip = '', disabled = false, ...settings } = Object(options) as ControlOptions;
    for (const name in settings)
      if (typeof (prototype as Record<string, unknown>)[name] !== 'function')
        checks.reject('ui.control option', [name], `is no method of ${type.name}.`);
    const enabling = type.kind.refuses?.disable ? {} : { setEnabled: !disabled };
    return this.#exchange('control', type, label, value, { ...settings, ...enabling, tooltip }, id);
  }

  /** A slider, with an optional step. */
  slider(label: string, value: number, min = 0, max = 100, step = 0): number {
    return this.#exchange('slider', CvsSlider, label, value, { limits: [min, max], step });
  }

  /** A slider with two thumbs, for `[low, high]` or `{ low, high }`. */
  range<Value extends readonly number[] | Range>(
    label: string,
    value: Value,
    min = 0,
    max = 100,
    step = 0,
  ): Value {
    return this.#exchange('range', CvsRanger, label, value, { limits: [min, max], step });
  }

  /** A number to drag or type. */
  number(label: string, value: number, min = -Infinity, max = Infinity, step = 0): number {
    return this.#exchange('number', CvsNumberField, label, value, { limits: [min, max], step });
  }

  /** A text field. The text comes back as it is typed. */
  text(label: string, value: string): string {
    return this.#exchange('text', CvsTextField, label, value);
  }

  /** A tick box. */
  checkbox(label: string, value: boolean): boolean {
    return this.#exchange('checkbox', CvsCheckbox, label, value);
  }

  /** A colour picker. It returns the kind that it is given: a CSS string, a `p5.Color` or an array. */
  color<Color extends ColorSource>(label: string, value: Color): Widened<Color> {
    return this.#exchange('color', CvsColorPicker, label, value) as Widened<Color>;
  }

  /** A list to choose from. */
  select<Value>(label: string, value: Value, options: DropdownOptions<Value>): Value {
    if (!options) {
      this.#state.panel.tools.checks.reject(
        'ui.select',
        [label, value],
        'needs three things: ui.select(label, value, options).',
      );
      return value;
    }
    return this.#exchange('select', CvsDropdown, label, value, { options: [options] });
  }

  /** Two numbers at once, for `{ x, y }`, a `p5.Vector` or `[x, y]`. */
  pad<Value extends Point | readonly number[]>(label: string, value: Value, min = -1, max = 1): Value {
    return this.#exchange('pad', CvsPad, label, value, { limits: [min, max] });
  }

  /** A button. It returns true once for each click. */
  button(label: string): boolean;
  button(label: string, handler?: unknown): boolean {
    const item = this.#item('button', CvsButton, label, 'clicks');
    if (!item) return false;
    if (typeof handler === 'function')
      toolsOf(item.control).checks.reject(
        'ui.button',
        [label, handler],
        `takes no function. Write: if (ui.button("${label}")) { … }`,
      );
    if (!item.clicks) return false;
    if (--item.clicks) this.#panels.announce(item);
    this.#panels.onHandOver?.(item);
    return true;
  }

  /** A joystick. It returns where the stick is pushed. */
  joystick(label: string, mode: JoystickMode = 'X0'): JoystickReading {
    const item = this.#item('joystick', CvsJoystick, label, 'reading');
    item?.configure({ mode });
    return item?.control.state ?? readJoystick({ x: 0, y: 0 }, 'X0', 0, true);
  }

  /** A line of text, which may change in every frame. With two arguments, a name and a value. */
  label(text: string | number, value?: string | number): this {
    if (value === undefined) this.#item('note', CvsUiNote, '', 'reading', '(label)')?.control.text(text);
    else this.#item('label', CvsLabel, text, 'reading')?.control.text(asText(value));
    return this;
  }

  /** A rolling graph of a value. Without limits, it fits the values on show. */
  plot(label: string, value: number, min?: number, max?: number): this {
    const item = this.#item('plot', CvsPlot, label, 'reading');
    item?.configure({ limits: [min, max] });
    // A graph would otherwise roll on beside a sketch that stands still.
    if (!this.#panels.isBetweenFrames || !Object.is(value, item?.control.value())) item?.control.push(value);
    return this;
  }

  /** Puts the controls that a function calls side by side. */
  row(contents: () => void): this {
    const state = this.#state;
    return this.#nest('row', contents, state.folder, state.row || state.nextRow());
  }

  /** Puts the controls that a function calls under a heading that hides them. The function runs even while they are hidden. */
  folder(label: string, contents: () => void, startOpen = true): this {
    const panels = this.#panels;
    const item = this.#item('folder', CvsUiFolder, label, 'reading');
    if (item?.isNew) {
      const { control } = item;
      const setClosed = (closed: boolean): boolean => (control.open = !(item.closed = closed));
      setClosed(panels.memoryOf(control.id).closed ?? !startOpen);
      // Folding is no news to the sketch.
      toolsOf(control).onFire = () => {
        panels.memoryOf(control.id).closed = !setClosed(!item.closed);
        panels.reshape();
      };
    }
    return this.#nest('folder', contents, item, 0);
  }

  /** A control for each property of an object, chosen by its type. Nested objects become folders, and functions buttons. */
  inspect(object: object, hints: InspectHints = {}): this {
    const state = this.#state;
    if (typeof object !== 'object' || !object)
      state.panel.tools.checks.reject('ui.inspect', [object], 'needs an object.');
    else
      inspect(
        this,
        state.panel.tools.scene.environment,
        (label) => state.methodOf(label),
        object,
        Object(hints) as InspectHints,
      );
    return this;
  }

  get #state(): PanelState {
    return this.#panels.stateOf(this.#title);
  }

  #item<Control extends CvsControl>(
    method: string,
    type: ControlClass<Control>,
    given: string | number,
    yields: Yield,
    id?: string,
  ): Item<Control> | undefined {
    const state = this.#state;
    if (!this.#panels.admits(state)) return undefined;
    if (typeof given !== 'string')
      state.panel.tools.checks.reject(
        `ui.${method}`,
        [given],
        `needs a label first, as in ui.${method}("Name", …).`,
      );
    const label = typeof given === 'string' ? given : method;
    return state.obtain({ method, type, label, name: id === undefined ? label : asText(id), yields });
  }

  /** Makes a row of a control, shows a value in it, and returns what the user has made of that. */
  #exchange<Value>(
    method: string,
    type: ControlClass,
    label: string,
    value: Value,
    settings: Readonly<Record<string, unknown>> = NO_SETTINGS,
    id?: string,
  ): Value {
    const panels = this.#panels;
    const item = this.#item(method, type, label, 'value', id);
    if (!item) return value;
    const reconfigured = item.configure(settings);
    if (item.isNew) item.exchange(value);
    // A stored value reaches the sketch in the control's very first frame.
    if (reconfigured) panels.onReady(item.control);
    if (item.isChanged) panels.onHandOver?.(item);
    return item.exchange(value);
  }

  #nest(method: string, contents: () => void, folder: Item | undefined, row: number): this {
    const state = this.#state;
    const outer = { folder: state.folder, row: state.row };
    if (!state.panel.tools.checks.callback(`ui.${method}`, contents)) return this;
    Object.assign(state, { folder, row });
    try {
      contents();
    } finally {
      Object.assign(state, outer);
    }
    return this;
  }
}
