import type { ControlNode } from '../../core/tree/node.js';

/** A node that has changed in this many frames running is then described only once in so many. */
const FRAMES = 12;

/**
 * Holds back the descriptions of controls that the sketch changes in every frame. Nobody could listen that fast, and each
 * write makes the browser lay out the page.
 */
export class RestlessNodes {
  /** Those that are out of date. */
  readonly held = new Set<ControlNode>();
  #streaks = new Map<ControlNode, number>();

  /** Takes those that may wait out of the nodes that a frame has changed, and puts back those that have come to rest. */
  sift(changed: Set<ControlNode>, hasAnythingMoved: boolean): void {
    const before = this.#streaks;
    if (!changed.size && !before.size) return;
    this.#streaks = new Map([...changed].map((node) => [node, (before.get(node) ?? 0) + 1]));
    this.release(changed);
    for (const [node, streak] of this.#streaks) {
      const { focusedPart, hoveredPart, pointers } = node.owner.input;
      const isInUse = focusedPart >= 0 || hoveredPart >= 0 || pointers > 0;
      if (streak < FRAMES || streak % FRAMES === 0 || isInUse || hasAnythingMoved) continue;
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
