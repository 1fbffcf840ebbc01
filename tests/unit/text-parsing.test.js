import fc from 'fast-check';
import { CHAR_ENTITIES, replaceEntities } from '../../src/text/entities';
import { parseMarkup } from '../../src/text/markup';
import { watchWarnings } from './support/scene';
import { makeFont, SEEDED } from './support/text';

const soupOf = (...units) =>
  fc.string({
    unit: fc.oneof(fc.constantFrom(...units), fc.string({ unit: 'binary', maxLength: 2 })),
    size: 'medium',
  });

describe('font strings', () => {
  const { font, library } = makeFont();
  const read = (text) => library.resolve('font', font, text);

  test.each([
    ['Arial', 'normal 400 20px "Arial"'],
    ['Arial-BOLD-18', 'normal 600 18px "Arial"'],
    ['Arial-BOLDITALIC-9.5', 'italic 600 9.5px "Arial"'],
    ['Times New Roman italic 18', 'italic 400 18px "Times New Roman"'],
    ['sans-serif-PLAIN-12', 'normal 400 12px sans-serif'],
    ['Source Sans 3', 'normal 400 20px "Source Sans 3"'],
    ['italic 300 11px "A B", serif', 'italic 300 11px "A B", serif'],
  ])('%s', (text, css) => expect(read(text).css).toBe(css));

  test('any string gives a usable font', () => {
    watchWarnings();
    fc.assert(
      fc.property(soupOf('-', ' ', 'bold', 'italic', '18', '0', '1e9', 'px', '"', ',', '\\', 'A'), (text) => {
        expect(read(text).size).toBeGreaterThanOrEqual(1);
        expect(read(text).css).toMatch(/^(normal|italic) \d+ [\d.]+px \S/);
      }),
      SEEDED,
    );
    expect(read('1'.repeat(1_000_000)).family).toHaveLength(300);
  });

  test('derive leaves the font alone, and a bad change warns and gives it back', () => {
    const warnings = watchWarnings();
    expect(font.derive({ size: 30, style: 'bold italic' }).css).toBe('italic 600 30px serif');
    expect([font.size, Object.isFrozen(font)]).toEqual([20, true]);
    for (const changes of [{ size: NaN }, { sise: 3 }, { weight: 0 }])
      expect(font.derive(changes)).toBe(font);
    expect(warnings).toHaveLength(3);
  });
});

describe('entities', () => {
  test('named and numeric ones are decoded, once', () => {
    expect(CHAR_ENTITIES.size).toBe(253);
    expect(replaceEntities('&Eacute;&eacute;&#65;&#x1F600;&amp;lt;')).toBe('ÉéA😀&lt;');
  });

  test('any others stay as they are', () => {
    const text = '&POUND; &pound &; &#0; &#xD800; &#1114112; &#x; &constructor; &__proto__;';
    expect(replaceEntities(text)).toBe(text);
  });
});

describe('tagged text', () => {
  const shown = (source) =>
    parseMarkup(source)
      .map(({ text }) => text)
      .join('|');
  const lookAfter = (tags) => parseMarkup(`${tags}x`).at(-1).pieces.at(-1).look;

  test('character tags', () => {
    const first = lookAfter('');
    expect(first).toMatchObject({ style: 'normal', font: 1, size: 20, fill: 1, outline: 0 });
    expect(['n', 't', 'b', 'i', 'ti', 'bi'].map((tag) => lookAfter(`<bi ${tag}>`).style)).toEqual([
      'normal',
      'thin',
      'bold',
      'italic',
      'thin italic',
      'bold italic',
    ]);
    expect(['<o>', '<or20>', '<ol>', '<ol7.5>'].map((tag) => lookAfter(tag).slant)).toEqual([
      14, 20, -14, -7.5,
    ]);
    expect(lookAfter('<ft2 fs9 gf3 gs4 gsw2><pl>')).toMatchObject({
      font: 2,
      size: 9,
      fill: 3,
      outline: 4,
      outlineWidth: 2,
    });
    expect(lookAfter('<fs9 push fs10 push fs11 pop pop>').size).toBe(9);
    expect(lookAfter('<b fs9 pop>')).toEqual(first);
  });

  test('paragraph tags', () => {
    expect(parseMarkup('a<pl6:-2.5>b<pr::90>c<pj>').map(({ align, numbers }) => [align, numbers])).toEqual([
      ['center', []],
      ['left', [6, -2.5]],
      ['right', [0, 0, 90]],
      ['justify', []],
    ]);
    expect(shown('a\r\nb<zz9>c<pc>&lt;b&gt;')).toBe('a bc|<b>');
  });

  test.each(['a < b or c > d', '<>', '<b', '</b>', '<3>', '<fs1.2.3>', '<fs->', '<b,i>', 'Press <Enter>'])(
    '%s shows as text',
    (source) => expect(shown(source)).toBe(source),
  );

  test('any source gives pieces in order, with finite numbers', () => {
    const soup = soupOf(
      ...'<<>> :-.&;#19',
      '<b>',
      '<g0>',
      '<pl',
      '<fs',
      'push',
      'pop',
      '9'.repeat(400),
      'amp',
    );
    fc.assert(
      fc.property(soup, (source) => {
        for (const { text, pieces, numbers } of parseMarkup(source)) {
          expect(pieces[0]?.start).toBe(text ? 0 : undefined);
          expect(numbers.every(Number.isFinite)).toBe(true);
          pieces.forEach(({ start, look }, index) => {
            expect(start).toBeLessThan(pieces[index + 1]?.start ?? text.length);
            expect(look.size >= 1 && look.size <= 2000).toBe(true);
          });
        }
      }),
      SEEDED,
    );
  });

  // Quadratic work on any of these would take hours.
  test.each([
    ['<', 1e6],
    ['<a', 1e6],
    ['&', 1e6],
    ['&#1', 999_999],
    ['<push>', 0],
    ['<b>x', 250_000],
  ])('a million characters of %j are read', (unit, length) =>
    expect(shown(unit.repeat(1e6 / unit.length))).toHaveLength(length),
  );
});
