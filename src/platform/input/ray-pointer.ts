import type { PointerRouter } from '../../core/input/pointer-router.js';
import type { Point } from '../../support/geometry.js';

/** What a ray cast has found. */
export type TexturePointerType = 'over' | 'out' | 'down' | 'move' | 'up';

/** @internal */
export const RAY_TYPES: readonly TexturePointerType[] = ['over', 'out', 'down', 'move', 'up'];
const ID = -1;

/** The pointer of a GUI that is shown as a texture, which the sketch works out by ray casts. @internal */
export class RayPointer {
  readonly #pointers: PointerRouter;
  #pressed = false;
  #pressGuard?: AbortController;

  constructor(pointers: PointerRouter) {
    this.#pointers = pointers;
  }

  send(type: TexturePointerType, point?: Point): void {
    const pointers = this.#pointers;
    const { event } = window;
    const shift = event instanceof MouseEvent && event.shiftKey;
    const input = { id: ID, kind: 'mouse', x: 0, y: 0, ...point, shift, event } as const;
    if (type === 'down') {
      this.#pressed = pointers.down(input);
      this.#keepFocusThrough(event);
    } else if (type === 'up') {
      // An `up` with no position ends the drag where it last was.
      if (point) pointers.up(input);
      else pointers.cancel(ID);
      this.#pressed = false;
    } else if (type === 'out') pointers.hover();
    else if (this.#pressed) pointers.drag(input);
    else pointers.hover(input);
  }

  stop(): void {
    this.#pressGuard?.abort();
  }

  /** The real press is on the 3D canvas, where the browser would take the focus from a field straight away. */
  #keepFocusThrough(event?: Event): void {
    this.stop();
    const guard = (this.#pressGuard = new AbortController());
    const options = { capture: true, signal: guard.signal };
    if (event?.type === 'mousedown') event.preventDefault();
    window.addEventListener('mousedown', (press) => press.preventDefault(), options);
    window.addEventListener('pointerdown', () => guard.abort(), options);
  }
}
