import { expect, test } from './support/index.js';

const WHITE = [255, 255, 255];

test.describe('@once', () => {
  test('corners', async ({ sketch }) => {
    await sketch.build((gui) => gui.label('box', 20, 20, 100, 100).corners(0));
    const roundedCorners = async () => {
      const picture = await sketch.picture([20, 20, 100, 100]);
      const corners = [picture.at(1, 1), picture.at(98, 1), picture.at(98, 98), picture.at(1, 98)];
      return corners.map((colour) => String(colour) === String(WHITE));
    };
    expect(await roundedCorners()).toEqual([false, false, false, false]);
    await sketch.run(() => gui.$('box').corners(20, 0, 20, 0));
    expect(await roundedCorners()).toEqual([true, false, true, false]);
    await sketch.run(() => gui.$('box').corners([0, 20, 0, 0]).corners().fill(9));
    expect(await roundedCorners()).toEqual([false, true, false, false]);
    expect(await sketch.read(() => gui.$('box').CNRS)).toEqual([0, 20, 0, 0]);
  });

  test('opacity affects the background and not the text', async ({ sketch }) => {
    await sketch.build((gui) => gui.label('box', 20, 20, 200, 80, 'I').textSize(60).textStyle('bold'));
    const look = async (change) => {
      await sketch.run(change);
      const picture = await sketch.picture();
      const isOpaque = await sketch.read(() => gui.$('box').isOpaque);
      return { background: picture.at(40, 60), text: picture.at(120, 60), isOpaque };
    };
    const solid = await look(() => gui.$('box').opaque());
    expect(solid.isOpaque).toBe(true);
    expect(solid.background).not.toEqual(WHITE);
    expect(solid.text).not.toEqual(solid.background);
    expect(await look(() => gui.$('box').transparent())).toEqual({
      ...solid,
      background: WHITE,
      isOpaque: false,
    });
    expect(await look(() => gui.$('box').opaque(999))).toEqual(solid);

    const half = await look(() => gui.$('box').opaque(128));
    expect(half.text).toEqual(solid.text);
    expect(Math.abs(half.background[0] - (solid.background[0] + 255) / 2)).toBeLessThan(2);
  });

  test('styles come from the control or else the GUI, never the parent', async ({ sketch }) => {
    await sketch.build((gui) => {
      gui
        .button('own', 20, 20, 150, 40, 'Own')
        .scheme('red')
        .corners(2)
        .textSize(20)
        .textFont('serif')
        .textStyle('bold');
      gui.button('child', 0, 60, 150, 40, 'Child').parent('own');
    });
    const styleOf = (id) =>
      sketch.read((id) => {
        const control = gui.$(id);
        return [
          control.SCHEME.name,
          control.corners()[0],
          control.textSize(),
          control.textFont(),
          control.textStyle(),
        ];
      }, id);
    expect(await styleOf('child')).toEqual(['blue', 4, 12, 'sans-serif', 'normal']);

    let before = await sketch.picture();
    const changes = {
      scheme: 'green',
      corners: 15,
      textSize: 16,
      textFont: 'monospace',
      textStyle: 'italic',
    };
    for (const change of Object.entries(changes)) {
      await sketch.run(([method, value]) => gui[method](value), change);
      const after = await sketch.picture();
      expect(after.difference(before)?.top, `${change[0]} repaints only the child`).toBeGreaterThanOrEqual(
        80,
      );
      before = after;
    }
    expect(await styleOf('child')).toEqual(Object.values(changes));
    expect(await styleOf('own')).toEqual(['red', 2, 20, 'serif', 'bold']);
  });

  test('nine schemes look different, and a user scheme is used by name', async ({ sketch }) => {
    await sketch.build((gui) => {
      gui.colorSchemeNames.forEach((name, row) => gui.button(name, 20, 10 + row * 30, 100, 24).scheme(name));
      gui.label('custom', 200, 20, 100, 40);
    });
    const picture = await sketch.picture();
    const colours = Array.from({ length: 9 }, (_, row) => String(picture.at(70, 22 + row * 30)));
    expect(new Set(colours).size).toBe(9);

    await sketch.run(() => {
      const scheme = gui.createScheme('magenta', 'blue');
      scheme.setColors(scheme.getColors().map(() => [255, 0, 255]));
      gui.addScheme(scheme);
      gui.$('custom').scheme('magenta');
    });
    expect((await sketch.picture()).at(250, 40)).toEqual([255, 0, 255]);
  });

  test('every state of a button has a look of its own', async ({ sketch }) => {
    await sketch.build((gui) => {
      gui.button('go', 20, 20, 100, 40, 'Go');
      gui.label('note', 20, 120, 100, 40, 'Go');
    });
    const around = [10, 10, 120, 60];
    const looks = { label: await sketch.picture([10, 110, 120, 60]), idle: await sketch.picture(around) };
    await sketch.mouse.move(70, 40);
    looks.hovered = await sketch.picture(around);
    await sketch.mouse.down(70, 40);
    looks.pressed = await sketch.picture(around);
    await sketch.mouse.up();
    await sketch.mouse.move(300, 200);
    await sketch.run(() => gui.$('go').focus());
    looks.focused = await sketch.picture(around);
    await sketch.run(() => gui.$('go').disable());
    looks.disabled = await sketch.picture(around);

    const names = Object.keys(looks);
    const alike = names.flatMap((name, index) =>
      names
        .slice(0, index)
        .flatMap((other) => (looks[name].difference(looks[other]) ? [] : `${name} = ${other}`)),
    );
    expect(alike).toEqual([]);
    await sketch.run(() => gui.$('go').enable().blur());
    expect((await sketch.picture(around)).difference(looks.idle), 'no trace is left').toBeNull();
  });
});

test("the cursor fits the control, then is the sketch's again", async ({ sketch }) => {
  await sketch.build((gui, p) => {
    p.cursor('crosshair');
    gui.button('go', 20, 20, 100, 40);
    gui.textfield('name', 20, 80, 100, 30);
    gui.joystick('stick', 200, 20, 100, 100);
  });
  const cursorAt = async (x, y) => {
    await sketch.mouse.move(x, y);
    await sketch.frames(1);
    const point = await sketch.toPage(x, y);
    return sketch.read((point) => getComputedStyle(document.elementFromPoint(...point)).cursor, point);
  };
  expect(await cursorAt(70, 40)).toBe('pointer');
  expect(await cursorAt(70, 95)).toBe('text');
  expect(await cursorAt(250, 70)).toBe('grab');
  await sketch.mouse.down(250, 70);
  expect(await cursorAt(350, 250)).toBe('grabbing');
  await sketch.mouse.up();
  expect(await cursorAt(350, 251)).toBe('crosshair');

  await cursorAt(70, 40);
  await sketch.run(() => p.cursor('move'));
  expect(await cursorAt(350, 250), 'a cursor chosen during the hover').toBe('move');
});
