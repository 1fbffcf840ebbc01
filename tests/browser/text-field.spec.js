import { expect, test } from './support/index.js';

const addField = (gui) => {
  gui.textfield('name', 20, 20, 200, 30).setAction(record);
  gui.button('go', 20, 100, 100, 40, 'Go').setAction(record);
};
const fieldOf = (sketch) =>
  sketch.read(() => {
    const field = gui.$('name');
    const { isActive, isValid, hasValidText } = field;
    return { text: field.text(), isActive, isValid, hasValidText };
  });

test('typing, held keys and Enter @smoke', async ({ sketch }) => {
  await sketch.build(addField);
  await sketch.mouse.click(100, 35);
  await sketch.keyboard.type('bookkeeper');
  expect(await fieldOf(sketch)).toMatchObject({ text: 'bookkeeper', isActive: true });
  for (let repeat = 0; repeat < 3; repeat++) await sketch.keyboard.down('Backspace');
  await sketch.keyboard.up('Backspace');
  expect((await fieldOf(sketch)).text).toBe('bookkee');

  await sketch.press('Home', 'Delete', 'Shift+ArrowRight', 'Shift+ArrowRight', 'X');
  expect(await sketch.actions()).toEqual([]);
  await sketch.press('Enter', 'z');
  expect(await sketch.actions()).toEqual([{ id: 'name', value: 'Xkkee', valid: true }]);
  expect(await fieldOf(sketch)).toMatchObject({ text: 'Xkkee', isActive: false });
});

test('a value written every frame does not spoil typing', async ({ sketch }) => {
  await sketch.build(
    (gui) => {
      window.amount = 5;
      gui.textfield('name', 20, 20, 200, 30).setAction(({ value }) => (window.amount = Number(value)));
    },
    {
      draw: (gui, p) => {
        p.background(255);
        gui.$('name').text(window.amount);
        gui.draw();
      },
    },
  );
  await sketch.frames(3);
  await sketch.mouse.click(100, 35);
  for (const key of ['ControlOrMeta+a', ...'-0.5', 'ArrowLeft', '2', 'Enter']) {
    await sketch.press(key);
    await sketch.frames(2);
  }
  expect(await sketch.read(() => window.amount)).toBe(-0.25);
  await sketch.run(() => (window.amount = 7));
  expect((await fieldOf(sketch)).text).toBe('7');
});

