import { expect, test } from './support/index.js';

test.use({ hasTouch: true });

const addControls = (gui) => {
  gui.joystick('left', 0, 100, 150, 150).setAction(record);
  gui.joystick('right', 250, 100, 150, 150).setAction(record);
  gui.button('fire', 150, 20, 100, 40, 'Fire').setAction(record);
};
const deflections = (sketch) => sketch.read(() => ['left', 'right'].map((id) => gui.$(id).state.x));

test('a tap clicks once, even with a wobble, and the sketch hears nothing', async ({ sketch }) => {
  await sketch.build(addControls);
  for (let count = 0; count < 4; count++) await sketch.touch.tap(200, 40);
  const finger = await sketch.touch.down(200, 40);
  await finger.move(202, 41);
  await finger.up();
  await sketch.frames(5);
  expect(await sketch.fired()).toEqual(Array(5).fill('fire'));
  expect(await sketch.heard()).toEqual([]);
  expect(await sketch.read(() => [p.mouseIsPressed, p.touches.length, gui.isBusy])).toEqual([
    false,
    0,
    false,
  ]);
});

test('a long press holds a button, and a drag moves the stick but not the page', async ({ sketch, page }) => {
  await sketch.build(addControls, { css: 'body { height: 3000px }' });
  const holding = await sketch.touch.down(200, 40);
  // Long enough for the browser to take it for a long-press gesture.
  await page.waitForTimeout(800);
  expect(await sketch.read(() => [gui.$('fire').isActive, gui.$('fire').isPressed])).toEqual([true, true]);
  await holding.up();
  expect(await sketch.fired()).toEqual(['fire']);

  const dragging = await sketch.touch.down(75, 175);
  for (const y of [150, 110, 50]) await dragging.move(75, y);
  expect(await sketch.read(() => [gui.$('left').state.y, scrollY])).toEqual([-1, 0]);
});

test('a tap toggles a checkbox once, and a slider follows a finger that strays up the page @smoke', async ({
  sketch,
}) => {
  await sketch.build(
    (gui) => {
      gui.checkbox('tick', 40, 20, 100, 30, 'Tick').setAction(record);
      gui.slider('level', 40, 240, 220, 20).limits(0, 100);
    },
    { css: 'body { height: 3000px }' },
  );
  await sketch.touch.tap(60, 35);
  await sketch.frames(5);
  expect([await sketch.fired(), await sketch.read(() => gui.$('tick').isSelected())]).toEqual([
    ['tick'],
    true,
  ]);

  const finger = await sketch.touch.down(150, 250);
  for (const [x, y, value] of [
    [170, 200, 60],
    [210, 140, 80],
    [90, 80, 20],
  ]) {
    await finger.move(x, y);
    expect(await sketch.read(() => [gui.$('level').value(), scrollY])).toEqual([value, 0]);
  }
  await finger.up();
  expect(await sketch.heard()).toEqual([]);

  // On a busy machine, Chromium has been seen to make no scroll of an emulated swipe.
  await expect(async () => {
    const beside = await sketch.touch.down(500, 250);
    for (const y of [200, 140, 80]) await beside.move(500, y);
    await beside.up();
    expect(await sketch.read(() => scrollY), 'the page can be scrolled').toBeGreaterThan(0);
  }).toPass();
});

test('three fingers work three controls', async ({ sketch }) => {
  await sketch.build(addControls);
  const first = await sketch.touch.down(75, 175);
  const second = await sketch.touch.down(325, 175);
  await first.move(5, 175);
  await second.move(395, 175);
  await sketch.actions();
  await sketch.touch.tap(200, 40);
  expect(await sketch.fired()).toEqual(['fire']);
  expect(await deflections(sketch)).toEqual([-1, 1]);

  await first.up();
  expect(await deflections(sketch)).toEqual([0, 1]);
  await sketch.touch.tap(290, 175);
  expect(await deflections(sketch), 'a second finger does not steal a held stick').toEqual([0, 1]);
  const again = await sketch.touch.down(75, 175);
  await again.move(145, 175);
  await second.move(255, 175);
  expect(await deflections(sketch)).toEqual([1, -1]);
  await again.up();
  await second.up();
  expect(await deflections(sketch)).toEqual([0, 0]);
  expect(await sketch.heard()).toEqual([]);
});

