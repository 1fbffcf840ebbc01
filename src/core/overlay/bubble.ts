import { keptInside } from '../../support/geometry.js';
import { layoutPlain } from '../../text/layout-text.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { Painter } from '../paint/painter.js';
import type { SceneServices } from '../services.js';
import { ControlNode } from '../tree/node.js';
import { TOOLTIP_Z, WARNING_Z } from '../tree/stacking.js';

const PADDING_X = 8;
const PADDING_Y = 5;
const GAP = 5;
/** More than a canvas could show. */
const MAX_LENGTH = 10_000;

/** A small upright box of text beside a control, on top of everything. */
export class Bubble {
  readonly node: ControlNode;
  readonly #scene: SceneServices;
  readonly #isWarning: boolean;
  #layout?: TextLayout;

  /** A warning goes below its control, in inverted colours; anything else goes above. */
  constructor(scene: SceneServices, isWarning = false) {
    this.node = new ControlNode(scene, this);
    this.node.z = isWarning ? WARNING_Z : TOOLTIP_Z;
    this.#scene = scene;
    this.#isWarning = isWarning;
  }

  /** Puts it beside its owner, on the other side if there is no room. It costs little if nothing changed. */
  place(owner: ControlNode, text: string): void {
    const { node } = this;
    const { scheme, tipTextSize: textSize } = owner.style;
    const { box } = owner.placed;
    const { room } = this.#scene.tree;
    const [right, bottom] = [room.x + room.w, room.y + room.h];
    node.restyle({ scheme, textSize, textStyle: 'normal', weight: undefined });
    const layout = layoutPlain(text.slice(0, MAX_LENGTH), node.font, {
      width: Math.max(0, room.w - 2 * PADDING_X),
      align: 'left',
      breakWords: true,
    });
    if (layout !== this.#layout) node.invalidate();
    this.#layout = layout;
    const w = Math.ceil(layout.width) + 2 * PADDING_X;
    const h = Math.ceil(layout.height) + 2 * PADDING_Y;
    const x = box.x + w <= right ? box.x : box.x + box.w - w;
    const [above, below] = [box.y - GAP - h, box.y + box.h + GAP];
    const y = above < room.y || (this.#isWarning && below + h <= bottom) ? below : above;
    node.place(keptInside({ x, y, w, h }, room));
  }

  paint(painter: Painter): void {
    const { ink, surface, onAccent } = painter.colors;
    painter.box(painter.bounds, 5, {
      fill: this.#isWarning ? ink : surface,
      edge: this.#isWarning ? onAccent : ink,
    });
    if (this.#layout) painter.layout(this.#layout, PADDING_X, PADDING_Y, this.#isWarning ? onAccent : ink);
  }
}
