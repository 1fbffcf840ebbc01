import {
  type ControlKind,
  CvsTextControl,
  type Description,
  forwardHooks,
  type Gesture,
  type KeyInput,
  type Painter,
  toolsOf,
} from '../../control-api.js';
import { grow } from '../../support/geometry.js';
import { ARROWS } from '../../support/input.js';
import { wrap } from '../../support/numbers.js';
import type { DropdownInfo } from '../fields/dropdown/dropdown.js';
import { CHOICE_HOOKS, type DropdownOptions } from '../shared/choices.js';
import { Segments } from './segments.js';

/**
 * Buttons side by side, of which one is chosen. The arrow keys move the choice. It fires when that changes.
 *
 * @example
 * ```js
 * gui.radio('align', 10, 10, 200, 28, ['left', 'centre', 'right']).setAction((info) => console.log(info.value));
 * ```
 */
export class CvsRadio<Value = unknown> extends CvsTextControl<DropdownInfo<Value>> {
  static override readonly kind: ControlKind = { type: 'Radio', size: [160, 24], isChoice: true };
  /** @internal */
  static readonly segmentHooks = forwardHooks(this, (radio) => radio.#segments, { partAt: 'at' });
  /** @internal */
  static readonly choiceHooks = forwardHooks(this, (radio) => radio.#choices, CHOICE_HOOKS);

  readonly #tools = toolsOf(this);
  readonly #segments = this.#tools.part(Segments<Value>);
  readonly #choices = this.#segments.choices;

  /** The place of the chosen option, or −1 if there is none. */
  get selectedIndex(): number {
    return this.#choices.index;
  }

  /** A copy of the list of values. */
  options(): Value[];
  /** Replaces the options, which are given as for a dropdown. The choice stays if it is still among them. */
  options(options: DropdownOptions<Value>): this;
  options(options?: DropdownOptions<Value>): Value[] | this {
    if (options === undefined) return [...this.#choices.values];
    this.#segments.replace(options);
    return this;
  }

  /** The chosen value. */
  value(): Value | undefined;
  /** Chooses the option with a value, without firing. */
  value(value: Value): this;
  /** Leaves nothing chosen, unless `null` is one of the options. */
  value(value: null): this;
  value(value?: Value | null): Value | undefined | this {
    if (value === undefined) return this.#choices.value;
    if (value === null) this.#choices.showVariable(value);
    else if (!this.setValue?.(value)) this.#tools.checks.unknown('value', value, this.#choices.labels);
    return this;
  }

  /** Whether its buttons stand one under another. */
  vertical(): boolean;
  /**
   * Puts its buttons one under another, or side by side as they are at first.
   *
   * @param flag Whether they stand one under another.
   */
  vertical(flag: boolean): this;
  vertical(flag?: boolean): boolean | this {
    if (flag === undefined) return this.#segments.isVertical;
    if (this.#tools.allows('vertical') && this.#tools.checks.flag('vertical', flag))
      this.#segments.isVertical = !!flag;
    return this.invalidateBuffer();
  }

  /** @internal */
  protected override preferredSize(): [number, number] {
    const lines = this.#segments.isVertical ? Math.max(1, this.#choices.values.length) : 1;
    return [this.#segments.naturalWidth, lines * (this.#tools.font.lineHeight + 8)];
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    this.fire({ value: this.#choices.value as Value, index: this.#choices.index }, event);
  }

  /** @internal */
  protected override onRelease({ x, y, part, inside, dragged, cancelled, event }: Gesture): void {
    // A label that grows may move the button from under a pointer that keeps still.
    if (inside && !cancelled && (!dragged || part === this.#segments.at(x, y))) this.onPartClick(part, event);
  }

  /** @internal */
  protected override onPartClick(part: number, event?: Event): void {
    if (part < this.#choices.values.length && this.#choices.choose(part)) this.reportValue(event);
  }

  /** @internal */
  protected override onKeyDown({ key, shortcut, event }: KeyInput, part: number): boolean {
    const { length } = this.#choices.values;
    const arrow = ARROWS[key];
    const next = arrow
      ? wrap(part + arrow.x + arrow.y, length)
      : { ' ': part, Home: 0, End: length - 1 }[key];
    if (shortcut || next === undefined) return false;
    this.#tools.focus('code', next);
    this.onPartClick(next, event);
    return true;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, colors, corners } = painter;
    const { hoveredPart, looksPressed } = this.#tools;
    const { index: chosen } = this.#choices;
    const radius = Math.max(0, corners[0] - 1.5);
    painter.box(bounds, corners, { fill: colors.well, edge: this.over ? colors.accentStrong : colors.edge });
    this.#segments.boxes.forEach((box, index) => {
      const hoverFill = looksPressed ? colors.facePressed : colors.surface;
      if (index === chosen || index === hoveredPart)
        painter.box(grow(box, -2), radius, { fill: index === chosen ? colors.accentStrong : hoverFill });
      else if (index && index - 1 !== chosen)
        painter.box(
          { ...grow(box, -6), ...(this.#segments.isVertical ? { y: box.y, h: 1 } : { x: box.x, w: 1 }) },
          0,
          { fill: colors.rule },
        );
      this.#segments.paintLabel(painter, index, index === chosen ? colors.onAccent : colors.text);
    });
  }

  /** @internal */
  protected override describe(): Description[] {
    return this.#segments.describe('radiogroup', 'radio', 'aria-checked', this.label() || String(this.id));
  }
}
