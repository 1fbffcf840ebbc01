import type { Font } from './font.js';
import { segment } from './segments.js';

/** One line of text in one font: where its carets stand. */
export class Line {
  readonly width: number;
  #stops?: number[];

  constructor(
    readonly text: string,
    readonly font: Font,
  ) {
    this.width = font.width(text);
  }

  caretX(index: number): number {
    return this.font.width(this.text.slice(0, index));
  }

  /** The caret position nearest to `x`. It is never inside a character. */
  indexAt(x: number): number {
    const stops = (this.#stops ??= [
      ...Array.from(segment(this.text, 'grapheme'), ({ index }) => index),
      this.text.length,
    ]);
    let [low, high] = [0, stops.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (x < (this.caretX(stops[middle]) + this.caretX(stops[middle + 1])) / 2) high = middle;
      else low = middle + 1;
    }
    return stops[low];
  }
}
