// The images, colours and fonts of p5 and q5. They are recognised by shape, as a minified p5 has no class names.

/** A font from p5 1's `loadFont`. */
export interface OutlineFont {
  readonly name: string;
  /** With the number of glyphs, it tells the font's file from any other. */
  readonly checksum?: number;
  readonly glyphCount: number;
  /** A font file made from the outlines. */
  bytes(): ArrayBuffer;
}

interface LoadedFont {
  readonly face?: unknown;
  readonly family?: unknown;
  readonly faces?: unknown;
  readonly promise?: unknown;
  readonly font?: {
    readonly names?: { fontFamily?: Record<string, string> };
    readonly tables?: { head?: { checkSumAdjustment: number } };
    readonly numGlyphs: number;
    toArrayBuffer(): ArrayBuffer;
  };
}

/** What a `p5.Image`, `p5.Graphics` or `p5.Element` wraps. It is looked up afresh each time, as p5 may replace it. */
export function unwrapImage(image: unknown): unknown {
  const { canvas, elt, loadPixels } = (image ?? {}) as Record<string, unknown>;
  // A video's own canvas is only a copy of the frame that loadPixels() last saw.
  if (elt instanceof HTMLVideoElement || elt instanceof HTMLImageElement) return elt;
  return (typeof loadPixels === 'function' && canvas) || image;
}

/** Whether a value is a camera that the sketch asked to have mirrored. */
export function isFlipped(video: unknown): boolean {
  return (video as { flipped?: unknown }).flipped === true;
}

/** Whether a value is a p5 video whose `width` and `height` are still those of an empty element. */
export function awaitsSize(video: unknown): boolean {
  return (video as { loadedmetadata?: unknown }).loadedmetadata === false;
}

/** Whether a value is a colour of p5 or q5. Its `toString()` is then a CSS colour. */
export function isP5Color(value: unknown): value is object {
  const { setAlpha, _isColor, _q5Color } = (value ?? {}) as Record<string, unknown>;
  return typeof setAlpha === 'function' || !!(_isColor ?? _q5Color);
}

/** The face of a font from p5 2's `loadFont`. */
export function faceOfFont(font: unknown): FontFace | undefined {
  const { face } = (font ?? {}) as LoadedFont;
  return face instanceof FontFace ? face : undefined;
}

/** The family of a font from q5's `loadFont`, which adds the faces to the page itself. */
export function familyOfQ5Font({ family, faces, promise }: LoadedFont): string | undefined {
  return typeof family === 'string' && (faces ?? promise) ? family : undefined;
}

/** A font from p5 1's `loadFont`, which keeps outlines but neither its address nor a face. */
export function outlinesOfFont(given: unknown): OutlineFont | undefined {
  const { font } = (given ?? {}) as LoadedFont;
  if (typeof font?.toArrayBuffer !== 'function') return undefined;
  const names = font.names?.fontFamily ?? {};
  return {
    name: names.en ?? Object.values(names)[0] ?? 'loaded font',
    checksum: font.tables?.head?.checkSumAdjustment,
    glyphCount: font.numGlyphs,
    bytes: () => font.toArrayBuffer(),
  };
}
