import type { ControlTools } from '../core/control/tools.js';
import { Bubble } from '../core/overlay/bubble.js';
import type { Scene } from '../core/scene.js';
import type { ControlNode } from '../core/tree/node.js';
import { MAX_Z } from '../core/tree/stacking.js';
import { isEmpty, type Rectangle } from '../support/geometry.js';
import { NO_PART } from '../support/input.js';

/** The words beside a field that say what is wrong with its text. @internal */
export class FieldMessage {
  readonly #node: ControlNode;
  readonly #scene: Scene;
  #text = '';
  #bubble?: Bubble;
  #isCrowded = false;

  constructor({ node, scene }: ControlTools) {
    this.#node = node;
    this.#scene = scene;
  }

  get text(): string {
    return this.#text;
  }
  set text(text: string) {
    if (text === this.#text) return;
    const { followers } = this.#scene;
    this.#text = text;
    this.#node.invalidate();
    if (text) followers.add(this.#follow);
    else {
      followers.delete(this.#follow);
      this.#bubble?.node.remove();
      this.#bubble = undefined;
    }
  }

  /** Whether every side of the field has a control that the bubble would cover. */
  get isCrowded(): boolean {
    return this.#isCrowded;
  }

  /** With no free side, it shows only while the field is pointed at or has the keyboard. */
  readonly #follow = (): void => {
    const node = this.#node;
    const bubble = (this.#bubble ??= new Bubble(this.#scene, true));
    const isFree = (area: Rectangle): boolean =>
      this.#scene.tree
        .within(area)
        .every((other) => other.z > MAX_Z || node.isWithin(other) || !other.hooks.paint);
    const isCrowded = !bubble.place(node, this.#text, isFree);
    const isAttended = node.input.hoveredPart !== NO_PART || node.input.focusedPart !== NO_PART;
    if (isCrowded !== this.#isCrowded) node.invalidate();
    this.#isCrowded = isCrowded;
    bubble.node.setVisible(!isEmpty(node.placed.area) && (isAttended || !isCrowded));
  };
}
