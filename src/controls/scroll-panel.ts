import { CvsControl } from '../core/control.js';
import type { Description } from '../core/description.js';
import { avoidsCorners, grow, type Point, type Rectangle } from '../core/geometry.js';
import type { Gesture, KeyInput, WheelInput } from '../core/input.js';
import type { Painter } from '../core/painter.js';
import type { ControlKind } from '../core/tree-member.js';
import { clamp } from '../support/numbers.js';
import { BAR_ROOM, ScrollArea } from './scroll-area.js';

/** What a scroll panel adds to its action info. */
export interface ScrollInfo {
  /** How far it is scrolled to the right. */
  scrollX: number;
  /** How far it is scrolled down. */
  scrollY: number;
}

const MAX_MARGIN = 12;
const FOCUS_MARGIN = 4;

/**
 * A box that clips its children and scrolls to reach them: by wheel, by dragging, by its scrollbars, and by
 * following the keyboard focus. It fires when the user scrolls it.
 *
 * @example
 * ```js
 * const list = gui.scrollpanel('list', 10, 10, 160, 120);
 * for (let row = 0; row < 40; row++) {
 *   gui.button(`row ${row}`, 6, 6 + 30 * row, 136, 26, `Row ${row}`).parent(list);
 * }
 * ```
 */
export class CvsScrollPanel extends CvsControl<ScrollInfo> {
  static override readonly kind: ControlKind = {
    type: 'ScrollPanel',
    size: [160, 120],
    refuses: { orient: 'a scroll panel is always upright' },
  };

  /** @internal */
  readonly scroller: ScrollArea = new ScrollArea(
    this.node,
    () => this.#applyScroll(),
    // A glide moves while the GUI is being drawn, and a handler may well draw it again.
    () => queueMicrotask(() => this.#report()),
  );

  /** How far it is scrolled to the right. */
  get scrollX(): number {
    return this.scroller.x;
  }
  /** How far it is scrolled down. */
  get scrollY(): number {
    return this.scroller.y;
  }

  /** Scrolls to a position, or as near as its content allows. */
  scrollTo(x: number, y: number): this {
    this.arrange();
    if (this.checks.numbers('scrollTo', [x, y], -Infinity, Infinity)) this.scroller.scrollTo(x, y);
    return this;
  }

  /** Scrolls by a distance. */
  scrollBy(dx: number, dy: number): this {
    return this.checks.numbers('scrollBy', [dx, dy])
      ? this.scrollTo(this.scrollX + dx, this.scrollY + dy)
      : this;
  }

  /** Shows or hides it, with all that it holds. */
  override setVisible(visible: boolean, cascade?: boolean): this {
    super.setVisible(visible, cascade).node.setConceals(!this.isVisible);
    return this;
  }

  /** A grid that fills it keeps its rows as tall as their content, and scrolls. @internal */
  override roomForGrid(preferredHeight: () => number): [number, number] {
    const height = preferredHeight();
    return height > this.h - 2 ? [this.w - BAR_ROOM, height] : [this.w, this.h];
  }

  /** The window, with its scrollbars. @internal */
  protected get window(): Rectangle {
    return grow({ x: 0, y: 0, w: this.w, h: this.h }, -1);
  }

  /** @internal */
  protected override arrange(): void {
    const box = this.window;
    const near = { x: MAX_MARGIN, y: MAX_MARGIN };
    const far = { x: 0, y: 0 };
    for (const child of this.node.children) {
      if (child.pinned || !child.visible) continue;
      const [w, h] = child.turn % 2 ? [child.h, child.w] : [child.w, child.h];
      Object.assign(near, { x: Math.min(near.x, child.x), y: Math.min(near.y, child.y) });
      Object.assign(far, { x: Math.max(far.x, child.x + w), y: Math.max(far.y, child.y + h) });
    }
    // Content that scrolls ends with the margin that it starts with. Content that fits needs none.
    const extent = (axis: keyof Point, room: number): number =>
      far[axis] -
      box[axis] +
      (far[axis] - box[axis] > room ? clamp(near[axis] - box[axis], 0, MAX_MARGIN) : 0);
    const height = extent('y', box.h + 1);
    const roomAcross = box.w + 1 - (height > box.h + 1 ? BAR_ROOM : 0);
    const width = extent('x', roomAcross);
    const before = this.scroller.content;
    this.scroller.fit(box, width > roomAcross ? width : 0, height > box.h + 1 ? height : 0);
    // The scrollbars show how much there is.
    if (before.w !== this.scroller.content.w || before.h !== this.scroller.content.h) this.node.invalidate();
    this.#applyScroll();
  }

  /** @internal */
  protected override reveal(area: Rectangle): void {
    const { x, y, viewport } = this.scroller;
    this.scroller.reveal(
      grow({ ...area, x: area.x + x - viewport.x, y: area.y + y - viewport.y }, FOCUS_MARGIN),
    );
  }

  /** @internal */
  protected override partAt(x: number, y: number, touch: boolean): number {
    return this.scroller.partAt(x, y, touch);
  }

  /** @internal */
  protected override cursorFor(): string {
    return 'default';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    this.#byUser(() => this.scroller.press(gesture), gesture.event);
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    this.#byUser(() => this.scroller.drag(gesture), gesture.event);
  }

  /** @internal */
  protected override onRelease(gesture: Gesture): void {
    this.scroller.release(gesture);
  }

  /** @internal */
  protected override onWheel(wheel: WheelInput): boolean {
    return this.#byUser(() => this.scroller.wheel(wheel));
  }

  /** @internal */
  protected override onKeyDown({ key, shortcut, event }: KeyInput): boolean {
    return !shortcut && this.#byUser(() => this.scroller.key(key), event);
  }

  /** @internal */
  isPlainIn(area: Rectangle): boolean {
    const { x, y, w, h } = grow(this.scroller.viewport, 1);
    const clearOfBars = area.x >= x && area.y >= y && area.x + area.w <= x + w && area.y + area.h <= y + h;
    return clearOfBars && avoidsCorners(area, this.node, this.cornerRadii);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { panel: fill, rule: edge } = painter.colors;
    if (this.isOpaque)
      painter.box(painter.bounds, this.cornerRadii, { fill, edge, opacity: this.backgroundOpacity });
    this.scroller.paint(painter);
  }

  /** @internal */
  protected get cornerRadii(): number[] {
    return this.CNRS;
  }

  /** It is a Tab stop only if nothing in it is one, as focus scrolls it otherwise. @internal */
  protected override describe(): Description {
    const holdsControls = this.node.children.some(
      ({ behaviour }) => behaviour.onClick ?? behaviour.onKeyDown,
    );
    return { role: 'group', focus: this.node.scrolls && !holdsControls ? 'tab' : 'code' };
  }

  #applyScroll(): void {
    const { x, y, viewport } = this.scroller;
    this.node.setWindow(viewport, { x, y });
  }

  #report(event?: Event): void {
    this.fire({ scrollX: this.scrollX, scrollY: this.scrollY }, event);
  }

  #byUser<Result>(scroll: () => Result, event?: Event): Result {
    const { scrollX, scrollY } = this;
    const result = scroll();
    if (scrollX !== this.scrollX || scrollY !== this.scrollY) this.#report(event);
    return result;
  }
}
