/** Red, green and blue, each from 0 to 255. */
export type Rgb = [number, number, number];

function linearRgb(lightness: number, chroma: number, hue: number): number[] {
  const a = chroma * Math.cos((hue * Math.PI) / 180);
  const b = chroma * Math.sin((hue * Math.PI) / 180);
  // The matrices are those of Oklab, as given in CSS Color 4.
  const long = (lightness + 0.39634 * a + 0.2158 * b) ** 3;
  const medium = (lightness - 0.10556 * a - 0.06385 * b) ** 3;
  const short = (lightness - 0.08948 * a - 1.29149 * b) ** 3;
  return [
    4.07674 * long - 3.30771 * medium + 0.23097 * short,
    -1.26844 * long + 2.60976 * medium - 0.34132 * short,
    -0.0042 * long - 0.70341 * medium + 1.70761 * short,
  ];
}

/** Converts OKLCH to sRGB. A colour outside the gamut loses chroma, and keeps its lightness and hue. */
export function oklch(lightness: number, chroma: number, hue: number): Rgb {
  let channels = linearRgb(lightness, chroma, hue);
  while (chroma > 0 && channels.some((channel) => channel < 0 || channel > 1)) {
    chroma = Math.max(0, chroma - 0.002);
    channels = linearRgb(lightness, chroma, hue);
  }
  return channels.map((channel) =>
    Math.round(255 * (channel <= 0.0031308 ? 12.92 * channel : 1.055 * channel ** (1 / 2.4) - 0.055)),
  ) as Rgb;
}

/** The colour a fraction of the way from one to another. */
export function mix(from: readonly number[], to: readonly number[], fraction: number): Rgb {
  return [0, 1, 2].map((channel) =>
    Math.round(from[channel] + (to[channel] - from[channel]) * fraction),
  ) as Rgb;
}

function luminance(color: readonly number[]): number {
  const [red, green, blue] = color.map((level) =>
    level <= 10 ? level / 3294.6 : ((level / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of two colours, as WCAG defines it. */
export function contrast(first: readonly number[], second: readonly number[]): number {
  const [darker, lighter] = [first, second].map(luminance).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

/** The red, green and blue of a colour that {@link cssColor} wrote. */
export function channelsIn(css: string): number[] {
  return (css.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);
}

/** A CSS colour. Alpha runs from 0 to 255. */
export function cssColor([red, green, blue]: readonly number[], alpha = 255): string {
  return alpha >= 255
    ? `rgb(${red}, ${green}, ${blue})`
    : `rgba(${red}, ${green}, ${blue}, ${+(alpha / 255).toFixed(3)})`;
}
