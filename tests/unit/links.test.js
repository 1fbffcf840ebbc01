// Links, the code that is copied, and the readers of links and presets under seeded damage.
import { readFileSync } from 'node:fs';
import { asCode } from '../../src/gui/presets/as-code';
import { clickOn, drawn, expectWarnings, frame, gui, start, stop, twins, warnings } from './support/driver';
import { startPanel } from './support/rows';

const ODD = '"\\ </script> `${x}` \u2028 😀 \ud800 & # %41';
const FIRST = { size: 10, words: '', on: false, inks: ['#ff0000'], seed: 5, extra: 1 };
const CHANGED = { size: 72.5, words: ODD, on: true, inks: ['#00ff00', '#0000ff80'], seed: 99, extra: 8 };

function rows(ui, state) {
  state.size = ui.slider('Size', state.size);
  state.words = ui.textarea(ODD, state.words);
  state.on = ui.checkbox('__proto__', state.on);
  state.inks = ui.palette('Inks', state.inks);
  state.seed = ui.seed('Seed', state.seed);
  if (state.on) state.extra = ui.number('Extra', state.extra);
  if (ui.button('Never')) throw new Error('A button was pressed.');
}
const begin = () => startPanel({ ...FIRST }, rows);
const open = (address) => [gui.loadLink(address), frame(4)][0];
const fixture = readFileSync(`${__dirname}/../fixtures/link-v1.txt`, 'utf8').trim();

afterEach(() => history.replaceState(null, '', '/'));

test('a link holds what has changed, in safe letters, beside the rest of the fragment', () => {
  history.replaceState(null, '', '/?a=1#intro&sketchgui=old&zoom=2');
  const state = begin();
  gui.textfield('password', 0, 0).password(true);
  frame();
  const bare = gui.link();
  gui.$('password').text('hunter2');
  expect([gui.link(), bare]).toEqual([
    bare,
    expect.stringMatching(/\/\?a=1#intro&zoom=2&sketchgui=1\.[\w.-]{30,50}$/),
  ]);
  state.on = true;
  frame();
  Object.assign(state, CHANGED);
  frame();
  expect(gui.link().split('sketchgui=')[1]).toBe(fixture.split('sketchgui=')[1]);
});

test.each([
  ['as it is', (link) => link],
  ['escaped twice', (link) => encodeURIComponent(encodeURIComponent(link))],
  ['in a sentence, over two lines', (link) => `Look (<${link.slice(0, 80)}\n${link.slice(80)}>).`],
  ['with Markdown escapes', (link) => link.replace(/[_.-]/g, '\\$&')],
])('a version 1 link opens whole, %s', (name, send) => {
  const state = begin();
  expect([open(send(fixture)), state]).toEqual([true, CHANGED]);
  gui.undo();
  frame(4);
  expect(state).toMatchObject({ ...FIRST, extra: expect.any(Number) });
});

test('a link takes back the values that it does not name', () => {
  const state = begin();
  const link = gui.link();
  state.size = 3;
  frame();
  expect([open(link), state]).toEqual([true, FIRST]);
});

test.each([
  ['cut short', fixture.slice(0, -20), 'cut short'],
  ['newer', fixture.replace('=1.', '=2.'), 'newer version'],
  ['oversized', fixture + 'a'.repeat(200_000), 'too long'],
])('a link that is %s changes nothing, and the panel says so', (name, link, reason) => {
  const state = begin();
  expect([open(link), state, gui.undo()]).toEqual([false, FIRST, false]);
  expectWarnings(reason);
  expect([twins('alert')[0].textContent, drawn(gui.$('(notice)')).texts.join(' ')]).toEqual(
    Array(2).fill(expect.stringContaining(reason)),
  );
  clickOn('(notice)');
  expect(twins('alert')).toEqual([]);
});

test("another sketch's link changes nothing, even if it comes before the controls and shares one", () => {
  const state = { size: 10, other: 1 };
  const draw = (gui) => {
    state.size = gui.ui('P').slider('Size', state.size);
    state.other = gui.ui('P').slider('Other', state.other);
    gui.draw();
  };
  start((gui) => gui.loadLink(fixture), { draw });
  frame(4);
  expect([state, gui.undo(), gui.save().values]).toEqual([
    { size: 10, other: 1 },
    false,
    { 'P/Size': 10, 'P/Other': 1 },
  ]);
  expectWarnings('another sketch');
  stop();
  start(undefined, { draw });
  expect([open(fixture), state.size]).toEqual([false, 10]);
  expectWarnings('another sketch');
});

test('copied code gives the same values, whatever is in them', () => {
  const values = JSON.parse(`{"__proto__":{"__proto__":[1e21,-1.5,null,{}]},"class":true}`);
  values[ODD] = ODD;
  const code = asCode(Object.entries(values));
  expect(code).not.toMatch(/<|\u2028/);
  expect(JSON.stringify(new Function(`return ${code}`)())).toBe(JSON.stringify(values));
});

test('damaged links open whole or not at all, and damaged presets never throw or press a button @more', () => {
  let seed = Number(process.env.SEED ?? 1);
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const PIECES = [
    '',
    '.',
    '%',
    '%2',
    '"',
    '\\',
    '[',
    '{',
    '}',
    ',',
    '/*',
    '//',
    '```',
    'A',
    '\0',
    '1e999',
    'null',
    '\ud800',
  ];
  const damage = (text) => {
    const place = below(text.length);
    const piece = PIECES[below(PIECES.length)].repeat(below(8) ? 1 : 20_000);
    const result = text.slice(0, place) + piece + text.slice(place + below(4) * below(4));
    return below(3) ? result : damage(result || 'x');
  };
  const state = begin();
  open(fixture);
  const preset = JSON.stringify({ version: 1, values: { ...gui.save().values, 'P/Never': true } });
  const outcomes = new Set();
  for (let round = 0; round < 150; round++) {
    gui.reset();
    frame(2);
    const before = { ...state };
    const isOpened = open(damage(fixture));
    outcomes.add(isOpened);
    expect(state).toEqual(isOpened ? CHANGED : before);
    gui.load(damage(preset));
    frame(2);
    expect([typeof state.size, typeof state.words, typeof state.on]).toEqual(['number', 'string', 'boolean']);
    expect(warnings().filter((line) => !line.startsWith('warning: SketchGUI'))).toEqual([]);
  }
  expect([outcomes.size, {}.version]).toEqual([2, undefined]);
});
