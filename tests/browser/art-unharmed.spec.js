// Each kind of sketch, with no panel and with each kind of panel, must make the same picture and save the same file.
import { downloaded } from './support/download.js';
import { expect, test } from './support/index.js';
import { Picture } from './support/picture.js';
import { Rows } from './support/rows.js';

const KINDS = [
  ...['setup only', 'noLoop random art', 'painter', 'trails', 'trails that are switched on'],
  ...['get() feedback', 'pixel feedback', 'filter', 'blend modes', 'transforms left on', 'a clip left on'],
  ...['full window', 'WEBGL shader', 'keyboard game'],
];

test.beforeEach(({ page }) => page.setViewportSize({ width: 700, height: 420 }));

/** Takes one sketch through the same frames and strokes every time, and works its panel in between. */
async function perform(page, name, panel) {
  const rows = new Rows(page);
  const kind = await page.evaluate(([name, panel]) => window.startArt(name, panel), [name, panel]);
  const handle = kind.draws || /beside|over$/.test(panel) ? 'button' : 'group';
  const frame = () =>
    page.evaluate(async (stops) => {
      await harness.nextFrame();
      if (!stops) await p.redraw();
      await harness.nextFrame();
    }, kind.stops);
  const work = async (use) => {
    if (panel !== 'none') await use();
    await frame();
  };

  await frame();
  await frame();
  await work(() => rows.click('combobox', 'Shape'));
  await work(() => rows.click('option', 'four'));
  if (panel === 'none')
    await page.evaluate(async (stops) => {
      Object.assign(window.art, { size: 40, shape: 'four' });
      if (stops) await p.redraw();
    }, kind.stops);
  await work(() => rows.maximise('Size'));
  return { kind, rows, handle, frame, work };
}

for (const name of KINDS) {
  test(`${name}: no panel changes the picture or the saved file`, async ({ sketch, page, problems }) => {
    await sketch.open({
      scripts: ['p5', 'library', '/tests/browser/support/art-sketches.js'],
      css: 'body { margin: 0 }',
    });
    const results = {};
    for (const panel of ['none', 'beside', 'over', 'default', 'overlay']) {
      const { kind, rows, handle, frame, work } = await perform(page, name, panel);
      expect(await page.evaluate(() => [window.art.size, window.art.shape]), panel).toEqual([40, 'four']);
      await work(() => rows.drag(handle, 'Tune', -60, 30));
      if (handle === 'button') await work(() => rows.click(handle, 'Tune'));
      else await frame();

      // A stroke from bare canvas to where the panel is, and to where it was.
      await page.mouse.move(30, 280);
      await page.mouse.down();
      for (const point of [
        [150, 52],
        [300, 52],
        [380, 20],
        [330, 110],
      ]) {
        await page.mouse.move(...point);
        await frame();
      }
      await page.mouse.up();
      for (const key of ['ArrowRight', ' ', 'x']) await page.keyboard.press(key);
      await frame();

      const clip = await page.locator('canvas.p5Canvas').boundingBox();
      const seen = new Picture(await page.screenshot({ clip }));
      const saved = new Picture(
        await downloaded(page, () => page.evaluate(() => p.saveCanvas('art', 'png'))),
      );
      results[panel] = { seen, saved };
      if (panel === 'none') continue;

      const box = await rows.box('group', 'Tune');
      const onCanvas = box.x < clip.width;
      const place = { left: box.x, top: box.y, right: box.right, bottom: box.bottom };
      const covered = onCanvas ? expect.objectContaining(place) : null;
      expect(seen.difference(results.none.seen, 0), `${panel}: all that differs is the panel`).toEqual(
        covered,
      );
      expect(saved.difference(results.none.saved, 0), `${panel}: the saved file`).toEqual(
        panel === 'default' && kind.repaints ? covered : null,
      );
      // The whole title bar is in its own colour, so nothing has painted over it.
      const bar = seen.crop(onCanvas ? [box.x + 70, box.y + 4, box.width - 80, 18] : [0, 0, 1, 1]);
      expect(bar.ink(bar.at(0, 0)), `${panel}: the title bar`).toBeNull();
    }
    // Chromium advises any sketch that reads its pixels, with or without a panel.
    expect((await problems.take()).filter((line) => !line.includes('willReadFrequently'))).toEqual([]);
    expect(
      results.none.saved.ink(results.none.saved.at(0, 0)),
      'the sketch has drawn something',
    ).not.toBeNull();
  });
}
