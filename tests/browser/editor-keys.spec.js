// Typing in the editor: keys, input methods, the clipboard, and undo.
/* global editor */
import { caretOf, load, marked, markedAfter, numberedLines, startEditor, textOf } from './support/editor.js';
import { expect, test } from './support/index.js';

const compose = (session, text) =>
  session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
const selectionOf = async (sketch) => {
  await sketch.frames(1);
  return sketch.read(() => editor.selection());
};

for (const minified of [true, false]) {
  test(`a click and keys edit it, unheard by the sketch (${minified ? 'minified' : 'readable'})${minified ? ' @smoke' : ''}`, async ({
    sketch,
  }) => {
    await startEditor(
      sketch,
      { language: 'js', text: 'a\r\nb' },
      { minified, mode: minified ? 'instance' : 'global' },
    );
    await sketch.mouse.click(200, 200);
    await sketch.press('c', 'Enter', 'd');
    expect((await sketch.actions()).map(({ value }) => value)).toEqual(['a\nbc', 'a\nbc\n', 'a\nbc\nd']);
    expect(await sketch.heard()).toEqual([]);
  });
}

test.describe('@once', () => {
  test('a composition shows at the caret, goes in once, and is one step of undo', async ({
    sketch,
    page,
  }) => {
    await startEditor(sketch);
    const session = await page.context().newCDPSession(page);
    await load(sketch, 'one\nab', 5);
    const [before, caret] = [await sketch.picture(), await caretOf(sketch)];
    await compose(session, 'ni');
    // Choosing a word may take longer than the pause that ends a step of undo.
    await sketch.clock.advance(5000);
    await compose(session, 'nihongo');
    expect((await sketch.picture()).difference(before).width).toBeGreaterThan(50);
    expect((await caretOf(sketch)).x - caret.x).toBeCloseTo(59, -1);
    await session.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      code: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await session.send('Input.insertText', { text: '日本語' });
    expect(await marked(sketch)).toBe('one\na日本語|b');
    expect(await markedAfter(sketch, 'Control+z')).toEqual(['one\na|b']);

    await compose(session, 'x');
    await compose(session, '');
    expect(await marked(sketch), 'a cancelled draft').toBe('one\na|b');

    const long = numberedLines(2000);
    for (const ends of [
      [5, long.length - 5],
      [long.length - 5, 5],
    ]) {
      await load(sketch, long, ...ends);
      for (const draft of ['n', 'ni', 'に']) {
        await compose(session, draft);
        await sketch.frames(1);
      }
      await session.send('Input.insertText', { text: '二' });
      expect(await marked(sketch), 'over a long selection').toBe(`${long.slice(0, 5)}二|${long.slice(-5)}`);
    }
  });

  test('dead keys, AltGr, emoji, and edits that come with no key', async ({ sketch, page }) => {
    await startEditor(sketch);
    const session = await page.context().newCDPSession(page);
    await load(sketch, '');
    for (const [text, code] of [
      ['{', 'Digit7'],
      ['ą', 'KeyA'],
      ['ż', 'KeyZ'],
    ]) {
      await page.evaluate(
        ([key, code]) => {
          const init = { key, code, ctrlKey: true, altKey: true, bubbles: true, cancelable: true };
          if (document.activeElement.dispatchEvent(new KeyboardEvent('keydown', init)))
            document.execCommand('insertText', false, key);
        },
        [text, code],
      );
    }
    await compose(session, '´');
    await session.send('Input.insertText', { text: 'é' });
    expect(await marked(sketch)).toBe('{ążé|}');

    await load(sketch, '');
    await sketch.keyboard.insertText('a👩‍👩‍👧🇳🇿b');
    expect(await markedAfter(sketch, 'ArrowLeft', 'ArrowLeft', 'ArrowLeft')).toEqual([
      'a👩‍👩‍👧🇳🇿|b',
      'a👩‍👩‍👧|🇳🇿b',
      'a|👩‍👩‍👧🇳🇿b',
    ]);
    await sketch.press('End');
    expect(await markedAfter(sketch, 'Backspace', 'Backspace', 'Backspace')).toEqual([
      'a👩‍👩‍👧🇳🇿|',
      'a👩‍👩‍👧|',
      'a|',
    ]);

    await load(sketch, 'x\nhelo', 6);
    await session.send('Input.imeSetComposition', {
      text: 'hello',
      selectionStart: 5,
      selectionEnd: 5,
      replacementStart: 2,
      replacementEnd: 6,
    });
    await session.send('Input.insertText', { text: 'hello' });
    expect(await marked(sketch)).toBe('x\nhello|');
    await page.evaluate(() => document.execCommand('delete'));
    expect(await marked(sketch)).toBe('x\nhell|');
  });

  test('in Hebrew and Arabic the caret runs leftwards, and clicks land between the letters', async ({
    sketch,
  }) => {
    await startEditor(sketch);
    for (const word of ['שלום', 'مرحبا']) {
      await load(sketch, `ab ${word} cd`, 4);
      const second = await caretOf(sketch);
      await sketch.run(() => editor.selection(6));
      expect((await caretOf(sketch)).x).toBeLessThan(second.x - 5);
      await sketch.mouse.click(second.x + 1, second.y + 8);
      await sketch.keyboard.insertText(word[0]);
      expect(await marked(sketch)).toBe(`ab ${word[0]}${word[0]}|${word.slice(1)} cd`);
    }
  });

  test('the clipboard and the keys take a selection far larger than the native input', async ({
    sketch,
    page,
  }) => {
    await page.addInitScript(() => delete Navigator.prototype.clipboard);
    await startEditor(sketch, {}, { body: '<main></main><textarea id="other"></textarea>' });
    const long = numberedLines(3000);
    await load(sketch, long, 20_000);
    expect(await sketch.read(() => document.activeElement.value.length)).toBeLessThan(5000);
    await sketch.press('Control+a', 'Control+x');
    expect(await textOf(sketch)).toBe('');
    await sketch.press('Control+v', 'Control+v');
    expect((await textOf(sketch)) === long + long).toBe(true);

    await load(sketch, long, 100, 30_000);
    await sketch.press('Shift+ArrowRight', 'Control+c');
    await page.locator('#other').click();
    await sketch.press('Control+v');
    expect((await page.locator('#other').inputValue()) === long.slice(100, 30_001)).toBe(true);

    for (const [key, left] of [
      ['Backspace', ''],
      ['Delete', ''],
      ['x', 'x'],
      ['Enter', '\n'],
    ]) {
      for (const ends of [
        [3, long.length - 2],
        [long.length - 2, 3],
      ]) {
        await load(sketch, long, ...ends);
        expect(await markedAfter(sketch, key)).toEqual([`let${left}|9;`]);
      }
    }
    await load(sketch, long, 3, 30_000);
    await sketch.press('ArrowLeft');
    expect(await selectionOf(sketch)).toEqual({ anchor: 3, head: 3 });

    // Word by word, the selection outgrows the native input without losing its start.
    await load(sketch, `${'w'.repeat(99)} `.repeat(60), 50);
    for (let count = 0; count < 40; count++) await sketch.press('Control+Shift+ArrowRight');
    expect(await selectionOf(sketch)).toEqual({ anchor: 50, head: 3999 });
  });

  test('moves by word, line, column and page', async ({ sketch }) => {
    await startEditor(sketch);
    await load(sketch, '  one two\nx\nthree four', 8);
    expect(
      await markedAfter(
        sketch,
        'ArrowDown',
        'ArrowDown',
        'Shift+ArrowUp',
        'ArrowUp',
        'Home',
        'Home',
        'Control+ArrowRight',
        'Shift+End',
        'Control+End',
        'Control+Backspace',
        'ArrowDown',
        'Control+Shift+Home',
      ),
    ).toEqual([
      '  one two\nx|\nthree four',
      '  one two\nx\nthree fo|ur',
      '  one two\nx|\nthree fo^ur',
      '  one tw|o\nx\nthree four',
      '  |one two\nx\nthree four',
      '|  one two\nx\nthree four',
      '  one| two\nx\nthree four',
      '  one^ two|\nx\nthree four',
      '  one two\nx\nthree four|',
      '  one two\nx\nthree |',
      '  one two\nx\nthree |',
      '|  one two\nx\nthree ^',
    ]);

    await load(sketch, 'abcdefghi\n'.repeat(100), 34);
    const caret = await caretOf(sketch);
    await sketch.press('PageDown');
    const { head } = await selectionOf(sketch);
    expect([head % 10, head > 130]).toEqual([4, true]);
    expect(await caretOf(sketch), 'the text moves, and the caret stays').toEqual(caret);
    await sketch.press('Shift+PageUp');
    expect(await selectionOf(sketch)).toEqual({ anchor: head, head: 34 });

    await sketch.run(() => editor.wordWrap(true));
    await load(sketch, 'word '.repeat(30), 2);
    await sketch.press('End');
    const rowEnd = await caretOf(sketch);
    await sketch.press('ArrowDown');
    expect((await caretOf(sketch)).y - rowEnd.y).toBeCloseTo(rowEnd.h, 0);
    await sketch.press('Home');
    expect(await caretOf(sketch)).toMatchObject({ y: rowEnd.y + rowEnd.h });
    expect((await caretOf(sketch)).x).toBeLessThan(60);
  });

  test('undo groups typing and deleting, and indentation follows brackets', async ({ sketch }) => {
    await startEditor(sketch, { language: 'js', autoClose: false });
    await load(sketch, '');
    await sketch.keyboard.type('if (a) {\nbcd');
    await sketch.press('Backspace', 'Backspace', 'Enter', '}');
    expect(await marked(sketch)).toBe('if (a) {\n  b\n}|');
    expect(await markedAfter(sketch, ...Array(6).fill('Control+z'), 'Control+Shift+z', 'Control+y')).toEqual([
      'if (a) {\n  b\n  |',
      'if (a) {\n  b|',
      'if (a) {\n  bcd|',
      'if (a) {\n  |',
      'if (a) {|',
      '|',
      'if (a) {|',
      'if (a) {\n  |',
    ]);
    await load(sketch, '{}', 1);
    expect(await markedAfter(sketch, 'Enter', 'x', 'Tab', 'Shift+Tab')).toEqual([
      '{\n  |\n}',
      '{\n  x|\n}',
      '{\n  x |\n}',
      '{\nx |\n}',
    ]);
    await load(sketch, 'a\n\n\tb\nc', 0, 6);
    await sketch.press('Tab');
    expect(await textOf(sketch)).toBe('\ta\n\t\n\t\tb\nc');
    await sketch.press('Shift+Tab', 'Shift+Tab');
    expect(await textOf(sketch)).toBe('a\n\nb\nc');
  });

  test('Escape and then Tab leaves either way; read-only and one-line editors let Tab pass', async ({
    sketch,
    page,
  }) => {
    await startEditor(sketch, {}, { body: '<a href="#">before</a><main></main><a href="#">after</a>' });
    const [before, after, input] = [
      page.getByText('before'),
      page.getByText('after'),
      page.getByRole('textbox'),
    ];
    await before.focus();
    await sketch.press('Tab', 'Tab');
    await expect(input).toBeFocused();
    await expect(input).toHaveAccessibleDescription(/Esc, then Tab/);
    expect((await sketch.picture([250, 262, 130, 22])).ink([253, 253, 254]), 'the hint').not.toBeNull();
    await sketch.press('Escape', 'x', 'Tab');
    expect(await textOf(sketch)).toBe('  x ');
    await sketch.press('Escape', 'Tab');
    await expect(after).toBeFocused();
    await sketch.press('Shift+Tab', 'Escape', 'Shift+Tab');
    await expect(before).toBeFocused();

    await sketch.run(() => editor.text('ab\ncd').readOnly(true).selection(1).focus());
    await sketch.press('x', 'Backspace', 'Enter', 'Control+z');
    expect(
      await markedAfter(
        sketch,
        'ArrowRight',
        'Shift+ArrowRight',
        'Shift+ArrowRight',
        'Control+x',
        'Control+v',
      ),
    ).toEqual(['ab|\ncd', 'ab^\n|cd', ...Array(3).fill('ab^\nc|d')]);
    await sketch.press('Tab');
    await expect(after).toBeFocused();

    await sketch.run(() => editor.readOnly(false).multiLine(false).selection(0).focus());
    await sketch.actions();
    await sketch.press('Enter');
    expect(await sketch.actions()).toMatchObject([{ value: 'ab cd' }]);
    expect(await markedAfter(sketch, 'Control+v', 'y')).toEqual([' c|ab cd', ' cy|ab cd']);
    await sketch.press('Tab');
    await expect(after).toBeFocused();
  });
});

