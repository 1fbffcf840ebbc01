import { contains, grow, type Point, toLocal } from '../../support/geometry.js';
import { fingerSized, NO_PART, TOUCH_TARGET } from '../../support/input.js';
import { clamp } from '../../support/numbers.js';
import type { NodeTree } from '../tree/node-tree.js';
import type { ControlNode } from '../tree/node.js';

/** What lies at a point: the control that takes input there, and the one whose tooltip applies. */
export interface Hit {
  node?: ControlNode;
  part: number;
  tipOwner?: ControlNode;
}

export const MISS: Hit = { part: NO_PART };

/** What is looking for a control, if it is not a mouse or a pen that points. */
export type Purpose = 'touch' | 'wheel';

/** The part of a node at a point of the canvas. */
export function partOf(node: ControlNode, x: number, y: number, purpose?: Purpose): number {
  const { hooks, w, h } = node;
  if (!node.enabled) return NO_PART;
  // A control that gives no shape is hit anywhere in its box, by whatever it listens for.
  const listens =
    hooks.onPress ??
    hooks.onDrag ??
    hooks.onRelease ??
    hooks.onClick ??
    (purpose === 'wheel' && hooks.onWheel);
  if (!hooks.partAt) return listens ? 0 : NO_PART;
  const local = toLocal(node.placed.frame, x, y);
  return node.call('partAt', clamp(local.x, 0, w), clamp(local.y, 0, h), purpose === 'touch') ?? NO_PART;
}

/** Finds the topmost control at a point, by geometry. */
export function hitTest(tree: NodeTree, { x, y }: Point, purpose?: Purpose): Hit {
  const touch = purpose === 'touch';
  let tipOwner: ControlNode | undefined;
  let nearMiss: Hit | undefined;
  const nodes = tree.within(
    grow({ x: Math.floor(x), y: Math.floor(y), w: 1, h: 1 }, touch ? TOUCH_TARGET / 2 : 0),
  );
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    if (node.isInert) continue;
    const exact = contains(node.placed.area, x, y);
    if (
      !exact &&
      (!touch ||
        nearMiss ||
        // Nobody aims at a control that is too small to see.
        Math.max(node.placed.box.w, node.placed.box.h) < 1 ||
        !contains(fingerSized(node.placed.box), x, y) ||
        !contains(node.placed.clip, x, y))
    )
      continue;
    const part = partOf(node, x, y, purpose);
    if (node.tip && exact) tipOwner ??= node;
    if (part === NO_PART) continue;
    // A finger just outside a small control takes it, unless it is on some other control than its container.
    if (exact) return nearMiss?.node?.isWithin(node) ? nearMiss : { node, part, tipOwner };
    nearMiss = { node, part, tipOwner: node.tip && node };
  }
  return nearMiss ?? { ...MISS, tipOwner };
}
