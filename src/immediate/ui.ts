import { CvsButton } from '../controls/button.js';
import { CvsCheckbox } from '../controls/checkbox.js';
import { CvsColorPicker } from '../controls/color-picker.js';
import { CvsDropdown, type DropdownOptions } from '../controls/dropdown.js';
import { type JoystickMode, type JoystickReading, readJoystick } from '../controls/joystick-reading.js';
import { CvsJoystick } from '../controls/joystick.js';
import { CvsLabel } from '../controls/label.js';
import { CvsNumberField } from '../controls/number-field.js';
import { CvsPad } from '../controls/pad.js';
import { CvsPlot } from '../controls/plot.js';
import { CvsRanger, type Range } from '../controls/ranger.js';
import type { CvsScrollPanel } from '../controls/scroll-panel.js';
import { CvsSlider } from '../controls/slider.js';
import { CvsTextField } from '../controls/textfield.js';
import type { CvsControl } from '../core/control.js';
import type { ColorSource } from '../core/environment.js';
import type { Point } from '../core/geometry.js';
import type { ControlOwner } from '../core/tree-member.js';
import { CvsUiFolder } from './folder.js';
import { inspect, type InspectHints } from './inspect.js';
import type { Item } from './item.js';
import type { PanelState } from './panel-state.js';
import type { Panels } from './panels.js';
import { CvsUiNote } from './row-text.js';

/** How a panel starts. */
export interface UiOptions {
  /** Its left edge. Without `x` and `y`, panels line up from the top right of the canvas. */
  x?: number;
  /** Its top edge. */
  y?: number;
  /** Its width, in place of the one that it works out. */
  width?: number;
  /** Whether it starts folded up. */
  collapsed?: boolean;
}

/** A literal such as `'#f00'` comes back as any string. */
export type Widened<Value> = Value extends string ? string : Value;

/** `String()` throws for an object that has no prototype. */
const asText = (value: unknown): string => (Object(value).toString ? String(value) : '');

