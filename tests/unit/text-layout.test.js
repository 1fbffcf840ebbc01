import fc from 'fast-check';
import { layoutPlain, layoutSpans } from '../../src/text/layout-text';
import { lineBreaks } from '../../src/text/line-breaks';
import { makeFont, SEEDED } from './support/text';

const { font } = makeFont();
const lay = (text, setting) => layoutPlain(text, font, setting);
const lines = (text, width, setting) => lay(text, { width, ...setting }).lines.map((line) => line.text);
const seen = (text, setting) =>
  [...lay(text, setting).clusters]
    .sort((first, second) => first.x - second.x)
    .map((cluster) => cluster.text)
    .join('');
const pieces = (text) => lineBreaks(text).map((end, index, ends) => text.slice(ends[index - 1] ?? 0, end));
const graphemes = (text) => Array.from(new Intl.Segmenter().segment(text), ({ index }) => index);

const ENGLAND = '🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}';
const UNITS = [...'ab  1-(,)אבسل日本。ก\t\n', 'e\u0301', '👩‍👩‍👧', '👋🏽', '🇳🇿', ENGLAND, 'कि', '가\u11a8'];
const anyText = fc.string({ unit: fc.constantFrom(...UNITS), maxLength: 40, size: 'max' });
const anySetting = fc.record({
  width: fc.integer({ min: 0, max: 200 }),
  align: fc.constantFrom(undefined, 'left', 'center', 'right', 'justify'),
  direction: fc.constantFrom('auto', 'ltr', 'rtl'),
  breakWords: fc.boolean(),
});
const always = (check) =>
  fc.assert(
    fc.property(anyText, anySetting, (text, setting) => void check(lay(text, setting), text, setting)),
    SEEDED,
  );

describe('line breaking', () => {
  test('lines take the words that fit, and spaces hang', () => {
    expect(lines('aa bb   cc', 50)).toEqual(['aa bb   ', 'cc']);
    expect(lay('aa bb   cc', { width: 50 }).width).toBe(50);
    expect(lines('a\r\n\nb\n')).toEqual(['a', '', 'b', '']);
    expect(lines('abcdefg h', 30)).toEqual(['abcdefg ', 'h']);
    expect(lines('abcdefg h', 30, { breakWords: true })).toEqual(['abc', 'def', 'g h']);
  });

  test('a tab takes only the room up to its stop', () => {
    expect(lay('abc\td').caretAt(4).x).toBe(40);
    expect(lines('abc\td e', 50)).toEqual(['abc\td ', 'e']);
  });

  test.each([
    ['well-|known |-5 |a\u00a0b'],
    ['你|好，|世|界。'],
    ['「ちょっ|と」|コー|ヒー'],
    ['ภาษา|ไทย|ง่าย'],
    [`👩‍👩‍👧|👋🏽|${ENGLAND}|😀`],
    ['🇳🇿|🇯🇵|🇫🇷'],
    ['COVID-|19 |(-5)'],
  ])('breaks fall at the bars of %s', (marked) => {
    expect(pieces(marked.replaceAll('|', '')).join('|')).toBe(marked);
  });

  test('no text is lost, no character is split, and only a lone character overflows', () =>
    always((layout, text, { width, breakWords }) => {
      expect(layout.lines.map((line) => line.text).join('')).toBe(text.replaceAll('\n', ''));
      expect(layout.clusters.map(({ index }) => index)).toEqual(
        graphemes(text).filter((index) => text[index] !== '\n'),
      );
      for (const line of layout.lines) {
        if (breakWords && graphemes(line.text.trim()).length > 1) expect(line.w).toBeLessThan(width + 0.1);
      }
    }));
});

