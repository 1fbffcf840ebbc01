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
  /** While it is live, the text that screen readers know of. */
  #announced?: string;

  /** Whether its text wraps. */
  wrap(): boolean;
  /** Wraps its text to its width. `shrink('h')` then fits the height to the lines. */
  wrap(flag: boolean): this;
  wrap(flag?: boolean): boolean | this {
    if (flag === undefined) return this.#caption.wraps;
    if (this.#tools.checks.flag('wrap', flag)) this.#caption.wraps = !!flag;
    return this.invalidateBuffer();
  }

  /** Whether screen readers say its text when that changes. */
  live(): boolean;
  /** Has screen readers say its text when that changes, as for a score. Of quick changes, they say only the latest. */
  live(flag: boolean): this;
  live(flag?: boolean): boolean | this {
    if (flag === undefined) return this.#announced !== undefined;
    if (this.#tools.checks.flag('live', flag))
      this.#announced = flag ? (this.#announced ?? this.#caption.text) : undefined;
    return this;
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
  protected override describe(): Description | Description[] {
    const { text } = this.#caption;
    // Only a label that is on show is described, so a hidden one keeps quiet until it is shown.
    if (this.#announced !== undefined && text !== this.#announced) {
      this.#announced = text;
      if (text) this.#tools.announce(`${this.label()} ${text}`.trim());
    }
    const pictured = !text && this.icon() && (this.label() || this.#tools.tooltip);
    return { role: pictured ? 'img' : 'text', text };
  }
}
