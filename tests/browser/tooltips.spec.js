import { expect, test } from './support/index.js';

const addButton = (gui) => gui.button('go', 100, 150, 100, 40, 'Go').tooltip('A helpful tip');

/** Ink above the control at (100, 150), clear of its focus ring. */
const tipOf = async (sketch) => (await sketch.picture([0, 0, 400, 144])).ink();
const expectTip = (sketch, message) => expect.poll(() => tipOf(sketch), { message, intervals: [100] });

test.describe('@once', () => {
  test('Tab brings a tip, and Escape ends it', async ({ sketch }) => {
    await sketch.build(addButton);
    await sketch.press('Tab');
    await expectTip(sketch).not.toBeNull();
    await sketch.press('Escape');
    await expectTip(sketch).toBeNull();
  });

  test('a tip fits its text, stays upright, on top and on the canvas', async ({ sketch }) => {
    await sketch.build(addButton);
    const tipAfter = async (change) => {
      await sketch.run(change);
      const without = await sketch.picture();
      await sketch.run(() => gui.$('go').tooltip('').focus());
      const focused = await sketch.picture();
      await sketch.run(() =>
        gui
          .$('go')
          .blur()
          .tooltip(window.tip ?? 'A helpful tip')
          .focus(),
      );
      // Chromium smooths the button's corners a little differently from one repaint to the next.
      const tip = (await sketch.picture()).difference(focused, 24);
      await sketch.run(() => gui.$('go').blur());
      expect((await sketch.picture()).difference(without), 'no trace is left').toBeNull();
      return tip;
    };
    const usual = await tipAfter(() => {});
    expect(Math.abs(usual.left - 100)).toBeLessThanOrEqual(4);
    expect(usual.bottom).toBeLessThanOrEqual(152);
    const size = { width: usual.width, height: usual.height };
    expect(await tipAfter(() => gui.$('go').orient('north')), 'upright').toMatchObject(size);

    const flipped = await tipAfter(() => Object.assign(gui.$('go').orient('east'), { x: 365, y: 2, w: 30 }));
    expect(flipped).toMatchObject(size);
    expect(flipped.top).toBeGreaterThanOrEqual(40);
    expect(Math.abs(flipped.right - 395)).toBeLessThanOrEqual(4);

    const covered = await tipAfter(() => {
      gui.$('go').moveTo(100, 150);
      gui.label('cover', 0, 0, 400, 148).z = 9999;
    });
    expect(covered.width, 'on top').toBeGreaterThan(usual.width - 5);
    expect((await tipAfter(() => gui.tipTextSize(24))).width).toBeGreaterThan(usual.width * 1.4);
    expect(await tipAfter(() => gui.$('go').tipTextSize(12))).toEqual(covered);
    expect((await tipAfter(() => (window.tip = 'Two\nlines'))).height).toBeGreaterThan(usual.height + 9);
  });

  test('labels, fields and joysticks have tips too, with the loop stopped', async ({ sketch }) => {
    await sketch.build((gui, p) => {
      p.noLoop();
      ['label', 'textfield', 'joystick'].forEach((kind, column) =>
        gui[kind](kind, 20 + column * 120, 150, 80, 80).tooltip(kind),
      );
    });
    for (const x of [60, 180, 300]) {
      await sketch.mouse.move(x, 190);
      await sketch.clock.advance(500);
      await expectTip(sketch, `hovering at ${x}`).not.toBeNull();
      await sketch.mouse.move(x, 280);
      await expectTip(sketch).toBeNull();
    }
  });

  test.describe('by touch', () => {
    test.use({ hasTouch: true });

    test('a still finger brings the tip', async ({ sketch }) => {
      await sketch.build(addButton);
      const finger = await sketch.touch.down(150, 170);
      await expectTip(sketch).not.toBeNull();
      await finger.up();
      await expectTip(sketch).toBeNull();
    });
  });
});
