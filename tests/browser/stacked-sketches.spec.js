// Several sketches on one page, each with a panel.
import { expect, test } from './support/index.js';
import { Rows } from './support/rows.js';

/**
 * Starts sketches one after another in `order`, or else all at once. Sketch 0 is in the first div, and its panel is "P0".
 * Each has a list and `counts[index]` buttons. With a count of 0 it has no rows, and with `null` no panel.
 */
async function start(sketch, { counts, order, sizes = [], css = '' }) {
  await sketch.open({ body: '<div></div>'.repeat(counts.length), css: `body { margin: 0 } ${css}` });
  await sketch.read(
    async ({ counts, order, sizes }) => {
      const holders = document.querySelectorAll('body > div');
      Object.assign(window, { counts, sketches: [] });
      for (const index of order ?? counts.keys()) {
        const started = new Promise((resolve) => {
          window.sketches[index] = new p5((p) => {
            let ui;
            p.setup = () => {
              p.createCanvas(...(sizes[index] ?? [200, 330])).style('display', 'block');
              if (counts[index] !== null) ui = createPanel(`P${index}`, { sketch: p });
            };
            p.draw = () => {
              if (counts[index]) ui.select(`List ${index}`, 'a', [...'abcdefg']);
              for (let row = 0; row < counts[index]; row++) ui.button(`Row ${row}`);
              if (p.frameCount === 3) resolve();
            };
          }, holders[index]);
        });
        if (order) await started;
      }
    },
    { counts, order, sizes },
  );
  return new Rows(sketch.frame.page());
}
const place = (rows, index) => expect.poll(() => rows.box('group', `P${index}`));

for (const order of [undefined, [0, 1, 2], [2, 1, 0], [1, 0, 2]]) {
  test(`each panel is beside its canvas when they start ${order ?? 'together'}`, async ({ sketch, page }) => {
    await page.setViewportSize({ width: 800, height: 1100 });
    const rows = await start(sketch, { counts: [1, 4, 2], order });
    await place(rows, 2).toMatchObject({ x: 208, y: 660 });
    await place(rows, 1).toMatchObject({ x: 208, y: 330 });
    await place(rows, 0).toMatchObject({ x: 208, y: 8 });
  });
}

test('a panel taller than its canvas ends above the next sketch, until that goes', async ({ sketch }) => {
  const rows = await start(sketch, { counts: [1, 0] });
  await sketch.read('counts[0] = 30');
  await place(rows, 0).toMatchObject({ x: 208, y: 8, bottom: 322 });
  await sketch.read('counts[1] = 30');
  await place(rows, 1).toMatchObject({ x: 208, y: 330 });
  await place(rows, 0).toMatchObject({ x: 208, y: 8, bottom: 322 });
  await sketch.read('sketches[1].remove()');
  await place(rows, 0).toMatchObject({ x: 208, y: 8, bottom: 592 });
});

test('beside very low canvases, each panel starts under the one before @once', async ({ sketch }) => {
  const rows = await start(sketch, { counts: [9, 9, 9], order: [2, 1, 0], sizes: Array(3).fill([200, 80]) });
  await place(rows, 0).toMatchObject({ x: 208, y: 8, bottom: 128 });
  await place(rows, 1).toMatchObject({ x: 208, y: 136, bottom: 256 });
  await place(rows, 2).toMatchObject({ x: 208, y: 264 });
});

test('a wide sketch underneath does not send the panel away from its canvas @once', async ({ sketch }) => {
  const sizes = [
    [200, 200],
    [700, 60],
  ];
  const rows = await start(sketch, { counts: [9, null], order: [1, 0], sizes });
  await place(rows, 0).toMatchObject({ x: 208, y: 8, bottom: 192 });
});

test('in a narrow window, each panel is between its canvas and the next @once', async ({ sketch, page }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  const rows = await start(sketch, { counts: [2, 2], order: [1, 0], sizes: Array(2).fill([300, 100]) });
  await place(rows, 0).toMatchObject({ x: 0, y: 108 });
  const { bottom } = await rows.box('group', 'P0');
  await place(rows, 1).toMatchObject({ x: 0, y: bottom + 8 + 108 });
});

test('of sketches in a row, a panel keeps clear of the one before, but not of its list @once', async ({
  sketch,
}) => {
  const sizes = Array(3).fill([150, 100]);
  const css = 'body { display: flex; align-items: start }';
  const rows = await start(sketch, { counts: [1, 1, 1], order: [2, 1, 0], sizes, css });
  await place(rows, 0).toMatchObject({ x: 0, y: 108 });
  await place(rows, 2).toMatchObject({ x: 458, y: 8 });
  const { bottom } = await rows.box('group', 'P0');
  await place(rows, 1).toMatchObject({ x: 150, y: bottom + 8 });
  await rows.click('combobox', 'List 0');
  await expect(rows.find('option', 'g')).toBeAttached();
  await sketch.read(() => dispatchEvent(new Event('resize')));
  await sketch.frames(3);
  expect(await rows.box('group', 'P1')).toMatchObject({ x: 150, y: bottom + 8 });
});
