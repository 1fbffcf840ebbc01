/* global state */
import { readFileSync } from 'node:fs';
import { afterKeys } from './support/controls.js';
import { addEveryValue } from './support/every-value.js';
import { downloaded } from './support/download.js';
import { expect, test } from './support/index.js';
import { axeFindings, clickOn } from './support/places.js';
import { Picture } from './support/picture.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

test("the guide's control is short, accessible, and works with binding and presets", async ({ sketch }) => {
  const [, code] = /```js\n(class Rating[^]*?)```/.exec(read('docs/custom-controls.md'));
  const [rating] = /^class Rating[^]*?^}/m.exec(code);
  expect(rating.split('\n').length).toBeLessThan(50);
  expect(read('sketches/stars/sketch.js')).toContain(rating);

  await sketch.open({ code });
  const slider = sketch.frame.getByRole('slider', { name: 'Stars' });
  await expect(slider).toHaveAttribute('aria-valuenow', '0');
  await sketch.run(() =>
    gui
      .$('Stars')
      .setAction(record)
      .bind((window.state = { stars: 1 }), 'stars'),
  );
  await clickOn(sketch, 'Stars', 0.7);
  expect(await sketch.actions()).toEqual([{ id: 'Stars', value: 4 }]);
  await sketch.run(() => gui.$('Stars').focus());
  expect(await afterKeys(sketch, 'value', 'ArrowLeft', 'End', 'x')).toEqual([3, 5, null]);
  await sketch.run(() => gui.load({ version: 1, values: { Stars: '2' } }));
  await expect(slider).toHaveAttribute('aria-valuenow', '2');
  expect(await sketch.read(() => [state.stars, gui.save().values])).toEqual([2, { Stars: 2 }]);
  expect(await axeFindings(sketch)).toEqual([]);
});

test('a renderer is moved and turned, keeps the behaviour, and leaks nothing @once', async ({
  sketch,
  problems,
}) => {
  await sketch.build(addEveryValue);
  const plain = await sketch.picture();
  await sketch.run(() => {
    for (const id in gui.save().values)
      gui.$(id).renderer((context, state, colors, paintDefault) => paintDefault());
  });
  expect((await sketch.picture()).difference(plain)).toBeNull();

  await sketch.run(() => {
    const custom = gui.checkbox('custom', 300, 20, 80, 30).orient('south').setAction(record);
    custom.z = -1;
    custom.renderer((context, { value }) => {
      context.fillStyle = value ? '#0f0' : '#f00';
      context.fillRect(0, 0, 20, 10);
      context.restore();
      context.save();
      context.save();
      Object.assign(context, { globalAlpha: 0.1, filter: 'blur(3px)', textAlign: 'right' });
      context.scale(3, 3);
    });
    for (const id in gui.save().values) gui.$(id).invalidateBuffer();
  });
  const custom = await sketch.picture();
  expect(custom.difference(plain)).toMatchObject({ left: 320, top: 20, width: 10, height: 20 });
  await sketch.mouse.click(315, 60);
  expect(await sketch.fired()).toEqual(['custom']);
  expect((await sketch.picture()).at(325, 30)).toEqual([0, 255, 0]);

  await sketch.run(() =>
    gui.$('custom').renderer(() => {
      throw new Error('Oops');
    }),
  );
  expect((await sketch.picture()).difference(plain)).toBeNull();
  expect(await problems.take()).toEqual(['uncaught: Oops']);
});

test('the debug view shows hit areas, ids, grids and damage, and takes no input @once', async ({
  sketch,
}) => {
  await sketch.build((gui) => gui.grid(20, 20, 300, 100).cols(3).add(gui.button('go').setAction(record)));
  const plain = await sketch.picture();
  await sketch.run(() => gui.debug(true));
  const damage = async () => (await sketch.picture()).find([0xf0, 0x3e, 0x3e]);
  await expect.poll(damage).toBeNull();
  const marked = await sketch.picture();
  expect(marked.at(220, 70)).toEqual([0x1c, 0x7e, 0xd6]);
  expect(marked.at(70, 100)[0]).toBeLessThan(plain.at(70, 100)[0] - 20);
  expect(Math.max(...marked.at(23, 30))).toBeLessThan(100);
  await sketch.run(() => (window.timer = setInterval(() => gui.$('go').invalidateBuffer(), 50)));
  await expect.poll(damage).toMatchObject({ left: 22, right: 118 });
  await sketch.mouse.click(70, 70);
  expect(await sketch.fired()).toEqual(['go']);
  await sketch.mouse.move(390, 290);
  await sketch.run(() => gui.debug(false));
  expect((await sketch.picture()).difference(plain)).toBeNull();
});

test('the paint sample saves clean art, or the controls too, at any point of a frame', async ({
  sketch,
  page,
}) => {
  await page.setViewportSize({ width: 1000, height: 800 });
  await sketch.open({ code: read('sketches/paint/sketch.js') });
  await sketch.frame.getByRole('button', { name: 'Save' }).waitFor({ state: 'attached' });
  const [INK, PAPER] = [
    [0xd9, 0x48, 0x0f],
    [0xfd, 0xfa, 0xf3],
  ];
  await sketch.mouse.down(300, 120);
  for (const x of [280, 60]) {
    await sketch.frames(2);
    await sketch.mouse.move(x, 120);
  }
  await sketch.frames(2);
  await sketch.mouse.up();

  const download = async (ask) => new Picture(await downloaded(page, ask));
  const fromDraw = (withControls) => () =>
    sketch.run((withControls) => {
      const draw = gui.draw;
      gui.draw = () => {
        (gui.draw = draw).call(gui);
        if (withControls) window.saveCanvas(gui.snapshot(), 'all', 'png');
        else window.saveCanvas('art', 'png');
      };
    }, withControls);
  const clean = await download(() => clickOn(sketch, 'Save'));
  expect([clean.at(100, 120), clean.at(100, 16)]).toEqual([INK, PAPER]);
  expect((await download(fromDraw(false))).difference(clean)).toBeNull();
  await sketch.run(() => gui.$('Save').setAction(() => window.saveCanvas(gui.snapshot(), 'all', 'png')));
  for (const ask of [fromDraw(true), () => clickOn(sketch, 'Save')])
    expect((await download(ask)).difference(clean)).toMatchObject({
      left: 12,
      top: 12,
      width: 220,
      height: 222,
    });
});
