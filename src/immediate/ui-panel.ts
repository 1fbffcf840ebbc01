import { CvsScrollPanel } from '../controls/scroll-panel.js';
import type { Description } from '../core/description.js';
import { keptInside, type Rectangle } from '../core/geometry.js';
import type { ControlNode } from '../core/node.js';
import type { ControlKind, ControlOwner } from '../core/tree-member.js';
import { TitleBar } from './title-bar.js';

/** The scroll panel behind `gui.ui()`, with a title bar. @internal */
export class CvsUiPanel extends CvsScrollPanel {
  static override readonly kind: ControlKind = { ...CvsScrollPanel.kind, type: 'UiPanel', z: 2048 };

  readonly bar: ControlNode = this.node.addFitting(new TitleBar(this));
  collapsed = false;
  /** Whether the user may move it. */
  movable = true;
  #vacant = false;
  #wanted = true;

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
    const corner = keptInside({ x, y, w: this.w, h: this.bar.h }, this.node.scene.stage.room);
    this.moveTo(corner.x, corner.y);
    this.onReshape();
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
