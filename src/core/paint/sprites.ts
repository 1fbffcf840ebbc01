import { BoundedCache } from '../../support/bounded-cache.js';
import type { Environment } from '../environment.js';

/** A larger picture is quicker to paint afresh than to keep. */
export const MAX_SPRITE_PIXELS = 400_000;
const CACHED_PIXELS = 4_000_000;
/** Even a tiny canvas has its overheads. */
const LEAST_WEIGHT = 8000;

/** Pictures that are painted once and then copied, which costs far less than filling their curves again. */
export class Sprites {
  readonly #environment: Environment;
  readonly #cache = new BoundedCache<HTMLCanvasElement>(CACHED_PIXELS);

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  /** The picture with a key, of a size in device pixels. It is painted if it is not there. */
  obtain(
    key: string,
    w: number,
    h: number,
    paint: (context: CanvasRenderingContext2D) => void,
  ): HTMLCanvasElement {
    const make = (): HTMLCanvasElement => {
      const context = this.#environment.createContext(w, h);
      paint(context);
      return context.canvas;
    };
    return this.#cache.obtain(key, make, Math.max(w * h, LEAST_WEIGHT));
  }

  clear(): void {
    this.#cache.clear();
  }
}
