// Bare text in a panel's rows.
import { CvsLabel } from '../../controls/display/label.js';
import { paintShortened } from '../../controls/shared/ellipsis.js';
import type { ControlTools } from '../../core/control/tools.js';
import type { Painter } from '../../core/paint/painter.js';
import type { Description } from '../../core/tree/description.js';
import type { Hooks } from '../../core/tree/hooks.js';
import { ControlNode } from '../../core/tree/node.js';
import { NO_PART } from '../../support/input.js';

/** The words at the left of a control. Screen readers get them as the control's own name. @internal */
export class RowName implements Hooks {
  readonly node: ControlNode;
  readonly #control: ControlNode;
  #text = '';

  constructor(panel: ControlTools, control: ControlNode) {
    this.#control = control;
    this.node = new ControlNode(panel.scene, this);
    this.node.takeStyleFrom(panel.node);
    this.node.attachTo(panel.node);
  }

  get text(): string {
    return this.#text;
  }
  set text(text: string) {
    this.#text = text;
    this.node.invalidate();
  }

  /** It has its control's tooltip, and is dimmed with it. */
  follow(): void {
    this.node.tip = this.#control.tip;
    this.node.setEnabled(this.#control.enabled);
  }

  partAt(): number {
    return this.#control.kind.row?.labelClicks ? 0 : NO_PART;
  }

  onClick(event?: Event): void {
    if (this.#control.usable) this.#control.call('onClick', event);
  }

  describe(): Description[] {
    return this.#control.kind.row?.label === 'apart' ? [{ role: 'text', text: this.text }] : [];
  }

  paint(painter: Painter): void {
    paintShortened(painter, this.text);
  }
}

/** A line of text that starts where its column does. @internal */
export class CvsUiNote extends CvsLabel {
  protected override paint(painter: Painter): void {
    paintShortened(painter, this.text().replace(/\s+/g, ' '));
  }
}
