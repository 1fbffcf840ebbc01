import { afterKeys, call } from './support/controls.js';
import { expect, test } from './support/index.js';

// The track runs from x = 50 to 250.
const addRanger = (gui) => gui.ranger('r', 40, 40, 220, 20).limits(0, 100).label('Age').setAction(record);

test.describe('@once', () => {
  test('each thumb has a Tab stop, a name and the keys, and is dragged', async ({ sketch }) => {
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

    await sketch.mouse.drag([50, 50], [110, 50]);
    expect(await call(sketch, 'r', 'values')).toEqual([30, 100]);
  });
});
