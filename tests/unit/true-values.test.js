// A row shows what its variable holds, and an edit reaches the variable that it was made on.
import {
  advance,
  clickOn,
  expectWarnings,
  frame,
  gui,
  keyboard,
  mouse,
  pointOn,
  press,
  start,
  stop,
  twins,
} from './support/driver';
import { inOneFrame, shown, startPanel, typeIn } from './support/rows';

const grab = (name, across = 0.3) => mouse.down(...pointOn(`P/${name}`, across));
const slideTo = (name, across) => mouse.move(...pointOn(`P/${name}`, across));

describe('an edit stays with its variable', () => {
  test('in an inspected object, it is written at once', () => {
    const [a, b] = [{ r: 20 }, { r: 20 }];
    const state = startPanel({ selected: a }, (ui, state) => ui.inspect(state.selected));
    inOneFrame(() => {
      typeIn('r', '77', 0.5);
      state.selected = b;
    });
    frame(2);
    keyboard.type('5\n');
    expect([a, b, shown('r')]).toEqual([{ r: 77 }, { r: 20 }, ['20']]);
  });

  test('an object that is made anew in every frame can still be dragged', () => {
    const state = startPanel({ model: { r: 0 } }, (ui, state) => {
      ui.inspect(state.model, { r: [0, 10, 1] });
      state.model = { ...state.model };
    });
    frame(3);
    grab('r');
    slideTo('r', 0.7);
    mouse.up();
    expect(state.model).toEqual({ r: 10 });
  });

  test.each([
    ['one label', () => 'v'],
    ['numbered labels', (index) => `Item ${index}`],
  ])('in a list with %s, no neighbour changes when the first item goes', (name, labelFor) => {
    const items = [{ v: 50 }, { v: 50 }, { v: 50 }];
    const [, dragged] = items;
    startPanel(items, (ui) =>
      items.forEach((item, index) => (item.v = Math.floor(ui.slider(labelFor(index), item.v)))),
    );
    const [x, y] = pointOn(`P/${name === 'one label' ? 'v#2' : 'Item 1'}`, 0.1);
    mouse.down(x, y);
    frame(2);
    const before = dragged.v;
    inOneFrame(() => {
      mouse.move(x + 20, y);
      items.shift();
    });
    frame(2);
    mouse.move(x + 60, y);
    mouse.up();
    expect(items[1]).toEqual({ v: 50 });
    expect(dragged.v).toBeGreaterThan(before + 10);
  });

  test('in a scope, the drag goes on with its item, and the ids follow the order', () => {
    const items = [{ v: 1 }, { v: 2 }, { v: 3 }];
    startPanel(items, (ui) =>
      items.forEach((item) => ui.scope(item, () => (item.v = ui.slider('v', item.v)))),
    );
    grab('v#2');
    items.shift();
    mouse.move(399, 0);
    mouse.up();
    expect(items).toEqual([{ v: 100 }, { v: 3 }]);
    expect(gui.save().values).toEqual({ 'P/v': 100, 'P/v#2': 3 });
  });

  test.each([
    ['limits', (value) => Math.min(value, 40), 40],
    ['rounds down', Math.floor, 100],
    ['animates', (value) => value - 0.5, 99],
  ])('a drag goes on while the sketch %s the value', (name, alter, last) => {
    const state = startPanel({ v: 20 }, (ui, state) => (state.v = alter(ui.slider('v', state.v))));
    frame(3);
    grab('v', 0.15);
    for (const across of [0.2, 0.3, 0.5, 0.05]) slideTo('v', across);
    expect(state.v).toBeLessThan(8);
    slideTo('v', 0.9);
    expect(state.v).toBeGreaterThanOrEqual(last);
    mouse.up();
  });

  test('limits that follow the value do not move it', () => {
    const state = startPanel({ v: 10 }, (ui, state) => (state.v = ui.slider('v', state.v, 0, state.v * 2)));
    grab('v', 0.6);
    const picked = state.v;
    mouse.up();
    frame(2);
    expect([picked > 15, state.v]).toEqual([true, picked]);
  });

  test('what is done between two frames arrives in its order', () => {
    const state = startPanel({ n: 1, runs: [] }, (ui, state) => {
      if (ui.button('Run')) state.runs.push(state.n);
      state.n = ui.number('n', state.n);
    });
    inOneFrame(() => {
      for (const text of ['7', '8']) {
        typeIn('n', text, 0.5);
        clickOn('P/Run');
      }
      typeIn('n', '9', 0.5);
    });
    frame(5);
    expect(state).toEqual({ n: 9, runs: [7, 8] });
  });

  test('a row that is hidden by the next click hands its edit over first', () => {
    const state = startPanel({ n: 1, show: true }, (ui, state) => {
      state.show = ui.checkbox('Show', state.show);
      if (state.show) state.n = ui.number('n', state.n);
    });
    inOneFrame(() => {
      typeIn('n', '77', 0.5);
      clickOn('P/Show');
    });
    frame(3);
    expect(state).toEqual({ n: 77, show: false });
  });

  test('a row that the sketch takes away hands its edit over when it is back', () => {
    const state = startPanel(
      { n: 1, show: true },
      (ui, state) => state.show && (state.n = ui.number('n', state.n)),
    );
    inOneFrame(() => {
      typeIn('n', '77', 0.5);
      state.show = false;
    });
    frame(3);
    state.show = true;
    frame();
    expect(state.n).toBe(77);
  });

  test('a label that holds the value does not end the edit', () => {
    const state = startPanel({ v: 20, name: 'a' }, (ui, state) => {
      state.v = ui.slider(`Size ${Math.round(state.v)}`, state.v);
      ui.folder(state.name, () => (state.name = ui.text('Name', state.name)));
    });
    grab('Size 20');
    mouse.move(399, 0);
    mouse.up();
    typeIn('a/Name', 'hello');
    expect(state).toEqual({ v: 100, name: 'hello' });
  });

  test('a row that a slider brings in above itself does not take its drag', () => {
    const state = startPanel({ n: 0 }, (ui, state) => {
      for (let row = 0; row < state.n; row++) ui.slider(`Item ${row}`, 0);
      state.n = ui.slider('Count', state.n, 0, 4, 1);
    });
    grab('Count');
    mouse.move(399, 0);
    mouse.up();
    expect(state.n).toBe(4);
  });

  test('a label that changes in every frame gets one warning, and none with an id', () => {
    startPanel({ time: 0 }, (ui, state) => {
      ui.slider(`At ${state.time++}`, 1, { id: 'steady' });
      ui.slider(`At ${state.time}`, 1);
    });
    frame(30);
    expectWarnings("{ id: 'a name' }");
  });

  test.each(['numberfield', 'textfield'])(
    'a bound %s ends its typing when it is bound anew, or removed',
    (kind) => {
      const [a, b] = [{ r: 20 }, { r: 20 }];
      start((gui) => gui[kind]('P/r', 10, 10, 100, 24).bind(a, 'r'));
      typeIn('r', '77', 0.5);
      gui.$('P/r').bind(b, 'r');
      keyboard.type('5\n');
      expect([a.r, b.r]).toEqual([77, 20]);
      typeIn('r', '8', 0.5);
      gui.$('P/r').remove();
      expect([a.r, b.r]).toEqual([77, 8]);
    },
  );
});

