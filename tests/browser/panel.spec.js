import { call, expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';

const addPanel = (gui) =>
  gui.button('b', 10, 10, 50, 20, 'Go').parent(gui.panel('p', 50, 50).setAction(record));
const place = (sketch) => sketch.read(() => [gui.$('p').x, gui.$('p').y]);
const flags = (sketch) =>
  sketch.read(() => ['isDraggable', 'canDragX', 'canDragY'].map((name) => gui.$('p')[name]));

test.describe('@once', () => {
  test('it is dragged along its permitted axes, within the canvas if it fits', async ({ sketch }) => {
    await sketch.build(addPanel);
    for (const [settings, expected] of [
      [{}, [300, 200]],
      [{ constrain: [false, true] }, [350, 200]],
      [{ draggable: [false, true] }, [50, 200]],
      [{ draggable: [false, false] }, [50, 50]],
      [{ draggable: [], constrain: [] }, [300, 200]],
    ]) {
      await sketch.run((settings) => gui.$('p').moveTo(50, 50).config(settings), settings);
      await sketch.mouse.drag([120, 120], [420, 320]);
      expect(await place(sketch)).toEqual(expected);
    }
    expect(await sketch.read(() => gui.$('b').getAbsXY())).toEqual({ x: 310, y: 210 });
    await sketch.run(() => (gui.$('p').moveTo(50, 50).w = 500));
    await sketch.mouse.drag([120, 120], [20, 20]);
    expect(await place(sketch)).toEqual([-50, 0]);
    expect([await sketch.actions(), await sketch.heard()]).toEqual([[], []]);
  });

  test('a transparent one lets the pointer through, and none takes a parent', async ({
    sketch,
    problems,
  }) => {
    await sketch.build(addPanel);
    await call(sketch, 'p', 'draggable', false);
    expect(await flags(sketch)).toEqual([true, false, true]);
    await sketch.run(() =>
      gui
        .$('p')
        .transparent()
        .parent(gui.pin('pin', 5, 5))
        .leaveParent()
        .orient('north'),
    );
    await expectWarnings(problems, 'parent(', 'leaveParent(', 'orient(');
    expect(await flags(sketch)).toEqual([false, false, true]);
    await sketch.mouse.drag([120, 120], [150, 150]);
    expect(await place(sketch)).toEqual([50, 50]);
    expect(await sketch.heard()).toContain('mousePressed');
  });

  test('arrows move it, and its children leave the Tab order when they leave the screen', async ({
    sketch,
  }) => {
    await sketch.build(addPanel);
    const child = sketch.frame.getByRole('button');
    await sketch.press('Tab', 'ArrowRight', 'Shift+ArrowUp');
    await expect(sketch.frame.getByRole('group', { name: 'p' })).toBeFocused();
    expect(await place(sketch)).toEqual([60, 49]);
    await sketch.press('Tab');
    await sketch.run(() => gui.$('p').hide());
    await expect(child).toBeFocused();
    await sketch.run(() => gui.$('p').hide(true));
    await expect(child).toHaveCount(0);
  });
});
