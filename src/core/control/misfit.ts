import { grow } from '../../support/geometry.js';
import type { Painter } from '../paint/painter.js';
import type { Scene } from '../scene.js';
import type { Hooks } from '../tree/hooks.js';
import type { ControlNode } from '../tree/node.js';

/**
 * Stands in for a control whose variable holds something that it cannot show, as it would otherwise show an old value.
 * It steps aside while the user works the control. @internal
 */
export class Misfit implements Hooks {
  readonly #scene: Scene;
  readonly #node: ControlNode;
  readonly #cover: ControlNode;

  /** @param text What the variable holds. */
  constructor(
    scene: Scene,
    node: ControlNode,
    readonly text: string,
  ) {
    this.#scene = scene;
    this.#node = node;
    this.#cover = node.addFitting(this);
    scene.followers.add(this.#follow);
  }

  remove(): void {
    this.#cover.remove();
    this.#uncover();
  }

  onRemove(): void {
    this.#scene.followers.delete(this.#follow);
  }

  paint(painter: Painter): void {
    const { bounds, colors, corners, context, font } = painter;
    context.setLineDash([3, 2]);
    painter.box(bounds, corners, { fill: colors.well, edge: colors.danger });
    painter.clip(grow(bounds, -2));
    painter.text(this.text, font, 8, bounds.h / 2, colors.danger);
  }

  #uncover(): void {
    this.#node.cover = undefined;
    this.#node.invalidate();
  }

  readonly #follow = (): void => {
    const node = this.#node;
    const covers = !(node.control?.isActive || node.isHeld || node.isEditing);
    this.#cover.place({ w: node.w, h: node.h });
    this.#cover.setVisible(covers);
    if (covers === !!node.cover) return;
    this.#uncover();
    if (covers) node.cover = { node: this.#cover, text: this.text };
  };
}
