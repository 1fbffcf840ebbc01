import type { ControlNode } from '../../core/tree/node.js';
import type { Rectangle } from '../../support/geometry.js';

/** A node that has changed in this many frames running is then described only once in so many. */
const FRAMES = 12;
/** Up to this many nodes may keep moving, and still have their elements follow in every frame. */
const MOST_FOLLOWED = 32;

/** For how many frames running a node has changed, and has moved, and how the latest of them left it. */
interface Streak {
  readonly changes: number;
  readonly moves: number;
  readonly box: Rectangle;
  readonly isShown: boolean;
  readonly isUsable: boolean;
}

/** A node that has appeared, gone, or been enabled or disabled starts again, as that must be told at once. */
function extended(streak: Streak | undefined, node: ControlNode): Streak {
  const { shown: isShown, usable: isUsable } = node;
  const { box } = node.placed;
  const last = streak?.isShown === isShown && streak.isUsable === isUsable ? streak : undefined;
  const moves = last?.box === box ? 0 : (last?.moves ?? 0) + 1;
  return { changes: (last?.changes ?? 0) + 1, moves, box, isShown, isUsable };
}

/**
 * Holds back the descriptions of controls that the sketch changes in every frame. Nobody could listen that fast, and each
 * write makes the browser lay out the page.
 */
export class RestlessNodes {
  /** Those that are out of date. */
  readonly held = new Set<ControlNode>();
  #streaks = new Map<ControlNode, Streak>();

  /** Takes those that may wait out of the nodes that a frame has changed, and puts back those that have come to rest. */
  sift(changed: Set<ControlNode>): void {
    const before = this.#streaks;
    if (!changed.size && !before.size) return;
    this.#streaks = new Map([...changed].map((node) => [node, extended(before.get(node), node)]));
    const isCrowd = [...this.#streaks.values()].filter(({ moves }) => moves >= FRAMES).length > MOST_FOLLOWED;
    this.release(changed);
    for (const [node, { changes, moves }] of this.#streaks) {
      const { focusedPart, hoveredPart, pointers } = node.owner.input;
      const isInUse = focusedPart >= 0 || hoveredPart >= 0 || pointers > 0;
      const mustFollow = moves > 0 && !(isCrowd && moves >= FRAMES);
      if (changes < FRAMES || changes % FRAMES === 0 || isInUse || mustFollow) continue;
      changed.delete(node);
      this.held.add(node);
    }
  }

  clear(): void {
    this.#streaks.clear();
  }

  release(into: Set<ControlNode>): void {
    for (const node of this.held) into.add(node);
    this.held.clear();
  }
}
