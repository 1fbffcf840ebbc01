// The plain text of rows: their names, and labels.
import { CvsLabel } from '../../controls/display/label.js';
import { paintShortened, paintWithin } from '../../controls/shared/ellipsis.js';
import { type ControlOwner, type ControlTools, toolsOf } from '../../core/control/tools.js';
import type { Gesture } from '../../core/input/input.js';
import type { Painter } from '../../core/paint/painter.js';
import type { Description } from '../../core/tree/description.js';
import type { Hooks } from '../../core/tree/hooks.js';
import type { ControlKind } from '../../core/tree/kind.js';
import { ControlNode } from '../../core/tree/node.js';
import { Caption, type HorizontalAlign, ICON_GAP } from '../../parts/caption.js';
import { type Rectangle, sameRectangle } from '../../support/geometry.js';
import { NO_PART } from '../../support/input.js';
import { mostOf } from '../../support/lists.js';
import { layoutPlain } from '../../text/layout-text.js';
import type { TextLayout } from '../../text/text-layout.js';

/** The room before a name, for the mark that says that its value has been changed. @internal */
export const MARK_ROOM = 5;
/** Wrapped text that is given no width is at most this many text sizes wide. */
const WRAP_WIDTH = 22;

/** The words beside a control. Screen readers get them as the control's own name. @internal */
export class RowName implements Hooks {
  readonly node: ControlNode;
  /** Gives the row its first value back. */
  onReset?: () => void;
  readonly #control: ControlNode;
  /** Where its words go, and whether it paints a plate under the whole row, so that they can be read on any art. */
  #words?: Rectangle;
  #hasPlate = false;
  #text = '';
  #isMarked = false;
  #markedFor: unknown;
  #hasReset = false;

  constructor(host: ControlTools, control: ControlNode) {
    this.#control = control;
    this.node = new ControlNode(host.scene, this);
    this.node.takeStyleFrom(host.node);
    this.node.attachTo(control.parent ?? host.node);
  }

  get text(): string {
    return this.#text;
  }
  set text(text: string) {
    this.#text = text;
    this.node.invalidate();
  }

  /** Gives it a box, and the part of that which is for its words. */
  place(box: Rectangle & { scale?: number }, words: Rectangle, hasPlate = false): void {
    if (hasPlate !== this.#hasPlate || !this.#words || !sameRectangle(words, this.#words))
      this.node.invalidate();
    this.#words = words;
    this.#hasPlate = hasPlate;
    this.node.place(box);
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
    const { row, showsOnly } = this.#control.kind;
    return this.#isMarked || row?.labelClicks || (this.#hasPlate && !showsOnly) ? 0 : NO_PART;
  }

  cursorFor(): string {
    return this.#isMarked || this.#control.kind.row?.labelClicks ? 'pointer' : 'default';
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
    return this.#control.kind.row?.label === 'apart' && this.text ? [{ role: 'text', text: this.text }] : [];
  }

  paint(painter: Painter): void {
    const { bounds, colors, corners } = painter;
    const words = this.#words;
    if (this.#hasPlate) painter.box(bounds, corners, { fill: colors.panel });
    if (words?.w) paintWithin(painter, this.text, words.x, words.y + words.h / 2, words.w, colors.text);
    if (this.#isMarked) painter.box({ x: 0, y: bounds.h / 2 - 6, w: 2, h: 12 }, 1, { fill: colors.accent });
  }
}

/** The text of `ui.label()`, which starts where its column does. Unless it wraps, it is one line. @internal */
export class CvsUiNote extends CvsLabel {
  readonly #tools = toolsOf(this);
  readonly #caption = this.#tools.part(Caption);
  #align: HorizontalAlign = 'left';

  constructor(gui: ControlOwner, id: string) {
    super(gui, id);
    this.#caption.padding = 0;
  }

  align(align: unknown): void {
    this.#align =
      this.#tools.checks.choice<HorizontalAlign>('align', align, ['left', 'center', 'right']) ?? 'left';
    this.textAlign(this.#align);
  }

  /** The height of its text, when it has a width. */
  heightAt(width: number): number {
    const layout = { width: width - this.#iconRoom, align: this.#align, breakWords: true };
    const { font } = this.#tools;
    return Math.max(
      this.wrap() ? layoutPlain(this.text(), font, layout).height : 0,
      this.#caption.icon?.size().height ?? 0,
    );
  }

  protected override preferredSize(): [number, number] {
    const { font } = this.#tools;
    const lines = this.wrap() ? this.text().split('\n') : [this.#line];
    const width = mostOf(lines, (line) => font.width(line));
    return [Math.ceil(this.wrap() ? Math.min(width + 1, WRAP_WIDTH * font.size) : width) + this.#iconRoom, 0];
  }

  protected override paint(painter: Painter): void {
    if (this.wrap() || this.#caption.icon) return super.paint(painter);
    const spare = this.#align === 'left' ? 0 : Math.max(0, painter.bounds.w - painter.font.width(this.#line));
    paintShortened(
      painter,
      this.#line,
      painter.font,
      Math.floor(this.#align === 'center' ? spare / 2 : spare),
    );
  }

  get #line(): string {
    return this.text().replace(/\s+/g, ' ');
  }

  get #iconRoom(): number {
    const icon = this.#caption.icon?.size();
    return icon ? icon.width + ICON_GAP : 0;
  }
}

/** A menu's title. Screen readers get it as the menu's name. @internal */
export class CvsUiTitle extends CvsUiNote {
  static override readonly kind: ControlKind = { ...CvsLabel.kind, row: { label: 'inside' } };

  override heightAt(width: number): number {
    return this.#layout(width).height;
  }

  protected override preferredSize(): [number, number] {
    return [Math.ceil(this.#layout(Infinity).width) + 1, 0];
  }

  protected override paint(painter: Painter): void {
    const { bounds, colors } = painter;
    const layout = this.#layout(bounds.w);
    painter.layout(layout, 0, Math.max(0, bounds.h - layout.height) / 2, colors.text);
  }

  #layout(width: number): TextLayout {
    const { font } = toolsOf(this);
    const large = font.derive({ weight: 600, size: Math.round(1.4 * font.size) });
    return layoutPlain(this.text(), large, { width, align: 'center', breakWords: true });
  }

  protected override describe(): Description[] {
    return [];
  }
}
