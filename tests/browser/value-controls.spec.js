// The dropdown, number field, colour picker, pad and plot.
import { afterKeys, call, near } from './support/controls.js';
import { expect, test } from './support/index.js';
import { axeFindings, middleOf, twinBox } from './support/places.js';

test.use({ hasTouch: true, locale: 'de-DE' });

test.describe('@once', () => {
  test('a dropdown works by mouse, finger and keyboard', async ({ sketch }) => {
    await sketch.build((gui) => {
      gui.dropdown('fruit', 20, 20, 120, 26, ['apple', 'banana', 'blueberry', 'Éclair']).setAction(record);
      gui.button('under', 20, 60, 120, 60, 'Under').setAction(record);
    });
    const box = sketch.frame.getByRole('combobox');
    const option = async (name) =>
      middleOf(await twinBox(sketch, sketch.frame.getByRole('option', { name })));
    await sketch.mouse.click(60, 30);
    await expect(box).toHaveAttribute('aria-expanded', 'true');
    expect(await axeFindings(sketch)).toEqual([]);
    await sketch.mouse.click(...(await option('banana')));
    expect(await sketch.actions()).toEqual([{ id: 'fruit', value: 'banana', index: 1 }]);
    await sketch.touch.tap(60, 30);
    await sketch.touch.tap(...(await option('apple')));
    expect(await sketch.actions()).toMatchObject([{ value: 'apple' }]);
    await sketch.mouse.click(60, 30);
    await sketch.mouse.click(300, 250);
    await expect(box).toHaveAttribute('aria-expanded', 'false');

    await sketch.run(() => gui.$('fruit').focus());
    const last = async (...keys) => (await afterKeys(sketch, 'value', ...keys)).at(-1);
    expect(await last('Enter', 'ArrowDown', 'Alt+ArrowUp')).toBe('banana');
    expect(await last('Enter', 'ArrowUp', 'Tab')).toBe('apple');
    await expect(sketch.frame.getByRole('button')).toBeFocused();

    await call(sketch, 'fruit', 'options', { One: 1, Apple: 'apple' });
    expect(await call(sketch, 'fruit', 'value')).toBe('apple');
    await expect(box).toHaveText('Apple');
    await call(sketch, 'fruit', 'options', []);
    await sketch.mouse.click(60, 30);
    await expect(box).toHaveAttribute('aria-expanded', 'false');
  });

  test('a list of 10,000 scrolls, and draws only what shows', async ({ sketch, page }) => {
    await sketch.build((gui) => {
      const names = Array.from({ length: 10_000 }, (_, index) => `A rather long name ${index}`);
      gui.dropdown('long', 0, 0, 80, 24, names).setAction(record);
    });
    await sketch.mouse.click(20, 12);
    const options = sketch.frame.getByRole('option');
    const lastPlace = async () => Number(await options.last().getAttribute('aria-posinset'));
    const finger = await sketch.touch.down(50, 250);
    for (const y of [200, 100, 50]) await finger.move(50, y);
    await finger.up();
    await expect.poll(lastPlace).toBeGreaterThan(10);
    await sketch.read(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.drawn = new Set();
      CanvasRenderingContext2D.prototype.fillText = function (...values) {
        window.drawn.add(values[0]);
        fillText.apply(this, values);
      };
    });
    await sketch.mouse.move(50, 100);
    await page.mouse.wheel(0, 44_000);
    await expect.poll(lastPlace).toBeGreaterThan(1000);
    expect(await options.count()).toBeLessThan(14);
    expect(await sketch.read(() => window.drawn.size)).toBeLessThan(40);
    expect(await sketch.actions()).toEqual([]);
    await sketch.press('End', 'Enter');
    expect(await sketch.actions()).toMatchObject([{ index: 9999 }]);
  });

  test('a number field takes either decimal mark, drags and steps', async ({ sketch }) => {
    await sketch.build((gui) => gui.numberfield('n', 20, 20, 100, 26).setAction(record));
    const field = sketch.frame.getByRole('spinbutton');
    for (const [text, value] of [
      ['-1,5', -1.5],
      ['2', 2],
      ['-1.5', -1.5],
      ['abc', -1.5],
      ['1e999', -1.5],
    ]) {
      await sketch.mouse.click(50, 30);
      await sketch.keyboard.type(`${text}\n`);
      expect(await call(sketch, 'n', 'value')).toBe(value);
      await expect(field).toHaveValue(String(value));
    }
    expect(await sketch.fired()).toHaveLength(3);
    expect(await field.getAttribute('inputmode')).not.toMatch(/decimal|numeric/);
    await sketch.run(() => gui.$('n').limits(-20, 20));
    await expect(field).toHaveAttribute('inputmode', 'text');
    await sketch.run(() => gui.$('n').limits(0, 20).step(0.5).value(1));
    await expect(field).toHaveAttribute('inputmode', 'decimal');
    await sketch.mouse.drag([50, 30], [80, 30]);
    expect((await sketch.actions()).at(-1)).toMatchObject({ value: 6, final: true });
    await sketch.clock.atOnce(async () => {
      const finger = await sketch.touch.down(50, 30);
      await finger.move(350, 30);
      await finger.up();
    });
    expect((await sketch.actions()).at(-1)).toMatchObject({ value: 20, final: true });
    await sketch.touch.tap(50, 30);
    await expect(field).toBeFocused();
    const keys = ['ArrowUp', 'ArrowDown', 'PageDown', '9', 'Escape'];
    expect(await afterKeys(sketch, 'value', ...keys)).toEqual([null, 19.5, 14.5, null, null]);
    await expect(field).toHaveValue('14.5');
  });

  test('a pad follows mouse, finger and keys, and a plot rolls', async ({ sketch }) => {
    await sketch.build((gui) => {
      gui.pad('pad', 20, 20, 118, 118).limits(0, 100, 10, 0).setAction(record);
      gui.plot('plot', 200, 20, 100, 60).samples(3).limits(0, 10).push(1).push(1);
    });
    await sketch.mouse.drag([39, 39], [390, 290]);
    const actions = await sketch.actions();
    expect(actions[0]).toMatchObject({ x: near(10), y: near(9), final: false });
    expect(actions.at(-1)).toMatchObject({ x: 100, y: 0, final: true });
    await sketch.touch.tap(79, 79);
    await sketch.run(() => gui.$('pad').focus());
    await sketch.press('ArrowRight', 'Shift+ArrowUp');
    expect(await call(sketch, 'pad', 'value')).toEqual({ x: near(51), y: near(6) });

    const flat = await sketch.picture([200, 20, 100, 60]);
    await sketch.run(() => gui.$('plot').push(5).push(9));
    expect(await call(sketch, 'plot', 'values')).toEqual([1, 5, 9]);
    expect((await sketch.picture([200, 20, 100, 60])).difference(flat)).not.toBeNull();
    await expect(sketch.frame.getByRole('img')).toHaveAttribute('aria-description', /9/);
    expect(await axeFindings(sketch)).toEqual([]);
  });

  test('a colour picker opens on the canvas, and works by finger and keyboard', async ({ sketch }) => {
    await sketch.build((gui) =>
      gui.colorpicker('ink', 270, 270, 130, 28).value('#ff000080').setAction(record),
    );
    const slider = (name) => sketch.frame.getByRole('slider', { name });
    await sketch.touch.tap(385, 284);
    const [square, hues] = [
      await twinBox(sketch, slider('saturation')),
      await twinBox(sketch, slider('hue')),
    ];
    expect(square.x + square.w).toBeLessThan(400);
    expect(hues.y + hues.h).toBeLessThan(270);
    expect(await axeFindings(sketch)).toEqual([]);
    await sketch.touch.tap(...middleOf(hues));
    expect((await sketch.actions()).at(-1)).toMatchObject({ value: '#00ffff80', final: true });
    await sketch.mouse.drag(middleOf(square), [0, 0]);
    expect(await call(sketch, 'ink', 'value')).toBe('#ffffff80');
    await sketch.mouse.click(20, 20);
    await expect(slider('hue')).toHaveCount(0);

    await sketch.run(() => gui.$('ink').focus());
    await sketch.press('Tab', 'Enter');
    await expect(slider('hue')).toHaveCount(1);
    await sketch.press('Tab', 'Home', 'Tab', 'End', 'Tab', 'Tab', 'End', 'Escape');
    expect(await call(sketch, 'ink', 'value')).toBe('#ff0000');
    await expect(sketch.frame.getByRole('button')).toBeFocused();
    await expect(slider('hue')).toHaveCount(0);
  });
});

