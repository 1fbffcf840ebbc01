// Small pictures that several controls draw.
import type { Painter } from '../../control-api.js';
import { type Rectangle, toCanvas } from '../../support/geometry.js';

const CHECK = 5;

/** Paints a small arrowhead that points right, or is turned clockwise from there by quarter turns. */
export function paintChevron(painter: Painter, x: number, y: number, turn: number): void {
  const points = [
    [-2, -4],
    [2, 0],
    [-2, 4],
  ].map(([along, across]) => toCanvas({ x, y, turn, scale: 1 }, along, across));
  painter.line(
    points.flatMap((point) => [point.x, point.y]),
    painter.colors.text,
    1.5,
  );
}

/** Paints a round handle, which grows under the pointer and fills while it is held. */
export function paintHandle(
  painter: Painter,
  x: number,
  y: number,
  radius: number,
  isEngaged: boolean,
  isHeld: boolean,
): void {
  const { accent, accentStrong, onAccent } = painter.colors;
  painter.circle(x, y, radius + +isEngaged, {
    fill: isHeld ? accentStrong : onAccent,
    edge: isEngaged ? accentStrong : accent,
    edgeWidth: 2 + +isEngaged,
  });
}

/** Paints an exclamation mark in a disc, so that a fault shows by more than its colour. */
export function paintWarningMark(painter: Painter, x: number, y: number): void {
  const { danger, onAccent } = painter.colors;
  painter.circle(x, y, 6, { fill: danger });
  painter.line([x, y - 3, x, y + 0.4], onAccent, 1.6);
  painter.circle(x, y + 3, 0.95, { fill: onAccent });
}

/** The pattern that shows through a translucent colour. It leaves a clip behind. */
export function paintChecks(painter: Painter, box: Rectangle, radius: number): void {
  const { context } = painter;
  painter.box(box, radius, { fill: '#fff' });
  painter.clip(box, [radius]);
  context.fillStyle = '#ccc';
  for (let row = 0; row * CHECK < box.h; row++) {
    for (let column = row % 2; column * CHECK < box.w; column += 2)
      context.fillRect(box.x + column * CHECK, box.y + row * CHECK, CHECK, CHECK);
  }
}
