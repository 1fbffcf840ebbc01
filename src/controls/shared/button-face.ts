import type { ControlTools, Painter, Rectangle } from '../../control-api.js';
import { NO_PART } from '../../support/input.js';

/**
 * Paints a key that stands on a thin lip, gets a heavier outline when hovered, and sinks when pressed.
 * Returns how far its content sinks.
 */
export function paintButtonFace(
  painter: Painter,
  tools: ControlTools,
  opacity = tools.backgroundOpacity,
  corners: readonly number[] = painter.corners,
): number {
  const { bounds, colors } = painter;
  const pressed = tools.looksPressed;
  const hovered = pressed || tools.hoveredPart !== NO_PART;
  const edge = hovered ? colors.accentStrong : opacity ? colors.edge : undefined;
  const outline = { edge, edgeWidth: hovered ? 2 : 1 };
  if (pressed)
    painter.box(bounds, corners, { fill: colors.facePressed, opacity: opacity || 0.5, ...outline });
  else if (opacity < 1 || hovered)
    painter.box(bounds, corners, { fill: hovered ? colors.faceHover : colors.face, opacity, ...outline });
  else {
    painter.box(bounds, corners, { fill: colors.lip, edge });
    // At a small scale the outline is more than one unit thick, and the face must not cover it.
    const [w, h] = [bounds.w, bounds.h].map((side) => painter.snap(side) - 2 * painter.snap(1));
    painter.box(
      { x: 1, y: 1, w: Math.min(w, bounds.w - 2), h: Math.min(h, bounds.h - 4) },
      corners.map((radius) => radius - 1),
      { fill: colors.face },
    );
  }
  return pressed ? 1 : 0;
}

/** Paints one of the small, flat buttons that stand inside a control. */
export function paintSmallButton(painter: Painter, box: Rectangle, isOver: boolean, isPressed = false): void {
  const { colors } = painter;
  painter.box(box, painter.corners, {
    fill: isOver ? (isPressed ? colors.facePressed : colors.faceHover) : colors.face,
    edge: isOver ? colors.accentStrong : colors.edge,
  });
}
