import type { Palette } from '../theme/palette.js';
import type { CvsControl } from './control.js';
import { type ControlNode, NO_PART } from './node.js';
import type { Painter } from './painter.js';

/** What a control is doing, for a function that draws it. */
export interface RenderState<Control = CvsControl> {
  /** The control. */
  readonly control: Control;
  /** Its width. */
  readonly w: number;
  /** Its height. */
  readonly h: number;
  /** Whether the pointer is over it. */
  readonly hovered: boolean;
  /** Whether it is being pressed, dragged or edited. */
  readonly pressed: boolean;
  /** Whether it has the keyboard. The focus ring is drawn for you. */
  readonly focused: boolean;
  /** Whether it is disabled. The context is already dimmed. */
  readonly disabled: boolean;
  /** Its value, if it has one. */
  readonly value: unknown;
}

/** Draws a control in place of its own look, with the origin at its top-left corner. */
export type Renderer<Control = CvsControl> = (
  context: CanvasRenderingContext2D,
  state: RenderState<Control>,
  colors: Palette,
  paintDefault: () => void,
) => void;

/** Spare saves, so that a renderer that restores too often still finds its own clip and transform. */
const SPARE_SAVES = 8;

/** Paints a node by the user's function. The layer unwinds the saves afterwards. @internal */
export function paintWithRenderer(node: ControlNode, renderer: Renderer, painter: Painter): void {
  const { context, colors } = painter;
  const { w, h, enabled, behaviour } = node;
  const control = node.control as CvsControl;
  const state = {
    control,
    w,
    h,
    hovered: node.hoveredPart !== NO_PART,
    pressed: control.isActive,
    focused: control.isFocused,
    disabled: !enabled,
    value: behaviour.getValue?.(),
  };
  for (let spare = 0; spare < SPARE_SAVES; spare++) context.save();
  context.beginPath();
  renderer.call(control, context, state, colors, () => {
    context.save();
    Object.assign(context, { textAlign: 'left', textBaseline: 'alphabetic' });
    behaviour.paint?.(painter);
    context.restore();
  });
}
