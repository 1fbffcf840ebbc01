// The browser's graphics process is ended, which takes the pixels and the state of every 2D canvas with it.
import { launchArguments } from '../../scripts/lib/browser.mjs';
import { expect, test } from './support/index.js';

// Chromium otherwise gives up after a few crashes. Other arguments also get these tests a browser of their own.
test.use({
  launchOptions: [
    ({ launchOptions }, use) =>
      use({ ...launchOptions, args: [...launchArguments, '--disable-gpu-process-crash-limit'] }),
    { scope: 'worker' },
  ],
});

const addControls = (gui) => {
  gui.panel('panel', 10, 10, 200, 120);
  gui.button('go', 10, 10, 100, 30, 'Go').parent('panel').setAction(record);
  gui.slider('size', 10, 50, 150, 24).parent('panel').setAction(record);
  gui.label('over', 90, 25, 140, 25, 'Overlapping');
};
// On a white page, art that is white looks the same when it is lost, so whole pictures can be compared.
const SIZE = { width: 240, height: 140 };

async function loseContexts(sketch, browser) {
  await sketch.run(() => {
    window.restored = false;
    harness.canvas().addEventListener('contextrestored', () => (window.restored = true));
  });
  const session = await browser.newBrowserCDPSession();
  await session.send('Browser.crashGpuProcess');
  await sketch.frame.waitForFunction(() => window.restored);
}

for (const [layer, looping] of [
  ['canvas', true],
  ['canvas', false],
  ['overlay', true],
  ['overlay', false],
]) {
  test(`${layer}, ${looping ? 'looping' : 'stopped'}: the controls come back, and work @once`, async ({
    sketch,
    browser,
  }) => {
    await sketch.build(addControls, { ...SIZE, guiOptions: { layer } });
    if (!looping) await sketch.run(() => p.noLoop());
    const before = await sketch.picture();
    const change = async () => (await sketch.picture()).difference(before, 0);
    await loseContexts(sketch, browser);
    await expect.poll(change).toBeNull();

    await sketch.mouse.click(40, 30);
    await sketch.mouse.drag([95, 72], [140, 72]);
    await sketch.mouse.move(300, 200);
    expect([...new Set(await sketch.fired())]).toEqual(['go', 'size']);
    await expect.poll(change).not.toBeNull();
    await sketch.run(() => gui.$('size').value(0.5).blur());
    await expect.poll(change).toBeNull();
  });
}
