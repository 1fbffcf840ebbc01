import type { Scene } from '../../core/scene.js';
import { blocksOf, cellsOf } from '../../core/tree/spatial-index.js';
import {
  grow,
  intersection,
  type Rectangle,
  roundToDevice,
  toDevice,
  unionOf,
} from '../../support/geometry.js';
import { getOrAdd } from '../../support/lists.js';
import { CallMirror } from './call-mirror.js';
import { unwatched } from './canvas-watch.js';

/** Each copy has a fixed cost, so past this many blocks the box round them all is copied instead. */
const MOST_BLOCKS = 16;

/** Cells as blocks of device pixels. Rounding both edges makes them tile exactly at any density. */
function pixelBlocks(cells: Iterable<number>, { buffer }: Scene): Rectangle[] {
  return blocksOf(cells).map((block) => roundToDevice(block, buffer.density));
}

/**
 * Paints one block of a canvas over a context, or in its place. The context's drawing state is ignored, and left as it was.
 * Chromium copies a whole canvas through one rectangle much faster than a part of it, or through any other shape.
 */
function copyBlock(
  from: HTMLCanvasElement,
  to: CanvasRenderingContext2D,
  { x, y, w, h }: Rectangle,
  operation: 'source-over' | 'copy',
): void {
  if (!from.width || !from.height) return;
  // A path of its own leaves the sketch's current one alone.
  const block = new Path2D();
  block.rect(x, y, w, h);
  unwatched(() => {
    to.save();
    to.resetTransform();
    to.clip(block);
    to.globalAlpha = 1;
    to.globalCompositeOperation = operation;
    to.shadowColor = 'transparent';
    // Setting it is slow, even to what it is. Safari has none.
    if ((to.filter ?? 'none') !== 'none') to.filter = 'none';
    to.drawImage(from, 0, 0);
    to.restore();
  });
}

/** The cells that hold a control, and blocks that cover at least those. */
interface Coverage {
  readonly cells: readonly number[];
  readonly blocks: readonly Rectangle[];
}

function coverageOf(scene: Scene): Coverage {
  const cells = scene.tree.occupied;
  const blocks = pixelBlocks(cells, scene);
  return { cells, blocks: blocks.length > MOST_BLOCKS ? [unionOf(blocks)] : blocks };
}

const surfaces = new WeakMap<HTMLCanvasElement, CanvasSurface>();

/**
 * Copies paint buffers into the sketch's own canvas. It first saves the art that they cover in the backdrop, so that
 * controls can repaint after the loop has stopped. It does so in every frame, as `noLoop()` may come after `gui.draw()`.
 */
export class CanvasSurface {
  readonly target: CanvasRenderingContext2D;
  /** While this is set, whatever the sketch draws over the controls is also drawn on the backdrop. */
  mirror?: CallMirror;
  readonly #backdrop: CanvasRenderingContext2D;
  /** One pixel that the backdrop is drawn on, to make the browser carry out the copies. */
  readonly #flushPixel: CanvasRenderingContext2D;
  readonly #coverage = new WeakMap<Scene, Coverage>();
  readonly #users = new Set<Scene>();
  /** The GUIs that are on the canvas now, bottom first. */
  #stack: Scene[] = [];
  /** The cells of the backdrop that hold the art. They become a set only when that is needed. */
  #savedCells: readonly number[] | Set<number> = [];
  /** The same cells, as blocks of pixels. */
  #savedBlocks: readonly Rectangle[] = [];
  #hasMirrored = false;

  private constructor(canvas: HTMLCanvasElement, scene: Scene) {
    this.target = canvas.getContext('2d') as CanvasRenderingContext2D;
    // Art with a wider range of colours must come back as it was.
    const { colorSpace, colorType } = Object(this.target.getContextAttributes?.()) as Record<string, never>;
    const settings = { colorSpace, colorType };
    this.#backdrop = document.createElement('canvas').getContext('2d', settings) as CanvasRenderingContext2D;
    this.#flushPixel = scene.environment.createContext(1, 1);
  }

  /** The surface that all GUIs on a canvas share, fitted to the canvas as it now is. */
  static on(canvas: HTMLCanvasElement, scene: Scene): CanvasSurface {
    const surface = getOrAdd(surfaces, canvas, () => new CanvasSurface(canvas, scene));
    const backdrop = surface.#backdrop.canvas;
    surface.#users.add(scene);
    surface.#coverage.delete(scene);
    if (backdrop.width !== canvas.width || backdrop.height !== canvas.height) {
      surface.#forgetArt();
      Object.assign(backdrop, { width: canvas.width, height: canvas.height });
    }
    return surface;
  }

