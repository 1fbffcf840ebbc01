// The package's entry point also brings in its mirroring tables, which the canvas makes needless.
declare module 'bidi-js/src/embeddingLevels.js' {
  export function getEmbeddingLevels(
    text: string,
    direction?: 'ltr' | 'rtl' | 'auto',
  ): { levels: Uint8Array; paragraphs: { level: number }[] };
}
