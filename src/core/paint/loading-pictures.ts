import type { Picture } from '../environment.js';
import type { ControlNode } from '../tree/node.js';

/** Watches the pictures that have yet to arrive. p5 1 gives no event for one, only a 1×1 stand-in. */
export class LoadingPictures {
  /** Each says whether it is still waiting. */
  readonly #watches = new Map<Picture, () => boolean>();

  /** Calls back if a picture that is still loading arrives while its node lasts. A video keeps the node repainted. */
  watch(picture: Picture, node: ControlNode, callback: () => void): void {
    const { width, height, loading } = picture;
    picture.paintedOn = node;
    if (width > 1 || height > 1) return;
    this.#watches.set(picture, () => {
      const waiting = picture.width === width && picture.height === height && picture.loading === loading;
      if (!waiting && !node.removed) callback();
      return waiting && !node.removed;
    });
  }

  poll(): void {
    for (const [picture, stillWaiting] of this.#watches) if (!stillWaiting()) this.#watches.delete(picture);
  }

  clear(): void {
    this.#watches.clear();
  }
}
