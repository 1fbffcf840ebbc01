import type { ControlTools, Picture } from '../../control-api.js';
import { clamp } from '../../support/numbers.js';

/** Larger pictures are read at this size, which is finer than any finger. */
const MAX_SIDE = 1024;
const SOLID_ALPHA = 128;

/** Says whether a picture is solid at a point, given as shares of its width and height. */
export type HitMask = (across: number, down: number) => boolean;

/** Reads a picture's alpha, once. It throws if the picture came from another site. */
export function readHitMask(tools: ControlTools, picture: Picture): HitMask {
  const [width, height] = [picture.width, picture.height].map((side) => clamp(Math.round(side), 1, MAX_SIDE));
  const context = tools.createContext(width, height);
  context.drawImage(picture.drawable, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  const solid = new Uint8Array(width * height).map((zero, pixel) => +(data[4 * pixel + 3] >= SOLID_ALPHA));
  const indexOf = (share: number, size: number): number => clamp(Math.floor(share * size), 0, size - 1);
  return (across, down) => solid[indexOf(down, height) * width + indexOf(across, width)] === 1;
}
