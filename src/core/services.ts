import type { Environment } from './environment.js';
import type { NodeTree } from './tree/node-tree.js';
import type { ControlNode, NodeHost } from './tree/node.js';

/** What a scene asks of whatever shows it. */
export interface View {
  requestFrame(): void;
  /** Moves the page's focus to a node's accessible element, and says whether that worked. */
  focus(node: ControlNode, part: number): boolean;
  blur(): void;
  /** Everything is in its place, and about to be painted. */
  beforePaint?(): void;
  /** Whether the sketch is still in `setup()`. */
  readonly inSetup?: boolean;
  /** Tells the focused control of anything new in its native input. */
  readInput?(): void;
  /** Asks a sketch that has stopped looping for one more frame. */
  redraw?(): void;
  /** Runs a frame of the sketch at once, looping or not. p5 2 gives a promise of its end. */
  drawNow?(): unknown;
}

/** What the pointer router, the focus and the tooltips need from the scene that they are part of. */
export interface SceneServices extends NodeHost {
  readonly tree: NodeTree;
  readonly environment: Environment;
  readonly view: View;
}
