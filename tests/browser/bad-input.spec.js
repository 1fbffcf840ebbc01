import { expect, test } from './support/index.js';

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

test.describe('@once', () => {
  test('a bad argument warns once, keeps the chain and changes nothing', async ({ sketch, problems }) => {
    await sketch.build(addControls);
    const before = await sketch.picture();
    for (const [id, method, values, quoted] of MISTAKES) {
      const call = `${id || 'gui'}.${method}(${values.map(String)})`;
      const chains = await sketch.read(
        ([id, method, values]) => {
          const target = id ? gui.$(id) : gui;
          return target[method](...values) === target && target[method](...values) === target;
        },
        [id, method, values],
      );
      expect.soft(chains, call).toBe(true);
      const pattern = `^warning: SketchGUI: .*${id}.*${method}.*${quoted}`;
      expect.soft(await problems.take(), call).toEqual([expect.stringMatching(pattern)]);
    }

    for (const [property, value] of Object.entries({ x: NaN, y: '5', w: -10, h: null, z: Infinity })) {
      await sketch.read(([property, value]) => void (gui.$('go')[property] = value), [property, value]);
      expect
        .soft(await problems.take(), property)
        .toEqual([expect.stringMatching(`^warning: .*"go".*${value}`)]);
    }
    expect((await sketch.picture()).difference(before)).toBeNull();
    await sketch.mouse.click(70, 40);
    expect(await sketch.fired()).toEqual(['go']);
  });

  test('a mistake made every frame with a new value does not flood the console', async ({
    sketch,
    problems,
  }) => {
    await sketch.build(addControls, {
      draw: (gui, p) => {
        gui.$('go').moveTo(NaN, p.frameCount);
        gui.draw();
      },
    });
    await sketch.frames(10);
    expect(await problems.take()).toEqual([expect.stringMatching(/^warning: .*moveTo/)]);
  });

  test('a factory given a bad number warns and uses the default', async ({ sketch, problems }) => {
    await sketch.build((gui) => {
      gui.button('a', NaN, 20, 100, 40);
      gui.label('b', 20, 80, -5, 40);
      gui.joystick('c', 20, 140, 100, '100');
    });
    expect(await problems.take()).toEqual(
      ['"a".*NaN', '"b".*-5', '"c".*"100"'].map((pattern) => expect.stringMatching(`^warning: .*${pattern}`)),
    );
    expect(await sketch.read(() => [gui.$('a').x, gui.$('b').w, gui.$('c').h])).toEqual([0, 60, 40]);
  });

  test('mistakes with schemes and options', async ({ sketch, problems }) => {
    await sketch.build(addControls, { guiOptions: { layer: 'above' } });
    expect(await problems.take()).toEqual([expect.stringMatching(/^warning: .*above.*overlay/)]);
    const results = await sketch.read(() => {
      gui.addScheme(gui.createScheme('red', 'blue'));
      gui.addScheme({ name: 'plain' });
      return [
        gui.layer,
        gui.getScheme('red').isOriginal,
        gui.getScheme('mauve'),
        gui.createScheme('new', 'teal'),
      ];
    });
    expect(results).toEqual(['canvas', true, undefined, undefined]);
    expect(await problems.take()).toEqual(
      ['red', 'addScheme', 'mauve', 'teal'].map((word) =>
        expect.stringMatching(`^warning: SketchGUI: .*${word}`),
      ),
    );
  });

  test('a handler that is not a function is an error, and the old one stays', async ({
    sketch,
    problems,
  }) => {
    await sketch.build(addControls);
    await sketch.run(() => gui.$('go').setAction('launch').text('Chained'));
    expect(await problems.take()).toEqual([
      expect.stringMatching(/^error: SketchGUI: .*"go".*setAction.*launch/),
    ]);
    await sketch.mouse.click(70, 40);
    expect(await sketch.fired()).toEqual(['go']);
  });
});

test('a handler or validator that throws is a page error, and the GUI goes on', async ({
  sketch,
  problems,
}) => {
  await sketch.build(addControls);
  await sketch.run(() => {
    const thrower = (message) => () => {
      throw new Error(message);
    };
    gui.$('child').setAction(thrower('from the handler'));
    window.validator = thrower('from the validator');
  });
  await sketch.mouse.click(70, 90);
  expect(await problems.take()).toEqual(['uncaught: from the handler']);
  expect(await sketch.heard()).toEqual([]);
  expect(await sketch.read(() => gui.$('child').isActive)).toBe(false);

  await sketch.mouse.click(110, 165);
  await sketch.run(() => gui.$('name').validation(window.validator));
  await sketch.press('m', 'Enter');
  expect(await problems.take()).toEqual(['uncaught: from the validator']);
  expect(await sketch.read(() => [gui.$('name').text(), gui.$('name').isActive])).toEqual(['Adam', false]);
  await sketch.actions();
  await sketch.mouse.click(70, 40);
  expect(await sketch.fired()).toEqual(['go']);
});