describe('a row shows what its variable holds', () => {
  test.each([
    [6.7e-11, [0, 1e-10], '6.7e-11'],
    [6e20, [0, 1e21], '6e20'],
    [0.5, [], '0.5'],
    [2.5, [0, 10, 1], '2.5'],
    [0.5, [0, 1, 0.01], '0.50'],
    [281, [0, 100], '281'],
    [Infinity, [], '∞'],
    [-1.23e-7, [], '-1.23e-7'],
    [123456789, [0, 100], '1.23e8'],
  ])('a slider at %p with %j says %s', (value, limits, text) => {
    const state = startPanel(
      { value },
      (ui, state) => (state.value = ui.slider('v', state.value, ...limits)),
    );
    expect([shown('v'), state.value]).toEqual([[text], value]);
  });

  test('other numbers are short too', () => {
    startPanel({}, (ui) => {
      ui.label('fps', 59.88023952095792).label('big', 1234567.8);
      ui.vector('v', [-1.23e-7, 0.123456789, 1e9]);
      ui.range('r', [-5, 300]);
      ui.pad('p', [3, 0]);
    });
    expect(['fps', 'big', 'v', 'r', 'p'].map(shown)).toEqual([
      ['59.88'],
      ['1234568'],
      ['-1.2e-7', '0.1235', '1e9'],
      ['-5', '300'],
      ['3', '0'],
    ]);
  });

  test('a bound slider and field show a value beyond their limits, and leave it there', () => {
    const model = { v: 281 };
    start((gui) => {
      gui.slider('P/s', 10, 10, 200, 24).limits(0, 100).showValue(true).bind(model, 'v');
      gui.numberfield('P/n', 10, 50, 100, 24).limits(0, 100).bind(model, 'v');
    });
    gui.load(gui.save());
    expect([shown('s'), shown('n'), model.v]).toEqual([['281'], ['281'], 281]);
  });

  test.each([undefined, NaN, 'big'])('it says that it cannot show %p, and can still be used', (value) => {
    const state = startPanel(
      { value: 5 },
      (ui, state) => (state.value = ui.slider('v', state.value, 0, 100)),
    );
    state.value = value;
    const text = typeof value === 'string' ? '"big"' : String(value);
    expect([shown('v'), twins('slider')[0].getAttribute('aria-valuetext')]).toEqual([[text], text]);
    expect(gui.save().values).toEqual({});
    expectWarnings('cannot use that value');
    clickOn('P/v', 0.01);
    expect([state.value, shown('v')]).toEqual([0, ['0']]);
  });
});

