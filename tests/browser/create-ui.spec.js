// createUI in real sketches: where its controls stand, when they come and go, and what they leave alone.
import { expect, test } from './support/index.js';
import { Rows } from './support/rows.js';

async function run(sketch, code, options) {
  await sketch.open({ code, ...options });
  return new Rows(sketch.frame.page(), sketch.frame);
}
const warning = (pattern) => expect.stringMatching(new RegExp(`^warning: SketchGUI: .*${pattern}`));

/** A control's box, from the corner of the canvas. */
async function boxOf(rows, name, role = 'button') {
  const { x, y, width, height } = await rows.box(role, name);
  return [x - 40, y - 30, width, height].map((length) => Math.round(length) + 0);
}

const SCREENS = `
  if (page === 'title') ui.menu('Title', () => { if (ui.button('Settings')) { page = 'settings'; clicks++; } });
  else if (page === 'settings') ui.menu('Settings', () => {
    music = ui.slider('Music', music, 0, 10, 1);
    if (ui.button('Play')) page = 'game';
  });`;
const VARIABLES = `var ui, page = 'title', music = 7, clicks = 0;`;
const inP5 = (inSetup, inDraw = '') => `${VARIABLES}
  function setup() { ${inSetup} }
  function draw() { ${inDraw} ${SCREENS} }`;
const CANVAS = 'createCanvas(400, 300);';

const HOSTS = {
  'a looping sketch @smoke': [inP5(`${CANVAS} ui = createUI();`, 'background(20);')],
  'a stopped sketch': [inP5(`${CANVAS} noLoop(); ui = createUI();`)],
  WEBGL: [inP5('createCanvas(400, 300, WEBGL); ui = createUI();', 'background(20); rotateY(1); box(90);')],
  'a canvas that CSS scales': [
    inP5(`${CANVAS} ui = createUI();`),
    { css: 'canvas.p5Canvas { width: 600px !important; height: 450px !important }' },
  ],
  'a sketch with a panel': [inP5(CANVAS, `ui = createUI(); createPanel('P').label('Music', music);`)],
  "a sketch's own GUI": [
    `${VARIABLES} var gui;
     function setup() { gui = createGUI(${CANVAS.slice(0, -1)}); noLoop(); ui = createUI({ gui }); }
     function draw() { background(20); ${SCREENS} gui.draw(); }`,
  ],
  'a function, with no draw()': [
    `${VARIABLES} function setup() { ${CANVAS} createUI((ui) => { ${SCREENS} }); }`,
  ],
  'instance mode': [
    `${VARIABLES} new p5((p) => {
       p.setup = () => { p.createCanvas(400, 300); ui = createUI({ sketch: p }); };
       p.draw = () => { ${SCREENS} };
     }, document.querySelector('main'));`,
  ],
  // q5 would otherwise ask the network for its latest version.
  'q5 @once': [
    `Q5.online = false; ${inP5(`${CANVAS} ui = createUI();`)}`,
    { scripts: ['/vendor/q5/q5.min.js', 'library'] },
  ],
  'a page with no p5 @once': [
    `${VARIABLES} ui = createUI({ sketch: document.querySelector('canvas') });
     (function loop() { ${SCREENS} requestAnimationFrame(loop); })();`,
    { scripts: ['library'], body: '<main><canvas width="400" height="300"></canvas></main>' },
  ],
};

for (const [name, [code, options]] of Object.entries(HOSTS)) {
  test(`screens come and go in ${name}`, async ({ sketch }) => {
    const rows = await run(sketch, code, options);
    await rows.click('button', 'Settings');
    await rows.maximise('Music');
    await sketch.poll('[page, music, clicks]').toEqual(['settings', 10, 1]);
    await expect(rows.find('button', 'Settings')).toHaveCount(0);
    await rows.click('button', 'Play');
    await expect(rows.find('button', 'Play')).toHaveCount(0);
    expect(await sketch.read('[page, clicks]')).toEqual(['game', 1]);
  });
}

