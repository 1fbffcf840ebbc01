jest.mock('bidi-js/src/embeddingLevels.js', () => ({
  getEmbeddingLevels: jest.fn(jest.requireActual('bidi-js/src/embeddingLevels.js').getEmbeddingLevels),
}));

// An import would come before the mock.
const { getEmbeddingLevels } = require('bidi-js/src/embeddingLevels.js');
const { resolveLevels } = require('../../src/text/bidi');
const { useFullBidi } = require('../../src/text/full-bidi');

beforeAll(useFullBidi);

function lengthsGiven(text) {
  getEmbeddingLevels.mockClear();
  expect(resolveLevels(text, 'auto').levels).toHaveLength(text.length);
  return getEmbeddingLevels.mock.calls.map(([piece]) => piece.length);
}

test('ordinary text is resolved whole, however long', () => {
  expect(lengthsGiven('אב (cd 12) '.repeat(1000))).toEqual([11_000]);
});

// For each of these, bidi-js scans back or on over all the others.
test.each(['1', '1 ', '\t', '\u2068', '\u2068a', '\u2067a\u2069'])(
  'a flood of %j is resolved in short pieces, once each',
  (unit) => {
    const text = `א${unit.repeat(5000)}`;
    const lengths = lengthsGiven(text);
    expect(Math.max(...lengths)).toBeLessThan(600);
    expect(lengths.reduce((sum, length) => sum + length)).toBeLessThanOrEqual(text.length);
  },
);
