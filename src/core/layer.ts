import { paletteOf } from '../theme/palette.js';
import {
  CANVAS_FRAME,
  COSINES,
  intersection,
  isEmpty,
  overlaps,
  type Rectangle,
  rectangleToLocal,
  roundToDevice,
  sameRectangle,
  SINES,
  turnedOrigin,
  union,
} from './geometry.js';
import type { ControlNode } from './node.js';
import { Painter } from './painter.js';
import { paintWithRenderer } from './renderer.js';
import type { Scene } from './scene.js';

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

/** A damaged area as whole device pixels, the same in sketch pixels, and the nodes that show in it. */
interface Patch {
  readonly pixels: Rectangle;
  readonly cleared: Rectangle;
  readonly nodes: readonly ControlNode[];
}

/** The cached picture of a whole GUI. Only damaged areas are repainted. */
export class Layer {
  readonly context: CanvasRenderingContext2D;
  readonly #scene: Scene;
  readonly #painter: Painter;
  readonly #failed = new WeakSet<ControlNode>();
  #spare?: Painter;
  /** The device pixels that the bitmap holds, if it does not start at the origin of the scene. */
  #window?: Rectangle;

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
    if (density !== this.density) this.#scene.stage.invalidateAll();
    this.#painter.density = density;
    this.dropSpare();
    this.#scene.stage.damageAll();
  }

  /** Makes the bitmap hold just one block of the scene's device pixels. */
  frame(block: Rectangle, density: number): void {
    if (!this.#window || !sameRectangle(block, this.#window)) this.#scene.stage.damageAll();
    this.#window = block;
    this.resize(block.w, block.h, density);
  }

  /** Lets go of the spare canvas, which is made again when it is needed. */
  dropSpare(): void {
    this.#spare = undefined;
  }

  /** Repaints what is damaged, and returns those areas. */
  repaint(): Rectangle[] {
    const { stage } = this.#scene;
    const damage = merge(stage.takeDamage());
    // A context takes its direction from the page, which may read from right to left.
    if (damage.length) this.context.direction = 'ltr';
    const awkward: Patch[] = [];
    for (const area of damage) {
      const patch = this.#patchFor(area);
      const { pixels, cleared, nodes } = patch;
      if (isEmpty(pixels)) continue;
      if (nodes.some((node) => this.#cutsCurves(patch, node))) awkward.push(patch);
      else {
        this.context.clearRect(pixels.x, pixels.y, pixels.w, pixels.h);
        for (const node of nodes) this.#paint(this.#painter, node, cleared, pixels);
      }
    }
    if (awkward.length) this.#repaintAside(awkward);
    return damage;
  }

  /** Rounding both edges takes in every pixel that a box owns, and none of its neighbour's. */
  #patchFor(area: Rectangle): Patch {
    const { density } = this;
    const wanted = roundToDevice(area, density);
    const { x, y, w, h } = this.#window ? intersection(wanted, this.#window) : wanted;
    const origin = this.#window ?? CANVAS_FRAME;
    const pixels = { x: x - origin.x, y: y - origin.y, w, h };
    const cleared = { x: x / density, y: y / density, w: w / density, h: h / density };
    return { pixels, cleared, nodes: this.#scene.stage.within(cleared) };
  }

  /** Whether a patch takes only part of a node, and that part may hold more than flat colour and straight edges. */
  #cutsCurves({ pixels, cleared }: Patch, node: ControlNode): boolean {
    const { behaviour, renderer } = node;
    if (sameRectangle(cleared, node.area)) return false;
    const whole = this.#pixelsOf(node.area);
    const part = intersection(pixels, whole);
    if (isEmpty(part) || sameRectangle(part, whole)) return false;
    return !!renderer || (!!behaviour.paint && !behaviour.isPlainIn?.(rectangleToLocal(node.frame, cleared)));
  }

  /**
   * Browsers smooth a curve differently when a clip cuts through it, which would leave seams. So these nodes are
   * painted uncut on a spare canvas, and only the damaged pixels are copied from there.
   */
  #repaintAside(patches: readonly Patch[]): void {
    const { context } = this;
    const { width, height } = context.canvas;
    if (!width || !height) return;
    const spare = (this.#spare ??= new Painter(this.#scene.environment.createContext(width, height)));
    const damaged = new Map<ControlNode, Rectangle>();
    spare.density = this.density;
    spare.context.direction = 'ltr';
    for (const { pixels, cleared, nodes } of patches) {
      spare.context.clearRect(pixels.x, pixels.y, pixels.w, pixels.h);
      for (const node of nodes)
        if (overlaps(pixels, this.#pixelsOf(node.area)))
          damaged.set(node, union(damaged.get(node) ?? cleared, cleared));
    }
    for (const [node, area] of [...damaged].sort(([first], [second]) => first.order - second.order))
      this.#paint(spare, node, area);
    for (const { pixels } of patches) {
      const { x, y, w, h } = pixels;
      context.clearRect(x, y, w, h);
      context.drawImage(spare.context.canvas, x, y, w, h, x, y, w, h);
    }
  }

  #paint(painter: Painter, node: ControlNode, damaged: Rectangle, limit?: Rectangle): void {
    if (!node.behaviour.paint && !node.renderer) return;
    const { context, density } = painter;
    const corner = this.#pixelsOf(node.box);
    const whole = this.#pixelsOf(node.area);
    const clip = limit ? intersection(limit, whole) : whole;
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
    const origin = this.#window ?? CANVAS_FRAME;
    return {
      x: Math.round(x * density) - origin.x,
      y: Math.round(y * density) - origin.y,
      w: Math.floor(w * density + 0.01),
      h: Math.floor(h * density + 0.01),
    };
  }
}
