import type { ControlTools } from '../core/control/tools.js';
import { Bubble } from '../core/overlay/bubble.js';
import type { Scene } from '../core/scene.js';
import type { ControlNode } from '../core/tree/node.js';
import { intersection, isEmpty } from '../support/geometry.js';

/** The words under a field that say what is wrong with its text. @internal */
export class FieldMessage {
  readonly #node: ControlNode;
  readonly #scene: Scene;
  #text = '';
  #bubble?: Bubble;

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

  /** It steps aside while it would cover another control that is in use. */
  readonly #follow = (): void => {
    const node = this.#node;
    const bubble = (this.#bubble ??= new Bubble(this.#scene, true));
    const focused = this.#scene.focus.node;
    bubble.place(node, this.#text);
    const inTheWay = focused && focused !== node && !isEmpty(intersection(focused.placed.area, bubble.node));
    bubble.node.setVisible(!isEmpty(node.placed.area) && !inTheWay);
  };
}
