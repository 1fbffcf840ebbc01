import { expect, test } from './support/index.js';

const addControls = (gui) => {
  gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
  gui.label('note', 20, 80, 100, 40, 'Note');
};

test('defaults, setters and look-ups @once', async ({ sketch }) => {
  await sketch.build(addControls);
  const readSettings = () => ({
    scheme: gui.scheme().name,
    text: [gui.textSize(), gui.textFont(), gui.textStyle()],
    corners: gui.corners(),
    sizes: [gui.iconSize(), gui.tipTextSize()],
  });
  expect(await sketch.read(readSettings)).toEqual({
    scheme: 'blue',
    text: [12, 'sans-serif', 'normal'],
    corners: [4, 4, 4, 4],
    sizes: [14, 12],
  });
  await sketch.run(() =>
    gui
      .scheme('red')
      .textSize(18)
      .textFont('serif')
      .textStyle('bold')
      .corners(1, 2, 3, 4)
      .iconSize(9.2)
      .tipTextSize(15),
  );
  expect(await sketch.read(readSettings)).toEqual({
    scheme: 'red',
    text: [18, 'serif', 'bold'],
    corners: [1, 2, 3, 4],
    sizes: [10, 15],
  });

  expect(
    await sketch.read(() => ({
      canvas: [gui.canvasWidth, gui.canvasHeight, gui.mode, gui.contextType, gui.is3D, gui.layer],
      mouse: [gui.mouseX, gui.mouseY],
      found: [gui.$('go').id, gui.$('nobody'), gui.$(gui.$('go')).id, gui.$(7)],
      returned: gui.draw(),
    })),
  ).toEqual({
    canvas: [400, 300, 'p5js', '2d', false, 'canvas'],
    mouse: [0, 0],
    found: ['go', undefined, 'go', 7],
    returned: undefined,
  });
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

test('pointer queries @once', async ({ sketch }) => {
  await sketch.build(addControls);
  const readPointer = () => [gui.mouseX, gui.mouseY, gui.isBusy, gui.isIdle];
  await sketch.mouse.move(70, 40);
  expect(await sketch.read(readPointer)).toEqual([70, 40, true, false]);
  await sketch.mouse.move(70, 100);
  expect(await sketch.read(readPointer)).toEqual([70, 100, false, true]);

  const pick = (x, y) =>
    sketch.read(([x, y]) => [gui.getPicked(x, y).control?.id, gui.getPicked(x, y).part], [x, y]);
  expect(await pick(70, 40)).toEqual(['go', 0]);
  expect((await pick(70, 100))[0]).toBeUndefined();
  expect(await pick(-5, 40)).toEqual([undefined, -1]);
  expect(await pick(70, 301)).toEqual([undefined, -1]);
});

test('debugging aids @once', async ({ sketch, page }) => {
  await sketch.build(addControls);
  const usual = await sketch.picture();
  await sketch.run(() => gui.showBuffer());
  expect((await sketch.picture()).difference(usual)).toBeNull();
  await sketch.run(() => gui.debug(true));
  expect((await sketch.picture()).difference(usual)).not.toBeNull();
  await sketch.run(() => gui.debug(false));
  expect((await sketch.picture()).difference(usual)).toBeNull();

  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  await sketch.run(() => gui.$('note').parent('go'));
  for (const method of ['listControls', 'listBuffers', 'listKids']) {
    await sketch.run((method) => gui[method](gui.$('go')), method);
    expect(logged.splice(0), method).not.toEqual([]);
  }
});

test('a grid places controls @once', async ({ sketch }) => {
  await sketch.build((gui) => {
    const grid = gui.grid(10, 20, 300, 200).size([10, 24, 16], 4);
    gui.button('cell', ...grid.cell(1, 1, 2, 2));
  });
  expect((await sketch.picture()).ink()).toMatchObject({ left: 72, top: 72, width: 236, height: 96 });
});
