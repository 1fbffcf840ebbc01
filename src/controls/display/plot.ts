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
import { checkedStyle, NUMBER_ROOM, type NumberStyle, styledNumber } from '../fields/number/number-style.js';
import { paintWithin } from '../shared/ellipsis.js';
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
  #style: NumberStyle = {};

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

  /** Sets the format and unit of the latest value, and whether equal ratios get equal height. */
  numberStyle(style: NumberStyle): this {
    this.#style = checkedStyle(this.#tools, style);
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
    const { colors, context, corners, font } = painter;
    const values = this.#values;
    // The number has a column of its own, so that it hides none of the curve.
    const room = Math.round(
      Math.min(this.w / 2, NUMBER_ROOM * font.size + font.width(this.#style.unit ?? '')),
    );
    const bounds = { ...painter.bounds, w: this.w - room };
    painter.box(painter.bounds, corners, {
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
    const text = this.#latestText((candidate) => font.width(candidate) <= room - 8);
    paintWithin(painter, text, bounds.w + 5, bounds.h / 2, room - 8, colors.ink);
    painter.box({ x: bounds.w - 1, y: 1, w: 1, h: bounds.h - 2 }, 0, { fill: colors.rule });
    painter.clip(grow(bounds, -1), [corners[0], 0, 0, corners[3]]);
    painter.line(points, colors.accent, 1.5);
    context.lineTo(bounds.w, bounds.h);
    context.lineTo(points[0], bounds.h);
    context.fillStyle = colors.accent;
    context.globalAlpha *= 0.14;
    context.fill();
  }

  /** @internal */
  protected override describe(): Description {
    const latest = this.value();
    return {
      role: 'img',
      attributes: {
        'aria-roledescription': 'graph',
        'aria-description': latest === undefined ? 'Empty' : `Latest value ${this.#latestText()}`,
      },
    };
  }

  #latestText(fits?: (text: string) => boolean): string {
    const value = this.value() ?? 0;
    return styledNumber(this.#tools, this.#style, value, this.#scale.format(value), fits);
  }

  get #scale(): ValueScale {
    const [start, end] = this.#limits ?? [Math.min(...this.#values), Math.max(...this.#values)];
    return Object.assign(new ValueScale(), { start, end, logarithmic: !!this.#style.logarithmic });
  }
}
