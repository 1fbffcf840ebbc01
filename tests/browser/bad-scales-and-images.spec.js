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
  test('an image that fails to load warns', async ({ sketch, page, problems }) => {
    await page.route('**/broken.png', (route) => route.fulfill({ body: 'not a picture' }));
    await sketch.build((gui) =>
      gui.image('i', 10, 10, Object.assign(new Image(), { src: 'broken.png' })).resize(50, 50),
    );
    await expect.poll(() => problems.take()).toEqual([expect.stringContaining('no size')]);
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
