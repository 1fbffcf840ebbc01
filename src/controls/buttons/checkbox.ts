import {
  type ControlKind,
  type Description,
  forwardHooks,
  type HorizontalAlign,
  type ImageSource,
  type Painter,
  toolsOf,
  type VerticalAlign,
} from '../../control-api.js';
import { COSINES, type Rectangle, SINES } from '../../support/geometry.js';
import { CvsCaptionedControl } from '../shared/captioned-control.js';
import { Mark, MARK_REFUSALS, type SelectionInfo } from './mark.js';

/** The corners of the tick, from the middle of the box, as shares of its size. */
const TICK = [
  [-0.24, 0.03],
  [-0.07, 0.2],
  [0.25, -0.18],
];

/** The tick stays upright, as one on its side reads as an arrow. */
function paintTick(painter: Painter, { x, y, w }: Rectangle, turn: number): void {
  const [cosine, sine] = [COSINES[turn], SINES[turn]];
  const points = TICK.flatMap(([across, down]) => [
    x + w * (0.5 + across * cosine + down * sine),
    y + w * (0.5 + down * cosine - across * sine),
  ]);
  painter.line(points, painter.colors.onAccent, w / 7.5);
}

/**
 * A tick box with a caption. A click or Space toggles it, and then it fires.
 *
 * @example
 * ```js
 * gui.checkbox('grid', 10, 10, 120, 26, 'Show grid').select()
 *   .setAction((info) => console.log(info.selected));
 * ```
 */
export class CvsCheckbox extends CvsCaptionedControl<SelectionInfo> {
  static override readonly kind: ControlKind = {
    type: 'Checkbox',
    size: [80, 18],
    refuses: MARK_REFUSALS,
    row: { labelClicks: true, settings: { transparent: [], iconSize: 16 } },
  };
  /** @internal */
  static readonly markHooks = forwardHooks(this, (checkbox) => checkbox.#mark, ['getValue', 'paint']);

  readonly #mark = new Mark(this, { rounding: 1 / 4, paintTick });

  /** Whether it is ticked. */
  value(): boolean;
  /**
   * Ticks or clears it, without firing.
   *
   * @param selected Whether it is ticked.
   */
  value(selected: boolean): this;
  value(selected?: boolean): boolean | this {
    if (selected === undefined) return this.#mark.selected;
    return toolsOf(this).checks.flag('value', selected) ? this.#setSelected(!!selected) : this;
  }

  /** Whether it is selected. */
  isSelected(): boolean {
    return this.#mark.selected;
  }

  /** Selects it, without firing. */
  select(): this {
    return this.#setSelected(true);
  }

  /** Replaces the marks with two images: the first for off, the second for on. */
  icons(images: readonly ImageSource[], alignH?: HorizontalAlign, alignV?: VerticalAlign): this {
    this.#mark.useImages(images, alignH, alignV);
    return this;
  }

  /** The size of the built-in mark. */
  iconSize(): number;
  /** Sets the size of the built-in mark, and brings that back if images had replaced it. */
  iconSize(size: number): this;
  iconSize(size?: number): number | this {
    if (size === undefined) return this.#mark.size;
    this.#mark.resize(size);
    return this;
  }

  /** Clears it, without firing. */
  deselect(): this {
    return this.#setSelected(false);
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    return typeof value === 'boolean' && !!this.#setSelected(value);
  }

  /** @internal */
  protected override randomValue(random: () => number): boolean {
    return random() < 0.5;
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    this.fire({ selected: this.#mark.selected }, event);
  }

  /** @internal */
  protected override onClick(event?: Event): void {
    // A function here was meant as a listener, which fire() explains.
    if (typeof event !== 'function') this.#setSelected(!this.#mark.selected);
    this.reportValue(event);
  }

  /** @internal */
  protected override describe(): Description {
    return this.#mark.describe('checkbox');
  }

  #setSelected(selected: boolean): this {
    this.#mark.selected = selected;
    return this;
  }
}
