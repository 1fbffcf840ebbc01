import { expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';

test('controls nest 200 deep and a grid has 10,000 divisions, but no more @once', async ({
  sketch,
  problems,
}) => {
  await sketch.build((gui) => {
    gui.pin('0', 0, 0);
    for (let level = 1; level < 200; level++) gui.pin(`${level}`, 0, 0).parent(`${level - 1}`);
    gui.button('200', 20, 20, 80, 30).parent('199').setAction(record);
    window.grid = gui.grid(0, 0, 20_000, 100).cols(10_000);
  });
  await sketch.mouse.click(40, 30);
  expect(await sketch.fired()).toEqual(['200']);
  await expectWarnings(problems);

  const outcome = await sketch.read(() => [
    gui.pin('below', 0, 0).parent('200').getParent()?.id,
    gui.pin('above', 0, 0).addChild('0').children.length,
    window.grid.cols(10_001).rows(1e12).cell(9999, 0)[0] >= 19_998,
  ]);
  expect(outcome).toEqual([undefined, 0, true]);
  await expectWarnings(problems, 'more than 200 deep', 'more than 200 deep', '1 to 10000', '1 to 10000');
});

test('a GUI holds 100,000 controls, and refuses more until one goes @once', async ({ sketch, problems }) => {
  await sketch.build((gui) => {
    for (let index = 1; index < 100_000; index++) gui.pin(`pin ${index}`, 0, 0);
    gui.button('last', 20, 20, 80, 30).setAction(record);
  });
  await expectWarnings(problems);
  await sketch.run(() => {
    for (const kind of ['button', 'textfield', 'option', 'scrollpanel'])
      gui[kind](kind, 20, 20, 80, 30).setAction(record);
    gui.pane('pane', 'west', 100).open();
    gui.ui().slider('Size', 1);
  });
  await expectWarnings(problems, 'up to 100000 controls');
  expect((await sketch.picture()).ink()).toMatchObject({ left: 20, top: 20, right: 100, bottom: 50 });
  await sketch.mouse.click(40, 30);
  expect(await sketch.fired()).toEqual(['last']);

  await sketch.run(() => (gui.$('pin 1').remove(), gui.button('new', 20, 20, 80, 30).setAction(record)));
  await sketch.mouse.click(40, 30);
  expect(await sketch.fired()).toEqual(['new']);
});
