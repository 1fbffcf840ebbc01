// The options of buttons, toggles, joysticks, sliders, radios and texts, on the canvas and in a panel.
/* global Own, state, ui */
import { expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';
import { Rows } from './support/rows.js';

const HOSTS = {
  canvas: 'createUI(undefined, { sketch: p })',
  panel: "createPanel('P', undefined, { sketch: p })",
};

/** Starts a sketch that calls `rows(ui, state, p)` in each frame. */
async function start(sketch, host, state, rows, { isStopped = false } = {}) {
  await sketch.start(`(p) => {
    window.state = ${JSON.stringify(state)};
    p.setup = () => {
      p.createCanvas(400, 360);
      window.ui = ${HOSTS[host]};
      if (${isStopped}) p.noLoop();
    };
    p.draw = () => {
      p.background(230);
      (${rows})(ui, state, p);
    };
  }`);
  await sketch.frames(2);
  return new Rows(sketch.frame.page());
}

const focused = (sketch) => sketch.read(() => document.activeElement.ariaLabel);

for (const host of Object.keys(HOSTS))
  test.describe(host, () => {
    for (const isStopped of [false, true])
      test(`hold is true while down, and for a quick tap${isStopped ? ', when stopped' : ''}`, async ({
        sketch,
        page,
      }) => {
        const rows = await start(
          sketch,
          host,
          { count: 0 },
          (ui, state) => {
            state.isHeld = ui.button('Fire', { trigger: 'hold', keys: ['KeyF', 'KeyG'] });
            state.count += +state.isHeld;
          },
          { isStopped },
        );
        await rows.grab('button', 'Fire');
        await sketch.poll(() => state.isHeld).toBe(true);
        await sketch.frames(3);
        expect(await sketch.read(() => state.isHeld)).toBe(true);
        await page.mouse.up();
        await sketch.poll(() => state.isHeld).toBe(false);
        await sketch.run(() => (state.count = 0));
        await sketch.press('g');
        await sketch.poll(() => state.count > 0 && !state.isHeld).toBe(true);
        await page.keyboard.down('f');
        await sketch.poll(() => state.isHeld).toBe(true);
        await sketch.blurWindow();
        await sketch.poll(() => state.isHeld).toBe(false);
      });

    test('a toggle stays down, and options that are taken away are undone @once', async ({ sketch }) => {
      const rows = await start(sketch, host, { on: false, word: '', has: true }, (ui, state) => {
        state.on = ui.toggle('Mute', state.on, state.has ? { keys: 'KeyM' } : {});
        const options = {
          readOnly: true,
          password: true,
          placeholder: 'Hint',
          maxLength: 3,
          inputMode: 'tel',
          validation: () => false,
        };
        state.word = ui.text('Word', state.word, state.has ? options : undefined);
        state.valid = ui.valid;
      });
      const attributes = () =>
        sketch.read(() =>
          ['readOnly', 'type', 'placeholder', 'maxLength', 'inputMode'].map(
            (name) => document.querySelector('[aria-label=Word]')[name],
          ),
        );
      await sketch.press('m');
      await expect(rows.find('button', 'Mute')).toHaveAttribute('aria-pressed', 'true');
      await sketch.poll(() => [state.on, state.valid]).toEqual([true, false]);
      expect(await attributes()).toEqual([true, 'password', 'Hint', 3, 'tel']);
      await sketch.run(() => (state.has = false));
      await sketch.frames(2);
      await sketch.press('m');
      await sketch.frames(2);
      expect(await sketch.read(() => [state.on, state.valid])).toEqual([true, true]);
      expect(await attributes()).toEqual([false, 'text', '', -1, 'text']);
      await rows.click('button', 'Mute');
      await sketch.poll(() => state.on).toBe(false);
    });

    test('a joystick takes keys, and keeps to its axis @once', async ({ sketch, page }) => {
      await start(
        sketch,
        host,
        {},
        (ui, state) => (state.push = ui.joystick('Move', { keys: 'wasd', axis: 'x', deadZone: 0.3 })),
      );
      for (const key of 'dw') await page.keyboard.down(key);
      await sketch.poll(() => [state.push.x, state.push.y]).toEqual([1, 0]);
      for (const key of 'dw') await page.keyboard.up(key);
      await sketch.poll(() => state.push.x).toBe(0);
    });

    // A panel beside the canvas gets none of the canvas's fingers.
    if (host !== 'panel')
      test.describe(() => {
        test.use({ hasTouch: true });
        test('a floating joystick comes to a finger @once', async ({ sketch }) => {
          await start(
            sketch,
            host,
            {},
            (ui, state) => (state.push = ui.joystick('Move', { floating: true })),
          );
          const finger = await sketch.touch.down(280, 250);
          await finger.move(380, 250);
          await sketch.poll(() => [state.push.x, state.push.y]).toEqual([1, 0]);
          await finger.up();
          await sketch.poll(() => state.push.x).toBe(0);
        });
      });

    test('vertical sliders and radios stand upright @once', async ({ sketch, page }) => {
      const rows = await start(sketch, host, { level: 0, pick: 'a', vertical: true }, (ui, state) => {
        state.level = ui.slider('Level', state.level, 0, 10, 1, { vertical: state.vertical });
        state.pick = ui.radio('Pick', state.pick, ['a', 'b', 'c'], { vertical: state.vertical });
      });
      const box = await rows.box('slider', 'Level');
      expect(box.height).toBeGreaterThan(1.5 * box.width);
      await page.mouse.move(box.x + box.width / 2, box.bottom - 8);
      await page.mouse.down();
      await page.mouse.move(box.x + box.width / 2, box.y, { steps: 2 });
      await page.mouse.up();
      await rows.click('radio', 'c');
      await sketch.poll(() => [state.level, state.pick]).toEqual([10, 'c']);
      await expect(rows.find('radiogroup', 'Pick')).toHaveAttribute('aria-orientation', 'vertical');
      expect((await rows.box('radio', 'c')).x).toBe((await rows.box('radio', 'a')).x);
      await sketch.run(() => (state.vertical = false));
      await expect.poll(async () => (await rows.box('slider', 'Level')).height).toBeLessThan(40);
      await expect(rows.find('radiogroup', 'Pick')).not.toHaveAttribute('aria-orientation');
    });

    for (const isStopped of [false, true])
      test(`onEnter gets each valid answer after the variable${isStopped ? ', when stopped' : ''}`, async ({
        sketch,
      }) => {
        const rows = await start(
          sketch,
          host,
          { answer: '', log: [] },
          (ui, state) => {
            state.answer = ui.text('Answer', state.answer, {
              filter: (text) => text.replace(/\D/g, ''),
              validation: (text) => text.length < 3,
              onEnter(text) {
                state.log.push(`${text}=${state.answer}`);
                state.answer = '';
              },
            });
          },
          { isStopped },
        );
        await rows.click('textbox', 'Answer');
        await sketch.press('7', 'Enter', '7', 'x', 'Enter', '1', '2', '3', 'Enter');
        await expect(rows.find('textbox', 'Answer')).toHaveAttribute('aria-invalid', 'true');
        await sketch.press('Backspace');
        await sketch.poll(() => state.answer).toBe('12');
        await sketch.press('Enter');
        await expect(rows.find('textbox', 'Answer')).toHaveValue('');
        expect(await sketch.read(() => state.log)).toEqual(['7=7', '7=7', '12=12']);
        expect(await focused(sketch)).toBe('Answer');
      });

    test('ui.valid follows the latest validation, and only a touched field complains', async ({ sketch }) => {
      const rows = await start(
        sketch,
        host,
        { first: 'a', second: '' },
        (ui, state) => {
          ui.button('Join', { disabled: !ui.valid });
          const first = (state.first = ui.text('First', state.first, {
            validation: (text) => [true, text.trim()],
          }));
          state.second = ui.text('Second', state.second, {
            validation: (text) => [text === first, '', 'Not the same'],
          });
        },
        { isStopped: true },
      );
      await expect(rows.find('button', 'Join')).toBeDisabled();
      await expect(rows.find('textbox', 'Second')).toHaveAttribute('aria-invalid', 'false');
      await rows.click('textbox', 'Second');
      await sketch.press('a', 'b', 'Shift+Tab');
      await expect(sketch.frame.getByText('Not the same')).toBeAttached();
      await sketch.press('a', 'b', 'Space', 'Tab');
      await expect(rows.find('button', 'Join')).toBeEnabled();
      await expect(sketch.frame.getByText('Not the same')).not.toBeAttached();
      expect(await sketch.read(() => [state.first, state.second])).toEqual(['ab', 'ab']);
    });

    test('arrows link the fields of nested grids by their places @once', async ({ sketch }) => {
      const rows = await start(
        sketch,
        host,
        { cells: { a: '4', b: '5', d: '', e: '', g: '', h: '' } },
        (ui, { cells }) => {
          const cell = (name, column, row) =>
            (cells[name] = ui
              .cell(column, row)
              .text(name, cells[name], { hideLabel: true, maxLength: 1, readOnly: name === 'b' }));
          // a b | . d
          // e . | g h
          ui.grid(2, () => {
            ui.grid(2, () => (cell('a', 0, 0), cell('b', 1, 0), cell('e', 0, 1)));
            ui.grid(2, () => (cell('d', 1, 0), cell('g', 0, 1), cell('h', 1, 1)));
          });
          ui.text('Outside', '');
        },
      );
      await rows.click('textbox', 'a');
      const stops = [];
      for (const arrow of [
        'Left',
        'Up',
        'Right',
        'Down',
        'Right',
        'Right',
        'Down',
        'Down',
        'Left',
        'Left',
        'Up',
      ]) {
        await sketch.press('1', `Arrow${arrow}`);
        stops.push(await focused(sketch));
      }
      expect(stops.join('')).toBe('aabbddhhgea');
      await sketch.poll(() => Object.values(state.cells).join('')).toBe('151111');
    });
  });

test.describe('@once', () => {
  test("in a menu, an arrow goes on from a grid's edge to the other controls", async ({ sketch }) => {
    await start(sketch, 'canvas', {}, (ui, state) =>
      ui.menu('Code', () => {
        ui.grid(2, () => {
          for (const name of 'abcd')
            state[name] = ui.text(name, state[name] ?? '', {
              hideLabel: true,
              maxLength: 1,
              readOnly: name === 'b',
            });
        });
        ui.button('Done');
      }),
    );
    await sketch.press('1', 'ArrowRight', 'ArrowDown', '2', '3', 'ArrowDown');
    expect(await focused(sketch)).toBe('Done');
    await sketch.poll(() => state).toEqual({ a: '1', b: '', c: '', d: '3' });
  });

  test('in a menu, Up and Down move through a vertical radio without choosing', async ({ sketch }) => {
    await start(sketch, 'canvas', { pick: 'a' }, (ui, state) =>
      ui.menu('Quiz', () => (state.pick = ui.radio('Pick', state.pick, ['a', 'b', 'c'], { vertical: true }))),
    );
    await sketch.press('ArrowDown', 'ArrowDown');
    await sketch.frames(2);
    expect([await focused(sketch), await sketch.read(() => state.pick)]).toEqual(['c', 'a']);
    await sketch.press('Enter');
    await sketch.poll(() => state.pick).toBe('c');
  });

  test('options that are new in every frame cost no repaint', async ({ sketch }) => {
    await start(sketch, 'canvas', {}, (ui, state, p) => {
      ui.button('Go', { keys: ['KeyA'], gamepad: [0, 1], icon: (state.icon ??= p.createGraphics(8, 8)) });
      ui.joystick('Move', { floating: { x: 0, y: 0, w: 9, h: 9 } });
      ui.text('Word', 'x', { validation: () => [false, '', 'No'], filter: (text) => text, onEnter() {} });
    });
    await sketch.frames(3);
    await sketch.run(() => {
      state.paints = 0;
      for (const id of ['Go', 'Move', 'Word'])
        [...ui.gui.scene.controls.values()]
          .find((control) => control.id.endsWith(id))
          .renderer(() => state.paints++);
    });
    await sketch.frames(2);
    const before = await sketch.read(() => state.paints);
    await sketch.frames(5);
    expect([before >= 3, await sketch.read(() => state.paints)]).toEqual([true, before]);
  });

  test("save: false keeps a row out of presets, undo and randomize, but a user's own save() wins", async ({
    sketch,
  }) => {
    const rows = await start(sketch, 'canvas', { kept: 1, loose: 1 }, (ui, state) => {
      state.kept = ui.slider('Kept', state.kept);
      state.loose = ui.slider('Loose', state.loose, { save: false });
      window.Own ??= class extends CvsKnob {
        save(given) {
          state.given = given;
        }
      };
      ui.control(Own, 'Own', 0.5, { save: false });
    });
    await rows.maximise('Loose');
    await sketch.poll(() => state.loose).toBe(100);
    expect(await sketch.read(() => [ui.gui.undo(), state.given])).toEqual([false, false]);
    await sketch.run(() => ui.gui.randomize(1));
    await sketch.poll(() => [state.kept !== 1, state.loose]).toEqual([true, 100]);
    expect(await sketch.read(() => Object.keys(ui.gui.save().values).sort())).toEqual(['Kept', 'Own']);
  });

  test('a bad option gets one warning', async ({ sketch, problems }) => {
    await start(sketch, 'canvas', {}, (ui) => {
      ui.button('Go', { trigger: 'held', keys: 'a' });
      ui.text('Word', '', { validation: /a/, maxLength: -1 });
    });
    await sketch.frames(3);
    await expectWarnings(problems, 'keys("a")', 'trigger("held")', 'maxLength(-1)', 'validation(');
  });
});
