// The gallery's gradient editor, which is made only of the public API.
import { sampleSketches } from '../../scripts/lib/samples.mjs';
import { expect, test } from './support/index.js';
import { Rows } from './support/rows.js';

const scripts = ['p5', 'library', '/sketches/gradient/gradient-editor.js'];
const stop = (position, hue, saturation = 100, lightness = 50) => ({ position, hue, saturation, lightness });
const START = [stop(0, 0), stop(50, 120), stop(100, 240)];

/** The bar is 200 pixels wide, so this is where a stop's handle lies. */
const handle = (position) => [32 + 2 * position, 56];
const bar = (position) => [32 + 2 * position, 32];
const RETAINED = `var gui, scene = { sky: ${JSON.stringify(START)} };
  function setup() {
    gui = createGUI(createCanvas(400, 300));
    new GradientEditor(gui, 'Sky', 20, 20, 224, 48).bind(scene, 'sky').setAction(record);
  }
  function draw() { background(255); gui.draw(); }`;

async function run(sketch, code = RETAINED) {
  await sketch.open({ scripts, code: `var p = window; ${code}` });
  const rows = new Rows(sketch.frame.page(), sketch.frame);
  await rows.find('slider', 'Sky stop 1 of 3').waitFor({ state: 'attached' });
  return rows;
}
const positions = (sketch) => sketch.poll('scene.sky.map((stop) => stop.position)');

test('a dragged stop passes another, and its drag ends with one final action', async ({ sketch }) => {
  const rows = await run(sketch);
  await sketch.mouse.drag(handle(0), handle(30), handle(75));
  await sketch.poll('scene.sky').toEqual([stop(50, 120), stop(75, 0), stop(100, 240)]);
  const finals = (await sketch.actions()).map(({ final }) => final);
  expect(finals.indexOf(true)).toBe(finals.length - 1);
  expect(finals).toContain(false);
  await expect(rows.find('slider', 'Sky stop 2 hue')).toHaveCount(0);
});

test('a click on the bar adds a stop of the colour there, up to eight', async ({ sketch }) => {
  await run(sketch);
  await sketch.mouse.click(...bar(25));
  await sketch.poll('scene.sky').toEqual([stop(0, 0), stop(25, 60), stop(50, 120), stop(100, 240)]);
  for (const position of [12, 38, 62, 75, 88]) await sketch.mouse.click(...bar(position));
  await positions(sketch).toEqual([0, 12, 25, 38, 50, 62, 75, 100]);
});

test('the pop-up recolours, adds and removes stops, down to two', async ({ sketch }) => {
  const rows = await run(sketch);
  await sketch.mouse.click(...handle(50));
  await rows.click('slider', 'Sky stop 2 hue');
  await rows.maximise('Sky stop 2 lightness');
  await sketch.poll('scene.sky').toEqual([stop(0, 0), stop(50, 180, 100, 100), stop(100, 240)]);
  await rows.click('button', 'Sky add stop');
  await positions(sketch).toEqual([0, 50, 75, 100]);

  for (const position of [50, 75, 100]) {
    await sketch.mouse.click(...handle(position));
    await rows.click('button', 'Sky remove stop');
  }
  await expect(rows.find('button', 'Sky remove stop')).toBeDisabled();
  await positions(sketch).toEqual([0, 100]);
  await sketch.mouse.click(380, 280);
  await expect(rows.find('button', 'Sky remove stop')).toHaveCount(0);
});

test.describe('with a finger', () => {
  test.use({ hasTouch: true });

  test('stops are dragged, added and recoloured', async ({ sketch }) => {
    const rows = await run(sketch);
    const finger = await sketch.touch.down(...handle(50));
    await finger.move(...handle(65));
    await finger.move(...handle(80));
    await finger.up();
    await sketch.touch.tap(...bar(40));
    await sketch.touch.tap(...handle(40));
    await rows.tap('slider', 'Sky stop 2 saturation');
    await sketch.poll('scene.sky').toEqual([stop(0, 0), stop(40, 60, 50), stop(80, 120), stop(100, 240)]);
  });
});

