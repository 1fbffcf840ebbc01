import { CvsScrollPanel } from '../../controls/containers/scroll-panel.js';
import { toolsOf } from '../../core/control/tools.js';
import { describe } from '../../core/input/focus.js';
import type { Painter } from '../../core/paint/painter.js';
import type { Description } from '../../core/tree/description.js';
import type { ControlKind } from '../../core/tree/kind.js';
import type { Size } from '../../layout/grid-layout.js';
import { ListScroller } from '../../parts/list-scroller.js';
import { ScrollArea } from '../../parts/scroll-area.js';
import { atOrigin, grow } from '../../support/geometry.js';
import { NO_PART } from '../../support/input.js';

/** Holds the controls of a container. With no background and nothing to scroll, the pointer passes through it. @internal */
export class CvsUiBox extends CvsScrollPanel {
  static override readonly kind: ControlKind = {
    ...CvsScrollPanel.kind,
    type: 'Container',
    size: [0, 0],
    transparent: true,
    row: { label: 'inside' },
  };

  readonly #tools = toolsOf(this);
  readonly #scroller = this.#tools.part(ScrollArea);
  #content: Size = { w: 0, h: 0 };

  /** A row calls this with its label. */
  text(name: string): this {
    return this.label(name);
  }

  /** Says how large its content is, along each side that must scroll. */
  holdContent(content: Size): void {
    this.#content = content;
    this.onLayout();
  }

  protected override onLayout(): void {
    this.#scroller.holdChildren(atOrigin(this), this.#content.w, this.#content.h);
  }

  protected override partAt(x: number, y: number, touch: boolean): number {
    return this.isOpaque || this.#scroller.scrolls ? this.#scroller.partAt(x, y, touch) : NO_PART;
  }

  protected override paint(painter: Painter): void {
    const { colors } = painter;
    const corners = painter.corners.map((radius) => radius && radius + 4);
    if (this.isOpaque) painter.box(painter.bounds, corners, { fill: colors.panel, edge: colors.rule });
    this.#scroller.paint(painter);
  }

  /** One that scrolls is a Tab stop if nothing in it is, as the keyboard could not scroll it otherwise. */
  protected override describe(): Description[] {
    const [, ...inside] = this.#scroller.scrolls ? this.#tools.node.subtree() : [];
    const isStop =
      inside.length > 0 &&
      !inside.some((node) => node.usable && describe(node).some(({ focus }) => focus === 'tab'));
    if (!isStop && !this.label()) return [];
    return [{ role: 'group', text: this.label() || 'Contents', focus: isStop ? 'tab' : undefined }];
  }
}

/** The window of `ui.list()`. Only the lines on show are in it. @internal */
export class CvsUiList extends CvsUiBox {
  static override readonly kind: ControlKind = { ...CvsUiBox.kind, type: 'List', row: { height: 2 } };

  readonly lines = toolsOf(this).part(ListScroller);
  padding = 0;
  /** The widest line so far. It never shrinks, so that the list keeps its width as it is scrolled. */
  widest = 0;
  /** The style for which its first line was measured. */
  measuredFor?: number;

  protected override onLayout(): void {
    const { area, height, gap } = this.lines;
    // A sliver of the next line shows, which makes that line, so that the keyboard can go on to it.
    area.focusMargin = gap + 6;
    area.holdChildren(grow(atOrigin(this), -this.padding), 0, height);
  }
}
