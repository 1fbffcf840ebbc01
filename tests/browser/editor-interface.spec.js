// The editor's methods and events, its bundles, and its life without a GUI.
/* global editor, events, settings, PLANE, EYE, angle */
import { call, expectWarnings } from './support/controls.js';
import { load, marked, numberedLines, startEditor, textOf } from './support/editor.js';
import { expect, test } from './support/index.js';
import { axeFindings } from './support/places.js';

const listen = (sketch) =>
  sketch.run(() => {
    window.events = [];
    window.note = ({ type, byUser }) => events.push(type === 'change' ? `change ${byUser}` : type);
    for (const type of ['change', 'focus', 'blur', 'over', 'out', 'update'])
      editor.addEventListener(type, window.note);
  });
const takeEvents = async (sketch) => {
  await sketch.frames(2);
  return sketch.read(() => [...new Set(events.splice(0))].sort());
};

async function openSample(page, name, p5Version) {
  await page.setViewportSize({ width: 1000, height: 760 });
  await page.goto(`/sketches/${name}/${p5Version === 1 ? '?p5=1' : ''}`);
  await page.waitForFunction(() => window.frameCount > 2);
  return page.locator('canvas.p5Canvas').boundingBox();
}

test('the editor on the plane takes clicks, drags and keys', async ({ page, p5Version }) => {
  const box = await openSample(page, 'plane', p5Version);
  await page.evaluate(() => window.noLoop());
  const aim = async (u, v) => {
    const [x, y] = await page.evaluate(
      ([u, v]) => {
        const along = (u - 0.5) * PLANE.w;
        const scale = EYE / (EYE + along * Math.sin(angle));
        return [along * Math.cos(angle) * scale, (v - 0.5) * PLANE.h * scale];
      },
      [u, v],
    );
    await page.mouse.move(box.x + box.width / 2 + x, box.y + box.height / 2 + y, { steps: 2 });
  };
  const look = async () => {
    await page.evaluate(() => window.redraw());
    return page.screenshot({ clip: box });
  };
  await page.evaluate(() => (window.millis = () => 0));
  const before = await look();
  await aim(0.9, 0.06);
  await page.mouse.down();
  await page.mouse.up();
  await page.keyboard.type(' Hi');
  expect(await page.evaluate(() => editor.text())).toMatch(/^\/\/ Click here, and type\. Hi\n/);
  await expect.poll(async () => (await look()).equals(before)).toBe(false);
  await aim(0.9, 0.14);
  await page.mouse.down();
  await aim(0.95, 0.06);
  await page.mouse.up();
  expect(await page.evaluate(() => editor.selectedText())).toBe('\nfunction greet(name) {');
  await page.mouse.click(box.x + 10, box.y + 10);
  await expect(page.getByRole('textbox')).not.toBeFocused();
  expect(await page.evaluate(() => editor.selectedText()), 'a click beside the plane').toBe(
    '\nfunction greet(name) {',
  );
});

test('the shader sample marks a mistake, and recovers', async ({ page, p5Version }) => {
  const box = await openSample(page, 'shader', p5Version);
  await page.mouse.click(box.x + 450, box.y + 32);
  await page.keyboard.type('?');
  await expect(page.getByRole('alert')).toHaveText(/^Line 1: /);
  await page.keyboard.press('Backspace');
  await expect(page.getByRole('alert')).toHaveCount(0);
  // This one compiles, but cannot be linked.
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(
    'precision mediump float; varying vec3 other; void main() { gl_FragColor = other.xyzz; }',
  );
  await expect(page.getByRole('alert')).toHaveText(/^Line 1: /);
  const count = await page.evaluate(() => window.frameCount);
  await page.waitForFunction((count) => window.frameCount > count + 2, count);
});

