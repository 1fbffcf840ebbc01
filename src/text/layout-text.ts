import { BoundedCache } from '../support/bounded-cache.js';
import { getOrAdd } from '../support/lists.js';
import type { Font } from './font.js';
import type { Measurer } from './measurer.js';
import type { Paragraph, Span } from './paragraph.js';
import { TextLayout } from './text-layout.js';

/** The most characters that one layout or poster takes. */
export const MAX_LAYOUT_LENGTH = 1_000_000;
const CACHED_CHARACTERS = 200_000;

/** How every paragraph of a text is set. */
export type Setting = Partial<Omit<Paragraph, 'text' | 'offset' | 'spans'>>;

const caches = new WeakMap<Measurer, BoundedCache<TextLayout>>();

/** Splits text at its newlines, and gives each paragraph its share of the spans. */
function* paragraphsOf(text: string, spans: readonly Span[], setting: Setting): Generator<Paragraph> {
  const { width = Infinity, wrap = width < Infinity, direction = 'auto' } = setting;
  const newline = /\r\n?|[\n\u2028\u2029]|$/g;
  for (let offset = 0, first = 0; ; offset = newline.lastIndex) {
    const { index: end, 0: ending } = newline.exec(text) as RegExpExecArray;
    while (spans[first + 1]?.start <= offset) first++;
    let last = first;
    while (spans[last + 1]?.start < end) last++;
    const own = spans.slice(first, last + 1).map((span) => ({
      ...span,
      start: Math.max(0, span.start - offset),
      graphic: span.start < offset ? undefined : span.graphic,
    }));
    yield { ...setting, width, wrap, direction, text: text.slice(offset, end), offset, spans: own };
    if (!ending) return;
  }
}

/** Lays out text whose look changes along it. */
export function layoutSpans(text: string, spans: readonly Span[], setting: Setting): TextLayout {
  return new TextLayout(text, spans[0].font.library.measurer, () => paragraphsOf(text, spans, setting));
}

/** Lays out text in one font. Asking again for the same costs one look-up. */
export function layoutPlain(text: string, font: Font, setting: Setting = {}): TextLayout {
  const { measurer } = font.library;
  const cache = getOrAdd(caches, measurer, () => new BoundedCache(CACHED_CHARACTERS));
  const key = `${font.key} ${JSON.stringify(setting)}\n${text}`;
  return cache.obtain(key, () => layoutSpans(text, [{ start: 0, font }], setting));
}
