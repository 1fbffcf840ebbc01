import { toCanvas } from '../core/geometry.js';
import { type ControlNode, NO_PART } from '../core/node.js';
import type { Painter } from '../core/painter.js';

/** Whether a control looks held down: by a key, or by a pointer that is still over it. */
export function looksPressed(node: ControlNode): boolean {
  return node.keyHeld || (node.pointers > 0 && node.hoveredPart !== NO_PART);
}

/**
 * Paints a key that stands on a thin lip, gets a heavier outline when hovered, and sinks when pressed.
 * Returns how far its content sinks.
 */
export function paintButtonFace(
  painter: Painter,
  node: ControlNode,
  opacity: number,
  corners: readonly number[] = node.style.corners,
): number {
  const { bounds, colors } = painter;
  const pressed = looksPressed(node);
  const hovered = pressed || node.hoveredPart !== NO_PART;
  const edge = hovered ? colors.accentStrong : opacity ? colors.edge : undefined;
  const outline = { edge, edgeWidth: hovered ? 2 : 1 };
  if (pressed)
    painter.box(bounds, corners, { fill: colors.facePressed, opacity: opacity || 0.5, ...outline });
  else if (opacity < 1 || hovered)
    painter.box(bounds, corners, { fill: hovered ? colors.faceHover : colors.face, opacity, ...outline });
  else {
    painter.box(bounds, corners, { fill: colors.lip, edge });
    painter.box(
      { x: 1, y: 1, w: bounds.w - 2, h: bounds.h - 4 },
      corners.map((radius) => radius - 1),
      { fill: colors.face },
    );
  }
  return pressed ? 1 : 0;
}

/** Paints a small arrowhead that points right, or is turned clockwise from there by quarter turns. */
export function paintChevron(painter: Painter, x: number, y: number, turn: number): void {
  const points = [
    [-2, -4],
    [2, 0],
    [-2, 4],
  ].map(([along, across]) => toCanvas({ x, y, turn }, along, across));
  painter.line(
    points.flatMap((point) => [point.x, point.y]),
    painter.colors.text,
    1.5,
  );
}
