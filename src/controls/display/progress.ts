import {
  type ControlKind,
  CvsTextControl,
  type Description,
  type Painter,
  toolsOf,
} from '../../control-api.js';
import { atOrigin } from '../../support/geometry.js';
import { shortNumber } from '../../support/number-text.js';
import { clamp, isNumber } from '../../support/numbers.js';
import { shortened } from '../../text/shortened.js';
import { checkedStyle, NUMBER_ROOM, type NumberStyle, styledNumber } from '../fields/number/number-style.js';
import { PASSIVE_REFUSALS } from '../shared/passive.js';

const THICKNESS = 8;

/**
 * A bar that shows how much is done, with the percentage beside it.
 *
 * @example
 * ```js
 * const bar = gui.progress('loading', 10, 10, 200, 24);
 * // in draw():
 * bar.value((frameCount % 300) / 300);
 * ```
 */
export class CvsProgress extends CvsTextControl {
  static override readonly kind: ControlKind = {
    type: 'Progress',
    size: [160, 24],
    transparent: true,
    refuses: PASSIVE_REFUSALS,
    showsOnly: true,
  };

  readonly #tools = toolsOf(this);
  #fraction = 0;
  #style: NumberStyle = {};

  /** How much is done. */
  value(): number;
  /** Sets how much is done, from 0 to 1. */
  value(fraction: number): this;
  value(fraction?: number): number | this {
    if (fraction === undefined) return this.#fraction;
    if (this.#tools.checks.number('value', fraction)) this.setValue(fraction);
    return this;
  }

  /** Gives it a `format`, which turns the fraction into other words than a percentage. */
  numberStyle(style: NumberStyle): this {
    this.#style = checkedStyle(this.#tools, style);
    return this.invalidateBuffer();
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    if (!isNumber(value)) return false;
    if (value >= 2 && !this.#style.format)
      this.#tools.checks.reject(
        'value',
        [value],
        'needs a share from 0 to 1. Divide it by the total.',
        'share',
      );
    if (value !== this.#fraction) this.#tools.changed(atOrigin(this));
    this.#fraction = value;
    return true;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, colors, font } = painter;
    const text = shortened(this.#text, font, bounds.w / 2);
    const room = Math.max(Math.min(bounds.w / 2, Math.round(NUMBER_ROOM * font.size)), font.width(text) + 5);
    const bar = { x: 0, y: (bounds.h - THICKNESS) / 2, w: bounds.w - room - 6, h: THICKNESS };
    this.#tools.paintBackground(painter);
    painter.text(text, font, bounds.w - room + 5, bounds.h / 2, colors.text);
    painter.box(bar, THICKNESS / 2, { fill: colors.well, edge: colors.edge });
    painter.clip({ ...bar, w: bar.w * clamp(this.#fraction, 0, 1) });
    painter.box(bar, THICKNESS / 2, { fill: colors.accent });
  }

  /** @internal */
  protected override describe(): Description {
    const attributes = {
      'aria-valuenow': clamp(Math.round(100 * this.#fraction), 0, 100),
      'aria-valuetext': this.#text,
    };
    return { role: 'progressbar', attributes };
  }

  /** It rounds down, so that it never says 100% too soon. */
  get #text(): string {
    const percentage = `${shortNumber(Math.floor(100 * this.#fraction + 1e-9))}%`;
    return this.#style.format
      ? styledNumber(this.#tools, this.#style, this.#fraction, percentage)
      : percentage;
  }
}
