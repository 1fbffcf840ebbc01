import type { ColorSource, Environment, ImageSource, Picture } from '../core/environment.js';
import type { Checks } from '../support/checks.js';
import type { Graphic, GraphicAlign } from '../text/paragraph.js';

/** An image, a shape or a drawing that flows with text as one character. */
export interface InlineGraphic {
  /** An image, stretched to the advance and to the ascent plus the descent. */
  image?: ImageSource;
  /** A shape, drawn with its origin at its left edge, on its baseline. */
  path?: Path2D;
  /** Draws it on a 2D context whose origin is at its left edge, on its baseline. The fill and stroke start as `color`, the text's. */
  draw?: (context: CanvasRenderingContext2D, color: string) => void;
  /** The shape's fill. With neither this nor a stroke, it is filled in the text's colour. */
  fill?: ColorSource;
  /** The shape's outline. */
  stroke?: ColorSource;
  /** The outline's thickness; 1 if left out. */
  strokeWidth?: number;
  /** How far it reaches above its baseline. An image has its own size if this is left out. */
  ascent?: number;
  /** How far it reaches below its baseline. */
  descent?: number;
  /** How much of the line it takes. */
  advance?: number;
  /** What it lines up with; the text's ordinary baseline, `'roman'`, if left out. */
  align?: GraphicAlign;
  /** What a screen reader says in its place, in a poster. */
  alt?: string;
}

const ALIGNS: readonly GraphicAlign[] = ['top', 'bottom', 'roman', 'center', 'hanging'];

/** Checks a user's graphic, or a bare image, and makes it ready to lay out. @internal */
export function toGraphic(
  checks: Checks,
  method: string,
  environment: Environment,
  given: unknown,
): (Graphic & { picture?: Picture }) | undefined {
  const source = (environment.picture(given) ? { image: given } : Object(given)) as InlineGraphic;
  const { path, strokeWidth = 1, ascent, descent, advance } = source;
  const picture = environment.picture(source.image);
  const align = checks.choice(method, source.align ?? 'roman', ALIGNS);
  const [fill, stroke] = [source.fill, source.stroke].map((color) => environment.color(color));
  let draw = typeof source.draw === 'function' ? source.draw : undefined;
  const isShape = String(path) === '[object Path2D]';
  if (!picture && !((isShape || draw) && advance !== undefined && (ascent ?? descent) !== undefined)) {
    checks.reject(
      method,
      [given],
      'needs an image, or { path, ascent, advance } with a Path2D, or { draw, ascent, advance }.',
    );
    return undefined;
  }
  if (!align || !checks.numbers(method, [ascent ?? 0, descent ?? 0, advance ?? 0, strokeWidth], 0))
    return undefined;
  // An image with no measures of its own stands on, hangs from or straddles its baseline.
  const below =
    (ascent ?? descent) !== undefined ? 0 : align === 'hanging' ? 1 : align === 'center' ? 0.5 : 0;
  return {
    picture,
    align,
    alt: String(source.alt ?? ''),
    get descent() {
      return descent ?? (picture?.height ?? 0) * below;
    },
    get ascent() {
      return ascent ?? Math.max(0, (picture?.height ?? 0) - this.descent);
    },
    get advance() {
      return (
        advance ?? (picture?.height ? (picture.width * (this.ascent + this.descent)) / picture.height : 0)
      );
    },
    paint(context, color) {
      if (picture?.width && picture.height)
        context.drawImage(picture.drawable, 0, -this.ascent, this.advance, this.ascent + this.descent);
      Object.assign(context, {
        fillStyle: fill ?? color,
        strokeStyle: stroke ?? color,
        lineWidth: strokeWidth,
      });
      if (path && isShape && (fill || !stroke)) context.fill(path);
      if (path && isShape && stroke) context.stroke(path);
      try {
        context.beginPath();
        draw?.call(source, context, color);
      } catch (error) {
        // The rest of the text is still drawn, and the error is not repeated in every frame.
        draw = undefined;
        environment.reportError(error);
      }
    },
  };
}
