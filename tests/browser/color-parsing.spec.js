import fc from 'fast-check';
import { expect, test } from './support/index.js';

const SEED = Number(process.env.SEEDS?.split('-')[0] ?? 1);
const number = fc.constantFrom(
  ...'0 1 .5 -3 50% 255 999 1e-7 1e99 none 2turn calc(NaN) calc(1/0)'.split(' '),
);
const call = fc
  .tuple(
    fc.constantFrom('rgb(', 'rgba(', 'hsl(', 'hwb(', 'lab(', 'oklch(', 'color(display-p3 ', 'rgb(from red '),
    fc.array(number, { minLength: 3, maxLength: 3 }),
    fc.option(number),
  )
  .map(([start, numbers, alpha]) => `${start}${numbers.join(' ')}${alpha ? ` / ${alpha}` : ''})`);
const piece = fc.constantFrom(
  ...[
    '#',
    'f',
    '08',
    'teal',
    'transparent',
    'currentColor',
    'Canvas',
    'var(--a)',
    'inherit',
    '(',
    ')',
    ', ',
    ' ',
  ],
  ...['color-mix(in srgb, red, ', 'light-dark(red, ', '/**/', '\\', '\0', '\ud800'],
);
const colour = fc.oneof(
  call,
  fc.array(fc.oneof(piece, call), { maxLength: 4 }).map((pieces) => pieces.join('')),
  fc.string(),
);

test('any text gives a colour picker a colour, whatever came before, or leaves it alone @once', async ({
  sketch,
}) => {
  await sketch.build((gui) => gui.colorpicker('colour', 20, 20, 120, 24));
  const texts = [
    ...fc.sample(colour, { seed: SEED, numRuns: 1500 }),
    'rgb('.repeat(1e6),
    '#'.padEnd(1e6, 'f'),
  ];
  texts.push('color-mix(in srgb, red, currentColor)', '/**/inherit', 'light-dark(red, blue)');
  const { faults, taken } = await sketch.read((texts) => {
    const picker = gui.$('colour');
    const faults = [];
    let taken = 0;
    console.warn = () => {};
    const hexAfter = (start, text) => (picker.value(start).value(text), gui.draw(), picker.getValue());
    const probe = document.createElement('canvas').getContext('2d');
    const canvasTakes = (text) => {
      probe.fillStyle = '#123456';
      probe.fillStyle = text;
      return probe.fillStyle !== '#123456';
    };
    for (const text of texts) {
      const [first, second] = ['#123456', '#654321'].map((start) => hexAfter(start, text));
      const refused = first === '#123456' && second === '#654321';
      const read = first === second && /^#([\da-f]{2}){3,4}$/.test(first) && canvasTakes(text);
      taken += read;
      if (!refused && !read) faults.push(`${text.slice(0, 80)} gave ${first} and ${second}`);
    }
    // A colour that is all but clear must not be read from the digits of its exponent.
    for (const text of ['oklch(0.5 0.1 20 / 1e-7)', 'lab(50 0 0 / none)', 'rgb(1 2 3 / 1e-7)'])
      if (!/^#.{6}00$/.test(hexAfter('red', text))) faults.push(`${text} gave ${picker.getValue()}`);
    return { faults, taken };
  }, texts);
  expect(faults).toEqual([]);
  expect(taken).toBeGreaterThan(200);
});
