import { contains, grow, intersection, isEmpty, type Rectangle } from '../../support/geometry.js';
import type { Painter } from '../paint/painter.js';
import type { SceneServices } from '../services.js';
import { ControlNode } from '../tree/node.js';
import { POPUP_Z, RING_Z } from '../tree/stacking.js';

const REACH = 4;

/** The ring round the focused control. It has two tones, so that it shows on any sketch. */
export class FocusRing {
  readonly #scene: SceneServices;
  #node?: ControlNode;
  #isSolid = false;

  constructor(scene: SceneServices) {
    this.#scene = scene;
  }

  setSolid(isSolid: boolean): void {
    if (isSolid !== this.#isSolid) this.#node?.invalidate();
    this.#isSolid = isSolid;
  }

  surround(owner?: ControlNode, part?: Rectangle): void {
    // It keeps to what shows of a control that is partly scrolled away.
    const box =
      owner &&
      intersection(
        part ?? owner.placed.box,
        part && !contains(owner.placed.box, part.x, part.y) ? part : owner.placed.clip,
      );
    if (!box || isEmpty(box)) return this.#node?.setVisible(false);
    const node = (this.#node ??= new ControlNode(this.#scene, this));
    const { scheme, corners } = owner.style;
    // The ring of a whole control passes under a pop-up that opens over it.
    const z = part || owner !== owner.owner ? RING_Z : POPUP_Z - 1;
    if (z !== node.z) node.setZ(z);
    node.setVisible(true);
    // It grows with its control, but is never too thin to see.
    const ownerScale = owner.placed.frame.scale;
    const scale = Math.max(1, ownerScale);
    const { x, y, w, h } = grow(box, REACH * scale);
    node.place({ x, y, w: w / scale, h: h / scale, scale });
    node.restyle({
      scheme,
      corners: corners.map((radius) => (radius * ownerScale) / scale) as [...typeof corners],
    });
  }

  paint(painter: Painter): void {
    const { bounds, colors } = painter;
    const corners = (this.#node as ControlNode).style.corners.map((radius) => radius + REACH);
    painter.box(bounds, corners, {
      edge: this.#isSolid ? colors.accentStrong : colors.onAccent,
      edgeWidth: REACH,
    });
    painter.box(
      grow(bounds, -1),
      corners.map((radius) => radius - 1),
      { edge: colors.accentStrong, edgeWidth: 2 },
    );
  }
}
