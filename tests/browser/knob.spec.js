import { afterKeys, call, expectWarnings, near } from './support/controls.js';
import { expect, test } from './support/index.js';

// Centred on (150, 150).
const addKnob = (gui) => gui.knob('k', 100, 100, 100, 100).setAction(record);

test.describe('@once', () => {
  test('settings keep to their bounds', async ({ sketch, problems }) => {
    await sketch.build(addKnob);
    for (const [method, first, given, kept, bad] of [
      ['mode', 'x', 'A', 'a', 'z'],
      ['sensitivity', 0.005, -0.0001, -0.0025, 0],
      ['turnAngle', 360, 270, 270, 361],
      ['gap', 90, 0, 0, -1],
      ['track', 4, 500, 48, 'wide'],
    ]) {
      expect(await call(sketch, 'k', method)).toBe(first);
      for (const value of [given, bad]) expect(await call(sketch, 'k', method, value)).toBe('chains');
      expect(await call(sketch, 'k', method)).toBe(kept);
      await expectWarnings(problems, `${method}(`);
    }
    expect(await sketch.read(() => gui.$('k').track(1).track())).toBe(6);
    const before = await sketch.picture();
    await call(sketch, 'k', 'weight', 10);
    expect((await sketch.picture()).difference(before)).toBeNull();
  });

  test('each mode turns it from where it was, in its own frame', async ({ sketch }) => {
    await sketch.build(addKnob);
    await sketch.mouse.click(103, 103);
    expect(await sketch.actions()).toEqual([]);
    for (const [settings, end, value] of [
      [{}, [230, 110], 0.7],
      [{ mode: 'y' }, [230, 130], 0.6],
      [{ sensitivity: -0.01 }, [190, 130], 0.3],
      [{ mode: 'a' }, [150, 190], 0.75],
      [{ turnAngle: 300 }, [150, 110], 0.2],
      [{ mode: 'x', sensitivity: 0.005, orient: 'north' }, [190, 110], 0.7],
      [{ ticks: [4, 0, true] }, [190, 110], 0.75],
    ]) {
      await sketch.run((settings) => gui.$('k').value(0.5).config(settings), settings);
      await sketch.mouse.down(190, 150);
      expect(await sketch.actions()).toEqual([]);
      await sketch.mouse.move(...end);
      await sketch.mouse.up();
      expect(await sketch.actions()).toEqual(
        [false, true].map((final) => ({ id: 'k', value: near(value), final })),
      );
    }
  });

  test('a change of mode in mid-drag does not make it jump', async ({ sketch }) => {
    await sketch.build(addKnob);
    await sketch.mouse.down(190, 150);
    await call(sketch, 'k', 'mode', 'y');
    await sketch.mouse.move(190, 130);
    expect(await call(sketch, 'k', 'value')).toBeCloseTo(0.6);
  });

  test('it is a slider to the keyboard, with steps and a logarithmic scale', async ({ sketch }) => {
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
  });
});
