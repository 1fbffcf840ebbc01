// CSS that fits, crops, zooms or hides a canvas does the same to its controls. Screenshots say where they are.
import { expect, test } from './support/index.js';
import { Picture } from './support/picture.js';

const [MAGENTA, CYAN] = [
  [255, 0, 255],
  [0, 255, 255],
];

/** The sketch paints a cyan patch, and a magenta button can cover it exactly. */
const addButton = (gui, p, density) => {
  p.pixelDensity(density ?? 1);
  const face = p.createGraphics(160, 120);
  face.background('magenta');
  gui.image('go', 60, 40, [face, face]).corners(0).setAction(record);
};
const draw = (gui, p) => {
  p.background(255);
  p.noStroke();
  p.fill('cyan');
  p.rect(60, 40, 160, 120);
  gui.draw();
};
const BODY = '<style id="style"></style><main></main>';
const restyle = (sketch, css) =>
  sketch.run((css) => (document.getElementById('style').textContent = css), css);
const screen = async (page) => new Picture(await page.screenshot());

async function findPatchUnderButton(sketch, page, message) {
  await sketch.run(() => gui.$('go').hide());
  const bare = await screen(page);
  const patch = bare.find(CYAN);
  await sketch.run(() => gui.$('go').show());
  const picture = await screen(page);
  // Comparing the pictures also shows an overlay that spills out, or that gives the page scroll bars.
  for (const box of [picture.find(MAGENTA), picture.difference(bare, 128)])
    for (const side of ['left', 'top', 'right', 'bottom'])
      expect(Math.abs(box?.[side] - patch[side]), `${message}: ${side}`).toBeLessThanOrEqual(1);
  return patch;
}

async function expectButtonOnPatch(sketch, page, message) {
  let patch;
  // A style that leaves the canvas's box as it is, as `object-fit` does, is noticed only at the next look at the page.
  await expect(async () => (patch = await findPatchUnderButton(sketch, page, message))).toPass({
    intervals: [100],
  });
  const { left, top, right, bottom } = patch;
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  for (const inset of [3, -3]) {
    for (const point of [
      [left + inset, y],
      [right - inset, y],
      [x, top + inset],
      [x, bottom - inset],
    ])
      await page.mouse.click(...point);
    expect(await sketch.fired(), `${message}: inset ${inset}`).toHaveLength(inset > 0 ? 4 : 0);
  }
  await page.mouse.move(0, 0);
  await sketch.run(() => document.activeElement.blur());
}

const box = (width, height) => `width: ${width}px !important; height: ${height}px !important;`;
// Neighbours with one box differ only in a style that moves nothing in the page.
const FITS = [
  `${box(300, 300)} object-fit: none`,
  `${box(300, 300)} object-fit: none; object-position: -100px -70px`,
  `${box(300, 300)} object-fit: scale-down`,
  `${box(300, 300)} object-fit: contain; object-position: right 10px bottom 20%`,
  `${box(300, 300)} object-position: 30px min(10%, 50px)`,
  `${box(300, 300)} scale: -1 1`,
  `${box(600, 500)} object-fit: scale-down; object-position: 0 100%`,
  `${box(150, 300)} object-fit: cover; padding: 20px 30px; border: 10px solid`,
  `${box(150, 300)} object-fit: cover; padding: 20px 30px; border: 10px solid; object-position: 30% 0`,
  `${box(150, 300)} object-fit: cover; zoom: 1.5`,
  'zoom: 0.5; border: 10px solid; rotate: 90deg',
  'clip-path: inset(70px 0 0 100px)',
].map((css) => `main > canvas { ${css} }`);
const ANCESTORS = [
  'main { zoom: 1.5 } main > canvas { zoom: 0.5 }',
  'body { zoom: 1.25 } main { height: 100px; overflow: hidden; border: 12px solid }',
  'main { height: 100px; overflow: hidden } main > canvas { position: relative }',
  'main { height: 100px; overflow: visible } main > canvas { position: relative }',
  'main { width: 150px; height: 100px; overflow-x: clip }',
  'body { rotate: 90deg; width: 400px; height: 400px } main { height: 100px; overflow: hidden; border-bottom: 20px solid }',
];