describe('whatever can be shown can be chosen', () => {
  test.each(['select', 'radio'])('%s is blank for null', (method) => {
    const state = startPanel(
      { v: null },
      (ui, state) => (state.v = ui[method]('v', state.v, ['one', 'two'])),
    );
    expect(gui.$('P/v').selectedIndex).toBe(-1);
    clickOn('P/v', 0.2);
    press('Enter');
    expect(state.v).toBe('one');
  });

  test.each([
    ['select', [{ name: 'Rex' }, { name: 'Tib' }, { name: 'Bo' }]],
    ['select', [{ age: 1 }, { age: 2 }, { age: 3 }]],
    [
      'radio',
      [
        { name: 'Twin', age: 1 },
        { name: 'Twin', age: 2 },
      ],
    ],
  ])('%s shows no neighbour for an object that has left %j', (method, pets) => {
    const [first, second] = pets;
    const state = startPanel({ v: first }, (ui, state) => (state.v = ui[method]('v', state.v, pets)));
    pets.shift();
    frame(2);
    expectWarnings('cannot use that value');
    expect([gui.$('P/v').selectedIndex, state.v]).toEqual([-1, first]);
    clickOn('P/v', 0.2);
    if (method === 'select') press('Home', 'Enter');
    frame();
    expect(state.v).toBe(second);
  });

  test.each(['radio', 'dropdown'])('value(null) leaves a %s unanswered, also with new options', (method) => {
    start((gui) => gui[method]('quiz', 10, 10, 200, 30, ['a', 'b']).value(null).options(['c', 'd']));
    expect([gui.$('quiz').value(), gui.save().values]).toEqual([undefined, { quiz: null }]);
    clickOn('quiz', 0.2);
    if (method === 'dropdown') press('Home', 'Enter');
    expect(gui.$('quiz').value()).toBe('c');
    gui.undo();
    expect(gui.$('quiz').selectedIndex).toBe(-1);
    gui.redo();
    gui.reset();
    expect(gui.$('quiz').selectedIndex).toBe(-1);
  });

  test.each([null, ''])('undo gives back the %j that a choice started with', (blank) => {
    const state = startPanel({ v: blank }, (ui, state) => (state.v = ui.radio('v', state.v, ['one', 'two'])));
    clickOn('P/v', 0.2);
    frame();
    expect(state.v).toBe('one');
    gui.undo();
    frame(2);
    expect(state.v).toBe(blank);
  });

  test('a preset cannot blank a choice that has always had a value', () => {
    const state = startPanel({ v: 'two' }, (ui, state) => (state.v = ui.radio('v', state.v, ['one', 'two'])));
    gui.load({ version: 1, values: { 'P/v': null } });
    frame(5);
    expectWarnings('do not suit');
    expect(state.v).toBe('two');
  });

  describe('in a list of objects', () => {
    const choose = (list, v) =>
      startPanel({ list, v }, (ui, state) => (state.v = ui.radio('v', state.v, state.list)));
    const pets = () => [{ name: 'Ann' }, { name: 'Bob' }];

    test('a new name shows', () => {
      const list = pets();
      const state = choose(list, list[1]);
      list[1].name = 'Rob';
      frame();
      expect([twins('radio', 'Rob').length, gui.save().values, state.v]).toEqual([
        1,
        { 'P/v': 'Rob' },
        list[1],
      ]);
    });

    test('a click gives the copy that has taken the place of the chosen one', () => {
      const list = pets();
      const state = choose(list, list[1]);
      state.list = pets();
      frame();
      clickOn('P/v', 0.8);
      frame();
      expect(state.v).toBe(state.list[1]);
    });

    test('a copy that is then renamed no longer stands for it', () => {
      const list = pets();
      const state = choose(list, list[1]);
      state.list = pets();
      frame();
      state.list[1].name = 'Zed';
      frame();
      expectWarnings('one of "Ann", "Zed"');
      expect([gui.$('P/v').selectedIndex, state.v.name]).toEqual([-1, 'Bob']);
    });

    test.each([
      ['moved', [{ id: 1 }, { id: 2 }, { id: 3 }], (list) => list.reverse()],
      ['renamed', pets(), (list) => (list[0].name = 'Anna')],
    ])('undo finds one that has been %s', (name, list, change) => {
      const [first, second] = list;
      const state = choose(list, first);
      clickOn('P/v', 0.6);
      frame();
      expect(state.v).toBe(second);
      change(list);
      frame();
      gui.undo();
      frame(2);
      expect(state.v).toBe(first);
    });
  });

  test('the limit, when the variable is beyond it', () => {
    const state = startPanel({ n: 150, s: 150 }, (ui, state) => {
      state.n = ui.number('n', state.n, 0, 100);
      state.s = ui.slider('s', state.s, 0, 100);
    });
    typeIn('n', '100\n', 0.5);
    gui.$('P/s').focus();
    press('End');
    expect(state).toEqual({ n: 100, s: 100 });
  });

  test.each([
    ['arrays', () => ({ small: [400, 400], large: [800, 600] }), (value) => value],
    ['functions', () => ({ small: () => [400, 400], large: () => [800, 600] }), (value) => value()],
  ])('options that are new %s in every frame', (name, options, read) => {
    const state = startPanel(
      { v: options().small },
      (ui, state) => (state.v = ui.select('v', state.v, options())),
    );
    clickOn('P/v');
    press('ArrowDown', 'Enter');
    frame(3);
    expect([read(state.v), shown('v'), gui.save().values]).toEqual([
      [800, 600],
      ['large'],
      { 'P/v': 'large' },
    ]);
  });

  test.each([
    [[{ a: 1 }, { a: 2 }], 'Option 2'],
    [[{ name: 'Twin' }, { name: 'Twin' }], 'Twin#2'],
  ])('%j come back from a preset as the same option', (options, saved) => {
    const state = startPanel({ v: options[1] }, (ui, state) => (state.v = ui.select('v', state.v, options)));
    const preset = gui.save();
    state.v = options[0];
    frame();
    gui.load(preset);
    frame();
    expect([preset.values['P/v'], options.indexOf(state.v)]).toEqual([saved, 1]);
  });
});

