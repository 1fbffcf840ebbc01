// Things that a sketch or its page does round a GUI: restarts, its own globals, pointer lock and full screen.
import { expect, test } from './support/index.js';
import { Rows } from './support/rows.js';

for (const options of ['', `, { layer: 'overlay' }`]) {
  test(`setup() that makes its GUI again leaks nothing, and names the cure for the drag${options}`, async ({
    sketch,
    page,
    problems,
  }) => {
    await sketch.open({
      code: `var gui, size = 0, ids = [];
        function setup() { gui = createGUI(createCanvas(400, 300)${options}); ids.push(gui.id()); }
        function draw() {
          const old = size;
          size = gui.ui('P').slider('Size', size);
          gui.draw();
          if (size !== old) setup();
        }`,
    });
    await new Rows(page).grab('slider', 'Size');
    await expect
      .poll(() => problems.take())
      .toEqual([expect.stringMatching(/^warning: .*ran again.*only once.*createPanel/)]);
    await page.mouse.up();
    await sketch.read(async () => {
      for (let restart = 0; restart < 40; restart++) {
        window.setup();
        if (restart % 4 === 0) await harness.frames(1);
      }
    });
    await expect(page.locator('[data-sketchgui]')).toHaveCount(1);
    await expect(page.locator('canvas')).toHaveCount(2);
    expect(await sketch.read('ids.filter(getGUI).length')).toBe(1);
  });
}

test('GUIs that one function makes for different screens all go on working @once', async ({
  sketch,
  page,
}) => {
  await sketch.open({
    code: `var canvas, screens = [], current = 0;
      function makeScreen(name) {
        const gui = createGUI(canvas);
        gui.button(name, 20, 20, 100, 40, name).setAction(() => (current = 1 - current));
        return gui;
      }
      function setup() { canvas = createCanvas(400, 300); }
      function draw() { background(255); (screens[current] ??= makeScreen(['Play', 'Back'][current])).draw(); }`,
  });
  const rows = new Rows(page);
  for (const name of ['Play', 'Back', 'Play', 'Back']) await rows.click('button', name);
  await expect(page.getByRole('button', { name: 'Back' })).toHaveCount(0);
  await expect(page.getByRole('button')).toHaveAccessibleName('Play');
  expect(await sketch.read('screens.map((gui) => getGUI(gui.id()) === gui)')).toEqual([true, true]);
});

for (const order of ['before', 'after']) {
  test(`a sketch's own createGUI, declared ${order} ours, stays its own @once`, async ({ sketch, page }) => {
    await sketch.open({ scripts: [] });
    const own = () =>
      page.addScriptTag({ content: `function createGUI() { return 'own'; } var GUI = 'own';` });
    if (order === 'before') await own();
    await page.addScriptTag({ url: '/dist/sketchgui.min.js' });
    if (order === 'after') await own();
    await page.addScriptTag({ url: '/dist/sketchgui.editor.min.js' });
    const found = await sketch.read(async () => {
      const exported = Object.keys(await import('/dist/sketchgui.mjs'));
      return {
        own: [createGUI(), GUI],
        ours: SketchGUI.createGUI(document.createElement('canvas')) instanceof SketchGUI.GUI,
        editor: SketchGUI.createEditor({ text: 'works' }).text(),
        missing: exported.filter((name) => !SketchGUI[name] || !window[name]),
      };
    });
    expect(found).toEqual({ own: ['own', 'own'], ours: true, editor: 'works', missing: [] });
  });
}

test('while the pointer is locked, presses are the sketch’s', async ({ sketch, page }) => {
  await sketch.build((gui, p) =>
    gui.button('lock', 20, 20, 100, 40).setAction((info) => (record(info), p.requestPointerLock())),
  );
  await sketch.mouse.click(70, 40);
  await page.waitForFunction(() => document.pointerLockElement);
  await page.mouse.down();
  await page.mouse.up();
  expect(await sketch.fired()).toEqual(['lock']);
  expect(await sketch.heard()).toContain('mousePressed');

  await sketch.run(() => document.exitPointerLock());
  await page.waitForFunction(() => !document.pointerLockElement);
  await sketch.mouse.click(72, 42);
  expect(await sketch.fired()).toEqual(['lock']);
});

test('a canvas that goes full screen by itself gets one warning, and the whole page gets none @once', async ({
  sketch,
  page,
  problems,
}) => {
  await sketch.build((gui, p) => {
    gui.button('page', 20, 20, 100, 40).setAction(() => p.fullscreen(true));
    gui.button('canvas', 20, 80, 100, 40).setAction(() => harness.canvas().requestFullscreen());
  });
  await sketch.mouse.click(70, 40);
  await page.waitForFunction(() => document.fullscreenElement);
  await sketch.frames(2);
  expect(await problems.take()).toEqual([]);
  await sketch.mouse.click(70, 100);
  await expect.poll(() => problems.take()).toEqual([expect.stringMatching(/^warning: .*fullscreen\(true\)/)]);
});
