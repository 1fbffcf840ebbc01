import { cssColor, mix } from './color-math.js';
import type { ColorScheme } from './color-scheme.js';

/** A scheme's colours by what they are for, as CSS strings. */
export interface Palette {
  /** Tells one palette from another. @internal */
  readonly serial: number;
  /** Whether its surfaces are darker than its text. */
  readonly dark: boolean;
  /** The flat background of labels and most opaque controls. */
  readonly surface: string;
  /** The background of containers. */
  readonly panel: string;
  /** The face of something that can be pressed. */
  readonly face: string;
  /** That face under the pointer. */
  readonly faceHover: string;
  /** That face while it is held down. */
  readonly facePressed: string;
  /** The shadowed strip under a raised face. */
  readonly lip: string;
  /** The inside of text fields and dials. */
  readonly well: string;
  /** The inside of a field that is being edited, and of marks. */
  readonly wellActive: string;
  /** An empty track. */
  readonly track: string;
  /** Faint lines that carry no meaning. */
  readonly rule: string;
  /** The outline of a control. */
  readonly edge: string;
  /** Values, thumbs and selected marks. */
  readonly accent: string;
  /** The accent when it is hovered or held, and focus rings. */
  readonly accentStrong: string;
  /** Marks and text on `accentStrong` or `ink`. */
  readonly onAccent: string;
  /** The background of selected text. */
  readonly selection: string;
  /** Ordinary text. */
  readonly text: string;
  /** Hints and secondary text. */
  readonly textMuted: string;
  /** The strongest colour: typed text, and the background of inverted things. */
  readonly ink: string;
  /** Whatever is wrong: the edge and mark of an invalid field, and its message. */
  readonly danger: string;
  /** The text caret. */
  readonly caret: string;
  /** A translucent overlay for shading. */
  readonly shade: string;
}

let palettesMade = 0;
const palettes = new WeakMap<ColorScheme, { editedAt: number; palette: Palette; toned?: Palette }>();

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

/** The palette of a scheme, worked out once for each edit of it. @internal */
export function paletteOf(scheme: ColorScheme, tone?: Tone): Palette {
  let cached = palettes.get(scheme);
  if (cached?.editedAt !== scheme.editedAt) {
    palettes.set(scheme, (cached = { editedAt: scheme.editedAt, palette: derive(scheme) }));
  }
  const { palette } = cached;
  return tone
    ? (cached.toned ??= Object.freeze({ ...palette, ...tone(palette), serial: ++palettesMade }))
    : palette;
}
