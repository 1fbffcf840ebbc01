import { type ControlTools, SketchValues } from '../../../control-api.js';
import { isList, sameItems } from '../../../support/lists.js';
import { clamp, isNumber } from '../../../support/numbers.js';
import { toHex, toHsva, toRgba } from '../../../theme/hsv.js';

/** What the numbers of a colour mean: `'rgb'` is 0 to 255, `'unit'` 0 to 1, and `'sketch'` follows `colorMode()`. */
export type ColorFormat = 'rgb' | 'unit' | 'sketch';

const FORMATS: readonly ColorFormat[] = ['rgb', 'unit', 'sketch'];
const NAMES = ['r', 'g', 'b', 'a'];
const WITH_ALPHA = /^(#(\w{4}){1,2}$|(rgb|hs[lb])a\()/i;
const HSB = /^hsba?\( *([\d.]+)[, ]+([\d.]+)%?[, ]+([\d.]+)%?(?:[, /]+([\d.]+))? *\)$/i;
/** Levels that mean another colour in any mode but the usual one. */
const PROBE = [51, 102, 153];

/** The numbers of an array, a typed array or an `{ r, g, b }`. */
function levelsIn(color: unknown): number[] | undefined {
  const object = Object(color) as Record<string, unknown>;
  const isOwnKind = typeof color === 'object' && !object.setAlpha && !object._isColor && !object._q5Color;
  const levels = isList(color)
    ? Array.from(color.slice(0, 5))
    : isOwnKind && NAMES.slice(0, object.a === undefined ? 3 : 4).map((name) => object[name]);
  return levels && levels.length > 0 && levels.length < 5 && levels.every(isNumber) ? levels : undefined;
}

/** Reads a colour of any kind as red, green, blue and alpha from 0 to 255, and writes one back in the same kind. */
export class ColorKinds {
  readonly #tools: ControlTools;
  readonly #sketch: SketchValues;
  #format?: ColorFormat;
  /** Whether the `a` of an object runs from 0 to 1, as in CSS, and whether a 1 of 255 has been written there. */
  #hasUnitAlpha = false;
  #hasWrittenOne = false;

  constructor(tools: ControlTools) {
    this.#tools = tools;
    this.#sketch = new SketchValues(tools);
  }

  /** Sets the format. With none, it is `'rgb'`, and numbers that seem to mean something else get a warning. */
  setFormat(format?: ColorFormat): void {
    this.#format = format === undefined ? undefined : this.#tools.checks.choice('format', format, FORMATS);
  }

  /** True if a colour has a place for its alpha, false if it can have none, and nothing if it can be given one. */
  holdsAlpha(color: unknown): boolean | undefined {
    const levels = levelsIn(color);
    if (typeof color === 'string' && WITH_ALPHA.test(color)) return true;
    return levels ? levels.length % 2 === 0 : typeof color === 'number' ? false : undefined;
  }

  read(color: unknown): number[] | undefined {
    if (typeof color === 'number')
      return color === (color & 0xffffff) ? [color >> 16, (color >> 8) & 255, color & 255, 255] : undefined;
    const hsb = typeof color === 'string' && HSB.exec(color.trim());
    if (hsb) {
      const [hue, ...shares] = [360, 100, 100, 1].map((top, index) => Number(hsb[index + 1] ?? 1) / top);
      const [saturation, brightness, opacity] = shares.map((share) => clamp(share || 0, 0, 1));
      return toRgba([hue % 1 || 0, saturation, brightness, opacity]);
    }
    const levels = levelsIn(color);
    if (!levels) return this.#tools.colorChannels(color);
    const css = this.#format === 'sketch' && isList(color) && this.#sketch.readLevels(levels);
    if (css) return this.#tools.colorChannels(css);
    const [first, ...others] = levels;
    const whole = [first, ...(levels.length < 3 ? [first, first] : []), ...others];
    const tops = this.#topsFor(color, whole[3]);
    return tops.map((top, index) => clamp(Math.round((255 * (whole[index] ?? top)) / top), 0, 255));
  }

  /** A new colour of the same kind as `like`, or `like` itself if it is that colour. Untouched channels stay exact. */
  write(rgba: readonly number[], like: unknown): unknown {
    const before = this.read(like);
    if (sameItems(rgba, before)) return like;
    if (typeof like === 'number') return (rgba[0] << 16) | (rgba[1] << 8) | rgba[2];
    if (typeof like === 'string' && HSB.test(like.trim())) return hsbText(rgba);
    const old = levelsIn(like);
    if (!old || !before)
      return (
        (before && typeof like === 'object' && this.#sketch.color(toHex(rgba), like as object)) || toHex(rgba)
      );
    const levels = this.#levelsLike(rgba, like, old, before);
    if (!isList(like)) {
      this.#hasWrittenOne ||= levels[3] === 1 && !this.#hasUnitAlpha;
      return {
        ...(like as object),
        ...Object.fromEntries(levels.map((level, index) => [NAMES[index], level])),
      };
    }
    const isWhole = /int/i.test(like.constructor.name);
    return (like.constructor as ArrayConstructor).from(isWhole ? levels.map(Math.round) : levels);
  }

  /** Warns if a colour's numbers are likely to mean something other than they are taken to. */
  check(color: unknown): void {
    const levels = !this.#format && levelsIn(color);
    if (!this.#format && isNumber(color) && color > 0 && color < 256) {
      const advice = `is read as 0xrrggbb, which is blue. For a grey, give [${color}]; if blue is right, { format: 'rgb' }.`;
      this.#tools.checks.reject('value', [color], advice, 'format');
    }
    if (!levels) return;
    const most = Math.max(...levels.slice(0, levels.length < 3 ? 1 : 3));
    const probe = isList(color) && this.#sketch.readLevels(PROBE);
    const isOtherMode = probe && !sameItems([...PROBE, 255], this.#tools.colorChannels(probe));
    if (!isOtherMode && !(most > 0 && most <= 1)) return;
    const advice = isOtherMode
      ? `To follow colorMode(), give { format: 'sketch' }`
      : `For 0 to 1, give { format: 'unit' }`;
    this.#tools.checks.reject(
      'value',
      [color],
      `is read as red, green and blue from 0 to 255. ${advice}; if that is right, { format: 'rgb' }.`,
      'format',
    );
  }

  #levelsLike(rgba: readonly number[], like: unknown, old: number[], before: number[]): number[] {
    const alpha = old.length % 2 ? undefined : old.at(-1);
    const tops = this.#topsFor(like, alpha);
    const inMode = this.#format === 'sketch' && isList(like) ? this.#sketch.levelsOf(toHex(rgba)) : undefined;
    const fresh = (inMode ?? rgba.map((level, index) => (level * tops[index]) / 255)).map(
      (level) => +level.toPrecision(inMode ? 5 : 4),
    );
    const isKept = rgba.map((level, index) => level === before[index]);
    const isSameShade = !isKept.slice(0, 3).includes(false);
    const isGrey = old.length < 3 && !inMode && rgba[0] === rgba[1] && rgba[1] === rgba[2];
    const shade = isSameShade
      ? old.slice(0, old.length < 3 ? 1 : 3)
      : fresh
          .slice(0, isGrey ? 1 : 3)
          .map((level, index) => (isKept[index] && !inMode && old.length > 2 ? old[index] : level));
    return alpha === undefined ? shade : [...shade, isKept[3] ? alpha : fresh[3]];
  }

  /** The number that stands for the most of each channel. */
  #topsFor(color: unknown, alpha = 0): number[] {
    if (this.#format === 'unit') return [1, 1, 1, 1];
    if (isList(color) || this.#format) return [255, 255, 255, 255];
    if (alpha > 0 && !(alpha === 1 && this.#hasWrittenOne)) this.#hasUnitAlpha = alpha <= 1;
    return [255, 255, 255, this.#hasUnitAlpha ? 1 : 255];
  }
}

/** p5 1 reads only a whole number as the hue. */
function hsbText(rgba: readonly number[]): string {
  const [hue, saturation, brightness, opacity] = toHsva(rgba, [0, 0, 0, 1]);
  const shade = `${Math.round(360 * hue) % 360}, ${+(100 * saturation).toFixed(1)}%, ${+(100 * brightness).toFixed(1)}%`;
  return opacity < 1 ? `hsba(${shade}, ${+opacity.toFixed(3)})` : `hsb(${shade})`;
}
