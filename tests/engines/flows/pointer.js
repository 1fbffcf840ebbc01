import { expect } from '@playwright/test';
import { eventually } from '../support/eventually.js';
import { DOWN, UP } from '../support/sketch.js';

export const pointerFlows = {
  async 'clicks reach a button and a checkbox'(sketch) {
    await sketch.build((gui) => {
      gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
      gui.checkbox('tick', 20, 80, 100, 30, 'Tick').setAction(record);
    });
    await sketch.click(70, 40);
    await sketch.click(70, 95);
    await sketch.click(200, 40);
    expect(await sketch.actions()).toMatchObject([{ id: 'go' }, { id: 'tick', selected: true }]);
    await sketch.drag([70, 40], [200, 200]);
    expect(await sketch.actions()).toEqual([]);
  },

  async 'a slider and a joystick follow a drag, even off the canvas'(sketch) {
    await sketch.build((gui) => {
      gui.slider('level', 50, 10, 300, 30).limits(0, 100).value(50).setAction(record);
      gui.joystick('stick', 100, 50, 200, 200);
    });
    await sketch.drag([200, 25], [240, 25], [450, 60]);
    const actions = await sketch.actions();
    expect(actions.some(({ value }) => value > 60 && value < 70)).toBe(true);
    expect(actions.filter(({ final }) => final)).toMatchObject([{ value: 100 }]);

    const reading = () => [gui.$('stick').state.x, gui.$('stick').state.y];
    await sketch.mouse([200, 150], DOWN, [245, 150]);
    await sketch.sees(reading, [expect.closeTo(0.5, 1), expect.closeTo(0, 1)]);
    await sketch.mouse([200, 340]);
    await sketch.sees(reading, [expect.closeTo(0, 1), expect.closeTo(1, 1)]);
    await sketch.mouse(UP);
    await sketch.sees(reading, [0, 0]);
  },

  async 'a dropdown works by mouse and keyboard'(sketch) {
    await sketch.build((gui) => {
      gui.dropdown('fruit', 20, 20, 120, 26, ['apple', 'banana', 'cherry']).setAction(record);
      gui.button('under', 20, 50, 120, 90, 'Under').setAction(record);
    });
    const isOpen = () => document.querySelector('[role=combobox]').getAttribute('aria-expanded');
    await sketch.click(60, 30);
    await sketch.sees(isOpen, 'true');
    await sketch.clickElement('[role=option][aria-posinset="2"]');
    await sketch.sees(isOpen, 'false');
    await sketch.clickElement('#before');
    await sketch.press('Tab', 'Enter', 'ArrowDown', 'Enter', 'a', 'Enter', 'ArrowDown', 'End', 'Escape');
    expect((await sketch.actions()).map(({ value }) => value)).toEqual(['banana', 'cherry', 'apple']);
    await sketch.sees(isOpen, 'false');
  },

  async 'on a canvas that CSS scales and turns, a button is hit where it is seen'(sketch) {
    for (const layer of ['canvas', 'overlay']) {
      await sketch.build((gui) => gui.button('go', 40, 30, 120, 40, 'Go').corners(0).setAction(record), {
        guiOptions: { layer },
      });
      await sketch.run(() => {
        harness.canvas().style.transform = 'rotate(90deg) scale(0.5)';
        document.querySelector('main').style.transform = 'translate(30px, 10px)';
      });
      // A quarter turn takes the button from left of and above the centre to above and right of it.
      const canvas = await sketch.read(() => harness.canvas().getBoundingClientRect());
      const [x, y] = [Math.round(canvas.x), Math.round(canvas.y)];
      const edges = { left: 115, right: 135, top: 20, bottom: 80 };
      await eventually(async () => {
        const ink = (await sketch.pagePicture()).crop([x, y, 150, 200]).ink();
        for (const side in edges)
          expect(Math.abs(ink[side] - edges[side]), `${layer}: ${side}`).toBeLessThanOrEqual(2);
      });
      for (const inset of [3, -3]) {
        const points = [
          [x + edges.left + inset, y + 50],
          [x + 125, y + edges.top + inset],
          [x + edges.right - inset, y + 50],
          [x + 125, y + edges.bottom - inset],
        ];
        await sketch.mouseOnPage(...points.flatMap((point) => [point, DOWN, UP]));
        expect(await sketch.actions(), `${layer}: inset ${inset}`).toHaveLength(inset > 0 ? 4 : 0);
      }
    }
  },
};
