import type { Picture } from '../environment.js';
import type { Scene } from '../scene.js';
import type { ControlNode } from '../tree/node.js';

/**
 * Calls back if a picture that is still loading arrives while its node lasts. p5 1 gives no event for that, only a
 * 1×1 stand-in. A video keeps the node repainted.
 */
export function watchPicture(
  { pollers }: Scene,
  picture: Picture,
  node: ControlNode,
  callback: () => void,
): void {
  const { width, height, loading } = picture;
  const poll = (): void => {
    const isWaiting = picture.width === width && picture.height === height && picture.loading === loading;
    if (!isWaiting || node.removed) pollers.delete(poll);
    if (!isWaiting && !node.removed) callback();
  };
  picture.paintedOn = node;
  if (width <= 1 && height <= 1) pollers.add(poll);
}
