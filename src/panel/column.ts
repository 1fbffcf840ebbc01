import type { PanelState } from '../immediate/panel-state.js';
import { keptInside, type Rectangle } from '../support/geometry.js';
import { sumOf } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import { Rows } from './row-layout.js';

/** The gap round a panel. */
export const MARGIN = 8;

/** A panel that is about to be placed, and the width that it asks for. */
export interface Plan {
  readonly state: PanelState;
  readonly rows: Rows;
  readonly w: number;
}

export function planFor(state: PanelState, mostWidth: number): Plan {
  const rows = new Rows(state.panel, state.items);
  return { state, rows, w: clamp(state.fixedWidth ?? rows.width, 0, mostWidth) };
}

/** The height that some panels would like, one under another. */
export function heightOf(plans: readonly Plan[]): number {
  return sumOf(plans, ({ rows }) => rows.height + MARGIN) - MARGIN;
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
  plans.forEach(({ state, rows, w: ownWidth }, index) => {
    const { panel, dockedAt } = state;
    const w = state.fixedWidth ? Math.min(ownWidth, column.w) : column.w;
    const fairShare = (bottom - top) / (plans.length - index);
    const forOthers = sumOf(plans.slice(index + 1), (other) =>
      Math.min(other.rows.height + MARGIN, fairShare),
    );
    const heightIn = (space: number): number =>
      Math.floor(clamp(space - MARGIN, rows.barHeight, rows.height));
    const h = heightIn(bottom - top - forOthers);
    if (dockedAt && dockedAt.x === panel.x && dockedAt.y === panel.y) {
      rows.place(Math.round(side === 'left' ? column.x : column.x + column.w - w), top, w, h);
      state.dockedAt = { x: panel.x, y: panel.y };
    } else {
      const { x, y } = keptInside({ x: panel.x, y: panel.y, w, h: rows.barHeight }, room);
      rows.place(x, y, w, heightIn(room.y + room.h - y));
      state.dockedAt = undefined;
    }
    top += h + MARGIN;
  });
}