describe('alignment', () => {
  const advances = (text, width, limits) =>
    lay(text, { width, align: 'justify', ...limits }).lines[0].clusters.map(({ bounds }) => bounds.w);

  test('lines sit left, centre or right, and by default where they start', () => {
    const left = (text, align) => lay(text, { width: 100, align }).lines[0].x;
    expect(['left', 'center', 'right', undefined].map((align) => left('ab ', align))).toEqual([0, 40, 80, 0]);
    expect(left('אב')).toBe(80);
  });

  test('justifying widens spaces, then the gaps a little, then spaces again, and leaves the last line', () => {
    expect(advances('ab cd longword', 58)).toEqual([10, 10, 18, 10, 10, 10]);
    expect(advances('ab cd longword', 75)).toEqual([11, 11, 32, 11, 10, 10]);
    expect(advances('ab cd longword', 75, { maxLetterStretch: 5 })).toEqual([15, 15, 20, 15, 10, 10]);
    expect(advances('ab cd', 75)).toEqual([10, 10, 10, 10, 10]);
  });

  test('a line that would pass a limit is left ragged', () => {
    expect(advances('ab cd longword', 58, { maxSpaceStretch: 5 })).toEqual([11, 11, 15, 11, 10, 10]);
    expect(advances('ab cd longword', 59, { maxSpaceStretch: 5 })).toEqual(Array(6).fill(10));
    expect(advances('abcd longword', 75)).toEqual(Array(5).fill(10));
    expect(advances('日本語の', 36)).toEqual([13, 13, 10]);
  });

  test('spaces shrink to let a word in, in the last line too, but no further than their limit', () => {
    expect(advances('a b c longword', 44, { maxSpaceShrink: 3 })).toEqual([10, 7, 10, 7, 10, 10]);
    expect(advances('a b c', 44, { maxSpaceShrink: 3 })).toEqual([10, 7, 10, 7, 10]);
    expect(lines('a b c', 43, { align: 'justify', maxSpaceShrink: 3 })).toEqual(['a b ', 'c']);
    expect(lines('a b c', 44, { maxSpaceShrink: 3 })).toEqual(['a b ', 'c']);
  });

  test('lines after the first hang, on the side that they start from', () => {
    const edges = (text) => lay(text, { width: 50, hangingIndent: 20 }).lines.map(({ x, w }) => [x, x + w]);
    expect(edges('aa bb c d e')).toEqual([
      [0, 50],
      [20, 50],
      [20, 30],
    ]);
    expect(edges('אא בב ג')).toEqual([
      [0, 50],
      [20, 30],
    ]);
  });

  test('letter spacing follows each character but joined ones, and lines wrap by it', () => {
    const spaced = font.derive({ letterSpacing: 5 });
    expect(['ab', 'e\u0301', 'سل a'].map((text) => spaced.width(text) - font.width(text))).toEqual([
      10, 5, 10,
    ]);
    const layout = layoutPlain('ab cd', spaced, { width: 70 });
    expect(layout.clusters.map(({ x }) => x)).toEqual([0, 15, 30, 0, 15]);
    expect(layoutPlain('ab cd', font, { width: 70 }).lines).toHaveLength(1);
  });

  test.each(['سل سل سلسلسلسل', 'कम कम कमकमकमकम'])('joined letters stay together in %s', (text) => {
    expect(advances(text, 90)).toEqual([10, 10, 50, 10, 10, 10]);
  });
});

describe('direction', () => {
  test.each([
    ['ab אבג cd', 'auto', 'ab גבא cd'],
    ['אב 12 גד', 'auto', 'דג 12 בא'],
    ['אב cd!', 'auto', '!cd בא'],
    ['אב cd!', 'ltr', 'בא cd!'],
    ['ab!', 'rtl', '!ab'],
    ['אב 😀 גד', 'ltr', 'דג 😀 בא'],
    ['a 𞤀𞤁', 'auto', 'a 𞤁𞤀'],
    [`${'12 '.repeat(200)}אב`, 'auto', `בא${' 12'.repeat(200)}`],
  ])('visual order, case %#', (text, direction, expected) => {
    expect(seen(text, { direction })).toBe(expected);
  });
});

