// The rows of ui.presets(), storage in several tabs, and links, in real pages.
/* global ui */
import { readFileSync } from 'node:fs';
import { expectWarnings } from './support/controls.js';
import { downloaded } from './support/download.js';
import { expect, test } from './support/index.js';
import { axeFindings } from './support/places.js';
import { Rows, startRows } from './support/rows.js';

const message = (page) => expect(page.getByRole('alert'));

/** A stopped sketch that notes each picture that it draws. */
const stopped = (form = 'function') => ({
  form,
  state: { size: 10, seed: 1, drawn: [] },
  setup: (state, p) => p.noLoop(),
  rows(ui, state) {
    state.size = ui.slider('Size', state.size, 0, 100, 1);
    state.seed = ui.seed('Seed', state.seed);
    ui.presets();
  },
  draw: (ui, state) => state.drawn.push(state.size),
});

async function choose(page, rows, name) {
  await rows.click('combobox', 'Preset');
  await page.keyboard.type(name.slice(0, 3));
  await page.keyboard.press('Enter');
}

for (const form of ['function', 'draw']) {
  test(`looks are named, kept, chosen, deleted and undone in a stopped sketch, in the ${form} form @smoke`, async ({
    sketch,
    page,
  }) => {
    let rows = await startRows(sketch, stopped(form));
    await rows.maximise('Size');
    await sketch.poll('state.drawn.at(-1)').toBe(100);
    const drawn = await sketch.read('state.drawn.length');
    await rows.click('textbox', 'Name');
    await page.keyboard.type('__proto__\n');
    await message(page).toHaveText('Saved as "__proto__".');
    expect(await sketch.read('[state.drawn.length, ui.gui.save().values]')).toEqual([
      drawn,
      { 'P/Size': 100, 'P/Seed': 1 },
    ]);

    rows = await startRows(sketch, stopped(form));
    await choose(page, rows, '__proto__');
    await sketch.poll('state.drawn.at(-1)').toBe(100);
    await rows.click('button', 'Delete');
    await message(page).toContainText('Deleted');
    await rows.click('button', 'Undo');
    await message(page).toContainText('is back');
    await rows.click('button', 'Randomize');
    await sketch.poll('state.seed').not.toBe(1);
    await page.keyboard.press('Control+z');
    await sketch.poll('[state.seed, state.size]').toEqual([1, 100]);
    const { x, y } = await rows.box('slider', 'Size');
    await sketch.clock.atOnce(() => page.mouse.dblclick(x - 30, y + 12));
    await sketch.poll('state.drawn.at(-1)').toBe(10);
    await choose(page, rows, '__proto__');
    await sketch.poll('state.drawn.at(-1)').toBe(100);
  });
}

