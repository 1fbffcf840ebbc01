// The options that only some kinds of row take.
import type { ButtonTrigger } from '../controls/buttons/presses.js';
import type { Validation } from '../controls/fields/textfield/field-verdict.js';
import type { JoystickReading } from '../controls/values/joystick-reading.js';
import type { JoystickKeys, JoystickPad } from '../controls/values/joystick-sources.js';
import type { ImageSource } from '../core/environment.js';
import type { HorizontalAlign } from '../parts/caption.js';
import type { InputMode } from '../parts/line-editor.js';
import type { Rectangle } from '../support/geometry.js';
import type { NumberOptions, RowOptions, ValueOptions } from './row-options.js';

/** Settings that buttons and toggles share. */
export interface PressOptions {
  /** A picture beside its label. */
  icon?: ImageSource;
  /** The keys that press it without the focus, named as in `KeyboardEvent.code`: `'Space'`, or `['KeyZ', 'KeyX']`. */
  keys?: string | readonly string[];
  /** The gamepad button that presses it: 0 is the lower face button. `[0, 1]` is that of the second player. */
  gamepad?: number | readonly [button: number, pad: number];
}

/** Settings of a button. */
export interface ButtonOptions extends RowOptions, PressOptions {
  /** When it is true: once on `'release'`, once on `'press'`, or with `'hold'` in every frame while it is down. */
  trigger?: ButtonTrigger | 'hold';
}

/** Settings of a toggle. */
export interface ToggleOptions extends ValueOptions<boolean>, PressOptions {}

/** Settings of a joystick. */
export interface JoystickOptions extends ValueOptions<JoystickReading> {
  /** The keys that push it without the focus. */
  keys?: JoystickKeys;
  /** The part of a gamepad that pushes it. `['left', 1]` is that of the second player. */
  gamepad?: JoystickPad | readonly [part: JoystickPad, pad: number];
  /** The area in which it comes to a finger, or `true` for the whole canvas. */
  floating?: Rectangle | boolean;
  /** The share of its travel that counts as not pushed; 0.125 if left out. */
  deadZone?: number;
  /** The only axis that it moves along. */
  axis?: 'x' | 'y';
}

/** Settings of a slider or a range. */
export interface SliderOptions<Value = number> extends NumberOptions<Value> {
  /** Whether it stands upright, with its greatest value at the top. */
  vertical?: boolean;
}

/** What may follow the value of a slider or a range. */
export type SliderArguments<Value = number> =
  | [options: SliderOptions<Value>]
  | [min: number, options: SliderOptions<Value>]
  | [min: number, max: number, options: SliderOptions<Value>]
  | [min: number, max: number, step: number | undefined, options: SliderOptions<Value>];

/** Settings of a radio. */
export interface RadioOptions<Value> extends ValueOptions<Value> {
  /** Whether its buttons stand one under another. */
  vertical?: boolean;
}

/** Settings of a line of text. */
export interface TextOptions extends ValueOptions<string> {
  /** Judges the text, for `ui.valid` and for the field's own complaint. The variable gets a wrong text too. */
  validation?: Validation;
  /** A hint to show while it is empty. */
  placeholder?: string;
  /** Whether it shows dots, and stays out of presets. */
  password?: boolean;
  /** The most that the user may enter. With 1, a letter replaces the old one. */
  maxLength?: number;
  /** Whether the user may only select and copy. */
  readOnly?: boolean;
  /** The on-screen keyboard that it asks for. */
  inputMode?: InputMode;
  /** Where its text stands. */
  align?: HorizontalAlign;
  /**
   * Rewrites the text as it is typed.
   *
   * @param text The whole text.
   */
  filter?(text: string): string;
  /**
   * Runs on Enter if the text is valid, after the variable has it. The field keeps the keyboard.
   *
   * @param text The text.
   */
  onEnter?(text: string): void;
}
