import type { Checks, ControlTools } from '../../index.js';

/** How one kind of token looks. */
export interface TokenStyle {
  /** A CSS colour. */
  color?: string;
  /** `'normal'`, `'bold'`, or a number from 1 to 1000. */
  weight?: 'normal' | 'bold' | number;
  /** Upright or italic. */
  style?: 'normal' | 'italic';
  /** Whether a line runs under it. */
  underline?: boolean;
}

/** The colours of an editor. Whatever a theme leaves out comes from the light or dark one. */
export interface EditorTheme {
  /** Behind the text. */
  background?: string;
  /** Text that is no token. */
  text?: TokenStyle;
  /** The caret. */
  caret?: string;
  /** Behind selected text. */
  selection?: string;
  /** Behind the line that holds the caret. */
  currentLine?: string;
  /** The line numbers, and the strip that they stand on. */
  gutter?: {
    /** The numbers. */
    color?: string;
    /** The strip. */
    background?: string;
  };
  /** Keywords, and HTML tags. */
  keywords?: TokenStyle;
  /** Strings. */
  strings?: TokenStyle;
  /** Regular expressions, and GLSL directives. */
  regexes?: TokenStyle;
  /** Numbers. */
  numbers?: TokenStyle;
  /** Comments. */
  comments?: TokenStyle;
  /** The names of functions and classes. */
  functions?: TokenStyle;
  /** Properties and attributes. */
  members?: TokenStyle;
  /** Invalid text, and the marks of `markError`. */
  error?: TokenStyle;
  /** Markdown headings. Their sizes are fixed. */
  heading?: TokenStyle;
  /** Bold Markdown. */
  bold?: TokenStyle;
  /** Italic Markdown. */
  italic?: TokenStyle;
  /** Code in Markdown. */
  code?: TokenStyle;
  /** Markdown quotations. */
  quote?: TokenStyle;
  /** The bullets and numbers of Markdown lists. */
  list?: TokenStyle;
  /** Markdown links. */
  link?: TokenStyle;
  /** Markdown's own signs, such as `#` and `**`. */
  marks?: TokenStyle;
}

/** @internal */
export type FullTheme = Required<EditorTheme>;

function makeTheme(colors: Record<string, string>): FullTheme {
  const theme: FullTheme = {
    background: colors.background,
    text: { color: colors.ink },
    caret: colors.caret,
    selection: colors.selection,
    currentLine: colors.currentLine,
    gutter: { color: colors.faint, background: colors.gutter },
    keywords: { color: colors.purple },
    strings: { color: colors.green },
    regexes: { color: colors.brown },
    numbers: { color: colors.orange },
    comments: { color: colors.faint, style: 'italic' },
    functions: { color: colors.blue },
    members: { color: colors.teal },
    error: { color: colors.red },
    heading: { weight: 'bold' },
    bold: { weight: 'bold' },
    italic: { style: 'italic' },
    code: { color: colors.orange },
    quote: { color: colors.green, style: 'italic' },
    list: { color: colors.purple, weight: 'bold' },
    link: { color: colors.blue, underline: true },
    marks: { color: colors.faint, weight: 'normal', underline: false },
  };
  Object.values(theme).forEach(Object.freeze);
  return Object.freeze(theme);
}

/** The two built-in themes. Spread one to start a theme of your own. */
export const editorThemes: Readonly<Record<'light' | 'dark', Required<EditorTheme>>> = Object.freeze({
  light: makeTheme({
    background: '#fdfdfe',
    ink: '#1f2738',
    caret: '#1f2738',
    selection: '#d2e3fc',
    currentLine: '#f1f5fb',
    gutter: '#f3f5f9',
    faint: '#596378',
    purple: '#7b35c2',
    green: '#166d3b',
    orange: '#a4430a',
    blue: '#1d56c8',
    teal: '#0a6878',
    red: '#b81f2d',
    brown: '#7f5a00',
  }),
  dark: makeTheme({
    background: '#14171f',
    ink: '#dde3ee',
    caret: '#ffffff',
    selection: '#263b5e',
    currentLine: '#1c212c',
    gutter: '#181c25',
    faint: '#9ba6bb',
    purple: '#cfa6ff',
    green: '#8fdba4',
    orange: '#ffb07a',
    blue: '#86bcff',
    teal: '#74d4e0',
    red: '#ff9399',
    brown: '#e8cd7c',
  }),
});