test.describe('@once', () => {
  test('values go out and come back as a file, and the panel says what is wrong with one', async ({
    sketch,
    page,
    problems,
  }) => {
    const rows = await startRows(sketch, stopped());
    await rows.click('button', 'Seed next');
    const exported = await downloaded(page, () => rows.click('button', 'Export'));
    await rows.click('button', 'Reset');
    await sketch.poll('state.seed').toBe(1);
    const importFile = async (buffer) => {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), rows.click('button', 'Import')]);
      await chooser.setFiles({ name: '<b>.json', mimeType: 'application/json', buffer });
    };
    await importFile(exported.subarray(0, 30));
    await message(page).toContainText('not valid JSON');
    await expectWarnings(problems, 'not valid JSON');
    await importFile(exported);
    await message(page).toHaveText('Imported "<b>.json".');
    await sketch.poll('state.seed').toBe(2);
    expect(await axeFindings(sketch)).toEqual([]);
  });

  test('with no clipboard and no storage, the panel says so and offers the text', async ({
    sketch,
    page,
  }) => {
    const rows = await startRows(sketch, stopped());
    await sketch.read(() => {
      const refuse = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
      navigator.clipboard.writeText = refuse;
      document.execCommand = () => false;
      Object.defineProperty(window, 'localStorage', { get: refuse });
    });
    await rows.click('button', 'Save');
    await message(page).toContainText('storage is blocked');
    await rows.click('button', 'Copy as JavaScript');
    await message(page).toContainText('would not copy');
    await rows.find('textbox', 'Copy').focus();
    const code = await rows.find('textbox', 'Copy').inputValue();
    expect(await sketch.read(code)).toEqual({ 'P/Size': 10, 'P/Seed': 1 });
  });

  /** The sketch that the stored fixture came from, in a page of any tab. */
  async function visit(page, first = {}, fragment = '') {
    await page.goto('about:blank');
    await page.goto(`/tests/browser/support/blank.html${fragment}`);
    await page.addScriptTag({ url: '/dist/sketchgui.min.js' });
    await page.evaluate((first) => {
      const state = (window.state = { size: 40, extra: 7, wind: { x: 1, y: 2 }, essay: '', ...first });
      window.ui = createPanel('P', (ui) => {
        state.size = ui.slider('Size', state.size);
        state.essay = ui.text('Essay', state.essay);
        if (state.shows) state.extra = ui.number('Extra', state.extra);
        ui.folder('Weather', () => ui.tabs({ Now() {}, Later() {} }));
        ui.inspect((state.holder ??= { wind: state.wind }));
      });
      ui.gui.loadLink();
      ui.gui.persist('key');
    }, first);
    const rows = new Rows(page);
    await rows.find('slider', 'Size').waitFor();
    return rows;
  }
  const stateOf = (page) => expect.poll(() => page.evaluate('state'));
  const stored = (page) => expect.poll(() => page.evaluate(`JSON.parse(localStorage.getItem('key'))`));

  test('two tabs keep and follow what each has changed, and nothing else', async ({ page, context }) => {
    const rows = await visit(page);
    const other = await context.newPage();
    await (await visit(other)).click('textbox', 'Essay');
    await other.keyboard.type('My essay\n');
    await rows.maximise('Size');
    for (const tab of [page, other]) await stateOf(tab).toMatchObject({ size: 100, essay: 'My essay' });
    await stored(page).toHaveProperty('values', { 'P/Size': 100, 'P/Essay': 'My essay' });
    await other.evaluate('void ui.gui.reset()');
    await stateOf(page).toMatchObject({ size: 40, essay: '' });
    await other.close();

    await rows.click('tab', 'Later');
    await rows.click('button', 'Weather');
    const again = await visit(page, { size: 30 });
    await expect(again.find('button', 'Weather')).toHaveAttribute('aria-expanded', 'false');
    await again.click('button', 'Weather');
    await expect(again.find('tab', 'Later')).toHaveAttribute('aria-selected', 'true');
    await stateOf(page).toMatchObject({ size: 30 });
    await again.click('button', 'P');
    await expect(again.find('button', 'P')).toHaveAttribute('aria-expanded', 'false');
    await page.reload();
    await stored(page).toHaveProperty('panels.P/.closed', true);
  });

  test('what version 1 stored opens whole, and a link wins over it without replacing it', async ({
    page,
  }) => {
    const text = readFileSync('tests/fixtures/persist-v1.txt', 'utf8');
    const { values } = JSON.parse(text);
    await visit(page);
    await page.evaluate('state.extra = 1, state.essay = "linked"');
    await stored(page).toHaveProperty('values', { 'P/Essay': 'linked' });
    const link = await page.evaluate('ui.gui.persist(null).link()');
    await page.evaluate((text) => localStorage.setItem('key', text), text);

    await visit(page, { shows: true });
    await stateOf(page).toMatchObject({ size: 55, extra: 9, wind: { x: 1, y: -3 } });
    await page.evaluate(() => {
      ui.gui.textfield('essay', 0, 0);
      ui.gui.slider('untouched', 0, 0).limits(0, 100);
      ui.gui.checkbox('__proto__', 0, 0);
    });
    await expect
      .poll(() => page.evaluate(`['essay', 'untouched', '__proto__'].map((id) => ui.gui.save().values[id])`))
      .toEqual([values.essay, 10, true]);

    const rows = await visit(page, {}, new URL(link).hash);
    await stateOf(page).toMatchObject({ size: 40, essay: 'linked' });
    await rows.maximise('Size');
    await stored(page).toMatchObject({ values: { 'P/Size': 100, 'P/Extra': 9, essay: values.essay } });
    await stored(page).not.toHaveProperty(['values', 'P/Essay']);
    await visit(page, {}, new URL(page.url()).hash);
    await stateOf(page).toMatchObject({ size: 100, essay: 'linked' });
  });
});

test('the dunes come back from their link in a fresh profile, with the same pixels from the first frame', async ({
  page,
  context,
  browser,
  p5Version,
}) => {
  const pixels = (tab) => tab.evaluate(() => document.querySelector('main > canvas').toDataURL());
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.setViewportSize({ width: 1100, height: 800 });
  await page.goto(`/sketches/dunes/${p5Version === 1 ? '?p5=1' : ''}`);
  await page.waitForFunction('window.frameCount');
  const rows = new Rows(page);
  const first = await pixels(page);
  await rows.click('button', 'Randomize');
  await expect.poll(() => pixels(page)).not.toBe(first);
  await rows.click('button', 'Copy link');
  await message(page).toHaveText('Copied the link.');
  const [link, picture] = [await page.evaluate('navigator.clipboard.readText()'), await pixels(page)];
  await rows.click('button', 'Undo');
  await expect.poll(() => pixels(page)).toBe(first);
  await context.clearPermissions();

  const fresh = await browser.newPage();
  await fresh.goto(link);
  await fresh.waitForFunction('window.frameCount');
  await expect.poll(() => pixels(fresh)).toBe(picture);
  expect(await fresh.evaluate('frameCount')).toBe(1);
  await fresh.close();

  // Pasted over the page's address, it loads nothing.
  await page.goto(link);
  await expect.poll(() => pixels(page)).toBe(picture);
});
