// A short run on the oldest p5 of each line, on q5, and with add-ons loaded. Each page brings its own p5.
import { expect, test } from './support/index.js';
import { Picture } from './support/picture.js';
import { Rows } from './support/rows.js';

const [P5_1, P5_2, Q5] = ['/vendor/p5-v1/p5.min.js', '/vendor/p5-v2/p5.min.js', '/vendor/q5/q5.min.js'];
const P5PLAY = ['/vendor/p5play/planck.min.js', '/vendor/p5play/p5play.min.js'];
const LIBRARIES = {
  'p5 1.4': ['/vendor/p5-v1.4/p5.min.js'],
  'p5 2.0': ['/vendor/p5-v2.0/p5.min.js'],
  q5: [Q5],
  'p5 1 with p5play': [P5_1, ...P5PLAY],
  'p5 2 with p5play': [P5_2, ...P5PLAY],
  'q5 with p5play': [Q5, ...P5PLAY],
};

async function open(sketch, scripts, code) {
  // q5 would otherwise ask the network for its latest version.
  await sketch.open({ scripts: [...scripts, 'library'], code: `if (window.Q5) Q5.online = false; ${code}` });
  return new Rows(sketch.frame.page());
}
const screen = async (page) => new Picture(await page.locator('main > canvas').first().screenshot());

test.describe('@once', () => {
  // p5play complains of every p5 but one, and then works.
  test.afterEach(async ({ problems }) => {
    expect((await problems.take()).filter((line) => !line.includes('p5play does not support'))).toEqual([]);
  });

  for (const [name, scripts] of Object.entries(LIBRARIES)) {
    test(`${name}: controls and panels work, stopped or not, and go with the sketch`, async ({
      sketch,
      page,
    }) => {
      const rows = await open(
        sketch,
        scripts,
        `var gui, ui, amount = 1, level = 1, tone, presses = 0, drawn;
         function setup() {
           gui = createGUI(createCanvas(300, 200)).textStyle(BOLDITALIC);
           gui.slider('Amount', 20, 20, 200, 24).limits(0, 100).bind(window, 'amount');
           background(0, 90, 0);
           tone = color(255, 0, 0);
           ui = createPanel('Tune', (ui) => { level = ui.slider('Level', level); tone = ui.color('Tone', tone); });
         }
         function draw() { drawn = level; gui.draw(); }
         function mousePressed() { presses++; }`,
      );
      await rows.maximise('Amount');
      await sketch.poll('[amount, round(mouseX), presses]').toEqual([100, 220, 0]);
      await sketch.read(`void gui.$('Amount').moveBy(0, 100)`);
      await expect.poll(async () => (await screen(page)).ink([0, 90, 0])?.top).toBeGreaterThan(119);

      await sketch.read('noLoop()');
      await rows.maximise('Level');
      await sketch.poll('[drawn, presses]').toEqual([100, 0]);
      await rows.drag('textbox', 'Tone', 0);
      await page.keyboard.press('Control+a');
      await page.keyboard.type('#0000ff\n');
      await sketch
        .poll('(fill(tone), drawingContext.fillRect(0, 0, 9, 9), [...get(4, 4)].slice(0, 3))')
        .toEqual([0, 0, 255]);

      await sketch.read('void window.remove()');
      await expect(page.locator('[data-sketchgui]')).toHaveCount(0);
    });

    if (!name.includes('p5play')) continue;
    test(`${name}: controls lie on top of sprites`, async ({ sketch, page }) => {
      const rows = await open(
        sketch,
        scripts,
        `var gui, hits = 0;
         function setup() {
           gui = createGUI(createCanvas(300, 200));
           gui.button('Fire', 100, 80, 100, 40).setAction(() => hits++);
           new Sprite(150, 100, 200, 100, 'static').color = '#ff0000';
         }
         function draw() { background(255); gui.draw(); }`,
      );
      await sketch.poll('window.frameCount').toBeGreaterThan(2);
      const picture = await screen(page);
      expect(picture.at(70, 100)).toEqual([255, 0, 0]);
      expect(picture.crop([105, 85, 90, 30]).find([255, 0, 0])).toBeNull();
      await rows.click('button', 'Fire');
      await sketch.poll('hits').toBe(1);
    });
  }

  test('p5 1.0 is told which version it needs', async ({ sketch, problems }) => {
    await open(
      sketch,
      ['/vendor/p5-v1.0/p5.min.js'],
      `function setup() {
         const canvas = createCanvas(300, 200);
         createPanel('A');
         try { createGUI(canvas); } catch (error) { window.message = error.message; }
       }`,
    );
    await sketch.poll('window.message').toContain('Use p5 1.4 or later');
    expect(await problems.take()).toEqual([expect.stringMatching(/^warning: .*Use p5 1\.4 or later/)]);
  });

  test('two sketches stay apart under an add-on that gives p5 2 one registerMethod for all', async ({
    sketch,
    page,
  }) => {
    const rows = await open(
      sketch,
      [P5_2],
      `p5.registerAddon((p5, methods, hooks) => {
         const lists = { pre: [], post: [], remove: [] };
         methods.registerMethod = (name, hook) => lists[name]?.push(hook);
         for (const [name, own] of Object.entries({ pre: 'predraw', post: 'postdraw', remove: 'remove' }))
           hooks[own] = function () { for (const hook of lists[name]) hook.call(this); };
       });
       var hits = [];
       var made = ['One', 'Two'].map((name) => new p5((p) => {
         let gui;
         p.setup = () => (gui = createGUI(p.createCanvas(200, 100))).button(name, 20, 20, 100, 40).setAction(() => hits.push(name));
         p.draw = () => { p.background(255); gui.draw(); };
       }, document.querySelector('main')));`,
    );
    for (const name of ['One', 'Two']) await rows.click('button', name);
    await sketch.read('made[0].remove()');
    await expect(page.getByRole('button')).toHaveCount(1);
    await rows.click('button', 'Two');
    expect(await sketch.read('hits')).toEqual(['One', 'Two', 'Two']);
  });
});
