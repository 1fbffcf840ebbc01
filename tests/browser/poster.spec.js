/* global poster, block */
import { expect, test } from './support/index.js';

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];

const addPoster = (gui) => {
  window.poster = gui.poster('poster', 0, 0, 300, 200);
  // A block that stands on the baseline shows exactly where a line is.
  window.block = {
    path: new Path2D('M0 0 h20 v-10 h-20 Z'),
    ascent: 10,
    advance: 20,
    fill: 'red',
    alt: 'block',
  };
};

async function show(sketch, text) {
  await sketch.run((text) => poster.text(text), text);
  return sketch.picture();
}

test('colours and images may be p5’s own', async ({ sketch }) => {
  await sketch.build(addPoster);
  await sketch.run(() => {
    const image = p.createGraphics(30, 12);
    image.background('blue');
    poster
      .text('<pl gf3 fs80 b>H<g0>')
      .colors(p.color(255, 0, 0))
      .graphics(image)
      .icon(image, 200, 150);
  });
  const picture = await sketch.picture();
  expect(picture.find(RED).height).toBeGreaterThan(50);
  expect(picture.crop([0, 0, 300, 140]).find(BLUE).height).toBe(12);
  expect(picture.crop([0, 140, 300, 60]).find(BLUE)).toMatchObject({
    left: 200,
    top: 10,
    width: 30,
    height: 12,
  });
  await sketch.run(() => poster.removeIcons());
  expect((await sketch.picture([0, 140, 300, 60])).find(BLUE)).toBeNull();
});

test.describe('@once', () => {
  test.beforeEach(({ sketch }) => sketch.build(addPoster));

  test('lists, margins, text and refusals', async ({ sketch, problems }) => {
    const results = await sketch.read(() => [
      poster.fonts(),
      (poster.fonts().pop(), poster.fonts('Arial').fontCount),
      poster.fonts(['a', 'b'], true).fonts(),
      [
        poster.colorCount,
        poster.colors(['red', '', 'blue']).colorCount,
        poster.colors(['red'], true).colorCount,
      ],
      [poster.wrapWidth, poster.margins(10).wrapWidth, poster.margins().wrapWidth],
      [poster.text(['a', 2], '-').text(), poster.text(0).text(), poster.text('').text()],
      [poster.graphics([block, block]).graphics().length, poster.graphics([], true).graphics().length],
    ]);
    expect(results).toEqual([
      ['serif', 'sans-serif', 'monospace', 'fantasy', 'cursive'],
      6,
      ['a', 'b'],
      [3, 5, 1],
      [294, 280, 300],
      ['a-2', '0', ''],
      [2, 0],
    ]);
    expect(await problems.take()).toEqual([]);
    await sketch.run(() => poster.setAction(record).disable().enable().graphics({}).fonts([7]).text({}));
    expect(await problems.take()).toHaveLength(6);
    await sketch.mouse.click(50, 50);
    expect(await sketch.heard()).toContain('mousePressed');
  });

  test('background slots, the scheme, and clipping', async ({ sketch }) => {
    const after = async (change) => (await sketch.run(change), sketch.picture());
    const usual = await show(sketch, '<fs150>WWWWW W W');
    expect(usual.ink()).toMatchObject({ right: 300, bottom: 200 });
    expect((await after(() => gui.textSize(9).textFont('monospace'))).difference(usual)).toBeNull();
    const replaced = await after(() => poster.colors(['red', 'red', 'red', 'blue'], true));
    expect(replaced.difference(usual), 'slots 1 and 2 follow the scheme').toBeNull();
    expect((await after(() => poster.text('').background(7))).at(150, 100)).toEqual(BLUE);
    expect((await after(() => poster.transparent())).at(150, 100)).toEqual(WHITE);
    expect((await after(() => poster.opaque().background(0))).at(150, 100)).toEqual(WHITE);
    expect((await after(() => poster.background().scheme('red'))).at(150, 100)).not.toEqual(usual.at(150, 8));
  });

  test('paragraph tags place lines', async ({ sketch }) => {
    await sketch.run(() => poster.margins(10, 5).graphics([block, { ...block, fill: 'blue' }]));
    const [ascent, height, tall] = await sketch.read(() => {
      const font = gui.font('sans-serif-20');
      return [font.ascent, font.lineHeight, font.derive({ size: 40 }).lineHeight];
    });
    const first = 10 + ascent;
    for (const [text, left, bottom] of [
      ['<g0>', 140, first],
      ['<pl><g2>', 10, first],
      ['<pr7><g0>', 270, first + 7],
      ['<pl0:30><g0>', 40, first],
      ['<pr0:30:100><g0>', 120, first],
      ['<pl0:280:280><g0>', 150, first],
      ['<pl5:0:0:6><pl><g0>', 10, first + 11],
      ['<pl0:0:30:6><g1> <g0>', 10, first + height + 6],
      ['<pl0:0:0:6>a<pl4><g0>', 10, first + height + 10],
      [
        '<pl fs40>a<pl fs20><g0>',
        10,
        tall + 10 + (await sketch.read(() => gui.font('sans-serif-40').ascent)),
      ],
      ['<pj0:0:55><g1> <g0>', 45, first],
      ['<pr0:0:55><g0>   ', 45, first],
    ]) {
      expect.soft((await show(sketch, text)).find(RED), text).toMatchObject({ left, bottom });
    }
    expect(
      (await show(sketch, '<pj><g1> <g0>')).find(RED).left,
      'a short line is not stretched',
    ).toBeLessThan(40);
  });

  test('character tags change the letters', async ({ sketch }) => {
    await sketch.run(() => poster.transparent().colors(['red', 'blue']));
    const draw = (tags) => show(sketch, `<fs60>${tags}Hal`);
    const plain = await draw('');
    for (const tags of ['<b>', '<i>', '<bi>', '<ti>', '<o>', '<ol>', '<ft0>', '<ft2>', '<fs61>'])
      expect((await draw(tags)).difference(plain), tags).not.toBeNull();
    for (const tags of ['<b n>', '<o0>', '<ft6>', '<gf6>', '<zz>', '<gsw9>', '<push b gf3 fs9 pop>'])
      expect((await draw(tags)).difference(plain), tags).toBeNull();
    const outlined = await draw('<gf3 gs4 gsw2>');
    expect(outlined.find(BLUE).height).toBeGreaterThan(outlined.find(RED).height);
    expect((await draw('<gf0>')).ink()).toBeNull();
  });

  test('its words can be read by a screen reader', async ({ sketch, page }) => {
    await sketch.run(() => poster.text('<b>Fish &amp; chips<pl>a <g0> at &pound;3 < 4').graphics(block));
    expect(await page.locator('main').ariaSnapshot()).toContain('Fish & chips a block at £3 < 4');
  });
});