  /** Paints over a frame that the sketch has just drawn. GUIs in the same frame share the backdrop. */
  paintOver(scene: Scene, sameFrame: boolean): void {
    const cells = scene.tree.occupied;
    let coverage = this.#coverage.get(scene);
    if (coverage?.cells !== cells) this.#coverage.set(scene, (coverage = coverageOf(scene)));

    this.endMirror();
    if (sameFrame && this.#stack.length && !this.#stack.includes(scene)) {
      this.#stack.push(scene);
      this.#saveCells(cells, scene);
    } else {
      this.#stack = [scene];
      this.#savedCells = cells;
      this.#savedBlocks = coverage.blocks;
      this.#saveBlocks(coverage.blocks);
    }
    for (const block of coverage.blocks)
      copyBlock(scene.buffer.context.canvas, this.target, block, 'source-over');
  }

  /** Repaints the controls in some areas, with no new frame from the sketch. */
  repaintAreas(scene: Scene, damage: readonly Rectangle[]): void {
    this.endMirror();
    if (!this.#stack.includes(scene)) this.#stack.push(scene);
    this.#saveCells(
      damage.flatMap((area) => cellsOf(intersection(grow(area, 1), scene.tree.bounds))),
      scene,
    );
    // Each area is finished before the next, as two may overlap.
    for (const area of damage) this.#repaintBlock(toDevice(area, scene.buffer.density));
  }

  /** Takes some GUIs out of the canvas, and puts back the art that they covered. */
  restoreArt(scenes: readonly Scene[], clipped: boolean): void {
    this.endMirror();
    this.#stack = this.#stack.filter((scene) => !scenes.includes(scene));
    for (const block of this.#savedBlocks) {
      if (clipped) this.#restoreThroughClip(block);
      this.#repaintBlock(block);
    }
    if (!this.#stack.length) this.#forgetArt();
  }

  /** The sketch has painted over all that was there. */
  forgetFrame(): void {
    this.#stack = [];
    this.#forgetArt();
  }

  startMirror(): CallMirror {
    this.#hasMirrored = true;
    return (this.mirror ??= new CallMirror(this.target, this.#backdrop));
  }

  endMirror(): void {
    this.mirror?.end();
    this.mirror = undefined;
  }

  forget(scene: Scene): void {
    this.#stack = this.#stack.filter((other) => other !== scene);
    this.#users.delete(scene);
    // p5 2 keeps the canvas of a removed sketch for ever, and the backdrop must not stay with it.
    if (!this.#users.size) surfaces.delete(this.target.canvas);
  }

  #forgetArt(): void {
    this.endMirror();
    this.#savedCells = this.#savedBlocks = [];
    // Chromium then drops the mirrored calls, which it has only queued so far.
    const { width, height } = this.#backdrop.canvas;
    if (this.#hasMirrored) this.#backdrop.clearRect(0, 0, width, height);
    this.#hasMirrored = false;
  }

  #repaintBlock(block: Rectangle): void {
    copyBlock(this.#backdrop.canvas, this.target, block, 'copy');
    for (const { buffer, presented } of this.#stack)
      if (presented) copyBlock(buffer.context.canvas, this.target, block, 'source-over');
  }

  /** The slow way to copy, but the only one that a clip left on by the sketch does not stop. */
  #restoreThroughClip({ x, y, w, h }: Rectangle): void {
    try {
      unwatched(() => this.target.putImageData(this.#backdrop.getImageData(x, y, w, h), x, y));
    } catch {
      // Art that holds a picture from another site cannot be read.
    }
  }

  /** Saves the art in those of some cells that no GUI has covered yet. */
  #saveCells(cells: readonly number[], scene: Scene): void {
    const saved = (this.#savedCells =
      this.#savedCells instanceof Set ? this.#savedCells : new Set(this.#savedCells));
    const blocks = pixelBlocks(
      cells.filter((cell) => !saved.has(cell) && saved.add(cell)),
      scene,
    );
    this.#savedBlocks = [...this.#savedBlocks, ...blocks];
    this.#saveBlocks(blocks);
  }

  #saveBlocks(blocks: readonly Rectangle[]): void {
    if (!blocks.length) return;
    for (const block of blocks) copyBlock(this.target.canvas, this.#backdrop, block, 'copy');
    // Chromium puts a copy off, and clones the whole source canvas if that is drawn on meanwhile. Using the
    // copy makes it happen now, with no read-back; clearing that pixel lets go of the backdrop again.
    this.#flushPixel.drawImage(this.#backdrop.canvas, 0, 0);
    this.#flushPixel.clearRect(0, 0, 1, 1);
  }
}
