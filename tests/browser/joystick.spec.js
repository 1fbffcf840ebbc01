import { expect, test } from './support/index.js';

// Centred on (200, 150), with 80 px of travel and a dead zone of 10 px.
const addJoystick = (gui) => gui.joystick('stick', 100, 50, 200, 200).setAction(record);

const near = (value) => expect.closeTo(value, 3);
const CENTRED = { x: 0, y: 0, mag: 0, dir: -1, dead: true };
const stateOf = (sketch) => sketch.read(() => ({ ...gui.$('stick').state }));
const lastAction = async (sketch) => (await sketch.actions()).at(-1);

test.describe('@once', () => {
  test('a free stick reports where it is, and springs back', async ({ sketch, page }) => {
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await sketch.build(addJoystick);
    const resting = await sketch.picture();
    expect(await stateOf(sketch)).toMatchObject(CENTRED);

    await sketch.mouse.down(203, 152);
    expect(await stateOf(sketch)).toMatchObject(CENTRED);
    for (const [point, expected] of [
      [[208, 150], CENTRED],
      [[245, 150], { mag: near(0.5), angle: 0, x: near(0.5), y: near(0), dead: false, dir: -1 }],
      [[200, 70], { mag: near(1), angle: near(1.5 * Math.PI), x: near(0), y: near(-1) }],
      [[80, 240], { mag: near(1), angle: near(Math.atan2(3, -4)), x: near(-0.8), y: near(0.6) }],
    ]) {
      await sketch.mouse.move(...point);
      expect(await lastAction(sketch)).toMatchObject({ ...expected, final: false });
      expect(await stateOf(sketch)).toMatchObject(expected);
    }
    expect(
      (await sketch.picture([120, 180, 40, 40])).difference(resting.crop([120, 180, 40, 40])),
    ).not.toBeNull();

    await sketch.mouse.up();
    expect(await stateOf(sketch)).toMatchObject(CENTRED);
    await expect.poll(async () => (await sketch.picture()).difference(resting)).toBeNull();
    expect(await sketch.actions()).toMatchObject([{ x: near(-0.8), y: near(0.6), final: true }]);
  });

  test('held arrows deflect the stick', async ({ sketch }) => {
    await sketch.build(addJoystick);
    await sketch.run(() => gui.$('stick').mode('X8').focus());
    await sketch.keyboard.down('ArrowRight');
    expect(await lastAction(sketch)).toMatchObject({ dir: 0, mag: 1, final: false });
    await sketch.keyboard.down('ArrowUp');
    expect(await lastAction(sketch)).toMatchObject({ dir: 7, mag: near(1), final: false });
    await sketch.keyboard.up('ArrowRight');
    expect(await lastAction(sketch)).toMatchObject({ dir: 6, final: false });
    await sketch.keyboard.up('ArrowUp');
    expect(await sketch.actions()).toMatchObject([{ final: true }]);
    expect(await stateOf(sketch)).toMatchObject(CENTRED);

    await sketch.keyboard.down('ArrowLeft');
    await sketch.press('Tab');
    expect(await stateOf(sketch), 'focus left with a key down').toMatchObject(CENTRED);
  });

  test('losing the window in mid-drag centres the stick once', async ({ sketch }) => {
    await sketch.build(addJoystick);
    await sketch.mouse.down(270, 150);
    await sketch.actions();
    await sketch.blurWindow();
    await sketch.mouse.move(275, 150);
    await sketch.mouse.up();
    expect(await sketch.actions()).toMatchObject([{ ...CENTRED, final: true }]);
    await sketch.mouse.click(200, 195);
    expect(await lastAction(sketch)).toMatchObject({ y: near(0.5), final: true });

    await sketch.mouse.down(270, 150);
    await sketch.run(() => gui.$('stick').disable());
    expect(await stateOf(sketch), 'disabled in mid-drag').toMatchObject(CENTRED);
  });

  test('a release outside the iframe ends the drag once', async ({ sketch }) => {
    await sketch.build(addJoystick, { inIframe: true });
    await sketch.run(() => gui.$('stick').sticky(true));
    await sketch.mouse.drag([200, 150], [700, 150]);
    expect((await sketch.actions()).filter((action) => action.final)).toMatchObject([{ x: 1 }]);
    await sketch.mouse.move(150, 150, 3);
    expect(await sketch.actions()).toEqual([]);
    expect(await stateOf(sketch)).toMatchObject({ x: 1 });
  });
});
