import type { Behaviour } from '../core/behaviour.js';
import { keptInside, sameRectangle } from '../core/geometry.js';
import { ControlNode } from '../core/node.js';
import type { Painter } from '../core/painter.js';
import { POPUP_Z } from '../core/stacking.js';

const GAP = 3;

/** A box that opens beside a control, over everything else. It holds the keyboard for as long as it is open. */
export class Popup {
  readonly node: ControlNode;
  readonly #owner: ControlNode;
  /** Whether the keyboard was the sketch's before, and must go back there. */
  readonly #borrowedFocus: boolean;
  readonly #follow: () => void;

  /** @param size The width and height that it would like. */
  constructor(owner: ControlNode, behaviour: Behaviour, size: () => [number, number]) {
    const { scene } = owner;
    this.#owner = owner;
    this.node = Object.assign(new ControlNode(scene, behaviour, undefined, owner.style), {
      z: POPUP_Z,
      opener: owner,
    });
    (owner.dependants ??= new Set()).add(this.node);
    this.#borrowedFocus = scene.focus.node !== owner;
    this.#follow = () => this.#place(...size());
  }

  /** Puts it on show. This calls its hooks, so its behaviour must be ready by now. */
  open(focusPart: number): void {
    const owner = this.#owner;
    const { scene } = owner;
    scene.followers.add(this.#follow);
    scene.stage.settle();
    this.#follow();
    scene.focus.request(owner, this.#borrowedFocus ? 'pointer' : 'code', focusPart);
    scene.tooltips.dismiss();
  }

  close(): void {
    const { scene } = this.#owner;
    scene.followers.delete(this.#follow);
    this.node.remove();
    this.#owner.invalidate();
    if (this.#borrowedFocus && scene.focus.node === this.#owner) scene.focus.release();
  }

  paintBox(painter: Painter): void {
    const { wellActive: fill, edge } = painter.colors;
    painter.box(painter.bounds, Math.min(8, this.node.style.corners[0] + 2), { fill, edge });
  }

  /** Below if it fits there, or else on the roomier side, and always in sight. */
  #place(wantedWidth: number, wantedHeight: number): void {
    const { box, scene } = this.#owner;
    const { room } = scene.stage;
    const [above, below] = [box.y - room.y - 2 * GAP, room.y + room.h - box.y - box.h - 2 * GAP];
    const down = below >= wantedHeight || below >= above;
    const w = Math.ceil(Math.min(wantedWidth, room.w));
    // With little room on either side, it covers its control sooner than become a sliver.
    const h = Math.ceil(Math.min(wantedHeight, room.h, Math.max(down ? below : above, 140)));
    const area = keptInside({ x: box.x, y: down ? box.y + box.h + GAP : box.y - GAP - h, w, h }, room);
    if (sameRectangle(this.node, area)) return;
    this.node.place(area);
    // Some of the control's twins may lie on it.
    this.#owner.invalidate();
  }
}
