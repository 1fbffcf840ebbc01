// Rows in sketches that run their frames in unusual ways, or that change a value as it is edited.
import { expect, test } from './support/index.js';
import { Rows } from './support/rows.js';

async function run(sketch, code) {
  await sketch.open({ code });
  await sketch.poll('window.frameCount').toBeGreaterThan(0);
  return new Rows(sketch.frame.page(), sketch.frame);
}

const namesOfSliders = (page) =>
  page.getByRole('slider').evaluateAll((sliders) => sliders.map((slider) => slider.ariaLabel));

const HANDLERS = [
  'redraw(); redraw();',
  'redraw(); redraw(); redraw(2);',
  'redraw(); Promise.resolve().then(() => redraw());',
  'draw();',
  'for (let step = 0; step < 3; step++) draw();',
  'draw(); redraw();',
];

for (const handler of HANDLERS) {
  test(`a stopped sketch keeps its panel, in silence, after ${handler}`, async ({ sketch, page }) => {
    const rows = await run(
      sketch,
      `var ui, size = 5, speed = 1, isPaused = false, draws = 0;
       function setup() { createCanvas(300, 200); noLoop(); ui = createPanel('P'); }
       function draw() {
         draws++;
         if (isPaused) speed = ui.slider('Speed', speed);
         else for (const copy of [1, 2]) size = ui.slider('Size', size);
       }
       function keyPressed() { if (key === 'p') isPaused = !isPaused; else size += 10; ${handler} }`,
    );
    await sketch.press('a');
    await expect(rows.find('slider', 'Size').first()).toHaveAttribute('aria-valuenow', '15');
    expect(await namesOfSliders(page)).toEqual(['Size', 'Size']);
    await sketch.press('p');
    await expect.poll(() => namesOfSliders(page)).toEqual(['Speed']);
    await rows.maximise('Speed');
    await sketch.poll('[size, speed]').toEqual([15, 100]);
    expect(await namesOfSliders(page)).toEqual(['Speed']);
  });
}

test('each redraw() still draws once, also after a frame that threw', async ({ sketch, problems }) => {
  await run(
    sketch,
    `var draws = 0, fails = false;
     function setup() { createCanvas(300, 200); noLoop(); }
     function draw() { createPanel('P').slider('Size', 5); if (fails) throw new Error('once'); draws++; }`,
  );
  await sketch.read('fails = true; void setTimeout(redraw)');
  expect(await problems.next()).toEqual([expect.stringContaining('once')]);
  await sketch.read('fails = false; draws = 0; redraw(); redraw(); redraw()');
  await sketch.poll('draws').toBe(3);
  await expect(sketch.frame.getByRole('slider')).toHaveCount(1);
});

test('draw() may be called by hand in instance mode, in setup() and while it loops', async ({ sketch }) => {
  await sketch.start((p) => {
    window.size = 5;
    p.setup = () => {
      p.createCanvas(300, 200);
      window.ui = createPanel('P', { sketch: p });
      p.draw();
    };
    p.draw = () => (window.size = window.ui.slider('Size', window.size));
    p.keyPressed = () => p.draw();
  });
  await sketch.press('a', 'b');
  await new Rows(sketch.frame.page()).maximise('Size');
  await sketch.poll('size').toBe(100);
});

test('a drag goes on when the sketch wraps its value', async ({ sketch, page }) => {
  const rows = await run(
    sketch,
    `var v = 0;
     function setup() { createCanvas(300, 200); }
     function draw() { v = createPanel('P').slider('v', v, 0, 100) % 60; }`,
  );
  const [x, y] = await rows.grab('slider', 'v');
  for (let moved = 8; moved < 200; moved += 8) {
    await page.mouse.move(x + moved, y);
    await sketch.frames(2);
  }
  await page.mouse.up();
  await expect(rows.find('slider', 'v')).toHaveAttribute('aria-valuenow', '40');
  expect(await sketch.read('v')).toBe(40);
});

for (const method of ['text', 'textarea']) {
  test(`a ${method} row empties when the sketch empties its variable`, async ({ sketch }) => {
    const rows = await run(
      sketch,
      `var word = '', matches = 0;
       function setup() { createCanvas(300, 200); }
       function draw() { word = createPanel('P').${method}('Say', word); if (word === 'ox') { word = ''; matches++; } }`,
    );
    await rows.click('textbox', 'Say');
    for (const letter of 'oxox') {
      await sketch.press(letter);
      await sketch.frames(1);
    }
    await sketch.poll('[word, matches]').toEqual(['', 2]);
    await expect(rows.find('textbox', 'Say')).toHaveValue('');
    await expect(rows.find('textbox', 'Say')).toBeFocused();
  });
}

test('a panel whose title changes in every frame gets one warning', async ({ sketch, problems }) => {
  await run(
    sketch,
    `function setup() { createCanvas(300, 200); }
     function draw() { createPanel('Frame ' + frameCount).slider('Size', 5); }`,
  );
  expect(await problems.next()).toEqual([expect.stringContaining("{ id: 'a name' }")]);
  await sketch.frames(20);
});
