// createPanel: when its rows are called, what reaches the sketch, and what it says about mistakes.
import { expect, test } from './support/index.js';
import { Rows } from './support/rows.js';

/** A global-mode sketch, as a user writes it. */
const run = async (sketch, code, options) => {
  await sketch.open({ code, ...options });
  return new Rows(sketch.frame.page(), sketch.frame);
};
const warning = (pattern) => expect.stringMatching(new RegExp(`^warning: SketchGUI: .*${pattern}`));

const TUNED = `var ui, size = 80, name = '', heard = [];
  function setup() { createCanvas(300, 200); ui = createPanel('Settings'); }
  function draw() { size = ui.slider('Size', size, 1, 200); name = ui.text('Name', name); background(size); }
  function mousePressed() { heard.push('press'); return false; }
  function keyPressed() { heard.push(key); }`;

test('rows in draw() work, and what they use never reaches the sketch @smoke', async ({ sketch, page }) => {
  const rows = await run(sketch, TUNED);
  await rows.maximise('Size');
  await rows.click('textbox', 'Name');
  await page.keyboard.type('ab');
  await sketch.poll('[size, name, heard]').toEqual([200, 'ab', []]);
  // Only once, as Chromium warns of a canvas that is read often.
  expect(await sketch.read('get(299, 0)[0]')).toBe(200);

  // The sketch cancels its presses, so the browser would not take the keyboard from the field.
  await page.mouse.click(100, 100);
  await page.keyboard.press('w');
  await sketch.poll('[name, heard]').toEqual(['ab', ['press', 'w']]);
});

test.describe('the sketch does not hear', () => {
  const LISTENING = `var heard = [];
    for (const name of ['mousePressed', 'mouseDragged', 'mouseReleased', 'mouseClicked', 'mouseWheel'])
      window[name] = () => void heard.push(name);
    function setup() { createCanvas(300, 200); }
    function draw() {
      const ui = createPanel('A');
      ui.slider('Size', 5);
      ui.text('Name', '');
      ui.select('Shape', 'dot', ['dot', 'square']);
      ui.color('Ink', 'red');
    }`;
  const CLICK = ['mousePressed', 'mouseReleased', 'mouseClicked'];

  test('other buttons or the wheel on a panel, though the page scrolls', async ({ sketch, page }) => {
    const rows = await run(sketch, LISTENING, { css: 'body { height: 3000px }' });
    const { x, y } = await rows.box('slider', 'Size');
    for (const button of ['right', 'middle']) {
      await page.mouse.move(x + 60, y + 9);
      await page.mouse.down({ button });
      await page.mouse.move(100, 100, { steps: 2 });
      expect(await sketch.read('mouseIsPressed')).toBe(false);
      await page.mouse.up({ button });
    }
    await expect(rows.find('slider', 'Size')).toHaveAttribute('aria-valuenow', '5');
    const field = await rows.box('textbox', 'Name');
    await page.mouse.click(field.x + 20, field.y + 9, { button: 'right' });
    await page.mouse.move(x - 20, y + 9);
    await page.mouse.wheel(0, 20);
    await sketch.poll('scrollY').toBeGreaterThan(0);
    await page.mouse.click(100, 100);
    await sketch.poll('heard').toEqual(CLICK);
  });

  test('a click that only closes a pop-up', async ({ sketch, page }) => {
    const rows = await run(sketch, LISTENING);
    for (const opener of [rows.find('combobox', 'Shape'), page.getByRole('button', { name: /^Ink/ })]) {
      const { x, y, width } = await opener.boundingBox();
      await page.mouse.click(x + width - 12, y + 9);
      await expect(opener).toHaveAttribute('aria-expanded', 'true');
      await page.mouse.click(100, 100);
      await expect(opener).toHaveAttribute('aria-expanded', 'false');
      expect(await sketch.read('heard')).toEqual([]);
      await page.mouse.click(100, 100);
      expect(await sketch.read('heard.splice(0)')).toEqual(CLICK);
    }
  });
});

