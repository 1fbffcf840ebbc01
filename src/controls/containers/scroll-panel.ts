import {
  type ControlKind,
  type ControlOwner,
  CvsControl,
  type Description,
  forwardHooks,
  type Gesture,
  type KeyInput,
  type Painter,
  ScrollArea,
  toolsOf,
  type WheelInput,
} from '../../control-api.js';
import { atOrigin, grow, type Rectangle } from '../../support/geometry.js';

/** What a scroll panel adds to its action info. */
export interface ScrollInfo {
  /** How far it is scrolled to the right. */
  scrollX: number;
  /** How far it is scrolled down. */
  scrollY: number;
}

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
    paintsFlatBox: true,
    refuses: { orient: 'a scroll panel is always upright' },
  };
  /** @internal */
  static readonly scrollHooks = forwardHooks(this, (panel) => panel.#scroller, {
    partAt: 'partAt',
    onRelease: 'release',
  });

  readonly #tools = toolsOf(this);
  readonly #scroller = this.#tools.part(ScrollArea);

  /** Sketches use `gui.scrollpanel()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    // A glide moves while the GUI is being drawn, and a handler may well draw it again.
    this.#scroller.onGlide = () => queueMicrotask(() => this.#report());
    this.#scroller.fitChildren(this.#window);
  }

  /** How far it is scrolled to the right. */
  get scrollX(): number {
    return this.#scroller.x;
  }
  /** How far it is scrolled down. */
  get scrollY(): number {
    return this.#scroller.y;
  }

  /** Scrolls to a position, or as near as its content allows. */
  scrollTo(x: number, y: number): this {
    this.onLayout();
    if (this.#tools.checks.numbers('scrollTo', [x, y], -Infinity, Infinity)) this.#scroller.scrollTo(x, y);
    return this;
  }

  /** Scrolls by a distance. */
  scrollBy(dx: number, dy: number): this {
    return this.#tools.checks.numbers('scrollBy', [dx, dy])
      ? this.scrollTo(this.scrollX + dx, this.scrollY + dy)
      : this;
  }

  /** Shows or hides it, with all that it holds. */
  override setVisible(visible: boolean, cascade?: boolean): this {
    super.setVisible(visible, cascade);
    this.#tools.concealChildren(!this.isVisible);
    return this;
  }

  /** @internal */
  protected override onLayout(): void {
    this.#scroller.fitChildren(this.#window);
  }

  /** @internal */
  protected override cursorFor(): string {
    return 'default';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    this.#byUser(() => this.#scroller.press(gesture), gesture.event);
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    this.#byUser(() => this.#scroller.drag(gesture), gesture.event);
  }

  /** @internal */
  protected override onWheel(wheel: WheelInput): boolean {
    return this.#byUser(() => this.#scroller.wheel(wheel));
  }

  /** @internal */
  protected override onKeyDown({ key, shortcut, event }: KeyInput): boolean {
    return !shortcut && this.#byUser(() => this.#scroller.key(key), event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { panel: fill, rule: edge } = painter.colors;
    if (this.isOpaque)
      painter.box(painter.bounds, painter.corners, { fill, edge, opacity: this.#tools.backgroundOpacity });
    this.#scroller.paint(painter);
  }

  /** It is a Tab stop only if nothing in it is one, as focus scrolls it otherwise. @internal */
  protected override describe(): Description | Description[] {
    const holdsControls = this.children.some((child) => 'onClick' in child || 'onKeyDown' in child);
    return { role: 'group', focus: this.#scroller.scrolls && !holdsControls ? 'tab' : 'code' };
  }

  /** The window, with its scrollbars. */
  get #window(): Rectangle {
    return grow(atOrigin(this), -1);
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
