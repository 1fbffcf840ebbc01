// Forced colours and more contrast are followed as they change.
import { expect, test } from './support/index.js';

const options = {
  scripts: ['p5', 'library', 'editor'],
  draw: (gui, p) => {
    p.background(20, 0, 60);
    gui.draw();
  },
};

function addControls(gui, p) {
  gui.button('go', 10, 10, 100, 30, 'Go');
  gui.label('score', 10, 50, 300, 30, 'I          I').transparent().scheme('dark');
  gui.editor('code', 10, 100, 200, 60).language('js').text('// why\nlet a = 1;').theme('dark');
  p.noLoop();
}

test('the system’s colours replace the scheme’s in a stopped sketch, unless it opts out', async ({
  sketch,
  page,
}) => {
  await sketch.build(addControls, options);
  const before = await sketch.picture();
  // The button's face and edge, the plate behind text that lies on the art, and the editor's paper.
  const colors = async () => {
    const picture = await sketch.picture();
    return [
      [20, 25],
      [10, 25],
      [160, 65],
      [190, 150],
    ].map((point) => picture.at(...point));
  };
  const [white, black] = [255, 0].map((level) => [level, level, level]);
  await page.emulateMedia({ forcedColors: 'active' });
  await expect.poll(colors).toEqual([white, black, white, white]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(colors).toEqual([black, white, black, black]);
  await sketch.run(() => gui.followContrast(false));
  expect((await sketch.picture()).difference(before)).toBeNull();
  await sketch.run(() => gui.followContrast(true));
  await page.emulateMedia({ forcedColors: 'none' });
  await expect.poll(async () => (await sketch.picture()).difference(before)).toBeNull();
});

test('more contrast darkens edges, and comes and goes @once', async ({ sketch, page }) => {
  await sketch.build(addControls, options);
  const edge = async () => (await sketch.picture()).at(10, 25)[1];
  const usual = await edge();
  await page.emulateMedia({ contrast: 'more' });
  await expect.poll(edge).toBeLessThan(usual / 2);
  await page.emulateMedia({ contrast: 'no-preference' });
  await expect.poll(edge).toBe(usual);
});
