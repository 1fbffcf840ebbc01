// An editor on a canvas of the page's, in place of a text area, and off screen.
/* global editor */
import { expect, test } from './support/index.js';

const BACKGROUND = [253, 253, 254];
const open = (sketch, body) => sketch.open({ scripts: ['library', 'editor'], body });

test.describe('@once', () => {
  test('it draws on a canvas, at the size that the page gives that', async ({ sketch, page }) => {
    await open(
      sketch,
      '<div style="width:400px"><canvas id="own" width="250" height="90"></canvas><canvas id="styled" style="width:100%;height:120px"></canvas></div>',
    );
    await sketch.run(() => {
      window.editor = createEditor({ element: '#own', scaleFactor: 2 });
      window.styled = createEditor({ element: '#styled' });
    });
    await page.locator('#own').click({ force: true });
    await sketch.press('a');
    const sizes = () =>
      sketch.read(() =>
        [editor, window.styled].map(({ w, h, canvas }) => [
          canvas.id,
          w,
          h,
          canvas.clientWidth,
          canvas.width,
        ]),
      );
    expect(await sizes()).toEqual([
      ['own', 250, 90, 250, 500],
      ['styled', 400, 120, 400, 400],
    ]);
    expect((await sketch.bitmap(() => editor.canvas)).at(400, 100)).toEqual(BACKGROUND);
    await sketch.run(() => {
      editor.scaleFactor = 3;
      editor.canvas.style.height = '50px';
      editor.resize();
      editor.canvas.parentElement.style.width = '300px';
      window.styled.resize();
    });
    expect(await sizes()).toEqual([
      ['own', 250, 50, 250, 750],
      ['styled', 300, 120, 300, 300],
    ]);
    expect(
      await sketch.read(() => [
        editor.text(),
        editor.scaleFactor,
        editor.hovered,
        editor.remove().canvas.outerHTML,
      ]),
    ).toEqual(['a', 3, true, expect.stringContaining('width="250" height="90"')]);
  });

  test('it stands in for a text area, whose value stays current both ways', async ({ sketch, page }) => {
    await open(
      sketch,
      '<form style="width:400px"><label for="code">Your code</label><textarea id="code" name="code" style="width:100%;height:100px;box-sizing:border-box">one</textarea></form>',
    );
    await sketch.run(() => {
      window.editor = createEditor({ element: 'code' });
      window.heard = [];
      for (const type of ['input', 'change'])
        document
          .querySelector('#code')
          .addEventListener(type, ({ target }) => window.heard.push(`${type} ${target.value}`));
    });
    expect(await page.locator('canvas').boundingBox()).toMatchObject({ width: 400, height: 100 });
    await page.getByText('Your code').click();
    await expect(page.getByRole('textbox', { name: 'Your code' })).toBeFocused();
    await sketch.press('End', '!');
    await sketch.run(() => editor.blur());
    expect(await sketch.read(() => [[...new FormData(document.forms[0])], window.heard])).toEqual([
      [['code', 'one!']],
      ['input one!', 'change one!'],
    ]);
    expect(await sketch.read(() => ((document.querySelector('#code').value = 'two'), editor.text()))).toBe(
      'two',
    );
    await sketch.run(() => document.forms[0].reset());
    await expect.poll(() => sketch.read(() => editor.text())).toBe('one');
    await sketch.run(() => editor.text('three').remove());
    await expect(page.getByRole('textbox')).toHaveValue('three');
    expect(await page.getByRole('textbox').boundingBox()).toMatchObject({ width: 400, height: 100 });
  });

  test('in place of an input, Enter submits the form, but not with too long a text', async ({ sketch }) => {
    await open(sketch, '<form><input name="code" maxlength="2"></form>');
    await sketch.run(() => {
      window.heard = [];
      for (const type of ['input', 'submit'])
        document.forms[0].addEventListener(
          type,
          (event) => (event.preventDefault(), window.heard.push(type)),
        );
      window.editor = createEditor({ element: 'input' }).focus();
    });
    await sketch.press('a', 'b', 'c', 'Enter', 'End', 'Backspace', 'Enter');
    expect(await sketch.read(() => window.heard)).toEqual([...Array(4).fill('input'), 'submit']);
  });

  test('a texture says update when only its find bar has changed', async ({ sketch }) => {
    await open(sketch, '');
    await sketch.run(() => (window.editor = createEditor({ element: new OffscreenCanvas(300, 150) }).find()));
    const pixels = () => sketch.read(async () => (await editor.canvas.convertToBlob()).size);
    const before = await pixels();
    await sketch.press('Tab');
    await sketch.keyboard.type('only in the second field');
    await expect.poll(pixels).toBeGreaterThan(before + 100);
  });

  test('it draws on an OffscreenCanvas before it says update, and refuses what it cannot use', async ({
    sketch,
  }) => {
    await open(sketch, '<img alt="">');
    await sketch.run(() => {
      const target = new OffscreenCanvas(200, 100);
      const context = target.getContext('2d', { willReadFrequently: true });
      window.editor = createEditor({ element: target });
      editor.addEventListener('update', () => (window.seen = [...context.getImageData(150, 50, 1, 1).data]));
      window.isTarget = editor.theme('dark').canvas === target;
    });
    await expect
      .poll(() => sketch.read(() => [window.isTarget, editor.w, window.seen]))
      .toEqual([true, 200, [20, 23, 31, 255]]);
    expect(
      await sketch.read(() => (Object.assign(editor.canvas, { width: 300 }), [editor.resize().w, editor.h])),
    ).toEqual([300, 100]);
    await expect(sketch.read(() => createEditor({ element: 'img' }))).rejects.toThrow('not <img>');
  });
});
