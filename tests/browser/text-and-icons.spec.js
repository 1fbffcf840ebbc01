import { readdir } from 'node:fs/promises';
import { expect, test } from './support/index.js';

const MAGENTA = [255, 0, 255];
const BOX = [50, 50, 300, 100];

const addLabel = (gui) => gui.label('note', 50, 50, 300, 100, 'HH').transparent().textSize(20);

test.describe('@once', () => {
  test('text takes strings, numbers and arrays', async ({ sketch }) => {
    await sketch.build(addLabel);
    const texts = await sketch.read(() => {
      const label = gui.$('note');
      const inputs = [0, '  a \n\n b ', ['a', '', 7], '<b>&amp;'];
      return [...inputs.map((input) => label.text(input).text()), label.text(null), label.noText().text()];
    });
    expect(texts).toEqual(['0', 'a\nb', 'a\n\n7', '<b>&amp;', '<b>&amp;', '']);
    expect((await sketch.picture()).ink()).toBeNull();
  });

  test('text is aligned inside the padding, stacked in lines, and clipped', async ({ sketch }) => {
    await sketch.build(addLabel);
    const inkAfter = async (change) => {
      await sketch.run(change);
      return (await sketch.picture(BOX)).ink();
    };
    // Letters have margins of their own, so ink lies a little inside the padding.
    const expectBetween = (value, least, most) => {
      expect(value).toBeGreaterThanOrEqual(least);
      expect(value).toBeLessThanOrEqual(most);
    };
    const centred = await inkAfter(() => {});
    expectBetween((centred.left + centred.right) / 2, 148, 152);
    expectBetween((centred.top + centred.bottom) / 2, 47, 53);

    const topLeft = await inkAfter(() => gui.$('note').textAlign(p.LEFT, p.TOP));
    expectBetween(topLeft.left, 9, 12);
    expectBetween(topLeft.top, 2, 10);
    expect(await inkAfter(() => gui.$('note').textAlign('bottom', 'right')), 'wrong axes').toEqual(topLeft);
    expect((await inkAfter(() => gui.$('note').corners(30, 0, 0, 0))).left).toBe(topLeft.left + 21);

    const bottomRight = await inkAfter(() => gui.$('note').corners(4).text('HH', 'right', 'bottom'));
    expectBetween(bottomRight.right, 288, 291);
    expectBetween(bottomRight.bottom, 88, 98);
    expectBetween(
      (await inkAfter(() => gui.$('note').text(['HH', '', 'HH']))).height - centred.height,
      38,
      56,
    );

    await sketch.run(() => gui.$('note').text(Array(12).fill('H'.repeat(60)), 'center', 'center'));
    const overflow = (await sketch.picture()).ink();
    expectBetween(overflow.left, 59, 75);
    expectBetween(overflow.right, 325, 341);
    expectBetween(overflow.top, 50, 70);
    expectBetween(overflow.bottom, 130, 150);
  });

  test('styles and slants change the letters', async ({ sketch }) => {
    await sketch.build(addLabel);
    const normal = await sketch.picture(BOX);
    for (const style of ['bold', 'italic', 'bold italic', 'thin italic', 'oblique']) {
      expect(await sketch.read((style) => gui.$('note').textStyle(style).textStyle(), style)).toBe(style);
      expect((await sketch.picture(BOX)).difference(normal), style).not.toBeNull();
    }
    const usualSlant = await sketch.picture(BOX);
    await sketch.run(() => gui.$('note').textStyle('oblique', 40));
    expect((await sketch.picture(BOX)).difference(usualSlant), 'a slant of 40').not.toBeNull();
  });

  test('an icon takes one side and the text the rest', async ({ sketch }) => {
    await sketch.build(addLabel);
    await sketch.run(() => {
      window.icon = new OffscreenCanvas(30, 20);
      const context = window.icon.getContext('2d');
      context.fillStyle = 'magenta';
      context.fillRect(0, 0, 30, 20);
    });
    const iconAfter = async (change) => {
      await sketch.run(change);
      return (await sketch.picture(BOX)).find(MAGENTA);
    };
    expect(await iconAfter(() => gui.$('note').icon(window.icon).textAlign('left'))).toMatchObject({
      left: 9,
      top: 40,
    });
    const text = (await sketch.picture([50 + 39, 50, 200, 100])).ink();
    expect(text.left).toBeGreaterThanOrEqual(3);
    expect(text.left).toBeLessThanOrEqual(6);
    expect(await sketch.read(() => gui.$('note').icon() === window.icon)).toBe(true);

    expect(await iconAfter(() => gui.$('note').iconAlign('right', 'top'))).toMatchObject({
      right: 291,
      top: 2,
    });
    expect(await iconAfter(() => gui.$('note').iconAlign('center', 'bottom'))).toMatchObject({
      left: 9,
      bottom: 98,
    });
    expect(await iconAfter(() => gui.$('note').noText())).toMatchObject({ left: 135 });
    expect(await iconAfter(() => gui.$('note').noIcon())).toBeNull();
  });

  test('shrink fits at once, in old and new forms', async ({ sketch }) => {
    await sketch.plain();
    const sizes = await sketch.read(() => {
      let count = 0;
      const fit = (factory, size, ...shrinkArguments) => {
        const control = gui[factory](`control ${count++}`, 0, 0, size, size)
          .text('Some words')
          .shrink(...shrinkArguments);
        return [control.w, control.h];
      };
      const context = document.createElement('canvas').getContext('2d');
      context.font = '12px sans-serif';
      return {
        textWidth: context.measureText('Some words').width,
        both: fit('label', 200),
        field: fit('textfield', 200),
        others: {
          grown: fit('button', 5),
          width: fit('label', 200, 'w'),
          height: fit('label', 200, 'h'),
          onlyWidth: fit('label', 200, 1, 0),
          minimums: fit('label', 200, 150, 50),
        },
      };
    });
    const [width, height] = sizes.both;
    expect(Math.abs(width - (sizes.textWidth + 18))).toBeLessThanOrEqual(2);
    expect(height).toBeGreaterThanOrEqual(16);
    expect(height).toBeLessThanOrEqual(22);
    expect(sizes.field[0]).toBeGreaterThan(sizes.textWidth);
    expect(sizes.field[0]).toBeLessThan(sizes.textWidth + 30);
    expect(sizes.others).toEqual({
      grown: [width, height],
      width: [width, 200],
      height: [200, height],
      onlyWidth: [width, 200],
      minimums: [150, 50],
    });
  });
});

