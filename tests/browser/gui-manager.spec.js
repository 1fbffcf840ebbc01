import { expect, test } from './support/index.js';

const addControls = (gui) => {
  gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
  gui.label('note', 20, 80, 100, 40, 'Note');
};

test('it knows its canvas, and follows the mouse @once', async ({ sketch }) => {
  await sketch.build(addControls);
  expect(
    await sketch.read(() => [
      gui.canvasWidth,
      gui.canvasHeight,
      gui.mode,
      gui.contextType,
      gui.is3D,
      gui.layer,
    ]),
  ).toEqual([400, 300, 'p5js', '2d', false, 'canvas']);
  await sketch.mouse.move(70, 40);
  expect(await sketch.read(() => [gui.mouseX, gui.mouseY, gui.isBusy])).toEqual([70, 40, true]);
});

test('a hidden, disabled or suspended GUI leaves the pointer to the sketch', async ({ sketch }) => {
  await sketch.build(addControls);
  const usual = await sketch.picture();
  for (const [off, on] of [
    ['hide', 'show'],
    ['disable', 'enable'],
    ['stopEventHandling', 'startEventHandling'],
  ]) {
    await sketch.run((method) => gui[method](), off);
    await sketch.mouse.click(70, 40);
    expect(await sketch.fired(), off).toEqual([]);
    expect(await sketch.heard(), off).toContain('mousePressed');
    const picture = await sketch.picture();
    expect(off === 'hide' ? picture.ink() : picture.difference(usual), off).toBeNull();
    if (off === 'hide') expect(await sketch.read(() => gui.isVisible)).toBe(false);
    if (off === 'disable') expect(await sketch.read(() => gui.isEnabled)).toBe(false);

    await sketch.run((method) => gui[method](), on);
    await sketch.mouse.click(70, 40);
    expect(await sketch.fired(), on).toEqual(['go']);
    await sketch.mouse.move(300, 200);
  }
});