test.describe('@once', () => {
  test('the notebook keeps its pages through a reload', async ({ page }) => {
    const box = await openSample(page, 'notebook', 2);
    await page.mouse.click(box.x + 800, box.y + 55);
    await page.keyboard.type(' again');
    await page.reload();
    await expect(page.getByRole('textbox')).toHaveValue(/^# Sketch ideas again\n/);
  });

  test('setters chain, show, read back, and refuse nonsense', async ({ sketch, problems }) => {
    await startEditor(sketch, { text: `\tlet a = 1; ${'// long '.repeat(12)}\n${numberedLines(40)}` });
    for (const [name, first, value, bad] of [
      ['language', 'plaintext', 'javascript', 'cobol'],
      ['textSize', 14, 16, -1],
      ['textFont', 'monospace', 'serif', 7],
      ['padding', 6, 12, NaN],
      ['tabWidth', 2, 8, 0],
      ['scrollBars', true, false, 'no'],
      ['wordWrap', false, true, 'yes'],
      ['lineNumbers', true, false, {}],
      ['multiLine', true, false, 'no'],
    ]) {
      const before = await sketch.picture();
      expect(await call(sketch, 'code', name)).toBe(first);
      for (const given of [value, bad]) expect(await call(sketch, 'code', name, given)).toBe('chains');
      await expectWarnings(problems, name);
      expect(await call(sketch, 'code', name)).toBe(value);
      expect((await sketch.picture()).difference(before), name).not.toBeNull();
    }
    await sketch.run(() =>
      editor
        .theme({ keyword: 'red' })
        .theme({ caret: 'nope' })
        .selection(NaN)
        .markError(9)
        .addEventListener('click', () => {}),
    );
    await expectWarnings(problems, 'keyword', 'theme', 'selection', 'markError', 'click');

    await sketch.run(() => editor.multiLine(true).text('one two').selection(99, 4));
    expect(
      await sketch.read(() => [
        editor.selectionStart,
        editor.selectionEnd,
        editor.selectionDirection,
        editor.selectedText(),
      ]),
    ).toEqual([4, 7, 'backward', 'two']);
    await sketch.run(() => editor.selectedText('a\r\nb'));
    expect(await marked(sketch)).toBe('one a\nb|');
    await sketch.run(() =>
      Object.assign(editor, { selectionStart: 1, selectionEnd: 3, selectionDirection: 'backward' }),
    );
    expect(await marked(sketch)).toBe('o|ne^ a\nb');

    await sketch.run((text) => editor.text(text).scrollTo(0, 0), numberedLines(100));
    expect(
      await sketch.read(() => [
        editor.scrollBy(0, 50),
        editor.scrollY,
        editor.scrollBy(0, -80),
        editor.scrollY,
        editor.scrollTo(0, 1e9),
        editor.scrollTo(0, 100),
      ]),
    ).toEqual([false, 50, true, 0, true, false]);
    await sketch.run(() => editor.scrollToLine(40));
    await sketch.mouse.click(12, 30);
    await sketch.press('Shift+End');
    expect(await sketch.read(() => editor.selectedText())).toBe('let line40 = 9;');
  });

  test('events, binding and presets', async ({ sketch }) => {
    await startEditor(sketch);
    await listen(sketch);
    await sketch.mouse.move(100, 100);
    expect(await takeEvents(sketch)).toEqual(['over']);
    await sketch.mouse.click(100, 100);
    expect(await takeEvents(sketch)).toEqual(['focus', 'update']);
    await sketch.press('a');
    expect(await takeEvents(sketch)).toEqual(['change true', 'update']);
    await sketch.run(() => editor.text('b'));
    expect(await takeEvents(sketch)).toEqual(['change false', 'update']);
    await sketch.press('Control+z');
    expect(await sketch.actions()).toMatchObject([{ value: 'a' }]);
    await sketch.mouse.move(398, 298);
    await sketch.run(() => editor.blur());
    expect(await takeEvents(sketch)).toEqual(['blur', 'out', 'update']);
    await sketch.run(() =>
      editor
        .removeEventListener('change', window.note)
        .bind((window.settings = { source: 'bound' }), 'source'),
    );
    expect(await takeEvents(sketch)).toEqual(['update']);

    await sketch.run(() => editor.selection(5).focus());
    await sketch.press('!');
    expect(await sketch.read(() => settings.source)).toBe('bound!');
    const preset = await sketch.read(() => gui.save());
    await sketch.run(() => (editor.blur(), (settings.source = 'x\r\ny')));
    await expect.poll(() => textOf(sketch)).toBe('x\ny');
    await sketch.run((preset) => gui.load(preset), preset);
    expect(await sketch.read(() => [editor.text(), settings.source])).toEqual(['bound!', 'bound!']);
  });

  test('past 20 million characters it refuses, and keeps its text', async ({ sketch, problems, page }) => {
    await startEditor(sketch, { text: 'kept' });
    await sketch.run(() => editor.text('x'.repeat(20_000_001)));
    await expectWarnings(problems, '20');
    expect(await textOf(sketch)).toBe('kept');
    await sketch.run(() =>
      editor
        .text(`${'x'.repeat(99)}\n`.repeat(200_000))
        .selection(0)
        .focus(),
    );
    await sketch.press('y');
    await expect(page.getByRole('alert')).toHaveText(/20,000,000/);
    await expectWarnings(problems, 'limit');
    await sketch.press('Delete', 'z');
    expect(await sketch.read(() => [editor.text().length, editor.text().slice(0, 2)])).toEqual([
      20_000_000,
      'zx',
    ]);
  });

  test('without its script, or with the scripts out of order, it says what to do', async ({
    sketch,
    problems,
    page,
  }) => {
    await sketch.build((gui) => gui.editor('code', 10, 10, 300, 200).language('js').text('a'));
    await expectWarnings(problems, 'sketchgui.editor.js');
    await expect(page.getByText('sketchgui.editor.js')).toBeAttached();
    await sketch.open({ scripts: ['editor', 'library'] });
    expect(await problems.take()).toEqual([expect.stringContaining('must come after sketchgui.js')]);
  });

  test('as a module, it fills an element, follows its size, and satisfies axe', async ({ sketch, page }) => {
    await sketch.open({
      scripts: [],
      body: `<main><h1>Code</h1><div id="box" style="width: 300px; height: 150px; padding: 5px"></div><div id="loose"></div></main>
        <script type="module">
          import { createEditor } from '/dist/sketchgui.editor.mjs';
          window.editor = createEditor({ element: '#box', language: 'js', label: 'Source', text: 'let a' });
          window.loose = createEditor({ element: '#loose', height: 80, label: 'Loose' });
        </script>`,
    });
    const canvas = page.locator('#box > canvas');
    await canvas.click({ force: true });
    await sketch.press('b');
    expect(await sketch.read(() => [editor.text(), typeof createEditor])).toEqual(['let ab', 'undefined']);
    expect(await canvas.boundingBox()).toMatchObject({ width: 300, height: 150 });
    for (const [width, height] of [
      [500, 220],
      [200, 90],
    ]) {
      await page
        .locator('#box')
        .evaluate(
          (box, [width, height]) => Object.assign(box.style, { width: `${width}px`, height: `${height}px` }),
          [width, height],
        );
      await expect.poll(() => canvas.boundingBox()).toMatchObject({ width, height });
      expect((await sketch.bitmap(() => editor.canvas)).at(width - 10, 50)).toEqual([253, 253, 254]);
    }
    expect(await page.locator('#loose > canvas').boundingBox()).toMatchObject({ width: 720, height: 80 });
    await sketch.run(() => editor.markError(1, 'Wrong'));
    expect(await axeFindings(sketch, 'html')).toEqual([]);
    await sketch.run(() => editor.remove());
    await expect(page.locator('#box > *')).toHaveCount(0);
  });

  test('as a texture, it fires update when its pixels change, and only then', async ({ sketch }) => {
    await sketch.open({ scripts: ['library', 'editor'] });
    await sketch.run(() => (window.editor = createEditor({ width: 200, height: 100, scaleFactor: 2 })));
    await load(sketch, 'one\ntwo');
    await listen(sketch);
    let before = await sketch.bitmap(() => editor.canvas);
    expect([before.width, before.height]).toEqual([400, 200]);
    await takeEvents(sketch);
    for (const [change, shows] of [
      [() => editor.pointerAt('over', 0.5, 0.5).pointerAt('move', 0.6, 0.5), false],
      [() => editor.text('one\ntwo').theme('auto').padding(6).textSize(14).scrollBy(0, 10), false],
      [() => editor.pointerAt('down', 0.9, 0.1).pointerAt('move', 0.9, 0.9).pointerAt('up', 0.9, 0.9), true],
      [() => editor.selection(3, 7).pointerAt('out'), false],
      [() => editor.theme('dark'), true],
      [() => editor.theme('dark').language('txt').setSize(200, 100), false],
      [() => editor.opaque(100), true],
      [() => editor.multiLine(false).selection(0), true],
      [() => editor.readOnly(true), true],
      [() => editor.blur(), true],
      [() => editor.disable(), true],
    ]) {
      await sketch.run(change);
      const fired = (await takeEvents(sketch)).includes('update');
      const after = await sketch.bitmap(() => editor.canvas);
      expect.soft([fired, !!after.difference(before, 0)], String(change)).toEqual([shows, shows]);
      before = after;
    }
    await sketch.run(() => editor.enable().setSize(300, 50));
    expect(await takeEvents(sketch)).toEqual(['update']);
    expect(await sketch.read(() => [editor.canvas.width, editor.canvas.height])).toEqual([600, 100]);
  });
});
