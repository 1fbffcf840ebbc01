import type { Rectangle } from '../support/geometry.js';
import type { Environment } from './environment.js';
import type { KeyListener } from './input/input.js';
import type { NodeTree } from './tree/node-tree.js';
import type { ControlNode, NodeHost } from './tree/node.js';

/** What a scene asks of whatever shows it. */
export interface View {
  requestFrame(): void;
  /** Moves the page's focus to a node's accessible element, and says whether that worked. */
  focus(node: ControlNode, part: number): boolean;
  blur(): void;
  /** Keeps the page's focus at the GUI, on no control, so that a screen reader keeps its place. */
  parkFocus?(): void;
  /** Notes what has the page's focus, and gives a function that puts it back there. */
  notePageFocus?(): () => void;
  /** What the user is doing that a menu must not take the keyboard from, if anything. */
  whereIsUser?(): 'other page' | 'other sketch' | 'typing' | undefined;
  /** Has screen readers say some texts. With none, it only gets ready to. */
  say?(texts: readonly string[]): void;
  /** Cuts, copies or pastes in the focused native input. Resolves to whether the browser allowed that. */
  useClipboard?(command: 'cut' | 'copy' | 'paste'): Promise<boolean>;
  /** The window in the scene's coordinates: all of it, and the part clear of notches and home bars. */
  readonly screen?: Readonly<Record<'whole' | 'safe', Rectangle>>;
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
  readonly keyListeners: ReadonlySet<KeyListener>;
}
