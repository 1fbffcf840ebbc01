// What holds across the controls: settings, binding, presets, bad input and limits.
import { readFileSync } from 'node:fs';
import { addEveryValue as addValues } from '../browser/support/every-value';
import * as library from '../../src/index';
import {
  actions,
  clickOn,
  drawn,
  expectWarnings,
  fired,
  frame,
  gui,
  keyboard,
  mouse,
  near,
  pointOn,
  press,
  record,
  sheet,
  start,
  warnings,
} from './support/driver';

const fixture = readFileSync(`${__dirname}/../fixtures/preset-v1.json`, 'utf8');
const preset = JSON.parse(fixture);

const addEveryValue = (gui) =>
  addValues(gui, { createGraphics: (width, height) => sheet('#fff', width, height) }, undefined, record);

/** The sketch's own variables. */
let state;
beforeEach(() => {
  state = undefined;
});

describe('the GUI', () => {
  const addControls = (gui) => {
    gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
    gui.label('note', 20, 80, 100, 40, 'Note');
  };

  test('defaults, setters and look-ups', () => {
    start(addControls);
    const readSettings = () => ({
      scheme: gui.scheme().name,
      text: [gui.textSize(), gui.textFont(), gui.textStyle()],
      corners: gui.corners(),
      sizes: [gui.iconSize(), gui.tipTextSize()],
    });
    expect(readSettings()).toEqual({
      scheme: 'blue',
      text: [12, 'sans-serif', 'normal'],
      corners: [4, 4, 4, 4],
      sizes: [14, 12],
    });
    gui
      .scheme('red')
      .textSize(18)
      .textFont('serif')
      .textStyle('bold')
      .corners(1, 2, 3, 4)
      .iconSize(9.2)
      .tipTextSize(15);
    expect(readSettings()).toEqual({
      scheme: 'red',
      text: [18, 'serif', 'bold'],
      corners: [1, 2, 3, 4],
      sizes: [10, 15],
    });

    expect({
      mouse: [gui.mouseX, gui.mouseY],
      found: [gui.$('go').id, gui.$('nobody'), gui.$(gui.$('go')).id, gui.$(7)],
      returned: gui.draw(),
    }).toEqual({
      mouse: [0, 0],
      found: ['go', undefined, 'go', 7],
      returned: undefined,
    });
  });

  test('pointer queries', () => {
    start(addControls);
    const readPointer = () => [gui.mouseX, gui.mouseY, gui.isBusy, gui.isIdle];
    mouse.move(70, 40);
    expect(readPointer()).toEqual([70, 40, true, false]);
    mouse.move(70, 100);
    expect(readPointer()).toEqual([70, 100, false, true]);

    const pick = (x, y) => [gui.getPicked(x, y).control?.id, gui.getPicked(x, y).part];
    expect(pick(70, 40)).toEqual(['go', 0]);
    expect(pick(70, 100)[0]).toBeUndefined();
    expect(pick(-5, 40)).toEqual([undefined, -1]);
    expect(pick(70, 301)).toEqual([undefined, -1]);
  });

  test('debugging aids', () => {
    start(addControls);
    const usual = drawn();
    gui.showBuffer();
    expect(drawn().difference(usual)).toBeNull();
    gui.debug(true);
    expect(drawn().difference(usual)).not.toBeNull();
    gui.debug(false);
    expect(drawn().difference(usual)).toBeNull();

    const logged = [];
    const log = jest.spyOn(console, 'log').mockImplementation((message) => logged.push(message));
    gui.$('note').parent('go');
    for (const method of ['listControls', 'listBuffers', 'listKids']) {
      gui[method](gui.$('go'));
      expect(logged.splice(0)).not.toEqual([]);
    }
    log.mockRestore();
  });

  test('a grid places controls', () => {
    start((gui) => {
      const grid = gui.grid(10, 20, 300, 200).size([10, 24, 16], 4);
      gui.button('cell', ...grid.cell(1, 1, 2, 2));
    });
    expect(drawn().ink()).toMatchObject({ left: 72, top: 72, width: 236, height: 96 });
  });
});