test.describe('a draw() that leaves a panel out', () => {
  const SPARSE = `var size = 5, title = 'A', shown = [];
    function setup() { createCanvas(300, 200); }
    function draw() {
      shown.push(['A', 'B'].filter((name) => window[name]?.panel.isVisible).join());
      if (frameCount % 3 || !title) return;
      size = (window[title] = createPanel(title)).slider('Size', size);
    }`;

  test('of some frames keeps it, until it stops calling it', async ({ sketch }) => {
    const rows = await run(sketch, SPARSE);
    await rows.maximise('Size');
    await sketch.poll('size').toBe(100);
    expect(await sketch.read('[...new Set(shown.slice(3))]')).toEqual(['A']);
    await sketch.read(`title = ''`);
    await expect(rows.find('slider', 'Size')).toHaveCount(0);
    await sketch.read(`title = 'A'`);
    await expect(rows.find('slider', 'Size')).toHaveCount(1);
    await sketch.read(`title = ''; noLoop(); redraw()`);
    await expect(rows.find('slider', 'Size')).toHaveCount(0);
  });

  test('for another one never shows both', async ({ sketch }) => {
    await run(sketch, SPARSE.replace('frameCount % 3 || ', ''));
    await sketch.poll('shown').toContain('A');
    await sketch.read(`title = 'B'`);
    await sketch.poll('[...new Set(shown)]').toEqual(['', 'A', 'B']);
  });
});

test.describe('after draw() throws', () => {
  const fragile = (inSetup) => `var size = 5;
    function setup() { createCanvas(300, 200); ${inSetup} }
    function draw() { size = createPanel('A').slider('Size', size); if (size > 99) throw new Error('too large'); }`;

  test('a loop is dead, and its rows go', async ({ sketch, problems }) => {
    const rows = await run(sketch, fragile(''));
    await rows.maximise('Size');
    await expect(sketch.frame.locator('[data-sketchgui] canvas')).toBeHidden();
    expect(await problems.take()).toEqual([expect.stringContaining('too large')]);
  });

  test('a stopped sketch keeps its rows, which can mend it', async ({ sketch, page, problems }) => {
    const rows = await run(sketch, fragile('noLoop();'));
    await rows.find('slider', 'Size').focus();
    await page.keyboard.press('End');
    expect(await problems.next()).toEqual([expect.stringContaining('too large')]);
    await page.keyboard.press('Home');
    await sketch.poll('size').toBe(0);
    await expect(page.getByRole('slider')).toHaveCount(1);
  });
});

test('the keyboard reaches every row, and folds the panel @smoke', async ({ sketch, page }) => {
  const rows = await run(sketch, TUNED);
  await rows.find('slider', 'Size').waitFor({ state: 'attached' });
  await sketch.press('Tab', 'Tab', 'Home', 'Shift+Tab');
  await sketch.poll('size').toBe(1);
  await page.keyboard.press('Enter');
  await expect(rows.find('slider', 'Size')).toHaveCount(0);
});

test('while nothing changes it paints and copies nothing, and it never touches the sketch', async ({
  sketch,
}) => {
  const rows = await run(
    sketch,
    `var size = 80, calls = [];
     function setup() {
       createCanvas(300, 200);
       createPanel('A', (ui) => { size = ui.slider('Size', size); ui.label('Calls', ++window.fills > 0); });
       for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(CanvasRenderingContext2D.prototype)))
         if (typeof value === 'function') CanvasRenderingContext2D.prototype[name] = function (...values) {
           calls.push({ name, own: this === drawingContext, copies: values.includes(drawingContext.canvas) });
           return value.apply(this, values);
         };
     }
     var fills = 0;
     function draw() {}`,
  );
  const callsDuring = (fills) =>
    sketch.read(async (fills) => {
      window.calls = [];
      for (const goal = window.fills + fills; window.fills < goal;) await harness.nextFrame();
      // p5 itself resets the transform in each frame.
      return window.calls.filter(({ own, name }) => !own || !/transform|scale/i.test(name));
    }, fills);
  await rows.find('slider', 'Size').waitFor({ state: 'attached' });
  await callsDuring(3);
  expect(await callsDuring(20)).toEqual([]);
  await sketch.read('noLoop()');
  expect(await callsDuring(3)).toEqual([]);

  await rows.maximise('Size');
  await sketch.poll('size').toBe(100);
  const calls = await sketch.read('calls');
  expect(calls.some(({ own }) => !own)).toBe(true);
  expect(calls.filter(({ own, copies, name }) => copies || (own && !/transform|scale/i.test(name)))).toEqual(
    [],
  );
});

