// What every subject is asked to show.
export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Where a slider goes. Ten thousand are made smaller, so that they too are all on the canvas. */
export function cellOf(index, count) {
  const [columns, w, h, pitch] = count > 1056 ? [98, 13, 7, 13] : [22, 56, 15, 58];
  return [(index % columns) * pitch, Math.floor(index / columns) * h, w, h];
}

/** A value from 0 to 1 that moves a thumb by a few pixels in every frame. */
export const valueAt = (index, frame) => Math.abs(((frame * 0.07 + index * 0.13) % 2) - 1);

export const textAt = (index, frame) => `${index}: ${(frame * 1.37 + index).toFixed(2)}`;

export const CHOICES = ['dot', 'ring', 'star'];

/** A panel's worth of settings: numbers, flags, colours, choices and text in turn. */
export function mixedSettings(count) {
  const values = [0.5, true, '#3377dd', CHOICES[0], 'some text', 0.25];
  return Object.fromEntries(range(count).map((index) => [`setting ${index}`, values[index % values.length]]));
}

export function program(lines) {
  const lineAt = (line) =>
    [
      `function step${line}(value, scale) {`,
      `  const next = value * ${line} + Math.sin(scale); // move on`,
      `  return next > 10 ? 'far' : next;`,
      '}',
    ][line % 4];
  return range(lines).map(lineAt).join('\n');
}

/** The end of a comment in the middle of the program, where typing leaves it valid. */
export const middleOf = (text) => text.indexOf('// move on', text.length / 2) + 10;

export const prose = (length) =>
  range(Math.ceil(length / 5))
    .map((index) => `w${(index * 7919) % 100003}`)
    .join(' ')
    .slice(0, length);

/** Where a button is that drifts round its own place in a grid of ten by ten. Neighbours sometimes overlap. */
export const driftOf = (index, frame) => [
  30 + (index % 10) * 122 + 24 * Math.cos(frame / 20 + index),
  30 + Math.floor(index / 10) * 66 + 24 * Math.sin(frame / 20 + index),
  80,
  32,
];

/** Where the scrolling list is. */
export const LIST_BOX = [440, 60, 400, 600];

/** The controls of one of two screens: buttons, checkboxes and sliders in turn. */
export const screenOf = (name, count) =>
  range(count).map((index) => ({
    label: `${name} ${index}`,
    kind: ['button', 'checkbox', 'slider'][index % 3],
    value: [undefined, true, 0.5][index % 3],
  }));