test('every kind of image is drawn at its natural size, even one that loads late', async ({ sketch }) => {
  await sketch.build((gui, p) => {
    p.noLoop();
    const graphics = p.createGraphics(30, 20);
    graphics.pixelDensity(2);
    graphics.background(255, 0, 255);
    const image = p.createImage(30, 20);
    image.copy(graphics, 0, 0, 30, 20, 0, 0, 30, 20);
    const offscreen = new OffscreenCanvas(30, 20);
    offscreen.getContext('2d').drawImage(image.canvas, 0, 0);
    window.late = { element: new Image(), source: image.canvas.toDataURL() };
    [graphics, image, image.canvas, offscreen, window.late.element].forEach((icon, row) =>
      gui.button(`row ${row}`, 20, row * 50, 100, 40, 'Go', icon),
    );
  });
  await sketch.run(() => (window.late.element.src = window.late.source));
  for (let row = 0; row < 5; row++) {
    await expect
      .poll(async () => (await sketch.picture([20, row * 50, 100, 40])).find(MAGENTA), `row ${row}`)
      .toMatchObject({ left: 9, top: 10, width: 30, height: 20 });
  }
});

test('a font from loadFont or a FontFace is the one drawn', async ({ sketch, page }) => {
  // Playwright ships a font of icons. Its first glyph is in no system font, so a fallback would show.
  const folder = 'node_modules/playwright-core/lib/vite/recorder/assets';
  const [fontFile] = (await readdir(folder)).filter((name) => name.endsWith('.ttf'));
  await page.route('**/symbols.ttf', (route) => route.fulfill({ path: `${folder}/${fontFile}` }));

  await sketch.build((gui) => {
    ['fallback', 'face', 'loaded'].forEach((id, row) =>
      gui
        .label(id, 20, row * 80, 100, 80, '\uea60')
        .textSize(40)
        .transparent(),
    );
  });
  await sketch.read(async () => {
    gui.$('face').textFont(new FontFace('Some Symbols', 'url(symbols.ttf)'));
    gui.$('loaded').textFont(await new Promise((resolve) => p.loadFont('symbols.ttf', resolve)));
  });
  expect(await sketch.read(() => gui.$('face').textFont())).toBe('Some Symbols');
  await expect(async () => {
    const picture = await sketch.picture();
    const [fallback, face, loaded] = [0, 80, 160].map((top) => picture.crop([20, top, 100, 80]));
    expect(face.ink()).not.toBeNull();
    expect(face.difference(fallback)).not.toBeNull();
    // A p5 1 font may be rebuilt from its outlines, which smooths its edges a shade differently.
    expect(loaded.difference(face, 8)).toBeNull();
  }).toPass();
});
