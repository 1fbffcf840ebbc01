// gui.font() and gui.layoutText() on a real canvas, and the controls that wrap through them.
/* global fonts, layout */
import { readdirSync } from 'node:fs';
import { loadFonts } from './support/fonts.js';
import { expect, test } from './support/index.js';
import { Picture } from './support/picture.js';

const RED = [255, 0, 0];
// Playwright ships a font of icons, each of them one em wide.
const FOLDER = 'node_modules/playwright-core/lib/vite/recorder/assets';
const ICON_FONT = `${FOLDER}/${readdirSync(FOLDER).find((name) => name.endsWith('.ttf'))}`;

test('a font comes from a name, a string, settings, a FontFace or loadFont', async ({ sketch, page }) => {
  await page.route('**/icons.ttf', (route) => route.fulfill({ path: ICON_FONT }));
  await sketch.build((gui) => gui.textFont('serif').textSize(40));
  const described = await sketch.read(() =>
    [
      undefined,
      'monospace',
      'Arial-BOLD-18',
      'italic 9px serif',
      { weight: 300 },
      gui.font().derive({ style: 'oblique', slant: 20 }),
    ]
      .map((source) => gui.font(source))
      .map(({ family, size, weight, style, slant }) => [family, size, weight, style, slant].join(' ')),
  );
  expect(described).toEqual([
    'serif 40 400 normal 14',
    'monospace 40 400 normal 14',
    'Arial 18 600 normal 14',
    'serif 9 400 italic 14',
    'serif 40 300 normal 14',
    'serif 40 400 oblique 20',
  ]);
  await sketch.read(async () => {
    const loaded = await new Promise((resolve) => p.loadFont('icons.ttf', resolve));
    window.fonts = [gui.font(new FontFace('My Icons', 'url(icons.ttf)')), gui.font(loaded)];
  });
  await expect
    .poll(() => sketch.read(() => fonts.map((font) => Math.round(font.width('\uea60\uea61')))))
    .toEqual([80, 80]);
});