describe('binding', () => {
  const values = Object.fromEntries(Object.entries(preset.values).filter(([id]) => !id.includes('/')));

  test('every control with a value binds both ways, with no echo', () => {
    start(addEveryValue);
    state = gui.save().values;
    for (const id in state) gui.$(id).bind(state, id);
    // A copy, as a binding changes an object in place.
    Object.assign(state, JSON.parse(JSON.stringify(values)));
    frame(2);
    expect([gui.save().values, state]).toEqual([values, values]);
    expect(fired()).toEqual([]);

    for (const id of ['slider', 'ranger', 'checkbox', 'small', 'pad']) clickOn(id, 0.9);
    for (const id of ['knob', 'joystick', 'viewer']) mouse.drag(pointOn(id, 0.4, 0.4), pointOn(id, 0.7, 0.2));
    for (const [id, text] of Object.entries({
      number: '3',
      text: '!',
      colour: 'red',
      dropdown: 'd',
      sides: '3',
    })) {
      clickOn(id, 0.2);
      keyboard.type(`${text}\n`);
    }
    frame(2);
    const shown = gui.save().values;
    // A joystick saves its position rounded.
    expect(state).toEqual({ ...shown, joystick: { x: near(shown.joystick.x), y: near(shown.joystick.y) } });
    for (const id in values) expect(state[id]).not.toEqual(values[id]);
  });

  test('options share a property, and labels and plots follow one', () => {
    start((gui) => {
      state = { size: 'large', score: 1 };
      ['small', 'large'].forEach((id, row) =>
        gui
          .option(id, 10, 30 * row, 99, 24, id)
          .group('g')
          .bind(state, 'size'),
      );
      gui.label('label', 200, 10).bind(state, 'score');
      gui.plot('plot', 200, 50).bind(state, 'score');
      gui.button('button', 10, 200).bind(state, 'score');
      gui.slider('slider', 10, 250).bind(state, 'scroe');
    });
    expectWarnings('no value', 'score');
    expect(gui.$('large').isSelected()).toBe(true);
    clickOn('small');
    expect(state).toEqual({ size: 'small', score: 1 });
    Object.assign(state, { size: 'large', score: 8 });
    frame();
    expect(gui.$('large').isSelected()).toBe(true);
    expect([gui.$('label').text(), gui.$('plot').value()]).toEqual(['8', 8]);
  });

  test('a save sees a property that has just changed, and a colour keeps its kind', () => {
    start((gui) => gui.colorpicker('ink').bind((state = { ink: [1, 2, 3] }), 'ink'));
    expect(((state.ink = [0, 0, 255]), [gui.save().values, gui.$('ink').value()])).toEqual([
      { ink: '#0000ff' },
      [0, 0, 255],
    ]);
  });

  test('linked controls agree, and do not echo', () => {
    start((gui) => {
      const link = (other) => (info) => (record(info), gui.$(other).value(info.value));
      gui.slider('slider', 10, 10, 200, 24).limits(0, 100).step(1).setAction(link('field'));
      gui.numberfield('field', 10, 50).setAction(link('slider'));
    });
    mouse.drag([50, 22], [390, 22]);
    expect(new Set(fired())).toEqual(new Set(['slider']));
    expect([gui.$('slider').value(), gui.$('field').value()]).toEqual([100, 100]);
    clickOn('field');
    keyboard.type('40\n');
    expect(gui.$('slider').value()).toBe(40);
    expect(fired()).toEqual(['field']);
    gui.$('slider').value(3);
    gui.$('field').value(7);
    expect(fired()).toEqual([]);
    expect([gui.$('slider').value(), gui.$('field').value()]).toEqual([3, 7]);
  });
});

