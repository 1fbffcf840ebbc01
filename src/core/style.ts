import type { Checks } from '../support/checks.js';
import type { FontLibrary } from '../text/font-library.js';
import { Font } from '../text/font.js';
import {
  type Family,
  MAX_TEXT_SIZE,
  TEXT_STYLES,
  type TextStyle,
  usualStyleName,
} from '../text/text-style.js';
import { ColorScheme } from '../theme/color-scheme.js';

/** Corner radii: top left, top right, bottom right, bottom left. */
export type Corners = [number, number, number, number];

/** The settings that a control takes from its GUI unless it has its own. @internal */
export interface Style {
  scheme: ColorScheme;
  corners: Readonly<Corners>;
  family: Family;
  textSize: number;
  textStyle: TextStyle;
  /** Overrides the weight of `textStyle`. */
  weight?: number;
  slant: number;
  iconSize: number;
  tipTextSize: number;
  tabHeight: number;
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
    const { family, size, weight, style, slant } = font.parts;
    const named = weight >= 550 ? 'bold' : weight <= 250 ? 'thin' : '';
    const textStyle = (
      style === 'oblique' ? style : `${named} ${style === 'italic' ? style : ''}`.trim() || style
    ) as TextStyle;
    return { family, textSize: size, weight, slant, textStyle };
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

/** Makes a change, and says whether it shows. Sketches repeat settings in `draw()`, which must cost no repaint. @internal */
export function applyStyle(style: Style, change: StyleChange): boolean {
  const differs = Object.entries(change ?? {}).some(([name, value]) => {
    const current = style[name as keyof Style];
    return (
      value !== current && (value instanceof ColorScheme || JSON.stringify(value) !== JSON.stringify(current))
    );
  });
  Object.assign(style, change);
  return differs;
}

/** @internal */
export function tabHeightChange(checks: Checks, tabHeight: number): StyleChange {
  return checks.number('tabHeight', tabHeight, 10) ? { tabHeight } : undefined;
}
