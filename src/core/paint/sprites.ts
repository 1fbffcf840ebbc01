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

  /** The picture with a key, and a number of device pixels. It is made if it is not there. */
  obtain(key: string, pixels: number, make: () => HTMLCanvasElement): HTMLCanvasElement {
    return this.#cache.obtain(key, make, Math.max(pixels, LEAST_WEIGHT));
  }

  newContext(w: number, h: number): CanvasRenderingContext2D {
    return this.#environment.createContext(w, h);
  }

  clear(): void {
    this.#cache.clear();
  }
}