describe('presets', () => {
  const saved = () => gui.save();
  function load(source) {
    gui.load(source);
    frame();
  }

  const withPanel = {
    width: 560,
    draw: (gui) => {
      state ??= { sizes: [1, 2], spin: false };
      const ui = gui.ui('Panel');
      state.sizes = state.sizes.map((size) => ui.slider('Size', size));
      ui.folder('More', () => (state.spin = ui.checkbox('Spin', state.spin)), false);
      if (state.spin && state.extra !== undefined) state.extra = ui.number('Extra', state.extra);
      gui.draw();
    },
  };

  test('a version 1 preset loads whole, fires once for each change, and resets', () => {
    start(addEveryValue, withPanel);
    gui.textfield('password', 0, 0).password(true).text('hunter2');
    const initial = saved();
    load(fixture);
    expect(saved()).toEqual(preset);
    expect(state).toEqual({ sizes: [30, 40], spin: true });
    const changed = Object.keys(preset.values).filter((id) => !/^(Panel|small)/.test(id));
    expect(fired().sort()).toEqual(changed.sort());
    load(preset);
    expect(fired()).toEqual([]);

    gui.reset();
    frame();
    expect(saved()).toEqual(initial);
    expect(state).toEqual({ sizes: [1, 2], spin: false });

    const quoted = fixture.replace(/: (-?[\d.]+|true|false)/g, ': "$1"').replaceAll('\n', '\r\n');
    load(`\ufeff${quoted.replace('ring', ' Ring ')}`);
    expect(saved()).toEqual(preset);
  });

  test('a value waits for the control that another brings out', () => {
    start(() => {}, withPanel);
    state.extra = 0;
    load({ version: 1, values: { 'Panel/Extra': 9, 'Panel/More/Spin': true } });
    frame(5);
    expect(state.extra).toBe(9);
  });

  test('a value waits for the limits and options that others bring', () => {
    const draw = (gui) => {
      state ??= { big: false, size: 1, pet: 'ant' };
      const ui = gui.ui('P');
      state.size = ui.slider('Size', state.size, 0, state.big ? 100 : 10);
      state.pet = ui.select('Pet', state.pet, state.big ? ['ox', 'yak'] : ['bee', 'ant']);
      state.big = ui.checkbox('Big', state.big);
      gui.draw();
    };
    start(() => {}, { draw });
    const settled = () => (frame(5), state);
    for (const pet of ['ox', 'yak']) {
      load({ version: 1, values: { 'P/Big': true, 'P/Size': 80, 'P/Pet': pet } });
      expect(settled()).toEqual({ big: true, size: 80, pet });
      gui.reset();
      expect(settled()).toEqual({ big: false, size: 1, pet: 'ant' });
    }
    load({ version: 1, values: { 'P/Pet': 'cat' } });
    settled();
    expectWarnings('"P/Pet" ("cat")');
  });

  test('what does not fit is named, and an unusable preset changes nothing', () => {
    start(addEveryValue);
    const { values } = saved();
    load('{"version":1,"values":{"__proto__":{"bad":1},"gone":1,"slider":"many","number":4}}');
    expectWarnings('"slider" ("many")', '"__proto__", "gone"');
    expect({}.bad).toBeUndefined();
    for (const wrong of [null, [[]], { a: 1 }]) {
      load({
        version: 1,
        values: Object.fromEntries(Object.keys(values).map((id) => [id, wrong])),
      });
      expectWarnings('do not suit');
    }
    load(fixture.slice(0, -9));
    load({ ...preset, version: 2 });
    gui.load({ version: 1, values: { number: 5, text: 'x'.repeat(6e6) } });
    expectWarnings('not valid JSON', 'version 2', '5 MB');
    expect(saved().values).toEqual({ ...values, number: 4 });
  });

  test('presets share no array with a custom control', () => {
    start((gui) => {
      class Steps extends library.CvsControl {
        on = [false];
        getValue() {
          return this.on;
        }
        setValue(on) {
          return !!(this.on = on);
        }
      }
      new Steps(gui, 'steps', 0, 0);
    });
    const steps = gui.$('steps');
    const saved = gui.save();
    const afterResets = [1, 2].map(() => {
      steps.on[0] = true;
      gui.reset();
      return [...steps.on];
    });
    const seen = [saved.values.steps, ...afterResets];
    expect(seen).toEqual([[false], [false], [false]]);
  });
});

