import { readFileSync } from 'node:fs';
import { BoundedCache } from '../../src/support/bounded-cache';
import { Checks } from '../../src/support/checks';
import { VERSION } from '../../src/support/version';
import { quote, suggest } from '../../src/support/phrases';
import { watchWarnings } from './support/scene';

test('a mistake with a new value every frame does not flood the console', () => {
  const warnings = watchWarnings();
  for (let frame = 0; frame < 1000; frame++) new Checks('label "a"').number('textSize', `${frame}`);
  expect(warnings).toHaveLength(8);
  expect(warnings[0]).toBe(
    'SketchGUI: label "a": textSize("0") needs a number; convert text with Number(text).',
  );
});

test('any value can be quoted, briefly', () => {
  const cyclic = [];
  cyclic.push(cyclic);
  const values = [cyclic, Object.create(null), Symbol('s'), 5n, null, () => {}];
  expect(values.map((value) => quote(value))).toEqual([
    '[[…]]',
    'an object',
    'Symbol(s)',
    '5',
    'null',
    'a function',
  ]);
  expect(quote('x'.repeat(1e6))).toHaveLength(63);
});

test('a near miss gets a suggestion, and anything else the choices', () => {
  expect(suggest('Gren', ['blue', 'green'])).toBe('did you mean "green"?');
  expect(suggest('mauve', ['blue', 'green'])).toBe('use one of "blue", "green".');
});

test('a bounded cache keeps what is in use and drops the rest', () => {
  const cache = new BoundedCache(100);
  const made = [];
  const obtain = (key) => cache.obtain(key, () => made.push(key));
  for (let index = 0; index < 500; index++) ['kept', `key ${index}`].forEach(obtain);
  obtain('key 0');
  expect(made.filter((key) => key === 'kept')).toHaveLength(1);
  expect(made.filter((key) => key === 'key 0')).toHaveLength(2);
});

test('the version matches the package', () => {
  expect(VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
