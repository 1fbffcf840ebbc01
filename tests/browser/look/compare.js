// Tells a changed look from the same look drawn by another Chromium. Pictures are opaque ImageData of one size.
// One tolerance cannot do that: the edge of a letter may move by half its contrast, while a fill may not move at all.

/** The levels, of 255, by which rounding and dithering may move a colour. */
const ROUNDING = 3;
/** The shares of the contrast nearby by which smoothing may move a pixel of a curve, a straight edge and a stem. */
const [CURVE_SLACK, EDGE_SLACK, STEM_SLACK] = [0.6, 0.3, 0.13];
/** In sketch pixels. A line is longer than any stroke of a letter. */
const [STEM_LENGTH, LINE_LENGTH] = [4, 18];
/** So many faulty pixels are forgiven, for each unit of density. */
const STRAYS = 3;

const CHANNELS = [0, 8, 16];
const level = (color, shift) => (color >>> shift) & 255;
const gap = (a, b) => Math.max(...CHANNELS.map((shift) => Math.abs(level(a, shift) - level(b, shift))));

class Pixels {
  constructor({ data, width, height }) {
    Object.assign(this, { width, height, colors: new Uint32Array(data.buffer) });
  }

  at(x, y) {
    const inside = x >= 0 && y >= 0 && x < this.width && y < this.height;
    return inside ? this.colors[y * this.width + x] : undefined;
  }

  /** The colours of a pixel and its neighbours. */
  around(x, y) {
    const found = [];
    for (let row = y - 1; row <= y + 1; row++)
      for (let column = x - 1; column <= x + 1; column++) found.push(this.at(column, row) ?? this.at(x, y));
    return found;
  }

  isSolid(x, y) {
    return this.around(x, y).every((color) => color === this.at(x, y));
  }

  /** Whether a pixel lies in a line of one colour that runs along (dx, dy). */
  isInLine(x, y, dx, dy, length) {
    const color = this.at(x, y);
    let found = 1;
    for (const way of [-1, 1])
      for (let step = way; found < length && this.at(x + step * dx, y + step * dy) === color; step += way)
        found++;
    return found >= length;
  }

  /** The contrast of the edge along (dx, dy) that a pixel smooths, or 0 if it has a colour of its own. */
  blendedContrast(x, y, dx, dy) {
    const color = this.at(x, y);
    const [before, after] = [this.at(x - dy, y - dx) ?? color, this.at(x + dy, y + dx) ?? color];
    const [whole, parts] = [gap(before, after), [gap(before, color), gap(color, after)]];
    return parts.every((part) => part > 0 && part < whole) ? whole : 0;
  }
}

/** A fill or a thick stroke has a colour that the other picture lacks there. */
function hasOwnFill(one, other, x, y, density) {
  // From density 2, the stem of a letter comes close to its true colour, however it is smoothed.
  const isStem =
    density > 1 && one.isInLine(x, y, 0, 1, STEM_LENGTH * density) && !one.blendedContrast(x, y, 0, 1);
  if (!isStem && !one.isSolid(x, y)) return false;
  const distances = (picture) => picture.around(x, y).map((color) => gap(color, one.at(x, y)));
  // Inside a fill there is no contrast, and so no slack.
  return Math.min(...distances(other)) > ROUNDING + STEM_SLACK * Math.max(...distances(one));
}

/** A straight edge or a hairline has moved or changed colour. */
function hasChangedLine(one, other, x, y, density) {
  const changedAlong = (dx, dy) => {
    if (![one, other].every((picture) => picture.isInLine(x, y, dx, dy, LINE_LENGTH * density))) return false;
    const contrast = Math.max(one.blendedContrast(x, y, dx, dy), other.blendedContrast(x, y, dx, dy));
    return gap(one.at(x, y), other.at(x, y)) > ROUNDING + EDGE_SLACK * contrast;
  };
  return changedAlong(1, 0) || changedAlong(0, 1);
}

/** A letter, curve or other detail is far from anything that the other picture has there. */
function hasOwnDetail(one, other, x, y) {
  const [own, others] = [one.around(x, y), other.around(x, y)];
  let [excess, contrast] = [0, 0];
  for (const shift of CHANNELS) {
    const value = level(one.at(x, y), shift);
    const levels = others.map((color) => level(color, shift));
    const all = [...levels, ...own.map((color) => level(color, shift))];
    excess = Math.max(excess, Math.min(...levels) - value, value - Math.max(...levels));
    contrast = Math.max(contrast, Math.max(...all) - Math.min(...all));
  }
  // The faint fringe of a letter comes and goes with the hinting.
  return excess > Math.max(32, CURVE_SLACK * contrast);
}

/** Gives the indices of the pixels that differ (`changed`), of those that count (`faults`), and the verdict. */
export function compare(expectedImage, actualImage, { density, exact = false }) {
  const [expected, actual] = [new Pixels(expectedImage), new Pixels(actualImage)];
  const changed = [];
  for (let index = 0; index < expected.colors.length; index++)
    if (expected.colors[index] !== actual.colors[index]) changed.push(index);
  if (exact) return { changed, faults: changed, matches: !changed.length };

  const faults = changed.filter((index) => {
    const [x, y] = [index % expected.width, Math.floor(index / expected.width)];
    if (gap(expected.colors[index], actual.colors[index]) <= ROUNDING) return false;
    const eitherWay = (rule) =>
      rule(expected, actual, x, y, density) || rule(actual, expected, x, y, density);
    return (
      eitherWay(hasOwnFill) || hasChangedLine(expected, actual, x, y, density) || eitherWay(hasOwnDetail)
    );
  });
  return { changed, faults, matches: faults.length <= STRAYS * density };
}

/** A pale copy of a picture, with the faults in red and the forgiven differences in amber. */
export function markUp({ data, width, height }, { changed, faults }) {
  const marked = data.map((value) => 255 - (255 - value) / 4);
  for (const index of changed) marked.set([255, 190, 0], index * 4);
  for (const index of faults) marked.set([230, 0, 0], index * 4);
  return new ImageData(marked, width, height);
}
