/** The named styles of text. p5's `NORMAL`, `BOLD`, `ITALIC` and `BOLDITALIC` are among them. */
export type TextStyle = 'normal' | 'bold' | 'thin' | 'italic' | 'bold italic' | 'thin italic' | 'oblique';

export const TEXT_STYLES: readonly TextStyle[] = [
  'normal',
  'bold',
  'thin',
  'italic',
  'bold italic',
  'thin italic',
  'oblique',
];

/** The lean, in degrees, that matches italic type. */
export const DEFAULT_SLANT = 14;
export const MAX_TEXT_SIZE = 2000;

/** A font family: what the user calls it, and what CSS must be told. */
export interface Family {
  readonly name: string;
  readonly css: string;
}

/** How letters lean. */
export type FontStyle = 'normal' | 'italic' | 'oblique';

/** What a font may have besides its shapes. */
export interface Trimmings {
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  readonly letterSpacing?: number;
}

/** All that decides how text is shaped and drawn. */
export interface FontParts extends Trimmings {
  readonly family: Family;
  readonly size: number;
  readonly weight: number;
  readonly style: FontStyle;
  readonly slant: number;
}

const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|math|emoji|ui-[a-z-]+)$/i;

/** A family from a name or a comma-separated list. Names are quoted, as CSS rejects a bare "Font 3". */
export function familyNamed(name: string): Family {
  const names = name.split(',').map((part) => part.trim().replace(/^(["'])(.*)\1$/, '$2'));
  const css = names
    .filter(Boolean)
    // Java, and so Processing, has other names for the generic families.
    .map((part) =>
      part.replace(/^(monospaced|dialoginput)$/i, 'monospace').replace(/^(sansserif|dialog)$/i, 'sans-serif'),
    )
    .map((part) => (GENERIC_FAMILY.test(part) ? part : JSON.stringify(part)));
  return { name, css: css.join(', ') || 'sans-serif' };
}

/** The weight and lean that a named style stands for. */
export function styleParts(style: string): Pick<FontParts, 'weight' | 'style'> {
  return {
    weight: style.includes('bold') ? 600 : style.includes('thin') ? 200 : 400,
    style: style.includes('italic') ? 'italic' : style === 'oblique' ? 'oblique' : 'normal',
  };
}

/** The value for a 2D context's `font`. */
export function cssFont({ family, size, weight, style, slant }: FontParts): string {
  return `${style === 'oblique' ? `oblique ${slant}deg` : style} ${weight} ${size}px ${family.css}`;
}

/** Text that is the same for two fonts only if they are. */
export function fontKey(parts: FontParts): string {
  const { family, underline, strikethrough, letterSpacing } = parts;
  return `${cssFont(parts)} ${parts.slant} ${family.name} ${!underline} ${!strikethrough} ${letterSpacing ?? 0}`;
}

/** q5's `BOLDITALIC` has its words the other way round. @internal */
export function usualStyleName(style: unknown): unknown {
  return style === 'italic bold' ? 'bold italic' : style;
}
