// Where createPanel puts a panel in the page.
import { expect, test } from './support/index.js';
import { Picture } from './support/picture.js';
import { Rows } from './support/rows.js';

const FLUSH = 'body { margin: 0 }';

/** Starts a sketch with one panel for each set of options: A, B and so on. Each has a slider, a list and `extra` more rows. */
async function start(sketch, { size = '300, 200', panels = [{}], extra = 0, after = '', ...page } = {}) {
  const code = `var level = 1, form = 'a', extra = ${extra}, heard = 0;
    function setup() {
      createCanvas(${size});
      ${after}
      window.placeBefore = JSON.stringify(drawingContext.canvas.getBoundingClientRect());
      window.uis = ${JSON.stringify(panels)}.map((options, index) => createPanel('ABC'[index], (ui) => {
        level = ui.slider('Level' + (index || ''), level);
        form = ui.select('Shape' + (index || ''), form, [...'abcdefg']);
        for (let row = 0; row < extra; row++) ui.button('Row ' + row);
      }, options));
    }
    function draw() { background(40, 90, 60); }
    function mousePressed() { heard++; }`;
  await sketch.open({ code, ...page });
  return new Rows(sketch.frame.page(), sketch.frame);
}
const place = (rows, title = 'A') => expect.poll(() => rows.box('group', title));
const expectCanvasUnmoved = async (sketch) =>
  expect(await sketch.read('JSON.stringify(drawingContext.canvas.getBoundingClientRect())')).toBe(
    await sketch.read('placeBefore'),
  );
const expectWorking = async (sketch, rows, name = 'Level') => {
  await sketch.read('level = 1');
  await expect(rows.find('slider', name)).toHaveAttribute('aria-valuenow', '1');
  await rows.maximise(name);
  await expect.poll(() => sketch.read('level')).toBe(100);
};
const pageOverflow = (sketch) =>
  sketch.read(
    '[document.documentElement.scrollWidth - innerWidth, document.documentElement.scrollHeight - innerHeight]',
  );

test('auto goes right, below, over and folded as the window shrinks, and back again', async ({
  sketch,
  page,
}) => {
  const rows = await start(sketch, { css: FLUSH, extra: 5 });
  await place(rows).toMatchObject({ x: 308, y: 8 });
  await page.setViewportSize({ width: 510, height: 600 });
  await place(rows).toMatchObject({ x: 308, right: 502 });
  await page.setViewportSize({ width: 390, height: 600 });
  await place(rows).toMatchObject({ x: 0, y: 208, width: 300 });
  await page.setViewportSize({ width: 390, height: 260 });
  await place(rows).toMatchObject({ right: 292, y: 8, height: 28 });
  expect(await pageOverflow(sketch)).toEqual([0, 0]);
  await page.setViewportSize({ width: 800, height: 600 });
  await place(rows).toMatchObject({ x: 308, y: 8, height: 242 });
  await expectWorking(sketch, rows);
  await expectCanvasUnmoved(sketch);
});

test('over a full-window canvas it starts open, can be dragged, and follows a resize', async ({
  sketch,
  page,
}) => {
  const rows = await start(sketch, { css: FLUSH, size: 'windowWidth, windowHeight' });
  await place(rows).toMatchObject({ right: 792, y: 8, height: 97 });
  await page.setViewportSize({ width: 700, height: 500 });
  await sketch.read('resizeCanvas(700, 500)');
  await place(rows).toMatchObject({ right: 692, y: 8 });
  await rows.drag('button', 'A', -300, 100);
  await place(rows).toMatchObject({ right: 392, y: 108, height: 97 });
  await expectWorking(sketch, rows);
  expect([await sketch.read('heard'), await pageOverflow(sketch)]).toEqual([0, [0, 0]]);
});

test('panels on all sides of a centred canvas leave it in its place, and its presses to it @once', async ({
  sketch,
  page,
}) => {
  const rows = await start(sketch, {
    css: 'body { margin: 0; height: 100vh; display: flex; align-items: center; justify-content: center }',
    panels: [{ dock: 'left' }, { dock: 'right' }, { dock: 'bottom' }],
  });
  await place(rows, 'A').toMatchObject({ right: 242, y: 200 });
  await place(rows, 'B').toMatchObject({ x: 558, y: 200 });
  await place(rows, 'C').toMatchObject({ x: 250, y: 408 });
  for (const name of ['Level', 'Level1', 'Level2']) await expectWorking(sketch, rows, name);
  await rows.drag('button', 'B', -100, 50);
  expect(await rows.box('group', 'B')).toMatchObject({ x: 558, y: 200 });
  await expectCanvasUnmoved(sketch);
  expect(await sketch.read('document.elementFromPoint(400, 300) === drawingContext.canvas')).toBe(true);
  const clip = { x: 250, y: 200, width: 300, height: 200 };
  expect(new Picture(await page.screenshot({ clip })).ink([40, 90, 60])).toBeNull();
});

