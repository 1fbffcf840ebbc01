// p5's images, colours and fonts. They are recognised by shape, as a minified p5 has no class names.

/** The parts of a font from p5 1's `loadFont` that identify it. */
export interface OutlineFont {
  readonly name: string;
  /** The advance width and the ink's left edge and top, for a text at a size. */
  measure(text: string, size: number): number[];
  bytes(): ArrayBuffer;
}

interface LoadedFont {
  readonly face?: unknown;
  readonly font?: {
    readonly names?: { fontFamily?: Record<string, string> };
    getAdvanceWidth(text: string, size: number): number;
    getPath(text: string, x: number, y: number, size: number): { getBoundingBox(): Record<string, number> };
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

/** A font from p5 1's `loadFont`, which keeps outlines but neither its address nor a face. */
export function outlinesOfFont(given: unknown): OutlineFont | undefined {
  const { font } = (given ?? {}) as LoadedFont;
  if (typeof font?.getAdvanceWidth !== 'function') return undefined;
  const names = font.names?.fontFamily ?? {};
  return {
    name: names.en ?? Object.values(names)[0] ?? 'loaded font',
    measure(text, size) {
      const ink = font.getPath(text, 0, 0, size).getBoundingBox();
      return [font.getAdvanceWidth(text, size), -ink.x1, -ink.y1];
    },
    bytes: () => font.toArrayBuffer(),
  };
}

/** The addresses that p5 1 may have loaded fonts from. It writes a style sheet for most, but not for all. */
export function loadedFontAddresses(): string[] {
  const sheets = [...document.querySelectorAll('style')].map(
    ({ textContent }) => /^\n@font-face \{\nfont-family: .*\nsrc: url\((.*)\);/.exec(textContent)?.[1],
  );
  const requests = performance.getEntriesByType('resource').map(({ name }) => name);
  const addresses = [...sheets, ...requests.filter((name) => /\.(ttf|otf|woff)([?#]|$)/i.test(name))];
  return [
    ...new Set(addresses.flatMap((address) => (address ? new URL(address, document.baseURI).href : []))),
  ];
}
