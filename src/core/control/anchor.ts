import { anchoredAt, type AnchorPlace } from '../../layout/anchors.js';
import { type Point, type Rectangle, turnedSize } from '../../support/geometry.js';
import { clamp } from '../../support/numbers.js';
import type { Scene } from '../scene.js';
import type { ControlNode } from '../tree/node.js';

/** The canvas, less what a notch or a home bar takes. A canvas that is scrolled out of the window loses no more. @internal */
export function safePartOf({ tree: { bounds }, view }: Scene): Rectangle {
  const { whole, safe } = view.screen ?? { whole: bounds, safe: bounds };
  const axis = (start: 'x' | 'y', size: 'w' | 'h'): number[] => {
    const [wholeEnd, safeEnd] = [whole, safe].map((area) => area[start] + area[size]);
    const before = clamp(safe[start], 0, safe[start] - whole[start]);
    return [before, bounds[size] - before - clamp(bounds[size] - safeEnd, 0, wholeEnd - safeEnd)];
  };
  const [[x, w], [y, h]] = [axis('x', 'w'), axis('y', 'h')];
  return { x, y, w, h };
}

/** The nearest thing round a node that has a size, in its parent's frame. A pin has none. */
function roomFor({ parent }: ControlNode, scene: Scene): Rectangle {
  if (!parent) return safePartOf(scene);
  if (parent.w || parent.h) return { x: 0, y: 0, w: parent.w, h: parent.h };
  const outer = roomFor(parent, scene);
  return { ...outer, x: outer.x - parent.x, y: outer.y - parent.y };
}

/** Keeps a control at a place in its parent or on the canvas, until something else moves it. @internal */
export class Anchor {
  readonly #scene: Scene;
  readonly #node: ControlNode;
  readonly #place: AnchorPlace;
  readonly #gap: Point;
  /** Where it last put the control, and in what. */
  #left?: Point & { parent?: ControlNode };

  constructor(scene: Scene, node: ControlNode, place: AnchorPlace, gap: Point) {
    this.#scene = scene;
    this.#node = node;
    this.#place = place;
    this.#gap = gap;
    scene.pollers.add(this.follow);
    this.follow();
  }

  stop(): void {
    this.#scene.pollers.delete(this.follow);
  }

  readonly follow = (): void => {
    const node = this.#node;
    const { parent } = node;
    const left = this.#left;
    const wasMoved = left && left.parent === parent && (left.x !== node.x || left.y !== node.y);
    if (wasMoved || node.removed) this.stop();
    if (!this.#scene.pollers.has(this.follow)) return;
    const { x, y } = anchoredAt(this.#place, this.#gap, roomFor(node, this.#scene), ...turnedSize(node));
    this.#left = { x, y, parent };
    node.place({ x, y });
  };
}
