import { safePartOf } from '../core/control/anchor.js';
import { type ControlOwner, toolsOf } from '../core/control/tools.js';
import { SCROLLBAR_ROOM } from '../core/tree/node.js';
import { CvsUiBox } from '../immediate/controls/box.js';
import type { Frames } from '../immediate/frames.js';
import type { Art, Host, Transform } from '../immediate/host.js';
import { Reconciler } from '../immediate/reconciler.js';
import { RowBoxes } from '../immediate/row-boxes.js';
import type { Row } from '../immediate/row.js';
import type { Box } from '../layout/boxes.js';
import { Checks } from '../support/checks.js';
import type { Rectangle } from '../support/geometry.js';
import { sameItems } from '../support/lists.js';
import { clamp } from '../support/numbers.js';

/** The host of `createUI`. Its rows stand on the sketch's canvas: where they are put, or else down from the top left. @internal */
export class CanvasHost implements Host {
  readonly path = '';
  readonly checks = new Checks('the UI');
  readonly exampleCall = 'createUI((ui) => { … })';
  /** It has no size, so that it covers none of the art. */
  readonly control: CvsUiBox;
  readonly art: Art & { readonly flow: CvsUiBox };
  readonly reconciler: Reconciler;
  #boxes?: RowBoxes;
  #laidOutFor: unknown[] = [];

  constructor(gui: ControlOwner, frames: Frames, transform: () => Transform | undefined) {
    this.control = new CvsUiBox(gui, '(canvas)');
    this.art = { flow: new CvsUiBox(gui, '(flow)').parent(this.control), transform };
    toolsOf(this.art.flow).node.takeStyleFrom(toolsOf(this.control).node);
    this.reconciler = new Reconciler(this, frames);
    frames.reconcilers.add(this.reconciler);
    frames.presets.hasScreens = true;
    gui.scene.followers.add(() => {
      if (!sameItems(this.#signature, this.#laidOutFor) || this.#boxes?.isOutOfDate) this.layOut();
    });
  }

  readonly layOut = (): void => {
    const { scene, node } = toolsOf(this.control);
    const boxes = (this.#boxes = new RowBoxes(this, this.reconciler.rows));
    const room = safePartOf(scene);
    node.setConceals(this.reconciler.isBroken || !node.visible);
    this.#layOutFlow(boxes, room);
    for (const row of boxes.outermost) {
      const { spot, scale = 1 } = row.position ?? {};
      // A sketch may well grow something from a scale of 0.
      if (!(scale > 0)) row.setVisible(false);
      else if (spot) {
        if (spot.kind === 'anchor') boxes.boxOf(row).anchorIn(room, spot.place, spot);
        else if (spot.kind === 'at') layOutAt(row, boxes.boxOf(row), spot.x, spot.y, scale);
        boxes.place(row, scale);
      }
    }
    this.#laidOutFor = this.#signature;
  };

  /** It changes when the rows must be laid out again for any reason other than a change of their own. */
  get #signature(): unknown[] {
    const { scene } = toolsOf(this.control);
    const { x, y, w, h } = safePartOf(scene);
    return [x, y, w, h, scene.styleVersion];
  }

  #layOutFlow(boxes: RowBoxes, room: Rectangle): void {
    const tools = toolsOf(this.art.flow);
    const rows = boxes.outermost.filter(({ position }) => !position);
    const gap = Math.round(0.4 * tools.font.size);
    const padding = rows.length && Math.round(0.5 * tools.font.size);
    const box = boxes.containerOf(
      rows,
      { direction: 'column', align: 'start', gap, padding, barRoom: SCROLLBAR_ROOM },
      {},
    );
    const size = box.sizeWithin(room);
    // Rows that grow share the rest of the canvas's height.
    box.layOut({ ...room, ...size, ...(rows.some(({ wishes }) => wishes.grow) && { h: room.h }) });
    tools.place({ x: box.x, y: box.y, w: box.w, h: box.h });
    this.art.flow.holdContent(box.content);
    for (const row of rows) boxes.place(row);
  }
}

/** What is put at a point keeps its size, even off the canvas. But a container that could never fit ends at the edge, and scrolls. */
function layOutAt({ position, tools, flow }: Row, box: Box, x: number, y: number, scale: number): void {
  const { canvas } = tools;
  const roomFor = (length: number, given: number | undefined, start: number, whole: number): number =>
    !flow || given !== undefined || length * scale <= whole
      ? Infinity
      : Math.floor(clamp(whole - start, whole / 4, whole) / scale);
  const roomW = roomFor(box.width, box.wishes.width, x, canvas.w);
  const roomH = roomFor(box.heightAt(Math.min(box.width, roomW)), box.wishes.height, y, canvas.h);
  const { w, h } = box.sizeWithin({ w: roomW, h: roomH });
  // Under a mirroring transform, a rectangle reaches the other way from its corner.
  const left = x - (position?.mirrored === 'x' ? w * scale : 0);
  const top = y - (position?.mirrored === 'y' ? h * scale : 0);
  box.layOut({ x: Math.round(left), y: Math.round(top), w, h });
}
