import { grow, type Rectangle, rectangleToCanvas } from './geometry.js';
import { ControlNode } from './node.js';
import type { Painter } from './painter.js';
import type { Scene } from './scene.js';

const RING_Z = 1e15;
const REACH = 4;

/** The ring round the focused control. It has two tones, so that it shows on any sketch. */
export class FocusRing {
  readonly #scene: Scene;
  #node?: ControlNode;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  surround(owner?: ControlNode, part?: Rectangle): void {
    this.#node?.setVisible(!!owner);
    if (!owner) return;
    const node = (this.#node ??= new ControlNode(this.#scene, this));
    const { scheme, corners } = owner.style;
    node.z = RING_Z;
    node.place(grow(part ? rectangleToCanvas(owner.frame, part) : owner.box, REACH));
    node.restyle({ scheme, corners });
  }

  paint(painter: Painter): void {
    const { bounds, colors } = painter;
    const corners = (this.#node as ControlNode).style.corners.map((radius) => radius + REACH);
    painter.box(bounds, corners, { edge: colors.onAccent, edgeWidth: REACH });
    painter.box(
      grow(bounds, -1),
      corners.map((radius) => radius - 1),
      { edge: colors.accentStrong, edgeWidth: 2 },
    );
  }
}