for (const layer of ['canvas', 'overlay']) {
  for (const density of [1, 2]) {
    for (const [name, styles] of Object.entries({ 'the canvas': FITS, 'its ancestors': ANCESTORS })) {
      test(`${layer} at density ${density}: styles on ${name}`, async ({ sketch, page }) => {
        test.slow();
        await sketch.build(addButton, { draw, guiOptions: { layer }, body: BODY, data: density });
        for (const css of styles) {
          await restyle(sketch, css);
          await expectButtonOnPatch(sketch, page, css);
        }
      });
    }

    test(`${layer} at density ${density}: across shadow roots and slots @once`, async ({ sketch, page }) => {
      test.slow();
      const scroller = 'height: 90px; overflow: hidden; border: 5px solid';
      const turned = 'width: 400px; transform: scale(-0.75, 1.25); transform-origin: 50% 0';
      await sketch.build(addButton, { draw, guiOptions: { layer }, data: density });
      await sketch.run(() => (window.canvas = harness.canvas()));
      for (const style of [scroller, turned]) {
        for (const slotted of [false, true]) {
          await sketch.run(
            ({ style, slotted }) => {
              const main = document.querySelector('main');
              const host = document.createElement('x-host');
              const root = host.attachShadow({ mode: 'open' });
              main.replaceChildren(host);
              main.style = slotted ? '' : style;
              if (slotted) root.innerHTML = `<div style="${style}"><slot name="art"></slot></div>`;
              window.canvas.slot = slotted ? 'art' : '';
              (slotted ? host : root).append(window.canvas);
              (slotted ? root.firstChild : main).scrollTop = 60;
            },
            { style, slotted },
          );
          await expectButtonOnPatch(sketch, page, `${style}, slotted: ${slotted}`);
        }
      }
    });
  }

  test(`${layer}: a cropped picture adds no scrolling, and twins lie on their controls @once`, async ({
    sketch,
    page,
  }) => {
    const css = `main > canvas { ${box(200, 540)} object-fit: cover; object-position: 0 0; margin-left: 400px }`;
    await sketch.build(addButton, { draw, guiOptions: { layer }, css });
    expect(await sketch.read(() => document.documentElement.scrollWidth)).toBe(800);
    const twin = await page.getByRole('button').boundingBox();
    expect(Object.values(twin).map(Math.round)).toEqual([440 + 108, 30 + 72, 288, 216]);
  });

  for (const hidden of ['main', 'main > canvas']) {
    test(`${layer}: visibility on ${hidden} hides the controls from eyes and keys @once`, async ({
      sketch,
      page,
    }) => {
      await sketch.build(addButton, { draw, guiOptions: { layer }, body: `${BODY}<input>` });
      await sketch.press('Tab', 'Enter');
      expect(await sketch.fired()).toEqual(['go']);
      const atOnce = await sketch.read((hidden) => {
        document.getElementById('style').textContent = `${hidden} { visibility: hidden }`;
        return getComputedStyle(document.querySelector('[role=button]')).visibility;
      }, hidden);
      if (hidden === 'main') expect(atOnce).toBe('hidden');
      await expect(page.locator('[role=button]')).toBeHidden();
      await sketch.frames(2);
      expect((await screen(page)).find(MAGENTA)).toBeNull();
      await sketch.press('Enter');
      await page.locator('input').focus();
      await sketch.press('Shift+Tab', 'Enter');
      expect(await sketch.fired()).toEqual([]);

      await restyle(sketch, 'main { visibility: hidden } main > canvas { visibility: visible }');
      await expect(page.locator('[role=button]')).toBeVisible();
      expect((await screen(page)).find(MAGENTA)).not.toBeNull();
      await restyle(sketch, '');
      await page.locator('input').focus();
      await sketch.press('Shift+Tab', 'Enter');
      expect(await sketch.fired()).toEqual(['go']);
    });
  }
}

test("the overlay takes the canvas's opacity and corners, with the loop stopped @once", async ({
  sketch,
  page,
}) => {
  await sketch.build(addButton, { guiOptions: { layer: 'overlay' }, body: BODY });
  await sketch.run(() => p.noLoop());
  const greenAt = (x, y) =>
    expect.poll(async () => Math.round((await screen(page)).at(40 + x, 30 + y)[1] / 25.5));
  await restyle(sketch, 'main > canvas { opacity: 0.4 }');
  await greenAt(100, 100).toBe(6);
  await restyle(sketch, 'main > canvas { border-top-left-radius: 300px }');
  await greenAt(200, 150).toBe(0);
  await greenAt(65, 45).toBe(10);
  // A new density gives the holder its overlay afresh.
  await sketch.run(() => (p.pixelDensity(2), p.redraw()));
  await greenAt(200, 150).toBe(0);
  await greenAt(65, 45).toBe(10);
});

test('the overlay keeps up with a scroller in a shadow root @once', async ({ sketch }) => {
  await sketch.build(addButton, { guiOptions: { layer: 'overlay' } });
  await sketch.run(() => {
    const root = document.querySelector('main').attachShadow({ mode: 'open' });
    root.innerHTML = '<div style="height: 100px; overflow: auto"><slot></slot></div>';
  });
  const tops = await sketch.read(async () => {
    const scroller = document.querySelector('main').shadowRoot.firstChild;
    scroller.scrollTop = 50;
    return new Promise((resolve) => {
      scroller.onscroll = () =>
        resolve(
          [...document.querySelectorAll('canvas')]
            .filter((canvas) => canvas.offsetWidth)
            .map((canvas) => canvas.getBoundingClientRect().top),
        );
    });
  });
  expect(tops).toEqual([-20, -20]);
});