test.describe('with contents', () => {
  const STOPPED = `var count = 5, drawn = [], clicks = 0, fills = 0;
    function setup() {
      createCanvas(300, 200);
      noLoop();
      window.ui = createPanel('Art', (ui) => {
        fills++;
        if (ui.button('Again')) redraw();
        count = ui.slider('Count', count, 1, 9, 1);
        if (ui.button('Nothing')) clicks++;
        if (ui.button('Reset')) count = 2;
      });
    }
    function draw() { drawn.push(count); ui.label('Draws', drawn.length); }`;
  const settle = async (sketch) => {
    const fills = await sketch.read('fills');
    await sketch.poll('fills').toBeGreaterThan(fills + 1);
  };

  test('a changed value redraws a stopped sketch once, and a button does not @smoke', async ({
    sketch,
    page,
  }) => {
    const rows = await run(sketch, STOPPED);
    await rows.find('slider', 'Count').focus();
    await page.keyboard.press('End');
    await rows.click('button', 'Nothing');
    await settle(sketch);
    expect(await sketch.read('[drawn, clicks]')).toEqual([[5, 9], 1]);

    await rows.click('button', 'Again');
    await rows.click('button', 'Reset');
    await settle(sketch);
    expect(await sketch.read('drawn')).toEqual([5, 9, 9]);
    await expect(rows.find('slider', 'Count')).toHaveAttribute('aria-valuenow', '2');
    // The rows of the contents and the one from draw() are each there once.
    await expect(page.locator('[data-sketchgui]')).toHaveText('Draws3');
    await expect(page.getByRole('button')).toHaveCount(4);
  });

  test('a row follows its variable, and a preset redraws, while no frames run', async ({ sketch }) => {
    const rows = await run(sketch, STOPPED);
    await sketch.poll('drawn').toEqual([5]);
    await sketch.read('count = 7');
    await expect(rows.find('slider', 'Count')).toHaveAttribute('aria-valuenow', '7');
    expect(await sketch.read('ui.gui.save().values')).toEqual({ 'Art/Count': 7 });
    await sketch.read(`void ui.gui.load({ version: 1, values: { 'Art/Count': 3 } })`);
    await settle(sketch);
    expect(await sketch.read('drawn')).toEqual([5, 3]);
  });

  test('a stored value is there for the first frame @smoke', async ({ sketch }) => {
    const code = STOPPED.replace('});\n    }', `});\n ui.gui.persist('kept'); }`);
    const rows = await run(sketch, code);
    await rows.maximise('Count');
    await sketch.poll(`localStorage.getItem('kept')`).toContain('9');
    await run(sketch, code);
    await sketch.poll('drawn.length').toBe(1);
    await settle(sketch);
    expect(await sketch.read('drawn')).toEqual([9]);
  });

  for (const [kind, rest] of [
    ['no draw()', '}'],
    ['hardly any frames', 'frameRate(0.01); } function draw() {}'],
  ]) {
    test(`it serves a sketch with ${kind}`, async ({ sketch }) => {
      const rows = await run(
        sketch,
        `var size = 5;
         function setup() { createCanvas(300, 200); createPanel('A', (ui) => { size = ui.slider('Size', size); }); ${rest}`,
      );
      await rows.maximise('Size');
      await sketch.poll('size').toBe(100);
    });
  }

  test('the press that commits a typed number finds it in its variable', async ({ sketch, page }) => {
    const rows = await run(
      sketch,
      `var count = 5, found;
       function setup() { createCanvas(300, 200); createPanel('A', (ui) => { count = ui.number('Count', count); }); }
       function draw() {}
       function mousePressed() { found = count; }`,
    );
    await rows.click('spinbutton', 'Count');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('42');
    await page.mouse.click(100, 100);
    expect(await sketch.read('found')).toBe(42);
  });

  test('setup() may run again in the middle of a drag', async ({ sketch, page }) => {
    const rows = await run(
      sketch,
      `var side = 100, runs = 0;
       function setup() {
         runs++;
         createCanvas(300, side + 100);
         createPanel('A', (ui) => { if (side !== (side = ui.slider('Side', side, 0, 100, 1))) setup(); });
       }
       function draw() {}`,
    );
    const [x, y] = await rows.grab('slider', 'Side');
    await sketch.poll('runs').toBe(2);
    await page.mouse.move(x + 30, y);
    await sketch.poll('runs').toBe(3);
    await page.mouse.move(x - 200, y);
    await sketch.poll('[side, height]').toEqual([0, 100]);
    await page.mouse.up();
    await expect(page.locator('canvas')).toHaveCount(2);
  });

  test('one that throws is reported once, shows no panel, and comes back when it is mended', async ({
    sketch,
    problems,
  }) => {
    const rows = await run(
      sketch,
      `var settings;
       function setup() { createCanvas(300, 200); }
       function draw() {
         createPanel('A', (ui) => {
           if (ui.button('Oops')) throw new Error('in a click');
           settings.size = ui.slider('Size', settings.size);
         });
       }`,
    );
    await sketch.poll('window.frameCount').toBeGreaterThan(5);
    expect(await problems.take()).toEqual([expect.stringMatching(/^uncaught: .*size/)]);
    await expect(sketch.frame.locator('[data-sketchgui] canvas')).toBeHidden();
    await expect(sketch.frame.getByRole('button')).toHaveCount(0);

    await sketch.read('settings = { size: 3 }');
    await rows.click('button', 'Oops');
    await rows.maximise('Size');
    await sketch.poll('settings.size').toBe(100);
    expect(await problems.take()).toEqual(['uncaught: in a click']);
  });
});

