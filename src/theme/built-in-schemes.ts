import { getOrAdd } from '../support/lists.js';
import { oklch } from './color-math.js';
import { ColorScheme } from './color-scheme.js';

/** Every light scheme has these OKLCH lightnesses, so that contrast is the same whatever the hue. */
const LIGHTNESS = [0.992, 0.974, 0.948, 0.908, 0.84, 0.75, 0.62, 0.52, 0.38, 0.26];
const DARK_LIGHTNESS = [0.17, 0.215, 0.26, 0.315, 0.39, 0.54, 0.68, 0.77, 0.88, 0.97];
/** Shares of the accent's chroma: muted surfaces, a saturated middle, then quiet inks. */
const CHROMA = [0.02, 0.06, 0.12, 0.22, 0.4, 0.74, 1, 0.94, 0.52, 0.3];
const DARK_CHROMA = [0.07, 0.09, 0.11, 0.14, 0.22, 0.8, 1, 0.76, 0.14, 0.04];

/** Hue at the light end, hue at the dark end, and the accent's chroma. Warm hues redden, or they turn olive. */
const RAMPS: Record<string, [number, number, number]> = {
  blue: [250, 263, 0.18],
  green: [150, 154, 0.16],
  red: [18, 26, 0.2],
  cyan: [200, 222, 0.14],
  yellow: [108, 72, 0.34],
  purple: [305, 296, 0.2],
  orange: [68, 36, 0.22],
  light: [260, 260, 0.02],
  dark: [268, 248, 0.15],
};

/** The built-in names, in their public order. */
export const BUILT_IN_NAMES: readonly string[] = Object.keys(RAMPS);

const made = new Map<string, ColorScheme>();

/** A built-in scheme. They cannot be edited, so all GUIs share them. */
export function builtInScheme(name: string): ColorScheme | undefined {
  if (!BUILT_IN_NAMES.includes(name)) return undefined;
  return getOrAdd(made, name, () => {
    const [firstHue, lastHue, accent] = RAMPS[name];
    const dark = name === 'dark';
    const steps = dark ? DARK_LIGHTNESS : LIGHTNESS;
    const chroma = dark ? DARK_CHROMA : CHROMA;
    const tables = {
      colors: steps.map((lightness, slot) =>
        oklch(lightness, accent * chroma[slot], firstHue + ((lastHue - firstHue) * slot) / 9),
      ),
      greys: steps.map((lightness) => [oklch(lightness, 0, 0)[0]]),
      tints: [13, 26, 51, 102].map((alpha) => [dark ? 255 : 0, alpha]),
    };
    return new ColorScheme(name, tables, true);
  });
}
