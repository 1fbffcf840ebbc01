// Bare text in a panel's rows.
import { paintShortened } from '../controls/ellipsis.js';
import { CvsLabel } from '../controls/label.js';
import type { Behaviour } from '../core/behaviour.js';
import type { Description } from '../core/description.js';
import { ControlNode } from '../core/node.js';
import type { Painter } from '../core/painter.js';

/** The words at the left of a control. Screen readers get them as the control's own name. */
export class RowName implements Behaviour {
  readonly node: ControlNode;

  constructor(
    panel: ControlNode,
    readonly text: string,
    readonly spoken: boolean,
  ) {
    this.node = new ControlNode(panel.scene, this, undefined, panel.style);
    this.node.attachTo(panel);
  }

  describe(): Description[] {
    return this.spoken ? [{ role: 'text', text: this.text }] : [];
  }

  paint(painter: Painter): void {
    paintShortened(painter, this.text);
  }
}

/** A line of text that stands in line with the rows' names. @internal */
export class CvsUiNote extends CvsLabel {
  protected override paint(painter: Painter): void {
    paintShortened(painter, this.text().replace(/\s+/g, ' '));
  }
}
