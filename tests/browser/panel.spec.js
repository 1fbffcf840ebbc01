import { expect, test } from './support/index.js';

const addPanel = (gui) =>
  gui.button('b', 10, 10, 50, 20, 'Go').parent(gui.panel('p', 50, 50).setAction(record));
const place = (sketch) => sketch.read(() => [gui.$('p').x, gui.$('p').y]);

test.describe('@once', () => {
  test('arrows and a drag move it, and its children leave the Tab order when they leave the screen', async ({
    sketch,
  }) => {
    await sketch.build(addPanel);
    const child = sketch.frame.getByRole('button');
    await sketch.press('Tab', 'ArrowRight', 'Shift+ArrowUp');
    await expect(sketch.frame.getByRole('slider', { name: 'p position' })).toBeFocused();
    expect(await place(sketch)).toEqual([60, 49]);
    await sketch.press('Tab');
    await sketch.run(() => gui.$('p').hide());
    await expect(child).toBeFocused();
    await sketch.run(() => gui.$('p').hide(true));
    await expect(child).toHaveCount(0);

    await sketch.run(() => gui.$('p').show(true));
    await sketch.mouse.drag([120, 120], [420, 320]);
    expect(await place(sketch)).toEqual([300, 200]);
    expect([await sketch.actions(), await sketch.heard()]).toEqual([
      [],
      expect.not.arrayContaining(['mousePressed']),
    ]);
  });
});
