import { grow, intersection, type Rectangle, toDevice } from '../core/geometry.js';
import type { Scene } from '../core/scene.js';
import { blocksOf, cellsOf } from '../core/spatial-index.js';

function copy(from: HTMLCanvasElement, to: CanvasRenderingContext2D, { x, y, w, h }: Rectangle): void {
  if (w > 0 && h > 0 && from.width && from.height) to.drawImage(from, x, y, w, h, x, y, w, h);
}

/** The cells that hold a control, and the device pixels that they join into. */
interface Coverage {
  readonly cells: readonly number[];
  readonly blocks: readonly Rectangle[];
}

/** Rounding both edges makes blocks tile exactly at any density. */
function pixelsOf(cells: Iterable<number>, { layer }: Scene): Rectangle[] {
  const scale = (value: number): number => Math.round(value * layer.density);
  return blocksOf(cells).map(({ x, y, w, h }) => ({
    x: scale(x),
    y: scale(y),
    w: scale(x + w) - scale(x),
    h: scale(y + h) - scale(y),
  }));
}

const surfaces = new WeakMap<HTMLCanvasElement, CanvasSurface>();

/**
 * Copies layers into the sketch's own canvas. It keeps the art that they cover, so that controls can
 * repaint after the loop has stopped. That has to be done every frame: `noLoop()` may come after `gui.draw()`.
 */
export class CanvasSurface {
  readonly #target: CanvasRenderingContext2D;
  readonly #backdrop: CanvasRenderingContext2D;
  readonly #coverage = new WeakMap<Scene, Coverage>();
  /** The GUIs that are on the canvas now, bottom first. */
  #stack: Scene[] = [];
  #frameOpen = false;
  /** The cells of the backdrop that hold the art. They become a set only when that is needed. */
  #kept: readonly number[] | Set<number> = [];

  private constructor(canvas: HTMLCanvasElement, scene: Scene) {
    this.#target = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.#backdrop = scene.environment.createContext(1, 1);
  }

  /** The surface that all GUIs on a canvas share, fitted to the canvas as it now is. */
  static on(canvas: HTMLCanvasElement, scene: Scene): CanvasSurface {
    const surface = surfaces.get(canvas) ?? new CanvasSurface(canvas, scene);
    const backdrop = surface.#backdrop.canvas;
    surfaces.set(canvas, surface);
    surface.#coverage.delete(scene);
    if (backdrop.width !== canvas.width || backdrop.height !== canvas.height) {
      Object.assign(backdrop, { width: canvas.width, height: canvas.height });
      surface.#kept = [];
    }
    return surface;
  }

  /** Paints over a frame that the sketch has just drawn. */
  cover(scene: Scene): void {
    const backdrop = this.#backdrop;
    const cells = scene.stage.occupied;
    let coverage = this.#coverage.get(scene);
    if (coverage?.cells !== cells)
      this.#coverage.set(scene, (coverage = { cells, blocks: pixelsOf(cells, scene) }));
    const { blocks } = coverage;

    // GUIs that are drawn one after another, with no pause, are on the same frame.
    if (this.#frameOpen && !this.#stack.includes(scene)) {
      this.#stack.push(scene);
      this.#keep(cells, scene);
    } else {
      this.#frameOpen = true;
      queueMicrotask(() => (this.#frameOpen = false));
      this.#stack = [scene];
      this.#kept = cells;
      // Clearing all of it lets the browser drop last frame's copy without ever making it.
      if (blocks.length) backdrop.clearRect(0, 0, backdrop.canvas.width, backdrop.canvas.height);
      for (const block of blocks) copy(this.#target.canvas, backdrop, block);
    }
    this.#plainly(() => {
      for (const block of blocks) copy(scene.layer.context.canvas, this.#target, block);
    });
  }

  /** Repaints areas of a frame that is already covered. */
  mend(scene: Scene, damage: readonly Rectangle[]): void {
    const target = this.#target;
    if (!this.#stack.includes(scene)) this.#stack.push(scene);
    this.#keep(
      damage.flatMap((area) => cellsOf(intersection(grow(area, 1), scene.stage.bounds))),
      scene,
    );
    this.#plainly(() => {
      for (const area of damage) {
        const pixels = toDevice(area, scene.layer.density);
        target.clearRect(pixels.x, pixels.y, pixels.w, pixels.h);
        copy(this.#backdrop.canvas, target, pixels);
        for (const { layer, presented } of this.#stack)
          if (presented) copy(layer.context.canvas, target, pixels);
      }
    });
  }

  forget(scene: Scene): void {
    this.#stack = this.#stack.filter((other) => other !== scene);
  }

  /** Saves the art in those of some cells that no GUI has covered yet. */
  #keep(cells: readonly number[], scene: Scene): void {
    const kept = (this.#kept = this.#kept instanceof Set ? this.#kept : new Set(this.#kept));
    for (const block of pixelsOf(
      cells.filter((cell) => !kept.has(cell) && kept.add(cell)),
      scene,
    )) {
      this.#backdrop.clearRect(block.x, block.y, block.w, block.h);
      copy(this.#target.canvas, this.#backdrop, block);
    }
  }

  /** Draws with none of the sketch's drawing state, and leaves that as it was. */
  #plainly(draw: () => void): void {
    const target = this.#target;
    target.save();
    target.resetTransform();
    target.globalAlpha = 1;
    target.globalCompositeOperation = 'source-over';
    target.shadowColor = 'transparent';
    if (target.filter) target.filter = 'none';
    draw();
    target.restore();
  }
}
