import { afterKeys, near } from './support/controls.js';
import { expect, test } from './support/index.js';

// Centred on (150, 150).
const addKnob = (gui) => gui.knob('k', 100, 100, 100, 100).setAction(record);

test.describe('@once', () => {
  test('a drag turns it, and it is a slider to the keyboard, with steps and a logarithmic scale', async ({
    sketch,
  }) => {
    await sketch.build(addKnob);
    await sketch.run(() => gui.$('k').limits(1, 100).logarithmic(true).step(1).value(10));
    expect(
      await afterKeys(
        sketch,
        'value',
        'Tab',
        'PageUp',
        'ArrowUp',
        'ArrowLeft',
        'PageDown',
        'End',
        'Home',
        'PageUp',
      ),
    ).toEqual([null, 16, 17, 16, 10, 100, 1, 2]);
    await expect(sketch.frame.getByRole('slider', { name: 'k' })).toHaveAttribute('aria-valuenow', '2');

    await sketch.run(() => gui.$('k').blur().logarithmic(false).limits(0, 100).value(50));
    const before = await sketch.picture();
    await sketch.mouse.drag([190, 150], [230, 110]);
    expect((await sketch.actions()).at(-1)).toEqual({ id: 'k', value: near(70), final: true });
    expect((await sketch.picture()).difference(before)).not.toBeNull();
  });
});
