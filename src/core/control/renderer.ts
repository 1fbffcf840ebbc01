import { NO_PART } from '../../support/input.js';
import type { Palette } from '../../theme/roles.js';
import type { Painter } from '../paint/painter.js';
import type { ControlNode } from '../tree/node.js';

/** Spare saves, so that a renderer that restores too often still finds its own clip and transform. */
const SPARE_SAVES = 8;

type Draw = (
  context: CanvasRenderingContext2D,
  state: never,
  colors: Palette,
  paintDefault: () => void,
) => void;

/** Paints a node by the user's function. The paint buffer unwinds the saves afterwards. @internal */
export function paintWithRenderer(node: ControlNode, draw: Draw, painter: Painter): void {
  const { context, colors } = painter;
  const { w, h, enabled, hooks, control, input } = node;
  const state = {
    control,
    w,
    h,
    hovered: input.hoveredPart !== NO_PART,
    pressed: control?.isActive,
    focused: [node, ...node.fittings].some((part) => part.input.focusedPart !== NO_PART),
    disabled: !enabled,
    value: node.call('getValue'),
  };
  for (let spare = 0; spare < SPARE_SAVES; spare++) context.save();
  context.beginPath();
  draw.call(control, context, state as never, colors, () => {
    context.save();
    Object.assign(context, { textAlign: 'left', textBaseline: 'alphabetic' });
    hooks.paint?.(painter);
    context.restore();
  });
}
