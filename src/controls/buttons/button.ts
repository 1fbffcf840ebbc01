import { Caption, type ControlKind, type Description, type Painter, toolsOf } from '../../control-api.js';
import { paintButtonFace } from '../shared/button-face.js';
import { CvsCaptionedControl } from '../shared/captioned-control.js';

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

  readonly #tools = toolsOf(this);
  readonly #caption = this.#tools.part(Caption);

  /** Whether it is being held down, by a pointer or a key. Read it in `draw()` for a game's button. */
  get isPressed(): boolean {
    return this.isActive;
  }

  /** @internal */
  protected override partAt(): number {
    return 0;
  }

  /** @internal */
  protected override onClick(event?: Event): void {
    this.fire({}, event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const sunk = paintButtonFace(painter, this.#tools, this.#tools.backgroundOpacity);
    this.#caption.paint(painter, painter.colors.text, sunk);
  }

  /** @internal */
  protected override describe(): Description {
    return { role: 'button', text: this.#caption.text, focus: 'tab' };
  }
}