describe('bad input', () => {
  const addControls = (gui) => {
    gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
    gui.button('child', 0, 50, 100, 40, 'Child').parent('go');
    gui.textfield('name', 20, 150, 100, 30).text('Ada').index(1).setAction(record);
    gui.textfield('other', 20, 200, 100, 30);
    gui.joystick('stick', 200, 20, 100, 100).setAction(record);
  };

  /** Control id (empty for the GUI), method, arguments, and the part of them that the warning must quote. */
  const MISTAKES = [
    ['go', 'moveTo', [NaN, 5], 'NaN'],
    ['go', 'moveTo', ['10', 5], '"10"'],
    ['go', 'moveBy', [5, Infinity], 'Infinity'],
    ['go', 'moveBy', [null, 5], 'null'],
    ['go', 'textSize', [-3], '-3'],
    ['go', 'textSize', ['20'], '"20"'],
    ['go', 'textStyle', ['heavy'], 'heavy'],
    ['go', 'textFont', [42], '42'],
    ['go', 'icon', ['picture.png'], 'picture.png'],
    ['go', 'corners', [-1], '-1'],
    ['go', 'corners', [[1, 2, NaN, 4]], 'NaN'],
    ['go', 'opaque', [NaN], 'NaN'],
    ['go', 'scheme', ['blu'], '"blu".*"blue"'],
    ['go', 'scheme', [null], 'null'],
    ['go', 'tipTextSize', [NaN], 'NaN'],
    ['go', 'shrink', [NaN], 'NaN'],
    ['go', 'parent', ['nobody'], 'nobody'],
    ['go', 'parent', ['child'], 'child'],
    ['go', 'addChild', ['go'], 'go'],
    ['go', 'addChild', [null], 'null'],
    ['go', 'sortChildren', ['name'], 'name'],
    ['go', 'config', [null], 'null'],
    ['other', 'parent', ['go', NaN, 0], 'NaN'],
    ['other', 'index', [-1], '-1'],
    ['other', 'index', [1], '1'],
    ['name', 'validation', ['strict'], 'strict'],
    ['stick', 'mode', ['diagonal'], 'diagonal.*X4'],
    ['stick', 'deadZone', [NaN], 'NaN'],
    ['stick', 'deadZone', [2], '2'],
    ['stick', 'thumbSize', [-4], '-4'],
    ['', 'scheme', ['Green'], '"Green".*"green"'],
    ['', 'textSize', [Infinity], 'Infinity'],
    ['', 'corners', ['round'], 'round'],
    ['', 'tooltipTimes', [NaN], 'NaN'],
  ];

  test.each(MISTAKES)(
    '"%s".%s(%p) warns once, keeps the chain and changes nothing',
    (id, method, values, quoted) => {
      start(addControls);
      const before = drawn();
      const target = id ? gui.$(id) : gui;
      const chains = target[method](...values) === target && target[method](...values) === target;
      expect(chains).toBe(true);
      const pattern = `^warning: SketchGUI: .*${id}.*${method}.*${quoted}`;
      expect(warnings()).toEqual([expect.stringMatching(pattern)]);
      expect(drawn().difference(before)).toBeNull();
      mouse.click(70, 40);
      expect(fired()).toEqual(['go']);
    },
  );

  test('a bad value for a property warns and changes nothing', () => {
    start(addControls);
    const before = drawn();
    for (const [property, value] of Object.entries({ x: NaN, y: '5', w: -10, h: null, z: Infinity })) {
      gui.$('go')[property] = value;
      expect(warnings()).toEqual([expect.stringMatching(`^warning: .*"go".*${value}`)]);
    }
    expect(drawn().difference(before)).toBeNull();
    mouse.click(70, 40);
    expect(fired()).toEqual(['go']);
  });

  test('a mistake made every frame with a new value does not flood the console', () => {
    let frameCount = 0;
    start(addControls, {
      draw: (gui) => {
        gui.$('go').moveTo(NaN, ++frameCount);
        gui.draw();
      },
    });
    frame(10);
    expect(warnings()).toEqual([expect.stringMatching(/^warning: .*moveTo/)]);
  });

  test('a factory given a bad number warns and uses the default', () => {
    start((gui) => {
      gui.button('a', NaN, 20, 100, 40);
      gui.label('b', 20, 80, -5, 40);
      gui.joystick('c', 20, 140, 100, '100');
    });
    expect(warnings()).toEqual(
      ['"a".*NaN', '"b".*-5', '"c".*"100"'].map((pattern) => expect.stringMatching(`^warning: .*${pattern}`)),
    );
    expect([gui.$('a').x, gui.$('b').w, gui.$('c').h]).toEqual([0, 60, 40]);
  });

  test('mistakes with schemes', () => {
    start(addControls);
    gui.addScheme(gui.createScheme('red', 'blue'));
    gui.addScheme({ name: 'plain' });
    const results = [
      gui.getScheme('red').isOriginal,
      gui.getScheme('mauve'),
      gui.createScheme('new', 'teal'),
    ];
    expect(results).toEqual([true, undefined, undefined]);
    expect(warnings()).toEqual(
      ['red', 'addScheme', 'mauve', 'teal'].map((word) =>
        expect.stringMatching(`^warning: SketchGUI: .*${word}`),
      ),
    );
  });

  test('a handler that is not a function is an error, and the old one stays', () => {
    start(addControls);
    gui.$('go').setAction('launch').text('Chained');
    expect(warnings()).toEqual([expect.stringMatching(/^error: SketchGUI: .*"go".*setAction.*launch/)]);
    mouse.click(70, 40);
    expect(fired()).toEqual(['go']);
  });

  for (const kind of ['slider', 'ranger', 'knob']) {
    test(`a ${kind} with an impossible scale warns and keeps a value in range`, () => {
      start();
      for (const [index, [settings, ...warnings]] of [
        [{ limits: [5, 5] }, 'limits('],
        [{ limits: [9, -9], step: 2 }],
        [{ step: 50, limits: [0, 100] }],
        [{ step: 50 }, 'step('],
        [{ step: -1 }, 'step('],
        [{ limits: [-1, 1], logarithmic: true }, 'logarithmic('],
        [{ logarithmic: true }, 'logarithmic('],
        [{ logarithmic: true, limits: [-1, -100] }],
        [{ showValue: 'yes' }, 'showValue('],
      ].entries()) {
        gui.$(`c${index - 1}`)?.remove();
        const control = gui[kind](`c${index}`, 20, 20, 200, 60)
          .showValue(true)
          .config(settings)
          .setAction(record)
          .focus();
        press('End', 'PageDown', 'ArrowLeft');
        mouse.drag([120, 50], [90, 50]);
        const values = actions().flatMap(({ value, low, high }) => (kind === 'ranger' ? [low, high] : value));
        expect(values).not.toEqual([]);
        expect(values.filter((value) => !control.isInsideLimits(value))).toEqual([]);
        expectWarnings(...warnings);
      }
    });
  }

  test('images of no size, and things that are not images, warn and paint nothing', () => {
    start((gui) => {
      const empty = Object.assign(document.createElement('canvas'), { width: 0 });
      gui.image('empty', 10, 10, empty).resize(50, 50).transparent();
      gui.image('name', 10, 10, 'cat.png');
      gui.viewer('v', 100, 100, 100, 100).layers(empty);
    });
    expectWarnings('no size', 'needs an image', 'no size');
    expect(drawn().ink()).toBeNull();
  });

  test('an empty viewer ignores input and keeps finite numbers', () => {
    start((gui) => gui.viewer('v', 10, 10, 100, 100).setAction(record).scaler(0, 0, 0).view(5, 5).scale(2));
    expectWarnings('view(', 'scale(');
    press('Tab', '+', 'ArrowLeft');
    mouse.drag([50, 50], [80, 80]);
    mouse.wheel(0, -100);
    expect(Object.values(gui.$('v').status()).filter(Number.isFinite)).toHaveLength(3);
    expect(actions()).toEqual([]);
    gui.$('v').appendLayers(sheet('#fff', 50, 50));
    expect(gui.$('v').status()).toEqual({ cX: 25, cY: 25, scale: 2 });
  });
});

