const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

/** Scripts whose letters touch: Arabic and its kin, those that hang from a line, and Mongolian. */
export const JOINED = /[\u0600-\u08ff\u0900-\u0a7f\u0f00-\u0fff\u1800-\u18af\ufb50-\ufdff\ufe70-\ufefe]/;

/** Some engines copy the whole text for each segment, so long texts are fed in pieces. */
const WINDOW = 256;

/** Splits text as a reader would: into whole characters, or into words and what lies between them. */
export function segment(text: string, granularity: 'grapheme' | 'word'): Intl.Segments {
  return (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(text);
}

/** Where each character or word starts, followed by the text's length. */
export function boundariesOf(text: string, granularity: 'grapheme' | 'word' = 'grapheme'): number[] {
  if (granularity === 'grapheme' && /^[ -\u02ff]*$/.test(text))
    return Array.from({ length: text.length + 1 }, (_, index) => index);
  const starts: number[] = [];
  for (let from = 0; from < text.length;) {
    // A window never ends between the halves of a wide character.
    const to = from + WINDOW + +((text.codePointAt(from + WINDOW - 1) ?? 0) > 0xffff);
    const found = Array.from(segment(text.slice(from, to), granularity), ({ index }) => from + index);
    // The last segment may have been cut short, so the next window starts with it.
    from = to < text.length && found.length > 1 ? (found.pop() as number) : to;
    starts.push(...found);
  }
  return [...starts, text.length];
}