test('on a Mac, Cmd undoes, selects and jumps, and Ctrl does not @once', async ({ sketch, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }));
  await startEditor(sketch);
  await load(sketch, 'one\n  two\nsix', 7);
  const afterCommand = (...keys) => markedAfter(sketch, ...keys.map((key) => `Meta+${key}`));
  expect(await afterCommand('ArrowRight', 'ArrowLeft', 'ArrowLeft', 'ArrowDown', 'ArrowUp')).toEqual([
    'one\n  two|\nsix',
    'one\n  |two\nsix',
    'one\n|  two\nsix',
    'one\n  two\nsix|',
    '|one\n  two\nsix',
  ]);
  expect(await afterCommand('Shift+ArrowRight', 'Shift+ArrowDown', 'ArrowUp', 'a')).toEqual([
    '^one|\n  two\nsix',
    '^one\n  two\nsix|',
    '|one\n  two\nsix',
    '^one\n  two\nsix|',
  ]);
  await sketch.press('x');
  expect(await afterCommand('z', 'Shift+z', 'z', 'y')).toEqual(
    Array(2).fill(['^one\n  two\nsix|', 'x|']).flat(),
  );

  // A Mac has its own uses for Ctrl with a letter. Real keys would get this system's, hence made-up ones.
  const cancelled = await sketch.read(() =>
    ['a', 'y', 'z'].filter((key) => {
      const event = new KeyboardEvent('keydown', { key, ctrlKey: true, bubbles: true, cancelable: true });
      return !document.activeElement.dispatchEvent(event);
    }),
  );
  expect(cancelled).toEqual([]);
});
