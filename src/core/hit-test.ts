import { clamp } from '../support/numbers.js';
import { contains, grow, type Point, toLocal } from './geometry.js';
import { fingerSized, TOUCH_TARGET } from './input.js';
import { type ControlNode, NO_PART } from './node.js';
import type { Stage } from './stage.js';

/** What lies at a point: the control that takes input there, and the one whose tooltip applies. */
export interface Hit {
  node?: ControlNode;
  part: number;
  tipOwner?: ControlNode;
}

export const MISS: Hit = { part: NO_PART };

/** The part of a node at a point of the canvas. */
export function partOf(node: ControlNode, x: number, y: number, touch: boolean): number {
  const { behaviour, frame, w, h } = node;
  if (!node.enabled) return NO_PART;
  // A control that listens for presses and gives no shape is hit anywhere in its box.
  if (!behaviour.partAt) return behaviour.onPress || behaviour.onDrag || behaviour.onClick ? 0 : NO_PART;
  const local = toLocal(frame, x, y);
  return (
    node.scene.dispatch(() => behaviour.partAt?.(clamp(local.x, 0, w), clamp(local.y, 0, h), touch)) ??
    NO_PART
  );
}

/** Finds the topmost control at a point, by geometry. */
export function hitTest(stage: Stage, { x, y }: Point, touch = false): Hit {
  let tipOwner: ControlNode | undefined;
  let nearMiss: Hit | undefined;
  const nodes = stage.within(
    grow({ x: Math.floor(x), y: Math.floor(y), w: 1, h: 1 }, touch ? TOUCH_TARGET / 2 : 0),
  );
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    const exact = contains(node.area, x, y);
    if (
      !exact &&
      (!touch || nearMiss || !contains(fingerSized(node.box), x, y) || !contains(node.clip, x, y))
    )
      continue;
    const part = partOf(node, x, y, touch);
    if (node.tip && exact) tipOwner ??= node;
    if (part === NO_PART) continue;
    // A finger just outside a small control takes it, unless it is on some other control than its container.
    if (exact) return nearMiss?.node?.isWithin(node) ? nearMiss : { node, part, tipOwner };
    nearMiss = { node, part, tipOwner: node.tip && node };
  }
  return nearMiss ?? { part: NO_PART, tipOwner };
}
