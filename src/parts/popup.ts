import { ControlTools } from '../core/control/tools.js';
import { describe } from '../core/input/focus.js';
import { Floating } from '../core/overlay/floating.js';
import type { Painter } from '../core/paint/painter.js';
import type { Hooks } from '../core/tree/hooks.js';
import { keptInside, type Rectangle, rectangleToCanvas } from '../support/geometry.js';
import { InputScope } from './input-scope.js';

const GAP = 3;

/**
 * A box that opens beside a control, over everything else. The control keeps the keyboard while it is open, and
 * it closes when the control loses that.
 */
export class Popup {
  /** The part of the control that it opens beside, if that is not the whole. */
  anchor?: Rectangle;

  readonly #owner: ControlTools;
  readonly #hooks: Hooks;
  readonly #size: () => [number, number];
  readonly #scope: InputScope;
  #tools?: ControlTools;
  /** Whether the keyboard was the sketch's before, and must go back there. */
  #borrowedFocus = false;

  /**
   * @param hooks Paint it and take its pointers, as a control's hooks do.
   * @param size The width and height that it would like.
   */
  constructor(owner: ControlTools, hooks: Hooks, size: () => [number, number]) {
    this.#owner = owner;
    this.#hooks = hooks;
    this.#size = size;
    this.#scope = new InputScope(owner, 'popup', {
      onKey: ({ pad }, action) => !!pad && action === 'accept' && this.#focusNextPart(),
      onBack: () => this.close(),
    });
  }

  /** Whether it is on show. */
  get isOpen(): boolean {
    return !!this.#tools;
  }

  /** Its own tools, while it is open. */
  get tools(): ControlTools | undefined {
    return this.#tools;
  }

  /** Shows it, and gives the keyboard to a part of its control. It stays shut if the control cannot have that. */
  open(focusPart = 0): void {
    const { gui, node, scene, checks } = this.#owner;
    if (this.#tools || !node.usable) return;
    this.#borrowedFocus = scene.focus.node !== node;
    this.#tools = new ControlTools(gui, node.addPopup(this.#hooks), checks);
    this.#scope.open();
    scene.followers.add(this.#follow);
    scene.tree.settle();
    this.#place();
    if (!scene.focus.request(node, this.#borrowedFocus ? 'pointer' : 'code', focusPart)) this.close();
    scene.tooltips.dismiss();
    node.invalidate();
  }

  /** Takes it away. */
  close(): void {
    const { node, scene } = this.#owner;
    const tools = this.#tools;
    if (!tools) return;
    this.#tools = undefined;
    this.#scope.close();
    scene.followers.delete(this.#follow);
    tools.node.remove();
    node.invalidate();
    if (this.#borrowedFocus && scene.focus.node === node) scene.focus.release();
  }

  /** Paints the usual background and edge. */
  paintBox(painter: Painter): void {
    const { wellActive: fill, edge } = painter.colors;
    painter.box(painter.bounds, Math.min(8, painter.corners[0] + 2), { fill, edge });
  }

  /** Where an area of it lies on the canvas, for the `canvasBox` of a part that its control describes. */
  toCanvas(area: Rectangle): Rectangle | undefined {
    return this.#tools && rectangleToCanvas(this.#tools.node.currentFrame(), area);
  }

  /** A gamepad has no Tab, so button 0 goes through the parts that lie on it. */
  #focusNextPart(): boolean {
    const { node, focusedPart } = this.#owner;
    const next = describe(node).findIndex(
      ({ focus, canvasBox }, part) => part > focusedPart && focus === 'tab' && canvasBox,
    );
    return next >= 0 && this.#owner.focus('keyboard', next);
  }

  readonly #follow = (): void => {
    const { node, scene } = this.#owner;
    if (node.usable && scene.focus.node === node) this.#place();
    else this.close();
  };

  /** Below if it fits there, or else on the roomier side, and always in sight. */
  #place(): void {
    const { node: owner, scene } = this.#owner;
    const node = this.#tools?.node;
    const [wantedWidth, wantedHeight] = owner.guard('size', this.#size) ?? [0, 0];
    const floating = new Floating(owner, scene.tree.room);
    const box = floating.fromCanvas(
      this.anchor ? rectangleToCanvas(owner.placed.frame, this.anchor) : owner.placed.box,
    );
    const { room } = floating;
    const [above, below] = [box.y - room.y - 2 * GAP, room.y + room.h - box.y - box.h - 2 * GAP];
    const down = below >= wantedHeight || below >= above;
    const w = Math.min(Math.ceil(wantedWidth), room.w);
    // With little room on either side, it covers its control sooner than become a sliver.
    const h = Math.min(Math.ceil(Math.min(wantedHeight, Math.max(down ? below : above, 140))), room.h);
    const area = keptInside({ x: box.x, y: down ? box.y + box.h + GAP : box.y - GAP - h, w, h }, room);
    // Some of the parts that the control describes may lie on it.
    if (node?.place(floating.placeFor(area))) owner.invalidate();
  }
}