test("it hides none of the page's content: it goes below, and pushes down what is there @once", async ({
  sketch,
  page,
}) => {
  const rows = await start(sketch, {
    body: '<main></main><p>Below</p><aside style="position: absolute; left: 360px; top: 40px">Beside</aside>',
  });
  await place(rows).toMatchObject({ x: 40, y: 238 });
  expect((await page.getByText('Below').boundingBox()).y).toBeGreaterThan(
    (await rows.box('group', 'A')).bottom,
  );
  await expectCanvasUnmoved(sketch);
});

test('a list reaches outside the panel, and the canvas shrinks again after it @once', async ({
  sketch,
  page,
}) => {
  const rows = await start(sketch);
  await rows.click('combobox', 'Shape');
  const [panel, last] = [await rows.box('group', 'A'), await rows.box('option', 'g')];
  expect(last.y).toBeGreaterThan(panel.bottom);
  const shown = async () => new Picture(await page.screenshot({ clip: last })).ink();
  await expect.poll(shown).not.toBeNull();
  await rows.click('option', 'g');
  await expect.poll(() => sketch.read('form')).toBe('g');
  await expect.poll(shown).toBeNull();
  expect(await page.locator('[data-sketchgui] canvas').boundingBox()).toMatchObject({ height: panel.height });
});

test('in a frame the size of the web editor’s preview, a tall panel scrolls', async ({ sketch, page }) => {
  const rows = await start(sketch, { css: FLUSH, size: '400, 400', inIframe: true, extra: 30 });
  const frame = await page.locator('iframe').boundingBox();
  await place(rows).toMatchObject({ x: frame.x + 408, right: frame.x + 592, bottom: frame.y + 442 });
  await expectWorking(sketch, rows);
  await page.mouse.move(frame.x + 500, frame.y + 300);
  await page.mouse.wheel(0, 2000);
  await expect.poll(async () => (await rows.box('button', 'Row 29')).bottom).toBeLessThan(frame.y + 442);
  expect(await pageOverflow(sketch)).toEqual([0, 0]);
});

test.describe('a parent @once', () => {
  const body = '<aside style="width: 320px; padding: 10px"></aside><main></main>';

  test('is filled, and grows and shrinks with the panel', async ({ sketch, page }) => {
    const rows = await start(sketch, { body, panels: [{ parent: 'aside' }] });
    await place(rows).toMatchObject({ x: 50, y: 40, width: 320, height: 97 });
    await expect(page.locator('aside canvas')).toHaveCount(1);
    await expect(page.locator('aside')).toHaveCSS('height', '97px');
    await expectWorking(sketch, rows);
    await rows.click('button', 'A');
    await expect(page.locator('aside')).toHaveCSS('height', '28px');
    await sketch.read(`document.querySelector('aside').style.width = '200px'`);
    await place(rows).toMatchObject({ width: 200 });
  });

  test('of a fixed height makes it scroll, and a scaled one is followed', async ({ sketch }) => {
    const css = 'aside { height: 200px; overflow: hidden; transform: scale(1.5); transform-origin: 0 0 }';
    const rows = await start(sketch, { body, css, panels: [{ parent: 'aside' }], extra: 20 });
    await place(rows).toMatchObject({ x: 55, y: 45, width: 480, height: 300 });
    await expectWorking(sketch, rows);
  });

  test('may hold one panel while another stands by the canvas', async ({ sketch }) => {
    const rows = await start(sketch, { body, panels: [{ parent: 'aside' }, {}] });
    await place(rows, 'A').toMatchObject({ x: 50, y: 40, width: 320 });
    await place(rows, 'B').toMatchObject({ x: 348, y: 147 });
    for (const name of ['Level', 'Level1']) await expectWorking(sketch, rows, name);
  });
});

