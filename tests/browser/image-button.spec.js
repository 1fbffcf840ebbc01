import { expect, test } from './support/index.js';

// The red picture is solid on the left, at the threshold in the middle, and just short of it on the right.
const addImage = (gui, p) => {
  window.paint = (...bands) => {
    const canvas = new OffscreenCanvas(90, 40);
    const context = canvas.getContext('2d');
    bands.forEach((colour, index) =>
      Object.assign(context, { fillStyle: colour }).fillRect(30 * index, 0, 30, 40),
    );
    return canvas;
  };
  const picture = p.createGraphics(90, 40);
  picture.drawingContext.drawImage(window.paint('#f00', '#ff000080', '#ff00007f'), 0, 0);
  gui.image('i', 20, 20, picture).label('Fire').setAction(record);
};
const hits = (sketch, ...columns) =>
  sketch.read((columns) => columns.map((x) => !!gui.getPicked(x, 40).control), columns);

test('only solid pixels are clickable, also after a resize', async ({ sketch }) => {
  await sketch.build(addImage);
  for (const x of [35, 65, 95]) await sketch.mouse.click(x, 40);
  expect(await sketch.actions()).toEqual([{ id: 'i' }, { id: 'i' }]);
  expect(
    await sketch.read(() =>
      [
        [50.4, 20.6],
        [100, 0],
        [0, 21],
        [0, 0],
        [180, 0],
      ].map((size) => [gui.$('i').resize(...size).w, gui.$('i').h]),
    ),
  ).toEqual([
    [50, 21],
    [100, 45],
    [48, 21],
    [90, 40],
    [180, 80],
  ]);
  expect(await hits(sketch, 130, 150)).toEqual([true, false]);
});

test.describe('@once', () => {
  test('a mask gives the shape, and hovering shows the second image or an outline', async ({ sketch }) => {
    await sketch.build(addImage);
    const idle = await sketch.picture();
    await sketch.mouse.move(35, 40);
    expect((await sketch.picture()).difference(idle)).toMatchObject({ width: 90, height: 40 });
    await sketch.run(() => {
      gui.$('i').remove();
      gui.image(
        'j',
        20,
        20,
        [window.paint('#f00'), window.paint('#0f0')],
        window.paint('#0000', '#0000', '#000'),
      );
    });
    expect(await hits(sketch, 35, 95)).toEqual([false, true]);
    expect((await sketch.picture()).find([0, 255, 0])).toBeNull();
    await sketch.mouse.move(95, 40);
    expect((await sketch.picture()).find([0, 255, 0])).not.toBeNull();
  });

  test('isPressed holds while a pointer or key does, on both kinds of button', async ({ sketch }) => {
    await sketch.build(addImage);
    await sketch.run(() => gui.button('b', 20, 100, 90, 40, 'Jump').setAction(record));
    for (const [id, name, y] of [
      ['i', 'Fire', 40],
      ['b', 'Jump', 120],
    ]) {
      const pressed = [];
      for (const act of [
        () => sketch.mouse.down(35, y),
        () => sketch.mouse.up(),
        () => sketch.frame.getByRole('button', { name }).focus(),
        () => sketch.keyboard.down('Space'),
        () => sketch.keyboard.up('Space'),
      ]) {
        await act();
        pressed.push(await sketch.read((id) => gui.$(id).isPressed, id));
      }
      expect(pressed).toEqual([true, false, false, true, false]);
      expect(await sketch.fired()).toEqual([id, id]);
    }
  });
});
