/* global state */
import { expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';
import { axeFindings, boxOf, clickOn, overlap, pointOn } from './support/places.js';

const stateOf = (sketch) => sketch.read(() => window.state);
const idsOf = (sketch) => sketch.read(() => Object.keys(gui.save().values));

/** Starts a sketch whose frame calls `describe(gui, state, p)`. */
const start = (sketch, state, describe, options) =>
  sketch.build((gui, p, data) => (window.state = data), {
    data: state,
    draw: `(gui, p) => { p.background(255); (${describe})(gui, state, p); gui.draw(); }`,
    height: 520,
    ...options,
  });

test('every kind of row returns what the user makes of it, and a steady frame makes nothing @smoke', async ({
  sketch,
}) => {
  const initial = { size: 10, span: [20, 80], count: 3, name: 'a', spin: false, shape: 'dot', clicks: 0 };
  await start(sketch, { ...initial, ink: [255, 0, 0], wind: { x: 0, y: 0 } }, (gui, state) => {
    const ui = gui.ui('S');
    state.size = ui.slider('Size', state.size, 0, 100, 10);
    state.span = ui.range('Span', state.span, 0, 100, 10);
    state.count = ui.number('Count', state.count);
    state.name = ui.text('Name', state.name);
    state.ink = ui.color('Ink', state.ink);
    ui.row(() => {
      if (ui.button('Go')) state.clicks++;
      state.spin = ui.checkbox('Spin', state.spin);
    });
    ui.folder('More', () => (state.shape = ui.select('Shape', state.shape, ['dot', 'star'])));
    state.wind = ui.pad('Wind', state.wind);
    state.stick = ui.joystick('Stick').x;
    ui.label('Clicks', state.clicks).label('Hello').plot('Graph', state.size);
  });
  await clickOn(sketch, 'S/Size', 0.67);
  await clickOn(sketch, 'S/Span', 0.01);
  await clickOn(sketch, 'S/Count');
  await sketch.press('7', 'Enter');
  await clickOn(sketch, 'S/Name', 0.9);
  await sketch.keyboard.type('bc');
  await expect.poll(async () => (await stateOf(sketch)).name).toBe('abc');
  await clickOn(sketch, 'S/Ink', 0.2);
  await sketch.keyboard.type('blue\n');
  await clickOn(sketch, 'S/Go');
  await clickOn(sketch, 'S/Spin', 0.1);
  await clickOn(sketch, 'S/More/Shape');
  await sketch.press('s', 'Enter');
  await clickOn(sketch, 'S/Wind', 0.67, 0.03);
  await sketch.mouse.down(...(await pointOn(sketch, 'S/Stick')));
  await sketch.mouse.move(399, (await pointOn(sketch, 'S/Stick'))[1]);
  await sketch.frames(2);
  expect(await stateOf(sketch)).toEqual({
    ...{ size: 100, span: [0, 80], count: 7, name: 'abc', spin: true, shape: 'star', clicks: 1 },
    ...{ ink: [0, 0, 255], wind: { x: 1, y: -1 }, stick: expect.closeTo(1, 1) },
  });
  await sketch.mouse.up();
  // The twins come back once the mouse has rested, which must not be counted below.
  await expect(sketch.frame.locator('[data-sketchgui] [style*="inset(50%)"]')).toHaveCount(0);
  expect(await axeFindings(sketch)).toEqual([]);

  // The variable is the truth.
  await sketch.run((initial) => Object.assign(state, initial), initial);
  expect(await sketch.read(() => gui.save().values)).toMatchObject({
    ...{ 'S/Size': 10, 'S/Span': { low: 20, high: 80 }, 'S/Count': 3, 'S/Name': 'a' },
    ...{ 'S/Spin': false, 'S/More/Shape': 'dot' },
  });

  const made = await sketch.read(async () => {
    // The graph changes in every frame, so its twin may be twelve frames behind.
    await harness.frames(14);
    const counts = { elements: 0, mutations: 0 };
    const before = new Set(gui.scene.controls.values());
    const create = document.createElement;
    document.createElement = (...values) => (counts.elements++, create.apply(document, values));
    new MutationObserver((records) => (counts.mutations += records.length)).observe(document.body, {
      ...{ subtree: true, childList: true, attributes: true, characterData: true },
    });
    await harness.frames(20);
    return { ...counts, controls: [...gui.scene.controls.values()].filter((one) => !before.has(one)).length };
  });
  expect(made).toEqual({ elements: 0, mutations: 0, controls: 0 });
});

test('a stopped sketch gets one frame for a change, and hears of each click once @smoke', async ({
  sketch,
}) => {
  await start(sketch, { size: 0, clicks: 0, frames: 0 }, (gui, state, p) => {
    p.noLoop();
    state.frames++;
    state.size = gui.ui('S').slider('Size', state.size, 0, 100, 20);
    if (gui.ui('S').button('Go')) state.clicks++;
  });
  const { frames } = await stateOf(sketch);
  await clickOn(sketch, 'S/Size', 0.28);
  await sketch.frames(6);
  expect(await stateOf(sketch)).toEqual({ size: 40, clicks: 0, frames: frames + 1 });
  await sketch.read(() =>
    [1, 2, 3].forEach(() =>
      document.querySelectorAll('[data-sketchgui] :is(button, [role=button])')[1].click(),
    ),
  );
  await expect.poll(async () => (await stateOf(sketch)).clicks).toBe(3);
  await sketch.frames(6);
  expect((await stateOf(sketch)).clicks).toBe(3);
});

test.describe('@once', () => {
  test('clicks between slow frames are all reported', async ({ sketch }) => {
    await start(sketch, { clicks: 0 }, (gui, state) => (state.clicks += gui.ui('S').button('Go')));
    const point = await pointOn(sketch, 'S/Go');
    // No frame comes between the clicks, however long they take.
    await sketch.read(() => void p.frameRate(0));
    for (let click = 0; click < 4; click++) await sketch.mouse.click(...point);
    expect(await stateOf(sketch)).toEqual({ clicks: 0 });
    await sketch.run(() => p.frameRate(60));
    await sketch.frames(8);
    expect(await stateOf(sketch)).toEqual({ clicks: 4 });
  });

  test('identity lasts while rows come and go, and what is left out is freed', async ({ sketch }) => {
    await start(sketch, { values: [0, 0], extra: false, shown: true, playing: false }, (gui, state) => {
      if (!state.shown) return;
      const ui = gui.ui('S');
      if (state.extra) ui.checkbox('Extra', true);
      state.values = state.values.map((value) => ui.slider('Same', value, 0, 10, 1));
      if (ui.button(state.playing ? 'Pause' : 'Play')) state.playing = !state.playing;
    });
    expect(await idsOf(sketch)).toEqual(['S/Same', 'S/Same#2']);
    await sketch.mouse.down(...(await pointOn(sketch, 'S/Same#2')));
    await sketch.run(() => (state.extra = true));
    await sketch.mouse.move(399, 10);
    await sketch.mouse.up();
    await sketch.run(() => gui.$('S/Same').focus());
    await sketch.run(() => (state.extra = false));
    await sketch.press('ArrowRight', 'Tab', 'Tab', 'Enter');
    await expect(sketch.frame.getByRole('button', { name: 'Pause' })).toBeFocused();
    expect((await stateOf(sketch)).values).toEqual([1, 10]);
    expect(await sketch.read(() => [!!gui.$('S/Extra'), gui.save().hidden])).toEqual([false, ['S/Extra']]);

    await sketch.run(() => (state.shown = false));
    await expect(sketch.frame.locator('[data-sketchgui] :is([role], button, input)')).toHaveCount(1);
    // The keyboard keeps its place in the page, on the one element that is left.
    await expect(sketch.frame.getByRole('group', { name: 'Sketch' })).toBeFocused();
    // The one node left is the focus ring.
    expect(await sketch.read(() => [gui.scene.controls.size, [...gui.scene.tree.nodes].length])).toEqual([
      0, 1,
    ]);
  });

  test('a panel moves, folds and scrolls, and a closed folder still runs', async ({ sketch, page }) => {
    await start(sketch, { runs: 0, rows: 2 }, (gui, state) => {
      const ui = gui.ui('S');
      ui.folder('F', () => (state.runs++, ui.checkbox('Inner', true)));
      for (let row = 0; row < state.rows; row++) ui.button(`Row ${row}`);
    });
    const open = await boxOf(sketch, 'S/');
    await clickOn(sketch, 'S/F');
    await expect(sketch.frame.getByRole('checkbox')).toHaveCount(0);
    expect((await boxOf(sketch, 'S/')).h).toBeLessThan(open.h);
    const { runs } = await stateOf(sketch);
    await expect.poll(async () => (await stateOf(sketch)).runs).toBeGreaterThan(runs);

    await sketch.mouse.drag([open.x + 60, open.y + 10], [80, 60]);
    expect(await boxOf(sketch, 'S/')).toMatchObject({ x: 20, y: 50 });
    await sketch.mouse.click(80, 60);
    await expect(sketch.frame.getByRole('button')).toHaveCount(1);
    await sketch.mouse.click(80, 60);
    await sketch.run(() => (state.rows = 60));
    const tall = await boxOf(sketch, 'S/');
    expect(tall.y + tall.h).toBeLessThanOrEqual(520);
    await sketch.mouse.move(80, 200);
    await page.mouse.wheel(0, 5000);
    await expect.poll(async () => (await boxOf(sketch, 'S/Row 59')).y).toBeLessThan(500);
  });

  for (const width of [720, 320]) {
    test(`panels start apart on a canvas ${width} wide`, async ({ sketch }) => {
      const describe = (gui) => {
        for (const title of 'ABCD') for (let row = 0; row < 6; row++) gui.ui(title).slider('Size', 1);
      };
      await start(sketch, {}, describe, { width });
      const boxes = [];
      for (const title of 'ABCD') boxes.push(await boxOf(sketch, `${title}/`));
      for (const box of boxes) {
        expect(boxes.filter((other) => overlap(box, other))).toEqual([box]);
        expect(Math.min(box.x, box.y, width - box.x - box.w, 520 - box.y - box.h)).toBeGreaterThanOrEqual(0);
      }
    });
  }

  test('inspect chooses controls by type, and survives a cycle', async ({ sketch, problems }) => {
    const params = { speed: 2, n: 1, on: true, name: 'x', ink: '#f00', mode: 'b', secret: 1, deep: { k: 1 } };
    await start(sketch, params, (gui, state) => {
      state.deep.back = state;
      state.bump ??= function () {
        this.n++;
      };
      gui.ui('S').inspect(state, { speed: [0, 10], mode: ['a', 'b'], secret: false, deep: { k: [0, 4, 1] } });
    });
    expect(await sketch.read(() => gui.$('S/').children.map(({ id, type }) => `${id} ${type}`))).toEqual([
      ...['S/speed Slider', 'S/n NumberField', 'S/on Checkbox', 'S/name TextField', 'S/ink ColorPicker'],
      ...['S/mode Dropdown', 'S/deep UiFolder', 'S/deep/k Slider', 'S/bump Button'],
    ]);
    await clickOn(sketch, 'S/bump');
    await clickOn(sketch, 'S/deep/k', 0.67);
    expect(await sketch.read(() => [state.n, state.deep.k])).toEqual([2, 4]);
    await expectWarnings(problems, '{ back: false }');
  });

  test('a pop-up goes with its row, and the colour that it picks comes back', async ({ sketch }) => {
    await start(sketch, { shown: true, ink: 'red' }, (gui, state) => {
      state.ink = gui.ui('S').color('Ink', state.ink);
      if (state.shown) gui.ui('S').select('Shape', 'dot', ['dot', 'star']);
    });
    const closed = await sketch.picture([0, 110, 400, 300]);
    await clickOn(sketch, 'S/Shape');
    await expect(sketch.frame.getByRole('listbox')).toHaveCount(1);
    await sketch.run(() => (state.shown = false));
    await expect(sketch.frame.getByRole('listbox')).toHaveCount(0);
    await clickOn(sketch, 'S/Ink', 0.9);
    await sketch.mouse.drag([300, 120], [0, 0]);
    await expect.poll(async () => (await stateOf(sketch)).ink).toBe('#ffffff');
    await clickOn(sketch, 'S/', 0.5, 0.1);
    expect((await sketch.picture([0, 110, 400, 300])).difference(closed)).toBeNull();
  });

  test('typing survives a variable that changes in every frame', async ({ sketch }) => {
    await start(sketch, { value: 5, seen: [] }, (gui, state) => {
      const result = gui.ui('S').number('N', state.value);
      if (result !== state.value) state.seen.push(result);
      state.value = result + 1;
    });
    await clickOn(sketch, 'S/N');
    await sketch.frames(3);
    // The value stood still in any frame that came while the pointer was down.
    await sketch.run(() => (state.seen.length = 0));
    for (const key of '-0.25\n') {
      await sketch.keyboard.type(key);
      await sketch.frames(2);
    }
    await expect.poll(async () => (await stateOf(sketch)).seen).toEqual([-0.2, -0.25]);
  });

  test('mistakes warn once, and leave the variable alone', async ({ sketch, problems }) => {
    await start(sketch, { size: 'big', far: 500 }, (gui, state) => {
      const ui = gui.ui('S');
      state.size = ui.slider('Size', state.size);
      state.far = ui.slider('Far', state.far, 0, 10);
      ui.checkbox(true);
      ui.folder('F');
    });
    await sketch.frames(5);
    expect(await stateOf(sketch)).toEqual({ size: 'big', far: 500 });
    await expectWarnings(problems, 'cannot use that value', 'needs a label', 'ui.folder');
  });
});
