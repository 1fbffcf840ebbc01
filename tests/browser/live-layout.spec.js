import { call } from './support/controls.js';
import { expect, test } from './support/index.js';
import { boxOf, overlap, pointOn } from './support/places.js';

test.use({ hasTouch: true });

const addList = (gui) => {
  const list = gui.scrollpanel('list');
  gui.grid().fill(gui, 40).add(list);
  const rows = Array.from({ length: 40 }, (_, row) => gui.button(`row ${row}`).text(`Row ${row}`));
  gui
    .grid()
    .gaps(4)
    .fill(list, 6)
    .add(rows.map((row) => row.setAction(record)));
};

test('forty rows follow a shrinking canvas, and the last is reached in every way', async ({
  sketch,
  page,
}) => {
  await sketch.build(addList, { width: 600, height: 520 });
  await sketch.run(() => p.resizeCanvas(320, 400));
  expect(await boxOf(sketch, 'list')).toEqual({ x: 42, y: 42, w: 236, h: 316 });
  const rows = await sketch.read(() =>
    Array.from({ length: 40 }, (_, index) => gui.$(`row ${index}`)).map((row) => ({
      ...row.getAbsXY(),
      w: row.w,
      h: row.h,
    })),
  );
  for (const row of rows) {
    expect(rows.filter((other) => overlap(row, other))).toEqual([row]);
    expect(row.h).toBe(24);
    expect(row.x + row.w).toBeLessThan(278);
  }
  expect(
    rows.some(({ y, h }) => y < 372 && 372 < y + h),
    'a clipped row lies under the first click',
  ).toBe(true);
  for (const y of [372, 384]) await sketch.mouse.click(100, y);
  expect(await sketch.fired()).toEqual([]);
  expect((await sketch.picture([0, 360, 320, 40])).ink()).toBeNull();

  const swipe = async () => {
    const finger = await sketch.touch.down(100, 340);
    for (const y of [300, 5]) await finger.move(100, y);
    await finger.up();
  };
  for (const scroll of [
    async () => (await sketch.mouse.move(100, 100), page.mouse.wheel(0, 3000)),
    async () => (await swipe(), await swipe(), await swipe(), swipe()),
    () => sketch.mouse.drag([272, 60], [272, 390]),
    () => sketch.press(...Array(40).fill('Tab')),
  ]) {
    await call(sketch, 'list', 'scrollTo', 0, 0);
    await scroll();
    await expect.poll(async () => (await pointOn(sketch, 'row 39', 0, 1))[1]).toBeLessThan(358);
    expect(await sketch.fired()).toEqual([]);
  }
  await expect(page.getByRole('button', { name: 'Row 39' })).toBeFocused();
  await sketch.mouse.click(...(await pointOn(sketch, 'row 39')));
  expect(await sketch.fired()).toEqual(['row 39']);
});

test('a drag on a button scrolls without clicking, and a wobbly tap clicks once', async ({ sketch }) => {
  await sketch.build(addList);
  let [x, y] = await pointOn(sketch, 'row 6');
  await sketch.mouse.drag([x, y], [x, y - 80]);
  expect(await sketch.read(() => gui.$('list').scrollY)).toBe(80);
  expect(await sketch.fired()).toEqual([]);
  await sketch.mouse.drag([x, y - 80], [x, y - 82]);
  expect(await sketch.fired()).toEqual(['row 6']);
  for (const [distance, fired] of [
    [80, []],
    [2, ['row 9']],
  ]) {
    [x, y] = await pointOn(sketch, 'row 9');
    const finger = await sketch.touch.down(x, y);
    await finger.move(x, y - distance);
    await finger.up();
    expect(await sketch.fired()).toEqual(fired);
    expect(await sketch.read(() => gui.$('list').scrollY)).toBe(160);
  }
  expect(await sketch.heard()).toEqual([]);
});
