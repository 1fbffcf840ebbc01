// What needs a real sketch: the order of edits and p5's handlers, p5's own colours and vectors, and native text.
/* global state, ui */
import { expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';
import { axeFindings } from './support/places.js';
import { startRows } from './support/rows.js';

const stateOf = (sketch, name) => sketch.poll(`state.${name}`);

for (const form of ['draw', 'function']) {
  test(`rows in ${form}: a typed number arrives before the click that selects another object`, async ({
    sketch,
    page,
  }) => {
    const rows = await startRows(sketch, {
      form,
      setup(state, p) {
        Object.assign(state, { a: { r: 20 }, b: { r: 20 }, seen: [] });
        state.selected = state.a;
        p.mousePressed = () => void (state.seen.push(state.a.r), (state.selected = state.b));
      },
      rows(ui, state) {
        ui.button('Run', () => state.seen.push(state.a.r));
        state.selected.r = ui.number('r', state.selected.r);
      },
    });
    // No frame comes by itself from here on.
    await sketch.read(() => void p.frameRate(0));
    await rows.click('spinbutton', 'r');
    await page.keyboard.type('55');
    await rows.click('button', 'Run');
    await rows.click('spinbutton', 'r');
    await page.keyboard.type('77');
    await sketch.mouse.click(50, 50);
    await sketch.read(() => p.redraw());
    expect(await sketch.read(() => [state.a.r, state.b.r, state.seen])).toEqual([77, 20, [55, 77]]);
  });

  test(`rows in ${form}: a stopped sketch hears of the end of a drag, and not of a button's function`, async ({
    sketch,
    page,
  }) => {
    const rows = await startRows(sketch, {
      form,
      setup: (state, p) => (p.noLoop(), Object.assign(state, { v: 0, ends: [], frames: 0 })),
      rows(ui, state) {
        state.v = ui.slider('v', state.v);
        ui.button('Play', () => (state.hasGesture = navigator.userActivation.isActive));
      },
      draw: (ui, state) => (state.frames++, ui.committed && state.ends.push(state.v)),
    });
    const [x, y] = await rows.grab('slider', 'v');
    await page.mouse.move(x + 200, y);
    await stateOf(sketch, 'v').toBe(100);
    await sketch.frames(2);
    await page.mouse.up();
    await stateOf(sketch, 'ends').toEqual([100]);
    await sketch.frames(2);
    const frames = await sketch.read(() => state.frames);
    await rows.click('button', 'Play');
    await sketch.frames(3);
    expect(await sketch.read(() => [state.frames, state.hasGesture])).toEqual([frames, true]);
  });
}

test("p5's colours and vectors come back in their own mode and kind", async ({ sketch, page, problems }) => {
  const rows = await startRows(sketch, {
    setup(state, p) {
      p.colorMode(p.HSB, 100);
      Object.assign(state, { own: p.color(50, 100, 100, 20), levels: [50, 100, 100], plain: [50, 100, 100] });
      Object.assign(state, {
        text: 'hsb(10, 50%, 50%)',
        model: { at: p.createVector(1, 2, 3), to: p.createVector(4, 5, 6) },
      });
    },
    rows(ui, state) {
      state.own = ui.color('own', state.own);
      state.levels = ui.color('levels', state.levels, { format: 'sketch' });
      state.plain = ui.color('plain', state.plain);
      state.text = ui.color('text', state.text);
      ui.inspect(state.model, { to: { z: [0, 10] } });
    },
  });
  await expectWarnings(problems, "format: 'sketch'");
  await expect(rows.find('textbox', 'levels')).toHaveValue('#00ffff');
  const type = async (role, name, text) => (
    await rows.find(role, name).focus(),
    page.keyboard.type(`${text}\n`)
  );
  await type('textbox', 'own', '#0000ff66');
  await type('textbox', 'levels', '#0000ff');
  await type('textbox', 'text', '#0000ff');
  await type('spinbutton', 'at y', '9');
  await sketch.frames(2);
  const found = await sketch.read(() => ({
    own: [p.hue(state.own), p.alpha(state.own), state.own.mode],
    levels: state.levels,
    text: [state.text, Math.round(p.blue(state.text))],
    at: [state.model.at instanceof p5.Vector, state.model.at.y],
    ids: Object.keys(ui.gui.save().values).slice(4),
  }));
  expect(found).toEqual({
    own: [expect.closeTo(66.67, 1), expect.closeTo(40, 1), 'hsb'],
    levels: [expect.closeTo(66.67, 1), 100, 100],
    text: ['hsb(240, 100%, 100%)', 255],
    at: [true, 9],
    ids: ['P/at', 'P/to/x', 'P/to/y', 'P/to/z'],
  });
});

test.describe('@once', () => {
  test('with Shift, a drag is ten times as fine', async ({ sketch, page }) => {
    const rows = await startRows(sketch, {
      setup: (state) => Object.assign(state, { fine: 50, knob: 50 }),
      rows(ui, state) {
        state.fine = ui.slider('fine', state.fine);
        state.knob = ui.knob('knob', state.knob);
      },
    });
    await rows.drag('slider', 'knob', 0, -40);
    await page.keyboard.down('Shift');
    await rows.drag('slider', 'fine', 50);
    await stateOf(sketch, 'knob').toBe(70);
    await stateOf(sketch, 'fine').toBeGreaterThan(53);
    await stateOf(sketch, 'fine').toBeLessThan(56);
  });

  test('a text area edits as a native one does, by the lines that it shows', async ({ sketch, page }) => {
    const text = 'one two three four five six seven eight\r\nend';
    const rows = await startRows(sketch, {
      rows: (ui, state) => (state.text = ui.textarea('Poem', state.text)),
      state: { text },
    });
    const { x, y } = await rows.box('textbox', 'Poem');
    await rows.find('textbox', 'Poem').focus();
    await sketch.press('Enter', 'x', 'ArrowUp', 'ArrowUp', 'Home', '|', 'End', '!');
    await stateOf(sketch, 'text').toMatch(/^one two three four five (six )?\|.*eight!\r\nend\r\nx$/);
    await sketch.press('Control+z');
    await stateOf(sketch, 'text').not.toContain('!');
    await sketch.press('Escape');
    await stateOf(sketch, 'text').toBe(text);
    await sketch.clock.atOnce(() => page.mouse.dblclick(x + 14, y + 12));
    await page.keyboard.insertText('<b>1');
    await stateOf(sketch, 'text').toBe(text.replace('one', '<b>1'));
  });

  test('a palette is edited, added to, reordered, cut and pasted over', async ({ sketch, page }) => {
    const rows = await startRows(sketch, {
      rows: (ui, state) => (state.inks = ui.palette('Inks', state.inks)),
      state: { inks: ['red', [0, 255, 0], 255] },
    });
    const swatch = (place) => page.getByRole('button', { name: `Inks colour ${place} of` });
    const inks = () => stateOf(sketch, 'inks');
    const { x, y, width } = await swatch(1).boundingBox();
    await page.mouse.move(x + 9, y + 9);
    await page.mouse.down();
    await page.mouse.move(x + 2.5 * width, y + 9, { steps: 3 });
    await page.mouse.up();
    await inks().toEqual([[0, 255, 0], 255, 'red']);
    await rows.click('button', 'Inks add a colour');
    expect(await axeFindings(sketch)).toEqual([]);
    await sketch.press('Home', 'Escape');
    await inks().toEqual([[0, 255, 0], 255, 'red', '#000000']);
    await swatch(4).focus();
    await sketch.press('Shift+ArrowLeft', 'ArrowLeft', 'Delete');
    await inks().toEqual([[0, 255, 0], '#000000', 'red']);

    await page.evaluate(() =>
      document.addEventListener('copy', (event) => {
        event.clipboardData.setData('text/plain', 'https://palettes.test/264653-2a9d8f');
        event.preventDefault();
      }),
    );
    await sketch.press('Control+c', 'Control+v');
    await inks().toEqual([[38, 70, 83], '#2a9d8f']);
    await rows.find('textbox', 'Inks codes').focus();
    await page.keyboard.type('["#fff", "teal", 123456]\n');
    await inks().toEqual([[255, 255, 255], '#008080', '#123456']);
  });

  test('in a stopped sketch, typing does not build on a row that a later button has left behind', async ({
    sketch,
    page,
  }) => {
    const rows = await startRows(sketch, {
      state: { names: ['Ada', 'Bob'], chosen: 0 },
      setup: (state, p) => p.noLoop(),
      rows(ui, state) {
        state.names[state.chosen] = ui.text('Name', state.names[state.chosen]);
        if (ui.button('Next')) state.chosen = 1;
      },
    });
    await rows.click('button', 'Next');
    await expect.poll(() => sketch.read('state.chosen')).toBe(1);
    await rows.click('textbox', 'Name');
    await expect(rows.find('textbox', 'Name')).toHaveValue('Bob');
    await page.keyboard.press('End');
    await page.keyboard.type('by\n');
    await expect.poll(() => sketch.read('state.names')).toEqual(['Ada', 'Bobby']);
  });

  test("a curve's handles are dragged, and ease reads it as CSS does", async ({ sketch, page }) => {
    const rows = await startRows(sketch, {
      rows: (ui, state) => (state.curve = ui.curve('Ease', state.curve)),
      state: { curve: [0, 0, 1, 1] },
    });
    const { x, y } = await rows.box('spinbutton', 'Ease x1');
    await page.mouse.move(x + 40, y - 30);
    await page.mouse.down();
    await page.mouse.move(x + 60, y - 100);
    await page.mouse.up();
    await stateOf(sketch, 'curve').toEqual([expect.closeTo(0.33, 1), expect.closeTo(1.7, 0), 1, 1]);
    const pairs = await sketch.read(() =>
      [0, 0.1, 0.5, 0.9].map((t) => {
        const timing = { duration: 1, delay: -t, easing: `cubic-bezier(${state.curve})` };
        const animation = document.body.animate([], timing);
        animation.pause();
        return [ease(state.curve, t), animation.effect.getComputedTiming().progress];
      }),
    );
    for (const [ours, theirs] of pairs) expect(ours).toBeCloseTo(theirs, 4);
  });

  test('the new rows satisfy axe, and a steady frame does nothing', async ({ sketch }) => {
    await startRows(sketch, {
      rows(ui) {
        ui.knob('a', 1, { format: (value) => `${value}!` });
        ui.tabs({ One: () => ui.radio('b', 1, [1, 2]), Two() {} });
        ui.vector('c', [1, 2]);
        ui.curve('d', [0, 0, 1, 1]);
        ui.palette('e', ['red']);
        ui.select('f', [1], { one: [1], two: [2] });
        ui.textarea('g', 'text');
        ui.image('h', null);
        ui.file('i');
        ui.progress('j', 0.5).separator();
      },
    });
    expect(await axeFindings(sketch)).toEqual([]);
    const work = await sketch.read(async () => {
      let count = 0;
      const { context } = ui.gui.scene.buffer;
      context.clearRect = () => count++;
      new MutationObserver(() => count++).observe(document.body, {
        subtree: true,
        childList: true,
        attributes: true,
      });
      await harness.frames(10);
      return count;
    });
    expect(work).toBe(0);
  });
});

test('a row whose variable has gone wrong takes its old value, when that is typed again', async ({
  sketch,
  page,
  problems,
}) => {
  const rows = await startRows(sketch, {
    state: { n: 0, word: 'a' },
    rows(ui, state) {
      state.n = ui.number('n', state.n);
      state.word = ui.text('word', state.word);
    },
  });
  await sketch.frames(2);
  await sketch.read(() => void Object.assign(state, { n: NaN, word: {} }));
  await sketch.frames(2);
  await expectWarnings(problems, 'cannot use that value', 'cannot use that value');
  await rows.click('spinbutton', 'n');
  await page.keyboard.type('0\n');
  await stateOf(sketch, 'n').toBe(0);
  await rows.click('textbox', 'word');
  await page.keyboard.press('ControlOrMeta+a');
  await sketch.frames(2);
  expect(await sketch.read(() => state.word)).toEqual({});
  await page.keyboard.type('a');
  await stateOf(sketch, 'word').toBe('a');
});

test('a list whose labels change in every frame follows the keys and the mouse', async ({ sketch, page }) => {
  const rows = await startRows(sketch, {
    state: { v: 1 },
    rows(ui, state, p) {
      const price = p.frameCount;
      state.v = ui.select('Buy', state.v, {
        [`Sword ${price}`]: 1,
        [`Axe ${price}`]: 2,
        [`Bow ${price}`]: 3,
      });
    },
  });
  await rows.click('combobox', 'Buy');
  await page.keyboard.press('ArrowDown');
  await sketch.frames(3);
  await page.keyboard.press('Enter');
  await stateOf(sketch, 'v').toBe(2);
  await rows.click('combobox', 'Buy');
  await rows.grab('option', /^Bow/);
  await sketch.frames(3);
  await expect(rows.find('combobox', 'Buy')).toHaveAttribute('aria-activedescendant', /-2$/);
  await page.mouse.up();
  await stateOf(sketch, 'v').toBe(3);
});
