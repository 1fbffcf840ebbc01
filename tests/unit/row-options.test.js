// The options that rows share, the rows that hold others, and what happens when arguments are wrong.
import { CvsKnob } from '../../src/index';
import {
  advance,
  clickOn,
  drawn,
  expectWarnings,
  frame,
  gui,
  keyboard,
  mouse,
  pointOn,
  press,
  start,
  twins,
} from './support/driver';
import { shown, startPanel, typeIn } from './support/rows';

describe('knowing of changes', () => {
  function watched() {
    return startPanel({ v: 0, on: false, frames: [], calls: [] }, (ui, state) => {
      const flags = () => `${ui.changed ? 'changed' : ''} ${ui.committed ? 'committed' : ''}`.trim();
      const before = flags();
      const onChange = (value, { final }) => state.calls.push([value, state.v, final]);
      state.v = ui.slider('v', state.v, 0, 2, 1, { onChange });
      state.on = ui.checkbox('on', state.on);
      ui.button('Go');
      expect(flags()).toBe(before);
      if (before) state.frames.push(before);
    });
  }

  test('a drag is changes and then an end, and onChange finds the variable set', () => {
    const state = watched();
    mouse.drag(pointOn('P/v', 0.04), pointOn('P/v', 0.7));
    expect(state.frames).toEqual(['changed', 'changed', 'committed']);
    expect(state.calls).toEqual([
      [1, 1, false],
      [2, 2, false],
      [2, 2, true],
    ]);
  });

  test('a tick and a preset are both. A button, an idle press and the sketch itself are neither', () => {
    const state = watched();
    clickOn('P/Go');
    clickOn('P/v', 0.04);
    state.v = 1;
    frame(2);
    expect([state.frames, state.calls]).toEqual([[], []]);
    clickOn('P/on');
    gui.load({ version: 1, values: { 'P/v': 2, 'P/on': false } });
    frame(2);
    expect(state.frames).toEqual(['changed committed', 'changed committed']);
  });

  test("a button's function runs inside the click", () => {
    const state = startPanel({ log: [] }, (ui, state) => {
      if (ui.button('Go', () => state.log.push(window.event.type))) state.log.push('true');
    });
    clickOn('P/Go');
    expect(state.log).toEqual(['pointerup']);
  });
});

test('a tooltip shows over the name too, and a click on the name of a checkbox ticks it', () => {
  const state = startPanel(
    { on: false },
    (ui, state) => (state.on = ui.checkbox('Trails', state.on, { tooltip: 'Keeps the past' })),
  );
  const [x, y] = pointOn('P/Trails', 0);
  mouse.move(x - 25, y);
  advance(600);
  expect(drawn().texts).toContain('Keeps the past');
  mouse.click(x - 25, y);
  expect(state.on).toBe(true);
});

test('disabled reaches number boxes and all of a folder, and can be taken back', () => {
  const state = startPanel({ v: 20, off: true }, (ui, state) =>
    ui.folder('F', () => (state.v = ui.slider('v', state.v)), { disabled: state.off }),
  );
  clickOn('P/F/v', 0.1);
  clickOn('P/F/v', 0.9);
  keyboard.type('7\n');
  expect(state.v).toBe(20);
  state.off = false;
  typeIn('F/v', '7\n');
  expect(state.v).toBe(7);
});

test('a format and a unit are shown and spoken, and the format may change', () => {
  const state = startPanel({ digits: 0 }, (ui, state) => {
    ui.slider('s', 0.5, 0, 1, { format: (value) => (100 * value).toFixed(state.digits), unit: '%' });
    ui.number('n', 440, { unit: 'Hz' });
    ui.label('l', 1.5, { unit: 's' }).progress('p', 0.999);
  });
  expect(['s', 'n', 'l', 'p'].map(shown)).toEqual([['50%'], ['440 Hz'], ['1.5 s'], ['99%']]);
  state.digits = 1;
  expect([shown('s'), twins('slider')[0].getAttribute('aria-valuetext')]).toEqual([['50.0%'], '50.0%']);
});

test('an id names a row, a folder or a panel, whatever its label', () => {
  let title = 'One';
  const draw = (gui) => {
    const ui = gui.ui(title, { id: 'main' });
    ui.folder(title, () => ui.control(CvsKnob, title, 0.5, { id: 'gain' }), { id: 'sound' });
    gui.draw();
  };
  start(undefined, { draw });
  const knob = gui.$('main/sound/gain');
  title = 'Two';
  expect([
    twins('slider', 'Two').length,
    twins('button', 'Two').length,
    gui.$('main/sound/gain') === knob,
  ]).toEqual([1, 2, true]);
});