test('panels of one sketch stack and share a GUI, and go with their sketch', async ({ sketch, page }) => {
  const rows = await run(
    sketch,
    `var made = {};
     for (const name of ['One', 'Two']) new p5((p) => {
       p.setup = () => { p.createCanvas(200, 150); made[name] = { p }; };
       p.draw = () => {
         made[name].panels = ['a', 'b', 'a'].map((end) => createPanel(name + end, { sketch: p }));
         made[name].panels.slice(0, 2).forEach((ui) => ui.checkbox('On', true));
       };
     }, document.querySelector('main'));`,
  );
  const [first, second, other] = [
    await rows.box('group', 'Onea'),
    await rows.box('group', 'Oneb'),
    await rows.box('group', 'Twoa'),
  ];
  expect([second.x, second.y - first.bottom, other.y - first.y]).toEqual([first.x, 8, 150]);
  expect(
    await sketch.read(() => {
      const [one, two] = [window.made.One.panels, window.made.Two.panels];
      return [
        one[0] === one[2],
        one[0].gui === one[1].gui,
        one[0].gui === two[0].gui,
        one[0].gui instanceof GUI,
      ];
    }),
  ).toEqual([true, true, false, true]);
  await sketch.read('made.One.p.remove()');
  await expect(page.getByRole('group')).toHaveCount(2);
  await sketch.read('made.Two.p.remove()');
  await expect(page.locator('main > *')).toHaveCount(0);
});

