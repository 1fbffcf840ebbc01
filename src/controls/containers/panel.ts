import {
  type ControlKind,
  CvsControl,
  type Description,
  type Gesture,
  type KeyInput,
  type Painter,
  toolsOf,
} from '../../control-api.js';
import { MAX_PIXELS } from '../../support/checks.js';
import { ARROWS, NO_PART } from '../../support/input.js';
import { clamp } from '../../support/numbers.js';

const KEY_STEP = 10;
const ROOT_ONLY = 'a panel floats on the canvas and has no parent';

/**
 * A box for other controls, which the user can drag by its background or move with the arrow keys.
 *
 * @example
 * ```js
 * const tools = gui.panel('tools', 20, 20, 140, 90);
 * gui.button('clear', 10, 10, 120, 28, 'Clear').parent(tools);
 * ```
 */
export class CvsPanel extends CvsControl {
  static override readonly kind: ControlKind = {
    type: 'Panel',
    size: [100, 100],
    z: 2048,
    paintsFlatBox: true,
    refuses: { parent: ROOT_ONLY, leaveParent: ROOT_ONLY, orient: 'a panel is always upright' },
  };

  readonly #tools = toolsOf(this);
  #axes = [true, true];
  #constrained = [true, true];

  /** Whether it may be dragged sideways. */
  get canDragX(): boolean {
    return this.#axes[0];
  }
  /** Whether it may be dragged up and down. */
  get canDragY(): boolean {
    return this.#axes[1];
  }
  /** Whether it can be dragged at all. A transparent panel cannot. */
  get isDraggable(): boolean {
    return this.isOpaque && this.#axes.includes(true);
  }

  /** Sets the directions in which it may be dragged. A fixed panel still blocks the pointer. */
  draggable(allowX = true, allowY = true): this {
    this.#axes = this.#flags('draggable', allowX, allowY) ?? this.#axes;
    return this.invalidateBuffer();
  }

  /** Sets the directions in which dragging keeps it on the canvas. */
  constrain(limitX = true, limitY = true): this {
    this.#constrained = this.#flags('constrain', limitX, limitY) ?? this.#constrained;
    return this;
  }

  /** @internal */
  protected override partAt(): number {
    return this.isOpaque ? 0 : NO_PART;
  }

  /** @internal */
  protected override cursorFor(): string {
    return this.isDraggable ? 'move' : 'default';
  }

  /** @internal */
  protected override onDrag({ canvas, start }: Gesture): void {
    const { scale } = this.#tools;
    this.#slideTo(canvas.x - start.x * scale, canvas.y - start.y * scale);
  }

  /** @internal */
  protected override onKeyDown({ key, shift, shortcut }: KeyInput): boolean {
    const arrow = ARROWS[key];
    const step = shift ? 1 : KEY_STEP;
    if (!arrow || shortcut || !this.isDraggable) return false;
    this.#slideTo(this.x + arrow.x * step, this.y + arrow.y * step);
    return true;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors } = painter;
    const engaged = this.isDraggable && (this.over || this.isActive);
    if (!this.isOpaque) return;
    painter.box(painter.bounds, painter.corners, {
      fill: colors.panel,
      opacity: this.#tools.backgroundOpacity,
      edge: engaged ? colors.edge : colors.rule,
      edgeWidth: engaged && this.isActive ? 2 : 1,
    });
  }

  /** A screen reader keeps the arrow keys for itself on a group, but gives them to a slider. @internal */
  protected override describe(): Description[] {
    const { x, y } = this;
    const attributes = {
      'aria-roledescription': 'handle',
      'aria-valuemin': -2 * MAX_PIXELS,
      'aria-valuemax': 2 * MAX_PIXELS,
      'aria-valuenow': x + y,
      'aria-valuetext': `x ${x}, y ${y}`,
    };
    const handle: Description = { role: 'slider', focus: 'tab', partName: 'position', attributes };
    return this.isDraggable ? [{ role: 'group' }, handle] : [{ role: 'group' }];
  }

  #flags(method: string, ...flags: boolean[]): boolean[] | undefined {
    return flags.every((flag) => this.#tools.checks.flag(method, flag)) ? flags.map(Boolean) : undefined;
  }

  #slideTo(...wanted: [number, number]): void {
    const { canvas, scale } = this.#tools;
    const room = [canvas.w - this.w * scale, canvas.h - this.h * scale];
    const [x, y] = wanted.map((position, axis) => {
      if (!this.isDraggable || !this.#axes[axis]) return axis ? this.y : this.x;
      return this.#constrained[axis] && room[axis] >= 0 ? clamp(position, 0, room[axis]) : position;
    });
    this.moveTo(x, y);
  }
}
