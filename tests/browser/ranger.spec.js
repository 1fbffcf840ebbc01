import { afterKeys, call, expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';

// The track runs from x = 50 to 250.
const addRanger = (gui) => gui.ranger('r', 40, 40, 220, 20).limits(0, 100).label('Age').setAction(record);

test.describe('@once', () => {
  test('range, values, low and high', async ({ sketch, problems }) => {
    await sketch.build(addRanger);
    for (const [method, values, result] of [
      ['range', [], { low: 25, high: 75 }],
      ['range', [140, 10], 'chains'],
      ['range', [5], { low: 10, high: 100 }],
      ['range', ['a', 5], { low: 10, high: 100 }],
      ['values', [60, 30], 'chains'],
      ['values', [-1, 50], [30, 60]],
      ['values', [], [30, 60]],
      ['limits', [10, 0], 'chains'],
      ['low', [], 4],
      ['high', [], 7],
      ['value', [5], 'chains'],
      ['values', [], [4, 7]],
    ])
      expect(await call(sketch, 'r', method, ...values), `${method}(${values})`).toEqual(result);
    await expectWarnings(problems, 'range(', 'value(');
    expect(await sketch.actions()).toEqual([]);
  });

  test('the nearer thumb comes to a press, and thumbs cross even if the sketch echoes them', async ({
    sketch,
  }) => {
    await sketch.build(addRanger);
    expect(await sketch.read(() => [100, 200].map((x) => gui.getPicked(x, 50).part))).toEqual([0, 1]);
    await sketch.mouse.click(170, 50);
    expect(await sketch.actions()).toEqual(
      [false, true].map((final) => ({ id: 'r', low: 25, high: 60, final })),
    );
    await sketch.run(() => gui.$('r').setAction(({ source, low, high }) => source.range(low, high)));
    await sketch.mouse.drag([100, 50], [200, 50], [230, 50]);
    expect(await call(sketch, 'r', 'values')).toEqual([60, 90]);
  });

  test('each thumb has a Tab stop, a name and the keys', async ({ sketch }) => {
    await sketch.build(addRanger);
    const thumb = (end) => sketch.frame.getByRole('slider', { name: `Age ${end}` });
    await sketch.run(() => gui.$('r').step(5));
    expect(await afterKeys(sketch, 'low', 'Tab', 'ArrowRight', 'PageUp', 'Home')).toEqual([null, 30, 40, 0]);
    await expect(thumb('low')).toBeFocused();
    expect(await afterKeys(sketch, 'high', 'Tab', 'ArrowDown', 'PageDown', 'End')).toEqual([
      null,
      70,
      60,
      100,
    ]);
    await expect(thumb('high')).toBeFocused();
    await expect(thumb('low')).toHaveAttribute('aria-valuenow', '0');
    await expect(thumb('high')).toHaveAttribute('aria-valuenow', '100');
  });
});
