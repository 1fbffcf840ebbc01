// A pen hovers and presses like a mouse, with more allowance for a shaky hand.
import { call, near } from './support/controls.js';
import { expect, test } from './support/index.js';

test('a pen hovers, taps and drags, and the sketch hears only what misses the controls', async ({
  sketch,
}) => {
  await sketch.build((gui) => {
    window.kinds = new Set();
    const note = (info) => (window.kinds.add(info.event.pointerType), record(info));
    gui.button('go', 10, 10, 100, 30, 'Go').setAction(note);
    gui.slider('size', 40, 60, 220, 20).setAction(note);
  });
  const { pen } = sketch;
  const plain = await sketch.picture();
  await pen.move(50, 25);
  expect((await sketch.picture()).difference(plain)).toMatchObject({
    left: near(10, -1),
    right: near(110, -1),
  });
  await pen.down(50, 25);
  expect(await sketch.read(() => gui.$('go').isPressed)).toBe(true);
  await pen.up();
  expect(await sketch.fired()).toEqual(['go']);

  await pen.down(150, 70);
  await pen.move(190, 400);
  await pen.up();
  expect((await sketch.actions()).filter(({ final }) => final)).toMatchObject([{ value: near(0.7) }]);
  expect([await sketch.read(() => [...window.kinds]), await sketch.heard()]).toEqual([['pen'], []]);

  await pen.down(300, 200);
  await pen.move(150, 70);
  await pen.up();
  expect(await sketch.heard()).toEqual(
    expect.arrayContaining(['mousePressed', 'mouseDragged', 'mouseReleased']),
  );
  expect(await call(sketch, 'size', 'value')).toEqual(near(0.7));
});

test('a wobble that is a drag for a mouse is still a tap for a pen @once', async ({ sketch }) => {
  await sketch.build((gui) => {
    const panel = gui.scrollpanel('panel', 10, 10, 200, 200);
    gui.button('go', 10, 10, 150, 400, 'Go').parent(panel).setAction(record);
  });
  for (const [device, distance, fired, scrolled] of [
    ['pen', 5, ['go'], 0],
    ['mouse', 5, [], 5],
    ['pen', 20, [], 25],
  ]) {
    await sketch[device].down(100, 100);
    await sketch[device].move(100, 100 - distance);
    await sketch[device].up();
    expect([await sketch.fired(), await sketch.read(() => gui.$('panel').scrollY)]).toEqual([
      fired,
      scrolled,
    ]);
  }
});

test('a press with no hover before it, whose release is lost, leaves nothing hovered @once', async ({
  sketch,
  page,
}) => {
  await sketch.build((gui) => gui.slider('size', 40, 60, 220, 20));
  const session = await page.context().newCDPSession(page);
  const send = async (type, place, details) => {
    const [x, y] = await sketch.toPage(...place);
    await session.send('Input.dispatchMouseEvent', { type, x, y, pointerType: 'pen', ...details });
  };
  const state = () => sketch.read(() => [gui.$('size').isActive, gui.$('size').over]);
  await send('mousePressed', [150, 70], { button: 'left', buttons: 1, clickCount: 1 });
  expect(await state()).toEqual([true, true]);
  await send('mouseMoved', [500, 400], { button: 'none', buttons: 0 });
  expect(await state()).toEqual([false, false]);
});
