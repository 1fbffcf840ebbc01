import { Caption, type ControlKind, type Description, type Painter, toolsOf } from '../../control-api.js';
import { CvsCaptionedControl } from '../shared/captioned-control.js';
import { PASSIVE_REFUSALS } from '../shared/passive.js';

/**
 * A box of text, an icon, or both. The pointer passes through it.
 *
 * @example
 * ```js
 * gui.label('score', 10, 10, 120, 28, 'Score: 0').textAlign(LEFT);
 * ```
 */
export class CvsLabel extends CvsCaptionedControl {
  static override readonly kind: ControlKind = {
    type: 'Label',
    size: [60, 16],
    refuses: PASSIVE_REFUSALS,
    showsOnly: true,
    row: { label: 'apart', settings: { textAlign: 'left', transparent: [] } },
  };

  readonly #tools = toolsOf(this);
  readonly #caption = this.#tools.part(Caption);

  /** Whether its text wraps. */
  wrap(): boolean;
  /** Wraps its text to its width. `shrink('h')` then fits the height to the lines. */
  wrap(flag: boolean): this;
  wrap(flag?: boolean): boolean | this {
    if (flag === undefined) return this.#caption.wraps;
    if (this.#tools.checks.flag('wrap', flag)) this.#caption.wraps = !!flag;
    return this.invalidateBuffer();
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    return this.#caption.setText(String(value));
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    this.#tools.paintBackground(painter);
    this.#caption.paint(painter, painter.colors.text);
  }

  /** @internal */
  protected override describe(): Description {
    const { text } = this.#caption;
    const pictured = !text && this.icon() && (this.label() || this.#tools.tooltip);
    return { role: pictured ? 'img' : 'text', text };
  }
}
