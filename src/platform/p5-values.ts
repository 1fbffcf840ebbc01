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

/** The canvas inside a `p5.Image` or `p5.Graphics`. It is looked up afresh each time, as p5 may replace it. */
export function canvasOfImage(image: unknown): HTMLCanvasElement | undefined {
  const { canvas, loadPixels } = (image ?? {}) as { canvas?: unknown; loadPixels?: unknown };
  return typeof loadPixels === 'function' && canvas instanceof HTMLCanvasElement ? canvas : undefined;
}

/** Whether a value is a `p5.Color`. Its `toString()` is then a CSS colour. */
export function isP5Color(value: unknown): value is object {
  return typeof (value as { setAlpha?: unknown } | null)?.setAlpha === 'function';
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
