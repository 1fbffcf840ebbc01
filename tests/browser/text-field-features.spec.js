/* global field, edits, menu */
import { loadFonts } from './support/fonts.js';
import { expect, test } from './support/index.js';

const BOX = [20, 20, 200, 30];
const textOf = (sketch) => sketch.read(() => gui.$('name').text());
const inputs = (sketch) => sketch.read(() => window.edits.splice(0));
const selection = (sketch) =>
  sketch.read(() => [document.activeElement.selectionStart, document.activeElement.selectionEnd]);

test.describe('@once', () => {
  test.beforeEach(({ sketch }) =>
    sketch.build((gui) => {
      window.edits = [];
      window.field = gui
        .textfield('name', 20, 20, 200, 30)
        .textSize(16)
        .setAction(record)
        .onInput(({ value }) => edits.push(value));
    }),
  );

  test('placeholder, inputMode and readOnly', async ({ sketch, page }) => {
    const empty = await sketch.picture(BOX);
    await sketch.run(() => field.placeholder('Your name').inputMode('email'));
    expect((await sketch.picture(BOX)).difference(empty).width).toBeGreaterThan(50);
    await expect(page.getByPlaceholder('Your name')).toHaveAttribute('inputmode', 'email');
    await sketch.run(() => field.text('i'));
    expect((await sketch.picture(BOX)).difference(empty).width).toBeLessThan(8);

    await sketch.run(() => field.text('fixed').readOnly(true).focus());
    await sketch.press('x', 'Backspace', 'Control+a', 'Control+c', 'Control+x');
    expect([await textOf(sketch), await inputs(sketch)]).toEqual(['fixed', []]);
    await sketch.run(() => field.readOnly(false));
    await sketch.press('End', 'Control+v');
    expect(await textOf(sketch)).toBe('fixedfixed');
  });

  test('a password shows one dot for each character, and cannot be copied', async ({ sketch, page }) => {
    await sketch.run(() => field.text('•••'));
    const dots = await sketch.picture(BOX);
    await sketch.run(() => field.focus());
    await sketch.press('Control+a', 'Control+c');
    await sketch.run(() => field.blur().password(true).text('W👋🏽i'));
    expect((await sketch.picture(BOX)).difference(dots)).toBeNull();
    await sketch.mouse.click(200, 35);
    await expect(page.locator('input[type=password]')).toBeFocused();
    await sketch.press('ArrowLeft');
    await sketch.run(() => field.password(false));
    await sketch.run(() => field.password(true));
    await sketch.press('x');
    expect(await textOf(sketch)).toBe('W👋🏽xi');
    await sketch.press('Control+a', 'Control+c', 'Control+v');
    expect(await textOf(sketch)).toBe('•••');
  });

  test('maxLength limits the user but not code, and onInput hears each edit', async ({ sketch }) => {
    await sketch.run(() => field.maxLength(4).focus());
    await sketch.press('a', 'ArrowLeft', 'End');
    await sketch.keyboard.insertText('bcdef');
    await sketch.press('g', 'Backspace');
    await sketch.run(() => field.text('from code'));
    expect([await textOf(sketch), await inputs(sketch)]).toEqual(['from code', ['a', 'abcd', 'abc']]);
  });

  test('onInput can rewrite the text and leave the caret where it was', async ({ sketch }) => {
    await sketch.run(() => field.onInput(({ value }) => field.text(value.toUpperCase())).focus());
    await sketch.press('a', 'd', 'ArrowLeft', 'b', 'c');
    expect(await textOf(sketch)).toBe('ABCD');
  });

  test('trim cuts whole characters from the end, on setting and on editing', async ({ sketch }) => {
    await loadFonts(sketch, 'Arimo, Noto Color Emoji', '👋🏽012');
    await sketch.run(() => field.textFont('Arimo, Noto Color Emoji').overflow('trim').text('👋🏽'.repeat(40)));
    expect(await textOf(sketch)).toMatch(/^(👋🏽){4,12}$/u);
    await sketch.run(() => field.text('0'.repeat(80)).focus());
    const full = await textOf(sketch);
    await sketch.press('0', 'Home', '1', '2');
    expect(await textOf(sketch)).toBe(`12${full.slice(2)}`);
    expect(await inputs(sketch)).toHaveLength(2);
  });

  test('a validator’s message is shown and announced until the next edit', async ({ sketch, page }) => {
    const below = [0, 54, 400, 60];
    await sketch.run(() => field.validation((text) => [/^\d+$/.test(text), '', 'Digits only']).focus());
    await sketch.press('x', 'Enter');
    await expect(page.getByRole('alert')).toHaveText('Digits only');
    await expect(page.getByRole('textbox')).toHaveAccessibleDescription('Digits only');
    expect((await sketch.picture(below)).ink().width).toBeGreaterThan(50);
    await sketch.mouse.click(200, 35);
    await sketch.press('1');
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect([await textOf(sketch), (await sketch.picture(below)).ink()]).toEqual(['1', null]);
  });

  test('an edit past the limit is refused, with a message that goes on leaving', async ({
    sketch,
    page,
    problems,
  }) => {
    await sketch.run(() => field.text('old').focus());
    await sketch.keyboard.insertText('x'.repeat(99_998));
    await expect(page.getByRole('alert')).toContainText('100,000');
    expect([await textOf(sketch), (await problems.take()).length]).toEqual(['old', 1]);
    await sketch.press('Enter');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('undo and redo; Escape restores and leaves without firing', async ({ sketch, page }) => {
    await sketch.run(() => field.text('old').focus());
    await sketch.press('x', 'Control+z', 'Control+Shift+z', 'Escape');
    expect(await inputs(sketch)).toEqual(['oldx', 'old', 'oldx', 'old']);
    expect([await textOf(sketch), await sketch.actions()]).toEqual(['old', []]);
    await expect(page.getByRole('textbox')).not.toBeFocused();
    await expect(page.getByRole('textbox')).toHaveValue('old');
  });

  test('a composition is underlined until it is confirmed', async ({ sketch, page }) => {
    const session = await page.context().newCDPSession(page);
    await sketch.run(() => field.text('ab').focus());
    await session.send('Input.imeSetComposition', { text: 'kana', selectionStart: 4, selectionEnd: 4 });
    const draft = await sketch.picture();
    const caret = await page.getByRole('textbox').boundingBox();
    await session.send('Input.insertText', { text: 'kana' });
    const line = (await sketch.picture()).difference(draft);
    const width = await sketch.read(() => gui.font({ size: 16 }).width('kana'));
    expect([line.height <= 2, line.top > 38]).toEqual([true, true]);
    expect(Math.abs(line.width - width)).toBeLessThan(2);
    expect(Math.abs(caret.x - (await sketch.toPage(line.right, 0))[0])).toBeLessThan(2);
  });

  test('triple click, Shift-click, and a drag that rests past the edge', async ({ sketch }) => {
    await sketch.run(() => field.text('some words '.repeat(12)));
    await sketch.mouse.click(50, 35, { clickCount: 3 });
    await expect.poll(() => selection(sketch)).toEqual([0, 132]);
    await sketch.press('Home');
    await sketch.keyboard.down('Shift');
    await sketch.mouse.click(150, 35);
    await sketch.keyboard.up('Shift');
    await expect.poll(async () => (await selection(sketch)).map((end) => end > 10)).toEqual([false, true]);
    await sketch.mouse.down(28, 35);
    await sketch.mouse.move(260, 35);
    await expect.poll(() => selection(sketch)).toEqual([0, 132]);
    await sketch.mouse.up();
  });

  test('a click in Hebrew lands between the letters that it points at', async ({ sketch }) => {
    await sketch.run(() => field.text('אבגדה'));
    const x = await sketch.read(() => 29 + gui.font({ size: 16 }).width('דה'));
    await sketch.mouse.click(x, 35);
    await sketch.keyboard.insertText('ש');
    expect(await textOf(sketch)).toBe('אבגשדה');
  });

  test('a right click reaches the native input, and keeps the selection', async ({ sketch, page }) => {
    await sketch.run(() => {
      field.text('some words').focus();
      addEventListener('contextmenu', (event) => (window.menu = event), true);
    });
    await sketch.press('Shift+ArrowLeft', 'Shift+ArrowLeft');
    await sketch.mouse.click(40, 35, { button: 'right' });
    expect(await sketch.read(() => [menu.target.tagName, menu.defaultPrevented])).toEqual(['INPUT', false]);
    expect(await selection(sketch)).toEqual([8, 10]);
    await expect(page.getByRole('textbox')).toHaveCSS('transform', 'none');
  });

  test('the browser’s writing aids are off', async ({ page }) => {
    const off = {
      autocomplete: 'off',
      autocorrect: 'off',
      autocapitalize: 'off',
      spellcheck: 'false',
      translate: 'no',
      writingsuggestions: 'false',
    };
    for (const [name, value] of Object.entries(off))
      await expect(page.getByRole('textbox')).toHaveAttribute(name, value);
  });
});
