import {
  avoidsCorners,
  CANVAS_FRAME,
  COSINES,
  encloses,
  grow,
  intersection,
  isEmpty,
  overlaps,
  type Rectangle,
  rectangleToLocal,
  roundToDevice,
  sameRectangle,
  SINES,
  sizeOf,
  turnedOrigin,
  union,
} from '../../support/geometry.js';
import type { SceneServices } from '../services.js';
import type { ControlNode } from '../tree/node.js';
import { MovingPictures } from './moving-pictures.js';
import { Painter } from './painter.js';
import { Sprites } from './sprites.js';

const DISABLED_OPACITY = 0.42;
/** A miter limit that nobody would choose, which marks the context's state between controls. */
const UNTOUCHED = 9.875;
/** A box may round its corners a little more than its style says. */
const CORNER_SLACK = 4;
const MAX_SAVES = 10_000;
/** Only the largest few areas are tried as merge partners, which keeps merging linear. */
const MERGE_PARTNERS = 8;

/** Joins areas wherever that repaints no more than taking them apart would. */
function merge(areas: Rectangle[]): Rectangle[] {
  const merged: Rectangle[] = [];
  next: for (const area of areas.sort((first, second) => sizeOf(second) - sizeOf(first))) {
    for (let index = 0; index < merged.length && index < MERGE_PARTNERS; index++) {
      if (!overlaps(merged[index], area)) continue;
      const joined = union(merged[index], area);
      if (sizeOf(joined) > sizeOf(merged[index]) + sizeOf(area)) continue;
      merged[index] = joined;
      continue next;
    }
    merged.push(area);
  }
  return merged;
}

/** Whether a node paints only flat colour and straight edges in an area of its frame. */
function isFlatIn(node: ControlNode, area: Rectangle): boolean {
  const { kind, scrolling, style } = node;
  const clearOfBars = !scrolling || encloses(grow(scrolling.window, 1), area);
  return (
    !!kind.paintsFlatBox &&
    clearOfBars &&
    avoidsCorners(area, node, Math.max(...style.corners) + CORNER_SLACK)
  );
}

/** A damaged area as whole device pixels, the same in sketch pixels, and the nodes that show in it. */
interface Patch {
  readonly pixels: Rectangle;
  readonly cleared: Rectangle;
  readonly nodes: readonly ControlNode[];
}

/** The cached picture of a whole GUI. Only damaged areas are repainted. */
export class PaintBuffer {
  /** Whether controls are being painted, in any GUI. */
  static isPainting = false;
  readonly context: CanvasRenderingContext2D;
  readonly sprites: Sprites;
  readonly #scene: SceneServices;
  #density = 1;
  /** The scales, other than 1, that were painted in this repaint and in the one before. */
  #scales = new Set<number>();
  #earlierScales = new Set<number>();
  #moving: MovingPictures;
  #painter: Painter;
  #spare?: Painter;
  /** The device pixels that the bitmap holds, if it does not start at the origin of the scene. */
  #window?: Rectangle;

  constructor(scene: SceneServices) {
    this.#scene = scene;
    this.context = scene.environment.createContext(1, 1);
    this.sprites = new Sprites(scene.environment);
    this.#moving = new MovingPictures(scene);
    this.#painter = new Painter(this.context, this.sprites);
  }

  get density(): number {
    return this.#density;
  }

  /** Matches the display's bitmap. */
  resize(width: number, height: number, density: number): void {
    const { canvas } = this.context;
    if (canvas.width === width && canvas.height === height && density === this.density) return;
    canvas.width = width;
    canvas.height = height;
    if (density !== this.density) this.#scene.tree.invalidateAll();
    this.#density = density;
    this.dropSpare();
    this.#scene.tree.damageAll();
  }

