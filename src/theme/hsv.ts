/** Hue, saturation, brightness and opacity, each from 0 to 1. */
export type Hsva = [number, number, number, number];

/** Red, green, blue and alpha, each a whole number from 0 to 255. */
export function toRgba([hue, saturation, brightness, opacity]: Hsva): number[] {
  const channel = (offset: number): number => {
    const sector = (offset + hue * 6) % 6;
    return brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  return [channel(5), channel(3), channel(1), opacity].map((level) => Math.round(255 * level));
}

/** Greys have no hue and black has no saturation, so those are kept from the colour before. */
export function toHsva([red, green, blue, alpha]: readonly number[], before: Hsva): Hsva {
  const most = Math.max(red, green, blue);
  const spread = most - Math.min(red, green, blue);
  const sector =
    most === red
      ? (green - blue) / spread
      : most === green
        ? 2 + (blue - red) / spread
        : 4 + (red - green) / spread;
  return [
    spread ? ((sector + 6) % 6) / 6 : before[0],
    most ? spread / most : before[1],
    most / 255,
    alpha / 255,
  ];
}

/** `#rrggbb`, with two more digits if it is not opaque. */
export function toHex(rgba: readonly number[]): string {
  return `#${rgba
    .slice(0, rgba[3] < 255 ? 4 : 3)
    .map((level) => level.toString(16).padStart(2, '0'))
    .join('')}`;
}

/** The same code, from hue, saturation, brightness and opacity. */
export function hexOf(hsva: Hsva): string {
  return toHex(toRgba(hsva));
}
