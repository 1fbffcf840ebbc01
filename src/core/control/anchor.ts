import { type Point, type Rectangle, turnedSize } from '../../support/geometry.js';
import { clamp } from '../../support/numbers.js';
import type { Scene } from '../scene.js';
import type { ControlNode } from '../tree/node.js';

/** A corner, the middle of a side, or the centre. */
export type AnchorPlace =
  'top-left' | 'top' | 'top-right' | 'left' | 'center' | 'right' | 'bottom-left' | 'bottom' | 'bottom-right';

/** In reading order, three to a row. @internal */
export const ANCHOR_PLACES: readonly AnchorPlace[] = [
  'top-left',
  'top',
  'top-right',
  'left',
  'center',
  'right',
  'bottom-left',
  'bottom',
  'bottom-right',
];

/** The canvas, less what a notch or a home bar takes. A canvas that is scrolled out of the window loses no more. */
function safePartOf({ tree: { bounds }, view }: Scene): Rectangle {
  const { whole, safe } = view.screen ?? { whole: bounds, safe: bounds };
  const axis = (start: 'x' | 'y', size: 'w' | 'h'): number[] => {
    const [wholeEnd, safeEnd] = [whole, safe].map((area) => area[start] + area[size]);
    const before = clamp(safe[start], 0, safe[start] - whole[start]);
    return [before, bounds[size] - before - clamp(bounds[size] - safeEnd, 0, wholeEnd - safeEnd)];
  };
  const [[x, w], [y, h]] = [axis('x', 'w'), axis('y', 'h')];
  return { x, y, w, h };
}

/** Keeps a control at a place in its parent or on the canvas, until something else moves it. @internal */
export class Anchor {
  readonly #scene: Scene;
  readonly #node: ControlNode;
  readonly #place: number;
  readonly #gap: Point;
  /** Where it last put the control, and in what. */
  #left?: Point & { parent?: ControlNode };

  constructor(scene: Scene, node: ControlNode, place: AnchorPlace, gap: Point) {
    this.#scene = scene;
    this.#node = node;
    this.#place = ANCHOR_PLACES.indexOf(place);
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
    const room = parent ? { x: 0, y: 0, w: parent.w, h: parent.h } : safePartOf(this.#scene);
    const [w, h] = turnedSize(node);
    const along = (halves: number, start: number, spare: number, gap: number): number =>
      Math.round(start + (spare * halves) / 2 + (halves < 2 ? gap : -gap));
    const x = along(this.#place % 3, room.x, room.w - w, this.#gap.x);
    const y = along(Math.floor(this.#place / 3), room.y, room.h - h, this.#gap.y);
    this.#left = { x, y, parent };
    node.place({ x, y });
  };
}