test('it escapes a wrapper that clips or scales the canvas, and hides with it @once', async ({
  sketch,
  page,
}) => {
  const css =
    'main { position: relative; overflow: hidden; width: 300px; transform: scale(0.5); transform-origin: 0 0 }';
  const rows = await start(sketch, { css: `${css} canvas { width: 100% !important; border: 0 solid red }` });
  await place(rows).toMatchObject({ x: 198, y: 30, height: 97 });
  await expectWorking(sketch, rows);
  for (const style of ['visibility: hidden', 'display: none']) {
    await page.locator('main').evaluate((main, style) => (main.style.cssText = style), style);
    await expect(page.locator('[data-sketchgui] canvas')).toBeHidden();
    await page.locator('main').evaluate((main) => (main.style.cssText = ''));
    await expect(page.locator('[data-sketchgui] canvas')).toBeVisible();
  }
});

test('far down a long page it stays by its canvas @once', async ({ sketch }) => {
  const rows = await start(sketch, { css: 'main { margin: 1500px 0 }' });
  await rows.find('group', 'A').waitFor({ state: 'attached' });
  await sketch.read('scrollTo(0, 1400)');
  await place(rows).toMatchObject({ x: 348, y: 100, height: 97 });
  await expectWorking(sketch, rows);
  await rows.click('combobox', 'Shape');
  expect((await rows.box('option', 'g')).bottom).toBeLessThan(600);
});

test.describe('a slider that resizes the canvas @once', () => {
  const layouts = { 'at the left': FLUSH, centred: `${FLUSH} main > canvas { margin: auto }` };
  for (const [name, css] of Object.entries(layouts)) {
    test(`stays under the pointer until it is let go, with the canvas ${name}`, async ({ sketch, page }) => {
      const after =
        'window.draw = () => width === 200 + round(level) || resizeCanvas(200 + round(level), 200);';
      const rows = await start(sketch, { css, size: '201, 200', after });
      const before = await rows.box('group', 'A');
      const slider = await rows.box('slider', 'Level');
      const [, y] = await rows.grab('slider', 'Level');
      for (const nudge of [0, 1, 0]) {
        await page.mouse.move(slider.x + slider.width * 0.33 + nudge, y);
        await expect.poll(() => sketch.read('level > 40 && width === 200 + round(level)')).toBe(true);
        expect(await rows.box('group', 'A')).toEqual(before);
      }
      await page.mouse.up();
      expect(await sketch.read('level')).toBeLessThan(60);
      const edge = await sketch.read('drawingContext.canvas.getBoundingClientRect().right');
      await place(rows).toMatchObject({ x: edge + 8 });
    });
  }
});

test.describe('positioned content @once', () => {
  const button = (x, y) => `createButton('Save').position(${x}, ${y}).size(60, 20);`;

  test('below the canvas is passed', async ({ sketch, page }) => {
    await page.setViewportSize({ width: 400, height: 600 });
    const rows = await start(sketch, { css: FLUSH, after: button(10, 210) });
    await place(rows).toMatchObject({ x: 0, y: 238 });
  });

  test('that comes later is made way for, until it goes', async ({ sketch, page }) => {
    await page.setViewportSize({ width: 800, height: 300 });
    const rows = await start(sketch, { css: FLUSH });
    await place(rows).toMatchObject({ x: 308, y: 8 });
    await sketch.read(`{ ${button(320, 20)} 0 }`);
    await place(rows).toMatchObject({ x: 308, y: 48 });
    await sketch.read('removeElements()');
    await place(rows).toMatchObject({ x: 308, y: 8 });
  });

  test('such as a fixed bar is kept clear of over the canvas', async ({ sketch }) => {
    const rows = await start(sketch, {
      css: `${FLUSH} nav { position: fixed; inset: 0 0 auto; height: 60px; background: navy; z-index: 10 }`,
      body: '<nav></nav><main></main>',
      size: 'windowWidth, windowHeight',
    });
    await place(rows).toMatchObject({ right: 792, y: 68 });
    await expectWorking(sketch, rows);
  });
});