describe('numbers', () => {
  const number = (value, ...rest) =>
    startPanel({ n: value }, (ui, state) => (state.n = ui.number('n', state.n, ...rest)));

  test.each([
    [0.9, [0, 50], ['ArrowUp', 'ArrowDown'], 0.9],
    [0.01, [], Array(12).fill('ArrowDown'), -0.002],
    [100, [1, 1e4, { logarithmic: true }], ['PageUp'], 158],
  ])('from %p with %j, keys step evenly', (value, rest, keys, expected) => {
    const state = number(value, ...rest);
    gui.$('P/n').focus();
    press(...keys);
    expect(state.n).toBe(expected);
  });

  test('sixteen digits are exact', () => {
    const state = number(0, { step: 1 });
    typeIn('n', '1234567890123456\n', 0.5);
    expect([state.n, shown('n')]).toEqual([1234567890123456, ['1234567890123456']]);
  });

  test('they come back as they are typed, but for a 0 that may go on. Escape and nonsense restore', () => {
    const state = number(3);
    typeIn('n', '0.', 0.5);
    expect(state.n).toBe(3);
    keyboard.type('5');
    expect(state.n).toBe(0.5);
    press('Escape');
    expect(state.n).toBe(3);
    typeIn('n', '12x\n', 0.5);
    expect(state.n).toBe(3);
  });

  test("a slider's number is typed after a click, Enter or a digit", () => {
    const state = startPanel({ v: 20, r: [10, 20] }, (ui, state) => {
      state.v = ui.slider('v', state.v, 0, 100, 5, { unit: 'px' });
      state.r = ui.range('r', state.r);
    });
    clickOn('P/v', 0.9);
    expect(state.v).toBe(20);
    keyboard.type('33px\n');
    expect([state.v, shown('v')]).toEqual([35, ['35 px']]);
    gui.$('P/v').focus();
    keyboard.type('70\n');
    press('ArrowRight');
    expect(state.v).toBe(75);
    press('Enter');
    keyboard.type('999\n');
    typeIn('r', '75\n', 0.9);
    expect(state).toEqual({ v: 100, r: [10, 75] });
  });
});

