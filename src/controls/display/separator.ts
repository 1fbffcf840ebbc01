import { type ControlKind, CvsControl, type Description, type Painter } from '../../control-api.js';
import { PASSIVE_REFUSALS } from '../shared/passive.js';

/**
 * A thin line that parts one group of controls from the next.
 *
 * @example
 * ```js
 * gui.separator('rule', 10, 40, 200, 9);
 * ```
 */
export class CvsSeparator extends CvsControl {
  static override readonly kind: ControlKind = {
    type: 'Separator',
    size: [160, 9],
    transparent: true,
    refuses: PASSIVE_REFUSALS,
    row: { height: 0.3 },
  };

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, colors } = painter;
    painter.box({ ...bounds, y: Math.floor(bounds.h / 2), h: 1 }, 0, { fill: colors.rule });
  }

  /** @internal */
  protected override describe(): Description {
    return { role: 'separator', attributes: { 'aria-label': undefined } };
  }
}