test('its scheme follows the system until the sketch chooses one @once', async ({ sketch, page }) => {
  await run(sketch, TUNED);
  const scheme = () => sketch.poll('window.ui?.panel.scheme().name');
  await scheme().toBe('blue');
  await page.emulateMedia({ colorScheme: 'dark' });
  await scheme().toBe('dark');
  await run(
    sketch,
    TUNED.replace(`'Settings'`, `'Settings', { scheme: 'blue', width: 300, collapsed: true }`),
  );
  await sketch.poll('window.frameCount').toBeGreaterThan(30);
  expect(await sketch.read('[ui.panel.scheme().name, ui.panel.w, ui.panel.h]')).toEqual(['blue', 300, 28]);
});

test.describe('without p5 @once', () => {
  const scripts = ['library'];

  test('contents, on an empty page', async ({ sketch }) => {
    const rows = await run(
      sketch,
      `var size = 1; createPanel('A', (ui) => { size = ui.slider('Size', size); });`,
      { scripts },
    );
    await rows.maximise('Size');
    await sketch.poll('size').toBe(100);
    expect(await rows.box('group', 'A')).toMatchObject({ y: 8, right: 792 });
  });

  test("rows in the page's own loop, beside its canvas", async ({ sketch }) => {
    const rows = await run(
      sketch,
      `var size = 1, ui = createPanel('A');
       (function loop() { size = ui.slider('Size', size); requestAnimationFrame(loop); })();`,
      { scripts, body: '<main><canvas width="300" height="200"></canvas></main>' },
    );
    await rows.maximise('Size');
    await sketch.poll('size').toBe(100);
    expect(await rows.box('group', 'A')).toMatchObject({ x: 348, y: 30 });
    expect(await sketch.read(`!!document.querySelector('canvas').getContext('webgl')`)).toBe(true);
  });

  test('rows that are called only once are explained, and taken away', async ({ sketch, problems }) => {
    const rows = await run(sketch, `createPanel('A').slider('Size', 1);`, { scripts });
    expect(await problems.next()).toEqual([warning('only once')]);
    await expect(rows.find('slider', 'Size')).toHaveCount(0);
  });
});

test.describe('a mistake gets one warning', () => {
  const sketchWith = (top, inSetup) => `var ui, size = 80; ${top}
    function setup() { ${inSetup} }
    function draw() { size = ui.slider('Size', size, 1, 200); }`;
  const CANVAS = 'createCanvas(300, 200);';
  const cases = {
    'before createCanvas': ['', `ui = createPanel('A'); ${CANVAS}`, 'before createCanvas'],
    'before the sketch starts': [`ui = createPanel('A');`, CANVAS, 'before createCanvas'],
    'an unknown dock': ['', `${CANVAS} ui = createPanel('A', { dock: 'rigth' });`, 'did you mean "right"'],
    'an unknown option': ['', `${CANVAS} ui = createPanel('A', { widht: 3 });`, 'did you mean "width"'],
    'a missing parent': ['', `${CANVAS} ui = createPanel('A', { parent: '#no [where' });`, 'not an element'],
    'contents that are no function': ['', `${CANVAS} ui = createPanel('A', 5);`, 'needs a function'],
    'no room on the left': ['', `${CANVAS} ui = createPanel('A', { dock: 'left' });`, 'no room left'],
    'rows in setup()': [
      '',
      `${CANVAS} ui = createPanel('A'); size = ui.slider('Dead', size); ui.button('Too');`,
      'only in draw',
    ],
    'rows in a handler': [
      `function mouseMoved() { ui.slider('Dead', 1); }`,
      `${CANVAS} ui = createPanel('A');`,
      'only in draw',
    ],
  };
  for (const [name, [top, inSetup, message]] of Object.entries(cases)) {
    test(`${name}, and the rest works`, async ({ sketch, problems }) => {
      const rows = await run(sketch, sketchWith(top, inSetup));
      await rows.maximise('Size');
      await sketch.poll('size').toBe(200);
      expect(await rows.box('group', 'A')).toMatchObject({ x: 348, y: 30 });
      await expect(sketch.frame.getByRole('slider')).toHaveCount(1);
      expect(await problems.take()).toEqual([warning(message)]);
    });
  }

  test('rows in a setup() with no draw() leave nothing on show', async ({ sketch, problems }) => {
    await run(sketch, `function setup() { ${CANVAS} window.got = createPanel('A').slider('Size', 7); }`);
    expect(await problems.next()).toEqual([warning('setup\\(\\), give it a function')]);
    await sketch.frames(3);
    expect(await sketch.read('got')).toBe(7);
    await expect(sketch.frame.locator('[data-sketchgui] canvas')).toBeHidden();
  });

  test('two sketches without the sketch option', async ({ sketch, page, problems }) => {
    const rows = await run(
      sketch,
      `var sizes = [50, 50], draws = 0;
       for (const index of [0, 1]) new p5((p) => {
         p.setup = () => p.createCanvas(300, 200);
         p.draw = () => { draws++; sizes[index] = createPanel('A').slider('Size', sizes[index]); };
       });`,
    );
    await rows.find('slider', 'Size').focus();
    for (let press = 0; press < 4; press++) {
      await sketch.read('sizes = [50, 50]; draws = 0');
      await sketch.poll('draws').toBeGreaterThan(3);
      await page.keyboard.press('End');
      await sketch.poll('sizes').toContain(100);
    }
    await sketch.frames(2);
    expect(await problems.take()).toEqual([warning('sketch: p')]);
  });

  test('instance mode without the sketch option', async ({ sketch, problems }) => {
    const rows = await run(
      sketch,
      `var size = 1;
       new p5((p) => { p.setup = () => { p.createCanvas(300, 200); createPanel('A', (ui) => { size = ui.slider('Size', size); }); }; });`,
    );
    await rows.maximise('Size');
    await sketch.poll('size').toBe(100);
    expect(await problems.take()).toEqual([warning('sketch: p')]);
  });
});

