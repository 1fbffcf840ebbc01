const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

/** Splits text as a reader would: into whole characters, or into words and what lies between them. */
export function segment(text: string, granularity: 'grapheme' | 'word'): Intl.Segments {
  return (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(text);
}
