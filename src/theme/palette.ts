import { getOrAdd } from '../support/lists.js';
import { cssColor, mix } from './color-math.js';
import type { ColorScheme } from './color-scheme.js';
import { type ContrastWish, withContrast } from './contrast.js';
import type { Palette } from './roles.js';

let palettesMade = 0;
const palettes = new WeakMap<ColorScheme, { editedAt: number; palette: Palette }>();
/** For each palette, those made from it by a tone or for the system. */
const variants = new WeakMap<Palette, Map<unknown, Palette>>();

function derive(scheme: ColorScheme): Palette {
  const blend = (from: number, to: number, fraction: number): string =>
    cssColor(mix(scheme.C(from), scheme.C(to), fraction));
  const mute = (slot: number, greySlot: number, fraction: number): string => {
    const [level] = scheme.G(greySlot);
    return cssColor(mix(scheme.C(slot), [level, level, level], fraction));
  };
  // Raised things catch the light, so in a dark scheme they move the other way along the ramp.
  const dark = scheme.C(0)[1] < scheme.C(9)[1];
  return Object.freeze({
    serial: ++palettesMade,
    dark,
    surface: scheme.C$(3),
    panel: blend(4, 1, 0.88),
    face: dark ? blend(3, 4, 0.35) : blend(3, 0, 0.62),
    faceHover: dark ? scheme.C$(4) : blend(3, 0, 0.15),
    facePressed: dark ? scheme.C$(1) : scheme.C$(4),
    lip: dark ? scheme.C$(2) : blend(3, 4, 0.75),
    well: scheme.C$(1),
    wellActive: scheme.G$(0),
    track: mute(4, 3, 0.45),
    rule: mute(4, 4, 0.4),
    edge: dark ? mute(6, 6, 0.72) : mute(6, 7, 0.6),
    accent: dark ? scheme.C$(6) : blend(6, 7, 0.5),
    accentStrong: dark ? scheme.C$(7) : blend(7, 8, 0.25),
    onAccent: scheme.C$(0),
    selection: dark ? blend(4, 5, 0.5) : scheme.C$(4),
    text: scheme.C$(8),
    textMuted: mute(7, 7, 0.7),
    ink: scheme.C$(9),
    danger: dark ? 'rgb(255, 150, 138)' : 'rgb(190, 24, 24)',
    caret: scheme.G$(9),
    shade: scheme.T$(0),
  });
}

/** Gives other colours for some of a palette's roles. @internal */
export type Tone = (palette: Palette) => Partial<Palette>;

function variant<Cause>(
  palette: Palette,
  cause: Cause | undefined,
  change: (palette: Palette, cause: Cause) => Partial<Palette>,
): Palette {
  if (!cause) return palette;
  const made = getOrAdd(variants, palette, () => new Map());
  return getOrAdd(made, cause, () =>
    Object.freeze({ ...palette, ...change(palette, cause), serial: ++palettesMade }),
  );
}

const toned = (palette: Palette, tone: Tone): Partial<Palette> => tone(palette);

/** The palette of a scheme, worked out once for each edit of it. @internal */
export function paletteOf(scheme: ColorScheme, tone?: Tone, contrast?: ContrastWish): Palette {
  let cached = palettes.get(scheme);
  if (cached?.editedAt !== scheme.editedAt) {
    palettes.set(scheme, (cached = { editedAt: scheme.editedAt, palette: derive(scheme) }));
  }
  return variant(variant(cached.palette, tone, toned), contrast, withContrast);
}
