import { BoundedCache } from '../support/bounded-cache.js';
import { Checks } from '../support/checks.js';
import { parseFontString } from './font-string.js';
import { Font, type FontChanges } from './font.js';
import type { Measurer } from './measurer.js';
import {
  type Family,
  fontKey,
  type FontParts,
  MAX_TEXT_SIZE,
  styleParts,
  TEXT_STYLES,
  usualStyleName,
} from './text-style.js';

const checks = new Checks('font');
const CHANGE_NAMES = [
  'family',
  'size',
  'weight',
  'style',
  'slant',
  'underline',
  'strikethrough',
  'letterSpacing',
];

/** Makes fonts, and gives the same object for the same font while that is in use. */
export class FontLibrary {
  readonly #fonts = new BoundedCache<Font>(50_000);
  readonly #familyOf: (source: unknown) => Family | undefined;

  /** @param familyOf Recognises the kinds of font that a page has. */
  constructor(
    readonly measurer: Measurer,
    familyOf: (source: unknown) => Family | undefined,
  ) {
    this.#familyOf = familyOf;
  }

  /** The family of anything that users may give as a font, or nothing after a warning. */
  takeFamily(checks: Checks, method: string, source: unknown): Family | undefined {
    const family = source instanceof Font ? source.parts.family : this.#familyOf(source);
    if (!family)
      checks.reject(
        method,
        [source],
        'needs a family name, a FontFace, or a font that has finished loading.',
      );
    return family;
  }

  obtain(parts: FontParts): Font {
    return this.#fonts.obtain(fontKey(parts), () => new Font(this, parts));
  }

  /** The font that a user means. What they leave out comes from `base`. */
  resolve(method: string, base: Font, source: unknown): Font {
    if (source === undefined) return base;
    if (source instanceof Font) return source;
    if (typeof source === 'string') return this.derive(method, base, parseFontString(source));
    // q5's fonts are plain objects too.
    const isChanges =
      !!source && Object.getPrototypeOf(source) === Object.prototype && !this.#familyOf(source);
    return this.derive(method, base, isChanges ? source : { family: source as object });
  }

  derive(method: string, base: Font, changes: FontChanges): Font {
    if (typeof changes !== 'object' || !changes) {
      checks.reject(method, [changes], 'needs an object, such as { size: 18 }.');
      return base;
    }
    const { parts } = base;
    const { size = parts.size, slant = parts.slant, letterSpacing = base.letterSpacing } = changes;
    const { underline = base.underline, strikethrough = base.strikethrough } = changes;
    const family =
      changes.family === undefined ? parts.family : this.takeFamily(checks, method, changes.family);
    const named =
      changes.style === undefined
        ? parts.style
        : checks.choice(method, usualStyleName(changes.style), TEXT_STYLES);
    const { style, weight: namedWeight } = styleParts(named ?? '');
    const { weight = namedWeight === 400 ? parts.weight : namedWeight } = changes;
    const usable =
      named &&
      checks.names(method, changes, CHANGE_NAMES) &&
      family &&
      checks.number(`${method} size`, size, 1, MAX_TEXT_SIZE) &&
      checks.number(`${method} weight`, weight, 1, 1000) &&
      checks.number(`${method} slant`, slant, -90, 90) &&
      checks.number(`${method} letterSpacing`, letterSpacing, -MAX_TEXT_SIZE, MAX_TEXT_SIZE) &&
      checks.flag(`${method} underline`, underline) &&
      checks.flag(`${method} strikethrough`, strikethrough);
    return usable
      ? this.obtain({ family, size, weight, style, slant, underline, strikethrough, letterSpacing })
      : base;
  }
}