test.describe('text under the canvas', () => {
  test('that cannot be pushed, in a centred column, is passed @once', async ({ sketch, page }) => {
    await page.setViewportSize({ width: 375, height: 700 });
    const rows = await start(sketch, {
      css: `${FLUSH} body { min-height: 100vh; display: flex; flex-direction: column; justify-content: center; align-items: center }`,
      body: '<main></main><p>Below</p>',
    });
    const text = await page.getByText('Below').boundingBox();
    expect((await rows.box('group', 'A')).y).toBeGreaterThan(text.y + text.height);
    await expectCanvasUnmoved(sketch);
  });

  test('is pushed down inside a pane that scrolls @once', async ({ sketch, page }) => {
    await page.setViewportSize({ width: 400, height: 600 });
    const rows = await start(sketch, {
      css: `${FLUSH} section { height: 500px; overflow: auto } p { height: 900px }`,
      body: '<section><main></main><p>Below</p></section>',
    });
    await place(rows).toMatchObject({ y: 208, height: 97 });
    expect((await page.getByText('Below').boundingBox()).y).toBeGreaterThan(305);
    await expectCanvasUnmoved(sketch);
    await page.locator('section').evaluate((pane) => pane.scrollTo(0, 204));
    await place(rows).toMatchObject({ y: 4 });
    await expectWorking(sketch, rows);
  });

  test('stays pushed, and the canvas in its place, through a restart', async ({ sketch, page }) => {
    await page.setViewportSize({ width: 400, height: 600 });
    const rows = await start(sketch, { css: FLUSH, after: `removeElements(); createP('Below');` });
    await place(rows).toMatchObject({ y: 208 });
    const [canvasTop, textTop] = await sketch.read(async () => {
      window.setup();
      await Promise.resolve();
      return [window.drawingContext.canvas, document.querySelector('p')].map(
        (element) => element.getBoundingClientRect().y,
      );
    });
    expect(canvasTop).toBe(0);
    expect(textTop).toBeGreaterThan(305);
  });
});

test.describe('stacking and clipping @once', () => {
  const isPanelAt = (sketch, x, y) =>
    sketch.read(`!!document.elementFromPoint(${x}, ${y}).closest('[data-sketchgui]')`);

  test('it lies under a splash screen, and over a canvas that is raised', async ({ sketch, page }) => {
    const rows = await start(sketch, {
      css: `${FLUSH} main > canvas { position: relative; z-index: 50 } aside { position: fixed; inset: 0; background: #000c; z-index: 100 }`,
      body: '<aside>Click to start</aside><main></main>',
      panels: [{ dock: 'over' }],
    });
    await place(rows).toMatchObject({ right: 292, y: 8 });
    expect(await isPanelAt(sketch, 280, 20)).toBe(false);
    await page.locator('aside').evaluate((splash) => splash.remove());
    await expectWorking(sketch, rows);
  });

  test('it is cut off where its pane ends, but its list is not', async ({ sketch, page }) => {
    const rows = await start(sketch, {
      css: `${FLUSH} section { margin-top: 80px; height: 150px; overflow: auto } main { height: 900px }`,
      body: '<section><main></main></section><footer style="position: relative; z-index: 5; height: 300px"></footer>',
    });
    await place(rows).toMatchObject({ x: 308, y: 88 });
    await page.locator('section').evaluate((pane) => pane.scrollTo(0, 30));
    await place(rows).toMatchObject({ x: 308, y: 58 });
    await expect.poll(() => isPanelAt(sketch, 320, 70)).toBe(false);
    await expectWorking(sketch, rows);
    await rows.click('combobox', 'Shape');
    expect((await rows.box('option', 'g')).y).toBeGreaterThan(230);
    await rows.click('option', 'g');
    await expect.poll(() => sketch.read('form')).toBe('g');
  });

  test('it works in a modal dialog', async ({ sketch }) => {
    const rows = await start(sketch, {
      body: '<p>Behind</p><dialog><main></main><button>Close</button></dialog>',
      after: `document.querySelector('dialog').showModal();`,
    });
    await expectWorking(sketch, rows);
    await expectCanvasUnmoved(sketch);
  });
});

test('a dock that has no room says so, and the panel goes over the canvas @once', async ({
  sketch,
  problems,
}) => {
  const rows = await start(sketch, {
    css: `${FLUSH} body { overflow: hidden }`,
    size: 'windowWidth, windowHeight',
    panels: [{ dock: 'right' }],
  });
  await place(rows).toMatchObject({ right: 792, y: 8 });
  expect(await problems.take()).toEqual([expect.stringContaining('no room right of the canvas')]);
});

test.describe('on an emulated phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, deviceScaleFactor: 3 });

  test('it is below the canvas, at the screen’s density, and takes a finger @smoke', async ({
    sketch,
    page,
  }) => {
    const rows = await start(sketch, { css: FLUSH, size: '390, 300', after: 'pixelDensity(1);' });
    await place(rows).toMatchObject({ x: 0, right: 390, y: 308 });
    expect(await page.locator('[data-sketchgui] canvas').evaluate(({ width }) => width)).toBe(3 * 390);
    const slider = await rows.box('slider', 'Level');
    await page.touchscreen.tap(slider.x + slider.width / 2, slider.y + 12);
    await expect.poll(() => sketch.read('level')).toBeGreaterThan(40);
    expect(await sketch.read('[heard, touches.length, mouseY]')).toEqual([0, 0, 0]);
  });
});
