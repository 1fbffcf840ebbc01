import { grow, intersection, type Rectangle, toDevice } from '../core/geometry.js';
import type { Scene } from '../core/scene.js';
import { blocksOf, cellsOf } from '../core/spatial-index.js';

function copy(from: HTMLCanvasElement, to: CanvasRenderingContext2D, { x, y, w, h }: Rectangle): void {
  if (w > 0 && h > 0) to.drawImage(from, x, y, w, h, x, y, w, h);
}

/**
 * Copies the layer into the sketch's own canvas. It keeps the art that it covers, so that controls can
 * repaint after the loop has stopped. That has to be done every frame: `noLoop()` may come after `gui.draw()`.
 */
export class CanvasSurface {
  readonly #scene: Scene;
  readonly #target: CanvasRenderingContext2D;
  readonly #backdrop: CanvasRenderingContext2D;
  /** The cells that hold a control, and the device pixels that they join into. */
  #occupied: readonly number[] = [];
  #blocks: Rectangle[] = [];
  /** The cells of the backdrop that hold the art, if they are more than the occupied ones. */
  #kept?: Set<number>;

  constructor(scene: Scene, canvas: HTMLCanvasElement) {
    this.#scene = scene;
    this.#target = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.#backdrop = scene.environment.createContext(canvas.width, canvas.height);
  }

  /** Paints over a frame that the sketch has just drawn. */
  cover(): void {
    const { stage, layer } = this.#scene;
    const backdrop = this.#backdrop;
    const target = this.#target;
    if (stage.occupied !== this.#occupied) this.#blocks = this.#pixelsOf((this.#occupied = stage.occupied));
    this.#kept = undefined;
    if (!this.#blocks.length) return;
    // Clearing all of it lets the browser drop last frame's copy without ever making it.
    backdrop.clearRect(0, 0, backdrop.canvas.width, backdrop.canvas.height);
    for (const block of this.#blocks) copy(target.canvas, backdrop, block);
    this.#plainly(() => {
      for (const block of this.#blocks) copy(layer.context.canvas, target, block);
    });
  }

  /** Repaints areas of a frame that is already covered. */
  mend(damage: readonly Rectangle[]): void {
    const { stage, layer } = this.#scene;
    const backdrop = this.#backdrop;
    const target = this.#target;
    const kept = (this.#kept ??= new Set(this.#occupied));
    const reached = damage.flatMap((area) => cellsOf(intersection(grow(area, 1), stage.bounds)));
    for (const block of this.#pixelsOf(reached.filter((cell) => !kept.has(cell) && kept.add(cell)))) {
      backdrop.clearRect(block.x, block.y, block.w, block.h);
      copy(target.canvas, backdrop, block);
    }
    this.#plainly(() => {
      for (const area of damage) {
        const pixels = toDevice(area, layer.density);
        target.clearRect(pixels.x, pixels.y, pixels.w, pixels.h);
        copy(backdrop.canvas, target, pixels);
        copy(layer.context.canvas, target, pixels);
      }
    });
  }

  /** Rounding both edges makes blocks tile exactly at any density. */
  #pixelsOf(cells: Iterable<number>): Rectangle[] {
    const scale = (value: number): number => Math.round(value * this.#scene.layer.density);
    return blocksOf(cells).map(({ x, y, w, h }) => ({
      x: scale(x),
      y: scale(y),
      w: scale(x + w) - scale(x),
      h: scale(y + h) - scale(y),
    }));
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
