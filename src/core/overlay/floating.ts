import { CANVAS_FRAME, type Rectangle, rectangleToLocal } from '../../support/geometry.js';
import { clamp } from '../../support/numbers.js';
import type { ControlNode } from '../tree/node.js';

/** Nothing smaller could be read. */
const LEAST_SCALE = 0.25;
/** The scale stops growing when only this many of its units fit across the room. */
const LEAST_ROOM = 80;

/** The units in which pop-ups and tooltips are laid out: upright, from the canvas's corner, and at their control's scale. */
export class Floating {
  readonly scale: number;
  /** Where they must stay, in these units. */
  readonly room: Rectangle;

  constructor(owner: ControlNode, room: Rectangle) {
    const greatest = Math.max(1, Math.min(room.w, room.h) / LEAST_ROOM);
    this.scale = clamp(owner.placed.frame.scale, LEAST_SCALE, greatest);
    this.room = this.fromCanvas(room);
  }

  fromCanvas(area: Rectangle): Rectangle {
    return rectangleToLocal({ ...CANVAS_FRAME, scale: this.scale }, area);
  }

  /** What to give to `place`, for a node with no parent to fill an area. */
  placeFor({ x, y, w, h }: Rectangle): Rectangle & { scale: number } {
    const { scale } = this;
    return { x: x * scale, y: y * scale, w, h, scale };
  }
}
