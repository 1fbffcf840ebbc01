// Undo, randomize, resetting one row, and the values of rows that come and go.
import { CvsControl } from '../../src/index';
import {
  actions,
  advance,
  clickOn,
  expectWarnings,
  fired,
  frame,
  gui,
  keyboard,
  mouse,
  pointOn,
  press,
  record,
  start,
} from './support/driver';
import { startPanel, typeIn } from './support/rows';

const values = () => (frame(2), gui.save().values);
const act = (method, ...given) => {
  const result = gui[method](...given);
  frame(5);
  return result;
};

describe('undo', () => {
  const addControls = (gui) =>
    [
      gui.slider('slider', 10, 10, 120, 24).limits(0, 100).value(0),
      gui.checkbox('tick', 10, 40, 120, 24),
      gui.option('small', 10, 70, 120, 24).group('size').select(),
      gui.option('large', 10, 100, 120, 24).group('size'),
      gui.textfield('text', 10, 130, 120, 24),
      gui.seed('seed', 10, 160, 160, 24),
      gui.pad('pad', 200, 10, 80, 80),
    ].forEach((control) => control.setAction(record));

  test('goes through every edit, load, reset and randomize, one step each, and back', () => {
    start(addControls);
    const seen = [values()];
    for (const edit of [
      () => mouse.drag(pointOn('slider', 0.1), pointOn('slider', 0.5), pointOn('slider', 0.8)),
      () => clickOn('tick', 0.1),
      () => clickOn('tick', 0.1),
      () => clickOn('large', 0.1),
      () => (clickOn('text'), keyboard.type('abc\n')),
      () => clickOn('seed', 0.75),
      () => mouse.drag(pointOn('pad', 0.2, 0.2), pointOn('pad', 0.9, 0.7)),
      () => gui.load({ version: 1, values: { small: true, slider: 5 } }),
      () => gui.randomize(3),
      () => gui.reset(),
    ]) {
      edit();
      expect(values()).not.toEqual(seen.at(-1));
      seen.push(values());
    }
    for (const earlier of seen.slice(0, -1).reverse())
      expect([gui.undo(), values()]).toEqual([true, earlier]);
    expect(gui.undo()).toBe(false);
    for (const later of seen.slice(1)) expect([gui.redo(), values()]).toEqual([true, later]);
    expect(gui.redo()).toBe(false);
  });

  test("leaves out the sketch's own changes, and edits that come to nothing", () => {
    start(addControls);
    gui.$('slider').value(30);
    clickOn('text');
    keyboard.type('abc');
    press('Escape');
    gui.load(gui.save());
    expect(gui.undo()).toBe(false);
    clickOn('slider', 0.9);
    gui.$('tick').select();
    actions();
    gui.undo();
    expect([values(), fired()]).toMatchObject([{ slider: 30, tick: true }, ['slider']]);
  });

  test('has keys outside text, takes a held key as one step, and keeps 200', () => {
    start(addControls);
    gui.$('slider').focus();
    press('End', 'Control+z');
    expect(values().slider).toBe(0);
    press('Control+Shift+Z');
    expect(values().slider).toBe(100);
    press('Control+z', 'Control+y');
    gui.$('text').focus();
    press('Control+z');
    expect(values().slider).toBe(100);

    const slider = gui.$('slider').focus();
    for (const repeat of [false, true, true])
      document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'ArrowLeft', repeat, bubbles: true }),
      );
    expect([slider.value(), gui.undo(), slider.value()]).toEqual([97, true, 100]);

    for (let seed = 1; seed <= 250; seed++) gui.load({ version: 1, values: { seed } });
    while (gui.undo());
    expect(values().seed).toBe(50);
  });

  test.each(['scope', 'inspect'])('never lands on another object, with %s', (way) => {
    const [first, second] = [{ size: 10 }, { size: 20 }];
    const state = startPanel({ chosen: first }, (ui, { chosen }) =>
      way === 'scope'
        ? ui.scope(chosen, () => (chosen.size = ui.slider('size', chosen.size)))
        : ui.inspect(chosen, { size: [0, 100] }),
    );
    typeIn('size', '77\n');
    state.chosen = second;
    frame();
    expect([act('undo'), first.size, second.size]).toEqual([false, 77, 20]);
    state.chosen = first;
    frame();
    expect([act('undo'), first.size, second.size]).toEqual([true, 10, 20]);
  });

  test('starts each edit from the value just before it, whatever set that', () => {
    const state = startPanel({ size: 10 }, (ui, state) => (state.size = ui.slider('Size', state.size)));
    for (const change of [
      () => gui.undo(),
      () => gui.randomize(1),
      () => gui.reset(),
      () => (state.size = 500),
    ]) {
      clickOn('P/Size', 0.5);
      change();
      frame(5);
      const before = state.size;
      clickOn('P/Size', 0.5);
      expect([act('undo'), state.size]).toEqual([true, before]);
    }
  });

  test('keeps values with their objects when a load or a reset changes the selection', () => {
    const things = [{ size: 20 }, { size: 50 }];
    const state = startPanel({ chosen: 0 }, (ui, state) => {
      const thing = things[(state.chosen = ui.radio('Which', state.chosen, [0, 1]))];
      ui.scope(thing, () => (thing.size = ui.slider('Size', thing.size)));
    });
    const after = (...call) => (act(...call), [state.chosen, things[0].size, things[1].size]);
    clickOn('P/Which', 0.9);
    typeIn('Size', '89\n');
    expect(after('load', { version: 1, values: { 'P/Which': 0, 'P/Size': 33 } })).toEqual([0, 33, 89]);
    expect(after('undo')).toEqual([1, 20, 89]);
    expect(after('redo')).toEqual([0, 33, 89]);
    clickOn('P/Which', 0.9);
    expect(after('reset')).toEqual([0, 20, 89]);
    expect(after('undo')).toEqual([1, 33, 89]);
  });

  test('brings back a value whose limits depend on another', () => {
    const state = startPanel({ big: false, size: 1 }, (ui, state) => {
      state.size = ui.slider('Size', state.size, 0, state.big ? 100 : 10);
      state.big = ui.checkbox('Big', state.big);
    });
    act('load', { version: 1, values: { 'P/Size': 80, 'P/Big': true } });
    act('undo');
    expect(state).toEqual({ big: false, size: 1 });
    act('redo');
    expect(state).toEqual({ big: true, size: 80 });
  });
});