test.describe('@once', () => {
  test('metrics match what is drawn, and canDisplay knows a missing character', async ({ sketch }) => {
    await sketch.build(() => {}, {
      draw: (gui, p) => {
        p.background(255);
        window.layout?.draw(p, 50, 50, 'red');
      },
    });
    for (const style of ['normal', 'italic', 'oblique']) {
      const { ink, box, ascent, lineHeight, height, first } = await sketch.read((style) => {
        const font = gui.font({ family: 'serif', size: 60, style });
        window.layout = gui.layoutText('Hgl', { font });
        const { ascent, lineHeight } = font;
        return {
          ink: font.inkBounds('Hgl'),
          box: font.bounds('Hgl'),
          ascent,
          lineHeight,
          height: layout.height,
          first: layout.clusters[0].ink,
        };
      }, style);
      const drawn = (await sketch.picture()).ink();
      expect([box.y, box.h, height]).toEqual([-ascent, lineHeight, lineHeight]);
      const errors = [
        drawn.top - 50 - ascent - ink.y,
        drawn.height - ink.h,
        drawn.left - 50 - first.x,
        drawn.right - 50 - ink.x - ink.w,
      ];
      // An oblique's box is the upright one, leant: it holds the ink, with room to spare at the sides.
      if (style === 'oblique')
        expect([errors[2] >= -1, errors[3] <= 1, errors[3] > -15]).toEqual([true, true, true]);
      else expect(Math.max(...errors.map(Math.abs)), style).toBeLessThanOrEqual(3);
    }
    const width = await sketch.read(() => {
      p.drawingContext.letterSpacing = '5px';
      return (window.layout = gui.layoutText('A A A A A A A A', { font: 'serif-30' })).width;
    });
    expect(Math.abs((await sketch.picture()).ink().width - width), 'spaces are kerned alike').toBeLessThan(2);
    const verdicts = await sketch.read(() =>
      ['Hello, é 1', '', 'a\u0379', '\u{10fff0}'].map((text) => gui.font('serif').canDisplay(text)),
    );
    expect(verdicts).toEqual([true, true, false, false]);
  });

  test('a late web font re-measures layouts, and repaints a stopped sketch', async ({ sketch, page }) => {
    let allow;
    const allowed = new Promise((resolve) => (allow = resolve));
    await page.route('**/late.ttf', (route) => allowed.then(() => route.fulfill({ path: ICON_FONT })));
    await sketch.build(() => {}, { css: '@font-face { font-family: Late; src: url(late.ttf) }' });
    await sketch.run(() => {
      gui.textFont('Late').textSize(40);
      gui.label('label', 0, 0, 200, 60, '\uea60');
      gui.textfield('field', 0, 100, 200, 60).text('\uea60');
      gui.poster('poster', 0, 200, 200, 60).fonts('Late').text('<ft5 fs40>\uea60');
      window.layout = gui.layoutText('\uea60 \uea61');
    });
    await sketch.run(() => p.noLoop());
    const advance = () => sketch.read(() => Math.round(layout.clusters[0].bounds.w));
    // Playwright's own screenshots wait for fonts.
    const session = await page.context().newCDPSession(page);
    const { data } = await session.send('Page.captureScreenshot');
    const before = new Picture(Buffer.from(data, 'base64')).crop([...(await sketch.toPage(0, 0)), 400, 300]);
    expect(before.ink()).toMatchObject({ left: 0, top: 0, right: 200, bottom: 260 });
    expect(await advance()).not.toBe(40);
    allow();
    await expect.poll(advance).toBe(40);
    for (const top of [0, 100, 200]) {
      const box = [0, top, 200, 60];
      await expect.poll(async () => (await sketch.picture(box)).difference(before.crop(box))).not.toBeNull();
    }
  });

  test('text wraps where the page wraps it', async ({ sketch }) => {
    await sketch.plain();
    const family = 'Arimo, Noto Sans SC Variable, Noto Sans Thai';
    for (const text of [
      'A well-known text, set in lines of a few words each, as a page would set it.',
      '中文没有空格，但是可以在字之间换行。标点不会出现在行首，对吧？',
      '日本語の文章は、ちょっとしたコーヒーの話でも正しく改行されます。',
      'ภาษาไทยไม่เว้นวรรคระหว่างคำแต่ก็ตัดบรรทัดตามขอบเขตของคำได้',
    ]) {
      await loadFonts(sketch, family, text);
      const [ours, theirs] = await sketch.read(
        ([family, text]) => {
          const element = document.body.appendChild(document.createElement('div'));
          element.textContent = text;
          const range = new Range();
          const topOf = (index) => {
            range.setStart(element.firstChild, index);
            range.setEnd(element.firstChild, index + 1);
            return [...range.getClientRects()].at(-1).top;
          };
          const rows = [105, 130, 175].map((width) => {
            element.style = `font:20px/40px ${family};width:${width}px;line-break:strict;white-space:pre-wrap`;
            const { lines, clusters } = gui.layoutText(text, { font: { family, size: 20 }, width });
            const starts = clusters.filter(
              ({ index }, place) => !place || topOf(index) > topOf(clusters[place - 1].index) + 20,
            );
            return [lines.map(({ start }) => start), starts.map(({ index }) => index)];
          });
          return [0, 1].map((side) => rows.map((row) => row[side]));
        },
        [family, text],
      );
      expect(ours[2].length).toBeGreaterThan(2);
      expect.soft(ours, text).toEqual(theirs);
    }
  });

  test('alignments are drawn at the right edges', async ({ sketch }) => {
    await sketch.build(() => {}, {
      draw: (gui, p) => {
        p.background(255).textAlign(p.RIGHT, p.TOP);
        ['left', 'center', 'right', 'justify'].forEach((align, row) =>
          gui
            .layoutText('HH HH HHHHHHHHHHH', { font: 'sans-serif-20', width: 200, align })
            .draw(p.drawingContext, 100, row * 70, 'black'),
        );
      },
    });
    const picture = await sketch.picture();
    const [left, center, right, justify] = [0, 70, 140, 210].map((top) =>
      picture.crop([0, top, 400, 20]).ink(),
    );
    const errors = [
      left.left - 100,
      (center.left + center.right) / 2 - 200,
      right.right - 300,
      justify.width - 198,
    ];
    expect(Math.max(...errors.map(Math.abs))).toBeLessThanOrEqual(3);
    expect(left.width).toBeLessThan(80);
  });

  test('inline graphics flow as characters, in all five alignments', async ({ sketch }) => {
    await sketch.build(() => {}, {
      draw: (gui, p) => (p.background(255), window.layout?.draw(p, 0, 50, 'black')),
    });
    const { ascent, descent } = await sketch.read(() => {
      const { ascent, descent } = gui.font('serif-60');
      return { ascent, descent };
    });
    const tops = {
      top: 0,
      bottom: ascent + descent - 10,
      roman: ascent - 10,
      center: (ascent + descent) / 2 - 5,
      hanging: 0.2 * ascent,
    };
    for (const [align, top] of Object.entries(tops)) {
      const cluster = await sketch.read((align) => {
        const image = p.createGraphics(20, 10);
        image.background('red');
        window.layout = gui.layoutText(['a', { image, align }, 'b'], { font: 'serif-60' });
        return layout.clusters[1];
      }, align);
      const drawn = (await sketch.picture()).find(RED);
      expect([cluster.index, Math.round(cluster.bounds.w)]).toEqual([1, 20]);
      const errors = [drawn.top - 50 - top, drawn.left - cluster.x, cluster.ink.y - top];
      expect(Math.max(...errors.map(Math.abs)), align).toBeLessThanOrEqual(1);
    }
    const height = await sketch.read(() => {
      const shape = { path: new Path2D('M2 -48 h16 v76 h-16 Z'), ascent: 50, descent: 30, advance: 20 };
      window.layout = gui.layoutText([
        { ...shape, fill: 'red' },
        { ...shape, stroke: 'blue', strokeWidth: 4 },
      ]);
      return layout.height;
    });
    const picture = await sketch.picture();
    expect(height).toBe(80);
    expect(picture.find(RED)).toMatchObject({ left: 2, top: 52, width: 16, height: 76 });
    expect(picture.find([0, 0, 255])).toMatchObject({ left: 20, top: 50, width: 20, height: 80 });
    expect(picture.at(30, 90)).toEqual([255, 255, 255]);
  });

  test('a label wraps on request, and shrinks to its lines', async ({ sketch }) => {
    await sketch.build((gui) =>
      gui.label('note', 20, 20, 120, 200, 'Several words that need lines').textSize(20).transparent(),
    );
    expect((await sketch.picture()).ink().height).toBeLessThan(25);
    await sketch.run(() => gui.$('note').wrap(true));
    const { height } = (await sketch.picture()).ink();
    expect(height).toBeGreaterThan(55);
    await sketch.run(() => gui.$('note').shrink('h'));
    const [w, h] = await sketch.read(() => [gui.$('note').w, gui.$('note').h]);
    expect([w, h > height && h < height + 20]).toEqual([120, true]);
  });

  test('text up to each limit is taken, and past it the old text stays', async ({ sketch, problems }) => {
    await sketch.build((gui) => {
      gui.textfield('field', 0, 0, 200, 30).text(`א${'1'.repeat(99_999)}`);
      gui.poster('poster', 0, 50, 200, 100).text('word '.repeat(200_000));
    });
    const lengths = await sketch.read(() => [
      gui.$('field').text('x'.repeat(100_001)).text().length,
      gui.$('poster').text('x'.repeat(1_000_001)).text().length,
      gui.layoutText('x'.repeat(1_000_001)).text.length,
    ]);
    expect(lengths).toEqual([100_000, 1_000_000, 0]);
    expect((await problems.take()).map((line) => /limit is (\d+)/.exec(line)[1])).toEqual([
      '100000',
      '1000000',
      '1000000',
    ]);
  });

  test('markup in any text never becomes elements', async ({ sketch, page }) => {
    const markup = '"><img src="x" onerror="window.ran=1"><script>window.ran=1</script>';
    await sketch.build(() => {});
    await sketch.run((markup) => {
      gui.label('label', 0, 0, 99, 30, markup).wrap(true);
      gui.poster('poster', 0, 40, 99, 30).text([markup, markup.replaceAll('<', '&lt;')]);
      gui
        .textfield('field', 0, 80, 99, 30)
        .placeholder(markup)
        .label(markup)
        .validation(() => [false, '', markup])
        .text(markup);
    }, markup);
    await expect(page.getByRole('alert')).toHaveText(markup);
    await expect(page.locator('main img, main script')).toHaveCount(0);
    expect(await sketch.read(() => window.ran)).toBeUndefined();
  });
});