describe('canvasGUI compatibility', () => {
  test('each control has its type, class, default size, background and older spellings', () => {
    start();
    for (const [type, ...expected] of [
      ['Label', 60, 16, true],
      ['Button', 80, 16, true],
      ['Checkbox', 80, 18, true],
      ['Option', 100, 18, true],
      ['Slider', 100, 20, false],
      ['Ranger', 100, 20, false],
      ['Knob', 40, 40, true],
      ['Panel', 100, 100, true],
      ['Viewer', 100, 100, false],
    ]) {
      const control = gui[type.toLowerCase()](type, 0, 0, 0, 0);
      const { w, h, isOpaque, isOver } = control;
      expect([
        control.type,
        control instanceof library[`Cvs${type}`],
        control.shrink('w').name(),
        isOver,
        w,
        h,
        isOpaque,
      ]).toEqual([type, true, type, false, ...expected]);
    }
    const [pane, image] = [gui.pane('p', 'west', 50), gui.image('i', 0, 0, sheet('#fff', 4, 4))];
    expect([
      pane instanceof library.CvsPane,
      pane instanceof library.CvsPaneWest,
      pane.z,
      gui.$('Panel').z,
      image instanceof library.CvsImage,
      image.isOpaque,
    ]).toEqual([true, true, 4096, 2048, true, true]);
  });

  test('schemes are listed, copied, edited and registered under both spellings', () => {
    start();
    const [blue, mine] = [gui.getScheme('blue'), gui.createScheme('draft', 'blue')];
    const tables = [blue.getColors(), blue.getGreys(), blue.getTints()].map((table) => [
      table.length,
      table[0].length,
    ]);
    mine.name = 'mine';
    mine
      .setColors([[1, 2, 3]])
      .setGreys([[4]])
      .setTints([[5, 51]]);
    gui.addScheme(mine).addScheme('older', gui.createScheme('other', 'red'));
    const context = sheet('#fff').getContext('2d');
    expect({
      names: gui.colorSchemeNames.join(' '),
      tables,
      kinds: [
        blue.isOriginal,
        blue.isCopy,
        mine.isOriginal,
        mine.isCopy,
        mine instanceof library.ColorScheme,
      ],
      entries: [mine.C(0), mine.G(0, 9), mine.T(0)],
      css: [mine.C$(0), mine.G$(0), mine.T$(0)].map(
        (fillStyle) => Object.assign(context, { fillStyle }).fillStyle,
      ),
      found: [gui.getScheme('mine') === mine, gui.getScheme('older').isCopy],
      missing: [gui.getScheme('Blue'), gui.createScheme('', 'blue'), gui.createScheme('x', 'pink')],
      fixed: blue.setGreys([[1]]).getGreys().length,
      duplicate: gui.addScheme(mine).addScheme({}) === gui,
    }).toEqual({
      names: 'blue green red cyan yellow purple orange light dark',
      tables: [
        [10, 3],
        [10, 1],
        [4, 2],
      ],
      kinds: [true, false, false, true, true],
      entries: [
        [1, 2, 3, 255],
        [4, 9],
        [5, 51],
      ],
      css: ['#010203', '#040404', 'rgba(5, 5, 5, 0.2)'],
      found: [true, true],
      missing: [undefined, undefined, undefined],
      fixed: 10,
      duplicate: true,
    });
    expectWarnings('getScheme(', 'createScheme(', 'createScheme(', 'setGreys(', 'addScheme(', 'addScheme(');
  });
});