describe('a value comes back in the kind, scale and length given', () => {
  test.each([
    ['teal', undefined, '#336699'],
    [0xff8800, undefined, 0x336699],
    ['hsb(30, 100%, 100%)', undefined, 'hsb(210, 66.7%, 60%)'],
    [[255, 0, 0], undefined, [51, 102, 153]],
    [[1, 0.5, 0], 'unit', [0.2, 0.4, 0.6]],
    [[0.2001, 0.5, 0, 1], 'unit', [0.2001, 0.4, 0.6, 1]],
    [Uint8Array.of(9, 9, 9, 255), undefined, Uint8Array.of(51, 102, 153, 255)],
    [Float32Array.of(1, 1, 1), 'unit', Float32Array.of(0.2, 0.4, 0.6)],
    [{ r: 9, g: 9, b: 9, name: 'x' }, undefined, { r: 51, g: 102, b: 153, name: 'x' }],
    [{ r: 9, g: 9, b: 9, a: 0.5 }, undefined, { r: 51, g: 102, b: 153, a: 1 }],
    [{ r: 9, g: 9, b: 9, a: 128 }, undefined, { r: 51, g: 102, b: 153, a: 255 }],
  ])('the colour %p', (given, format, expected) => {
    const state = startPanel({ c: given }, (ui, state) => (state.c = ui.color('c', state.c, { format })));
    const copy = typeof given === 'object' ? (given.slice?.() ?? { ...given }) : given;
    typeIn('c', '#123456', 0.2);
    press('Escape');
    expect(state.c).toEqual(copy);
    typeIn('c', '#336699\n', 0.2);
    expect(state.c).toStrictEqual(expected);
  });

  test('three numbers stay three, and those that look like 0 to 1 get one warning', () => {
    const state = startPanel({ c: [1, 0.5, 0] }, (ui, state) => (state.c = ui.color('c', state.c)));
    expectWarnings("format: 'unit'");
    typeIn('c', '#33669980\n', 0.2);
    expect([state.c, shown('c')]).toEqual([[51, 102, 153], ['#336699']]);
  });

  test.each([
    ['pad', [0, 0, 5], [1, 0, 5]],
    ['pad', Float32Array.of(0, 7), Float32Array.of(1, 7)],
    ['vector', [0, 1 / 3, 5], [1, 1 / 3, 5]],
    ['vector', Object.freeze({ x: 0, y: 9, tag: 't' }), { x: 1, y: 9, tag: 't' }],
    ['curve', [0, 1 / 3, 0.5, 1], [1, 1 / 3, 0.5, 1]],
  ])('a %s of %p keeps all that was not touched', (method, given, expected) => {
    const state = startPanel({ v: given }, (ui, state) => (state.v = ui[method]('v', state.v)));
    clickOn('P/v', ...{ pad: [0.9, 0.2], vector: [0.1, 0.5], curve: [0.1, 0.9] }[method]);
    keyboard.type('1\n');
    expect(state.v).toStrictEqual(expected);
  });
});

