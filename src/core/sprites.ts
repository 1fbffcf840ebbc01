import { BoundedCache } from '../support/bounded-cache.js';
import type { Rectangle } from './geometry.js';
import { Painter } from './painter.js';

/** A larger picture is quicker to paint afresh than to keep. */
export const MAX_SPRITE_PIXELS = 400_000;
const CACHED_PIXELS = 4_000_000;
/** Even a tiny canvas has its overheads. */
const LEAST_WEIGHT = 8000;

/** A picture that is painted once and then copied, which costs far less than filling its curves again. */
export class Sprite {
  readonly #paint?: (painter: Painter) => void;
  readonly #canvas?: HTMLCanvasElement;

  constructor(model: Painter, w: number, h: number, paint: (painter: Painter) => void) {
    const { density, node, colors, bounds } = model;
    // The function holds on to its control, which a shared sprite must not.
    if (w * h * density ** 2 > MAX_SPRITE_PIXELS) {
      this.#paint = paint;
      return;
    }
    const context = node.scene.environment.createContext(
      ...([w, h].map((side) => Math.floor(side * density + 0.01) || 1) as [number, number]),
    );
    context.scale(density, density);
    paint(Object.assign(new Painter(context), { density, node, colors, bounds }));
    this.#canvas = context.canvas;
  }

  /** Draws it at the control's top, from a device pixel. Browsers copy a whole canvas much faster than a part of one. */
  draw(painter: Painter, x: number): void {
    const { context, density } = painter;
    const canvas = this.#canvas;
    if (canvas) return context.drawImage(canvas, x, 0, canvas.width / density, canvas.height / density);
    context.save();
    context.translate(x, 0);
    this.#paint?.(painter);
    context.restore();
  }
}

/** The sprites of one GUI. Controls that look alike share them. */
export class Sprites {
  readonly #cache = new BoundedCache<Sprite>(CACHED_PIXELS);

  /** @param key All that the picture depends on, but for its size, density and colours. */
  obtain(
    model: Painter,
    key: string,
    { w, h }: Pick<Rectangle, 'w' | 'h'>,
    paint: (painter: Painter) => void,
  ): Sprite {
    const pixels = w * h * model.density ** 2;
    const make = (): Sprite => new Sprite(model, w, h, paint);
    return pixels > MAX_SPRITE_PIXELS
      ? make()
      : this.#cache.obtain(
          `${key} ${w} ${h} ${model.density} ${model.colors.serial}`,
          make,
          Math.max(pixels, LEAST_WEIGHT),
        );
  }
}
