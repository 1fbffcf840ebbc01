// Each first-day mistake must get a message that says what to do.
import { expect, test } from './support/index.js';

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
  'a misspelt id': [
    `let gui; function setup() { gui = createGUI(createCanvas(200, 100)); gui.slider('speed', 0, 0); } function draw() { gui.draw(); gui.$('spede').value(); }`,
    /gui\.\$\("spede"\) found no control; did you mean "speed"\?/,
  ],
  'a misspelt scheme': [
    `function setup() { createGUI(createCanvas(200, 100)).scheme('gren').draw(); }`,
    /scheme\("gren"\) is unknown; did you mean "green"\?/,
  ],
  'no three dots before grid.cell': [
    `function setup() { const gui = createGUI(createCanvas(200, 100)); gui.button('go', gui.grid(0, 0, 90, 30).cell(0, 0), 'Go'); gui.draw(); }`,
    /put three dots before it: \.\.\.grid\.cell/,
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
    await expect.poll(ours, { timeout: 15_000 }).toEqual([expect.stringMatching(advice)]);
    await sketch.frames(5);
    expect(await ours()).toHaveLength(1);
  });
}