test('a reset gives an inspected object its own first value', () => {
  const [first, second] = [{ size: 10 }, { size: 20 }];
  const state = startPanel({ chosen: first }, (ui, { chosen }) => ui.inspect(chosen));
  for (const chosen of [second, first]) {
    state.chosen = chosen;
    frame();
    typeIn('size', '77\n', 0.3);
    act('reset');
    expect([first.size, second.size]).toEqual([10, 20]);
  }
});

test('persist takes what a control holds at its first frame for its first value', () => {
  localStorage.setItem('key', '{"version":1,"values":{"other":1}}');
  start((gui) => {
    const slider = gui.slider('slider', 0, 0);
    gui.persist('key');
    slider.value(0.25);
  });
  advance(1000);
  expect(JSON.parse(localStorage.getItem('key')).values).toEqual({ other: 1 });
});

describe('a row that is hidden', () => {
  const begin = () => {
    const state = startPanel({ show: true, v: 10 }, (ui, state) => {
      if (state.show) state.v = ui.number('v', state.v);
    });
    typeIn('v', '55\n', 0.3);
    state.show = false;
    frame();
    return state;
  };
  const show = (state) => ((state.show = true), frame(2), state.v);

  test('keeps its first value for a reset', () => {
    const state = begin();
    expect(show(state)).toBe(55);
    act('reset');
    expect(state.v).toBe(10);
  });

  test('is saved, reset, loaded and undone with the rest', () => {
    const state = begin();
    const preset = gui.save();
    expect(preset).toEqual({ version: 1, values: { 'P/v': 55 }, hidden: ['P/v'] });
    act('reset');
    expect([values(), show(state)]).toEqual([{ 'P/v': 10 }, 10]);
    state.show = false;
    frame();
    act('load', preset);
    expect(values()).toEqual(preset.values);
    act('undo');
    expect(show(state)).toBe(10);
  });
});

describe('one row', () => {
  const begin = () =>
    startPanel({ size: 10, name: 'Ada', on: false }, (ui, state) => {
      state.size = ui.slider('Size', state.size);
      state.name = ui.text('Name', state.name);
      state.on = ui.checkbox('On', state.on);
    });
  const doubleClickName = (id) => {
    const [x, y] = pointOn(id, 0);
    mouse.click(x - 30, y);
    for (const type of ['pointerdown', 'pointerup']) {
      const fields = { clientX: x - 30, clientY: y, pointerType: 'mouse', pointerId: 1, button: 0 };
      document
        .querySelector('body > canvas')
        .dispatchEvent(Object.assign(new Event(type, { bubbles: true }), fields));
    }
    advance(0);
  };

  test('is reset by a double click on its name, or by a key', () => {
    const state = begin();
    const changed = { size: 50, name: 'Bob', on: true };
    const change = () => (Object.assign(state, changed), frame());
    change();
    doubleClickName('P/Size');
    doubleClickName('P/On');
    expect(state).toEqual({ size: 10, name: 'Bob', on: false });
    change();
    gui.$('P/Size').focus();
    press('Delete');
    gui.$('P/Name').focus();
    press('Delete', 'x', 'Alt+r');
    expect(state).toEqual({ size: 10, name: 'Ada', on: true });
  });
});

