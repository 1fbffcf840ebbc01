import { paletteOf } from '../theme/palette.js';
import {
  COSINES,
  intersection,
  isEmpty,
  overlaps,
  type Rectangle,
  rectangleToLocal,
  sameRectangle,
  SINES,
  toDevice,
  turnedOrigin,
  union,
} from './geometry.js';
import type { ControlNode } from './node.js';
import { Painter } from './painter.js';
import type { Scene } from './scene.js';
import { paintWithRenderer } from './renderer.js';

const DISABLED_OPACITY = 0.42;
/** A miter limit that nobody would choose, which marks the context's state between controls. */
const UNTOUCHED = 9.875;
const MAX_SAVES = 10_000;
/** Only the largest few areas are tried as merge partners, which keeps merging linear. */
const MERGE_PARTNERS = 8;

const size = (area: Rectangle): number => area.w * area.h;

/** Joins areas wherever that repaints no more than taking them apart would. */
function merge(areas: Rectangle[]): Rectangle[] {
  const merged: Rectangle[] = [];
  next: for (const area of areas.sort((first, second) => size(second) - size(first))) {
    for (let index = 0; index < merged.length && index < MERGE_PARTNERS; index++) {
      if (!overlaps(merged[index], area)) continue;
      const joined = union(merged[index], area);
      if (size(joined) > size(merged[index]) + size(area)) continue;
      merged[index] = joined;
      continue next;
    }
    merged.push(area);
  }
  return merged;
}

/** The cached picture of a whole GUI. Only damaged areas are repainted. */
export class Layer {
  readonly context: CanvasRenderingContext2D;
  readonly #scene: Scene;
  readonly #painter: Painter;
  readonly #failed = new WeakSet<ControlNode>();

  constructor(scene: Scene) {
    this.#scene = scene;
    this.context = scene.environment.createContext(1, 1);
    this.#painter = new Painter(this.context);
  }

  get density(): number {
    return this.#painter.density;
  }

  /** Matches the display's bitmap. */
  resize(width: number, height: number, density: number): void {
    const { canvas } = this.context;
    if (canvas.width === width && canvas.height === height && density === this.density) return;
    canvas.width = width;
    canvas.height = height;
    this.#painter.density = density;
    this.#scene.stage.invalidateAll();
  }

  /** Repaints what is damaged, and returns those areas. */
  repaint(): Rectangle[] {
    const { stage } = this.#scene;
    const { density } = this;
    const damage = merge(stage.takeDamage());
    // A context takes its direction from the page, which may read from right to left.
    if (damage.length) this.context.direction = 'ltr';
    for (const area of damage) {
      const pixels = toDevice(area, density);
      this.context.clearRect(pixels.x, pixels.y, pixels.w, pixels.h);
      // At a fractional density the cleared pixels reach a little into the neighbours.
      const cleared = {
        x: pixels.x / density,
        y: pixels.y / density,
        w: pixels.w / density,
        h: pixels.h / density,
      };
      for (const node of stage.within(cleared)) this.#paint(node, pixels, cleared);
    }
    return damage;
  }

  #paint(node: ControlNode, pixels: Rectangle, damaged: Rectangle): void {
    if (!node.behaviour.paint && !node.renderer) return;
    const { context, density } = this;
    const painter = this.#painter;
    const corner = this.#pixelsOf(node.box);
    const clip = intersection(pixels, this.#pixelsOf(node.area));
    if (isEmpty(clip)) return;
    const tidy = node.enabled && !node.renderer && sameRectangle(clip, corner) && node.behaviour.paintsTidily;
    if (!tidy) {
      context.miterLimit = UNTOUCHED;
      context.save();
      context.miterLimit = 10;
      context.beginPath();
      context.rect(clip.x, clip.y, clip.w, clip.h);
      context.clip();
    }

    const { turn } = node.frame;
    const origin = turn % 2 ? turnedOrigin(turn, corner.h, corner.w) : turnedOrigin(turn, corner.w, corner.h);
    const cosine = COSINES[turn] * density;
    const sine = SINES[turn] * density;
    context.setTransform(cosine, sine, -sine, cosine, corner.x + origin.x, corner.y + origin.y);
    if (!node.enabled) context.globalAlpha = DISABLED_OPACITY;
    painter.node = node;
    painter.damaged = rectangleToLocal(node.frame, damaged);
    painter.colors = paletteOf(node.style.scheme);
    painter.bounds = { x: 0, y: 0, w: node.w, h: node.h };
    try {
      if (node.renderer) paintWithRenderer(node, node.renderer, painter);
      else node.behaviour.paint?.(painter);
    } catch (error) {
      if (!this.#failed.has(node)) this.#scene.environment.reportError(error);
      this.#failed.add(node);
    }
    if (tidy) return context.resetTransform();
    // However many saves the painting left open, they all go.
    for (let depth = 0; context.miterLimit !== UNTOUCHED && depth < MAX_SAVES; depth++) context.restore();
  }

  /** The device pixels that a box owns. Boxes that tile never share one. */
  #pixelsOf({ x, y, w, h }: Rectangle): Rectangle {
    const { density } = this;
    return {
      x: Math.round(x * density),
      y: Math.round(y * density),
      w: Math.floor(w * density + 0.01),
      h: Math.floor(h * density + 0.01),
    };
  }
}
