/* global state */
import { readFileSync } from 'node:fs';
import { call, expectWarnings } from './support/controls.js';
import { addEveryValue } from './support/every-value.js';
import { expect, test } from './support/index.js';

const fixture = readFileSync(new URL('../fixtures/preset-v1.json', import.meta.url), 'utf8');
const preset = JSON.parse(fixture);
const saved = (sketch) => sketch.read(() => gui.save());
const load = (sketch, source) => sketch.run((source) => gui.load(source), source);
const stored = (sketch) => sketch.read(() => localStorage.getItem('key'));

const withPanel = {
  width: 560,
  draw: (gui) => {
    const state = (window.state ??= { sizes: [1, 2], spin: false });
    const ui = gui.ui('Panel');
    state.sizes = state.sizes.map((size) => ui.slider('Size', size));
    ui.folder('More', () => (state.spin = ui.checkbox('Spin', state.spin)), false);
    if (state.spin && state.extra !== undefined) state.extra = ui.number('Extra', state.extra);
    gui.draw();
  },
};

test.describe('@once', () => {
  test('a version 1 preset loads whole, fires once for each change, and resets', async ({ sketch }) => {
    await sketch.build(addEveryValue, withPanel);
    await sketch.run(() => gui.textfield('password', 0, 0).password(true).text('hunter2'));
    const initial = await saved(sketch);
    await load(sketch, fixture);
    expect(await saved(sketch)).toEqual(preset);
    expect(await sketch.read(() => state)).toEqual({ sizes: [30, 40], spin: true });
    const changed = Object.keys(preset.values).filter((id) => !/^(Panel|small)/.test(id));
    expect((await sketch.fired()).sort()).toEqual(changed.sort());
    await load(sketch, preset);
    expect(await sketch.fired()).toEqual([]);

    await sketch.run(() => gui.reset());
    expect(await saved(sketch)).toEqual(initial);
    expect(await sketch.read(() => state)).toEqual({ sizes: [1, 2], spin: false });

    const quoted = fixture.replace(/: (-?[\d.]+|true|false)/g, ': "$1"').replaceAll('\n', '\r\n');
    await load(sketch, `\ufeff${quoted.replace('ring', ' Ring ')}`);
    expect(await saved(sketch)).toEqual(preset);
  });

  test('a value waits for the control that another brings out', async ({ sketch }) => {
    await sketch.build(() => {}, withPanel);
    await sketch.run(() => (state.extra = 0));
    await load(sketch, { version: 1, values: { 'Panel/Extra': 9, 'Panel/More/Spin': true } });
    await sketch.frames(5);
    expect(await sketch.read(() => state.extra)).toBe(9);
  });

  test('a value waits for the limits and options that others bring', async ({ sketch, problems }) => {
    const draw = (gui) => {
      const state = (window.state ??= { big: false, size: 1, pet: 'ant' });
      const ui = gui.ui('P');
      state.size = ui.slider('Size', state.size, 0, state.big ? 100 : 10);
      state.pet = ui.select('Pet', state.pet, state.big ? ['ox', 'yak'] : ['bee', 'ant']);
      state.big = ui.checkbox('Big', state.big);
      gui.draw();
    };
    await sketch.build(() => {}, { draw });
    const settled = async () => (await sketch.frames(5), sketch.read(() => state));
    for (const pet of ['ox', 'yak']) {
      await load(sketch, { version: 1, values: { 'P/Big': true, 'P/Size': 80, 'P/Pet': pet } });
      expect(await settled()).toEqual({ big: true, size: 80, pet });
      await sketch.run(() => gui.reset());
      expect(await settled()).toEqual({ big: false, size: 1, pet: 'ant' });
    }
    await load(sketch, { version: 1, values: { 'P/Pet': 'cat' } });
    await settled();
    await expectWarnings(problems, '"P/Pet" ("cat")');
  });

  test('what does not fit is named, and an unusable preset changes nothing', async ({ sketch, problems }) => {
    await sketch.build(addEveryValue);
    const { values } = await saved(sketch);
    await load(sketch, '{"version":1,"values":{"__proto__":{"bad":1},"gone":1,"slider":"many","number":4}}');
    await expectWarnings(problems, '"slider" ("many")', '"__proto__", "gone"');
    expect(await sketch.read(() => ({}).bad)).toBeUndefined();
    for (const wrong of [null, [[]], { a: 1 }]) {
      await load(sketch, {
        version: 1,
        values: Object.fromEntries(Object.keys(values).map((id) => [id, wrong])),
      });
      await expectWarnings(problems, 'do not suit');
    }
    await load(sketch, fixture.slice(0, -9));
    await load(sketch, { ...preset, version: 2 });
    await sketch.run(() => gui.load({ version: 1, values: { number: 5, text: 'x'.repeat(6e6) } }));
    await expectWarnings(problems, 'not valid JSON', 'version 2', '5 MB');
    expect((await saved(sketch)).values).toEqual({ ...values, number: 4 });
  });

  test('persist brings values back after a reload, and reset still knows the start', async ({ sketch }) => {
    const add = (gui) => {
      gui.persist('key');
      gui.checkbox('tick', 10, 10, 100, 24).setAction(record);
      gui.textfield('password', 10, 50).password(true).text('hunter2');
    };
    await sketch.build(add, withPanel);
    await sketch.mouse.click(20, 22);
    await sketch.run(() => (state.sizes[1] = 77));
    await sketch.build(add, withPanel);
    expect(await sketch.actions()).toMatchObject([{ id: 'tick', selected: true }]);
    expect(await sketch.read(() => state.sizes)).toEqual([1, 77]);
    expect(await stored(sketch)).not.toContain('hunter2');
    await sketch.run(() => gui.reset());
    await sketch.build(add, withPanel);
    expect((await saved(sketch)).values).toMatchObject({ tick: false, 'Panel/Size#2': 2 });
  });

  test('storage that is unreadable, full or blocked only warns', async ({ sketch, problems }) => {
    await sketch.build((gui) => gui.checkbox('tick', 10, 10, 100, 24));
    for (const text of ['{"version":2,"values":{"tick":true}}', '{"vers']) {
      await sketch.run((text) => (localStorage.setItem('key', text), gui.persist('key').persist(null)), text);
      await expectWarnings(problems, 'changed nothing');
      expect(await stored(sketch)).toBe(text);
    }
    await sketch.run(() => {
      localStorage.clear();
      localStorage.setItem('x', 'x'.repeat(5 * 1024 * 1024 - 10));
      gui.persist('key').persist(null);
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
      gui.persist('other');
    });
    await expectWarnings(problems, 'is full', 'is blocked');
    await sketch.mouse.click(20, 22);
    expect(await call(sketch, 'tick', 'isSelected')).toBe(true);
  });
});

test('presets share no array with a custom control @once', async ({ sketch }) => {
  await sketch.build((gui) => {
    class Steps extends CvsControl {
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
  const seen = await sketch.read(() => {
    const steps = gui.$('steps');
    const saved = gui.save();
    const afterResets = [1, 2].map(() => {
      steps.on[0] = true;
      gui.reset();
      return [...steps.on];
    });
    return [saved.values.steps, ...afterResets];
  });
  expect(seen).toEqual([[false], [false], [false]]);
});
