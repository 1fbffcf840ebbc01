import { expect, test } from './support/index.js';

const addControls = (gui) => {
  gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
  gui.button('child', 0, 50, 100, 40, 'Child').parent('go');
  gui.textfield('name', 20, 150, 100, 30).text('Ada').index(1).setAction(record);
};

test('an unknown layer warns, and the default is used @once', async ({ sketch, problems }) => {
  await sketch.build(addControls, { guiOptions: { layer: 'above' } });
  expect(await problems.take()).toEqual([expect.stringMatching(/^warning: .*above.*overlay/)]);
  expect(await sketch.read(() => gui.layer)).toBe('canvas');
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
