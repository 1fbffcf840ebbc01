// Text that does not come as one key for one letter. Emulation shows that the events are handled;
// it cannot show how a real input method or phone keyboard behaves.
import { caretOf } from './support/editor.js';
import { loadFonts } from './support/fonts.js';
import { expect, test } from './support/index.js';

const addField = (gui) => gui.textfield('name', 20, 20, 300, 30).setAction(record).textSize(16);
const textOf = (sketch) => sketch.read(() => gui.$('name').text());

test.describe('@once', () => {
  test('an input method composes in mid-text, and its Enter does not submit', async ({ sketch, page }) => {
    await sketch.build(addField);
    const session = await page.context().newCDPSession(page);
    const input = sketch.frame.getByRole('textbox');
    await sketch.mouse.click(200, 35);
    await sketch.keyboard.type('ab');
    await sketch.press('ArrowLeft');
    const before = await sketch.picture();
    const caretBefore = await input.boundingBox();

    await session.send('Input.imeSetComposition', { text: 'nihongo', selectionStart: 7, selectionEnd: 7 });
    expect((await sketch.picture()).difference(before).width, 'the draft shows').toBeGreaterThan(50);
    const caret = await input.boundingBox();
    expect(caret.x - caretBefore.x).toBeGreaterThan(45);
    expect(caret.x - caretBefore.x).toBeLessThan(80);

    const enter = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 };
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...enter });
    await session.send('Input.insertText', { text: '日本語' });
    await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...enter });
    expect(await textOf(sketch)).toBe('a日本語b');
    expect(await sketch.actions()).toEqual([]);
    await expect(input).toBeFocused();
  });

  test('edits that come with no usable key code', async ({ sketch, page }) => {
    await sketch.build(addField);
    const session = await page.context().newCDPSession(page);
    const edits = {
      helo: () => sketch.keyboard.insertText('helo'),
      // Autocorrect replaces a word that is not selected.
      hello: async () => {
        const word = { text: 'hello', selectionStart: 5, selectionEnd: 5 };
        await session.send('Input.imeSetComposition', { ...word, replacementStart: 0, replacementEnd: 4 });
        await sketch.keyboard.insertText('hello');
      },
      hell: () => sketch.run(() => document.execCommand('delete')),
    };
    await sketch.mouse.click(200, 35);
    // Android's keyboards give every key the code 229, and the Korean one of iOS gives 0.
    for (const windowsVirtualKeyCode of [229, 0]) {
      await sketch.run(() => gui.$('name').text(''));
      for (const [text, edit] of Object.entries(edits)) {
        const key = { key: 'Unidentified', windowsVirtualKeyCode };
        await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
        await edit();
        await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
        expect(await textOf(sketch)).toBe(text);
      }
    }
    expect([await sketch.actions(), await sketch.heard()]).toEqual([[], []]);
  });

  test('emoji and flags are single characters', async ({ sketch }) => {
    await sketch.build(addField);
    const characters = ['a', '👨‍👩‍👧‍👦', '🇳🇿', 'b'];
    const family = 'Arimo, Noto Color Emoji';
    await loadFonts(sketch, family, characters.join(''));
    await sketch.run((family) => gui.textFont(family), family);
    const prefixes = [3, 2, 1, 0].map((count) => characters.slice(0, count).join(''));
    await sketch.mouse.click(200, 35);
    await sketch.keyboard.insertText(characters.join(''));
    const offsets = [];
    for (const prefix of prefixes) {
      await sketch.press('ArrowLeft');
      expect(await sketch.read(() => document.activeElement.selectionStart)).toBe(prefix.length);
      const width = await sketch.read((prefix) => gui.font({ size: 16 }).width(prefix), prefix);
      offsets.push((await caretOf(sketch)).x - width);
    }
    expect(Math.max(...offsets) - Math.min(...offsets), 'the caret keeps step').toBeLessThan(1);
    await sketch.press('End');
    for (const prefix of prefixes) {
      await sketch.press('Backspace');
      expect(await textOf(sketch)).toBe(prefix);
    }
  });
});

test('AltGr characters and dead keys', async ({ sketch, page }) => {
  await sketch.build(addField);
  await sketch.run(() => addEventListener('keydown', (event) => (window.lastKey = event), true));
  const session = await page.context().newCDPSession(page);
  const strike = async ({ text, ...key }) => {
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
    // Only Windows types with Ctrl and Alt down, so do as it does: insert unless the key was cancelled.
    const isCancelled = await sketch.read(() => window.lastKey.defaultPrevented);
    if (text && !isCancelled) await sketch.keyboard.insertText(text);
    await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
  };
  const CONTROL_AND_ALT = 3;
  await sketch.mouse.click(200, 35);
  for (const [text, code] of Object.entries({
    '{': 'Digit7',
    '[': 'Digit8',
    ']': 'Digit9',
    '}': 'Digit0',
  })) {
    await strike({ key: text, text, code, modifiers: CONTROL_AND_ALT });
  }
  await strike({ key: 'Dead', code: 'Equal' });
  await session.send('Input.imeSetComposition', { text: '´', selectionStart: 1, selectionEnd: 1 });
  await strike({ key: 'e', code: 'KeyE', text: 'é', windowsVirtualKeyCode: 229 });
  expect(await textOf(sketch)).toBe('{[]}é');
  expect(await sketch.heard()).toEqual([]);
  expect(await sketch.actions()).toEqual([]);
});

test('the system clipboard works without the clipboard API', async ({ sketch, page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await sketch.build(addField, { body: '<main></main><textarea>two\nlines</textarea>' });
  expect(await sketch.read(() => navigator.clipboard)).toBeUndefined();
  const textarea = sketch.frame.locator('textarea');

  await textarea.click();
  await sketch.press('ControlOrMeta+a', 'ControlOrMeta+x');
  await sketch.mouse.click(200, 35);
  await sketch.press('ControlOrMeta+v');
  expect(await textOf(sketch)).toBe('two lines');

  for (const [key, left, pasted] of [
    ['ControlOrMeta+c', 'two lines!', 'two lines!'],
    ['ControlOrMeta+x', '', 'two lines!!'],
  ]) {
    await sketch.mouse.click(200, 35);
    await sketch.press('End', '!', 'ControlOrMeta+a', key);
    expect(await textOf(sketch), key).toBe(left);
    await textarea.click();
    await sketch.press('ControlOrMeta+a', 'ControlOrMeta+v');
    await expect(textarea).toHaveValue(pasted);
  }
  await sketch.press('ControlOrMeta+a', 'ControlOrMeta+c');
  await sketch.mouse.click(200, 35);
  await sketch.press('ControlOrMeta+v');
  expect(await textOf(sketch)).toBe('two lines!!');
  await sketch.frame.waitForFunction((count) => p.frameCount > count, await sketch.read(() => p.frameCount));
});
