// The harness's own promises: a test finds nothing of the one before, and no request leaves the server.
import { expect, test } from './support/index.js';
import { Sketch } from './support/sketch.js';

test.use({ hasTouch: true });

/** Runs in the page. */
const survey = () => ({
  globals: Object.getOwnPropertyNames(window).sort(),
  patched: [].patched,
  name: window.name,
  stored: [localStorage.length, sessionStorage.length, document.cookie, history.length],
  size: [innerWidth, innerHeight, scrollY],
  media: ['color-scheme: dark', 'reduced-motion'].map((query) => matchMedia(`(prefers-${query})`).matches),
  focus: [document.hasFocus(), document.activeElement.tagName],
  hovered: document.querySelector(':hover')?.tagName,
});

async function look(tab) {
  const sketch = new Sketch(tab, 2);
  await sketch.open({
    scripts: [],
    body: '<main><canvas></canvas></main><input>',
    css: 'main { height: 200vh }',
  });
  await sketch.frames(2);
  const state = await sketch.read(survey);
  await sketch.read(() => {
    window.seen = [];
    for (const type of ['pointermove', 'keydown', 'touchstart'])
      addEventListener(type, (event) =>
        window.seen.push([type, event.buttons, event.shiftKey, event.repeat, event.touches?.length]),
      );
  });
  await sketch.mouse.move(5, 5);
  await sketch.press('a');
  await sketch.touch.tap(5, 5);
  const seen = await sketch.read(() => window.seen);
  const type = await sketch.read(async () => (await fetch('blank.html?a')).headers.get('Content-Type'));
  return { sketch, found: { ...state, seen, type } };
}

test('a tab keeps nothing from one test to the next @once', async ({ tab, page }) => {
  const { sketch, found } = await look(tab);
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.addInitScript(() => (window.early = true));
  await page.route('**/blank.html?a', (route) => route.fulfill({ json: {} }));
  await page.setViewportSize({ width: 500, height: 400 });
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'no-preference' });
  await sketch.mouse.down(20, 20);
  await sketch.touch.down(40, 40);
  for (const key of ['Shift', 'a']) await sketch.keyboard.down(key);
  await sketch.read(() => {
    window.late = window.name = Array.prototype.patched = localStorage.a = sessionStorage.a = 'left';
    document.cookie = 'a=left';
    history.pushState({}, '', '#left');
    document.querySelector('input').focus();
    scrollTo(0, 100);
  });

  expect(await tab.reset()).toBe(true);
  expect((await look(tab)).found).toEqual(found);
  await page.evaluate(() => console.log('later'));
  expect(logged).toEqual([]);
});

test('a tab with a clock of its own is not used again @once', async ({ tab, page }) => {
  await page.clock.install();
  expect(await tab.reset()).toBe(false);
});

test('a request to any other host is blocked, and is a problem @once', async ({ page, server, problems }) => {
  // The same server, by a name that the browser may not resolve.
  const address = `${server.url.replace('127.0.0.1', 'localhost')}/sketches/`;
  const outcome = (address) =>
    fetch(address, { mode: 'no-cors' }).then(
      () => 'sent',
      () => 'blocked',
    );
  expect(await page.evaluate(outcome, address)).toBe('blocked');
  expect((await problems.next(2)).toSorted()).toEqual([
    expect.stringContaining('ERR_NAME_NOT_RESOLVED'),
    `request: ${address}`,
  ]);
});
