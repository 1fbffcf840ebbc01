import { call, expectWarnings, near } from './support/controls.js';
import { expect, test } from './support/index.js';

// A 200 px window, centred on (150, 150), onto a red picture of 800 by 400.
const addViewer = (gui, p) => {
  window.sheet = (colour, w = 8, h = 8) => {
    const image = p.createGraphics(w, h);
    image.background(colour);
    return image;
  };
  gui
    .viewer('v', 50, 50, 200, 200)
    .layers(window.sheet('#f00', 800, 400))
    .setAction(record);
};
const viewOf = async (sketch) => Object.values(await call(sketch, 'v', 'status'));
const LONG_PAGE = { css: 'body { height: 3000px }' };

test('layers stack, stretch, hide and go', async ({ sketch, problems }) => {
  await sketch.build(addViewer);
  const [red, green, blue] = [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
  ];
  for (const [change, colour] of [
    [() => gui.$('v').appendLayers(window.sheet('#0f0')), green],
    [() => gui.$('v').addLayers(1, [window.sheet('#00f')]), green],
    [() => gui.$('v').hideLayer(2), blue],
    [() => gui.$('v').deleteLayers(1, 1), red],
    [() => gui.$('v').showLayer(1).hideLayer(9).deleteLayers(1), green],
    [() => gui.$('v').addLayers(99, window.sheet('#00f')), blue],
    [() => gui.$('v').layers([window.sheet('#f00')]), red],
  ]) {
    await sketch.run(change);
    expect((await sketch.picture()).find(colour), `${change}`).toMatchObject({
      left: 50,
      top: 50,
      width: 200,
      height: 200,
    });
  }
  await expectWarnings(problems, 'hideLayer(', 'deleteLayers(');
  await call(sketch, 'v', 'frame', 5);
  expect((await sketch.picture()).find(red)).toMatchObject({ left: 55, width: 190 });
});

test('the wheel zooms about the pointer, and scrolls the page anywhere else', async ({ sketch, page }) => {
  await sketch.build(addViewer, LONG_PAGE);
  await sketch.run(() => gui.slider('s', 260, 200, 120, 24).setAction(record));
  await sketch.mouse.move(200, 100);
  await page.mouse.wheel(0, -200);
  await expect.poll(() => call(sketch, 'v', 'scale')).toBeGreaterThan(0.6);
  const [x, y, scale] = await viewOf(sketch);
  expect([x + 50 / scale, y - 50 / scale]).toEqual([near(500), near(100)]);
  expect([await sketch.read(() => scrollY), await sketch.heard(), await sketch.fired()]).toEqual([
    0,
    [],
    ['v'],
  ]);
  await sketch.mouse.move(300, 212);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => sketch.read(() => scrollY)).toBe(100);
  expect(await sketch.fired()).toEqual([]);
});

test.describe('@once', () => {
  test('a trackpad pinch zooms about the pointer, faster than the wheel, and is kept from the page', async ({
    sketch,
    page,
  }) => {
    await sketch.build(addViewer, LONG_PAGE);
    await sketch.run(() => {
      window.wheels = [];
      // The library stops these events, so they are picked up where it cancels them.
      const { preventDefault } = WheelEvent.prototype;
      WheelEvent.prototype.preventDefault = function () {
        window.wheels.push(this.ctrlKey);
        preventDefault.call(this);
      };
    });
    await sketch.mouse.move(200, 100);
    const zoomFrom = async (deltaY) => {
      const before = await call(sketch, 'v', 'scale');
      await page.mouse.wheel(0, deltaY);
      await expect.poll(() => call(sketch, 'v', 'scale')).not.toBe(before);
      const [x, y, scale] = await viewOf(sketch);
      expect([x + 50 / scale, y - 50 / scale]).toEqual([near(500), near(100)]);
      return scale / before;
    };
    const byWheel = await zoomFrom(-20);
    // Browsers report a pinch as the wheel with Ctrl.
    await sketch.keyboard.down('Control');
    expect(await zoomFrom(-20)).toBeCloseTo(byWheel ** 5);
    expect(await zoomFrom(10)).toBeCloseTo(byWheel ** -2.5);
    // One notch of a real wheel with Ctrl held must not leap.
    expect(await zoomFrom(-120)).toBeLessThan(1.7);
    expect(await sketch.read(() => [window.wheels, scrollY])).toEqual([[false, true, true, true], 0]);
    expect(await sketch.heard()).not.toContain('mouseWheel');
  });

  test('keys pan and zoom it, and a drag pans it', async ({ sketch }) => {
    await sketch.build(addViewer);
    await sketch.press('Tab', '+', '+', '-', 'ArrowRight', 'ArrowUp');
    await expect(sketch.frame.getByRole('slider', { name: 'v' })).toBeFocused();
    expect(await viewOf(sketch)).toEqual([near(432), near(168), near(0.625)]);
    await sketch.press('Home');
    expect(await viewOf(sketch)).toEqual([400, 200, 0.5]);
    await call(sketch, 'v', 'scale', 2);
    await sketch.mouse.drag([100, 100], [140, 80]);
    expect(await viewOf(sketch)).toEqual([near(380), near(210), 2]);
  });

  test.describe(() => {
    test.use({ hasTouch: true });
    test('a pinch zooms about the fingers, and the one that stays pans on', async ({ sketch }) => {
      await sketch.build(addViewer, LONG_PAGE);
      const [first, second] = [await sketch.touch.down(80, 100), await sketch.touch.down(120, 100)];
      await first.move(60, 100);
      await second.move(140, 100);
      expect(await viewOf(sketch)).toEqual([near(350), near(150), near(1)]);
      await first.up();
      await second.move(160, 80);
      expect(await viewOf(sketch)).toEqual([near(330), near(170), near(1)]);
      expect(await sketch.read(() => [scrollY, visualViewport.scale])).toEqual([0, 1]);
    });
  });
});