type Factory<Control> = (gui: ControlOwner, id: string) => Control;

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

  /** A slider, with an optional step. */
  slider(label: string, value: number, min = 0, max = 100, step = 0): number {
    return this.#exchange(
      'slider',
      label,
      value,
      (gui, id) => new CvsSlider(gui, id).showValue(true),
      [min, max, step],
      (slider) => slider.limits(min, max).step(step),
    );
  }

  /** A slider with two thumbs, for `[low, high]` or `{ low, high }`. */
  range<Value extends readonly number[] | Range>(
    label: string,
    value: Value,
    min = 0,
    max = 100,
    step = 0,
  ): Value {
    return this.#exchange(
      'range',
      label,
      value,
      (gui, id) => new CvsRanger(gui, id).showValue(true),
      [min, max, step],
      (ranger) => ranger.limits(min, max).step(step),
    );
  }

  /** A number to drag or type. */
  number(label: string, value: number, min = -Infinity, max = Infinity, step = 0): number {
    return this.#exchange(
      'number',
      label,
      value,
      (gui, id) => new CvsNumberField(gui, id),
      [min, max, step],
      (field) => field.limits(min, max).step(step),
    );
  }

  /** A text field. The text comes back as it is typed. */
  text(label: string, value: string): string {
    return this.#exchange('text', label, value, (gui, id) =>
      new CvsTextField(gui, id).onInput((info) => info.source.action?.({ ...info, valid: true })),
    );
  }

  /** A tick box. */
  checkbox(label: string, value: boolean): boolean {
    return this.#exchange('checkbox', label, value, (gui, id) =>
      new CvsCheckbox(gui, id).text(asText(label), 'left').transparent(),
    );
  }

  /** A colour picker. It returns the kind that it is given: a CSS string, a `p5.Color` or an array. */
  color<Color extends ColorSource>(label: string, value: Color): Widened<Color> {
    return this.#exchange('color', label, value, (gui, id) => new CvsColorPicker(gui, id)) as Widened<Color>;
  }

  /** A list to choose from. */
  select<Value>(label: string, value: Value, options: DropdownOptions<Value>): Value {
    if (!options) {
      this.#state.panel.checks.reject(
        'ui.select',
        [label, value],
        'needs three things: ui.select(label, value, options).',
      );
      return value;
    }
    // The options are compared one by one, as an array in draw() is a new one in every frame.
    const settings = Array.isArray(options) ? options : Object.entries(Object(options) as object).flat();
    return this.#exchange(
      'select',
      label,
      value,
      (gui, id) => new CvsDropdown<Value>(gui, id),
      settings,
      (dropdown) => dropdown.options(options),
    );
  }

  /** Two numbers at once, for `{ x, y }`, a `p5.Vector` or `[x, y]`. */
  pad<Value extends Point | readonly number[]>(label: string, value: Value, min = -1, max = 1): Value {
    return this.#exchange(
      'pad',
      label,
      value,
      (gui, id) => new CvsPad(gui, id),
      [min, max],
      (pad) => pad.limits(min, max),
    );
  }

  /** A button. It returns true once for each click. */
  button(label: string): boolean;
  button(label: string, handler?: unknown): boolean {
    const item = this.#item('button', label, (gui, id) => new CvsButton(gui, id).text(asText(label)));
    if (!item) return false;
    if (typeof handler === 'function')
      item.control.checks.reject(
        'ui.button',
        [label, handler],
        `takes no function. Write: if (ui.button("${label}")) { … }`,
      );
    if (!item.clicks) return false;
    if (--item.clicks) this.#announce(item);
    this.#panels.onHandOver?.(item);
    return true;
  }

  /** A joystick. It returns where the stick is pushed. */
  joystick(label: string, mode: JoystickMode = 'X0'): JoystickReading {
    const item = this.#item('joystick', label, (gui, id) => new CvsJoystick(gui, id).thumbSize(11));
    if (item?.configure([mode])) item.control.mode(mode);
    return item?.control.state ?? readJoystick({ x: 0, y: 0 }, 'X0', 0, true);
  }

  /** A line of text, which may change in every frame. With two arguments, a name and a value. */
  label(text: string | number, value?: string | number): this {
    const make: Factory<CvsLabel> = (gui, id) => new CvsLabel(gui, id).textAlign('left').transparent();
    if (value === undefined)
      this.#item('note', '(label)', (gui, id) => new CvsUiNote(gui, id))?.control.text(text);
    else this.#item('label', text, make)?.control.text(asText(value));
    return this;
  }

  /** A rolling graph of a value. Without limits, it fits the values on show. */
  plot(label: string, value: number, min?: number, max?: number): this {
    const item = this.#item('plot', label, (gui, id) => new CvsPlot(gui, id));
    if (item?.configure([min, max])) item.control.limits(min, max);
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
    const item = this.#item('folder', label, (gui, id) => {
      const folder = new CvsUiFolder(gui, id).text(asText(label));
      folder.open = !(panels.memoryOf(id).closed ?? !startOpen);
      return folder.setAction(() => {
        panels.memoryOf(id).closed = !(folder.open = !folder.open);
        panels.reshape();
      });
    });
    return this.#nest('folder', contents, item, 0);
  }

  /** A control for each property of an object, chosen by its type. Nested objects become folders, and functions buttons. */
  inspect(object: object, hints: InspectHints = {}): this {
    const state = this.#state;
    if (typeof object !== 'object' || !object)
      state.panel.checks.reject('ui.inspect', [object], 'needs an object.');
    else
      inspect(
        this,
        state.panel.node.scene.environment,
        (label) => state.kindOf(label),
        object,
        Object(hints) as InspectHints,
      );
    return this;
  }

  get #state(): PanelState {
    return this.#panels.stateOf(this.#title);
  }

  /** Sees to it that a row is called again soon, to hand over its news. */
  #announce(item: Item): void {
    const panels = this.#panels;
    if (panels.onInput) panels.onInput(item);
    else panels.gui.scene.view.redraw?.();
  }

  #item<Control extends CvsControl>(
    kind: string,
    label: string | number,
    make: Factory<Control>,
  ): Item<Control> | undefined {
    const state = this.#state;
    if (!this.#panels.admits(state)) return undefined;
    if (typeof label !== 'string')
      state.panel.checks.reject(`ui.${kind}`, [label], `needs a label first, as in ui.${kind}("Name", …).`);
    const item = state.obtain(kind, typeof label === 'string' ? label : kind, make);
    const { control } = item;
    if (item.isNew && !control.action && control.supports('setAction')) {
      control.setAction(() => {
        if (kind === 'button') item.clicks++;
        if (kind === 'button' || kind === 'joystick' || item.noteAction()) this.#announce(item);
      });
    }
    return item;
  }

  #exchange<Control extends CvsControl, Value>(
    kind: string,
    label: string,
    value: Value,
    make: Factory<Control>,
    settings: readonly unknown[] = [],
    apply?: (control: Control) => unknown,
  ): Value {
    const item = this.#item(kind, label, make);
    if (!item) return value;
    if (item.configure(settings)) {
      apply?.(item.control);
      if (!item.isNew) this.#panels.onReady(item.control);
    }
    if (item.isNew) {
      item.exchange(value);
      // A stored value reaches the sketch in the control's very first frame.
      this.#panels.onReady(item.control);
    }
    if (item.isChanged) this.#panels.onHandOver?.(item);
    return item.exchange(value);
  }

  #nest(method: string, contents: () => void, folder: Item | undefined, row: number): this {
    const state = this.#state;
    const outer = { folder: state.folder, row: state.row };
    if (!state.panel.checks.callback(`ui.${method}`, contents)) return this;
    Object.assign(state, { folder, row });
    try {
      contents();
    } finally {
      Object.assign(state, outer);
    }
    return this;
  }
}
