import type { ControlTools } from '../core/control/tools.js';
import { Bubble } from '../core/overlay/bubble.js';
import type { Scene } from '../core/scene.js';
import type { ControlNode } from '../core/tree/node.js';
import { MAX_Z } from '../core/tree/stacking.js';
import { isEmpty, overlaps, type Rectangle } from '../support/geometry.js';
import { NO_PART } from '../support/input.js';

/** The messages of one GUI. The one that the user has met last comes last. */
class Messages extends Set<FieldMessage> {}

/** The words beside a field that say what is wrong with its text. @internal */
export class FieldMessage {
  readonly #node: ControlNode;
  readonly #scene: Scene;
  #text = '';
  #bubble?: Bubble;
  #isHidden = false;
  readonly #all: Messages;
  readonly #fitsInField: (text: string) => boolean;

  constructor({ node, scene }: ControlTools, fitsInField: (text: string) => boolean) {
    this.#all = scene.shared(Messages);
    this.#fitsInField = fitsInField;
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
    this.#all.delete(this);
    if (text) {
      this.#all.add(this);
      followers.add(this.#follow);
    } else {
      followers.delete(this.#follow);
      this.#bubble?.node.remove();
      this.#bubble = undefined;
    }
  }

  /** Whether every side of the field has a control that the bubble would cover, and the bubble stays away. */
  get isHidden(): boolean {
    return this.#isHidden;
  }

  /**
   * With no free side, the bubble covers other controls, but never the one that has the keyboard. So it shows only
   * while its field is pointed at or has the keyboard, or if it is the latest message and too long for the field.
   */
  readonly #follow = (): void => {
    const node = this.#node;
    const bubble = (this.#bubble ??= new Bubble(this.#scene, true));
    const isFree = (area: Rectangle): boolean =>
      this.#scene.tree
        .within(area)
        .every((other) => other.z > MAX_Z || node.isWithin(other) || !other.hooks.paint);
    const focused = this.#scene.focus.node;
    const isClear = (area: Rectangle): boolean => !focused || !overlaps(area, focused.placed.box);
    if (focused === node && this.#all.delete(this)) this.#all.add(this);
    const isHidden =
      !bubble.place(node, this.#text, isFree, isClear) &&
      ([...this.#all].at(-1) !== this || this.#fitsInField(this.#text));
    const isAttended = node.input.hoveredPart !== NO_PART || focused === node;
    if (isHidden !== this.#isHidden) node.invalidate();
    this.#isHidden = isHidden;
    bubble.node.setVisible(!isEmpty(node.placed.area) && (isAttended || !isHidden));
  };
}
