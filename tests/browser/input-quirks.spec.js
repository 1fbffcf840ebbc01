// The odd event orders of particular browsers and keyboards, acted out in Chromium. This shows that each is
// handled; it cannot show that the browser in question still behaves so.
/* global editor, field */
import { caretOf, load, marked, startEditor, textOf } from './support/editor.js';
import { expect, test } from './support/index.js';
import { rawKeyboard } from './support/input.js';

const addField = (gui) => {
  window.field = gui.textfield('name', 20, 20, 300, 30).textSize(16).setAction(record).focus();
  gui.button('go', 20, 100, 100, 30, 'Go');
};
const fieldText = (sketch) => sketch.read(() => field.text());

const [ALT, CONTROL, META, SHIFT] = [1, 2, 4, 8];

const pretend = (page, name, value) =>
  page.addInitScript(([name, value]) => Object.defineProperty(navigator, name, { value }), [name, value]);

/** Fills the system clipboard through a real copy, with data that a text box would not offer. */
async function fillClipboard(sketch, type, data) {
  await sketch.run(
    ([type, data]) => {
      const offer = (event) => {
        event.clipboardData.setData(type, data);
        event.preventDefault();
        event.stopPropagation();
      };
      addEventListener('copy', offer, { capture: true, once: true });
    },
    [type, data],
  );
  await sketch.press('ControlOrMeta+c');
}

test('an Enter that is held on after it has left a field stays out of the sketch', async ({ sketch }) => {
  await sketch.build(addField);
  for (let repeat = 0; repeat < 3; repeat++) await sketch.keyboard.down('Enter');
  await sketch.keyboard.up('Enter');
  expect([await sketch.fired(), await sketch.heard()]).toEqual([['name'], []]);
  await sketch.press('Enter');
  expect(await sketch.heard()).toContain('keyPressed');
});

