import type { Row } from './row.js';

/** The held buttons whose release is being waited for. */
const awaited = new WeakSet<Row>();

/** Whether a button with `trigger: 'hold'` counts as down in this frame. A tap between two frames does. @internal */
export function isHeld(row: Row, wasPressed: boolean): boolean {
  const { control, tools } = row;
  const isDown = wasPressed || control.isActive;
  if (!isDown || awaited.has(row)) return isDown;
  awaited.add(row);
  // A release fires nothing, but a stopped sketch needs a frame to see it.
  tools.animate(() => {
    if (control.isActive) return true;
    awaited.delete(row);
    row.caller.runSoon();
    return false;
  });
  return true;
}