/** Whether a colour, given by its channels, needs light text on it. @internal */
export function isDark(channels?: readonly number[]): boolean {
  return !!channels && channels[1] < 110;
}

/** A theme with its gaps filled from the built-in one that suits its background's `channels`, or else the scheme. @internal */
export function completeTheme(
  theme: EditorTheme = {},
  darkScheme: boolean,
  channels?: readonly number[],
): FullTheme {
  const base = editorThemes[(channels ? isDark(channels) : darkScheme) ? 'dark' : 'light'];
  return {
    ...base,
    ...theme,
    text: { ...base.text, ...theme.text },
    gutter: { ...base.gutter, ...theme.gutter },
  };
}

/** A theme as the system wants it. With forced colours, only weight and slant tell tokens apart. @internal */
export function withContrast(theme: FullTheme, tools: ControlTools): FullTheme {
  const { contrast, text, surface, selection } = tools.colors;
  if (!contrast) return theme;
  const pole = isDark(tools.colorChannels(theme.background)) ? 255 : 0;
  const stronger = (color: string): string => {
    const channels = tools.colorChannels(color)?.slice(0, 3) ?? [];
    return contrast === 'forced'
      ? text
      : `rgb(${channels.map((level) => Math.round(level + 0.45 * (pole - level)))})`;
  };
  const result = Object.fromEntries(
    Object.entries(theme).map(([name, style]: [string, string | TokenStyle]) => [
      name,
      typeof style === 'object' && style.color ? { ...style, color: stronger(style.color) } : style,
    ]),
  ) as FullTheme;
  if (contrast === 'more') return result;
  return {
    ...result,
    background: surface,
    currentLine: surface,
    caret: text,
    selection,
    gutter: { color: text, background: surface },
    keywords: { ...result.keywords, weight: 'bold' },
  };
}

/** A copy of a user's theme, or nothing after a warning. A bare colour may stand for a token's style. @internal */
export function readTheme(
  checks: Checks,
  colorOf: (color: unknown) => string | undefined,
  given: object,
): EditorTheme | undefined {
  const { light } = editorThemes;
  const theme: Record<string, unknown> = {};
  for (const [name, entry] of Object.entries(given)) {
    if (!Object.hasOwn(light, name)) return checks.unknown('theme', name, Object.keys(light)) || undefined;
    const parts: Record<string, unknown> =
      colorOf(entry) || typeof entry !== 'object' ? { color: entry } : { ...(entry as object) };
    const { color, background, weight = 400, style = 'normal', underline = false } = parts;
    const isColor = typeof light[name as keyof FullTheme] === 'string';
    const colorsFit =
      [color, background].every((value) => value === undefined || colorOf(value)) &&
      (!isColor || color !== undefined);
    const fontFits =
      typeof underline === 'boolean' &&
      ['normal', 'italic'].includes(style as string) &&
      (['normal', 'bold'].includes(weight as string) ||
        (typeof weight === 'number' && weight >= 1 && weight <= 1000));
    if (!colorsFit || !fontFits)
      return (
        checks.reject(
          'theme',
          [name, entry],
          'needs a colour, or { color, weight, style, underline } for a kind of token.',
        ) || undefined
      );
    for (const key of ['color', 'background']) if (parts[key]) parts[key] = colorOf(parts[key]);
    theme[name] = isColor ? parts.color : parts;
  }
  return theme;
}
