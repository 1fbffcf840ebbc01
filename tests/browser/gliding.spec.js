// Content that a finger flicks glides on. The clock is the test's, so the speeds are exact.
import { stopClock } from './support/clock.js';
import { numberedLines, SCRIPTS } from './support/editor.js';
import { expect, test } from './support/index.js';

test.use({ hasTouch: true });

/** Each lies under the line from (100, 200) to (100, 120), and defines `scrolled()` in the page. */
const SCROLLERS = {
  'a scroll panel': (gui) => {
    const panel = gui.scrollpanel('panel', 10, 10, 200, 280);
    for (let row = 0; row < 100; row++)
      gui
        .button(`row${row}`, 5, row * 30, 120, 28, `Row ${row}`)
        .parent(panel)
        .setAction(record);
    window.scrolled = () => panel.scrollY;
  },
  'a dropdown list': (gui) => {
    const options = Array.from({ length: 150 }, (_, index) => `Row ${index}`);
    gui.dropdown('list', 10, 5, 200, 24, options).setAction(record);
    window.scrolled = () => {
      const row = [...document.querySelectorAll('[role=option]')].at(-1);
      const { top, height } = row.getBoundingClientRect();
      const offset = row.ariaPosInSet * height - top;
      return offset - (window.firstOffset ??= offset);
    };
  },
  'the editor': (gui, p, text) => {
    const editor = gui.editor('code', 10, 10, 380, 280).text(text).setAction(record);
    window.scrolled = () => editor.scrollY;
  },
};

/** Starts one of the scrollers with motion on and the clock stopped, and returns the ways to work it. */
async function startScroller(sketch, page, name) {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await sketch.build(SCROLLERS[name], { scripts: SCRIPTS, data: numberedLines(300) });
  if (name === 'a dropdown list') await sketch.touch.tap(100, 17);
  const advance = await stopClock(sketch);
  let position = 0;
  /** How far it has moved since the last call, once some more time has passed. */
  const travel = async (milliseconds) => {
    await advance(milliseconds);
    const before = position;
    position = await sketch.read(() => window.scrolled());
    return position - before;
  };
  /** Strokes upwards at one pixel a millisecond, and lifts after a pause. */
  const flick = async (pause = 0) => {
    await travel(1000);
    const finger = await sketch.touch.down(100, 200);
    for (let y = 180; y >= 120; y -= 20) {
      await advance(20);
      await finger.move(100, y);
    }
    expect(await travel(pause)).toBe(80);
    await finger.up();
  };
  return { travel, flick };
}

for (const name of Object.keys(SCROLLERS)) {
  test(`${name} glides after a flick, slows to a halt, and can be caught @once`, async ({ sketch, page }) => {
    const { travel, flick } = await startScroller(sketch, page, name);
    await flick();
    const [early, later] = [await travel(100), await travel(100)];
    expect(early).toBeGreaterThan(70);
    expect(early).toBeLessThan(100);
    expect(later / early).toBeCloseTo(0.72, 1);
    expect(await travel(1000)).toBeGreaterThan(100);
    expect(await travel(1000), 'after the halt').toBe(0);

    await flick(200);
    expect(await travel(100), 'after a finger that had come to rest').toBe(0);

    await flick();
    expect(await travel(100)).toBe(early);
    await sketch.touch.down(160, 150);
    expect(await travel(100), 'under a finger').toBe(0);
    await sketch.touch.cancel();

    await page.emulateMedia({ reducedMotion: 'reduce' });
    await flick();
    expect(await travel(100), 'with reduced motion').toBe(0);
    expect(await sketch.actions()).toEqual([]);
  });
}

for (const name of Object.keys(SCROLLERS)) {
  test(`a tap that catches ${name} in mid-glide stops it, and does nothing else @once`, async ({
    sketch,
    page,
  }) => {
    const { travel, flick } = await startScroller(sketch, page, name);
    await flick();
    await travel(100);
    const focused = () =>
      sketch.read(() => [document.activeElement.ariaExpanded, document.activeElement.tagName]);
    const before = await focused();
    await sketch.touch.tap(100, 160);
    expect([await travel(100), await sketch.fired(), await focused()]).toEqual([0, [], before]);
  });
}

test('a scroll panel that has glided to its end takes taps at once @once', async ({ sketch, page }) => {
  const { travel, flick } = await startScroller(sketch, page, 'a scroll panel');
  await sketch.run(() => {
    for (const child of gui.$('panel').children.slice(13)) child.remove();
  });
  await flick();
  expect(await travel(200), 'less than the glide would go').toBeLessThan(40);
  await sketch.touch.tap(100, 160);
  expect(await sketch.fired()).toHaveLength(1);
});

test('the last action of a flicked scroll panel says where it came to rest @once', async ({
  sketch,
  page,
}) => {
  const { travel, flick } = await startScroller(sketch, page, 'a scroll panel');
  await sketch.run(() => gui.$('panel').setAction(record));
  await flick();
  await travel(2000);
  expect((await sketch.actions()).at(-1).scrollY).toBe(await sketch.read(() => window.scrolled()));
});
