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
  test('the picture always covers it, and a change from code fires', async ({ sketch, problems }) => {
    await sketch.build(addViewer);
    expect(
      await sketch.read(() => ['wcx', 'wcy', 'wscale', 'lw', 'lh', 'CNRS'].map((name) => gui.$('v')[name])),
    ).toEqual([400, 200, 0.5, 800, 400, [0, 0, 0, 0]]);
    await sketch.run(() => gui.$('v').view(0, 999, 2).view(0, 999).scale(0.01).opaque().orient('west'));
    expect(await sketch.actions()).toEqual([
      { id: 'v', cX: 50, cY: 350, scale: 2 },
      { id: 'v', cX: 200, cY: 200, scale: 0.5 },
    ]);
    await expectWarnings(problems, 'opaque(', 'orient(');
    expect(
      await sketch.read(() => {
        const viewer = gui.$('v').scaler(1, 0.1, 3);
        const child = gui.button('b', 0, 0).parent(viewer);
        const { source, cX } = viewer.actionInfo();
        return [
          source.id,
          cX,
          viewer.scale(),
          viewer.scale(9).scale(),
          viewer.scale(0.2).scale(),
          viewer.hide() && child.isVisible,
          viewer.show() && child.isVisible,
        ];
      }),
    ).toEqual(['v', 200, 1, 3, 0.5, false, true]);
  });

  test('the picture, scrollbars, pad and zoom slider are dragged', async ({ sketch }) => {
    await sketch.build(addViewer);
    await call(sketch, 'v', 'scale', 2);
    for (const [from, to, expected] of [
      [
        [100, 100],
        [140, 80],
        [380, 210, 2],
      ],
      [
        [140, 242],
        [400, 242],
        [750, 210, 2],
      ],
      [
        [242, 148],
        [242, 0],
        [750, 50, 2],
      ],
    ]) {
      await sketch.mouse.drag(from, to);
      expect(await viewOf(sketch)).toEqual(expected.map((value) => near(value)));
    }
    await sketch.run(
      () => (
        gui.$('v').remove(),
        gui
          .viewer('v', 50, 50, 200, 200, 0.25)
          .layers(window.sheet('#f00', 800, 400))
          .scaler(1, 1, 4)
      ),
    );
    await sketch.mouse.drag([108, 150], [300, 150]);
    await sketch.mouse.drag([221, 221], [100, 300]);
    expect(await viewOf(sketch)).toEqual([near(25), near(375), 4]);
  });

  test('a padSize above 1 is the side of a square pad, which never outgrows the viewer', async ({
    sketch,
  }) => {
    await sketch.build(addViewer);
    const padOf = async (padSize) => {
      await sketch.mouse.move(10, 10);
      await sketch.run((padSize) => {
        gui.$('v').remove();
        gui
          .viewer('v', 50, 50, 300, 200, padSize)
          .layers(window.sheet('#f00', 800, 400))
          .scale(2);
      }, padSize);
      const bare = await sketch.picture();
      await sketch.mouse.move(60, 60);
      const { left, top, right, bottom } = (await sketch.picture()).difference(bare);
      // The pad's rim lies one pixel outside it.
      return [left + 1, top + 1, right - left - 2, bottom - top - 2];
    };
    expect(await padOf(5000)).toEqual([54, 54, 292, 192]);
    expect(await padOf(60)).toEqual([286, 186, 60, 60]);
    // The thumb is 16 px square, so 11 px is a quarter of its travel.
    await sketch.mouse.drag([316, 216], [327, 205]);
    expect(await viewOf(sketch)).toEqual([near(400 + 650 / 4), near(200 - 300 / 4), 2]);
  });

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

  test('zooming out at the fill scale fires nothing', async ({ sketch, page }) => {
    await sketch.build(addViewer);
    await sketch.run(() =>
      gui
        .$('v')
        .layers(window.sheet('#f00', 900, 333))
        .view(255.1, 0),
    );
    await sketch.actions();
    for (const x of [57, 93, 171, 233]) {
      await sketch.mouse.move(x, 100);
      await page.mouse.wheel(0, 100);
      await sketch.frames(2);
    }
    expect(await sketch.actions()).toEqual([]);
  });

  test('keys pan and zoom it', async ({ sketch }) => {
    await sketch.build(addViewer);
    await sketch.press('Tab', '+', '+', '-', 'ArrowRight', 'ArrowUp');
    await expect(sketch.frame.getByRole('application', { name: 'v' })).toBeFocused();
    expect(await viewOf(sketch)).toEqual([near(432), near(168), near(0.625)]);
    await sketch.press('Home');
    expect(await viewOf(sketch)).toEqual([400, 200, 0.5]);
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
