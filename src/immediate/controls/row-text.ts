// The plain text of rows: their names, and labels.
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

  constructor(host: ControlTools, control: ControlNode) {
    this.#control = control;
    this.node = new ControlNode(host.scene, this);
    this.node.takeStyleFrom(host.node);
    this.node.attachTo(host.node);
  }

  get text(): string {
    return this.#text;
  }
  set text(text: string) {
    this.#text = text;
    this.node.invalidate();
  }

  /** It has its control's tooltip, and is dimmed with it. */
  followControl(): void {
    this.node.tip = this.#control.tip;
    this.node.setEnabled(this.#control.enabled);
  }

  /** Shows the mark if the value differs from its first one. Finding that out is slow, so it is done once for each value. */
  updateMark(fingerprint: unknown, differs: () => boolean): void {
    if (Object.is(fingerprint, this.#markedFor)) return;
    this.#markedFor = fingerprint;
    if (differs() === this.#isMarked) return;
    this.#isMarked = !this.#isMarked;
    this.node.invalidate();
  }

  /** The row shows another object now, which has a first value of its own. */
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
