import {
  type ControlKind,
  CvsTextControl,
  type Description,
  type Gesture,
  type KeyInput,
  type Painter,
  toolsOf,
} from '../../control-api.js';
import type { Rectangle } from '../../support/geometry.js';
import { clamp, isNumber } from '../../support/numbers.js';
import { NumberBoxes } from '../fields/number/number-boxes.js';
import { paintSmallButton } from '../shared/button-face.js';
import { paintChevron } from '../shared/marks.js';
import type { ValueInfo } from './scale-control.js';

const BUTTONS = ['previous', 'next', 'random'];
const PITCH = 26;
const GAP = 4;
/** A random seed is short enough to write down. */
const RANDOM_SEEDS = 1_000_000;

/**
 * A whole number for `randomSeed()` or `noiseSeed()`, with buttons for the previous, the next and a random one.
 *
 * @example
 * ```js
 * gui.seed('seed', 10, 10, 180, 26).value(42).setAction((info) => console.log(info.value));
 * ```
 */
export class CvsSeed extends CvsTextControl<ValueInfo> {
  static override readonly kind: ControlKind = { type: 'Seed', size: [160, 24] };

  readonly #tools = toolsOf(this);
  readonly #boxes = new NumberBoxes(this, (event, final) => this.reportValue(event, final));
  readonly #entry = Object.assign(this.#boxes.provide(1)[0], {
    low: Number.MIN_SAFE_INTEGER,
    high: Number.MAX_SAFE_INTEGER,
    origin: 0,
    step: 1,
    // Every digit of a seed matters.
    style: { format: String },
  });

  override get isActive(): boolean {
    return super.isActive || this.#boxes.isActive;
  }

  /** The seed. */
  value(): number;
  /** Sets the seed, without firing. */
  value(seed: number): this;
  value(seed?: number): number | this {
    if (seed === undefined) return this.#entry.value;
    if (!this.setValue(seed)) this.#tools.checks.reject('value', [seed], 'needs a whole number.');
    return this;
  }

  /** @internal */
  protected override get isEditing(): boolean {
    return this.#boxes.isEditing;
  }

  /** @internal */
  protected override getValue(): number {
    return this.#entry.value;
  }

  /** A sketch may start with `random(1000)`, which must not be rounded. @internal */
  protected override setValue(value: unknown): boolean {
    if (isNumber(value)) this.#entry.show(value);
    return isNumber(value);
  }

  /** @internal */
  protected override randomValue(random: () => number): number {
    return Math.floor(random() * RANDOM_SEEDS);
  }

  /** @internal */
  protected override reportValue(event?: Event, final = true): void {
    this.fire({ value: this.value(), final }, event);
  }

  /** @internal */
  protected override onLayout(): void {
    this.#boxes.names = ['number'];
    this.#boxes.place([{ x: 0, y: 0, w: Math.max(0, this.#boxOf(0).x - GAP), h: this.h }]);
  }

  /** @internal */
  protected override partAt(x: number): number {
    return clamp(Math.floor((x - this.#boxOf(0).x + GAP / 2) / PITCH), 0, BUTTONS.length - 1);
  }

  /** @internal */
  protected override onRelease({ part, inside, cancelled, event }: Gesture): void {
    if (inside && !cancelled) this.onPartClick(part, event);
  }

  /** @internal */
  protected override onKeyDown({ key, shortcut, event }: KeyInput, part: number): boolean {
    if (shortcut || (key !== 'Enter' && key !== ' ')) return false;
    this.onPartClick(part, event);
    return true;
  }

  /** @internal */
  protected override onPartClick(part: number, event?: Event): void {
    const { value } = this.#entry;
    const random = this.randomValue(Math.random);
    const seeds = [Math.ceil(value) - 1, Math.floor(value) + 1, random + +(random === value)];
    this.setValue(this.#entry.limit(seeds[part]));
    this.reportValue(event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors } = painter;
    const { hoveredPart, looksPressed } = this.#tools;
    BUTTONS.forEach((name, part) => {
      const box = this.#boxOf(part);
      const [x, y] = [box.x + box.w / 2, box.h / 2];
      paintSmallButton(painter, box, part === hoveredPart, looksPressed);
      if (name !== 'random') return paintChevron(painter, x, y, part ? 0 : 2);
      painter.box({ x: x - 6.5, y: y - 6.5, w: 13, h: 13 }, 3, { edge: colors.text });
      for (const away of [-3, 0, 3]) painter.circle(x + away, y - away, 1.2, { fill: colors.text });
    });
  }

  /** @internal */
  protected override describe(): Description[] {
    return BUTTONS.map((partName, part) => ({
      role: 'button',
      focus: 'tab',
      partName,
      box: this.#boxOf(part),
    }));
  }

  #boxOf(part: number): Rectangle {
    return { x: this.w + GAP - (BUTTONS.length - part) * PITCH, y: 0, w: PITCH - GAP, h: this.h };
  }
}