test('a colour picker gives back the kind that it was given', async ({ sketch }) => {
  await sketch.build((gui, p) => {
    p.colorMode(p.HSB);
    ['teal', p.color(0, 100, 100), [1, 2, 3], [1, 2, 3, 4]].forEach((color, index) =>
      gui.colorpicker(`c${index}`, 20, 20 + 40 * index, 130, 28).value(color),
    );
  });
  const values = () =>
    sketch.read(() =>
      [0, 1, 2, 3]
        .map((index) => gui.$(`c${index}`).value())
        .map((value) => (value instanceof p5.Color ? `p5 ${value.toString('#rrggbb')}` : value)),
    );
  expect(await values()).toEqual(['#008080', 'p5 #ff0000', [1, 2, 3], [1, 2, 3, 4]]);
  for (const index of [0, 1, 2, 3]) {
    await sketch.mouse.click(40, 34 + 40 * index);
    await sketch.keyboard.type('0080ff\n');
  }
  expect(await values()).toEqual(['#0080ff', 'p5 #0080ff', [0, 128, 255], [0, 128, 255, 255]]);
  await sketch.run(() => gui.load({ version: 1, values: { c0: [9, 9, 9], c2: 'red' } }));
  expect(await values()).toEqual(['#090909', 'p5 #0080ff', [255, 0, 0], [0, 128, 255, 255]]);
});
