import { CvsControl } from '../core/control/control.js';
import { type ControlOwner, toolsOf } from '../core/control/tools.js';
import type { Painter } from '../core/paint/painter.js';
import type { Description } from '../core/tree/description.js';
import type { ControlKind } from '../core/tree/kind.js';
import { MAX_Z } from '../core/tree/stacking.js';
import { CvsUiPanel } from '../panel/panel-control.js';
import { layoutPlain } from '../text/layout-text.js';
import type { TextLayout } from '../text/text-layout.js';

const PADDING = 6;
const CROSS_ROOM = 16;
const MAX_LENGTH = 400;
const NOTICE_ID = '(notice)';
const NOTICE_WIDTH = 300;
const MARGIN = 6;

/** Tells people who have no console what has happened. A click puts it away. @internal */
export class CvsNotice extends CvsControl {
  static override readonly kind: ControlKind = { type: 'Notice', row: { label: 'inside' } };

  message = '';
  isProblem = false;
  onDismiss?: () => void;

  /** A row calls this with its label. */
  text(): this {
    return this;
  }

  say(message: string, isProblem: boolean): void {
    this.message = message.length > MAX_LENGTH ? `${message.slice(0, MAX_LENGTH)}…` : message;
    this.isProblem = isProblem;
    this.invalidateBuffer();
  }

  heightFor(width: number): number {
    return this.message ? Math.ceil(this.#layOut(width).height) + 2 * PADDING : 0;
  }

  protected override onClick(): void {
    this.onDismiss?.();
  }

  protected override paint(painter: Painter): void {
    const { bounds, colors, corners } = painter;
    const [x, y] = [bounds.w - 12, 13];
    const fill = this.isProblem ? colors.danger : colors.surface;
    const ink = this.isProblem ? colors.onAccent : colors.text;
    painter.box(bounds, corners, { fill });
    painter.layout(this.#layOut(bounds.w), PADDING + 2, PADDING, ink);
    for (const way of [-3.5, 3.5]) painter.line([x - 3.5, y - way, x + 3.5, y + way], ink, 1.25);
  }

  protected override describe(): Description[] {
    return [
      { role: 'button', focus: 'tab', text: 'Close the message' },
      { role: 'alert', text: this.message },
    ];
  }

  #layOut(width: number): TextLayout {
    const room = Math.max(1, width - 2 * PADDING - CROSS_ROOM - 2);
    return layoutPlain(this.message, toolsOf(this).font, { width: room, align: 'left', breakWords: true });
  }
}

/** Shows a problem over the first panel, or else at the bottom left of the canvas, until it is clicked. @internal */
export function showProblem(gui: ControlOwner, message: string): void {
  const { scene } = gui;
  (scene.controls.get(NOTICE_ID) as CvsNotice | undefined)?.remove();
  const notice = new CvsNotice(gui, NOTICE_ID);
  const { node } = toolsOf(notice);
  const firstPanel = (): CvsUiPanel | undefined =>
    [...scene.controls.values()].find((control) => control instanceof CvsUiPanel);
  let unfolded: CvsUiPanel | undefined;
  const follow = (): void => {
    if (node.removed) return void scene.followers.delete(follow);
    const panel = firstPanel();
    if (panel && panel !== unfolded) (unfolded = panel).unfold();
    const w = (panel?.w ?? Math.min(NOTICE_WIDTH, scene.tree.bounds.w)) - 2 * MARGIN;
    const h = notice.heightFor(w);
    node.place({
      x: (panel?.x ?? 0) + MARGIN,
      y: panel ? panel.y + MARGIN : scene.tree.bounds.h - h - MARGIN,
      w,
      h,
    });
  };
  notice.z = MAX_Z;
  notice.say(message, true);
  notice.onDismiss = () => notice.remove();
  scene.followers.add(follow);
}
