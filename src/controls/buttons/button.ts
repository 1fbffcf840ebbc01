import {
  Caption,
  type ControlKind,
  type Description,
  forwardHooks,
  type Painter,
  toolsOf,
} from '../../control-api.js';
import { paintButtonFace } from '../shared/button-face.js';
import { CvsCaptionedControl } from '../shared/captioned-control.js';
import { type ButtonTrigger, PRESS_HOOKS, Presses } from './presses.js';

/**
 * A push button. It fires when clicked, or on Enter or Space.
 *
 * @example
 * ```js
 * gui.button('clear', 10, 10, 90, 30, 'Clear').setAction(() => background(255));
 * ```
 */
export class CvsButton extends CvsCaptionedControl {
  static override readonly kind: ControlKind = { type: 'Button', size: [80, 16], row: { label: 'inside' } };
  /** @internal */
  static readonly pressHooks = forwardHooks(this, (button) => button.#presses, PRESS_HOOKS);

  readonly #tools = toolsOf(this);
  readonly #presses = Object.assign(this.#tools.part(Presses), {
    onFire: (event?: Event) => this.fire({}, event),
  });
  readonly #caption = this.#tools.part(Caption);

  /** Whether it is being held down, by a pointer, a key or a gamepad. Read it in `draw()` for a game's button. */
  get isPressed(): boolean {
    return this.isActive;
  }

  /** When its action fires. */
  trigger(): ButtonTrigger;
  /** Makes its action fire as it goes down, which suits a game, or as it comes up, as it does at first. */
  trigger(trigger: ButtonTrigger): this;
  trigger(trigger?: ButtonTrigger): ButtonTrigger | this {
    if (trigger === undefined) return this.#presses.trigger;
    this.#presses.setTrigger(trigger);
    return this;
  }

  /** The codes of the keys that press it. */
  keys(): string[];
  /**
   * Lets keys press it without the focus, except while the user types. Name each as `KeyboardEvent.code` does, such
   * as `'Space'` or `'KeyZ'`. `null` stops that.
   */
  keys(...codes: (string | null)[]): this;
  keys(...codes: (string | null)[]): string[] | this {
    if (!codes.length) return this.#presses.codes;
    this.#presses.setKeys(codes);
    return this;
  }

  /** The number of the gamepad button that presses it, if one does. */
  gamepad(): number | undefined;
  /** Lets a button of a standard gamepad press it: 0 is the lower face button, and 9 is Start. `null` stops that. */
  gamepad(index: number | null, pad?: number): this;
  gamepad(index?: number | null, pad = 0): number | undefined | this {
    if (index === undefined) return this.#presses.padButton;
    this.#presses.setPadButton(index, pad);
    return this;
  }

  /** @internal */
  protected override partAt(): number {
    return 0;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const paint = (target: Painter): void =>
      this.#caption.paint(target, target.colors.text, paintButtonFace(target, this.#tools));
    // An icon may be a canvas that the sketch still draws on.
    if (this.#caption.icon) paint(painter);
    else painter.portable(paint);
  }

  /** @internal */
  protected override describe(): Description {
    return { role: 'button', text: this.#caption.text, focus: 'tab' };
  }
}