test.describe('@once', () => {
  test('which ways of leaving fire', async ({ sketch }) => {
    await sketch.build(addField);
    const ways = {
      Tab: [() => sketch.press('Tab'), ['name']],
      'empty canvas': [() => sketch.mouse.click(300, 250), ['name']],
      'another control': [() => sketch.mouse.click(70, 120), ['name', 'go']],
      'blur()': [() => sketch.run(() => gui.$('name').blur()), []],
      'outside the canvas': [() => sketch.mouse.click(600, 400), []],
      'window blur': [() => sketch.blurWindow(), []],
      'hide()': [() => sketch.run(() => gui.$('name').hide()), []],
    };
    for (const [way, [leave, fired]] of Object.entries(ways)) {
      await sketch.run(() => gui.$('name').text(''));
      await sketch.mouse.click(100, 35);
      await sketch.keyboard.type('ab');
      await leave();
      expect(await sketch.fired(), way).toEqual(fired);
      expect(await fieldOf(sketch), way).toMatchObject({ text: 'ab', isActive: false });
    }
  });

  test('text() converts, validates and stays silent', async ({ sketch }) => {
    await sketch.build(addField);
    expect(await fieldOf(sketch)).toMatchObject({ text: '', isValid: true, hasValidText: false });
    const results = await sketch.read(() => {
      const field = gui.$('name');
      const plain = [0, 'a\nb', 'x'.repeat(500)].map((text) => field.text(text).text());
      const judged = [[true, 7], [false, 'fixed'], [false], [true, ''], false, undefined].map((verdict) => {
        field.validation(() => verdict).text('raw');
        return [field.text(), field.isValid, field.hasValidText];
      });
      field.validation(() => [false]).text('raw');
      const overridden = ['setTextValid', 'validate', 'clearValid'].map((method) => field[method]().isValid);
      field.textAlign('right').noText().opaque().transparent();
      return { plain, judged, overridden };
    });
    expect(results).toEqual({
      plain: ['0', 'a b', 'x'.repeat(500)],
      judged: [
        ['7', true, true],
        ['fixed', false, false],
        ['raw', false, false],
        ['raw', true, true],
        ['raw', false, false],
        ['raw', true, true],
      ],
      overridden: [true, false, true],
    });
    expect(await sketch.actions()).toEqual([]);
  });

  test('typed text is validated on leaving, and if invalid is marked, then selected', async ({ sketch }) => {
    await sketch.build(addField);
    await sketch.run(() => gui.$('name').validation((text) => [text.length > 2, text.toUpperCase()]));
    await sketch.mouse.click(200, 35);
    await sketch.keyboard.type('ab');
    expect((await fieldOf(sketch)).text).toBe('ab');
    await sketch.press('Enter');
    expect(await sketch.actions()).toEqual([{ id: 'name', value: 'AB', valid: false }]);

    await sketch.mouse.move(300, 250);
    const invalid = await sketch.picture();
    await sketch.run(() => gui.$('name').setTextValid());
    expect([invalid, await sketch.picture()].map((picture) => !!picture.find([190, 24, 24]))).toEqual([
      true,
      false,
    ]);

    await sketch.run(() => gui.$('name').validate());
    await sketch.mouse.click(200, 35);
    await sketch.keyboard.type('xyz\n');
    expect(await sketch.actions()).toEqual([{ id: 'name', value: 'XYZ', valid: true }]);
  });

  test('a single write reaches a field being edited, and linked fields do not echo', async ({ sketch }) => {
    await sketch.build((gui) => {
      const link = (other) => (info) => {
        record(info);
        gui.$(other).text(info.value);
      };
      gui.textfield('name', 20, 20, 200, 30).setAction(link('copy'));
      gui.textfield('copy', 20, 60, 200, 30).setAction(link('name'));
    });
    await sketch.mouse.click(100, 35);
    await sketch.keyboard.type('typed');
    await sketch.frames(2);
    await sketch.run(() => gui.$('name').text('set'));
    await sketch.press('End', '!', 'Enter');
    expect(await sketch.actions()).toMatchObject([{ id: 'name', value: 'set!' }]);
    expect(await sketch.read(() => gui.$('copy').text())).toBe('set!');
  });

  test('the mouse selects by dragging and by double click', async ({ sketch }) => {
    await sketch.build(addField);
    await sketch.run(() => gui.$('name').text('mountain river'));
    await sketch.mouse.click(200, 35);
    const unselected = await sketch.picture();
    await sketch.mouse.drag([150, 35], [5, 35]);
    expect((await sketch.picture()).difference(unselected)?.width, 'the selection shows').toBeGreaterThan(60);
    await sketch.keyboard.type('glacier lake');
    expect((await fieldOf(sketch)).text).toBe('glacier lake');
    await sketch.mouse.click(45, 35, { clickCount: 2 });
    await sketch.keyboard.type('salt');
    expect((await fieldOf(sketch)).text).toBe('salt lake');
  });

  test('long text scrolls to the caret and stays in its box', async ({ sketch }) => {
    await sketch.build((gui) => gui.textfield('name', 100, 20, 120, 30).textFont('monospace'));
    const [canvasLeft] = await sketch.toPage(0, 0);
    const caretX = async () => {
      await sketch.frames(1);
      const x = (await sketch.frame.getByRole('textbox').boundingBox()).x - canvasLeft;
      expect(x).toBeGreaterThan(100);
      expect(x).toBeLessThan(220);
      return x;
    };
    await sketch.mouse.click(150, 35);
    const empty = (await sketch.picture()).ink();
    await sketch.keyboard.type('0123456789'.repeat(8));
    expect((await sketch.picture()).ink()).toEqual(empty);
    await sketch.press('Home');
    expect(await caretX()).toBeLessThan(115);
    await sketch.press('End');
    const end = await caretX();
    expect(end).toBeGreaterThan(200);

    const letterWidth = await sketch.read(() => {
      const context = document.createElement('canvas').getContext('2d');
      context.font = '12px monospace';
      return context.measureText('0').width;
    });
    await sketch.mouse.click(end - 5 * letterWidth, 35);
    await sketch.press('X');
    expect((await fieldOf(sketch)).text.indexOf('X')).toBe(75);

    // After nothing but spaces, the caret is the only ink inside the box.
    await sketch.press('ControlOrMeta+a');
    await sketch.keyboard.insertText(' '.repeat(80));
    for (const move of [
      () => sketch.press('Home'),
      () => sketch.press('End'),
      () => sketch.mouse.click(160, 35),
    ]) {
      await move();
      const x = await caretX();
      const inside = await sketch.picture([105, 26, 112, 18]);
      const caret = inside.ink(inside.at(30, 9));
      expect(caret?.width).toBeLessThanOrEqual(2);
      expect(Math.abs(105 + caret.left - x)).toBeLessThanOrEqual(1);
    }
  });
});