describe('hits, carets and selections', () => {
  test('a hit names the character and its side', () => {
    expect(lay('abc').hitTest(18, 5)).toEqual({ index: 1, leading: false, insertionIndex: 2 });
    expect(lay('אבג').hitTest(18, 5)).toEqual({ index: 1, leading: true, insertionIndex: 1 });
    expect(lay('ab\ncd').hitTest(900, 900).insertionIndex).toBe(5);
    expect(lay('').hitTest(5, 5)).toEqual({ index: 0, leading: true, insertionIndex: 0 });
    for (const place of [null, undefined, NaN, -4]) expect(lay('ab').caretAt(place).x).toBe(0);
  });

  test('a hit near either edge of a character leads back to that edge', () =>
    always((layout) => {
      for (const { index, bounds, rtl } of layout.clusters) {
        for (const side of [0, 1]) {
          const hit = layout.hitTest(bounds.x + bounds.w * (0.1 + 0.8 * side), bounds.y + 1);
          const caret = layout.caretAt(hit);
          expect([hit.index, hit.leading, caret.y]).toEqual([index, !side !== rtl, bounds.y]);
          expect(caret.x).toBeCloseTo(bounds.x + bounds.w * side);
        }
      }
    }));

  test('a selection splits where the direction changes', () => {
    expect(lay('abאבגcd').selectionRects(3, 1)).toEqual([
      { x: 10, y: 0, w: 10, h: 20 },
      { x: 40, y: 0, w: 10, h: 20 },
    ]);
    expect(lay('abאבגcd').selectionRects(0, 7)).toEqual([{ x: 0, y: 0, w: 70, h: 20 }]);
    expect(lay('abc').selectionRects(1, 1)).toEqual([]);
  });

  test('a selection covers its own characters and no others', () =>
    always((layout) => {
      const { clusters } = layout;
      const [from, to] = [0.25, 0.75].map(
        (share) => clusters[Math.floor(clusters.length * share)]?.index ?? 0,
      );
      const boxes = layout.selectionRects(from, to);
      for (const { index, bounds } of clusters) {
        const middle = bounds.x + bounds.w / 2;
        const covered = boxes.some(({ x, y, w }) => y === bounds.y && x < middle && middle < x + w);
        expect(covered).toBe(from <= index && index < to);
      }
    }));
});

describe('work', () => {
  test('a layout is measured once, until a font arrives or the cache moves on', () => {
    const { font, measurer, work } = makeFont();
    const again = () => layoutPlain('some words', font, { width: 60 });
    const layout = again();
    expect(layout.width).toBe(50);
    work.measured = 0;
    expect([again() === layout, again().width, work.measured]).toEqual([true, 50, 0]);
    measurer.forget();
    expect([layout.width, work.measured > 0]).toEqual([50, true]);
    for (let count = 0; count < 500; count++) layoutPlain(String(count).padEnd(1000), font);
    expect(again()).not.toBe(layout);
  });

  /** The characters measured and segmented in laying out a text and finding a caret in it. */
  function workFor(text, setting) {
    const { font, work } = makeFont();
    const { segment } = Intl.Segmenter.prototype;
    let segmented = 0;
    Intl.Segmenter.prototype.segment = function (piece) {
      // Some engines copy the text for each segment that they give.
      expect(piece.length).toBeLessThan(300);
      segmented += piece.length;
      return segment.call(this, piece);
    };
    try {
      const layout = layoutSpans(text, [{ start: 0, font }], setting);
      layout.hitTest(layout.width / 2, layout.caretAt(text.length >> 1).y);
    } finally {
      Intl.Segmenter.prototype.segment = segment;
    }
    expect(work.longest).toBeLessThanOrEqual(1024);
    return work.measured + segmented;
  }

  test.each(['word ', 'a', ' ', '\n', '\t', '日', 'ภาษา', 'س', 'aא', '\u0301', '🇳🇿', '👩\u200d'])(
    'the work for %j repeated is a few passes over the text',
    (unit) => {
      const text = unit.repeat(10_000 / unit.length);
      for (const setting of [{}, { width: 300, breakWords: true }])
        expect(workFor(text, setting)).toBeLessThan(8 * text.length + 20_000);
    },
  );

  test('a million letters with no space, and 100,000 marks on one letter', () => {
    expect(workFor('a'.repeat(1_000_000), { width: 300 })).toBeLessThan(3_000_000);
    expect(workFor(`a${'\u0301'.repeat(100_000)}`, { width: 300, breakWords: true })).toBeLessThan(800_000);
  });
});
