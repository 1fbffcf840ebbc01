import { createServer } from 'node:http';
import { PNG } from 'pngjs';
import { call, expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';

/** Red on the left, clear on the right, 60 by 40. */
function halfRed() {
  const image = new PNG({ width: 60, height: 40 });
  for (let pixel = 0; pixel < 2400; pixel++) if (pixel % 60 < 30) image.data.set([255, 0, 0, 255], 4 * pixel);
  return PNG.sync.write(image);
}
const hits = (sketch) => sketch.read(() => [25, 55].map((x) => gui.getPicked(x, 30).control?.id ?? null));

for (const kind of ['slider', 'ranger', 'knob']) {
  test(`a ${kind} with an impossible scale warns and keeps a value in range @once`, async ({
    sketch,
    problems,
  }) => {
    await sketch.build(() => {});
    for (const [index, [settings, ...warnings]] of [
      [{ limits: [5, 5] }, 'limits('],
      [{ limits: [9, -9], step: 2 }],
      [{ step: 50, limits: [0, 100] }],
      [{ step: 50 }, 'step('],
      [{ step: -1 }, 'step('],
      [{ limits: [-1, 1], logarithmic: true }, 'logarithmic('],
      [{ logarithmic: true }, 'logarithmic('],
      [{ logarithmic: true, limits: [-1, -100] }],
      [{ showValue: 'yes' }, 'showValue('],
    ].entries()) {
      await sketch.run(
        ([kind, id, settings]) => {
          window.control?.remove();
          window.control = gui[kind](id, 20, 20, 200, 60)
            .showValue(true)
            .config(settings)
            .setAction(record)
            .focus();
        },
        [kind, `c${index}`, settings],
      );
      await sketch.press('End', 'PageDown', 'ArrowLeft');
      await sketch.mouse.drag([120, 50], [90, 50]);
      const values = (await sketch.actions()).flatMap(({ value, low, high }) =>
        kind === 'ranger' ? [low, high] : value,
      );
      expect(values).not.toEqual([]);
      expect(
        await sketch.read(
          (values) => values.filter((value) => !window.control.isInsideLimits(value)),
          values,
        ),
      ).toEqual([]);
      await expectWarnings(problems, ...warnings);
    }
  });
}

test('an image that is still loading takes its size and shape when it arrives', async ({
  sketch,
  page,
  p5Version,
}) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/late.png', (route) =>
    released.then(() => route.fulfill({ body: halfRed(), contentType: 'image/png' })),
  );
  await sketch.build(() => {});
  await sketch.run((p5Version) => {
    const image = p5Version === 1 ? p.loadImage('late.png') : Object.assign(new Image(), { src: 'late.png' });
    gui.image('i', 10, 10, image);
    gui.viewer('v', 100, 100, 120, 80).layers(image);
  }, p5Version);
  release();
  await expect.poll(() => hits(sketch)).toEqual(['i', null]);
  await expect.poll(() => call(sketch, 'v', 'status')).toEqual({ cX: 30, cY: 20, scale: 2 });
  expect((await sketch.picture([0, 0, 90, 90])).find([255, 0, 0])).toMatchObject({ width: 30, height: 40 });
});

test.describe('@once', () => {
  test('images of no size, and things that are not images, warn and paint nothing', async ({
    sketch,
    problems,
  }) => {
    await sketch.build((gui) => {
      const empty = Object.assign(document.createElement('canvas'), { width: 0 });
      gui.image('empty', 10, 10, empty).resize(50, 50).transparent();
      gui.image('name', 10, 10, 'cat.png');
      gui.viewer('v', 100, 100, 100, 100).layers(empty);
    });
    await expectWarnings(problems, 'no size', 'needs an image', 'no size');
    expect((await sketch.picture()).ink()).toBeNull();
  });

  test('an image that fails to load warns', async ({ sketch, page, problems }) => {
    await page.route('**/broken.png', (route) => route.fulfill({ body: 'not a picture' }));
    await sketch.build((gui) =>
      gui.image('i', 10, 10, Object.assign(new Image(), { src: 'broken.png' })).resize(50, 50),
    );
    await expect.poll(() => problems.take()).toEqual([expect.stringContaining('no size')]);
  });

  test('an empty viewer ignores input and keeps finite numbers', async ({ sketch, problems, page }) => {
    await sketch.build((gui) =>
      gui.viewer('v', 10, 10, 100, 100).setAction(record).scaler(0, 0, 0).view(5, 5).scale(2),
    );
    await expectWarnings(problems, 'view(', 'scale(');
    await sketch.press('Tab', '+', 'ArrowLeft');
    await sketch.mouse.drag([50, 50], [80, 80]);
    await page.mouse.wheel(0, -100);
    expect(Object.values(await call(sketch, 'v', 'status')).filter(Number.isFinite)).toHaveLength(3);
    expect(await sketch.actions()).toEqual([]);
    await sketch.run(() => gui.$('v').appendLayers(new OffscreenCanvas(50, 50)));
    expect(await call(sketch, 'v', 'status')).toEqual({ cX: 25, cY: 25, scale: 2 });
  });

  test('an image from another origin is shown, and its whole rectangle is clickable', async ({
    sketch,
    page,
    problems,
  }) => {
    const other = createServer((request, response) => response.end(halfRed()));
    await new Promise((resolve) => other.listen(0, '127.0.0.1', resolve));
    try {
      const address = `http://127.0.0.1:${other.address().port}/half.png`;
      await page.route(address, (route) => route.continue());
      await sketch.build(() => {});
      await sketch.read(async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        gui.image('i', 10, 10, image);
      }, address);
      expect((await sketch.picture()).find([255, 0, 0])).toMatchObject({ width: 30 });
      expect(await hits(sketch)).toEqual(['i', 'i']);
      await expectWarnings(problems, 'another site');
    } finally {
      other.close();
      other.closeAllConnections();
    }
  });
});
