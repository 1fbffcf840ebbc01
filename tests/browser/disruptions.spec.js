// What the browser may do to a page in mid-run. Each must end in a correct picture.
import { BareTab } from './support/bare-tab.js';
import { expect, test } from './support/index.js';

const addControls = (gui) => {
  gui.panel('panel', 10, 10, 200, 120);
  gui.button('go', 10, 10, 100, 30, 'Go').parent('panel').setAction(record);
  gui.slider('size', 10, 50, 150, 24).parent('panel').setAction(record);
  gui.label('over', 90, 25, 140, 25, 'Overlapping');
};
const SIZE = { width: 240, height: 140 };

test('the overlay makes no GL call, and outlives a lost WEBGL context', async ({ sketch, problems }) => {
  await sketch.build(addControls, { ...SIZE, renderer: 'webgl' });
  const before = await sketch.picture();
  const calls = await sketch.read(() => {
    const calls = [];
    const gl = p.drawingContext;
    const names = [];
    for (const name in gl) if (typeof gl[name] === 'function') names.push(name);
    for (const name of names) {
      const native = gl[name];
      gl[name] = (...values) => (calls.push(name), native.apply(gl, values));
    }
    for (const text of ['Stop', 'Go']) {
      gui.$('go').text(text);
      gui.draw();
    }
    const byGui = calls.splice(0);
    p.background(255);
    for (const name of names) delete gl[name];
    return { byGui, bySketch: calls.length > 0 };
  });
  expect(calls).toEqual({ byGui: [], bySketch: true });

  await sketch.read(async () => {
    const event = new Promise((resolve) => harness.canvas().addEventListener('webglcontextlost', resolve));
    harness.canvas().addEventListener('webglcontextlost', (lost) => lost.preventDefault());
    (window.loser = p.drawingContext.getExtension('WEBGL_lose_context')).loseContext();
    await event;
  });
  await sketch.mouse.click(40, 30);
  expect(await sketch.fired()).toEqual(['go']);
  await sketch.mouse.move(300, 200);
  await sketch.read(() => {
    window.loser.restoreContext();
    return new Promise((resolve) =>
      harness.canvas().addEventListener('webglcontextrestored', () => resolve()),
    );
  });
  expect((await sketch.picture()).difference(before, 0)).toBeNull();
  expect((await problems.take()).filter((line) => !line.includes('CONTEXT_LOST_WEBGL'))).toEqual([]);
});

test('a hidden tab ends a drag, and what changes in it shows when it comes back @once', async ({
  browser,
  server,
  p5Version,
}) => {
  const session = await browser.newBrowserCDPSession();
  const [other, tab] = [await BareTab.open(session), await BareTab.open(session)];
  const isHidden = () => tab.read(() => document.hidden);
  try {
    await tab.load(`${server.url}/tests/browser/support/blank.html`, [
      `/vendor/p5-v${p5Version}/p5.min.js`,
      '/dist/sketchgui.min.js',
      'in-page.js',
    ]);
    const draw = (gui, p) => (p.background(255), gui.draw());
    await tab.read(`(size) => harness.build(${addControls}, ${draw}, size)`, SIZE);
    await expect.poll(() => tab.read(() => window.gui && p.frameCount > 1)).toBe(true);
    const first = await tab.picture(SIZE);

    for (const loop of ['loop', 'noLoop']) {
      await tab.read((loop) => (gui.$('go').text('Stop').moveBy(5, 5), p[loop](), harness.frames(2)), loop);
      await tab.mouse('mouseMoved', 95, 72);
      await tab.mouse('mousePressed', 95, 72);
      await tab.mouse('mouseMoved', 130, 72, { held: true });
      await expect.poll(() => tab.read(() => gui.$('size').value())).toBeGreaterThan(0.6);
      await other.bringToFront();
      await expect.poll(isHidden).toBe(true);
      const finals = () => tab.read(() => harness.actions.filter(({ final }) => final).length);
      await expect.poll(finals).toBe(1);
      await tab.read(() => void (gui.$('go').text('Go').moveBy(-5, -5), gui.$('size').value(0.5)));

      await tab.bringToFront();
      await expect.poll(isHidden).toBe(false);
      // The button was let go over the other tab, so this one never hears of that.
      await tab.mouse('mouseMoved', 300, 200);
      await expect.poll(async () => (await tab.picture(SIZE)).difference(first, 0)).toBeNull();
      expect(await finals()).toBe(1);
      await tab.read(() => (harness.actions.length = 0));
    }
    expect(tab.problems).toEqual([]);
  } finally {
    await Promise.all([tab.close(), other.close()]);
  }
});

/** Zooming changes the density and the viewport together. A move to another screen changes only the density. */
async function emulate(page, deviceScaleFactor, zoom = 1) {
  const session = await page.context().newCDPSession(page);
  const [width, height] = [800 / zoom, 600 / zoom].map(Math.round);
  await session.send('Emulation.setDeviceMetricsOverride', {
    width,
    height,
    deviceScaleFactor,
    mobile: false,
  });
  await page.waitForFunction((density) => devicePixelRatio === density, deviceScaleFactor);
}

for (const layer of ['canvas', 'overlay']) {
  test(`${layer}: after a zoom or a change of screen, controls are sharp and in place @once`, async ({
    sketch,
    page,
  }) => {
    await sketch.build(addControls, {
      ...SIZE,
      guiOptions: { layer },
      css: 'main > canvas { margin: auto }',
      looksInside: true,
    });
    await sketch.frame.addScriptTag({ url: '/tests/browser/support/audit.js' });
    for (const [density, zoom] of [
      [1.25, 1.25],
      [2, 1],
      [1, 1],
    ]) {
      await emulate(page, density, zoom);
      await sketch.run(() => p.pixelDensity(devicePixelRatio));
      await sketch.mouse.click(22, 35);
      await sketch.mouse.click(18, 35);
      expect(await sketch.fired()).toEqual(['go']);
      const state = await sketch.read(() => {
        gui.draw();
        const [holder, canvas] = [document.querySelector('[data-sketchgui]'), harness.canvas()];
        const offset = Math.abs(holder.getBoundingClientRect().x - canvas.getBoundingClientRect().x);
        return [gui.scene.buffer.context.canvas.width, offset < 0.5, window.audit.freshness(gui)];
      });
      expect(state).toEqual([SIZE.width * density, true, []]);
    }
  });
}

test('an editor in an element follows the density of the screen, unless it was given one @once', async ({
  sketch,
  page,
}) => {
  await sketch.open({ scripts: ['library'], body: '<main style="width: 200px; height: 100px"></main>' });
  await sketch.frame.addScriptTag({ url: '/dist/sketchgui.editor.min.js' });
  await sketch.run(() => {
    const make = (options) => window.createEditor({ element: 'main', text: 'let a = 1;', ...options });
    window.editors = [make(), make({ scaleFactor: 1 })];
  });
  const sizes = () =>
    sketch.read(() => window.editors.map(({ canvas, w }) => [canvas.width, canvas.offsetWidth, w]));
  const first = await sketch.bitmap();
  for (const density of [2, 1.5, 1]) {
    await emulate(page, density);
    await expect.poll(sizes).toEqual([
      [200 * density, 200, 200],
      [200, 200, 200],
    ]);
    expect((await sketch.bitmap()).ink([0, 0, 0]).width).toBe(200 * density);
  }
  expect((await sketch.bitmap()).difference(first, 0)).toBeNull();
});
