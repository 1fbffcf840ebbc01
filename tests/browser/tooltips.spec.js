import { expect, test } from './support/index.js';
import { Picture } from './support/picture.js';

const addButton = (gui) => gui.button('go', 100, 150, 100, 40, 'Go').tooltip('A helpful tip');

/** Ink above the control at (100, 150), clear of its focus ring. */
const tipOf = async (sketch) => (await sketch.picture([0, 0, 400, 144])).ink();
const expectTip = (sketch, message) => expect.poll(() => tipOf(sketch), { message, intervals: [100] });

/** Stops the page's clock, so that a slow machine cannot blur what comes before and after a delay. */
async function startWithClock(sketch, page, addControls) {
  await page.clock.install();
  await sketch.build(addControls);
  await page.clock.pauseAt(Date.now() + 3_600_000);
  return async (milliseconds) => {
    await page.clock.runFor(milliseconds);
    const picture = await sketch.read(() => harness.canvas().toDataURL());
    return new Picture(picture).crop([0, 0, 400, 144]).ink() !== null;
  };
}

test.describe('@once', () => {
  test('a tip comes after half a second of hovering, and stays', async ({ sketch, page }) => {
    const isShownAfter = await startWithClock(sketch, page, addButton);
    await sketch.mouse.move(150, 170);
    expect([await isShownAfter(450), await isShownAfter(100), await isShownAfter(2500)]).toEqual([
      false,
      true,
      true,
    ]);
    await sketch.mouse.move(300, 250);
    expect(await isShownAfter(50)).toBe(false);
    await sketch.mouse.move(150, 170);
    expect(await isShownAfter(550), 'no wait before it returns').toBe(true);
  });

  test('tooltipTimes limits how long and how often', async ({ sketch, page }) => {
    const isShownAfter = await startWithClock(sketch, page, (gui) => {
      gui.tooltipTimes(300, 2000);
      gui.button('go', 100, 150, 100, 40).tooltip('A helpful tip');
      gui.button('slow', 250, 150, 100, 40).tooltip('A slower tip', 900);
    });
    const hoverAfresh = async (x) => {
      await sketch.mouse.move(50, 250);
      await sketch.mouse.move(x, 170);
    };
    await hoverAfresh(150);
    expect([await isShownAfter(600), await isShownAfter(300)]).toEqual([true, false]);
    await hoverAfresh(150);
    expect(await isShownAfter(600), 'too soon').toBe(false);
    await hoverAfresh(300);
    expect([await isShownAfter(1200), await isShownAfter(300)], 'its own time').toEqual([true, false]);
    await hoverAfresh(150);
    expect(await isShownAfter(600)).toBe(true);
  });

  test('keyboard focus shows a tip at once; Escape, a press or leaving ends it', async ({ sketch, page }) => {
    const isShownAfter = await startWithClock(sketch, page, addButton);
    await sketch.press('Tab');
    expect(await isShownAfter(50)).toBe(true);
    await sketch.press('Escape');
    expect(await isShownAfter(600)).toBe(false);
    await sketch.read(() => void gui.$('go').blur().focus().blur());
    expect(await isShownAfter(600)).toBe(false);

    await sketch.mouse.move(150, 170);
    expect(await isShownAfter(600)).toBe(true);
    await sketch.mouse.down(150, 170);
    expect(await isShownAfter(600)).toBe(false);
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
