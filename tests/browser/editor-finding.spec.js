// Find and replace, and completion.
/* global editor */
import { caretOf, load, marked, markedAfter, startEditor, textOf } from './support/editor.js';
import { expect, test } from './support/index.js';
import { axeFindings } from './support/places.js';
import { Rows } from './support/rows.js';

/** Clicks with the real mouse where an accessible element lies. */
async function clickOn(sketch, page, role, name) {
  await new Rows(page).click(role, name);
  await sketch.frames(1);
}

/** What the find field shows beside the query. */
async function statusOf(sketch) {
  await sketch.frames(2);
  return sketch.read(() => editor.children[0].children[0].note);
}

test('finds, counts, marks and replaces, and leaves no trace in presets', async ({ sketch, page }) => {
  await startEditor(sketch);
  await load(sketch, 'cat Cat\ncats $cat (cat)', 0, 3);
  const plain = await sketch.picture([16, 80, 360, 150]);
  await sketch.press('Control+f');
  await expect(page.getByRole('textbox', { name: 'Find', exact: true })).toBeFocused();
  expect(await statusOf(sketch)).toBe('1 of 5');
  expect(await markedAfter(sketch, 'Enter', 'Shift+Enter', 'Shift+Enter')).toEqual([
    'cat ^Cat|\ncats $cat (cat)',
    '^cat| Cat\ncats $cat (cat)',
    'cat Cat\ncats $cat (^cat|)',
  ]);
  expect(await markedAfter(sketch, 'F3', 'Control+g', 'Shift+F3', 'Control+Shift+G')).toEqual([
    '^cat| Cat\ncats $cat (cat)',
    'cat ^Cat|\ncats $cat (cat)',
    '^cat| Cat\ncats $cat (cat)',
    'cat Cat\ncats $cat (^cat|)',
  ]);
  const marks = (await sketch.picture([16, 75, 360, 40])).find([127, 90, 0]);
  expect(marks?.width, 'other matches are marked').toBeGreaterThan(50);
  await clickOn(sketch, page, 'button', 'Match case');
  expect(await statusOf(sketch)).toBe('4 of 4');
  await clickOn(sketch, page, 'button', 'Whole word');
  expect(await statusOf(sketch)).toBe('2 of 2');
  await expect(page.getByRole('button', { name: 'Whole word' })).toHaveAttribute('aria-pressed', 'true');
  expect(await sketch.read(() => JSON.stringify(gui.save()))).not.toMatch(/find/i);
  expect(await axeFindings(sketch)).toEqual([]);

  await clickOn(sketch, page, 'textbox', 'Replace with');
  await sketch.keyboard.type('$&cat\n');
  expect(await marked(sketch)).toBe('^cat| Cat\ncats $cat ($&cat)');
  await clickOn(sketch, page, 'button', 'Replace all');
  expect([await textOf(sketch), await statusOf(sketch)]).toEqual([
    '$&cat Cat\ncats $cat ($&$&cat)',
    '2 replaced',
  ]);
  expect(await sketch.actions()).toHaveLength(2);
  await sketch.press('Escape', 'Control+z', 'Control+z');
  expect(await textOf(sketch)).toBe('cat Cat\ncats $cat (cat)');
  expect(await sketch.read(() => [editor.focused, editor.children.length])).toEqual([true, 0]);
  expect((await sketch.picture([16, 80, 360, 150])).difference(plain)).toBeNull();
});

