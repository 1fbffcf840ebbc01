// Text as shapes, and the trimmings of fonts.
import { readFileSync } from 'node:fs';
import opentype from 'opentype.js';
import { loadFonts } from './support/fonts.js';
import { expect, test } from './support/index.js';

/** A glyph's true outline, as short straight pieces. */
function flatten({ commands }) {
  const sides = [];
  let [pen, start] = [];
  for (const { type, x, y, x1, y1 } of commands) {
    const end = type === 'Z' ? start : { x, y };
    const from = pen;
    const bend = type === 'Q' ? { x: x1, y: y1 } : from;
    const at = (share, axis) =>
      (1 - share) ** 2 * from[axis] + 2 * share * (1 - share) * bend[axis] + share ** 2 * end[axis];
    if (type === 'M') start = end;
    else
      for (let step = 0; step < 16; step++)
        sides.push([step, step + 1].map((each) => ({ x: at(each / 16, 'x'), y: at(each / 16, 'y') })));
    pen = end;
  }
  return sides;
}

function distanceTo(sides, { x, y }) {
  let least = Infinity;
  for (const [from, to] of sides) {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const share = Math.max(
      0,
      Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy) || 0),
    );
    least = Math.min(least, Math.hypot(x - from.x - share * dx, y - from.y - share * dy));
  }
  return least;
}

/** The share of the text's ink that its filled path gets wrong. Smoothing at the edges is forgiven. */
function mismatch([content, options]) {
  const layout = gui.layoutText(content, options);
  const inks = [(context) => layout.draw(context, 0, 0), (context) => context.fill(layout.path())].map(
    (draw) => {
      const context = new OffscreenCanvas(1800, 1200).getContext('2d', { willReadFrequently: true });
      context.setTransform(4, 0, 0, 4, 80, 80);
      draw(context);
      return context.getImageData(0, 0, 1800, 1200).data.filter((level, index) => index % 4 === 3);
    },
  );
  const wrong = inks[0].filter((level, index) => Math.abs(level - inks[1][index]) > 190).length;
  return wrong / inks[0].filter((level) => level > 127).length;
}

