// Each first-day mistake must get a message that says what to do.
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
  'a misspelt scheme': [
    `function setup() { createGUI(createCanvas(200, 100)).scheme('gren').draw(); }`,
    /scheme\("gren"\) is unknown; did you mean "green"\?/,
  ],
  'no three dots before grid.cell': [
    `function setup() { const gui = createGUI(createCanvas(200, 100)); gui.button('go', gui.grid(0, 0, 90, 30).cell(0, 0), 'Go'); gui.draw(); }`,
    /put three dots before it: \.\.\.grid\.cell/,
  ],
  'no id, and text @once': [inSetup(`gui.button(10, 10, 100, 30, 'Go')`), /seems to lack its id/],
  'no id, and only numbers @once': [inSetup('gui.slider(10, 10, 200, 30)'), /seems to lack its id/],
  'value before limits @once': [
    inSetup(`gui.slider('s', 0, 0).value(80).limits(0, 200)`),
    /Call limits\(\) first/,
  ],
  'a hook taken for a listener @once': [
    inSetup(`gui.button('b', 0, 0).onClick(() => {})`),
    /setAction\(\) instead/,
  ],
  "lil-gui's name @once": [inSetup(`gui.slider('s', 0, 0).name('Size')`), /use text\(\) or label\(\)/],
  'the text before the box @once': [
    inSetup(`gui.button('b', 'Go', 10, 10, 100, 30)`),
    /check the order of the arguments/,
  ],
  'a size in CSS units @once': [inSetup(`gui.textSize('20px')`), /leave out the quotes and the unit/],
  'limits after the box @once': [
    inSetup(`gui.slider('s', 0, 0, 99, 20, 0, 255)`),
    /takes only id, x, y, w and h/,
  ],
  'a value with no limits @once': [
    inSetup(`gui.slider('s', 0, 0).value(50)`),
    /value\(50\) was cut.*limits\(\) first/,
  ],
  'a tall slider @once': [inSetup(`gui.slider('s', 0, 0, 30, 90)`), /orient\("north"\)/],
  'a validator that returns its message @once': [
    inSetup(`gui.textfield('t', 0, 0).validation(() => 'Too short').text('a')`),
    /return \[false, "", message\]/,
  ],
  'a file name given to save @once': [inSetup(`gui.save('a.json')`), /saveJSON\(gui\.save\(\), "a\.json"\)/],
  'a preset that is not awaited @once': [inSetup(`gui.load(Promise.resolve({}))`), /write await/],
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
  'a validator with no array @once': [
    inSetup(`gui.textfield('t', 0, 0).validation(() => false).text('a')`),
    /return \[false\] instead/,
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

test('a round button keeps its text @once', async ({ sketch }) => {
  await sketch.build((gui) => {
    gui.button('round', 0, 0, 80, 80, 'FIRE').corners(40).transparent();
    gui.button('square', 100, 0, 80, 80, 'FIRE').transparent();
  });
  const [round, square] = [await sketch.picture([0, 0, 80, 80]), await sketch.picture([100, 0, 80, 80])];
  expect(round.ink()).toEqual(square.ink());
  expect(round.ink().width).toBeGreaterThan(20);
});