test('a panel with no sketch option starts in its final place @once', async ({ sketch, problems }) => {
  await run(
    sketch,
    `var size = 1, firstBox;
     new p5((p) => { p.setup = () => { p.createCanvas(300, 200); createPanel('A', (ui) => { size = ui.slider('Size', size); }); }; });
     new MutationObserver(() => { firstBox ??= document.querySelector('[role=slider]')?.getBoundingClientRect().toJSON(); })
       .observe(document, { subtree: true, childList: true });`,
  );
  await sketch.poll('firstBox').toBeDefined();
  expect(await problems.take()).toEqual([warning('sketch: p')]);
  expect(await sketch.read('firstBox.x')).toBeGreaterThan(340);
});

test('a frame of an idle panel paints nothing, measures nothing and writes nothing to the page @once', async ({
  sketch,
  page,
}) => {
  await sketch.open({
    code: `const settings = { size: 4, on: true, ink: '#3377dd', name: 'Ada' };
      function setup() { createCanvas(200, 200); noLoop(); }
      function draw() { createPanel('Settings').inspect(settings, { size: [0, 9] }); }`,
  });
  await page.getByRole('slider').waitFor({ state: 'attached' });
  const workOf = (change) =>
    page.evaluate(`(async () => {
      const calls = [];
      const watched = [
        [CanvasRenderingContext2D.prototype, ['clearRect', 'drawImage', 'fillText', 'measureText']],
        [Element.prototype, ['getBoundingClientRect', 'getClientRects', 'setAttribute']],
        [window, ['getComputedStyle']],
      ].flatMap(([owner, names]) => names.map((name) => [owner, name, owner[name]]));
      for (const [owner, name, original] of watched)
        owner[name] = function (...values) { calls.push(name); return original.apply(this, values); };
      const observer = new MutationObserver(() => calls.push('write'));
      observer.observe(document, { subtree: true, attributes: true, childList: true, characterData: true });
      ${change};
      for (let frame = 0; frame < 10; frame++) await redraw();
      for (const [owner, name, original] of watched) owner[name] = original;
      observer.disconnect();
      return [...new Set(calls)];
    })()`);
  await workOf('');
  expect(await workOf('')).toEqual([]);
  expect(await workOf('settings.size = 7')).toEqual(expect.arrayContaining(['clearRect', 'setAttribute']));
});
