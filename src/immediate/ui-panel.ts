import { paintChevron } from '../controls/button-face.js';
import { CvsButton } from '../controls/button.js';
import { shortened } from '../controls/ellipsis.js';
import { CvsLabel } from '../controls/label.js';
import { CvsScrollPanel } from '../controls/scroll-panel.js';
import type { Behaviour } from '../core/behaviour.js';
import type { Description } from '../core/description.js';
import type { Rectangle } from '../core/geometry.js';
import { ARROWS, type Gesture, type KeyInput } from '../core/input.js';
import { type ControlNode, NO_PART } from '../core/node.js';
import type { Painter } from '../core/painter.js';
import type { ControlKind, ControlOwner } from '../core/tree-member.js';
import { clamp } from '../support/checks.js';

const KEY_STEP = 10;

/** Paints a bold title after a chevron that says whether what it heads is open. */
function paintHeading(painter: Painter, node: ControlNode, title: string, open: boolean, left: number): void {
  const middle = painter.bounds.h / 2;
  const font = node.font.derive({ weight: 600 });
  paintChevron(painter, left, middle, +open);
  painter.text(
    shortened(title, font, painter.bounds.w - left - 16),
    font,
    left + 12,
    middle,
    painter.colors.text,
  );
}

/** The bar that moves a panel when dragged, and folds it when clicked. */
class TitleBar implements Behaviour {
  #dragged = false;

  constructor(readonly panel: CvsUiPanel) {}

  cursorFor(part: number, pressed: boolean): string {
    return pressed && this.#dragged ? 'move' : 'pointer';
  }

  onDrag({ canvas, start, dragged }: Gesture): void {
    this.#dragged = dragged;
    if (dragged) this.panel.slideTo(canvas.x - start.x, canvas.y - start.y);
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
    const arrow = ARROWS[key];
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
    paintHeading(painter, this.panel.node, title, !collapsed, 14);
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

/** The scroll panel behind `gui.ui()`, with a title bar. @internal */
export class CvsUiPanel extends CvsScrollPanel {
  static override readonly kind: ControlKind = { ...CvsScrollPanel.kind, type: 'UiPanel', z: 2048 };

  readonly bar: ControlNode = this.node.addFitting(new TitleBar(this));
  collapsed = false;

  constructor(
    gui: ControlOwner,
    id: string,
    readonly title: string,
    readonly onReshape: () => void,
    readonly onRaise: () => void,
  ) {
    super(gui, id);
  }

  slideTo(x: number, y: number): void {
    const { bounds } = this.node.scene.stage;
    this.moveTo(clamp(x, 0, bounds.w - this.w), clamp(y, 0, bounds.h - this.bar.h));
    this.onReshape();
  }

  override get cornerRadii(): number[] {
    return this.CNRS.map((radius) => radius && Math.min(12, radius + 3));
  }

  protected override get window(): Rectangle {
    return { x: 1, y: this.bar.h, w: this.w - 2, h: Math.max(0, this.h - this.bar.h - 2) };
  }

  protected override describe(): Description {
    return { role: 'group', text: this.title };
  }
}

/** A line of text that stands in line with the rows' names. @internal */
export class CvsUiNote extends CvsLabel {
  protected override paint(painter: Painter): void {
    const { font, w, h } = this.node;
    painter.text(shortened(this.text().replace(/\s+/g, ' '), font, w), font, 0, h / 2, painter.colors.text);
  }
}

/** The heading that opens and closes a folder. @internal */
export class CvsUiFolder extends CvsButton {
  static override readonly kind: ControlKind = { type: 'UiFolder' };

  open = true;

  protected override paint(painter: Painter): void {
    const { colors, bounds } = painter;
    if (this.over)
      painter.box(bounds, this.CNRS, { fill: this.isPressed ? colors.facePressed : colors.surface });
    else painter.box({ ...bounds, h: 1 }, 0, { fill: colors.rule });
    paintHeading(painter, this.node, this.text(), this.open, 7);
  }

  protected override describe(): Description {
    return { ...super.describe(), attributes: { 'aria-expanded': this.open } };
  }
}
