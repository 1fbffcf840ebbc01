import type { Behaviour } from '../core/behaviour.js';
import type { Description } from '../core/description.js';
import { ARROWS, type Gesture, type KeyInput } from '../core/input.js';
import { NO_PART } from '../core/node.js';
import type { Painter } from '../core/painter.js';
import { paintHeading } from './heading.js';
import type { CvsUiPanel } from './ui-panel.js';

const KEY_STEP = 10;

/** The bar that moves a panel when dragged, and folds it when clicked. */
export class TitleBar implements Behaviour {
  #dragged = false;

  constructor(readonly panel: CvsUiPanel) {}

  cursorFor(part: number, pressed: boolean): string {
    return pressed && this.#dragged ? 'move' : 'pointer';
  }

  onDrag({ canvas, start, dragged }: Gesture): void {
    this.#dragged = dragged && this.panel.movable;
    if (this.#dragged) this.panel.slideTo(canvas.x - start.x, canvas.y - start.y);
  }

  onRelease({ inside, cancelled, dragged }: Gesture): void {
    this.#dragged = false;
    if (inside && !cancelled && !dragged) this.onTwinClick();
  }

  onPress(): void {
    this.panel.onRaise();
  }

  onTwinClick(): void {
    this.panel.collapsed = !this.panel.collapsed;
    this.panel.onReshape();
  }

  onKeyDown({ key, shortcut, repeat }: KeyInput): boolean {
    const arrow = this.panel.movable ? ARROWS[key] : undefined;
    if (shortcut || !(arrow ?? (key === 'Enter' || key === ' '))) return false;
    if (arrow) this.panel.slideTo(this.panel.x + arrow.x * KEY_STEP, this.panel.y + arrow.y * KEY_STEP);
    else if (!repeat) this.onTwinClick();
    return true;
  }

  paint(painter: Painter): void {
    const { bar, collapsed, cornerRadii, title } = this.panel;
    const { colors, bounds } = painter;
    const corners = cornerRadii.map((radius, corner) => (corner < 2 || collapsed ? radius : 0));
    painter.box(bounds, corners, {
      fill: bar.pointers ? colors.facePressed : colors.surface,
      edge: bar.hoveredPart === NO_PART ? colors.rule : colors.edge,
    });
    paintHeading(painter, title, !collapsed, 14);
  }

  describe(): Description {
    return {
      role: 'button',
      focus: 'tab',
      text: this.panel.title,
      attributes: { 'aria-expanded': !this.panel.collapsed },
    };
  }
}