describe('what was typed keeps its scale', () => {
  test.each([
    [0.5, (ui, v) => ui.slider('v', v, 0, 1, { format: (share) => 100 * share, unit: '%' }), ['75%'], 0.75],
    [0.5, (ui, v) => ui.number('v', v, { format: (share) => `${Math.round(100 * share)} %` }), ['7%'], 0.07],
    [1, (ui, v) => ui.number('v', v, { unit: 'Hz' }), ['20 Hz'], 20],
    [Uint8Array.of(1, 2), (ui, v) => ui.vector('v', v), ['300'], Uint8Array.of(1, 255)],
    [
      { r: 0, g: 0, b: 0, a: 255 },
      (ui, v) => ui.color('v', v),
      ['#00000001', '#00000033'],
      { r: 0, g: 0, b: 0, a: 51 },
    ],
  ])('%p in %s', (value, call, texts, result) => {
    const state = startPanel({ value }, (ui, state) => (state.value = call(ui, state.value)));
    for (const text of texts) typeIn('v', `${text}\n`, text.startsWith('#') ? 0.2 : 0.85);
    frame();
    expect(state.value).toEqual(result);
  });
});

test('a text that is swapped as a key arrives gets neither later keys nor the old text', () => {
  const notes = [{ text: 'nA' }, { text: 'nB' }];
  startPanel({ chosen: 0 }, (ui, state) => {
    const note = notes[state.chosen];
    note.text = ui.text('Note', note.text);
    if (note.text === '1') state.chosen = 1;
  });
  typeIn('Note', '12');
  press('Escape');
  expect(notes).toEqual([{ text: '1' }, { text: 'nB' }]);
});

test('a drag that loses its row still ends, once', () => {
  const ends = [];
  const state = startPanel({ size: 5, shows: true }, (ui, state) => {
    if (ui.committed) ends.push('committed');
    const onChange = (value, { final }) => final && ends.push(value);
    if (state.shows) state.size = ui.slider('Size', state.size, { onChange });
  });
  mouse.down(...pointOn('P/Size', 0.3));
  state.shows = false;
  frame(3);
  mouse.up();
  expect(ends.sort()).toEqual([state.size, 'committed']);
});

describe('a sketch that wraps a dragged value', () => {
  const dragUp = (name, from, to) => {
    grab(name, from);
    for (let across = from; across < to; across += 0.004) slideTo(name, across);
    slideTo(name, to);
  };

  test.each([
    [60, [0, 100]],
    [60, [0, 100, 1]],
    [360, [0, 720, 5]],
    [1, [0, 2]],
    [2 * Math.PI, [0, 10]],
  ])('at %p, with the limits %j, keeps the drag', (period, limits) => {
    const state = startPanel(
      { v: 0 },
      (ui, state) => (state.v = ui.slider('v', state.v, ...limits) % period),
    );
    dragUp('v', 0.2, 0.7);
    const slider = gui.$('P/v');
    expect([slider.isActive, slider.value() > period, state.v]).toEqual([
      true,
      true,
      slider.value() % period,
    ]);
    mouse.up();
    frame();
    expect(slider.value()).toBe(state.v);
  });
});

describe('a wrap is not confused with a swap', () => {
  const dragFrom = (from, to) => {
    grab('v', from);
    for (let step = 1; step <= 40; step++) slideTo('v', from + ((to - from) * step) / 40);
  };

  test('an angle goes on falling past 0', () => {
    const state = startPanel(
      { v: 10 },
      (ui, state) => (state.v = (ui.slider('v', state.v, -90, 90, 1) + 360) % 360),
    );
    dragFrom(0.45, 0);
    mouse.up();
    expect(state.v).toBe(270);
  });

  test('a neighbour that holds 0 is left with 0, when a round number selects it', () => {
    const values = [30, 0];
    startPanel({ chosen: 0 }, (ui, state) => {
      values[state.chosen] = ui.slider('v', values[state.chosen], 0, 100, 10);
      if (values[0] >= 60) state.chosen = 1;
    });
    dragFrom(0.25, 0.8);
    mouse.up();
    expect(values).toEqual([60, 0]);
  });

  test('a neighbour that is selected after a wrap keeps its value', () => {
    const values = [30, 25];
    const state = startPanel(
      { chosen: 0 },
      (ui, { chosen }) => (values[chosen] = ui.slider('v', values[chosen], 0, 100, 1) % 60),
    );
    dragFrom(0.25, 0.6);
    expect(gui.$('P/v').value()).toBeGreaterThan(60);
    state.chosen = 1;
    slideTo('v', 0.7);
    mouse.up();
    expect(values[1]).toBe(25);
  });
});