test.describe('@once', () => {
  test("outlines lie on those of the font's own file", async ({ sketch }) => {
    const text = 'Bag 8&';
    await sketch.plain();
    await loadFonts(sketch, 'DejaVu Serif', text);
    const font = opentype.parse(
      new Uint8Array(readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf')).buffer,
    );
    for (const size of [16, 100, 500]) {
      const { clusters, contours, points } = await sketch.read(
        ([text, size]) => {
          const layout = gui.layoutText(text, { font: { family: 'DejaVu Serif', size } });
          return { clusters: layout.clusters, contours: layout.contours(), points: layout.points(size / 50) };
        },
        [text, size],
      );
      const truths = clusters.map(({ text, x, y }) => flatten(font.charToGlyph(text).getPath(x, y, size)));
      const errors = points.map((point) => distanceTo(truths[point.index], point));
      expect(errors.length).toBeGreaterThan(800);
      expect(Math.max(...errors), `at ${size} px`).toBeLessThan(size > 100 ? 0.3 : 0.13);
      expect(contours.map(({ index, hole }) => text[index] + (hole ? '°' : '')).join('')).toBe(
        'BB°B°aa°gg°88°8°&&°',
      );
    }
  });

  test('the path fills as the text draws, in any script and however it is set', async ({ sketch }) => {
    await sketch.plain();
    await loadFonts(sketch, 'Noto Naskh Arabic, Noto Sans Devanagari', 'سلام हिन्दी');
    const font = { family: 'serif', size: 40 };
    for (const [content, options] of [
      ['AWAY to the fjord, over two lines or more', { font, width: 330, align: 'justify' }],
      [
        'right\ncentred, tight',
        { font: { ...font, style: 'oblique', slant: 40 }, width: 380, align: 'center', leading: -25 },
      ],
      ['السلام عليكم abc', { font: { ...font, family: 'Noto Naskh Arabic' }, width: 380 }],
      ['नमस्ते क्षत्रिय', { font: { ...font, family: 'Noto Sans Devanagari' } }],
      [
        ['wide ', { text: 'struck', font: { strikethrough: true } }],
        { font: { ...font, underline: true, letterSpacing: 9 } },
      ],
    ])
      expect.soft(await sketch.read(mismatch, [content, options]), String(content)).toBeLessThan(0.005);
  });

  test('points are evenly spaced, head along the outline, name their letters, and are the caller’s own', async ({
    sketch,
  }) => {
    await sketch.plain();
    const { ring, again, faint, letters } = await sketch.read(() => {
      const layout = gui.layoutText('O', { font: 'sans-serif-200' });
      const ring = structuredClone(layout.points(4));
      layout.contours()[0].points[0].x = layout.points(4)[0].x = -999;
      const lettersOf = (text, font) =>
        gui
          .layoutText(text, { font })
          .contours()
          .map(({ index }) => index);
      const joined = gui.layoutText('abc', { font: { size: 80, underline: true } }).points(3);
      return {
        ring,
        again: layout.points(4),
        faint: gui.layoutText([{ text: 'O', color: 'transparent' }], { font: 'sans-serif-200' }).points(4),
        letters: [
          lettersOf('i j i', { size: 80, style: 'oblique', slant: 30 }),
          [...new Set(joined.map(({ index }) => index))].sort(),
        ],
      };
    });
    expect([again, faint]).toEqual([ring, ring]);
    expect(letters).toEqual([
      [0, 0, 2, 2, 4, 4],
      [0, 1, 2],
    ]);
    const steps = ring
      .slice(1)
      .map(({ x, y }, index) => [x - ring[index].x, y - ring[index].y, ring[index].angle]);
    const strays = steps.filter(
      ([dx, dy, angle]) => Math.hypot(dx - 4 * Math.cos(angle), dy - 4 * Math.sin(angle)) > 0.5,
    );
    expect([ring.length > 150, strays.length], 'only the step to the hole').toEqual([true, 1]);
  });

  test('bad input gives nothing, and says why', async ({ sketch, problems }) => {
    await sketch.plain();
    for (const [attempt, cause] of [
      [() => gui.layoutText('').contours(), 'the text is empty'],
      [() => gui.layoutText('a').points(0), 'points(0) needs a number of 0.01 or more'],
      [() => gui.layoutText('a').points(NaN), 'points(NaN) needs a number'],
      [() => gui.layoutText('a'.repeat(2001)).points(), 'the limit is 2000 characters'],
      [() => gui.layoutText('W'.repeat(30), { font: { size: 2000 } }).contours(), 'covers over'],
      [() => gui.layoutText('WWWW', { font: { size: 900 } }).points(0.01), 'over 1000000 points'],
    ]) {
      expect(await sketch.read(attempt)).toEqual([]);
      expect(await problems.take()).toEqual([expect.stringContaining(cause)]);
    }
    expect(await sketch.read(() => gui.layoutText(' \n ').contours())).toEqual([]);
  });

  test('a browser that blocks or scrambles reads gives no outlines, and a little noise changes nothing', async ({
    sketch,
    problems,
  }) => {
    await sketch.plain();
    const counts = await sketch.read(() => {
      const { prototype } = CanvasRenderingContext2D;
      const { getImageData } = prototype;
      const spoilers = [
        (level, index) => level ^ (index % 3),
        (level, index) => (index * 2654435761) >>> 24,
        () => 255,
        () => 0,
        () => {
          throw new DOMException('No', 'SecurityError');
        },
      ];
      return spoilers.map((spoil, size) => {
        prototype.getImageData = function (...values) {
          return { data: getImageData.apply(this, values).data.map(spoil) };
        };
        return gui.layoutText('B', { font: { size: 30 + size } }).contours().length;
      });
    });
    expect(counts).toEqual([3, 0, 0, 0, 0]);
    expect(await problems.take()).toEqual([expect.stringContaining('hides its canvas')]);
  });

  test('a long line is traced in small tiles, and only once', async ({ sketch }) => {
    await sketch.plain();
    const [count, largest, laterReads] = await sketch.read(() => {
      const { prototype } = CanvasRenderingContext2D;
      const { getImageData } = prototype;
      const reads = [];
      prototype.getImageData = function (...values) {
        reads.push(this.canvas.width * this.canvas.height);
        return getImageData.apply(this, values);
      };
      const trace = () => gui.layoutText('o '.repeat(60), { font: { size: 40, underline: true } }).contours();
      return [trace().length, Math.max(...reads.splice(0)), trace() && reads.length];
    });
    expect([count, largest < 300_000, laterReads]).toEqual([121, true, 0]);
  });

  test('fonts have lines and spacing, in controls too, and know whether they are there', async ({
    sketch,
    problems,
  }) => {
    await sketch.build((gui) => gui.label('label', 10, 10, 300, 60, 'o o').transparent().textAlign('left'));
    const inkOf = async (changes) => {
      await sketch.run((changes) => gui.$('label').textFont(gui.font({ size: 32, ...changes })), changes);
      return (await sketch.picture([10, 10, 300, 60])).ink();
    };
    const plain = await inkOf({});
    expect((await inkOf({ letterSpacing: 20 })).width - plain.width).toBe(40);
    expect((await inkOf({ underline: true })).height - plain.height).toBeGreaterThan(3);
    const struck = await inkOf({ strikethrough: true });
    expect([struck.height, struck.width > plain.width]).toEqual([plain.height, true]);
    expect(await inkOf({}), 'another font takes them away').toEqual(plain);

    expect(
      await sketch.read(() => [
        ...['serif', 'monospace', 'Arimo', 'Arimo, Nope', 'Nope', 'Nope, serif'].map(
          (name) => gui.font(name).isAvailable,
        ),
        gui.font(new FontFace('Late', 'url(data:,)')).isAvailable,
        gui.font('Monospaced-PLAIN-14').width('il') === gui.font('monospace-14').width('WM'),
        gui.font('Arial--18').css,
      ]),
    ).toEqual([true, true, true, true, false, false, false, true, 'normal 400 18px "Arial"']);
    await problems.take();
    await sketch.run(() => [gui.font({ letterSpacing: '2px' }), gui.layoutText([{ text: 'a', size: 40 }])]);
    expect(await problems.take()).toEqual([
      expect.stringContaining('leave out the quotes'),
      expect.stringContaining('font: { size: 40 }'),
    ]);
  });

  test('justified text keeps to its limits, and is ragged past them', async ({ sketch }) => {
    await sketch.plain();
    const [natural, free, limited, shrunk] = await sketch.read(() => {
      const font = gui.font('serif-20');
      const natural = font.width('jumps over');
      const firstLine = (width, limits) =>
        gui.layoutText('jumps over extraordinarily', { font, width, align: 'justify', ...limits }).lines[0].w;
      return [
        natural,
        firstLine(natural + 60),
        firstLine(natural + 60, { maxSpaceStretch: 10 }),
        firstLine(natural - 2, { maxSpaceShrink: 2 }),
      ];
    });
    expect([free, limited, shrunk]).toEqual([60, 0, -2].map((extra) => expect.closeTo(natural + extra, 1)));
  });

  test('a graphic draws itself in its place, and one that throws is reported once', async ({
    sketch,
    problems,
  }) => {
    await sketch.plain();
    const { pixel, outline, place, transform } = await sketch.read(() => {
      const draw = (context) => context.fillRect(0, -20, 30, 20);
      const broken = { ascent: 5, advance: 5, draw: () => window.missing() };
      const layout = gui.layoutText(['a ', { draw, ascent: 20, advance: 30 }, broken]);
      const context = new OffscreenCanvas(100, 50).getContext('2d');
      layout.draw(context, 0, 0, 'red').draw(context, 0, 0, 'red');
      return {
        pixel: [...context.getImageData(20, 10, 1, 1).data],
        outline: layout.points(1).filter(({ index }) => index === 2).length,
        place: layout.clusters[2].bounds.w,
        transform: context.getTransform().isIdentity,
      };
    });
    expect([pixel, outline, place, transform]).toEqual([[255, 0, 0, 255], 100, 30, true]);
    expect(await problems.take()).toEqual([expect.stringContaining('missing')]);
  });
});

test("a font from p5's loadFont can be traced as soon as it has loaded", async ({ sketch }) => {
  await sketch.build((gui, p) => (window.sketch = p));
  const { first, later } = await sketch.read(async () => {
    const trace = (font) => gui.layoutText('AVg', { font: { family: font, size: 60 } }).points(9);
    const address = '/fonts/dejavu-fonts-ttf/ttf/DejaVuSerif-BoldItalic.ttf';
    const [font, first] = await new Promise((resolve) =>
      window.sketch.loadFont(address, (font) => resolve([font, trace(font)])),
    );
    while (!gui.font(font).isAvailable) await harness.nextFrame();
    await document.fonts.ready;
    await harness.nextFrame();
    return { first, later: trace(font) };
  });
  expect([first.length > 50, first]).toEqual([true, later]);
});
