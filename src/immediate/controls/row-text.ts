// Bare text in a panel's rows.
import { CvsLabel } from '../../controls/display/label.js';
import { paintShortened } from '../../controls/shared/ellipsis.js';
import type { ControlTools } from '../../core/control/tools.js';
import type { Gesture } from '../../core/input/input.js';
import type { Painter } from '../../core/paint/painter.js';
import type { Description } from '../../core/tree/description.js';
import type { Hooks } from '../../core/tree/hooks.js';
import { ControlNode } from '../../core/tree/node.js';
import { NO_PART } from '../../support/input.js';

/** The room before a name, for the mark that says that its value has been changed. @internal */
export const MARK_ROOM = 5;

/** The words at the left of a control. Screen readers get them as the control's own name. @internal */
export class RowName implements Hooks {
  readonly node: ControlNode;
  /** Gives the row its first value back. */
  onReset?: () => void;
  readonly #control: ControlNode;
  #text = '';
  #isMarked = false;
  #markedFor: unknown;
  #hasReset = false;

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

  /** Asks whether the value differs from its first one, if it is not the one that was last asked about. */
  markFor(print: unknown, differs: () => boolean): void {
    if (Object.is(print, this.#markedFor)) return;
    this.#markedFor = print;
    if (differs() === this.#isMarked) return;
    this.#isMarked = !this.#isMarked;
    this.node.invalidate();
  }

  /** The same value may differ from another object's first one. */
  forgetMark(): void {
    this.#markedFor = Symbol();
  }

  partAt(): number {
    return this.#isMarked || this.#control.kind.row?.labelClicks ? 0 : NO_PART;
  }

  onPress({ clicks }: Gesture): void {
    // Quick clicks on a checkbox's name must all count, so only the second resets.
    this.#hasReset = clicks === 2 && this.#control.usable && !!this.onReset;
    if (this.#hasReset) this.onReset?.();
  }

  onClick(event?: Event): void {
    const control = this.#control;
    if (control.usable && control.kind.row?.labelClicks && !this.#hasReset) control.call('onClick', event);
  }

  describe(): Description[] {
    return this.#control.kind.row?.label === 'apart' ? [{ role: 'text', text: this.text }] : [];
  }

  paint(painter: Painter): void {
    const { bounds, colors, font } = painter;
    paintShortened(painter, this.text, font, MARK_ROOM);
    if (this.#isMarked) painter.box({ x: 0, y: bounds.h / 2 - 6, w: 2, h: 12 }, 1, { fill: colors.accent });
  }
}

/** A line of text that starts where its column does. @internal */
export class CvsUiNote extends CvsLabel {
  protected override paint(painter: Painter): void {
    paintShortened(painter, this.text().replace(/\s+/g, ' '));
  }
}