test('a sketch that takes a text only when it is complete gets no warning', () => {
  const state = startPanel({ code: '' }, (ui, state) => {
    const typed = ui.text('Code', state.code);
    if (/^\d+-\d+$/.test(typed)) state.code = typed;
  });
  typeIn('Code', '123-4\n');
  expect(state.code).toBe('123-4');
});

test('a preset waits for the rows of a panel with a slash in its title', () => {
  const state = { on: false, v: 1 };
  start(undefined, {
    draw(gui) {
      state.on = gui.ui('A/B').checkbox('on', state.on);
      if (state.on) state.v = gui.ui('A/B').slider('v', state.v);
      gui.draw();
    },
  });
  gui.load({ version: 1, values: { 'A/B/on': true, 'A/B/v': 7 } });
  frame(4);
  expect(state).toEqual({ on: true, v: 7 });
});

test.each([0, 1, 7.5, 80])('a selection that is swapped in the frame of a move keeps its %p', (other) => {
  for (const step of [0, 1]) {
    const [first, second] = [{ v: 20 }, { v: other }];
    const state = startPanel({ selected: first, swaps: false }, (ui, state) => {
      state.selected.v = ui.slider('v', state.selected.v, 0, 100, step);
      if (state.swaps) state.selected = second;
    });
    const [x, y] = pointOn('P/v', 0.3);
    mouse.down(x, y);
    mouse.move(x + 5, y);
    const before = first.v;
    inOneFrame(() => {
      mouse.move(x + 11, y);
      state.swaps = true;
    });
    frame(2);
    mouse.move(x + 40, y);
    mouse.up();
    expect([first.v > before, second.v, gui.$('P/v').value()]).toEqual([true, other, other]);
    stop();
  }
});

describe('a sketch that changes a text while it is typed', () => {
  const startTyping = (method, change) => {
    const state = startPanel(
      { word: '' },
      (ui, state) => (state.word = change(ui[method]('Say', state.word))),
    );
    clickOn('P/Say');
    return state;
  };

  test('empties the row when it empties the variable', () => {
    let matches = 0;
    startTyping('text', (word) => (word === 'ox' && ++matches ? '' : word));
    keyboard.type('oxoxo');
    expect([matches, gui.$('P/Say').text(), gui.$('P/Say').isFocused]).toEqual([2, 'o', true]);
  });

  test('keeps a letter that was typed before the next frame', () => {
    const state = startTyping('text', (word) => (word === 'ox' ? '' : word));
    keyboard.type('o');
    inOneFrame(() => keyboard.type('x'));
    frame();
    inOneFrame(() => keyboard.type('y'));
    frame(3);
    expect([state.word, gui.$('P/Say').text()]).toEqual(['y', 'y']);
  });

  test.each([
    ['takes a word out', (word) => word.replace('ox', ''), 'a oxb', 'a b'],
    ['trims it', (word) => word.trim(), 'a b', 'a b'],
    ['takes only a whole address', (word) => (word.includes('@') ? word : ''), 'me@x', 'me@x'],
  ])('and %s, gets what was meant', (name, change, typed, result) => {
    const state = startTyping('text', change);
    keyboard.type(typed);
    expect([state.word, gui.$('P/Say').text()]).toEqual([result, result]);
  });
});

describe('a title that changes', () => {
  const startTitled = (state, titleFor, options) =>
    start(undefined, {
      draw(gui) {
        state.v = gui.ui(titleFor(state), options).slider('v', state.v);
        gui.draw();
      },
    });

  test('in every frame gets one warning, and none with an id', () => {
    startTitled({ v: 1, frame: 0 }, (state) => `Frame ${state.frame++}`);
    frame(30);
    expectWarnings("{ id: 'a name' }");
    stop();
    startTitled({ v: 1, frame: 0 }, (state) => `Frame ${state.frame++}`, { id: 'P' });
    frame(30);
    expectWarnings();
  });

  test('with the value that is being dragged gets that warning at once', () => {
    startTitled({ v: 20 }, (state) => `Size ${state.v}`);
    mouse.down(...pointOn('Size 20/v', 0.6));
    mouse.up();
    expectWarnings("{ id: 'a name' }");
  });

  test('now and then, as from level to level, gets none', () => {
    const state = { v: 20, level: 0 };
    startTitled(state, ({ level }) => `Level ${level}`);
    for (; state.level < 15; state.level++) advance(300);
    expectWarnings();
  });
});
