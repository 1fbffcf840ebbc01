import type { ImageSource } from '../../../control-api.js';
import type { Point, Rectangle } from '../../../support/geometry.js';
import { clamp } from '../../../support/numbers.js';

const MAX_SCALE = 1000;
/** A smaller difference is left over from arithmetic, and is no change of view. */
const NOISE = 1e-9;

/** Which part of a picture fills a window. The picture always covers the window. */
export class Viewport {
  /** The picture's point at the middle of the window. */
  x = 0;
  y = 0;
  scale = 1;
  picture: ImageSource = { width: 0, height: 0 };
  limits?: [number, number];

  constructor(readonly size: Pick<Rectangle, 'w' | 'h'>) {}

  get isEmpty(): boolean {
    return !(this.picture.width && this.picture.height);
  }

  /** The least and greatest scale. */
  get range(): [number, number] {
    const { size, picture } = this;
    const fill = this.isEmpty ? 0 : Math.max(size.w / picture.width, size.h / picture.height);
    const [least, greatest] = this.limits ?? [0, MAX_SCALE];
    return [Math.max(fill, least, 1e-6), Math.max(fill, greatest)];
  }

  /** The window, as shares of the picture. */
  get shown(): Rectangle {
    const { width, height } = this.picture;
    const w = Math.min(1, this.size.w / this.scale / width);
    const h = Math.min(1, this.size.h / this.scale / height);
    return { x: this.x / width - w / 2, y: this.y / height - h / 2, w, h };
  }

  /** Shows the nearest view that is allowed. Returns whether that is a change. */
  set(x: number, y: number, scale = this.scale): boolean {
    const before = [this.x, this.y, this.scale];
    this.scale = clamp(scale, ...this.range);
    const centre = (wanted: number, window: number, picture: number): number => {
      const half = Math.min(picture, window / this.scale) / 2;
      return clamp(wanted, half, picture - half);
    };
    this.x = centre(x, this.size.w, this.picture.width);
    this.y = centre(y, this.size.h, this.picture.height);
    const changed = [this.x, this.y, this.scale].some(
      (value, index) => Math.abs(value - before[index]) > NOISE,
    );
    if (!changed) [this.x, this.y, this.scale] = before;
    return changed;
  }

  /** The picture's point under a point of the window. */
  pointUnder({ x, y }: Point): Point {
    return { x: this.x + (x - this.size.w / 2) / this.scale, y: this.y + (y - this.size.h / 2) / this.scale };
  }

  /** The view, as arguments for `set`, that has a point of the picture under a point of the window. */
  pinning(picturePoint: Point, { x, y }: Point, wantedScale: number): [number, number, number] {
    const scale = clamp(wantedScale, ...this.range);
    return [
      picturePoint.x - (x - this.size.w / 2) / scale,
      picturePoint.y - (y - this.size.h / 2) / scale,
      scale,
    ];
  }
}