describe('randomize', () => {
  const first = () => ({
    step: 4,
    pitch: 440,
    band: [1, 2],
    place: [0, 0],
    free: 5,
    kept: 1,
    off: 1,
    text: 'mine',
    ink: [1, 2, 3, 51],
    inks: ['red', 'blue'],
    shape: 'dot',
    seed: 1,
    on: false,
  });
  const rows = (ui, state) => {
    state.step = ui.slider('step', state.step, 1, 11, 3);
    state.pitch = ui.knob('pitch', state.pitch, 1, 10000, { logarithmic: true });
    state.band = ui.range('band', state.band, 0, 5);
    state.place = ui.vector('place', state.place, -2, 2, 1);
    state.free = ui.number('free', state.free);
    state.kept = ui.slider('kept', state.kept, { random: false });
    state.off = ui.slider('off', state.off, { disabled: true });
    state.text = ui.text('text', state.text);
    state.ink = ui.color('ink', state.ink);
    state.inks = ui.palette('inks', state.inks);
    state.shape = ui.select('shape', state.shape, ['dot', 'star']);
    state.seed = ui.seed('seed', state.seed);
    state.on = ui.checkbox('on', state.on);
    if (ui.button('never')) throw new Error('A button was pressed.');
  };

  test('keeps to limits, steps and scales, reaches all of them, and leaves the rest alone', () => {
    const state = startPanel(first(), rows);
    const runs = Array.from({ length: 60 }, (_, seed) => (gui.randomize(seed), frame(), { ...state }));
    const seen = (name) => [...new Set(runs.flatMap((run) => run[name]))].sort((one, other) => one - other);
    expect(['step', 'place', 'free', 'kept', 'off', 'text', 'on'].map(seen)).toEqual([
      [1, 4, 7, 10],
      [-2, -1, 0, 1, 2],
      [5],
      [1],
      [1],
      ['mine'],
      [false, true],
    ]);
    expect(seen('shape').sort()).toEqual(['dot', 'star']);
    expect(runs.filter(({ pitch }) => pitch < 100).length).toBeGreaterThan(20);
    for (const { band, ink, inks, seed } of runs)
      expect([0 <= band[0] && band[0] <= band[1] && band[1] <= 5, ink[3], inks.length, seed % 1]).toEqual([
        true,
        51,
        2,
        0,
      ]);
    gui.randomize(7);
    expect((frame(), state)).toEqual(runs[7]);
  });

  test('picks one option of a group, and asks a class of your own', () => {
    class Die extends CvsControl {
      face = 1;
      getValue = () => this.face;
      setValue = (face) => !!(this.face = face);
      randomValue = (random) => 2 + Math.floor(5 * random());
    }
    start((gui) => {
      for (const id of ['a', 'b', 'c']) gui.option(id, 0, 0).group('letters').setAction(record);
      new Die(gui, 'die', 0, 0);
    });
    const chosen = new Set();
    for (let seed = 0; seed < 20; seed++) {
      const { die, ...options } = act('randomize', seed).save().values;
      expect([die > 1, Object.values(options).filter(Boolean).length, fired().length < 2]).toEqual([
        true,
        1,
        true,
      ]);
      chosen.add(JSON.stringify(options));
    }
    expect(chosen.size).toBe(3);
  });
});

describe('a preset from a file', () => {
  const text = '{"version":1,"values":{"text":"café // /* ,} ```"}}';
  const bytes = (encoding) => Uint8Array.from(Buffer.from(text, encoding));
  const address = (encoding) =>
    `data:application/octet-stream;base64,${Buffer.from(text, encoding).toString('base64')}`;
  beforeEach(() => start((gui) => gui.textfield('text', 0, 0)));

  test.each([
    ['a data address', address('utf8')],
    ["p5 1's loadBytes", { bytes: bytes('utf8') }],
    ['last commas', text.replace('"}}', '",\n},}')],
    ['comments', `// mine\n${text.replace('1,', '1, /* why */')} // end`],
    ['a Markdown fence', `Try this:\n\`\`\`json\n${text}\n\`\`\`\nGood luck`],
  ])('loads with %s', (name, source) => {
    expect(act('load', source).save()).toEqual(JSON.parse(text));
  });

  test('is refused if its letters have been lost, unless it was saved so', () => {
    const garbled = text.replace('é', '\ufffd');
    for (const source of [garbled, JSON.parse(garbled), address('latin1'), bytes('latin1')]) {
      advance(60_000);
      expect(act('load', source).$('text').text()).toBe('');
    }
    expectWarnings('encoding', 'encoding');
    gui.$('text').text('\ufffd');
    const saved = JSON.stringify(gui.save());
    expect(act('reset').load(saved).$('text').text()).toBe('\ufffd');
  });
});
