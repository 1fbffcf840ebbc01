import {
  CANVAS_FRAME,
  keptInside,
  overlaps,
  type Rectangle,
  rectangleToCanvas,
} from '../../support/geometry.js';
import { layoutPlain } from '../../text/layout-text.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { Painter } from '../paint/painter.js';
import type { SceneServices } from '../services.js';
import { ControlNode } from '../tree/node.js';
import { TOOLTIP_Z, WARNING_Z } from '../tree/stacking.js';
import { Floating } from './floating.js';

const PADDING_X = 8;
const PADDING_Y = 5;
const GAP = 5;
/** More than a canvas could show. */
const MAX_LENGTH = 10_000;

type AreaTest = (area: Rectangle) => boolean;

/** A small upright box of text beside a control, on top of everything. */
export class Bubble {
  readonly node: ControlNode;
  readonly #scene: SceneServices;
  readonly #isWarning: boolean;
  #layout?: TextLayout;

  /** A warning goes below its control, in the colour of danger; anything else goes above. */
  constructor(scene: SceneServices, isWarning = false) {
    this.node = new ControlNode(scene, this);
    this.node.z = isWarning ? WARNING_Z : TOOLTIP_Z;
    this.#scene = scene;
    this.#isWarning = isWarning;
  }

  /**
   * Puts it beside its owner, on the other side if there is no room. It costs little if nothing changed.
   *
   * @param isFree Says whether it may cover an area. If no side is free, the result is false.
   * @param isBearable Says which areas it may cover then. Without one of those, it goes above.
   */
  place(owner: ControlNode, text: string, isFree?: AreaTest, isBearable?: AreaTest): boolean {
    const { node } = this;
    const { scheme, tone, tipTextSize: textSize } = owner.style;
    const floating = new Floating(owner, this.#scene.tree.room);
    const { room, scale } = floating;
    const box = floating.fromCanvas(owner.placed.box);
    const right = room.x + room.w;
    node.restyle({ scheme, tone, textSize, textStyle: 'normal', weight: undefined });
    const layOut = (width?: number): TextLayout =>
      layoutPlain(text.slice(0, MAX_LENGTH), node.font, { width, align: 'left', breakWords: true });
    // The room changes with the scale, so a text that fits is not laid out again for each width.
    const width = Math.max(0, Math.floor(room.w) - 2 * PADDING_X);
    const layout = layOut(layOut().width > width ? width : undefined);
    if (layout !== this.#layout) node.invalidate();
    this.#layout = layout;
    const w = Math.ceil(layout.width) + 2 * PADDING_X;
    const h = Math.ceil(layout.height) + 2 * PADDING_Y;
    const x = box.x + w <= right ? box.x : box.x + box.w - w;
    const [above, below] = [box.y - GAP - h, box.y + box.h + GAP];
    const middle = Math.round(box.y + (box.h - h) / 2);
    const sides = [
      { x, y: below },
      { x: box.x + box.w + GAP, y: middle },
      { x, y: above },
      { x: box.x - GAP - w, y: middle },
    ].map((corner) => keptInside({ ...corner, w, h }, room));
    const onCanvas = (area: Rectangle): Rectangle => rectangleToCanvas({ ...CANVAS_FRAME, scale }, area);
    const allowedBy = (test?: AreaTest): Rectangle[] => sides.filter((area) => test?.(onCanvas(area)));
    const isBeside = (area: Rectangle): boolean => !overlaps(area, box);
    const free = allowedBy(isFree).find(isBeside);
    const bearable = free ? [free] : allowedBy(isBearable);
    node.place(floating.placeFor(bearable.find(isBeside) ?? bearable[0] ?? sides[above < room.y ? 0 : 2]));
    return !!free;
  }

  paint(painter: Painter): void {
    const { ink, surface, onAccent, danger } = painter.colors;
    painter.box(painter.bounds, 5, this.#isWarning ? { fill: danger } : { fill: surface, edge: ink });
    if (this.#layout) painter.layout(this.#layout, PADDING_X, PADDING_Y, this.#isWarning ? onAccent : ink);
  }
}
