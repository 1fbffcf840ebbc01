import type { Description } from '../core/description.js';
import { COSINES, type Rectangle, SINES } from '../core/geometry.js';
import type { Painter } from '../core/painter.js';
import type { ControlKind } from '../core/tree-member.js';
import { CvsMarkedControl, MARKED_REFUSALS } from './marked-control.js';

/** The corners of the tick, from the middle of the box, as shares of its size. */
const TICK = [
  [-0.24, 0.03],
  [-0.07, 0.2],
  [0.25, -0.18],
];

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
    this.reportValue(event);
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
    // It stays upright, as a tick on its side reads as an arrow.
    const { turn } = this.node.frame;
    const [cosine, sine] = [COSINES[turn], SINES[turn]];
    const points = TICK.flatMap(([across, down]) => [
      x + w * (0.5 + across * cosine + down * sine),
      y + w * (0.5 + down * cosine - across * sine),
    ]);
    painter.line(points, painter.colors.onAccent, w / 7.5);
  }
}
