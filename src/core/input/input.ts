import type { Point } from '../../support/geometry.js';

/** The kind of device behind a pointer. */
export type PointerKind = 'mouse' | 'pen' | 'touch';

/** One pointer event, in sketch coordinates. @internal */
export interface PointerInput extends Point {
  readonly id: number;
  readonly kind: PointerKind;
  readonly shift: boolean;
  readonly event?: Event;
}

/** One pointer's contact with a control, from press to release. `x` and `y` are in the control's own frame. */
export interface Gesture extends Point {
  /** The kind of device. */
  readonly kind: PointerKind;
  /** The part of the control that was pressed. */
  readonly part: number;
  /** 1 for a single click, 2 for a double click, and so on. */
  readonly clicks: number;
  /** Where the press was, in the control's own frame. */
  readonly start: Point;
  /** Where the pointer is on the canvas. */
  canvas: Point;
  /** Whether Shift is held. */
  shift: boolean;
  /** Whether the pointer is over the control. */
  inside: boolean;
  /** Whether the pointer has gone further than a hand wobbles. */
  dragged: boolean;
  /** Whether the gesture was cut short, and not ended by a release. */
  cancelled: boolean;
  /** The latest DOM event. */
  event?: Event;
}

/** One key event. */
export interface KeyInput {
  /** The key's name, as in `KeyboardEvent.key`. */
  readonly key: string;
  /** Whether Shift is held. */
  readonly shift: boolean;
  /** Whether Ctrl, Alt or the Command key is held. */
  readonly shortcut: boolean;
  /** Whether this is the keyboard repeating a held key. */
  readonly repeat: boolean;
  /** Whether it is really a gamepad, which a menu or a dialog has turned into an arrow, Enter or Escape. */
  readonly pad?: boolean;
  /** The DOM event. */
  readonly event?: Event;
}

/** Hears of the keys that neither the focused control nor the page has a use for. @internal */
export interface KeyListener {
  /** The codes of the keys that it holds. */
  readonly down: ReadonlySet<string>;
  wants(code: string): boolean;
  /** Whether its control can take a press now. */
  isUsable(): boolean;
  /** Returns whether it used the key. */
  keyDown(input: KeyInput): boolean;
  keyUp(input: KeyInput): void;
  /** Its control may have become unusable. With `ofAll`, the window has lost the keyboard. */
  letGo(ofAll: boolean): void;
}

/** One turn of the wheel. `x` and `y` are in the control's own frame. */
export interface WheelInput extends Point {
  /** Canvas pixels to the right. */
  readonly deltaX: number;
  /** Canvas pixels downwards. */
  readonly deltaY: number;
  /** Whether this is a trackpad pinch, or the wheel with Ctrl held. */
  readonly pinch: boolean;
  /** Lets the page scroll although the control keeps the wheel from the sketch. */
  leaveToPage?(): void;
}

/** What moved the keyboard focus. `'window'` means that the user came back from another window. */
export type FocusCause = 'keyboard' | 'pointer' | 'code' | 'window';
