import type { EditState } from '../../text/editing.js';
import type { FocusCause, Gesture, KeyInput, WheelInput } from '../input/input.js';
import type { Painter } from '../paint/painter.js';
import type { Description } from './description.js';

/** A value in a form that JSON can hold. */
export type PlainValue =
  number | string | boolean | null | readonly PlainValue[] | { readonly [name: string]: PlainValue };

/**
 * The methods that the GUI calls on a pop-up or a fitting. All are optional. A control has the same ones, and
 * {@link CvsControl} says what each does.
 */
export interface Hooks {
  /** Works out its layout. */
  onLayout?(): void;
  /** Draws it. */
  paint?(painter: Painter): void;
  /** Says what it is, for the keyboard and screen readers. */
  describe?(): Description | Description[];
  /** The part at a point, or −1. */
  partAt?(x: number, y: number, touch: boolean): number;
  /** The CSS cursor over a part. */
  cursorFor?(part: number, pressed: boolean): string;
  /** A pointer went down on it. */
  onPress?(gesture: Gesture): void;
  /** That pointer moved. */
  onDrag?(gesture: Gesture): void;
  /** That pointer was lifted or cancelled. */
  onRelease?(gesture: Gesture): void;
  /** It was clicked. */
  onClick?(event?: Event): void;
  /** A screen reader clicked one of its parts. */
  onPartClick?(part: number, event: Event): void;
  /** The wheel turned over it. */
  onWheel?(wheel: WheelInput): boolean;
  /** A key went down. */
  onKeyDown?(key: KeyInput, part: number): boolean;
  /** A key came up. */
  onKeyUp?(key: KeyInput): void;
  /** It got the keyboard. */
  onFocus?(cause: FocusCause): void;
  /** It lost the keyboard. */
  onBlur?(): void;
  /** The native input that its description asked for has new text or a new selection. */
  onNativeInput?(state: EditState, event?: Event): void;
  /** It was removed. */
  onRemove?(): void;
}

/** All the hooks that a control can have. */
export interface ControlHooks extends Hooks {
  /** It is about to lose the keyboard to a press elsewhere. */
  onPressElsewhere?(event?: Event): void;
  /** The size that just holds its content. */
  preferredSize?(): [number, number];
  /** Whether presets must leave its value out. */
  isUnsaved?(): boolean;
  /** Its value, as plain JSON. */
  getValue?(): PlainValue | undefined;
  /** Its value in the same kind as a sketch's variable. */
  getValueLike?(current: unknown): unknown;
  /** Takes a value, without firing. */
  setValue?(value: unknown): boolean;
  /** Shows what a variable holds, even beyond its limits. */
  showVariable?(value: unknown): boolean;
  /** A value for `gui.randomize()`. */
  randomValue?(random: () => number): PlainValue | undefined;
  /** Fires its action. */
  reportValue?(event?: Event): void;
}