describe('limits', () => {
  test('controls nest 200 deep and a grid has 10,000 divisions, but no more', () => {
    start((gui) => {
      gui.pin('0', 0, 0);
      for (let level = 1; level < 200; level++) gui.pin(`${level}`, 0, 0).parent(`${level - 1}`);
      gui.button('200', 20, 20, 80, 30).parent('199').setAction(record);
    });
    const grid = gui.grid(0, 0, 20_000, 100).cols(10_000);
    mouse.click(40, 30);
    expect(fired()).toEqual(['200']);
    expectWarnings();

    const outcome = [
      gui.pin('below', 0, 0).parent('200').getParent()?.id,
      gui.pin('above', 0, 0).addChild('0').children.length,
      grid.cols(10_001).rows(1e12).cell(9999, 0)[0] >= 19_998,
    ];
    expect(outcome).toEqual([undefined, 0, true]);
    expectWarnings('more than 200 deep', 'more than 200 deep', '1 to 10000', '1 to 10000');
  });

  test('a GUI holds 100,000 controls, and refuses more until one goes @more', () => {
    start((gui) => {
      for (let index = 1; index < 100_000; index++) gui.pin(`pin ${index}`, 0, 0);
      gui.button('last', 20, 20, 80, 30).setAction(record);
    });
    expectWarnings();
    for (const kind of ['button', 'textfield', 'option', 'scrollpanel'])
      gui[kind](kind, 20, 20, 80, 30).setAction(record);
    gui.pane('pane', 'west', 100).open();
    gui.ui().slider('Size', 1);
    expectWarnings('up to 100000 controls');
    expect(drawn().ink()).toMatchObject({ left: 20, top: 20, right: 100, bottom: 50 });
    mouse.click(40, 30);
    expect(fired()).toEqual(['last']);

    gui.$('pin 1').remove();
    gui.button('new', 20, 20, 80, 30).setAction(record);
    mouse.click(40, 30);
    expect(fired()).toEqual(['new']);
  });
});