  /** Makes the bitmap hold just one block of the scene's device pixels. */
  frame(block: Rectangle, density: number): void {
    if (!this.#window || !sameRectangle(block, this.#window)) this.#scene.tree.damageAll();
    this.#window = block;
    this.resize(block.w, block.h, density);
  }

  /** Lets go of the spare canvas, which is made again when it is needed. */
  dropSpare(): void {
    this.#spare = undefined;
  }

  /** Drops the cached shapes, and the painters, which still refer to the control that they painted last. */
  forgetControls(): void {
    this.sprites.clear();
    this.#moving = new MovingPictures(this.#scene);
    this.dropSpare();
    this.#painter = new Painter(this.context, this.sprites);
  }

  /** Repaints what is damaged, and returns those areas. */
  repaint(): Rectangle[] {
    const { tree } = this.#scene;
    const damage = merge(tree.takeDamage());
    if (!damage.length) return damage;
    if (this.#scales.size) [this.#earlierScales, this.#scales] = [this.#scales, new Set()];
    // A context takes its direction from the page, which may read from right to left.
    this.context.direction = 'ltr';
    const awkward: Patch[] = [];
    PaintBuffer.isPainting = true;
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
    PaintBuffer.isPainting = false;
    this.#moving.endRepaint();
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
    return { pixels, cleared, nodes: this.#scene.tree.within(cleared) };
  }

  /** Whether a patch takes only part of a node, and that part may hold more than flat colour and straight edges. */
  #cutsCurves({ pixels, cleared }: Patch, node: ControlNode): boolean {
    const { hooks, customPaint } = node;
    if (sameRectangle(cleared, node.placed.area)) return false;
    const whole = this.#pixelsOf(node.placed.area);
    const part = intersection(pixels, whole);
    if (isEmpty(part) || sameRectangle(part, whole)) return false;
    return !!customPaint || (!!hooks.paint && !isFlatIn(node, rectangleToLocal(node.placed.frame, cleared)));
  }

  /**
   * Browsers smooth a curve differently when a clip cuts through it, which would leave seams. So these nodes are
   * painted uncut on a spare canvas, and only the damaged pixels are copied from there.
   */
  #repaintAside(patches: readonly Patch[]): void {
    const { context } = this;
    const { width, height } = context.canvas;
    if (!width || !height) return;
    const spare = (this.#spare ??= new Painter(
      this.#scene.environment.createContext(width, height),
      this.sprites,
    ));
    const damaged = new Map<ControlNode, Rectangle>();
    spare.context.direction = 'ltr';
    for (const { pixels, cleared, nodes } of patches) {
      spare.context.clearRect(pixels.x, pixels.y, pixels.w, pixels.h);
      for (const node of nodes)
        if (overlaps(pixels, this.#pixelsOf(node.placed.area)))
          damaged.set(node, union(damaged.get(node) ?? cleared, cleared));
    }
    for (const [node, area] of [...damaged].sort(
      ([first], [second]) => first.placed.order - second.placed.order,
    ))
      this.#paint(spare, node, area);
    for (const { pixels } of patches) {
      const { x, y, w, h } = pixels;
      context.clearRect(x, y, w, h);
      context.drawImage(spare.context.canvas, x, y, w, h, x, y, w, h);
    }
  }

  #paint(painter: Painter, node: ControlNode, damaged: Rectangle, limit?: Rectangle): void {
    const { cover } = node.owner;
    if ((!node.hooks.paint && !node.customPaint) || (cover && cover.node !== node)) return;
    const { context } = painter;
    const { frame, box, area } = node.placed;
    const corner = this.#pixelsOf(box);
    const whole = this.#pixelsOf(area);
    const clip = limit ? intersection(limit, whole) : whole;
    if (isEmpty(clip)) return;

    const { turn, scale } = frame;
    const density = (painter.density = this.#density * scale);
    painter.isZooming = scale !== 1 && !this.#earlierScales.has(scale);
    if (scale !== 1) this.#scales.add(scale);
    const origin = turn % 2 ? turnedOrigin(turn, corner.h, corner.w) : turnedOrigin(turn, corner.w, corner.h);
    const cosine = COSINES[turn] * density;
    const sine = SINES[turn] * density;
    const enterFrame = (): void =>
      context.setTransform(cosine, sine, -sine, cosine, corner.x + origin.x, corner.y + origin.y);
    painter.protect = () => {
      painter.protect = undefined;
      context.resetTransform();
      context.miterLimit = UNTOUCHED;
      context.save();
      context.miterLimit = 10;
      context.fillStyle = '#000';
      context.beginPath();
      context.rect(clip.x, clip.y, clip.w, clip.h);
      context.clip();
      enterFrame();
      if (!node.enabled) context.globalAlpha = DISABLED_OPACITY;
    };
    if (node.enabled && sameRectangle(clip, corner)) enterFrame();
    else painter.protect();
    painter.subject = node;
    painter.pictureOf = (make) => this.#moving.obtain(node, density, make);
    painter.damaged = rectangleToLocal(frame, damaged);
    painter.colors = node.colors;
    painter.bounds = { x: 0, y: 0, w: node.w, h: node.h };
    if (node.customPaint) node.guard('paint', () => node.customPaint?.(painter));
    else node.call('paint', painter);
    if (painter.protect as unknown) context.resetTransform();
    // However many saves the painting left open, they all go.
    else
      for (let depth = 0; context.miterLimit !== UNTOUCHED && depth < MAX_SAVES; depth++) context.restore();
    painter.protect = undefined;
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
