// Each first-day mistake must get a message that says what to do. Those that need no p5 are in the unit tests.
import { expect, test } from './support/index.js';

const inSetup = (code) =>
  `function setup() { const gui = createGUI(createCanvas(200, 100)); ${code}; gui.draw(); }`;
const inDraw = (code) =>
  `let gui; function setup() { gui = createGUI(createCanvas(400, 100)); } function draw() { ${code}; gui.draw(); }`;

const MISTAKES = {
  'no gui.draw()': [
    `function setup() { createGUI(createCanvas(200, 100)).button('go', 0, 0); } function draw() {}`,
    /call gui\.draw\(\) at the end of draw\(\)/,
  ],
  'no gui.draw() after an immediate-mode panel': [
    `let gui; function setup() { gui = createGUI(createCanvas(200, 100)); } function draw() { gui.ui('A').button('Go'); }`,
    /call gui\.draw\(\) at the end of draw\(\)/,
  ],
  'createGUI before createCanvas': [
    `function setup() { let display; createGUI('gui', display); display = createCanvas(200, 100); }`,
    /Call createCanvas\(\) first/,
  ],
  'controls made in every draw()': [
    `let gui; function setup() { gui = createGUI(createCanvas(200, 100)); } function draw() { gui.slider('size', 0, 0); gui.draw(); }`,
    /make controls in setup\(\), not in draw\(\)/,
  ],
  'a GUI made in every draw()': [
    `let display; function setup() { display = createCanvas(200, 100); } function draw() { createGUI(display).draw(); if (frameCount > 40) noLoop(); }`,
    /Call createGUI\(\) once, in setup\(\)/,
  ],
  'a file in place of its contents @once': [
    inSetup(`gui.load(new p5.File(new File(['{}'], 'a.json')))`),
    /file\.data/,
  ],
  'a custom control with no GUI @once': [
    inSetup(`class Dial extends CvsControl {}; new Dial('d', 0, 0)`),
    /new Dial\(gui, "name"/,
  ],
  'painter.text with no font @once': [
    inSetup(`new (class extends CvsControl { paint(painter) { painter.text('a', 5, 5); } })(gui, 'd', 0, 0)`),
    /painter\.text\(text, painter\.font/,
  ],
  'a misspelt option of a panel @once': [
    inDraw(`gui.ui('S', { widht: 200 }).button('Go')`),
    /did you mean "width"/,
  ],
  "p5's circle() in paint": [
    inSetup(`new (class extends CvsControl { paint() { circle(9, 9, 5); } })(gui, 'd', 0, 0)`),
    /A control is drawing on your art/,
  ],
  'a panel filled in setup()': [inSetup(`gui.ui('S').slider('Size', 5)`), /fill it in draw\(\)/],
  'a function called for ui.button @once': [
    inDraw(`gui.ui('S').button('Go', Number())`),
    /without calling it/,
  ],
  'ui.select with no options @once': [
    inDraw(`gui.ui('S').select('Shape', 'dot')`),
    /ui\.select\("Name", value, options\)/,
  ],
  'a preset with a bare label @once': [
    inDraw(
      `gui.ui('Art').slider('Count', 5); if (frameCount === 2) gui.load({ version: 1, values: { Count: 9 } })`,
    ),
    /did you mean "Art\/Count"/,
  ],
};

for (const [mistake, [code, advice]] of Object.entries(MISTAKES)) {
  test(mistake, async ({ sketch, problems }) => {
    const heard = [];
    const ours = async () => (
      heard.push(...(await problems.take())),
      heard.filter((line) => line.includes('SketchGUI'))
    );
    await sketch.open({ code });
    await expect.poll(ours).toEqual([expect.stringMatching(advice)]);
    await sketch.frames(5);
    expect(await ours()).toHaveLength(1);
  });
}

test('a result of ui.slider that is thrown away @once', async ({ sketch, problems }) => {
  await sketch.open({
    code: inDraw(`gui.ui('S').slider('Lost', 5); window.kept = gui.ui('S').slider('Kept', window.kept ?? 5)`),
  });
  await sketch.frame.getByRole('slider').first().waitFor({ state: 'attached' });
  await sketch.press('Tab');
  for (const key of 'Tab End End End Tab End Home End Home'.split(' ')) {
    await sketch.press(key);
    await sketch.frames(3);
  }
  expect(await problems.take()).toEqual([expect.stringMatching(/"S\/Lost".*Write: value = ui\.slider/)]);
});

test('an error that is not ours gets no advice @once', async ({ sketch, problems }) => {
  await sketch.open({ code: inDraw(`if (frameCount === 2) setTimeout(() => ({ x: 0 }).add(1))`) });
  const heard = [];
  await expect.poll(async () => (heard.push(...(await problems.take())), heard.length)).toBe(1);
  await sketch.frames(5);
  expect([...heard, ...(await problems.take())]).toEqual([expect.stringContaining('add is not a function')]);
});

test('a loop whose first frame is long in coming is not told to call gui.draw() @once', async ({
  sketch,
}) => {
  // Each watch runs by hand, and all of them before the browser's first frame.
  await sketch.open({
    scripts: ['library'],
    body: '<main><canvas></canvas></main>',
    code: `let watch;
      window.setInterval = (callback) => ((watch = callback), 0);
      const gui = createGUI(document.querySelector('canvas'));
      gui.button('go', 0, 0);
      requestAnimationFrame(() => gui.draw());
      for (let count = 0; count < 12; count++) watch();`,
  });
  await sketch.frames(2);
});

test('a round button keeps its text @once', async ({ sketch }) => {
  await sketch.build((gui) => {
    gui.button('round', 0, 0, 80, 80, 'FIRE').corners(40).transparent();
    gui.button('square', 100, 0, 80, 80, 'FIRE').transparent();
  });
  const [round, square] = [await sketch.picture([0, 0, 80, 80]), await sketch.picture([100, 0, 80, 80])];
  expect(round.ink()).toEqual(square.ink());
  expect(round.ink().width).toBeGreaterThan(20);
});
