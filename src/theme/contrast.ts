import { channelsIn, contrast, cssColor, mix } from './color-math.js';
import type { Palette } from './roles.js';

/** What the system asks of colours: more contrast, or its own. Each is red, green and blue. @internal */
export type ContrastWish = 'more' | Readonly<Record<'Canvas' | 'CanvasText' | 'Highlight', number[]>>;

/** A palette's colours as the system wants them. @internal */
export function withContrast(palette: Palette, wish: ContrastWish): Partial<Palette> {
  if (wish === 'more') {
    const pole = palette.dark ? 255 : 0;
    const pushed = (css: string, share: number): string =>
      cssColor(mix(channelsIn(css), [pole, pole, pole], share));
    return {
      contrast: wish,
      text: pushed(palette.text, 0.85),
      ink: pushed(palette.ink, 0.85),
      textMuted: pushed(palette.textMuted, 0.55),
      edge: pushed(palette.edge, 0.7),
      rule: pushed(palette.rule, 0.45),
      track: pushed(palette.track, 0.2),
      accent: pushed(palette.accent, 0.35),
      accentStrong: pushed(palette.accentStrong, 0.45),
      danger: pushed(palette.danger, 0.3),
    };
  }
  const { Canvas, CanvasText, Highlight } = wish;
  // Some systems' highlight is made only to lie behind text, and would not show as a thumb.
  const strong = contrast(Highlight, Canvas) < 4.5 ? CanvasText : Highlight;
  const all = (roles: string, color: readonly number[]): object =>
    Object.fromEntries(roles.split(' ').map((role) => [role, cssColor(color)]));
  return {
    contrast: 'forced',
    dark: Canvas[1] < CanvasText[1],
    ...all('surface panel face faceHover lip well wellActive onAccent shade', Canvas),
    ...all('text textMuted ink edge caret danger', CanvasText),
    ...all('accent accentStrong', strong),
    ...all('selection facePressed', mix(Canvas, strong, 0.35)),
    ...all('track rule', mix(CanvasText, Canvas, 0.5)),
  };
}
