import type { Checks } from '../../support/checks.js';
import type { FontLibrary } from '../../text/font-library.js';
import { Font } from '../../text/font.js';
import {
  type Family,
  MAX_TEXT_SIZE,
  TEXT_STYLES,
  type TextStyle,
  type Trimmings,
  usualStyleName,
} from '../../text/text-style.js';
import { ColorScheme } from '../../theme/color-scheme.js';
import type { ContrastWish } from '../../theme/contrast.js';
import type { Tone } from '../../theme/palette.js';

/** Corner radii: top left, top right, bottom right, bottom left. */
export type Corners = [number, number, number, number];

/** The sizes that a control takes from its GUI unless it has its own. */
export interface SizeStyle {
  /** The corner radii. */
  readonly corners: Readonly<Corners>;
  /** The size of a checkbox's or an option's mark. */
  readonly iconSize: number;
  /** The least height of a pane's tab. */
  readonly tabHeight: number;
}

/** All the settings that it takes in that way. @internal */
export interface Style extends SizeStyle {
  scheme: ColorScheme;
  /** A panel has one, which its rows take on. */
  tone?: Tone;
  /** Only the GUI has these. */
  contrast?: ContrastWish;
  coarsePointer?: boolean;
  family: Family;
  textSize: number;
  textStyle: TextStyle;
  /** Overrides the weight of `textStyle`. */
  weight?: number;
  slant: number;
  trimmings?: Trimmings;
  tipTextSize: number;
}

/** The change that a setter asks for, or nothing after a warning. The GUI and controls share these. @internal */
export type StyleChange = Partial<Style> | undefined;

/** @internal */
export function cornersChange(checks: Checks, given: readonly unknown[]): StyleChange {
  const list: readonly unknown[] = Array.isArray(given[0]) ? given[0] : given;
  if (list.length !== 1 && list.length < 4) {
    checks.reject('corners', given, 'needs one radius, or four.');
    return undefined;
  }
  const radii = list.slice(0, 4);
  if (!checks.numbers('corners', radii, 0)) return undefined;
  return { corners: (radii.length > 1 ? radii : Array(4).fill(radii[0])) as Corners };
}

/** @internal */
export function sizeChange(
  checks: Checks,
  name: 'textSize' | 'tipTextSize' | 'iconSize',
  size: number,
): StyleChange {
  if (!checks.number(name, size, 1, MAX_TEXT_SIZE)) return undefined;
  return { [name]: name === 'iconSize' ? Math.ceil(size) : size };
}

/** @internal */
export function fontChange(checks: Checks, fonts: FontLibrary, font: unknown): StyleChange {
  if (font instanceof Font) {
    const { family, size, weight, style, slant, ...trimmings } = font.parts;
    const named = weight >= 550 ? 'bold' : weight <= 250 ? 'thin' : '';
    const textStyle = (
      style === 'oblique' ? style : `${named} ${style === 'italic' ? style : ''}`.trim() || style
    ) as TextStyle;
    return { family, textSize: size, weight, slant, textStyle, trimmings };
  }
  const family = fonts.takeFamily(checks, 'textFont', font);
  return family && { family };
}

/** @internal */
export function textStyleChange(checks: Checks, style: unknown, slant: number): StyleChange {
  const textStyle = checks.choice('textStyle', usualStyleName(style), TEXT_STYLES);
  return textStyle && checks.number('textStyle', slant, -90, 90)
    ? { textStyle, slant, weight: undefined }
    : undefined;
}

/** Whether a change would show. Sketches repeat settings in `draw()`, which must cost no repaint. @internal */
export function changesStyle(style: Style, change: Partial<Style>): boolean {
  return Object.entries(change).some(([name, value]) => {
    const current = style[name as keyof Style];
    return (
      value !== current &&
      (value instanceof ColorScheme || name === 'tone' || JSON.stringify(value) !== JSON.stringify(current))
    );
  });
}