test.describe('@once', () => {
  test('a query is plain text, and a read-only editor only finds', async ({ sketch, page }) => {
    await startEditor(sketch, { readOnly: true, text: 'a.b axb \\n [^ 😀😀' });
    for (const [query, status] of [
      ['a.b', '1 of 1'],
      ['\\n [^', '1 of 1'],
      ['😀', '1 of 2'],
      ['(', 'No matches'],
    ]) {
      await sketch.run((query) => editor.find(query), query);
      expect(await statusOf(sketch), query).toBe(status);
    }
    await expect(page.getByRole('button', { name: 'Replace' })).toHaveCount(0);
    await sketch.run(() => editor.remove());
    await expect(page.locator('[data-sketchgui] input')).toHaveCount(0);
  });

  test('replacing all of a huge text takes many frames, and is one step of undo', async ({
    sketch,
    page,
  }) => {
    await startEditor(sketch);
    await sketch.run(() => editor.text('aa b\n'.repeat(100_000)).selection(250_003).find('a'));
    await sketch.press('Tab', 'x', 'y');
    await sketch.run(() => {
      // Each look at the clock takes a millisecond, whatever the machine.
      let time = gui.scene.environment.now();
      gui.scene.environment.now = () => time++;
      window.frames = [gui.scene.frameCount];
      editor.selection(250_003).addEventListener('change', () => window.frames.push(gui.scene.frameCount));
    });
    await clickOn(sketch, page, 'button', 'Replace all');
    await expect.poll(() => statusOf(sketch)).toBe('200000 replaced');
    const frames = await sketch.read(() => window.frames);
    expect([frames.length, frames[1] - frames[0] > 8]).toEqual([2, true]);
    expect(
      await sketch.read(() => [editor.text() === 'xyxy b\n'.repeat(100_000), editor.selectionStart]),
    ).toEqual([true, 350_005]);
    expect(await sketch.read(() => editor.undo().text() === 'aa b\n'.repeat(100_000))).toBe(true);
  });

  const typeAndPause = async (sketch, text) => {
    await sketch.keyboard.type(text);
    await sketch.clock.advance(200);
    await sketch.frames(1);
  };
  const optionsOf = (page) =>
    page.getByRole('option').evaluateAll((options) => options.map(({ ariaLabel }) => ariaLabel));

  test('completion offers words, and takes Enter and Tab only once one is chosen', async ({
    sketch,
    page,
  }) => {
    await startEditor(sketch, {
      language: 'js',
      completions: [{ label: 'circle', detail: '(x, y)' }, 'acid'],
    });
    const start = 'let cities, City;\n';
    await load(sketch, start, start.length);
    await typeAndPause(sketch, 'ci');
    expect(await optionsOf(page)).toEqual(['circle (x, y)', 'cities', 'City']);
    const [caret, list] = [await caretOf(sketch), await page.getByRole('listbox').boundingBox()];
    expect(list.y - (await sketch.toPage(0, caret.y + caret.h))[1]).toBeCloseTo(3, -0.5);
    expect(await markedAfter(sketch, 'Tab')).toEqual([`${start}ci  |`]);
    expect(await optionsOf(page)).toEqual([]);

    for (const [keys, result] of [
      [['Enter'], 'ci\n|'],
      [['ArrowDown', 'Enter'], 'circle|'],
      [['t', 'ArrowDown', 'ArrowDown', 'Tab'], 'City|'],
      [['ArrowDown', 'Escape', 'Tab'], 'ci  |'],
      [['ArrowDown', 'Space', 'Tab'], 'ci  |'],
      [['ArrowDown', 'End', 'Tab'], 'ci  |'],
      [['Escape', 'Control+Space', 'Enter', 'Control+z'], 'ci|'],
    ]) {
      await load(sketch, start, start.length);
      await typeAndPause(sketch, 'ci');
      await sketch.press(...keys);
      expect.soft(await marked(sketch), keys.join()).toBe(start + result);
    }
    await load(sketch, start, start.length);
    await typeAndPause(sketch, 'ci');
    await sketch.keyboard.type('t');
    await sketch.press('Control+Space');
    await sketch.clock.advance(200);
    await expect(
      page.getByRole('option', { selected: true }),
      'the pause does not undo the choice',
    ).toHaveCount(1);
    await clickOn(sketch, page, 'option', 'cities');
    await typeAndPause(sketch, ' // ci');
    expect([await marked(sketch), await optionsOf(page)]).toEqual([`${start}cities // ci|`, []]);

    for (const change of [() => editor.completions(false), () => editor.completions([]).language('md')]) {
      await sketch.run(change);
      await load(sketch, start, start.length);
      await typeAndPause(sketch, 'ci');
      expect(await optionsOf(page), String(change)).toEqual([]);
    }
  });

  test('a source may be a function or a promise, and one that throws is reported once', async ({
    sketch,
    page,
    problems,
  }) => {
    await startEditor(sketch, { language: 'js' });
    await load(sketch, '');
    await sketch.run(() =>
      editor.completions(async (word, { before }) => (before === 'gui.' ? ['slider'] : undefined)),
    );
    await typeAndPause(sketch, 'gui.');
    expect(await optionsOf(page)).toEqual(['slider']);
    await sketch.run(() => editor.completions(() => window.missing()));
    await load(sketch, 'words ', 6);
    await typeAndPause(sketch, 'wo');
    await typeAndPause(sketch, 'rd');
    expect(await optionsOf(page)).toEqual(['words']);
    expect(await problems.take()).toEqual([expect.stringContaining('missing')]);
    await sketch.run(() => editor.completions('words'));
    expect(await problems.take()).toEqual([expect.stringContaining('needs a list of words')]);
  });
});
