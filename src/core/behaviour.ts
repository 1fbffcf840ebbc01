import type { EditState } from '../text/editing.js';
import type { Description } from './description.js';
import type { FocusCause, Gesture, KeyInput, WheelInput } from './input.js';
import type { Painter } from './painter.js';

/** The hooks through which the core drives a control. `CvsControl` documents them. */
export interface Behaviour {
  arrange?(): void;
  paint?(painter: Painter): void;
  describe?(): Description | Description[];
  partAt?(x: number, y: number, touch: boolean): number;
  cursorFor?(part: number, pressed: boolean): string;
  onPress?(gesture: Gesture): void;
  onDrag?(gesture: Gesture): void;
  onRelease?(gesture: Gesture): void;
  onClick?(event?: Event): void;
  onWheel?(wheel: WheelInput): boolean;
  onKeyDown?(key: KeyInput, part: number): boolean;
  onKeyUp?(key: KeyInput): void;
  onFocus?(cause: FocusCause): void;
  onBlur?(): void;
  onPressElsewhere?(event?: Event): void;
  onEdit?(state: EditState, event?: Event): void;
  onRemove?(): void;
}
