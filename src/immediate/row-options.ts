import type { ColorFormat } from '../controls/fields/color-picker/color-kinds.js';
import type { NumberStyle } from '../controls/fields/number/number-style.js';
import type { CvsControl } from '../core/control/control.js';
import type { ControlOwner } from '../core/control/tools.js';
import type { ImageSource } from '../core/environment.js';
import type { ControlKind } from '../core/tree/kind.js';
import type { Alignment } from '../layout/boxes.js';
import type { Divisions } from '../layout/divisions.js';
import type { HorizontalAlign } from '../parts/caption.js';
import type { Checks } from '../support/checks.js';
import { isPlainObject } from '../support/lists.js';

/** Settings that every row takes. They go last, in place of any arguments that are left out. */
export interface RowOptions {
  /** Its name in the path, so that its label may change. */
  id?: string;
  /** Help that shows when the pointer rests on the row or its name, and when it gets the keyboard. */
  tooltip?: string;
  /** Whether it is dimmed, and takes no input. A folder passes this on to its rows. */
  disabled?: boolean;
  /** Its width in pixels, with its name, in place of the one that it needs. */
  width?: number;
  /** Its height in pixels. */
  height?: number;
  /** Its share of the spare room along its column or row. With `2`, it gets twice as much as one with `1`. */
  grow?: number;
  /** Whether its label is left to screen readers, and not shown. */
  hideLabel?: boolean;
  /** In a menu, whether the keyboard starts here, and not on the first control. */
  autofocus?: boolean;
}

/** Settings of a column, a row, a grid, a list or a menu. */
export interface ContainerOptions extends RowOptions {
  /** The room between the things that it holds, in pixels. */
  gap?: number;
  /** The room inside its edge, in pixels. */
  padding?: number;
  /** Where the things that it holds stand across its flow. */
  align?: Alignment;
  /** Whether it has a background. With `false`, the names in it have none either. */
  background?: boolean;
}

/** Settings of a grid. */
export interface GridOptions extends ContainerOptions {
  /** A count of rows, or their weights. More are added if they are needed. */
  rows?: Divisions;
}

/** Settings of a label. */
export interface LabelOptions extends RowOptions, NumberStyle {
  /** Whether its text goes on in more lines, in place of being cut short. */
  wrap?: boolean;
  /** Where its text stands. */
  align?: HorizontalAlign;
  /** A picture before its text. */
  icon?: ImageSource;
  /** Whether screen readers say its text when that changes, as for a score. */
  live?: boolean;
}

/** What `onChange` is told besides the value. */
export interface ChangeInfo {
  /** False while the user drags or types; true when the edit ends. */
  final: boolean;
}

/** Settings of a row that has a value. */
export interface ValueOptions<Value> extends RowOptions {
  /** With `false`, `gui.randomize()` leaves it alone. */
  random?: boolean;
  /** With `false`, it stays out of presets, links, undo and randomize. */
  save?: boolean;
  /** Runs when the user changes the row, just after your variable has got the value. */
  onChange?(value: Value, info: ChangeInfo): void;
}

/** Settings of a row that holds numbers. */
export interface NumberOptions<Value = number> extends ValueOptions<Value>, NumberStyle {
  /** The least value. */
  min?: number;
  /** The greatest value. */
  max?: number;
  /** Lets the user pick only whole steps from `min`. */
  step?: number;
}

/** What may follow the value of a row that holds numbers. */
export type NumberArguments<Value = number> =
  | [options: NumberOptions<Value>]
  | [min: number, options: NumberOptions<Value>]
  | [min: number, max: number, options: NumberOptions<Value>]
  | [min?: number, max?: number, step?: number, options?: NumberOptions<Value>];

/** Settings of a colour or a palette. */
export interface ColorOptions<Value> extends ValueOptions<Value> {
  /** What the numbers of an array or an object mean. */
  format?: ColorFormat;
}

/** Settings of a row that takes files. */
export interface FileOptions<Value> extends ValueOptions<Value> {
  /** The size of the largest file that it takes; 50 MB if left out. */
  maxBytes?: number;
}

/** Settings for {@link Ui.control}. Any other name calls the control's method of that name, as `config()` does. */
export interface ControlOptions extends ValueOptions<never> {
  /** The argument for a method. An array is spread into several. */
  [method: string]: unknown;
}

/** A class of control that can be made from a GUI and an id. */
export interface ControlClass<Control extends CvsControl = CvsControl> {
  /** Makes one. */
  new (gui: ControlOwner, id: string): Control;
  /** Describes the class. */
  readonly kind: ControlKind;
}

/** The options of any row. @internal */
export type AnyOptions = Omit<NumberOptions<unknown>, 'format'> & FileOptions<unknown> & { format?: unknown };

const ROW = ['id', 'tooltip', 'disabled', 'width', 'height', 'grow', 'hideLabel', 'autofocus'];
const CONTAINER = [...ROW, 'gap', 'padding', 'align', 'background'];
const VALUE = [...ROW, 'onChange', 'random', 'save'];
const STYLE = ['format', 'unit', 'logarithmic'];
const NUMBER = ['min', 'max', 'step', ...VALUE, ...STYLE];
const PRESSED = ['icon', 'keys', 'gamepad'];

/** The names that each kind of row knows. @internal */
export const OPTION_NAMES = {
  row: ROW,
  value: VALUE,
  number: NUMBER,
  slider: [...NUMBER, 'vertical'],
  radio: [...VALUE, 'vertical'],
  button: [...ROW, ...PRESSED, 'trigger'],
  toggle: [...VALUE, ...PRESSED],
  joystick: [...VALUE, 'keys', 'gamepad', 'floating', 'deadZone', 'axis'],
  text: [
    ...VALUE,
    'validation',
    'placeholder',
    'password',
    'maxLength',
    'readOnly',
    'inputMode',
    'align',
    'filter',
    'onEnter',
  ],
  reading: [...ROW, ...STYLE],
  label: [...ROW, ...STYLE, 'wrap', 'align', 'icon', 'live'],
  container: CONTAINER,
  grid: [...CONTAINER, 'rows'],
  color: [...VALUE, 'format'],
  file: [...VALUE, 'maxBytes'],
};

/** In `ui.control`, these are always the row's options. Any other name goes to the control's method, if it has one. @internal */
export const ROW_OWN_OPTIONS = ['id', 'tooltip', 'disabled', 'onChange', 'random'];

/** @internal */
export const NO_OPTIONS = {};

/** Takes the options off the end of a call's arguments. Names that the row does not know get a warning. @internal */
export function takeOptions(
  checks: Checks,
  method: string,
  given: unknown[],
  known: readonly string[] = OPTION_NAMES.row,
): AnyOptions {
  while (given.length && given.at(-1) === undefined) given.pop();
  if (!isPlainObject(given.at(-1))) return NO_OPTIONS;
  const options = given.pop() as AnyOptions;
  checks.names(`ui.${method} option`, options, known);
  if (options.onChange !== undefined) checks.callback(`ui.${method} onChange`, options.onChange);
  return options;
}

/** `String()` throws for an object that has no prototype. @internal */
export const asText = (value: unknown): string => (Object(value).toString ? String(value) : '');