test('it never reads or writes the art, and the sketch hears only the presses that miss', async ({
  sketch,
  page,
}) => {
  const rows = await run(
    sketch,
    `var ui, presses = 0, level = 1;
     function setup() { ${CANVAS} background(0, 0, 200); ui = createUI(); }
     function draw() { ui.at(50, 50).row(() => { ui.button('Go'); level = ui.slider('Level', level); }, { gap: 40 }); }
     function mousePressed() { presses++; }`,
  );
  await rows.click('button', 'Go');
  await rows.maximise('Level');
  const { right, y } = await rows.box('button', 'Go');
  await page.mouse.click(right + 20, y + 10);
  await sketch.poll('[presses, level]').toEqual([1, 100]);
  expect(await sketch.read('loadPixels(), new Set(new Uint32Array(pixels.buffer)).size')).toBe(1);
});

test('a control that is not called is gone in that frame, and a press on it does nothing', async ({
  sketch,
  page,
}) => {
  const rows = await run(
    sketch,
    `var isOn = true, clicks = 0;
     function setup() { ${CANVAS} noLoop(); }
     function draw() { background(255); clicks += createUI().at(10, 10, 80, 30).button(isOn ? 'On' : 'Off'); if (isOn) createUI().at(10, 60).label('Words'); }`,
  );
  await rows.grab('button', 'On');
  const seen = await sketch.read(`(async () => {
    isOn = false;
    await redraw();
    const root = document.querySelector('[data-sketchgui]');
    return [root.textContent, [...root.querySelectorAll('[role=button]')].map((button) => button.ariaLabel)];
  })()`);
  expect(seen).toEqual(['', ['Off']]);
  await page.mouse.up();
  await sketch.frames(2);
  expect(await sketch.read('clicks')).toBe(0);
  expect((await sketch.picture()).at(14, 70)).toEqual([255, 255, 255]);
});

test.describe('at follows the transform as a rect() would', () => {
  test.use({ deviceScaleFactor: 2 });
  const CASES = {
    'translate(100, 50); rectMode(CENTER)': [110, 70, 60, 30],
    'translate(20, 20); scale(2)': [40, 60, 120, 60],
    'scale(3, 1.5)': [30, 30, 90, 45],
    'translate(200, 100); rotate(HALF_PI)': [180, 110, 60, 30],
    'translate(200, 0); scale(-1, 1)': [130, 20, 60, 30],
  };
  for (const [transform, box] of Object.entries(CASES)) {
    test(transform, async ({ sketch }) => {
      const rows = await run(
        sketch,
        `var clicks = 0;
         function setup() { ${CANVAS} }
         function draw() {
           ${transform};
           clicks += createUI().at(10, 20, 60, 30).button('Go');
           createUI().anchor('bottom-right').button('Still', { width: 50, height: 20 });
         }`,
      );
      await rows.click('button', 'Go');
      await sketch.poll('clicks').toBe(1);
      expect([await boxOf(rows, 'Go'), await boxOf(rows, 'Still')]).toEqual([box, [350, 280, 50, 20]]);
    });
  }

  test('and a scale of 0 hides it, in silence', async ({ sketch }) => {
    const rows = await run(
      sketch,
      `var size = 0; function setup() { ${CANVAS} } function draw() { scale(size); createUI().at(10, 20).button('Go'); }`,
    );
    await sketch.poll('window.frameCount').toBeGreaterThan(2);
    await expect(rows.find('button', 'Go')).toHaveCount(0);
    await sketch.read('size = 1');
    await expect(rows.find('button', 'Go')).toHaveCount(1);
  });

  test('but not the one that draw() has left behind for a function', async ({ sketch }) => {
    const rows = await run(
      sketch,
      `var runs = 0;
       function setup() { ${CANVAS} noLoop(); createUI((ui) => { runs++; ui.at(10, 20, 60, 30).button('Go'); }); }
       function draw() { translate(100, 100); }`,
    );
    await sketch.poll('runs').toBeGreaterThan(3);
    expect(await boxOf(rows, 'Go')).toEqual([10, 20, 60, 30]);
  });
});

test('it follows a canvas that is resized, and setup() that runs again', async ({ sketch }) => {
  const rows = await run(
    sketch,
    `var ui, first, side = 300;
     function setup() { createCanvas(side, 200); ui = createUI(); first ??= ui; }
     function draw() { if (ui.anchor('top-right').button('Grow', { width: 50, height: 20 })) { side += 100; setup(); } }`,
  );
  await rows.click('button', 'Grow');
  await expect.poll(() => boxOf(rows, 'Grow')).toEqual([350, 0, 50, 20]);
  expect(await sketch.read('ui === first')).toBe(true);
});

