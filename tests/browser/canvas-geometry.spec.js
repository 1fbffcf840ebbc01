// However the canvas is sized, styled or moved, a control is hit where it is seen.
import { expect, test } from './support/index.js';

const addButton = (gui) => gui.button('go', 100, 60, 120, 40, 'Go').corners(0).setAction(record);

/** Checks the button's place in a screenshot, then clicks two page pixels either side of each edge. */
async function expectButtonInPlace(sketch, page, message) {
  const picture = await sketch.picture([0, 0, 300, 200]);
  const [scaleX, scaleY] = [picture.width / 300, picture.height / 200];
  const edges = { left: 100 * scaleX, top: 60 * scaleY, right: 220 * scaleX, bottom: 100 * scaleY };
  const ink = picture.ink();
  for (const [side, expected] of Object.entries(edges)) {
    expect(Math.abs(ink?.[side] - expected), `${message}: ${side} edge`).toBeLessThanOrEqual(2);
  }
  const [left, top] = await sketch.toPage(100, 60);
  const [right, bottom] = await sketch.toPage(220, 100);
  const [middleX, middleY] = [(left + right) / 2, (top + bottom) / 2];
  for (const inset of [2, -2]) {
    await page.mouse.click(left + inset, middleY);
    await page.mouse.click(right - inset, middleY);
    await page.mouse.click(middleX, top + inset);
    await page.mouse.click(middleX, bottom - inset);
    expect(await sketch.fired(), `${message}: inset ${inset}`).toHaveLength(inset > 0 ? 4 : 0);
  }
  await page.mouse.move(0, 0);
}

const STYLES = {
  'half size by transform': 'main > canvas { transform: scale(0.5) }',
  'transformed ancestor': 'main { transform: translate(30px, 20px) scale(0.5); transform-origin: 0 0 }',
  stretched: 'main > canvas { width: 800px !important; height: 450px !important }',
  'border and padding': 'main > canvas { border: 20px solid; padding: 10px 15px }',
  'centred by flexbox': 'main { display: flex; justify-content: space-around; gap: 40px }',
  'fixed in place': 'main > canvas { position: fixed; left: 200px; top: 150px; z-index: 5 }',
  'scrolled box': 'main { height: 250px; overflow: auto } main > canvas { margin: 100px 0 }',
};

for (const layer of ['canvas', 'overlay']) {
  test(`${layer}: restyled by CSS in mid-run`, async ({ sketch, page }) => {
    await sketch.build(addButton, { guiOptions: { layer }, body: '<style id="style"></style><main></main>' });
    for (const [name, css] of Object.entries(STYLES)) {
      await sketch.run((css) => {
        document.getElementById('style').textContent = css;
        document.querySelector('main').scrollTop = 80;
      }, css);
      await expectButtonInPlace(sketch, page, name);
    }
  });

  for (const deviceScaleFactor of [1, 1.5, 2]) {
    test.describe(`${layer} at device scale ${deviceScaleFactor}`, () => {
      // A test with the usual options needs no tab of its own.
      if (deviceScaleFactor > 1) test.use({ deviceScaleFactor });

      test('pixelDensity and resizeCanvas in mid-run', async ({ sketch, page }) => {
        await sketch.build(addButton, { guiOptions: { layer } });
        await expectButtonInPlace(sketch, page, 'at first');
        // A stripe pattern one canvas pixel wide survives only if the GUI is painted at the canvas's density.
        await sketch.run(() => {
          p.pixelDensity(3);
          const stripes = p.createGraphics(10, 10);
          stripes.pixelDensity(3);
          stripes.background(0);
          stripes.drawingContext.resetTransform();
          stripes.drawingContext.fillStyle = 'magenta';
          stripes.drawingContext.fillRect(1, 0, 1, 30);
          gui.$('go').icon(stripes);
        });
        await expectButtonInPlace(sketch, page, 'density 3');
        const snapshot = await sketch.bitmap(() => gui.snapshot());
        expect(snapshot.ink()).toMatchObject({ left: 300, top: 180, width: 360, height: 120 });
        expect(snapshot.find([255, 0, 255])).toMatchObject({ width: 1, height: 30 });

        await sketch.run(() => {
          p.pixelDensity(1);
          p.resizeCanvas(500, 350);
          gui.button('far', 440, 310, 50, 30).setAction(record);
        });
        await expectButtonInPlace(sketch, page, 'resized');
        const coarse = await sketch.bitmap(() => gui.snapshot());
        expect(coarse.crop([0, 0, 300, 200]).ink()).toMatchObject({ left: 100, width: 120, height: 40 });
        expect(await sketch.read(() => [gui.canvasWidth, gui.canvasHeight])).toEqual([500, 350]);
        expect((await sketch.picture([420, 300, 80, 50])).ink()).not.toBeNull();
        await sketch.mouse.click(465, 325);
        expect(await sketch.fired()).toEqual(['far']);
      });
    });
  }
}

test('the overlay follows a canvas that moves while the loop is stopped @once', async ({ sketch, page }) => {
  await sketch.build(addButton, { guiOptions: { layer: 'overlay' }, css: 'main > canvas { margin: auto }' });
  await sketch.run(() => p.noLoop());
  await page.setViewportSize({ width: 600, height: 600 });
  await expectButtonInPlace(sketch, page, 'narrower window');
  await sketch.run(() => document.body.insertAdjacentHTML('afterbegin', '<h1>Heading</h1>'));
  await expectButtonInPlace(sketch, page, 'pushed down');
});

test('the GUI follows a replaced or rehomed canvas', async ({ sketch, page }) => {
  await sketch.build(addButton);
  const changes = {
    'a second createCanvas': () => p.createCanvas(360, 260),
    'a new parent': () => {
      const home = document.createElement('main');
      const canvas = harness.canvas();
      document.body.insertAdjacentElement('afterbegin', home).append(canvas);
    },
    'a switch to WEBGL': () => p.createCanvas(380, 280, p.WEBGL),
    setAttributes: () => p.setAttributes('antialias', false),
  };
  for (const [name, change] of Object.entries(changes)) {
    await sketch.run(change);
    await sketch.run(() => (harness.canvas = () => p.drawingContext.canvas));
    await expectButtonInPlace(sketch, page, name);
    await expect(sketch.frame.locator('[data-sketchgui]'), name).toHaveCount(1);
    await expect
      .poll(() => sketch.read(() => harness.canvas().nextElementSibling?.matches('[data-sketchgui]')), name)
      .toBe(true);
  }
});
