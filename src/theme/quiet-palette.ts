import { channelsIn, contrast, cssColor, mix, type Rgb } from './color-math.js';
import type { Palette } from './roles.js';

/** A little more than the 3:1 that an edge needs. */
const EDGE_CONTRAST = 3.1;

/** A colour with most of its tint taken out. */
function greyed(css: string, share = 0.7): Rgb {
  const channels = channelsIn(css);
  const level = 0.25 * channels[0] + 0.65 * channels[1] + 0.1 * channels[2];
  return mix(channels, [level, level, level], share);
}

/**
 * The colours of a panel's rows. Dozens of controls stand together there, beside the art. So only values keep the
 * scheme's colour, faces are flat, and edges are as faint as they may be.
 */
export function quieten(palette: Palette): Partial<Palette> {
  const { dark } = palette;
  const lightest = channelsIn(palette.wellActive);
  const panel = mix(greyed(palette.panel), lightest, dark ? 0 : 0.4);
  const face = mix(greyed(palette.face), greyed(palette.surface), dark ? 0 : 0.3);
  let edge = greyed(palette.edge);
  while ([panel, lightest].every((ground) => contrast(mix(edge, panel, 0.04), ground) > EDGE_CONTRAST))
    edge = mix(edge, panel, 0.04);
  return {
    panel: cssColor(panel),
    surface: cssColor(greyed(palette.surface)),
    face: cssColor(face),
    lip: cssColor(face),
    well: dark ? cssColor(greyed(palette.well)) : palette.wellActive,
    track: cssColor(greyed(palette.track)),
    rule: cssColor(greyed(palette.rule)),
    edge: cssColor(edge),
    text: cssColor(greyed(palette.text, 0.6)),
    textMuted: cssColor(greyed(palette.textMuted)),
  };
}
