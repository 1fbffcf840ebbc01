import type { Description } from '../core/description.js';
import type { Rectangle } from '../core/geometry.js';
import type { Painter } from '../core/painter.js';
import type { ControlKind } from '../core/tree-member.js';
import { CvsMarkedControl, MARKED_REFUSALS } from './marked-control.js';

/** The corners of the tick, as shares of the box. */
const TICK = [0.26, 0.53, 0.43, 0.7, 0.75, 0.32];

/**
 * A tick box with a caption. A click or Space toggles it, and then it fires.
 *
 * @example
 * ```js
 * gui.checkbox('grid', 10, 10, 120, 26, 'Show grid').select()
 *   .setAction((info) => console.log(info.selected));
 * ```
 */
export class CvsCheckbox extends CvsMarkedControl {
  static override readonly kind: ControlKind = { type: 'Checkbox', size: [80, 18], refuses: MARKED_REFUSALS };

  /** Clears it, without firing. */
  deselect(): this {
    return this.setSelected(false);
  }

  /** @internal */
  protected override onClick(event?: Event): void {
    this.setSelected(!this.isSelected());
    this.fire({ selected: this.isSelected() }, event);
  }

  /** @internal */
  protected override describe(): Description {
    return {
      role: 'checkbox',
      text: this.caption.text,
      focus: 'tab',
      attributes: { 'aria-checked': this.isSelected() },
    };
  }

  /** @internal */
  protected markRadius(size: number): number {
    return size / 4;
  }

  /** @internal */
  protected paintTick(painter: Painter, { x, y, w }: Rectangle): void {
    painter.line(
      TICK.map((share, index) => (index % 2 ? y : x) + share * w),
      painter.colors.onAccent,
      w / 7.5,
    );
  }
}