test('the keyboard moves, adds and removes stops, and stays with a stop that passes another', async ({
  sketch,
}) => {
  const rows = await run(sketch);
  await sketch.press('Tab', ...Array(6).fill('PageUp'), 'ArrowLeft');
  await sketch.poll('scene.sky').toEqual([stop(50, 120), stop(59, 0), stop(100, 240)]);
  await expect(rows.find('slider', 'Sky stop 2 of 3')).toBeFocused();
  await sketch.press('+');
  await positions(sketch).toEqual([50, 59, 80, 100]);
  await expect(rows.find('slider', 'Sky stop 3 of 4')).toBeFocused();
  await sketch.press('Tab', 'Delete');
  await positions(sketch).toEqual([50, 59, 80]);
  await expect(rows.find('slider', 'Sky stop 3 of 3')).toBeFocused();
});

test('the keyboard works the pop-up, and comes back to its stop', async ({ sketch }) => {
  const rows = await run(sketch);
  await sketch.press('Tab', 'Tab', 'Enter');
  await expect(rows.find('slider', 'Sky stop 2 hue')).toBeFocused();
  await sketch.press('End', 'Tab', 'PageDown', 'Tab', 'ArrowUp', 'Escape');
  await sketch.poll('scene.sky').toEqual([stop(0, 0), stop(50, 360, 90, 51), stop(100, 240)]);
  await expect(rows.find('slider', 'Sky stop 2 of 3')).toBeFocused();
  await sketch.press('Space');
  await expect(rows.find('slider', 'Sky stop 2 hue')).toBeFocused();
  await sketch.press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await positions(sketch).toEqual([0, 100]);
  await expect(rows.find('slider', 'Sky stop 2 of 2')).toBeFocused();
});

test('the pop-up closes when Tab leaves it', async ({ sketch }) => {
  const rows = await run(sketch);
  await sketch.press('Tab', 'Enter');
  await expect(rows.find('slider', 'Sky stop 1 hue')).toBeFocused();
  await sketch.press('Shift+Tab');
  await expect(rows.find('slider', 'Sky stop 1 hue')).toHaveCount(0);
});

test('a screen reader hears each stop and track, and its clicks work', async ({ sketch }) => {
  const rows = await run(sketch);
  await rows.find('slider', 'Sky stop 3 of 3').dispatchEvent('click');
  for (const [name, now, most, text] of [
    ['2 of 3', '50', '100', '50%'],
    ['3 hue', '240', '360', '240°'],
    ['3 saturation', '100', '100', '100%'],
    ['3 lightness', '50', '100', '50%'],
  ]) {
    const slider = rows.find('slider', `Sky stop ${name}`);
    await expect(slider).toHaveAttribute('aria-valuenow', now);
    await expect(slider).toHaveAttribute('aria-valuemax', most);
    await expect(slider).toHaveAttribute('aria-valuetext', text);
  }
  await rows.find('button', 'Sky remove stop').dispatchEvent('click');
  await positions(sketch).toEqual([0, 50]);
});

test('a change inside the bound list shows, and fires no action', async ({ sketch }) => {
  const rows = await run(sketch);
  await sketch.read('scene.sky[1].position = 20');
  await expect(rows.find('slider', 'Sky stop 2 of 3')).toHaveAttribute('aria-valuenow', '20');
  expect(await sketch.actions()).toEqual([]);

  // The list is now one that the control gave out.
  await sketch.mouse.drag(handle(20), handle(40));
  await positions(sketch).toEqual([0, 40, 100]);
  await sketch.read('scene.sky[1].position = 70');
  await expect(rows.find('slider', 'Sky stop 2 of 3')).toHaveAttribute('aria-valuenow', '70');
});

test('a binding waits while a track of the pop-up is held', async ({ sketch }) => {
  const rows = await run(sketch);
  await sketch.mouse.click(...handle(50));
  await rows.grab('slider', 'Sky stop 2 hue');
  await sketch.run('() => (scene.sky[0].position = 20)');
  await sketch.frames(2);
  await expect(rows.find('slider', 'Sky stop 1 of 3')).toHaveAttribute('aria-valuenow', '0');
});

