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
    expect(await page.locator('main').ariaSnapshot()).toMatch(
      /paragraph: Fish & chips\s+- paragraph: a block at £3 < 4/,
    );
  });
});
