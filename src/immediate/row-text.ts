// Bare text in a panel's rows.
import { CvsLabel } from '../controls/display/label.js';
import { paintShortened } from '../controls/shared/ellipsis.js';
import type { ControlTools } from '../core/control/tools.js';
import type { Painter } from '../core/paint/painter.js';
import type { Description } from '../core/tree/description.js';
import type { Hooks } from '../core/tree/hooks.js';
import { ControlNode } from '../core/tree/node.js';

/** The words at the left of a control. Screen readers get them as the control's own name. @internal */
export class RowName implements Hooks {
  readonly node: ControlNode;

  /** @param spoken Whether they are read out as a text of their own. */
  constructor(
    panel: ControlTools,
    public text: string,
    readonly spoken: boolean,
  ) {
    this.node = new ControlNode(panel.scene, this);
    this.node.takeStyleFrom(panel.node);
    this.node.attachTo(panel.node);
  }

  /** Returns whether that is a change. */
  rename(text: string): boolean {
    if (text === this.text) return false;
    this.text = text;
    this.node.invalidate();
    return true;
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
