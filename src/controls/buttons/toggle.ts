import {
  type ActionHandler,
  Caption,
  type ControlKind,
  type ControlOwner,
  type Description,
  type Painter,
  toolsOf,
} from '../../control-api.js';
import { CvsButton } from './button.js';
import { Presses } from './presses.js';

/** What a toggle adds to its action info. */
export interface ToggleInfo {
  /** Whether it is now down. */
  value: boolean;
}

/**
 * A button that stays down until it is pressed again. It fires each time.
 *
 * @example
 * ```js
 * gui.toggle('mute', 10, 10, 90, 30, 'Mute').keys('KeyM').setAction((info) => console.log(info.value));
 * ```
 */
export class CvsToggle extends CvsButton {
  static override readonly kind: ControlKind = { ...CvsButton.kind, type: 'Toggle' };

  readonly #tools = toolsOf(this);
  #isOn = false;

  /** Sketches use `gui.toggle()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#tools.part(Presses).onFire = (event) => {
      // A function here was meant as a listener, which fire() explains.
      if (typeof event !== 'function') this.setValue(!this.#isOn);
      this.reportValue(event);
    };
  }

  /** Whether it is down. */
  value(): boolean;
  /**
   * Puts it down or up, without firing.
   *
   * @param on Whether it is down.
   */
  value(on: boolean): this;
  value(on?: boolean): boolean | this {
    if (on === undefined) return this.#isOn;
    if (this.#tools.checks.flag('value', on)) this.setValue(!!on);
    return this;
  }

  /**
   * Sets the one function that is called when the user operates it.
   *
   * @param handler Is told the new `value`.
   */
  override setAction(handler: ActionHandler<this, ToggleInfo>): this {
    return super.setAction(handler as ActionHandler<this, object>);
  }

  /** @internal */
  protected override getValue(): boolean {
    return this.#isOn;
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    if (typeof value !== 'boolean') return false;
    if (value !== this.#isOn) this.invalidateBuffer();
    this.#isOn = value;
    return true;
  }

  /** @internal */
  protected override randomValue(random: () => number): boolean {
    return random() < 0.5;
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    this.fire({ value: this.#isOn }, event);
  }

  /** While it is down, light and dark change places, and its lip is at the top as a shadow. @internal */
  protected override paint(painter: Painter): void {
    if (!this.#isOn) return super.paint(painter);
    const { bounds, colors, corners } = painter;
    const { looksPressed } = this.#tools;
    const rim = looksPressed ? 3 : this.over ? 2 : 1;
    painter.box(bounds, corners, { fill: colors.ink });
    painter.box(
      { x: rim, y: rim + 2, w: bounds.w - 2 * rim, h: bounds.h - 2 * rim - 2 },
      corners.map((radius) => Math.max(0, radius - rim)),
      { fill: colors.accentStrong },
    );
    this.#tools.part(Caption).paint(painter, colors.onAccent, 1);
  }

  /** @internal */
  protected override describe(): Description {
    return { ...super.describe(), attributes: { 'aria-pressed': this.#isOn } };
  }
}