test('a stopped sketch scrolls a list of a million, and describes what is pointed at', async ({
  sketch,
  page,
}) => {
  const rows = await run(
    sketch,
    `var ui, picked, pointedAt;
     function setup() { ${CANVAS} noLoop(); ui = createUI(); }
     function draw() {
       ui.at(10, 10, 200, 200).list('Numbers', 1e6, (number) => {
         if (ui.button('No ' + number)) picked = number;
         if (ui.hovered) pointedAt = number;
       });
     }`,
  );
  const { x, y } = await rows.box('button', 'No 1');
  await page.mouse.move(x + 9, y + 9);
  await sketch.poll('pointedAt').toBe(1);
  await page.mouse.wheel(0, 900);
  await expect(rows.find('button', 'No 1')).toHaveCount(0);
  await sketch.read(`void ui.gui.$('Numbers').scrollTo(0, 1e9)`);
  await rows.click('button', 'No 999999');
  await sketch.poll('picked').toBe(999999);
  expect(await page.getByRole('button').count()).toBeLessThan(8);
});

test('Tab goes through all the lines of a list, and each is scrolled into view', async ({ sketch, page }) => {
  const rows = await run(
    sketch,
    `function setup() { ${CANVAS} }
     function draw() { createUI().at(10, 10, 200, 120).list('Numbers', 9, (number) => createUI().button('No ' + number)); }`,
  );
  await rows.find('button', 'No 0').waitFor({ state: 'attached' });
  for (let number = 0; number < 9; number++) {
    await page.keyboard.press('Tab');
    await expect(rows.find('button', `No ${number}`)).toBeFocused();
    await sketch.poll(`frameCount > ${await sketch.read('frameCount')} + 1`).toBe(true);
    const [, top, , height] = await boxOf(rows, `No ${number}`);
    expect([top >= 10, top + height <= 130]).toEqual([true, true]);
  }
});

test('a name has its tooltip, and Ctrl+Z undoes', async ({ sketch, page }) => {
  const rows = await run(
    sketch,
    `var level = 5;
     function setup() { ${CANVAS} }
     function draw() { level = createUI().slider('Level', level, { tooltip: 'How hard' }); }`,
  );
  await rows.find('slider', 'Level').focus();
  await page.keyboard.press('End');
  await sketch.poll('level').toBe(100);
  await page.keyboard.press('ControlOrMeta+z');
  await sketch.poll('level').toBe(5);
  await expect(rows.find('slider', 'Level')).toHaveAccessibleDescription('How hard');
});

test.describe('a mistake gets one warning, and the rest works', () => {
  const CASES = {
    'calls in setup()': [
      '',
      `${CANVAS} ui = createUI(); ui.at(5, 5).button('Dead'); ui.menu('M', () => ui.button('Too'));`,
      'only in draw',
    ],
    'before createCanvas': ['', `ui = createUI(); ${CANVAS}`, 'before createCanvas'],
    'before the sketch starts': ['ui = createUI();', CANVAS, 'before createCanvas'],
    'an unknown option': ['', `${CANVAS} ui = createUI({ skecth: 1 });`, 'did you mean "sketch"'],
    'a gui that is none': ['', `${CANVAS} ui = createUI({ gui: 5 });`, 'needs a GUI'],
  };
  for (const [name, [top, inSetup, message]] of Object.entries(CASES)) {
    test(name, async ({ sketch, problems }) => {
      const rows = await run(sketch, `${inP5(inSetup)} ${top}`);
      await rows.click('button', 'Settings');
      await sketch.poll('page').toBe('settings');
      expect(await problems.take()).toEqual([warning(message)]);
    });
  }
});

test('it goes with its sketch', async ({ sketch, page }) => {
  const rows = await run(sketch, inP5(`${CANVAS} ui = createUI();`));
  await rows.find('button', 'Settings').waitFor({ state: 'attached' });
  await sketch.read('void remove()');
  await expect(page.locator('[data-sketchgui]')).toHaveCount(0);
});
