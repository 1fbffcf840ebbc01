import { CvsScrollPanel } from '../controls/containers/scroll-panel.js';
import { type ControlOwner, type ControlTools, toolsOf } from '../core/control/tools.js';
import type { Painter } from '../core/paint/painter.js';
import type { Description } from '../core/tree/description.js';
import type { Hooks } from '../core/tree/hooks.js';
import type { ControlKind } from '../core/tree/kind.js';
import type { ControlNode } from '../core/tree/node.js';
import { paintHeading } from '../immediate/controls/heading.js';
import { ScrollArea } from '../parts/scroll-area.js';
import { keptInside } from '../support/geometry.js';
import { ARROWS, NO_PART } from '../support/input.js';
import { quieten } from '../theme/quiet-palette.js';

const KEY_STEP = 10;

/** The scroll panel behind a `Ui`. Its title bar moves it when dragged, and folds it when clicked. @internal */
export class CvsUiPanel extends CvsScrollPanel {
  static override readonly kind: ControlKind = { ...CvsScrollPanel.kind, type: 'UiPanel', z: 2048 };

  readonly tools: ControlTools = toolsOf(this);
  readonly node: ControlNode = this.tools.node;
  readonly bar: ControlNode = this.node.addFitting(this.#barHooks());
  collapsed = false;
  /** Whether the user may move it. */
  movable = true;
  wasMoved = false;
  #vacant = false;
  #wanted = true;
  #dragged = false;

  constructor(
    gui: ControlOwner,
    id: string,
    public title: string,
    readonly onChange: (byUser?: boolean) => void,
    readonly onRaise: () => void,
  ) {
    super(gui, id);
    this.node.restyle({ tone: quieten });
  }

  retitle(title: string): void {
    if (title === this.title) return;
    this.title = title;
    this.node.invalidate();
    this.onChange();
  }

  unfold(): void {
    if (this.collapsed) this.#toggle();
  }

  /** A panel with no working rows keeps out of sight, whether or not the sketch has hidden it. */
  set vacant(vacant: boolean) {
    this.#vacant = vacant;
    super.setVisible(this.#wanted && !vacant);
  }

  override setVisible(visible: boolean, cascade?: boolean): this {
    this.#wanted = super.setVisible(visible, cascade).isVisible;
    this.vacant = this.#vacant;
    return this;
  }

  protected override onLayout(): void {
    const { w, h, bar } = this;
    this.tools.part(ScrollArea).fitChildren({ x: 1, y: bar.h, w: w - 2, h: Math.max(0, h - bar.h - 2) });
  }

  protected override paint(painter: Painter): void {
    const { panel: fill, rule: edge } = painter.colors;
    const { backgroundOpacity: opacity } = this.tools;
    if (this.isOpaque) painter.box(painter.bounds, this.#radii, { fill, edge, opacity });
    this.tools.part(ScrollArea).paint(painter);
  }

  protected override describe(): Description {
    return { role: 'group', text: this.title };
  }

  get #radii(): number[] {
    return this.CNRS.map((radius) => radius && Math.min(12, radius + 3));
  }

  #slideTo(x: number, y: number): void {
    const corner = keptInside({ x, y, w: this.w, h: this.bar.h }, this.tools.scene.tree.room);
    this.moveTo(corner.x, corner.y).wasMoved = true;
    this.onChange(true);
  }

  #toggle(): void {
    this.collapsed = !this.collapsed;
    this.onChange(true);
  }

  #barHooks(): Hooks {
    return {
      cursorFor: (part, pressed) => (pressed && this.#dragged ? 'move' : 'pointer'),
      onPress: () => this.onRaise(),
      onDrag: ({ canvas, start, dragged }) => {
        this.#dragged = dragged && this.movable;
        if (this.#dragged) this.#slideTo(canvas.x - start.x, canvas.y - start.y);
      },
      onRelease: ({ inside, cancelled, dragged }) => {
        this.#dragged = false;
        if (inside && !cancelled && !dragged) this.#toggle();
      },
      onPartClick: () => this.#toggle(),
      onKeyDown: ({ key, shortcut, repeat }) => {
        const arrow = this.movable ? ARROWS[key] : undefined;
        if (shortcut || !(arrow ?? (key === 'Enter' || key === ' '))) return false;
        if (arrow) this.#slideTo(this.x + arrow.x * KEY_STEP, this.y + arrow.y * KEY_STEP);
        else if (!repeat) this.#toggle();
        if (arrow) this.tools.announce(`x ${this.x}, y ${this.y}`);
        return true;
      },
      paint: (painter) => {
        const { colors, bounds } = painter;
        const { pointers, hoveredPart } = this.bar.input;
        const corners = this.#radii.map((radius, corner) => (corner < 2 || this.collapsed ? radius : 0));
        painter.box(bounds, corners, {
          fill: pointers ? colors.facePressed : colors.surface,
          edge: hoveredPart === NO_PART ? colors.rule : colors.edge,
        });
        paintHeading(painter, this.title, !this.collapsed, 14);
      },
      describe: () => ({
        role: 'button',
        focus: 'tab',
        text: this.title,
        attributes: { 'aria-expanded': !this.collapsed },
      }),
    };
  }
}
