import { expect, test } from './support/index.js';

const addButton = (gui) => gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);

test('a click is a primary press and release on the button @once', async ({ sketch }) => {
  await sketch.build(addButton);
  const flags = () => sketch.read(() => ['over', 'isOver', 'isActive'].map((flag) => gui.$('go')[flag]));
  expect(await flags()).toEqual([false, false, false]);
  await sketch.mouse.down(70, 40);
  expect(await flags()).toEqual([true, true, true]);
  expect(await sketch.actions()).toEqual([]);
  await sketch.mouse.up();
  expect(await flags()).toEqual([true, true, false]);
  expect(await sketch.actions()).toEqual([{ id: 'go' }]);

  await sketch.mouse.click(70, 40, { button: 'middle' });
  await sketch.mouse.click(70, 40, { button: 'right' });
  expect(await sketch.fired(), 'other mouse buttons').toEqual([]);
  await sketch.mouse.click(70, 40, { clickCount: 2 });
  expect(await sketch.fired(), 'a double click').toEqual(['go', 'go']);

  await sketch.run(() => gui.$('go').focus());
  await sketch.press('Space');
  expect(await sketch.fired(), 'Space').toEqual(['go']);
});

test('the one handler runs within the event, with the control as this @once', async ({ sketch }) => {
  await sketch.build(addButton);
  await sketch.run(() => {
    gui.$('go').action = function ({ source, event, p5Event }) {
      window.facts = [
        this === gui.$('go'),
        source === this,
        event === window.event,
        p5Event === event,
        event.isTrusted,
      ];
    };
  });
  await sketch.mouse.click(70, 40);
  expect(await sketch.read(() => window.facts)).toEqual([true, true, true, true, true]);
  expect(await sketch.fired()).toEqual([]);
});

test('a button taken away in mid-press does not click @once', async ({ sketch }) => {
  await sketch.build(addButton);
  for (const change of [
    () => gui.$('go').disable(),
    () => gui.$('go').hide(),
    () => gui.hide(),
    () => gui.$('go').remove(),
  ]) {
    await sketch.run(() => gui.show().$('go').show().enable());
    await sketch.mouse.down(70, 40);
    await sketch.run(change);
    await sketch.mouse.up();
    expect(await sketch.fired(), String(change)).toEqual([]);
    expect(await sketch.read(() => [gui.isBusy, p.mouseIsPressed]), String(change)).toEqual([false, false]);
  }
});

test('an element of the page that covers a button gets the click @once', async ({ sketch }) => {
  await sketch.build(addButton, {
    body: '<main></main><input type="checkbox" style="position: absolute; left: 100px; top: 60px">',
  });
  await sketch.mouse.click(70, 40);
  await expect(sketch.frame.getByRole('checkbox')).toBeChecked();
  expect(await sketch.fired()).toEqual([]);
});
