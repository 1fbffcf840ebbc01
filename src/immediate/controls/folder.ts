import { CvsButton } from '../../controls/buttons/button.js';
import type { Painter } from '../../core/paint/painter.js';
import type { Description } from '../../core/tree/description.js';
import type { ControlKind } from '../../core/tree/kind.js';
import { paintHeading } from './heading.js';

/** The heading that opens and closes a folder. @internal */
export class CvsUiFolder extends CvsButton {
  static override readonly kind: ControlKind = { type: 'UiFolder', row: { label: 'inside' } };

  open = true;

  protected override paint(painter: Painter): void {
    const { colors, bounds } = painter;
    if (this.over)
      painter.box(bounds, this.CNRS, { fill: this.isPressed ? colors.facePressed : colors.surface });
    else painter.box({ ...bounds, h: 1 }, 0, { fill: colors.rule });
    paintHeading(painter, this.text(), this.open, 7);
  }

  protected override describe(): Description {
    return { ...super.describe(), attributes: { 'aria-expanded': this.open } };
  }
}
