import {
  type ControlKind,
  CvsTextControl,
  type Description,
  type Painter,
  toolsOf,
  ValueScale,
} from '../../control-api.js';
import { grow } from '../../support/geometry.js';
import { isNumber } from '../../support/numbers.js';
import { MAX_VALUE } from '../../support/steps.js';
import { PASSIVE_REFUSALS } from '../shared/passive.js';

const MAX_SAMPLES = 10_000;

/**
 * A rolling graph of a value. Give it one value a frame, or {@link bind} it to a property.
 *
 * @example
 * ```js
 * const graph = gui.plot('rate', 10, 10, 200, 60).limits(0, 70).label('Frame rate');
 * // in draw():
 * graph.push(frameRate());
 * ```
 */
export class CvsPlot extends CvsTextControl {
  static override readonly kind: ControlKind = {
    type: 'Plot',
    size: [160, 60],
    refuses: PASSIVE_REFUSALS,
    showsOnly: true,
    samplesEachFrame: true,
    row: { height: 2 },
  };

  readonly #tools = toolsOf(this);
  #values: number[] = [];
  #capacity = 120;
  #limits?: [number, number];

  /** Adds a value at the right. The oldest drops off at the left. */
  push(value: number): this {
    if (!this.#tools.checks.number('push', value, -MAX_VALUE, MAX_VALUE)) return this;
    if (this.#values.push(value) > this.#capacity) this.#values.shift();
    return this.invalidateBuffer();
  }

  /** The latest value. */
  value(): number | undefined;
  /** The same as {@link push}. */
  value(value: number): this;
  value(value?: number): number | undefined | this {
    return value === undefined ? this.#values.at(-1) : this.push(value);
  }

  /** A copy of the values on show, oldest first. */
  values(): number[] {
    return [...this.#values];
  }

  /** Empties it. */
  clear(): this {
    this.#values = [];
    return this.invalidateBuffer();
  }

  /** Sets the values at the bottom and top. With no arguments, it fits the values on show, as it does at first. */
  limits(bottom?: number, top?: number): this {
    if (bottom === undefined && top === undefined) this.#limits = undefined;
    else if (this.#tools.checks.numbers('limits', [bottom, top], -MAX_VALUE, MAX_VALUE))
      this.#limits = [bottom as number, top as number];
    return this.invalidateBuffer();
  }

  /** How many values it shows. */
  samples(): number;
  /** Sets how many values it shows. It starts at 120. */
  samples(count: number): this;
  samples(count?: number): number | this {
    if (count === undefined) return this.#capacity;
    if (this.#tools.checks.number('samples', count, 2, MAX_SAMPLES)) this.#capacity = Math.round(count);
    this.#values = this.#values.slice(-this.#capacity);
    return this.invalidateBuffer();
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    return isNumber(value) && !!this.push(value);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors, bounds, context } = painter;
    const { font, style } = this.#tools;
    const values = this.#values;
    painter.box(bounds, style.corners, {
      fill: colors.well,
      opacity: this.#tools.backgroundOpacity,
      edge: colors.rule,
    });
    if (!values.length) return;
    const scale = this.#scale;
    const inner = grow(bounds, -4);
    const left = (index: number): number =>
      bounds.w * (1 - (values.length - 1 - index) / (this.#capacity - 1));
    const points = values.flatMap((value, index) => [
      left(index),
      inner.y + inner.h * (1 - (scale.start === scale.end ? 0.5 : scale.shareOf(value))),
    ]);
    painter.clip(grow(bounds, -1), style.corners);
    painter.line(points, colors.accent, 1.5);
    context.lineTo(bounds.w, bounds.h);
    context.lineTo(points[0], bounds.h);
    context.fillStyle = colors.accent;
    context.globalAlpha *= 0.14;
    context.fill();
    context.globalAlpha /= 0.14;
    const text = scale.format(values[values.length - 1]);
    painter.box({ x: 3, y: 3, w: font.width(text) + 8, h: font.lineHeight + 2 }, 3, {
      fill: colors.well,
      opacity: 0.85,
    });
    painter.text(text, font, 7, 4 + font.lineHeight / 2, colors.text);
  }

  /** @internal */
  protected override describe(): Description {
    const latest = this.value();
    return {
      role: 'img',
      attributes: {
        'aria-roledescription': 'graph',
        'aria-description': latest === undefined ? 'Empty' : `Latest value ${this.#scale.format(latest)}`,
      },
    };
  }

  get #scale(): ValueScale {
    const [start, end] = this.#limits ?? [Math.min(...this.#values), Math.max(...this.#values)];
    return Object.assign(new ValueScale(), { start, end });
  }
}
