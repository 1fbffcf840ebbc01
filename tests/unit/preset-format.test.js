/** @jest-environment node */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { coerce, readPreset } from '../../src/gui/presets/preset-format';

const text = readFileSync('tests/fixtures/preset-v1.json', 'utf8');
const values = new Map(Object.entries(JSON.parse(text).values));
const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['an object', JSON.parse(text)],
  ['text with a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['lines', text.split('\n')],
  ['UTF-8', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', utf16()],
  ['UTF-16BE', utf16().swap16()],
  ['text with a quoted version', text.replace('"version": 1', '"version": "1"')],
])('a preset is read from %s', (name, source) => expect(readPreset(source).values).toEqual(values));

test.each([
  ['nothing', undefined, '"version"'],
  ['an empty file', '\r\n', 'empty'],
  ['cut-off text', text.slice(0, 99), 'not valid JSON'],
  ['a legacy code page', Buffer.from(text, 'latin1'), 'UTF-8'],
  ['a newer version', { version: 2, values: {} }, 'version 2'],
  ['a list of values', { version: 1, values: [] }, '"values"'],
  ['over 5 MB in bytes', { version: 1, values: { a: '€'.repeat(1.8e6) } }, '5 MB'],
])('%s is refused with a reason', (name, source, reason) => expect(readPreset(source)).toContain(reason));

test('values written another way are converted, unless they have two readings', () => {
  expect(['0,5', '0,125', '1.234', '1,234.5', '1,234', ''].map((value) => coerce(value, 0))).toEqual([
    0.5,
    0.125,
    1.234,
    1234.5,
    '1,234',
    '',
  ]);
  expect(['TRUE', 0, 'perhaps'].map((value) => coerce(value, true))).toEqual([true, false, 'perhaps']);
  expect(coerce({ x: '1', y: 2 }, { x: 0, y: 0 })).toEqual({ x: 1, y: 2 });
});

test('any input gives values or a reason, and any values are read back', () => {
  const damaged = fc
    .tuple(fc.nat(text.length), fc.nat(9), fc.string())
    .map(([at, cut, insert]) => text.slice(0, at) + insert + text.slice(at + cut));
  const anyVersion = fc.record({ version: fc.jsonValue(), values: fc.jsonValue() });
  fc.assert(
    fc.property(
      fc.oneof(damaged, anyVersion, fc.anything({ withBigInt: true }), fc.uint8Array()),
      (source) => {
        const result = readPreset(source);
        return typeof result === 'string' || result.values instanceof Map;
      },
    ),
    { seed: 5, numRuns: 3000 },
  );
  fc.assert(
    fc.property(fc.dictionary(fc.oneof(fc.string(), fc.constant('__proto__')), fc.integer()), (given) => {
      expect([...readPreset({ version: 1, values: given }).values]).toEqual(Object.entries(given));
    }),
    { seed: 5 },
  );
});