test('every tab runs and is saved, and only one shows', () => {
  const state = startPanel({ a: 1, b: 2 }, (ui, state) =>
    ui.tabs({
      One: () => (state.a = ui.number('a', state.a)),
      Two: () => (state.b = ui.number('b', state.b)),
    }),
  );
  const names = () => twins('spinbutton').map((twin) => twin.getAttribute('aria-label'));
  expect([names(), gui.save().values]).toEqual([['a'], { 'P/One/a': 1, 'P/Two/b': 2 }]);
  gui.load({ version: 1, values: { 'P/Two/b': 5 } });
  press('Tab', 'Tab', 'ArrowRight');
  expect([names(), state.b]).toEqual([['b'], 5]);
});

test('a panel with a place of its own leaves the corner to the next', () => {
  const draw = (gui) => {
    gui.ui('A', { x: 8, y: 8 }).slider('v', 1);
    gui.ui('B').slider('v', 1);
    gui.draw();
  };
  start(undefined, { draw, width: 520, height: 360 });
  const { x, y, w } = gui.$('B/');
  expect([x + w, y, gui.$('A/').x]).toEqual([512, 8, 8]);
});

describe('inspect', () => {
  const kinds = () => Object.fromEntries(gui.$('P/').children.map(({ id, type }) => [id.slice(2), type]));
  const inspected = (object, hints) => startPanel(object, (ui) => ui.inspect(object, hints));

  test('it uses the row that suits each value, and the options in a hint', () => {
    const inks = ['#f00', '#0f0'];
    const object = {
      at: { x: 1, y: 2 },
      size: [1, 2, 3],
      data: Float32Array.of(1, 2),
      tint: { r: 9, g: 9, b: 9 },
      inks,
    };
    inspected(
      Object.assign(object, {
        story: 'a\nb',
        n: 5,
        pick: 'a',
        part: { x: 1, y: 2 },
        sheet: { canvas: 1 },
        none: null,
      }),
      {
        n: { min: 0, max: 10, unit: 'm' },
        pick: { options: ['a', 'b'] },
        part: { x: [0, 5] },
      },
    );
    expect(kinds()).toEqual({
      ...{
        at: 'Vector',
        size: 'Vector',
        data: 'Vector',
        tint: 'ColorPicker',
        inks: 'Palette',
        story: 'TextArea',
      },
      ...{ n: 'Slider', pick: 'Dropdown', part: 'UiFolder', 'part/x': 'Slider', 'part/y': 'NumberField' },
      ...{ sheet: 'UiFolder', 'sheet/canvas': 'NumberField', none: 'Label' },
    });
    clickOn('P/inks', 0.8, 0.2);
    expect([shown('n'), object.inks === inks, inks.length]).toEqual([['5 m'], true, 3]);
  });

  test('accessors, read-only properties, wrong hints and cycles', () => {
    class Ball {
      #speed = 1;
      get speed() {
        return this.#speed;
      }
      set speed(speed) {
        this.#speed = Math.min(speed, 5);
      }
    }
    const fail = () => {
      throw new Error('read');
    };
    const ball = Object.defineProperties(new Ball(), {
      area: { get: () => 3.14159, enumerable: true },
      secret: { get: fail, enumerable: true },
      broken: { get: fail, enumerable: true },
    });
    inspected(Object.assign(ball, { self: ball, mass: 1 }), { speed: {}, secret: false, mas: [0, 1] });
    expect(kinds()).toEqual({ area: 'Label', mass: 'NumberField', speed: 'NumberField' });
    expectWarnings('did you mean "mass"', '{ broken: false }', '{ self: false }');
    typeIn('speed', '9\n', 0.5);
    expect([ball.speed, shown('speed'), shown('area')]).toEqual([5, ['5'], ['3.142']]);
  });

  test('a long array makes no rows until it is opened, or a preset has values for it', () => {
    const vector = () => ({ x: 0, y: 0, z: 0 });
    const dots = Array.from({ length: 200 }, () => ({ at: vector(), speed: vector(), pull: vector() }));
    inspected({ first: 1, dots });
    expect(kinds()).toEqual({ first: 'NumberField', dots: 'UiFolder' });
    // These are the ids of the time when a vector was a folder.
    gui.load({ version: 1, values: { 'P/dots/7/at/y': 4, 'P/dots/8/speed': [1, 2, 3] } });
    frame(4);
    expect([dots[7].at, dots[8].speed, Object.keys(kinds()).length]).toEqual([
      { x: 0, y: 4, z: 0 },
      { x: 1, y: 2, z: 3 },
      2,
    ]);
    clickOn('P/dots');
    expect(Object.keys(kinds())).toHaveLength(202);
  });
});

