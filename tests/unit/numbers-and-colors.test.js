import fc from 'fast-check';
import { parseNumber } from '../../src/support/numbers';
import { toHex, toHsva, toRgba } from '../../src/theme/hsv';

test.each([
  ['-1,5', -1.5],
  [' +1.5 ', 1.5],
  [',5', 0.5],
  ['5.', 5],
  ['−2', -2],
  ['１２', 12],
  ['1,5e3', 1500],
  ['-0', 0],
  ['1,234', 1.234],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1\u202f234,5', 1234.5],
  ['1,234,567', 1234567],
])('%j is the number %d', (text, value) => expect(parseNumber(text)).toBe(value));

test.each(['', '-', '.', 'abc', '1,2,3', '1.2.3', '0x10', '1e999', 'Infinity', '12px', '1 2'])(
  '%j is no number',
  (text) => expect(parseNumber(text)).toBeUndefined(),
);

test('any finite number is read back with either decimal mark', () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
    for (const mark of '.,') expect(parseNumber(String(value).replace('.', mark))).toBe(value + 0);
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test('any colour survives the trip through hue, saturation and brightness', () => {
  const property = fc.property(fc.array(fc.nat(255), { minLength: 4, maxLength: 4 }), (rgba) => {
    expect(toRgba(toHsva(rgba, [0, 0, 0, 0]))).toEqual(rgba);
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});

test('greys keep the hue, black the saturation too, and only translucent codes have alpha', () => {
  expect(toHsva([0, 255, 255, 255], [0, 0, 0, 0])).toEqual([0.5, 1, 1, 1]);
  expect(toHsva([51, 51, 51, 255], [0.3, 0.7, 1, 1])).toEqual([0.3, 0, 0.2, 1]);
  expect(toHsva([0, 0, 0, 0], [0.3, 0.7, 1, 1])).toEqual([0.3, 0.7, 0, 0]);
  expect([toHex([1, 2, 255, 255]), toHex([1, 2, 255, 0])]).toEqual(['#0102ff', '#0102ff00']);
});
