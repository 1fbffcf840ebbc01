import { Bubble } from '../core/bubble.js';
import { intersection, isEmpty } from '../core/geometry.js';
import type { ControlNode } from '../core/node.js';

/** The words under a field that say what is wrong with its text. */
export class FieldMessage {
  readonly #node: ControlNode;
  #text = '';
  #bubble?: Bubble;

  constructor(node: ControlNode) {
    this.#node = node;
  }

  get text(): string {
    return this.#text;
  }
  set text(text: string) {
    if (text === this.#text) return;
    const { followers } = this.#node.scene;
    this.#text = text;
    this.#node.invalidate();
    if (text) followers.add(this.#follow);
    else {
      followers.delete(this.#follow);
      this.#bubble?.node.remove();
      this.#bubble = undefined;
    }
  }

  /** It steps aside while it would cover another control that is in use. */
  readonly #follow = (): void => {
    const node = this.#node;
    const bubble = (this.#bubble ??= new Bubble(node.scene, true));
    const focused = node.scene.focus.node;
    bubble.place(node, this.#text);
    const inTheWay = focused && focused !== node && !isEmpty(intersection(focused.area, bubble.node));
    bubble.node.setVisible(!isEmpty(node.area) && !inTheWay);
  };
}