test('presets save, load and reset it, and keep numbers within their limits', async ({ sketch }) => {
  await run(sketch);
  await sketch.mouse.drag(handle(50), handle(70));
  const saved = await sketch.read(() => JSON.stringify(gui.save()));
  await sketch.run(() => gui.reset());
  await sketch.poll('scene.sky').toEqual(START);
  await sketch.run((preset) => gui.load(preset), saved);
  await positions(sketch).toEqual([0, 70, 100]);
  await sketch.run((Sky) => gui.load({ version: 1, values: { Sky } }), [stop(150, 400), stop(-5, 10)]);
  await sketch.poll('scene.sky').toEqual([stop(0, 10), stop(100, 360)]);
});

test('a bad value is refused with a warning, and nothing is lost', async ({ sketch, problems }) => {
  await run(sketch);
  const tooMany = Array(9).fill(stop(0, 0));
  for (const bad of ['red', null, [stop(0, 0)], tooMany, [stop(9, 9), null], [stop(9, 9), stop(20, 'red')]]) {
    await sketch.run((Sky) => gui.load({ version: 1, values: { Sky } }), bad);
    expect(await sketch.read('[scene.sky, gui.save().values.Sky]')).toEqual([START, START]);
  }
  expect(new Set((await problems.take()).map((line) => /^warning: .*Sky/.test(line)))).toEqual(
    new Set([true]),
  );
});

const ROW = `sky = ui.control(GradientEditor, 'Sky', sky)`;
const PANELS = {
  'in the picture': `function setup() { gui = createGUI(createCanvas(400, 300)); }
    function draw() { background(255); const ui = gui.ui('Art'); ${ROW}; drawn = sky; gui.draw(); }`,
  'from createPanel under noLoop()': `function setup() {
      createCanvas(300, 300);
      noLoop();
      gui = createPanel('Art', (ui) => { ${ROW}; }).gui;
    }
    function draw() { drawn = sky; }`,
};
for (const [place, code] of Object.entries(PANELS)) {
  test(`as a row of a panel ${place}, its changes reach draw()`, async ({ sketch }) => {
    const rows = await run(sketch, `var gui, drawn, sky = ${JSON.stringify(START)}; ${code}`);
    await rows.drag('slider', 'Sky stop 2 of 3', -200);
    await sketch.poll('drawn').toEqual([stop(0, 0), stop(0, 120), stop(100, 240)]);
    await expect(rows.find('slider', 'Sky stop 2 of 3')).toHaveAttribute('aria-valuenow', '0');
    await rows.click('slider', 'Sky stop 3 of 3');
    await rows.click('slider', 'Sky stop 3 hue');
    await sketch.poll('drawn[2]').toEqual(stop(100, 180));

    await sketch.read('sky[2].hue = 33');
    await expect(rows.find('slider', 'Sky stop 3 hue')).toHaveAttribute('aria-valuenow', '33');
    await sketch.run(() => gui.reset());
    await sketch.poll('drawn').toEqual(START);
  });
}

test('the sample runs from the one source that the gallery shows, and paints with both gradients', async ({
  sketch,
  page,
}) => {
  await page.setViewportSize({ width: 1000, height: 600 });
  await sketch.open({ code: sampleSketches().find(({ name }) => name === 'gradient').source });
  const rows = new Rows(sketch.frame.page(), sketch.frame);
  await rows.find('button', 'Night').waitFor({ state: 'attached' });
  const skyAndHill = async () => {
    const picture = await sketch.bitmap();
    return [picture.at(430, 1), picture.at(430, 518)];
  };
  const [sky, hill] = await skyAndHill();
  await rows.click('button', 'Night');
  await expect.poll(async () => (await skyAndHill())[0]).not.toEqual(sky);
  await expect.poll(async () => (await skyAndHill())[1]).not.toEqual(hill);
  await rows.click('button', 'Reset');
  await expect.poll(skyAndHill).toEqual([sky, hill]);
});