test('a cancelled touch centres the stick once and clicks nothing', async ({ sketch }) => {
  await sketch.build(addControls);
  for (const interrupt of [() => sketch.touch.cancel(), () => sketch.blurWindow()]) {
    await (await sketch.touch.down(75, 175)).move(145, 175);
    await sketch.touch.down(200, 40);
    expect(await deflections(sketch)).toEqual([1, 0]);
    await sketch.actions();
    await interrupt();
    expect(await sketch.actions()).toMatchObject([{ id: 'left', mag: 0, final: true }]);
    expect(await deflections(sketch)).toEqual([0, 0]);
  }
  await sketch.touch.cancel();
  const next = await sketch.touch.down(75, 175);
  await next.move(5, 175);
  expect(await deflections(sketch)).toEqual([-1, 0]);
  await next.up();
  expect((await sketch.actions()).filter(({ final }) => final)).toMatchObject([{ id: 'left' }]);
  await sketch.touch.tap(200, 40);
  expect(await sketch.fired()).toEqual(['fire']);
  expect(await sketch.read(() => [p.mouseIsPressed, p.touches.length])).toEqual([false, 0]);
});

test('the sketch sees only its own finger, whichever lifts first', async ({ sketch }) => {
  await sketch.build(addControls, { css: 'canvas { touch-action: none }' });
  // The fingers are told apart by height, because p5 2's `touches` lags one move behind.
  const seenBySketch = () =>
    sketch.read(() => [p.mouseIsPressed, p.touches.map((touch) => Math.round(touch.y))]);
  for (const sketchLiftsFirst of [true, false]) {
    const onStick = await sketch.touch.down(75, 175);
    const onSketch = await sketch.touch.down(200, 270);
    await onStick.move(145, 175);
    await onSketch.move(230, 270);
    expect(await seenBySketch()).toEqual([true, [270]]);
    expect(await deflections(sketch)).toEqual([1, 0]);

    const [first, second] = sketchLiftsFirst ? [onSketch, onStick] : [onStick, onSketch];
    await first.up();
    expect(await seenBySketch()).toEqual(sketchLiftsFirst ? [false, []] : [true, [270]]);
    await second.up();
    expect(await seenBySketch()).toEqual([false, []]);
  }
});

test('with the loop stopped, each tap focuses a native input within its own event', async ({ sketch }) => {
  await sketch.build((gui, p) => {
    p.noLoop();
    gui.textfield('name', 20, 20, 200, 30).textSize(10);
    window.focusings = [];
    // Phones raise their keyboard only for a focus() made during the gesture, and zoom in on small type.
    const nativeFocus = HTMLInputElement.prototype.focus;
    HTMLInputElement.prototype.focus = function (options) {
      const isLarge = parseFloat(getComputedStyle(this).fontSize) >= 16;
      window.focusings.push({ during: window.event?.type, isLarge });
      nativeFocus.call(this, options);
    };
  });
  const input = sketch.frame.getByRole('textbox');
  // Or a slow machine would make a long press of it.
  await sketch.clock.hold();
  for (let round = 0; round < 2; round++) {
    const finger = await sketch.touch.down(100, 35);
    await expect(input).not.toBeFocused();
    await finger.up();
    await sketch.frames(3);
    await expect(input).toBeFocused();
    await expect(input).toBeEditable();
    const [focusing] = await sketch.read(() => window.focusings.splice(0));
    expect(focusing).toEqual({
      during: expect.stringMatching(/^(pointerup|touchend|click)$/),
      isLarge: true,
    });
    await sketch.run(() => gui.$('name').blur());
  }
});
