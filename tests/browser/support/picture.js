// Pixels from the page, and the questions that tests ask of them.
import { PNG } from 'pngjs';

export class Picture {
  #data;

  /** Takes a PNG, as a buffer or a data URL. */
  constructor(png) {
    const image = PNG.sync.read(typeof png === 'string' ? Buffer.from(png.split(',')[1], 'base64') : png);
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
    const part = new PNG({ width, height });
    PNG.bitblt({ width: this.width, height: this.height, data: this.#data }, part, x, y, width, height, 0, 0);
    return new Picture(PNG.sync.write(part, { deflateLevel: 0, filterType: 0 }));
  }

  /** The box round the pixels unlike another picture's, or null. The tolerance forgives rounding. */
  difference(other, tolerance = 3) {
    if (other.width !== this.width || other.height !== this.height) {
      throw new Error(`Cannot compare ${this.width}x${this.height} with ${other.width}x${other.height}.`);
    }
    return this.#bounds(
      (start, channel) => Math.abs(this.#data[start + channel] - other.#data[start + channel]) > tolerance,
    );
  }

  /** The box round the pixels that are not the background colour, or null. */
  ink(background = [255, 255, 255]) {
    return this.#bounds((start, channel) => Math.abs(this.#data[start + channel] - background[channel]) > 3);
  }

  /** The box round the pixels of exactly this colour, or null. */
  find(colour) {
    return this.#bounds((start) => colour.every((level, channel) => this.#data[start + channel] === level));
  }

  #bounds(matches) {
    let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
    for (let y = 0, start = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++, start += 4) {
        if (!matches(start, 0) && !matches(start, 1) && !matches(start, 2)) continue;
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + 1);
        bottom = y + 1;
      }
    }
    return right === 0 ? null : { left, top, right, bottom, width: right - left, height: bottom - top };
  }
}