test.describe('@once', () => {
  test('keys that work an input method leave the field alone, whatever their code', async ({
    sketch,
    page,
  }) => {
    await sketch.build(addField);
    const { compose, strike } = await rawKeyboard(page);
    await sketch.keyboard.type('a');
    await compose('kana');
    for (const key of ['ArrowDown', 'Escape', 'Enter']) {
      await strike({ key, code: key });
      expect(await sketch.read(() => [field.isFocused, field.text()]), key).toEqual([true, 'akana']);
    }
    await sketch.keyboard.insertText('かな');
    expect([await fieldText(sketch), await sketch.actions()]).toEqual(['aかな', []]);
  });

  test('a draft outlives a text written in every frame, and its caret can move inside it', async ({
    sketch,
    page,
  }) => {
    await sketch.build(addField, {
      draw: (gui, p) => {
        p.background(255);
        field.text('ab');
        gui.draw();
      },
    });
    const { compose } = await rawKeyboard(page);
    await sketch.frames(3);
    await sketch.press('End');
    const start = await caretOf(sketch);
    for (const [draft, caret] of [
      ['ka', 2],
      ['kana', 4],
      ['kana', 1],
    ]) {
      await compose(draft, caret);
      await sketch.frames(2);
      const width = await sketch.read((text) => gui.font({ size: 16 }).width(text), draft.slice(0, caret));
      expect(Math.abs((await caretOf(sketch)).x - start.x - width)).toBeLessThan(1);
    }
    await sketch.keyboard.insertText('かな');
    await sketch.press('Enter');
    expect(await sketch.actions()).toMatchObject([{ value: 'abかな' }]);
  });

  test("Safari's Enter just after a composition only confirms it, and any other submits", async ({
    sketch,
    page,
  }) => {
    await pretend(page, 'vendor', 'Apple Computer, Inc.');
    await sketch.build(addField);
    await sketch.run(() =>
      addEventListener(
        'compositionend',
        ({ timeStamp }) => (window.endedAt = performance.timeOrigin + timeStamp),
        true,
      ),
    );
    const { compose, strike } = await rawKeyboard(page);
    // Each key carries its own time, so the speed of the machine does not matter.
    const enterAfter = async (milliseconds) => {
      const timestamp = ((await sketch.read(() => window.endedAt)) + milliseconds) / 1000;
      await strike({ key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13, timestamp });
      return sketch.fired();
    };
    await compose('ni');
    await sketch.keyboard.insertText('に');
    expect([await enterAfter(0), await enterAfter(1)]).toEqual([[], ['name']]);

    await sketch.run(() => field.focus());
    await compose('ni');
    await sketch.keyboard.insertText('に');
    expect([await enterAfter(500), await fieldText(sketch)]).toEqual([['name'], 'にに']);
  });

  test('a dead key whose composition never reports its end leaves no underline', async ({ sketch, page }) => {
    await sketch.build(addField);
    const { compose } = await rawKeyboard(page);
    await sketch.keyboard.insertText('ét');
    const plain = await sketch.picture();
    await sketch.run(() => {
      field.text('');
      addEventListener('compositionend', (event) => event.stopPropagation(), true);
    });
    await compose('´');
    await sketch.keyboard.insertText('é');
    await sketch.press('t');
    expect(await fieldText(sketch)).toBe('ét');
    expect((await sketch.picture()).difference(plain)).toBeNull();
  });

  test('a selection that is reported beyond the text counts as its end', async ({ sketch }) => {
    await sketch.build(addField);
    await sketch.run(() => {
      field.index(1);
      gui.textfield('next', 20, 60, 300, 30).index(2);
      for (const end of ['selectionStart', 'selectionEnd'])
        Object.defineProperty(document.activeElement, end, { value: 99 });
    });
    // Right moves to the next field only from the very end of the text.
    await sketch.press('a', 'b', 'ArrowRight');
    expect(await sketch.read(() => [field.text(), gui.$('next').isFocused])).toEqual(['ab', true]);
  });

  test('an edit that could not be cancelled is taken back', async ({ sketch, page }) => {
    await startEditor(sketch, { readOnly: true });
    await load(sketch, 'fixed', 5);
    await sketch.run(() => addEventListener('beforeinput', (event) => event.stopPropagation(), true));
    await sketch.press('x', 'Backspace', 'Backspace');
    expect([await textOf(sketch), await sketch.actions()]).toEqual(['fixed', []]);
    await expect(page.getByRole('textbox')).toHaveValue('fixed');
  });

  test("a phone's Enter, which comes only as an edit, makes one indented line", async ({ sketch, page }) => {
    await startEditor(sketch, { language: 'js' });
    const { compose, strike } = await rawKeyboard(page);
    await load(sketch, '{\n  ', 4);
    await compose('word');
    await strike({ key: 'Unidentified', windowsVirtualKeyCode: 229 });
    await sketch.keyboard.insertText('word');
    await sketch.run(() => document.execCommand('insertLineBreak'));
    expect(await marked(sketch)).toBe('{\n  word\n  |');
  });

  test('a paste may have CRLF, or be only a list of addresses', async ({ sketch }) => {
    await startEditor(sketch);
    await load(sketch, '');
    await fillClipboard(sketch, 'text/uri-list', 'file:///sketch.js');
    await sketch.press('ControlOrMeta+v');
    expect(await marked(sketch)).toBe('file:///sketch.js|');

    await load(sketch, '');
    await fillClipboard(sketch, 'text/plain', 'one\r\ntwo\rthree');
    await sketch.press('ControlOrMeta+v');
    expect(await marked(sketch)).toBe('one\ntwo\nthree|');
    await sketch.run(() => (editor.hide(), (window.field = gui.textfield('name', 20, 20, 300, 30).focus())));
    await sketch.press('ControlOrMeta+v');
    expect(await fieldText(sketch)).toBe('one two three');
  });

  test("shortcuts go by the key's place only on a layout with no Latin letters", async ({ sketch, page }) => {
    await startEditor(sketch);
    const { strike } = await rawKeyboard(page);
    await load(sketch, 'да', 2);
    await sketch.keyboard.insertText('!');
    for (const [key, code, modifiers, result] of [
      ['я', 'KeyZ', CONTROL, 'да|'],
      ['Я', 'KeyZ', CONTROL | SHIFT, 'да!|'],
      // A German keyboard has Z where an English one has Y.
      ['z', 'KeyY', CONTROL, 'да|'],
      ['ф', 'KeyA', CONTROL, '^да|'],
    ]) {
      await strike({ key, code, modifiers });
      expect(await marked(sketch), key).toBe(result);
    }
  });

  test('on a Mac, Option types characters and Command makes shortcuts', async ({ sketch, page }) => {
    await pretend(page, 'platform', 'MacIntel');
    await startEditor(sketch);
    await sketch.run(() => addEventListener('keydown', (event) => (window.lastKey = event), true));
    const { strike } = await rawKeyboard(page);
    await load(sketch, 'ab');
    await sketch.press('End', 'c');
    for (const [key, code] of [
      ['å', 'KeyA'],
      ['Ω', 'KeyZ'],
    ]) {
      await strike({ key, code, modifiers: ALT });
      expect(await sketch.read(() => window.lastKey.defaultPrevented), key).toBe(false);
      expect(await marked(sketch), key).toBe('abc|');
    }
    await strike({ key: 'z', code: 'KeyZ', modifiers: META });
    expect(await marked(sketch)).toBe('ab|');
    await strike({ key: 'ArrowLeft', code: 'ArrowLeft', modifiers: META });
    expect(await marked(sketch)).toBe('|ab');
  });

  test("WebKitGTK's nameless Shift+Tab outdents", async ({ sketch }) => {
    await startEditor(sketch);
    await load(sketch, '    a', 5);
    // Chromium's protocol would fill in the name.
    await sketch.run(() => {
      const key = { key: 'Unidentified', code: 'Tab', shiftKey: true, bubbles: true, cancelable: true };
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', key));
    });
    expect(await marked(sketch)).toBe('  a|');
  });

  test('a field offers password managers nothing, and a click on it does not scroll the page', async ({
    sketch,
    page,
  }) => {
    await sketch.build((gui) => gui.textfield('name', 20, 20, 300, 60), {
      css: 'main { margin-top: 570px; height: 2000px }',
    });
    const input = page.getByRole('textbox');
    await expect(input).toHaveAttribute('type', 'text');
    // Only the top edge of the field is in the window: its caret is below it.
    await sketch.mouse.click(100, 25);
    await expect(input).toBeFocused();
    expect(await sketch.read(() => scrollY)).toBe(0);
  });
});

test('the native input stays on the canvas when the caret is past its edge @once', async ({ sketch }) => {
  await sketch.build((gui) => gui.textfield('wide', 100, 90, 400, 30).focus(), { width: 200, height: 100 });
  await sketch.keyboard.insertText('a long text that runs off the edge of the canvas');
  await sketch.frames(2);
  const overhang = await sketch.read(() => {
    const [input, canvas] = [document.activeElement, harness.canvas()].map((element) =>
      element.getBoundingClientRect(),
    );
    return [input.right - canvas.right, input.bottom - canvas.bottom].map(Math.round);
  });
  expect(overhang).toEqual([0, 0]);
});
