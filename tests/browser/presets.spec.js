/* global state */

import { call, expectWarnings } from './support/controls.js';

import { expect, test } from './support/index.js';

const saved = (sketch) => sketch.read(() => gui.save());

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
  test('persist brings values back after a reload, and reset still knows the start @smoke', async ({
    sketch,
  }) => {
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
      gui.persist('key').$('tick').select();
      gui.persist(null).$('tick').deselect();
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
