// Pixels from the page, and the questions that tests ask of them.
import { PNG } from 'pngjs';

/** The largest difference in red, green or blue between two pixels. */
const distance = (a, i, b, j) =>
  Math.max(Math.abs(a[i] - b[j]), Math.abs(a[i + 1] - b[j + 1]), Math.abs(a[i + 2] - b[j + 2]));

export class Picture {
  #data;

  /** Takes a PNG, as a buffer or a data URL, or else pixels as pngjs gives them. */
  constructor(source) {
    const png = typeof source === 'string' ? Buffer.from(source.split(',')[1], 'base64') : source;
    const image = png.data ? png : PNG.sync.read(png, { checkCRC: false });
    this.width = image.width;
    this.height = image.height;
    this.#data = image.data;
  }

  /** [red, green, blue] */
  at(x, y) {
    const start = (y * this.width + x) * 4;
    return [...this.#data.subarray(start, start + 3)];
  }

  /** The part inside [x, y, width, height]. */
  crop([x, y, width, height]) {
    const part = { width, height, data: Buffer.alloc(width * height * 4) };
    PNG.bitblt({ width: this.width, height: this.height, data: this.#data }, part, x, y, width, height, 0, 0);
    return new Picture(part);
  }

  /** The box round the pixels unlike another picture's, or null. The tolerance forgives rounding. */
  difference(other, tolerance = 3) {
    if (other.width !== this.width || other.height !== this.height) {
      throw new Error(`Cannot compare ${this.width}x${this.height} with ${other.width}x${other.height}.`);
    }
    const [ours, theirs] = [this.#data, other.#data];
    if (ours.equals(theirs)) return null;
    return this.#bounds((start) => distance(ours, start, theirs, start) > tolerance);
  }

  /** The box round the pixels that are not the background colour, or null. */
  ink(background = [255, 255, 255]) {
    return this.#bounds((start) => distance(this.#data, start, background, 0) > 3);
  }

  /** The box round the pixels of exactly this colour, or null. */
  find(colour) {
    return this.#bounds((start) => distance(this.#data, start, colour, 0) === 0);
  }

  #bounds(matches) {
    let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
    for (let y = 0, start = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++, start += 4) {
        if (!matches(start)) continue;
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + 1);
        bottom = y + 1;
      }
    }
    return right === 0 ? null : { left, top, right, bottom, width: right - left, height: bottom - top };
  }
}
