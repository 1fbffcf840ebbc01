import type { EditState } from '../text/editing.js';
import type { PlainValue } from './binding.js';
import type { Description } from './description.js';
import type { Rectangle } from './geometry.js';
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

  reveal?(area: Rectangle): void;
  onTwinClick?(part: number, event: Event): void;
  getValue?(): PlainValue | undefined;
  getValueLike?(current: unknown): unknown;
  setValue?(value: unknown): boolean;
  reportValue?(event?: Event): void;
  readonly isEditing?: boolean;
  readonly isUnsaved?: boolean;

  /** A promise to paint only inside its box, and to change nothing in the context but the fill. It then needs no clip. */
  readonly paintsTidily?: boolean;
  /** Whether it paints only flat colour and straight edges in an area of its frame, so that a clip may cut it there. */
  isPlainIn?(area: Rectangle): boolean;
}
