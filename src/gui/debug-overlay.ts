import { toolsOf } from '../core/control/tools.js';
import { partOf } from '../core/input/hit-test.js';
import type { Painter } from '../core/paint/painter.js';
import type { Scene } from '../core/scene.js';
import { ControlNode } from '../core/tree/node.js';
import { DEBUG_Z } from '../core/tree/stacking.js';
import type { GridLayout } from '../layout/grid-layout.js';
import {
  CANVAS_FRAME,
  type Frame,
  isEmpty,
  type Rectangle,
  rectangleToCanvas,
  toCanvas,
} from '../support/geometry.js';
import { NO_PART } from '../support/input.js';

/** How long a repainted area stays marked. */
const DAMAGE_TIME = 400;
/** A hit area is probed at about this many points along each side. */
const PROBES = 40;

/** Shows hit areas in green, ids, grid lines in blue, and what was just repainted in red. @internal */
export class DebugOverlay {
  readonly #scene: Scene;
  readonly #node: ControlNode;
  readonly #grids: readonly GridLayout[];
  #damage: { area: Rectangle; until: number }[] = [];

  constructor(scene: Scene, grids: readonly GridLayout[]) {
    this.#node = Object.assign(new ControlNode(scene, this), { z: DEBUG_Z });
    this.#scene = scene;
    this.#grids = grids;
    scene.followers.add(this.#update);
  }

  remove(): void {
    this.#scene.followers.delete(this.#update);
    this.#node.remove();
  }

  paint(painter: Painter): void {
    const { context } = painter;
    const scene = this.#scene;
    const { font } = this.#node;
    const small = font.derive({ size: 9, weight: 400, style: 'normal' });
    const nodes = scene.tree.ordered.filter((node) => node.owner.control && !isEmpty(node.placed.area));
    context.fillStyle = '#12b88638';
    for (const node of nodes) paintHitArea(context, node);
    for (const grid of this.#grids) {
      const frame = grid.host?.container ? contentFrameOf(toolsOf(grid.host.container).node) : CANVAS_FRAME;
      const lines = [
        ...grid.extPxlCols.map((x) => ({ x, y: grid.y, w: 1, h: grid.h })),
        ...grid.extPxlRows.map((y) => ({ x: grid.x, y, w: grid.w, h: 1 })),
      ];
      for (const line of lines) painter.box(rectangleToCanvas(frame, line), 0, { fill: '#1c7ed6' });
    }
    for (const { area } of this.#damage) painter.box(area, 0, { edge: '#f03e3e', edgeWidth: 2 });
    for (const {
      placed: { area },
      control,
    } of nodes) {
      const id = String(control?.id ?? '');
      if (id) painter.box({ ...area, w: small.width(id) + 4, h: 11 }, 0, { fill: '#000b' });
      painter.text(id, small, area.x + 2, area.y + 5.5, '#fff');
    }
  }

  readonly #update = (): void => {
    const node = this.#node;
    const { tree, environment, view } = this.#scene;
    const now = environment.now();
    const fresh = tree.peekDamage().filter((area) => area !== node.placed.area);
    const lasting = this.#damage.filter(({ until }) => until > now);
    if (fresh.length || lasting.length < this.#damage.length) node.invalidate();
    this.#damage = [...lasting, ...fresh.map((area) => ({ area, until: now + DAMAGE_TIME }))].slice(-500);
    node.place({ w: tree.bounds.w, h: tree.bounds.h });
    if (fresh.length) environment.after(DAMAGE_TIME + 20, () => view.requestFrame());
  };
}

/** Asks the control itself, point by point, so that round and masked shapes show as they are. */
function paintHitArea(context: CanvasRenderingContext2D, node: ControlNode): void {
  const { x, y, w, h } = node.placed.area;
  const [stepX, stepY] = [w, h].map((side) => Math.ceil(Math.max(2, side / PROBES)));
  for (let top = y; top < y + h; top += stepY) {
    for (let left = x, runStart = x; left < x + w + stepX; left += stepX) {
      if (left < x + w && partOf(node, left + stepX / 2, top + stepY / 2) !== NO_PART) continue;
      context.fillRect(runStart, top, Math.min(left, x + w) - runStart, Math.min(stepY, y + h - top));
      runStart = Math.min(left + stepX, x + w);
    }
  }
}

/** The frame in which a node's children are placed. */
function contentFrameOf({ scrolling, placed: { frame } }: ControlNode): Frame {
  const { x, y } = scrolling?.offset ?? CANVAS_FRAME;
  return { ...frame, ...toCanvas(frame, -x, -y) };
}