describe('wrong arguments get one warning, and the value is kept', () => {
  test.each([
    [30, (ui, v) => ui.slider(v, 'Size', 0, 100), 'needs a label first'],
    [30, (ui, v) => ui.slider(v, 0, 100), 'needs a label first'],
    [30, (ui, v) => ui.slider(v, 0, 100, 1), 'needs a label first'],
    [30, (ui, v) => ui.slider('Size', 0, 100, v), 'ui.slider("Name", value, min, max)'],
    [30, (ui, v) => ui.slider('Size', v, { stpe: 1 }), 'did you mean "step"'],
    [30, (ui, v) => ui.slider('Size', v, 0, 100, () => {}), '{ onChange: update }'],
    [30, (ui, v) => ui.slider('Size', v, { onChange: 5 }), 'needs a function'],
    [true, (ui, v) => ui.checkbox(v), 'needs a label first'],
    ['Ada', (ui, v) => ui.text(v), 'ui.text("Name", value)'],
    ['#f00', (ui, v) => ui.color(v, 'Ink'), 'out of order'],
    ['b', (ui, v) => ui.select('Shape', v), 'value, options'],
    ['b', (ui, v) => ui.select(v, ['a', 'b']), 'value, options'],
    ['b', (ui, v) => ui.radio('Shape', ['a', 'b'], v), 'value, options'],
    [[1, 2], (ui, v) => ui.vector(v), 'needs a label first'],
    [[1], (ui, v) => ui.vector('v', v), 'cannot use that value'],
    [['red', 'nocolour'], (ui, v) => ui.palette('v', v), 'a colour in place of "nocolour"'],
    ['z', (ui, v) => ui.select('v', v, ['a', 'b']), 'one of "a", "b"'],
    [0, (ui, v) => ui.slider('Size', v, 100), 'missing or out of order'],
    [220, (ui, v) => ui.color('v', v), 'For a grey, give [220]'],
    [5, (ui, v) => ui.knob('v', v, { format: '%' }), '{ unit: "%" }'],
    [62, (ui, v) => (ui.progress('v', v), v), 'from 0 to 1'],
    [1, (ui, v) => (ui.inspect({ v }, { v: 'colour' }), v), "use 'color'"],
    ['photo.png', (ui, v) => ui.image('v', v), 'needs an image'],
    [[9, 9, 9], (ui, v) => ui.color('v', v, { format: 'hsv' }), 'use one of "rgb"'],
  ])('%p in %s', (value, call, advice) => {
    const state = startPanel({ value }, (ui, state) => (state.value = call(ui, state.value)));
    frame(3);
    expect(state.value).toBe(value);
    expectWarnings(advice);
  });

  test("the arguments of p5's createSlider", () => {
    start((gui) => gui.slider(0, 255, 100));
    expectWarnings('.limits(0, 255).value(100)');
  });
});

describe('a valid call that looks like a mistake gets its row, in silence', () => {
  test.each([
    [0, (ui, v) => ui.slider('Y', v, 400, 0)],
    [-1, (ui, v) => ui.knob('Y', v, 1, -1)],
    [0, (ui, v) => ui.number('Y', v, 10, 0, 1)],
    ['', (ui, v) => ui.select('Y', v, ['X', 'Y'])],
    ['', (ui, v) => ui.radio('Y', v, ['X', 'Y'])],
  ])('%p in %s', (value, call) => {
    const state = startPanel({ value }, (ui, state) => (state.value = call(ui, state.value)));
    frame(3);
    expect([state.value, gui.$('P/Y')?.isVisible]).toEqual([value, true]);
  });
});

test("inspect shows a class's static fields, and writes to them", () => {
  class Settings {
    static on = false;
    static size = 4;
    static describe() {}
    own = 1;
  }
  startPanel({}, (ui) => ui.inspect(Settings));
  clickOn('P/on', 0.02);
  expect([Settings.on, gui.save().values]).toEqual([true, { 'P/on': true, 'P/size': 4 }]);
});
