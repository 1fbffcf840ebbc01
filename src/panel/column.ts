import { keptInside, type Rectangle } from '../support/geometry.js';
import { mostOf, sumOf } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import type { Panel } from './panel.js';
import { RowLayout } from './row-layout.js';

/** The gap round a panel. */
export const MARGIN = 8;

/** A panel that is about to be placed, and the width that it asks for. */
export interface Plan {
  readonly panel: Panel;
  readonly layout: RowLayout;
  readonly w: number;
}

export function planFor(panel: Panel, mostWidth: number): Plan {
  const layout = new RowLayout(panel);
  return { panel, layout, w: clamp(panel.fixedWidth ?? layout.width, 0, mostWidth) };
}

/** The height that some panels would like, one under another. */
export function heightOf(plans: readonly Plan[]): number {
  return sumOf(plans, ({ layout }) => layout.height + MARGIN) - MARGIN;
}

/**
 * Puts panels one under another, sharing a column's height. One that has been moved keeps its own place, inside `room`.
 *
 * @param side The side of the column that a panel of a fixed width keeps to.
 */
export function placeInColumn(
  plans: readonly Plan[],
  column: Rectangle,
  room: Rectangle,
  side: 'left' | 'right' = 'right',
): void {
  const bottom = column.y + column.h + MARGIN;
  let top = column.y;
  plans.forEach(({ panel, layout, w: ownWidth }, index) => {
    const { control, dockedAt } = panel;
    const w = panel.fixedWidth ? Math.min(ownWidth, column.w) : column.w;
    const fairShare = (bottom - top) / (plans.length - index);
    const forOthers = sumOf(plans.slice(index + 1), (other) =>
      Math.min(other.layout.height + MARGIN, fairShare),
    );
    const heightIn = (space: number): number =>
      Math.floor(clamp(space - MARGIN, layout.barHeight, layout.height));
    const h = heightIn(bottom - top - forOthers);
    if (dockedAt && dockedAt.x === control.x && dockedAt.y === control.y) {
      layout.place(Math.round(side === 'left' ? column.x : column.x + column.w - w), top, w, h);
      panel.dockedAt = { x: control.x, y: control.y };
    } else {
      const { x, y } = keptInside({ x: control.x, y: control.y, w, h: layout.barHeight }, room);
      layout.place(x, y, w, heightIn(room.y + room.h - y));
      panel.dockedAt = undefined;
    }
    top += h + MARGIN;
  });
}

/** Puts panels in columns from the right edge of a canvas. Those that must share a column share its height. */
export function placeInColumns(panels: readonly Panel[], canvas: Rectangle): void {
  const all = panels.map((panel) => planFor(panel, canvas.w - 2 * MARGIN));
  const plans = all.filter(({ panel }) => !panel.startsApart);
  for (const plan of all) if (plan.panel.startsApart) placeInColumn([plan], { ...canvas, w: plan.w }, canvas);
  const pitch = mostOf(plans, ({ w }) => w) + MARGIN;
  const columns = clamp(Math.floor((canvas.w - MARGIN) / pitch), 1, plans.length);
  let right = canvas.w - MARGIN;
  for (let column = 0; column < columns; column++) {
    const stack = plans.filter((plan, index) => index % columns === column);
    const w = mostOf(stack, (plan) => plan.w);
    placeInColumn(stack, { x: right - w, y: MARGIN, w, h: canvas.h - 2 * MARGIN }, canvas);
    right -= w + MARGIN;
  }
}
